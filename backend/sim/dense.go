package sim

import (
	"context"
	"math"
	"math/big"

	"example.com/circ2qasm/ir"
)

// tileBits sets the tile: the stretch of a vector within which table entries are looked up, not computed.
const tileBits = 8

// runDense turns the state into a vector and applies sweeps until a list would do better, and returns the rest.
func (s *State) runDense(ctx context.Context, sweeps []sweep) (rest []sweep, err error) {
	const stretch = 16 // sweeps between looks at how full the vector is
	if s.list != nil {
		s.vector = make([]complex128, 1<<s.width)
		for i, a := range s.list.amplitudes {
			s.vector[s.list.keys[i]] = a
		}
		s.list = nil
	}
	threads := min(s.circuit.opts.Threads, 1+len(s.vector)/parallelWork)
	pass, allowed := new(densePass), 0.0
	for i := range sweeps {
		s.circuit.opts.report(s.done, len(s.circuit.sweeps))
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if s.hopeless() {
			return nil, tooMuchWork(s.width, len(s.circuit.sweeps))
		}
		if i > 0 && i%stretch == 0 && s.becomesList(allowed) {
			return sweeps[i:], nil
		}
		pass.prepare(&sweeps[i], s.vector)
		inParallel(threads, len(s.vector)/2/pass.pairs, pass.run)
		s.work, s.done = s.work+sweepCost+float64(denseCost*len(s.vector)), s.done+1
		if !sweeps[i].moves {
			allowed += s.circuit.faintShare
		}
	}
	return nil, nil
}

// becomesList lists the terms of a vector that has emptied, if its faint ones come to no more than the norm allowed.
func (s *State) becomesList(allowed float64) bool {
	count, dropped := 0, 0.0
	for _, a := range s.vector {
		if weight := squared(a); weight <= faint*faint {
			dropped += weight
		} else if count++; count<<emptyShift >= len(s.vector) {
			return false
		}
	}
	if dropped > allowed*allowed || crowds(count, 1, s.circuit.opts) {
		return false
	}
	s.list = newTermList(s.width, 0)
	for index, a := range s.vector {
		if squared(a) > faint*faint {
			s.list.keys, s.list.amplitudes = append(s.list.keys, big.Word(index)), append(s.list.amplitudes, a)
		}
	}
	s.vector, s.dropped = nil, s.dropped+math.Sqrt(dropped)
	return true
}

// densePass is a sweep laid out for one vector. Pairs of amplitudes are numbered by their index
// without the target bit, and taken a tile at a time.
type densePass struct {
	*sweep
	vector  []complex128
	pairs   int // in a tile
	offsets [1 << tileBits]int
	entries [1 << tileBits]int
}

// spread returns the index of a pair's first amplitude.
func (p *densePass) spread(pair int) int { return pair + pair>>p.target<<p.target }

func (p *densePass) prepare(w *sweep, vector []complex128) {
	p.sweep, p.vector, p.pairs = w, vector, min(len(vector)/2, 1<<tileBits)
	if len(w.when) > 0 {
		p.pairs = 1
	}
	for bit := 1; bit < p.pairs; bit *= 2 {
		offset := p.spread(bit)
		entry := w.entry([]big.Word{big.Word(offset)})
		for low := range bit {
			p.offsets[bit+low], p.entries[bit+low] = p.offsets[low]|offset, p.entries[low]|entry
		}
	}
}

func (p *densePass) run(from, to int) {
	offsets, entries := p.offsets[:p.pairs], p.entries[:p.pairs]
	for tile := from; tile < to; tile++ {
		start := p.spread(tile * p.pairs)
		entry := p.entry([]big.Word{big.Word(start)})
		if entry == none {
			continue
		}
		zeros, ones, matrices := p.vector[start:], p.vector[start+1<<p.target:], p.matrices[entry:]
		if p.moves {
			moveTile(zeros, ones, matrices, offsets, entries)
		} else {
			mixTile(zeros, ones, matrices, offsets, entries)
		}
	}
}

func mixTile(zeros, ones []complex128, matrices []ir.Matrix, offsets, entries []int) {
	for i, at := range offsets {
		m, a, b := &matrices[entries[i]], zeros[at], ones[at]
		zeros[at], ones[at] = m[0]*a+m[1]*b, m[2]*a+m[3]*b
	}
}

func moveTile(zeros, ones []complex128, matrices []ir.Matrix, offsets, entries []int) {
	for i, at := range offsets {
		m, a, b := &matrices[entries[i]], zeros[at], ones[at]
		if m[0] == 0 {
			zeros[at], ones[at] = m[1]*b, m[2]*a
		} else {
			zeros[at], ones[at] = m[0]*a, m[3]*b
		}
	}
}
