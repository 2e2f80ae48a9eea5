package dense

import (
	"errors"
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
)

var errNoDirection = errors.New("the amplitudes of a state must be finite, and not all 0")

// Prepare returns an op whose first column is amplitudes/norm, phase included, within err <= tol.
// If the amplitudes are all 0, it fails to expand. It takes at most about PrepareCost cx, and far fewer for states
// that are products, sparse, or of low rank across their cuts, as smooth functions are.
func Prepare(amplitudes []complex128, tol float64) (op ir.Op, err float64) {
	qubits := qubitsOf(len(amplitudes))
	if amplitudes = normalized(amplitudes); slices.ContainsFunc(amplitudes, free) {
		return ir.NewOp("prepare", qubits, func(b *ir.Builder) { b.Fail(errNoDirection) }), 0
	}
	s, err := disentangle(amplitudes, ir.Span(0, qubits), min(tol, 0.5))
	// Error is only worth making where it saves a cx. Far below the usual count, a long table is not tried again.
	if err > 0 && (len(amplitudes) <= smallTable || s.cx > len(amplitudes)/8) {
		if exact, _ := disentangle(amplitudes, ir.Span(0, qubits), 0); exact.cx <= s.cx {
			s, err = exact, 0
		}
	}
	return ir.NewOp("prepare", qubits, func(b *ir.Builder) { b.Inverse(func() { s.write(b) }) }), min(err, tol)
}

// disentangle returns a circuit that takes a unit vector to within err <= tol of all 0.
func disentangle(amplitudes []complex128, wires []int, tol float64) (s *script, err float64) {
	if s, err = disentangleFactors(amplitudes, wires, tol); s != nil {
		return s, err
	}
	start := state{amplitudes, wires}
	best := bestRoute(step{script: &script{}, rest: start}, tol)
	if start.isReal() {
		return best.finish()
	}
	if first := start.unwind(tol / 3); promising(first, best) {
		if other := bestRoute(first, tol); other.total() <= best.total() {
			best = other
		}
	}
	return best.finish()
}

// disentangleFactors splits a state that is a product across a cut, or of one qubit and the rest. It returns nil for others.
func disentangleFactors(amplitudes []complex128, wires []int, tol float64) (s *script, err float64) {
	for place := range len(wires) - 1 {
		for _, mask := range slices.Compact([]int{2<<place - 1, 1 << place}) {
			first, second, miss := factors(amplitudes, mask, tol/4+noise)
			if first == nil {
				continue
			}
			in, out := partition(mask, len(wires))
			err = distance(miss)
			s, firstErr := disentangle(first, pick(wires, in), (tol-err)*float64(len(in)-1)/float64(len(wires)))
			rest, secondErr := disentangle(second, pick(wires, out), tol-err-firstErr)
			s.then(rest)
			return s, err + firstErr + secondErr
		}
	}
	return nil, 0
}

// distance is how far a unit vector moves, rounding aside, if a part of this norm is dropped and the rest rescaled.
func distance(dropped float64) float64 { return 2 * math.Sin(math.Asin(max(0, dropped-noise))/2) }

// A state is a unit vector on wires.
type state struct {
	amplitudes []complex128
	wires      []int
}

func (s state) isReal() bool {
	return !slices.ContainsFunc(s.amplitudes, func(v complex128) bool { return imag(v) != 0 })
}

// A step is a circuit that takes a state to within err of a simpler one, with 0 on any wires that it gives up.
type step struct {
	*script
	rest state
	err  float64
}

// total is the cx of the step, and of treating what it leaves as a state without structure.
func (s step) total() int { return s.cx + int(PrepareCost(len(s.rest.wires), s.rest.isReal())) }

func (s step) finish() (*script, float64) {
	s.then(generic(s.rest))
	return s.script, s.err
}

// promising says that a route could still end up more than a few per cent cheaper than the best.
func promising(route, best step) bool { return route.cx+route.cx/32 <= best.total() }

