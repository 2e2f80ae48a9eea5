package synth

import (
	"fmt"
	"math"
	"slices"

	"example.com/circ2qasm/internal/numeric/poly"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
	"example.com/circ2qasm/stdlib/dense"
)

// offerHHL inverts by phase estimation: a signed clock in a sine window reads each eigenvalue,
// a table rotates a flag by its reciprocal, and the clock is undone and taken as more flags.
func offerHHL(s *step) error {
	n, ok := s.node.(*operator.Inverse)
	switch {
	case !ok:
		return nil
	case n.Cutoff > 0 || n.Regularize > 0:
		return s.inapplicable("HHL knows neither cutoff= nor regularize=")
	case s.pin() == operator.Auto && len(s.offers) > 0:
		return s.inapplicable(`it costs more than QSVT; pin it with method="hhl"`)
	}
	least, err := s.leastSingular(n)
	if err != nil {
		return err
	}
	norm := s.upper(n.Of)
	const shareOfClock = 0.75
	clock, err := poly.NewClock(max(1, norm/least), shareOfClock*s.tol*norm)
	if err != nil {
		return s.tooPrecise("%v", err)
	}
	alpha := clock.Scale / norm

	matrix := n.Of
	if !s.hermitian(matrix) {
		matrix = s.dilated(n.Of)
	}
	// Each evolution runs twice. One that is not sealed leaks the root of its error, and two leaks can meet.
	calls := float64(2 * clock.Bits)
	each := (s.tol - clock.Err/norm) * justUnder / alpha / calls
	if !s.opts.Paper {
		each /= 3 * calls
	}
	choices := make([][]*encoding, clock.Bits)
	for bit := range choices {
		time := -2 * math.Pi * math.Ldexp(clock.Tau, bit) / norm
		evolution := s.derive(matrix, func() operator.Node { return &operator.Evolve{Common: like(matrix), Of: matrix, Time: time} }, "evolved", time)
		if choices[bit], err = s.operandUnder(evolution, each, true); err != nil {
			return err
		}
	}
	for _, evolutions := range s.combinations(choices) {
		description := fmt.Sprintf("HHL with a clock of %s, over %s", count(clock.Bits, "qubit"), brief(evolutions[clock.Bits-1]))
		spent, plain := alpha*sharedFlagsError(evolutions), 0.0
		e := newEncoding(hhl(clock, evolutions, s.system), s.system, alpha, clock.Err/norm+spent).named("hhl", description, evolutions...)
		for _, u := range evolutions {
			plain += u.err
		}
		e.gains = slices.Repeat([]float64{spent / plain}, len(evolutions))
		s.offer(e)
	}
	return nil
}

// sharedFlagsError bounds the error of running each encoded unitary twice, all on the same flags.
func sharedFlagsError(unitaries []*encoding) float64 {
	direct, leaks, squares := 0.0, 0.0, 0.0
	for _, u := range unitaries {
		miss := u.err + math.Abs(u.alpha-1)
		leak := math.Sqrt(2 * miss)
		if u.sealed || u.Flags() == 0 {
			leak = 0
		}
		direct, leaks, squares = direct+2*miss, leaks+2*leak, squares+2*leak*leak
	}
	return direct + (leaks*leaks-squares)/2
}

// hhl takes evolutions whose system may have one more qubit, the lowest, for a dilation.
// The input enters the half where that is 0, and the solution leaves from the other.
func hhl(clock poly.Clock, evolutions []*encoding, system int) ir.Op {
	var r stdlib.Registers
	x := r.Take(system)
	side, flag, reading := r.Take(evolutions[0].System-system), r.Take(1), r.Take(clock.Bits)
	flags := r.Take(slices.MaxFunc(evolutions, func(a, b *encoding) int { return a.Flags() - b.Flags() }).Flags())
	window, transform := stdlib.SineWindow(clock.Bits), stdlib.QFT{Bits: clock.Bits}
	reciprocal := dense.Mux(ir.RY, clock.Bits, func() []float64 {
		angles := make([]float64, 1<<clock.Bits)
		for y, amplitude := range clock.Table() {
			angles[transform.Code(y)] = 2 * math.Acos(amplitude) / math.Pi
		}
		return angles
	})
	return ir.NewOp("hhl", r.One(), func(b *ir.Builder) {
		b.Around(func() {
			b.Call(window, reading)
			for bit, e := range evolutions {
				b.Call(ir.Controlled(e.Op), side, x, flags[:e.Flags()], reading[bit:bit+1])
			}
			b.Call(transform, reading)
		}, func() { b.Call(reciprocal, transform.Wires(reading), flag) })
		b.Each(ir.X, side)
	})
}

// dilated returns the Hermitian matrix kron(A, |0><1|) + kron(A', |1><0|), whose eigenvalues are A's singular values with both signs.
func (s *step) dilated(a operator.Node) operator.Node {
	return s.derive(a, func() operator.Node {
		side, common := operator.Common{Pos: s.Pos, Shape: operator.NewShape(2)}, like(a)
		common.Shape = slices.Concat(common.Shape, side.Shape)
		raise := &operator.Toeplitz{Common: side, Diagonals: &operator.Band{First: []int{1}, Dims: []int{1}, Values: []complex128{1}}}
		half := &operator.Kron{Common: common, Left: a, Right: raise}
		whole := &operator.Sum{Common: common, Terms: []operator.Node{half, &operator.Adjoint{Common: common, Of: half}}}
		s.dilations[whole] = a
		return whole
	}, "dilated")
}

// offerDilation keeps the alpha of the matrix that a dilation was made from, where a sum of its halves would double it.
func offerDilation(s *step) error {
	of, dilated := s.dilations[s.node]
	if !dilated {
		return nil
	}
	return s.offerEach(of, s.tol, func(u *encoding) *encoding {
		e := newEncoding(stdlib.Dilation(u.Op), s.system, u.alpha, u.err).named("", "the dilation of "+brief(u), u)
		e.selfInverse = true
		return e
	})
}
