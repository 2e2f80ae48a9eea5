package stdlib

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"example.com/circ2qasm/ir"
)

// MaxScattered is the most words that a Scatter takes.
const MaxScattered = 64

// Scatter turns a thermometer code into one of a few words, by cx and x alone and partly in place.
// Its qubits are the code, and then more that come in as 0.
type Scatter struct {
	Order []int // the word that each code stands for
	Wires []int // where each bit of the word ends up
	width int
	gates []ir.Gate
}

// NewScatter searches for a short network. Along an order of the words, each of their bits is the XOR of the
// code's bits at the places where it changes; eliminating one such row by another is a cx of the network's inverse.
func NewScatter(words []*big.Int, wordBits int) *Scatter {
	const effort, mostTries = 1 << 21, 256
	random := rand.New(rand.NewPCG(1, 2))
	order := ir.Span(0, len(words))
	var best *Scatter
	for range min(mostTries, 4*len(words)*len(words), 1+effort/(wordBits*wordBits*len(words)*len(words))) {
		if s := scatterInOrder(words, wordBits, order); best == nil || len(s.gates) < len(best.gates) {
			best = s
		}
		order = slices.Clone(best.Order)
		i, k := random.IntN(len(order)), random.IntN(len(order))
		slices.Reverse(order[min(i, k) : max(i, k)+1])
	}
	for bit, wire := range best.Wires {
		if words[best.Order[0]].Bit(bit) == 1 {
			best.gates = append(best.gates, ir.NewGate(ir.X, wire))
		}
	}
	return best
}

func scatterInOrder(words []*big.Int, wordBits int, order []int) *Scatter {
	places := len(words) - 1
	rows := make([]uint64, 0, wordBits)
	for bit := range wordBits {
		rows = append(rows, 0)
		for place := range places {
			rows[bit] |= uint64(words[order[place]].Bit(bit)^words[order[place+1]].Bit(bit)) << place
		}
	}
	var gates []ir.Gate
	for {
		if from, to, ok := bestElimination(rows); ok {
			for ; ok; from, ok = bestSource(rows, to) {
				rows[to] ^= rows[from]
				gates = append(gates, ir.NewGate(ir.CX, from, to))
			}
			continue
		}
		// A code bit that shortened a row would have been used, so the one added here is new.
		long := slices.IndexFunc(rows, func(row uint64) bool { return row&(row-1) != 0 })
		if long < 0 {
			break
		}
		rows = append(rows, rows[long]&-rows[long])
	}
	s := &Scatter{Order: order, width: places}
	wires := make([]int, len(rows))
	for i, row := range rows {
		if wires[i] = bits.TrailingZeros64(row); row == 0 {
			wires[i] = s.width
			s.width++
		}
	}
	for _, g := range slices.Backward(gates) {
		s.gates = append(s.gates, g.On(wires))
	}
	s.Wires = wires[:wordBits]
	return s
}

// bestElimination finds the step that removes the most bits; among many rows, any step that removes one.
func bestElimination(rows []uint64) (from, to int, ok bool) {
	const fewRows = 48
	gain := 0
	for i, row := range rows {
		if row == 0 {
			continue
		}
		if source, found := bestSource(rows, i); found {
			if g := bits.OnesCount64(row) - bits.OnesCount64(row^rows[source]); g > gain {
				from, to, gain = source, i, g
			}
			if len(rows) > fewRows && row&(row-1) != 0 {
				break
			}
		}
	}
	return from, to, gain > 0
}

func bestSource(rows []uint64, to int) (from int, ok bool) {
	least := bits.OnesCount64(rows[to])
	for i, row := range rows {
		if left := bits.OnesCount64(row ^ rows[to]); i != to && left < least {
			from, least, ok = i, left, true
		}
	}
	return from, ok
}

// Name implements ir.Op.
func (*Scatter) Name() string { return "scatter" }

// Qubits implements ir.Op.
func (s *Scatter) Qubits() int { return s.width }

// Expand implements ir.Op.
func (s *Scatter) Expand(b *ir.Builder) { b.Add(s.gates...) }
