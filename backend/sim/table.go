package sim

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir"
)

// noise is the size below which an entry of a unitary is taken for a rounded zero.
const noise = 4e-15

var identity = ir.Matrix{1, 0, 0, 1}

// table is a one-qubit unitary for each value of some control qubits, the first on the lowest bit.
type table struct {
	controls []int
	matrices []ir.Matrix
}

// sweep is one pass over the state: it applies a table to its target wherever all of when hold.
type sweep struct {
	table
	target int
	when   []ir.Control // only for a gate with too many controls to tabulate
	// moves says that every matrix is diagonal or anti-diagonal, so a basis state stays one.
	moves bool
	// projects says that the matrices have lost their second row, and so are not unitary.
	projects bool
}

func (w *sweep) bytes() int64 {
	const own, perControl = 2 * 96, 16 // a postselected circuit has a second list of the sweeps
	return own + int64(len(w.matrices)*len(identity)*amplitudeBytes+(len(w.controls)+len(w.when))*perControl)
}

func identityTable() table { return table{matrices: []ir.Matrix{identity}} }

// tableOf tabulates a step on the given qubit, which may be any of its qubits if it is diagonal.
func tableOf(s *step, target int) table {
	if len(s.controls) == 0 {
		return table{matrices: []ir.Matrix{s.matrix}}
	}
	t := table{matrices: slices.Repeat([]ir.Matrix{identity}, 1<<len(s.controls))}
	firing, turned, corner := 0, 0, 0
	for i, control := range s.controls {
		q := control.Qubit
		switch {
		case q == target:
			q, turned = s.target, 1<<i
			if !control.OnZero {
				corner = 3
			}
		case !control.OnZero:
			firing |= 1 << i
		}
		t.controls = append(t.controls, q)
	}
	if turned == 0 {
		t.matrices[firing] = s.matrix
	} else {
		t.matrices[firing][corner], t.matrices[firing|turned][corner] = s.matrix[0], s.matrix[3]
	}
	return t
}

// then returns the table of t followed by next.
func (t table) then(next table) table {
	controls := slices.Clip(t.controls)
	for _, q := range next.controls {
		if !slices.Contains(controls, q) {
			controls = append(controls, q)
		}
	}
	product := table{controls, make([]ir.Matrix, 1<<len(controls))}
	for value, entry := range entries(controls, next.controls) {
		product.matrices[value] = next.matrices[entry].Times(t.matrices[value&(len(t.matrices)-1)])
	}
	return product
}

// entries maps each value of the qubits from to the value that it gives the qubits to, 0 for those it lacks.
func entries(from, to []int) []int {
	mapped := make([]int, 1<<len(from))
	for i, q := range from {
		bit := 0
		if at := slices.Index(to, q); at >= 0 {
			bit = 1 << at
		}
		for value := range 1 << i {
			mapped[value|1<<i] = mapped[value] | bit
		}
	}
	return mapped
}

// restricted returns the table over some of its controls, with the rest at 0.
func (t table) restricted(controls []int) table {
	part := table{controls: controls}
	for _, entry := range entries(controls, t.controls) {
		part.matrices = append(part.matrices, t.matrices[entry])
	}
	return part
}

func (t table) adjoint() table {
	inverse := table{t.controls, make([]ir.Matrix, len(t.matrices))}
	for i, m := range t.matrices {
		inverse.matrices[i] = ir.Matrix{cmplx.Conj(m[0]), cmplx.Conj(m[2]), cmplx.Conj(m[1]), cmplx.Conj(m[3])}
	}
	return inverse
}

// onlyMoves reports whether every matrix is diagonal or anti-diagonal, noise aside.
func (t table) onlyMoves() bool {
	for _, m := range t.matrices {
		if !isNoise(m[1], m[2]) && !isNoise(m[0], m[3]) {
			return false
		}
	}
	return true
}

func isNoise(a, b complex128) bool { return max(squared(a), squared(b)) <= noise*noise }

func isDiagonal(m *ir.Matrix) bool { return m[1] == 0 && m[2] == 0 }

// snap clears a diagonal or anti-diagonal that holds only noise, makes exact the entries
// that are then 1 or -1 but for noise, and returns the norm of the change.
func snap(m *ir.Matrix) float64 {
	for _, at := range [2][4]int{{1, 2, 0, 3}, {0, 3, 1, 2}} {
		if a, b := m[at[0]], m[at[1]]; isNoise(a, b) {
			m[at[0]], m[at[1]] = 0, 0
			return math.Sqrt(max(squared(a), squared(b))) + max(snapSign(&m[at[2]]), snapSign(&m[at[3]]))
		}
	}
	return 0
}

func snapSign(a *complex128) float64 {
	sign := complex(math.Copysign(1, real(*a)), 0)
	if change := squared(*a - sign); change <= noise*noise {
		*a = sign
		return math.Sqrt(change)
	}
	return 0
}

func squared(a complex128) float64 { return real(a)*real(a) + imag(a)*imag(a) }
