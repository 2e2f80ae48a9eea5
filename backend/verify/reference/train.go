package reference

import (
	"math"
	"math/big"
	"math/cmplx"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir/operator"
)

// Trains hold what no list can: waves and windows at any size, and all that the operators make of them.
// Their sites are the qubits of the system register, so they include the padding, where they are 0.

// train is a sim.Train with the methods of a Vector. Its failures go to the evaluator.
type train struct {
	*sim.Train
	e *Evaluator
}

// StateTrain is State for a train.
func (e *Evaluator) StateTrain(n operator.Node) (t *sim.Train, doubt float64, err error) {
	e.work = 0
	state, doubt := e.prepare(n, &train{sim.NewTrain(n.Info().Shape.Qubits()), e}, 0)
	return state.Train, doubt, e.checked(state.Norm())
}

// ApplyTrain is Apply for a train.
func (e *Evaluator) ApplyTrain(n operator.Node, t *sim.Train) (*sim.Train, error) {
	e.work = 0
	image := e.act(n, &train{t, e}, 0, false)
	return image.Train, e.checked(image.Norm())
}

// BasisTrain returns a basis state of so many qubits.
func BasisTrain(index *big.Int, qubits int) (*sim.Train, error) {
	machine := make(sim.Machine, qubits)
	for bit := range machine {
		machine[bit] = []sim.Link{{Out: index.Bit(bit), Weight: 1}}
	}
	return sim.NewTrain(qubits).Through(machine, 0)
}

// Inside clears the padding of a train, whose lowest qubits have the shape.
func Inside(shape operator.Shape, t *sim.Train) (*sim.Train, error) {
	if !shape.Padded() {
		return t, nil
	}
	return t.Through(insideMachine(shape), 0)
}

// made takes up the result of one step on a train.
func (t *train) made(step func() (*sim.Train, error)) *train {
	if t.e.err != nil {
		return t.times(0)
	}
	result, err := step()
	if t.e.fail(err); err != nil || !t.e.spend(result.Work()) || !t.e.reserveBytes(float64(tableCopies*result.Bytes())) {
		return t.times(0)
	}
	return &train{result, t.e}
}

func (t *train) times(factor complex128) *train { return &train{t.Times(factor), t.e} }
func (t *train) dot(u *train) complex128        { return t.Dot(u.Train) }
func (t *train) grain() float64                 { return 1e-13 }
func (t *train) Entries() int                   { return 0 }

// trimmed drops what is noise beside a unit vector. A residual that has shrunk would otherwise fill its bonds with that.
func (t *train) trimmed() *train {
	*t = *t.made(func() (*sim.Train, error) { return t.Rounded(1) })
	return t
}

// AddScaled adds factor times u, and returns t.
func (t *train) AddScaled(factor complex128, u *train) *train {
	*t = *t.made(func() (*sim.Train, error) { return t.Plus(factor, u.Train) })
	return t
}

// through applies a machine, or its adjoint, to the qubits from at on, which have the shape, and clears their padding.
func (t *train) through(machine sim.Machine, shape operator.Shape, at int, adjoint bool) *train {
	if adjoint {
		machine = adjointMachine(machine)
	}
	image := t.made(func() (*sim.Train, error) { return t.Through(machine, at) })
	if !shape.Padded() {
		return image
	}
	return image.made(func() (*sim.Train, error) { return image.Through(insideMachine(shape), at) })
}

// prepare makes the state n on the qubits from at on, where t is 0. It estimates the rounding as buildState does.
func (e *Evaluator) prepare(n operator.Node, t *train, at int) (state *train, doubt float64) {
	shape := n.Info().Shape
	switch n := n.(type) {
	case *operator.Wave:
		state = t.through(waveMachine(n.Number, shape), shape, at, false)
	case *operator.Amplify:
		return e.prepare(n.Of, t, at)
	case *operator.Scaled:
		state, doubt = e.prepare(n.Of, t, at)
		return state.times(n.Factor), cmplx.Abs(n.Factor) * doubt
	case *operator.Sum:
		state = t.times(0)
		for _, node := range n.Terms {
			if e.spend(0) {
				term, termDoubt := e.prepare(node, t, at)
				state, doubt = state.AddScaled(1, term), doubt+termDoubt+rounding*term.Norm()
			}
		}
	case *operator.Product:
		right, rightDoubt := e.prepare(n.Right, t, at)
		a := e.linear(n.Left)
		state, doubt = e.act(n.Left, right, at, false), a.doubt*right.Norm()+a.bound*rightDoubt
	case *operator.Kron:
		right, rightDoubt := e.prepare(n.Right, t, at)
		if state, doubt = e.prepare(n.Left, right, at+n.Right.Info().Shape.Qubits()); right.Norm() > 0 {
			doubt += rightDoubt * (state.Norm() / right.Norm())
		}
	default:
		state = t.through(e.machineOf(e.entryStrokes(e.state(n).Vector, shape), shape), shape, at, false)
	}
	return state, doubt + rounding*state.Norm()
}