// bestRoute frees one wire after another by the cheapest step that uses structure, and returns
// the part of that route after which it is best to give up on structure.
func bestRoute(route step, tol float64) step {
	best := route
	for len(route.rest.wires) > 1 && promising(route, best) {
		share := max(0, tol-route.err) / float64(len(route.rest.wires))
		next := route.rest.cheapestStep(share)
		if next.script == nil {
			break
		}
		longer := &script{}
		longer.then(route.script)
		longer.then(next.script)
		if route = (step{longer, next.rest, route.err + next.err}); route.total() <= best.total() {
			best = route
		}
	}
	return best
}

// cheapestStep frees one wire. It returns no script if it sees no structure to use.
func (s state) cheapestStep(tol float64) (best step) {
	toBeat := int(PrepareCost(len(s.wires), false) - PrepareCost(len(s.wires)-1, false))
	if s.isReal() {
		best = s.rotateAway(tol)
		toBeat = min(best.cx, len(s.amplitudes)/4+1)
	}
	if other := s.compress(tol, toBeat); other.script != nil {
		return other
	}
	return best
}

// unwind makes the state real by a diagonal.
func (s state) unwind(tol float64) step {
	tiny := (tol/2 + noise) / math.Sqrt(float64(len(s.amplitudes)))
	terms, _ := sparsest(mapped(s.amplitudes, func(v complex128) float64 {
		if numeric.SquaredAbs(v) <= tiny*tiny {
			return math.NaN()
		}
		return math.Remainder(-ir.Arg(v), 1)
	}), 1, tol/2/math.Pi)
	rest := slices.Clone(s.amplitudes)
	var dropped float64
	for k, phase := range anglesOf(terms) {
		v := rest[k] * ir.Phase(phase)
		rest[k], dropped = complex(real(v), 0), dropped+imag(v)*imag(v)
	}
	return step{diagonalOver(terms, s.wires), state{normalized(rest), s.wires}, min(tol, distance(math.Sqrt(dropped)))}
}

// rotateAway frees a wire of a real state by a walk about y: the wire whose angles have the fewest Walsh terms.
func (s state) rotateAway(tol float64) step {
	// Trying every wire of a long table takes time, and pays mainly where it is sparse.
	everyWire := len(s.amplitudes) <= smallTable || len(s.amplitudes) <= smallTable<<4 && slices.Contains(s.amplitudes, 0)
	var terms []float64
	var place int
	for candidate := range s.wires {
		if !everyWire && candidate > 0 && candidate < len(s.wires)-1 {
			continue
		}
		if other := s.termsToClear(candidate, tol); terms == nil || nonzero(other) < nonzero(terms) {
			terms, place = other, candidate
		}
	}
	rest := state{make([]complex128, len(terms)), without(s.wires, place)}
	var dropped float64
	for k, angle := range anglesOf(terms) {
		v := s.pair(k, place) * ir.Phase(angle/2)
		rest.amplitudes[k], dropped = complex(real(v), 0), dropped+imag(v)*imag(v)
	}
	rest.amplitudes = normalized(rest.amplitudes)
	// The z that an open walk leaves over meets the wire at 0.
	circuit := &script{}
	circuit.walk(walkOver(ir.RY, terms, true), rest.wires, s.wires[place])
	return step{circuit, rest, min(tol, distance(math.Sqrt(dropped)))}
}

// pair returns two real amplitudes that differ in the bit at place, as one number.
func (s state) pair(k, place int) complex128 {
	low := spread(k, place)
	return complex(real(s.amplitudes[low]), real(s.amplitudes[low|1<<place]))
}

func (s state) termsToClear(place int, tol float64) []float64 {
	angles := make([]float64, len(s.amplitudes)/2)
	tiny := (tol/2 + noise) / math.Sqrt(float64(len(angles)))
	for k := range angles {
		if v := s.pair(k, place); numeric.SquaredAbs(v) <= tiny*tiny {
			angles[k] = math.NaN()
		} else if angles[k] = -2 * cmplx.Phase(v*numeric.Sign(complex(real(v), 0))) / math.Pi; angles[k] == 1 {
			angles[k] = -1
		}
	}
	// A half turn more only changes the sign of what is left. The two errors add in squares.
	terms, _ := sparsest(angles, 2, 0.8*tol*2/math.Pi)
	return terms
}
