package dense

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
)

// An ending says how a tilted walk deals with the z that it leaves over where its top control is 1.
type ending int

const (
	// phased cancels it by a phase gate, and may put one on every control.
	phased ending = iota
	// twisted makes it iz, for which the entries must make up. The whole stays in SU(2), so it can be conjugated.
	twisted
	// closed spends one more cx on staying in SU(2).
	closed
)

// An arrangement is what may be chosen about a tilted walk at no cost: the order of its controls,
// and a phase gate on each.
//
// The products for two indices that differ in the top control have a traceless ratio, which needs
// Im(b0 conj b1)^2 <= (1 - |b0|^2)(1 - |b1|^2) of their entries. The controls below are bound ever more loosely.
// So the phases line up the neighbours of large values, and the controls that are left worst off go last.
type arrangement struct {
	ending ending
	order  []int     // the bit of the index for each control
	phases []float64 // by bit
}

// arrange returns an arrangement for values that are encoded at this scale.
func arrange(values []complex128, scale float64, end ending) arrangement {
	qubits := qubitsOf(len(values))
	a := arrangement{end, ir.Span(0, qubits), make([]float64, qubits)}
	weighted := mapped(values, func(v complex128) complex128 {
		if free(v) {
			return 0
		}
		v = numeric.Over(v, scale)
		return times(v, 1/math.Sqrt(1-numeric.SquaredAbs(v)))
	})
	strain, twistedStrain := make([]float64, qubits), make([]float64, qubits)
	for bit := range qubits {
		// Each pair counts by the fourth power of its product, since the worst ones matter most.
		var total float64
		var moment complex128
		for k := range len(values) / 2 {
			p := weighted[spread(k, bit)|1<<bit] * cmplx.Conj(weighted[spread(k, bit)])
			total, moment = total+numeric.SquaredAbs(p)*numeric.SquaredAbs(p), moment+times(p*p, numeric.SquaredAbs(p))
		}
		strain[bit], twistedStrain[bit] = total-real(moment), total+real(moment)
		if end == phased {
			a.phases[bit], strain[bit] = ir.Arg(moment)/2, total-cmplx.Abs(moment)
		}
	}
	slices.SortStableFunc(a.order, func(i, j int) int { return cmp.Compare(strain[j], strain[i]) })
	if end == twisted && qubits > 0 {
		top := slices.Index(twistedStrain, slices.Min(twistedStrain))
		a.order = append(without(a.order, slices.Index(a.order, top)), top)
	}
	return a
}

// entries returns what the closed walk must have in <1|U|0> for the values to come out.
func (a arrangement) entries(values []complex128) []complex128 {
	entries := make([]complex128, len(values))
	indices, factors := make([]int, 1, len(values)), append(make([]complex128, 0, len(values)), 1)
	for control, bit := range a.order {
		phase := ir.Phase(-a.phases[bit])
		if a.ending == twisted && control == len(a.order)-1 {
			phase *= 1i
		}
		for k := range 1 << control {
			indices, factors = append(indices, indices[k]|1<<bit), append(factors, factors[k]*phase)
		}
	}
	for k, index := range indices {
		if !free(values[index]) {
			entries[k] = values[index] * factors[k]
		}
	}
	return entries
}