// act applies the operator n, or its adjoint, to the qubits from at on.
func (e *Evaluator) act(n operator.Node, t *train, at int, adjoint bool) *train {
	if !e.spend(0) {
		return t.times(0)
	}
	shape := n.Info().Shape
	if machine := e.machine(n); machine != nil {
		return t.through(machine, shape, at, adjoint)
	}
	switch n := n.(type) {
	case *operator.Scaled:
		if adjoint {
			return e.act(n.Of, t, at, true).times(cmplx.Conj(n.Factor))
		}
		return e.act(n.Of, t, at, false).times(n.Factor)
	case *operator.Adjoint:
		return e.act(n.Of, t, at, !adjoint)
	case *operator.Sum:
		sum := t.times(0)
		for _, term := range n.Terms {
			sum.AddScaled(1, e.act(term, t, at, adjoint))
		}
		return sum
	case *operator.Product:
		if adjoint {
			return e.act(n.Right, e.act(n.Left, t, at, true), at, true)
		}
		return e.act(n.Left, e.act(n.Right, t, at, false), at, false)
	case *operator.Power:
		for done := 0.0; done < float(n.Exponent) && e.err == nil; done++ {
			t = e.act(n.Of, t, at, adjoint)
		}
		return t.times(1)
	case *operator.Kron:
		return e.act(n.Left, e.act(n.Right, t, at, adjoint), at+n.Right.Info().Shape.Qubits(), adjoint)
	case *operator.Block:
		sum, axes := t.times(0), shape[:n.Axes()]
		for k, block := range n.Blocks {
			shift := e.machineOf(e.shift(axes, n.Offsets[k]).conv.strokes(axes), axes)
			sum.AddScaled(1, e.act(block, t, at, adjoint).through(shift, axes, at+shape[n.Axes():].Qubits(), adjoint))
		}
		return sum
	}
	if f, of := functionOf(n); f != nil {
		return e.actAs(f, of, t, at, adjoint)
	}
	e.giveUp("has a table too long for a matrix product form")
	return t.times(0)
}

// actAs is act for a function of the operator n.
func (e *Evaluator) actAs(f function, n operator.Node, t *train, at int, adjoint bool) *train {
	return iterate(e, f, func(t *train, adjoint bool) *train { return e.act(n, t, at, adjoint) }, e.linear(n).bound, t, adjoint)
}

// Prominent returns unit trains that the operator n is likely to stretch about as much as any: the flat one,
// and one made of a column. A basis state shows a long row only by the root of its length.
func (e *Evaluator) Prominent(n operator.Node) (trains []*sim.Train, err error) {
	e.work = 0
	for _, t := range e.prominent(n) {
		trains = append(trains, t.Train)
	}
	return trains, e.err
}

// flat is the unit train whose entries are all alike.
func (e *Evaluator) flat(shape operator.Shape) *train {
	ones := &operator.Wave{Common: operator.Common{Shape: shape}, Number: operator.NewShape(make([]int, len(shape))...)}
	t, _ := e.prepare(ones, &train{sim.NewTrain(shape.Qubits()), e}, 0)
	return t.times(complex(1/math.Sqrt(float(shape.Size())), 0))
}

func (e *Evaluator) prominent(n operator.Node) (trains []*train) {
	shape := n.Info().Shape
	middle := &operator.Basis{Common: operator.Common{Shape: shape}, Index: digits(golden(shape.Size()), shape)}
	spike, _ := e.prepare(middle, &train{sim.NewTrain(shape.Qubits()), e}, 0)
	for _, t := range []*train{e.flat(shape), e.act(n, spike, 0, true)} {
		if norm := t.Norm(); norm > 0 && !math.IsInf(norm, 0) {
			trains = append(trains, t.times(complex(1/norm, 0)))
		}
	}
	return trains
}

// normByTrains is a lower bound on the norm.
func (e *Evaluator) normByTrains(n operator.Node) (lo float64) {
	for _, t := range e.prominent(n) {
		lo = max(lo, e.act(n, t, 0, false).Norm())
	}
	return lo
}
