package synth

import (
	"math"
	"slices"
)

// tiny is the price up to which a count says little of what the passes will leave.
const tiny = 128

// worthKeeping drops the offers that another beats in every way that a caller could care about.
func (s *step) worthKeeping() []*encoding {
	const most, hopeless, few = 8, 4.0, 16
	slices.SortStableFunc(s.offers, byScore)
	beats := func(a, b *encoding) bool {
		// Bounds are looser for some methods than for others, so a rival method must win by a margin.
		needed := a.price
		if !slices.Equal(a.methods, b.methods) {
			if needed = max(hopeless*a.price, few); s.fromZero {
				needed = max(needed, tiny)
			}
		}
		return needed <= b.price && a.logPrice <= b.logPrice && a.alpha <= b.alpha*(1+1e-9) &&
			(a.width <= b.width || !s.narrow() && a.price*1.01 < b.price) && (a.selfInverse || !b.selfInverse || !s.controlled)
	}
	var kept []*encoding
	for _, e := range s.offers {
		if !slices.ContainsFunc(kept, func(k *encoding) bool { return beats(k, e) }) {
			kept = append(kept, e)
		}
	}
	if len(kept) <= most {
		return kept
	}
	extremes := s.extremes(kept)
	return slices.Concat(kept[:most], slices.DeleteFunc(kept[most:], func(e *encoding) bool {
		return !slices.Contains(extremes, e) && (!s.fromZero || e.price > tiny)
	}))
}

// extremes returns the best of the encodings by each measure, in a fixed order.
func (p *planner) extremes(encodings []*encoding) []*encoding {
	bestWith := func(property func(e *encoding) bool) *encoding {
		return encodings[max(0, slices.IndexFunc(encodings, property))]
	}
	list := []*encoding{
		encodings[0], slices.MinFunc(encodings, byAlpha), slices.MinFunc(encodings, byGates),
		bestWith(func(e *encoding) bool { return e.selfInverse }),
	}
	if p.narrow() {
		list = append(list, slices.MinFunc(encodings, byWidth), bestWith(func(e *encoding) bool { return e.width <= p.opts.MaxQubits }))
	}
	return list
}

// combinations returns, once each, the lists that take the best encoding of every part by the same measure.
func (p *planner) combinations(parts [][]*encoding) (lists [][]*encoding) {
	best := make([][]*encoding, len(parts))
	for i, encodings := range parts {
		best[i] = p.extremes(encodings)
	}
	for measure := range best[0] {
		list := make([]*encoding, len(parts))
		for i := range parts {
			list[i] = best[i][measure]
		}
		if !slices.ContainsFunc(lists, func(other []*encoding) bool { return slices.Equal(other, list) }) {
			lists = append(lists, list)
		}
	}
	return lists
}

// toBeat is the price at which a circuit with the least possible alpha would tie with the best so far of at most a width.
func (s *step) toBeat(width int) float64 {
	norm, best := s.analyzer.Norm(s.node).Lo, math.Inf(1)
	for _, e := range s.offers {
		if e.width <= width && norm > 0 {
			best = min(best, math.Exp(e.score()-2*math.Log(norm)))
		}
	}
	return best
}

// outclassedAt is outclassed for a method that is known to take at least so many qubits.
func (s *step) outclassedAt(price float64, width int) bool {
	const margin, quickToTry = 1.25, 1 << 16
	if !s.narrow() || price > quickToTry {
		width = math.MaxInt
	}
	return price > margin*s.toBeat(width) && (!s.fromZero || price > tiny)
}

// outclassed rules out, before its tables are made, a method that needs at least about so many gates.
// Where qubits count too, a method may win by its width, so only one that is slow to plan is ruled out.
func (s *step) outclassed(price float64) error {
	if !s.outclassedAt(price, -1) {
		return nil
	}
	return s.inapplicable("it would take at least about %.2g %s", price, s.unit())
}
