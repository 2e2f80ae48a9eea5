package dense

import (
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/ir"
)

// scatter moves bit b of index to bit places[b].
func scatter(index int, places []int) (result int) {
	for b, place := range places {
		result |= index >> b & 1 << place
	}
	return result
}

func pick(wires, places []int) []int { return mapped(places, func(p int) int { return wires[p] }) }

// reordered returns the table whose entry scatter(i, places) is table[i].
func reordered(table []complex128, places []int) []complex128 {
	result := make([]complex128, len(table))
	for i, v := range table {
		result[scatter(i, places)] = v
	}
	return result
}

// partition lists the places below count that are in mask, and those that are not.
func partition(mask, count int) (in, out []int) {
	for place := range count {
		if mask>>place&1 == 1 {
			in = append(in, place)
		} else {
			out = append(out, place)
		}
	}
	return in, out
}

// structured is script.multiplexed for blocks that ignore a selector, never flip a target, or are a tensor product.
// For others it writes nothing and returns nil.
func (s *script) structured(blocks []*linalg.Matrix, wires []int, exact bool) []complex128 {
	targets := qubitsOf(blocks[0].Rows)
	for bit := range qubitsOf(len(blocks)) {
		if fewer := ignoring(blocks, bit); fewer != nil {
			order := append(without(ir.Span(0, len(wires)), targets+bit), targets+bit)
			return reordered(slices.Repeat(s.multiplexed(fewer, without(wires, targets+bit), exact), 2), order)
		}
	}
	for bit := range targets {
		if halves := selecting(blocks, bit); halves != nil {
			order := slices.Insert(without(ir.Span(0, len(wires)), bit), targets-1, bit)
			return reordered(s.multiplexed(halves, pick(wires, order), exact), order)
		}
	}
	if len(blocks) == 1 && targets > 2 {
		return s.tensorFactors(blocks[0], wires, exact)
	}
	return nil
}

// ignoring returns every other block, if the selector bit makes no difference.
func ignoring(blocks []*linalg.Matrix, bit int) (fewer []*linalg.Matrix) {
	for k := range len(blocks) / 2 {
		low, high := blocks[spread(k, bit)], blocks[spread(k, bit)|1<<bit]
		if !slices.EqualFunc(low.Data, high.Data, func(a, b complex128) bool { return numeric.SquaredAbs(a-b) <= noise*noise }) {
			return nil
		}
		fewer = append(fewer, low)
	}
	return fewer
}

// selecting returns the two halves of each block, if none flips the target bit.
func selecting(blocks []*linalg.Matrix, bit int) (halves []*linalg.Matrix) {
	n := blocks[0].Rows
	for _, block := range blocks {
		for i, entry := range block.Data {
			if (i/n^i%n)>>bit&1 == 1 && numeric.SquaredAbs(entry) > noise*noise {
				return nil
			}
		}
		for value := range 2 {
			half := linalg.New(n/2, n/2)
			for i := range half.Data {
				half.Data[i] = block.At(spread(i/half.Cols, bit)|value<<bit, spread(i%half.Cols, bit)|value<<bit)
			}
			halves = append(halves, half)
		}
	}
	return halves
}

func (s *script) tensorFactors(u *linalg.Matrix, wires []int, exact bool) []complex128 {
	for mask := 1; mask < u.Rows/2; mask++ {
		first, second, _ := factors(u.Data, mask*(u.Rows+1), noise*float64(u.Rows))
		if first == nil {
			continue
		}
		in, out := partition(mask, len(wires))
		part := func(entries []complex128, places []int) []complex128 {
			n := 1 << len(places)
			block := &linalg.Matrix{Rows: n, Cols: n, Data: entries}
			return s.multiplexed([]*linalg.Matrix{block.Scaled(toComplex(math.Sqrt(float64(n))))}, pick(wires, places), exact)
		}
		low, high := part(first, in), part(second, out)
		diagonal := make([]complex128, u.Rows)
		for i := range diagonal {
			diagonal[i] = low[i%len(low)] * high[i/len(low)]
		}
		return reordered(diagonal, slices.Concat(in, out))
	}
	return nil
}

// factors returns unit vectors, over the bits of the index in mask and over the others, whose tensor product is parallel to
// a vector at a distance miss <= tol from the table. It returns nil if it finds none.
func factors(table []complex128, mask int, tol float64) (first, second []complex128, miss float64) {
	pivot := heaviest(table)
	inverse := 1 / table[pivot]
	for i, v := range table {
		if miss += numeric.SquaredAbs(v - table[i&mask|pivot&^mask]*inverse*table[i&^mask|pivot&mask]); miss > tol*tol {
			return nil, nil, 0
		}
	}
	for i, v := range table {
		if (i^pivot)&^mask == 0 {
			first = append(first, v)
		}
		if (i^pivot)&mask == 0 {
			second = append(second, v*cmplx.Conj(unit(table[pivot])))
		}
	}
	return normalized(first), normalized(second), math.Sqrt(miss)
}

func heaviest(table []complex128) (place int) {
	for i, v := range table {
		if numeric.SquaredAbs(v) > numeric.SquaredAbs(table[place]) {
			place = i
		}
	}
	return place
}

// normalized returns a unit vector parallel to one that is not 0, whatever its size.
func normalized(vector []complex128) []complex128 {
	var largest float64
	for _, v := range vector {
		largest = max(largest, math.Abs(real(v)), math.Abs(imag(v)))
	}
	result := mapped(vector, func(v complex128) complex128 { return numeric.Over(v, largest) })
	norm := numeric.Norm2(result)
	for i, v := range result {
		result[i] = numeric.Over(v, norm)
	}
	return result
}
