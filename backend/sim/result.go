package sim

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

// Amplitudes returns the whole register as a vector, qubit 0 on the lowest bit.
// The caller must not change it.
func (s *State) Amplitudes() ([]complex128, error) {
	place := s.circuit.place
	if s.vector != nil && s.layout.plain && s.width == len(place) && slices.IsSorted(place) {
		return s.vector, nil
	}
	if err := s.roomFor(fmt.Sprintf("a vector of 2^%d amplitudes", len(place)), vectorBytes(len(place), 0)); err != nil {
		return nil, err
	}
	if err := s.listed(); err != nil {
		return nil, err
	}
	vector := make([]complex128, 1<<len(place))
	s.Project(s.allQubits(), func(index *big.Int, a complex128) { vector[index.Int64()] = a })
	return vector, nil
}

// roomFor readies the memory for a copy of a finished state, or fails.
func (s *State) roomFor(what string, bytes int64) error {
	if !s.fits(s.bytes() + bytes) {
		return tooMuchMemory(what+", beside the state,", s.circuit.opts)
	}
	s.circuit.opts.Budget.collect(s.bytes(), bytes)
	return nil
}

// Result returns what a state's program got, row-major, unpadded and in the user's units,
// and the probability that all qubits outside the system read 0. The probability is
// valid even where the vector is too large to return. A control must have started at 1, and counts with the system.
func (s *State) Result(m *ir.Manifest) (vector []complex128, successProbability float64, err error) {
	register := m.SystemOut
	if m.Control != nil {
		register = append(slices.Clone(register), *m.Control)
	}
	s.Project(register, func(_ *big.Int, a complex128) { successProbability += squared(a) })
	if s.chain != nil {
		successProbability = s.chainSuccess(register)
	}
	successProbability = min(1, successProbability)
	axes, size, err := s.circuit.axes(m)
	if err == nil {
		err = cmp.Or(s.listed(), s.roomFor(fmt.Sprintf("a vector of %d entries", size), size*amplitudeBytes))
	}
	if err != nil {
		return nil, successProbability, err
	}
	vector = make([]complex128, size)
	scale := cmplx.Rect(m.Alpha, m.GlobalPhase)
	s.Project(register, func(index *big.Int, a complex128) {
		if m.Control != nil && index.Bit(len(m.SystemOut)) == 0 {
			return
		}
		value, at, stride := index.Int64(), int64(0), int64(1)
		for _, axis := range slices.Backward(axes) {
			digit := value & (1<<axis.qubits - 1)
			if digit >= axis.size {
				return
			}
			value, at, stride = value>>axis.qubits, at+digit*stride, stride*axis.size
		}
		vector[at] = scale * a
	})
	return vector, successProbability, nil
}

// CheckResult gives, before any run, the reason that a state's vector could not be returned.
func (c *Circuit) CheckResult(m *ir.Manifest) error {
	_, _, err := c.axes(m)
	return err
}

type axis struct {
	size   int64
	qubits int
}

// axes checks that the manifest's shape matches its system and can be written out.
func (c *Circuit) axes(m *ir.Manifest) (axes []axis, size int64, err error) {
	total, qubits := big.NewInt(1), 0
	for _, n := range m.Shape {
		if n == nil || n.Sign() <= 0 {
			return nil, 0, errors.New("the manifest's shape has an axis that is not a positive size")
		}
		width := max(1, new(big.Int).Sub(n, big.NewInt(1)).BitLen())
		axes, qubits = append(axes, axis{n.Int64(), width}), qubits+width
		total.Mul(total, n)
	}
	const widestIndex = 62
	switch opts := c.opts; {
	case qubits != len(m.SystemOut):
		return nil, 0, fmt.Errorf("the manifest's shape takes %d qubits, but system_out lists %d", qubits, len(m.SystemOut))
	case qubits > widestIndex || total.Int64() > diag.MaxTableEntries:
		return nil, 0, fmt.Errorf("%w: a vector on %d qubits has more than the %d entries that a table may hold",
			ErrTooLarge, qubits, diag.MaxTableEntries)
	case total.Int64()*amplitudeBytes > opts.MaxMemory:
		return nil, 0, tooMuchMemory(fmt.Sprintf("a vector of %d entries", total), opts)
	}
	return axes, total.Int64(), nil
}

// Sample draws shots of p's measurements. A key has all the bits, c[0] rightmost.
// A program that measures nothing is read as measuring every qubit.
func (s *State) Sample(p *ir.Program, shots int, seed uint64) map[string]int {
	measures, width := p.Measures, p.Bits
	if len(measures) == 0 {
		width = p.Qubits
		for q := range p.Qubits {
			measures = append(measures, ir.Measure{Qubit: q, Bit: q})
		}
	}
	counts := map[string]int{}
	if s.chain != nil {
		s.chain.sample(shots, seed, func(key []big.Word, hits int) { counts[s.reading(key, measures, width)] += hits })
		return counts
	}
	total, outcomes := 0.0, 0
	s.each(func(_ []big.Word, a complex128) { total, outcomes = total+squared(a), outcomes+1 })
	draws := newDescent(shots, seed)
	s.each(func(key []big.Word, a complex128) {
		share := squared(a)
		outcomes--
		floor := 0.0 // the last outcome takes whatever rounding has left
		if outcomes > 0 {
			floor = draws.top - share/total
		}
		if hits := draws.downTo(floor); hits > 0 {
			counts[s.reading(key, measures, width)] += hits
		}
	})
	return counts
}

func (s *State) reading(key []big.Word, measures []ir.Measure, width int) string {
	text := slices.Repeat([]byte{'0'}, width)
	for _, m := range measures {
		text[width-1-m.Bit] = '0'
		if bit := s.circuit.place[m.Qubit]; bit < s.width && bitOf(key, bit) == 1 {
			text[width-1-m.Bit] = '1'
		}
	}
	return string(text)
}

// descent yields uniform draws from [0, 1] in decreasing order, without storing them.
type descent struct {
	random    *rand.Rand
	left      int
	top, next float64
}

func newDescent(count int, seed uint64) *descent {
	d := &descent{random: rand.New(rand.NewPCG(seed, 0)), left: count, top: 1, next: 1}
	d.draw()
	return d
}

// draw uses that the largest of n uniform draws is one draw to the power 1/n.
func (d *descent) draw() { d.next *= math.Exp(-d.random.ExpFloat64() / float64(max(1, d.left))) }

// downTo uses up the draws that are at least floor, and counts them.
func (d *descent) downTo(floor float64) (count int) {
	for d.top = floor; d.left > 0 && d.next >= floor; count++ {
		d.left--
		d.draw()
	}
	return count
}
