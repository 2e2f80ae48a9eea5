package ir

import "math/big"

// Resources bounds from above what [LogicalCounter] would find in the gates of an op.
// A rotation whose angle is still in an unbuilt table is among the Rotations, even if it turns out to be a T.
//
// It is a fold apart from [Cost], which the planner takes of every candidate: only a report, or a plan by T count, needs these.
type Resources struct {
	T, Toffoli, Rotations big.Int
	Unknown               big.Int // those of the Rotations that may turn out to be T gates
	levels                big.Int
}

// RotationDepth bounds the number of levels that hold a rotation. That number does not add up over
// the parts of a circuit, since rotations that share a level in one part alone may not in the whole.
func (r *Resources) RotationDepth() *big.Int {
	if r.levels.Cmp(&r.Rotations) < 0 {
		return &r.levels
	}
	return &r.Rotations
}

func (r *Resources) fields() [5]*big.Int {
	return [...]*big.Int{&r.Unknown, &r.T, &r.Toffoli, &r.Rotations, &r.levels}
}

// add adds other, so many times over, in sequence.
func (r *Resources) add(other *Resources, times *big.Int) {
	var product big.Int
	theirs := other.fields()
	for i, field := range r.fields() {
		field.Add(field, product.Mul(theirs[i], times))
	}
}

// ResourcesOf folds over the outlines of op and its callees, and builds no tables.
func ResourcesOf(op Op) *Resources { return ResourceCache{}.Of(op) }

// ResourceCache remembers the resources of each op.
type ResourceCache map[Op]*Resources

// Of is ResourcesOf. The caller must not change the numbers.
func (f ResourceCache) Of(op Op) *Resources {
	if f[op] == nil {
		f[op] = f.ofSteps(Outline(op).Steps, isSketched(op))
	}
	return f[op]
}

// isSketched reports whether the angles and wires in op's outline may be stand-ins.
func isSketched(op Op) bool {
	if c, ok := op.(controlled); ok {
		return isSketched(c.Op)
	}
	_, ok := op.(Outliner)
	return ok
}

func (f ResourceCache) ofSteps(steps []Step, sketched bool) *Resources {
	total := &Resources{}
	for _, step := range steps {
		switch {
		case step.Op != nil:
			total.add(f.Of(step.Op), step.times())
		case step.Outer != nil:
			total.add(f.ofSteps(step.Outer, sketched), twice)
			total.add(f.ofSteps(step.Inner, sketched), once)
		default:
			total.add(resourcesOfGates(step.Gates, sketched), step.times())
		}
	}
	return total
}

// resourcesOfGates holds for the run and for its inverse, whose gates do not decompose into mirror images.
func resourcesOfGates(gates []Gate, sketched bool) *Resources {
	logical, logicalInverse := countRun(gates, sketched), countRun(Inverted(gates), sketched)
	r := &Resources{}
	if sketched {
		r.Unknown.SetInt64(logical.Rotations)
	}
	r.T.SetInt64(logical.T)
	r.Toffoli.SetInt64(logical.Toffoli)
	r.Rotations.SetInt64(logical.Rotations)
	r.levels.SetInt64(max(logical.Levels, logicalInverse.Levels))
	return r
}

// countRun assumes the worst of a sketch: arbitrary angles, and no two gates at once.
func countRun(gates []Gate, sketched bool) (logical LogicalCounter) {
	const arbitrary = 0.1
	for _, g := range gates {
		if sketched && table[g.Kind].HasAngle {
			g.Angle = arbitrary
		}
		logical.Put(g)
	}
	if sketched {
		logical.Levels = logical.T + logical.Toffoli + logical.Rotations
	}
	return logical
}
