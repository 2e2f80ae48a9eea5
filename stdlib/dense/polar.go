package dense

import (
	"math"
	"math/bits"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
)

// phasesOnly encodes values whose moduli are all within spent of scale.
func phasesOnly(values []complex128, scale, tol, spent float64) *encoding {
	if spent <= noise*scale {
		spent = 0
	}
	terms, err := sparsest(mapped(values, ir.Arg), 2, (tol-spent)/scale/math.Pi)
	return &encoding{script: *diagonalOver(terms, ir.Span(0, qubitsOf(len(values)))), scale: scale, err: min(tol, spent+err*math.Pi*scale)}
}

// polarForms lets the signs go with the moduli and with the phases. A long real table gains too little from the second.
func polarForms(values []complex128, scale, tol float64) []*encoding {
	forms := []*encoding{polar(values, scale, tol, 1)}
	complexValued := slices.ContainsFunc(values, func(v complex128) bool { return math.Abs(imag(v)) > noise*scale })
	if len(values) <= smallTable || complexValued && !hugeAndRough(values, scale, tol) {
		forms = append(forms, polar(values, scale, tol, 2))
	}
	return forms
}

// hugeAndRough reports whether the second polar form would take hundreds of megabytes, only to keep nearly
// all its terms, as the start of the table does.
func hugeAndRough(values []complex128, scale, tol float64) bool {
	const huge, sample = 1 << 22, 1 << 14
	return len(values) > huge && polar(values[:sample], scale, tol, 2).cx > 2*sample-sample/64
}

// A polarTable holds the Walsh terms of p and t in values[k] = scale * exp(i*pi*p[k]) * sin(pi*t[k]/2).
type polarTable struct {
	phases, turns []float64
	err           float64
}

// newPolarTable takes phases modulo period: with 1 the sines carry the signs, and with 2 they are positive.
func newPolarTable(values []complex128, scale, tol, period float64) polarTable {
	// A phase does not matter where the modulus is tiny, and an imaginary part that is tiny is no reason for phases.
	tiny := noise + tol/scale/8
	phases := mapped(values, func(v complex128) float64 {
		if cmplx.Abs(v)/scale <= tiny {
			return math.NaN()
		}
		return math.Remainder(ir.Arg(v), period)
	})
	var table polarTable
	var applied []float64
	if period != 1 || slices.ContainsFunc(values, func(v complex128) bool { return math.Abs(imag(v))/scale > tiny }) {
		table.phases, _ = sparsest(phases, period, tol/scale/2/math.Pi)
		applied = anglesOf(table.phases)
	} else {
		clear(phases)
		table.phases, applied = phases, slices.Clone(phases)
	}
	var across float64 // the largest part of a value that its phase leaves out
	turns := applied   // each phase makes way for its turn
	for k, v := range values {
		if v = numeric.Over(v, scale) * ir.Phase(-applied[k]); free(v) {
			turns[k] = math.NaN()
			continue
		}
		across = max(across, math.Abs(imag(v)))
		turns[k] = arcsine(real(v))
	}
	across = min(max(across-4*noise, 0), tol/scale)
	var along float64
	table.turns, along = sparsest(turns, 4, (tol/scale-across)*2/math.Pi)
	table.err = min(tol, scale*(across+along*math.Pi/2))
	return table
}

// arcsine returns the angle of the ry that takes 0 to 1 with amplitude x. Near 1 it would magnify rounding into noise.
func arcsine(x float64) float64 {
	if math.Abs(x) >= 1-noise/4 {
		return math.Copysign(1, x)
	}
	return 2 * math.Asin(x) / math.Pi
}

// modulus writes the walk for the sines, and an x that makes 0 the flag's good value.
func (p polarTable) modulus(scale float64, flag int) *encoding {
	e := &encoding{flags: 1, scale: scale, err: p.err}
	w := walkOver(ir.RY, p.turns, true)
	e.walk(w, ir.Span(0, w.controls), flag)
	e.gate(ir.X, flag)
	for rest := w.end; rest != 0; rest &= rest - 1 {
		e.gate(ir.Z, bits.TrailingZeros32(rest)) // the open walk's z has met the flag at 1
	}
	phase := ir.Phase(sum(p.phases))
	e.corner = ir.Matrix{0, phase, phase, 0}.Times(turn(sum(p.turns), 0).matrix())
	return e
}

func sum(terms []float64) (total float64) {
	for _, term := range terms {
		total += term
	}
	return total
}

func polar(values []complex128, scale, tol, period float64) *encoding {
	qubits, table := qubitsOf(len(values)), newPolarTable(values, scale, tol, period)
	e := table.modulus(scale, qubits)
	e.then(diagonalOver(table.phases, ir.Span(0, qubits)))
	return e
}

func polarMirrored(values []complex128, scale, tol, period float64) *encoding {
	mirror, table := qubitsOf(len(values)), newPolarTable(values, scale, tol, period)
	e := table.modulus(scale, mirror+1)
	angles := mapped(table.phases, func(phase float64) float64 { return -2 * phase })
	e.walk(walkOver(ir.RZ, angles, false), ir.Span(0, mirror), mirror)
	return e
}
