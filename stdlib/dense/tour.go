package dense

import (
	"math/bits"
	"slices"

	"example.com/circ2qasm/ir"
)

func gray(i int) uint32 { return uint32(i ^ i>>1) }

func apart(a, b uint32) int { return bits.OnesCount32(a ^ b) }

// tourLength counts the links from mask 0 through the masks, and back unless the tour is open.
func tourLength(masks []uint32, open bool) (links int) {
	var at uint32
	for _, mask := range masks {
		links += apart(at, mask)
		at = mask
	}
	if !open {
		links += apart(at, 0)
	}
	return links
}

// grayLength is the length of the closed tour in Gray order through the terms that are not 0.
func grayLength(terms []float64) (links int) {
	var at uint32
	for i := range terms {
		if terms[gray(i)] != 0 {
			links, at = links+apart(at, gray(i)), gray(i)
		}
	}
	return links + apart(at, 0)
}

// walkOver returns the walk about one axis with a stop for each Walsh term that is not 0.
func walkOver(axis ir.Kind, terms []float64, open bool) *walk {
	masks := make([]uint32, 0, nonzero(terms))
	for i := range terms {
		if terms[gray(i)] != 0 {
			masks = append(masks, gray(i))
		}
	}
	// Stops about one axis commute, so any order will do.
	const mostReordered = 200
	if len(masks) < len(terms) && len(masks) <= mostReordered {
		for tourLength(masks, open) > len(masks) && shorten(masks, open) {
			continue
		}
	}
	return newWalk(axis, qubitsOf(len(terms)), masks, mapped(masks, func(s uint32) float64 { return terms[s] }), nil, open)
}

// shorten reverses each stretch of the tour whose reversal saves links, and reports whether there was one.
func shorten(masks []uint32, open bool) (shorter bool) {
	for i := range masks {
		var before uint32
		if i > 0 {
			before = masks[i-1]
		}
		for j := i + 1; j < len(masks); j++ {
			saved := apart(before, masks[i]) - apart(before, masks[j])
			if j+1 < len(masks) {
				saved += apart(masks[j], masks[j+1]) - apart(masks[i], masks[j+1])
			} else if !open {
				saved += apart(masks[j], 0) - apart(masks[i], 0)
			}
			if saved > 0 {
				slices.Reverse(masks[i : j+1])
				shorter = true
			}
		}
	}
	return shorter
}
