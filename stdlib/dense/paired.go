package dense

import (
	"cmp"
	"math"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
)

// paired encodes largest * exp(i*pi*phase) * reals with two values at each stop. The two that differ in one bit of
// the index are the real parts of z*exp(+-i*angle) for one complex z, and a second flag takes a real part
// by averaging z with its conjugate. Of tol, spent is gone already.
func paired(reals []float64, phase, largest, tol, spent float64) (encodings []*encoding) {
	endings := []ending{closed}
	if len(reals) <= 128 { // where one cx is worth a second solve
		endings = append(endings, twisted)
	}
	least := math.Inf(1)
	// A table with few large values does best with no room, and a flat one needs much.
	for _, room := range []float64{0, 0.8} {
		pairings := mapped(ir.Span(0, qubitsOf(len(reals))), func(bit int) pairing { return newPairing(reals, bit, room) })
		p := slices.MinFunc(pairings, func(a, b pairing) int { return cmp.Compare(a.peak, b.peak) })
		values := p.values(reals)
		if 1.02*numeric.NormMax(values) >= least {
			break
		}
		for _, end := range endings {
			if t := leastScale(values, (tol-spent)/largest, end); t != nil {
				e := &encoding{flags: 2, scale: t.scale * largest, err: min(tol, spent+t.err*largest)}
				e.realPart(t, p)
				e.rotate(ir.GPhase, phase)
				encodings, least = append(encodings, e), min(least, t.scale)
			}
		}
	}
	return encodings
}

func (s *script) realPart(t *tilted, p pairing) {
	qubits := len(t.order) + 1
	flag, mirror := qubits, qubits+1
	// The cx swaps the two phases of the mirror, and so reverses the angle.
	s.gate(ir.H, mirror)
	s.rotate(ir.RZ, -2*p.angle, mirror)
	s.gate(ir.CX, p.bit, mirror)
	s.conjugable(t, without(ir.Span(0, qubits), p.bit), mirror, flag)
	s.gate(ir.H, mirror)
}

// A pairing is a choice of the bit and the angle, and the largest demand that it leads to.
type pairing struct {
	bit         int
	angle, peak float64
	room        float64
}

// demand estimates the square of the scale that z needs: its own, and room to turn away from its neighbours.
func (p pairing) demand(z complex128) float64 {
	return numeric.SquaredAbs(z) + p.room*math.Abs(real(z)*imag(z))
}

// newPairing bisects for the angle. z is mean/cos + i*halfDifference/sin.
func newPairing(reals []float64, bit int, room float64) pairing {
	p := pairing{bit: bit, room: room}
	low, high := 0.001, 0.499
	for range 10 {
		p.angle, p.peak = (low+high)/2, 0
		rotation := ir.Phase(p.angle)
		secant, cosecant := 0.5/real(rotation), 0.5/imag(rotation)
		var top complex128
		for k := range len(reals) / 2 {
			a, b := reals[spread(k, bit)], reals[spread(k, bit)|1<<bit]
			if z := complex((a+b)*secant, (b-a)*cosecant); p.demand(z) > p.peak {
				top, p.peak = z, p.demand(z)
			}
		}
		// A slightly wider angle raises the real part in proportion to tan, and lowers the other by cot.
		if p.demand(complex(real(top)*(1+1e-6*secant/cosecant), imag(top)*(1-1e-6*cosecant/secant))) > p.peak {
			high = p.angle
		} else {
			low = p.angle
		}
	}
	return p
}

func (p pairing) values(reals []float64) []complex128 {
	rotation := ir.Phase(p.angle)
	values := make([]complex128, len(reals)/2)
	for k := range values {
		a, b := reals[spread(k, p.bit)], reals[spread(k, p.bit)|1<<p.bit]
		values[k] = complex((a+b)/2/real(rotation), (b-a)/2/imag(rotation))
	}
	return values
}
