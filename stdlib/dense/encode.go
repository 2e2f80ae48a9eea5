package dense

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir"
)

// Built is a block encoding: || Scale * <flags 0|Op|flags 0> - wanted || <= Err, rounding aside.
// The flags are the last qubits.
type Built struct {
	Op         ir.Op
	Flags      int
	Scale, Err float64
	// Corner is the unitary that the flag undergoes at k = 0, and MirrorCorner the same where the
	// conjugating qubit is 1. Only EncodeDiagonalAt and EncodeMirrored set them.
	Corner, MirrorCorner ir.Matrix
}

// An encoding is a Built that is still a script, with its index on the first wires.
type encoding struct {
	script
	flags      int
	scale, err float64
	corner     ir.Matrix
}

// price is proportional to the cx per success, with one cx added so that the scale always counts.
func (e *encoding) price(unit float64) float64 {
	return float64(e.cx+1) * (e.scale / unit) * (e.scale / unit)
}

func fewestCX(encodings []*encoding) int {
	return slices.Min(mapped(encodings, func(e *encoding) int { return e.cx }))
}

// offer returns the encodings that no other beats in all of cx, scale and flags, fewest cx per success first.
func offer(name string, qubits int, encodings []*encoding) []Built {
	unit := encodings[0].scale
	slices.SortStableFunc(encodings, func(a, b *encoding) int {
		return cmp.Or(cmp.Compare(a.price(unit), b.price(unit)), a.flags-b.flags)
	})
	var built []Built
	for i, e := range encodings {
		if !slices.ContainsFunc(encodings[:i], func(o *encoding) bool { return o.cx <= e.cx && o.scale <= e.scale && o.flags <= e.flags }) {
			op := ir.NewOp(name, qubits+e.flags, e.write)
			built = append(built, Built{Op: op, Flags: e.flags, Scale: e.scale, Err: e.err, Corner: e.corner})
		}
	}
	return built
}

// EncodeDiagonal returns encodings of diag(values) within tol that trade cx, Scale and flags,
// fewest cx per success first. A NaN stands for a value that does not matter.
//
// N values take N - 2 cx and no flag if their moduli agree. Otherwise, at the least Scale, real ones take N - 1 and
// complex ones 2N - 3. Where a solution is found at a slightly larger Scale, half as many do.
func EncodeDiagonal(values []complex128, tol float64) []Built {
	return offer("encode_diagonal", qubitsOf(len(values)), diagonalEncodings(values, tol))
}

func diagonalEncodings(values []complex128, tol float64) []*encoding {
	least, largest := moduli(values)
	if largest == 0 {
		return []*encoding{polar(values, 1, tol, 1)}
	}
	encodings := polarForms(values, largest, tol)
	if middle := least + (largest-least)/2; largest-middle <= tol/2+noise*largest {
		encodings = append(encodings, phasesOnly(values, middle, tol, min(largest-middle, tol/2)))
	}
	// Truncation gains from a Scale that keeps the angles off the branch point of asin.
	if encodings[0].err > 0 && encodings[0].cx < len(values)/2 {
		encodings = append(encodings, polarForms(values, largest*1.05, tol)...)
	}
	return append(encodings, solvedEncodings(values, largest, tol, fewestCX(encodings))...)
}

// EncodeDiagonalAt is EncodeDiagonal with exactly one flag, and a given Scale that no modulus exceeds.
func EncodeDiagonalAt(values []complex128, scale, tol float64) []Built {
	encodings := polarForms(values, scale, tol)
	if fewestCX(encodings) >= len(values) {
		if e := tiltedAt(values, scale, tol, phased); e != nil {
			encodings = append(encodings, e)
		}
	}
	return offer("encode_diagonal", qubitsOf(len(values)), encodings)
}

// EncodeMirrored is EncodeDiagonalAt with one more qubit between the index and the flag,
// which conjugates the value where it is 1. That takes two more cx where the halved form is found.
func EncodeMirrored(values []complex128, scale, tol float64) []Built {
	mirror := qubitsOf(len(values))
	encodings := []*encoding{polarMirrored(values, scale, tol, 1), polarMirrored(values, scale, tol, 2)}
	if fewestCX(encodings) > len(values)+1 {
		for _, end := range []ending{twisted, closed} {
			if e := tiltedAt(values, scale, tol, end); e != nil {
				encodings = append(encodings, e)
				break
			}
		}
	}
	built := offer("encode_mirrored", mirror+1, encodings)
	for i := range built {
		built[i].MirrorCorner = ir.Matrix(mapped(built[i].Corner[:], cmplx.Conj))
	}
	return built
}

func free(z complex128) bool { return math.IsNaN(real(z)) || math.IsNaN(imag(z)) }

// moduli returns the range of the moduli that matter.
func moduli(values []complex128) (least, largest float64) {
	least = math.Inf(1)
	for _, v := range values {
		if !free(v) {
			size := cmplx.Abs(v)
			least, largest = min(least, size), max(largest, size)
		}
	}
	return least, largest
}
