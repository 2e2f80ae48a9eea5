package synth

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"example.com/circ2qasm/compiler/analysis"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// method is one way to encode a node. It offers encodings to the step, or says why it has none.
type method struct {
	name   string
	family operator.Method // the pin that selects it; Auto for one that only follows the tree
	offer  func(s *step) error
}

// methods are in the order in which they are tried: those that are quick to plan come first,
// so that their cost can rule out the tables of later ones.
func methods() []method {
	return []method{
		{"as written", operator.Auto, offerLeaf},
		{"oracle", operator.LCU, offerOracle},
		{"dilation", operator.Auto, offerDilation},
		{"geometric row", operator.LCU, offerRuns},
		{"separate axes", operator.Auto, offerSeparated},
		{"lcu", operator.LCU, offerLCU},
		{"lcu of blocks", operator.LCU, offerBlocks},
		{"qsp on the shift", operator.QSP, offerShiftPolynomial},
		{"fourier", operator.Fourier, offerFourier},
		{"fourier by blocks", operator.Fourier, offerFrequencyBlocks},
		{"structure", operator.Auto, offerStructure},
		{"sine transform", operator.Auto, offerSine},
		{"algebra", operator.Auto, offerAlgebra},
		{"amplify", operator.Auto, offerAmplified},
		{"qubitization", operator.QSP, offerQubitization},
		{"qsvt", operator.QSP, offerQSVT},
		{"taylor", operator.Taylor, offerTaylor},
		{"dense", operator.Auto, offerDense},
		{"hhl", operator.HHL, offerHHL},
	}
}

type planner struct {
	ctx       context.Context
	opts      Options
	analyzer  *analysis.Analyzer
	costs     *ir.Costs
	resources ir.ResourceCache

	// fromZero says that the circuit starts with every qubit in 0, where the passes may remove most of a short one.
	fromZero bool

	steps     map[use][]*step
	pins      map[operator.Node]pins
	made      map[madeKey]operator.Node
	dilations map[operator.Node]operator.Node // the matrix that each dilation was made from
	failed    map[attempt]*diag.Error
}

func newPlanner(ctx context.Context, opts Options) *planner {
	p := &planner{
		ctx: ctx, opts: opts, analyzer: analysis.New(ctx), costs: ir.NewForecasts(), resources: ir.ResourceCache{},
		steps: map[use][]*step{}, pins: map[operator.Node]pins{}, made: map[madeKey]operator.Node{},
		dilations: map[operator.Node]operator.Node{}, failed: map[attempt]*diag.Error{},
	}
	for _, err := range opts.Failed {
		var failure *BuildError
		if errors.As(err, &failure) {
			p.failed[failure.attempt] = failure.cause
		}
	}
	return p
}

// narrow reports whether qubits are worth spending gates on.
func (p *planner) narrow() bool {
	return p.opts.MaxQubits > 0 && !p.opts.roomy || p.opts.Optimize == "qubits"
}

// request asks for encodings of a node within an absolute error.
type request struct {
	node       operator.Node
	tol        float64
	controlled bool // it will run under a control, so that is the cost to count
}

type use struct {
	node       operator.Node
	controlled bool
}

// step is the planning of one request.
type step struct {
	*planner
	request
	*operator.Common
	system int
	skew   float64 // how far an evolution may be from a unitary

	method   method // the one now offering
	lastCall bool   // it may not ask to wait
	offers   []*encoding
	kept     []*encoding
	refusals []ruledOut
}

type ruledOut struct {
	method method
	reason error
}

// plan returns the encodings worth keeping, best first.
func (p *planner) plan(r request) ([]*encoding, error) {
	// Shared nodes are asked for with errors that differ a little; rounding them makes those one request.
	fraction, exponent := math.Frexp(min(r.tol, math.MaxFloat64))
	r.tol = math.Ldexp(math.Floor(fraction*32)/32, exponent)
	key := use{r.node, r.controlled}
	for _, s := range p.steps[key] {
		if s.tol == r.tol || s.tol > r.tol && len(s.kept) > 0 && !slices.ContainsFunc(s.kept, func(e *encoding) bool { return e.err > r.tol }) {
			return s.outcome()
		}
	}
	s := &step{planner: p, request: r, Common: r.node.Info(), system: r.node.Info().Shape.Qubits()}
	if n, evolves := r.node.(*operator.Evolve); evolves {
		var err error
		if s.skew, err = s.skewError(n.Of, math.Abs(n.Time), r.tol); err != nil {
			return nil, err
		}
	}
	later := s.try(methods())
	s.lastCall = true
	slices.Reverse(later) // a table of eigenvalues may rule out that of a long row, which is slower to plan
	s.try(later)
	if err := p.ctx.Err(); err != nil {
		return nil, err
	}
	s.kept = s.worthKeeping()
	p.steps[key] = append(p.steps[key], s)
	return s.outcome()
}

// errLater is how a method that is slow to plan, and likely to lose, asks to go after all the others.
var errLater = errors.New("try the other methods first")

// try collects the offers of some methods, and returns those that ask to wait.
func (s *step) try(list []method) (later []method) {
	for _, s.method = range list {
		if s.ctx.Err() != nil || !s.permits(s.method) {
			continue
		}
		var err error
		if cause, failed := s.failed[s.attempt()]; failed {
			err = &refusal{diagnostic: cause, final: true}
		} else {
			err = s.method.offer(s)
		}
		if errors.Is(err, errLater) {
			later = append(later, s.method)
		} else if err != nil {
			s.refusals = append(s.refusals, ruledOut{s.method, err})
		}
	}
	return later
}

func (s *step) outcome() ([]*encoding, error) {
	if len(s.kept) == 0 {
		return nil, s.refusal()
	}
	return s.kept, nil
}

// operand plans a node that this step is built on, under the same control.
func (s *step) operand(n operator.Node, tol float64) ([]*encoding, error) {
	return s.operandUnder(n, tol, s.controlled)
}

func (s *step) operandUnder(n operator.Node, tol float64, controlled bool) ([]*encoding, error) {
	encodings, err := s.plan(request{n, tol, controlled})
	var inner *refusal
	if errors.As(err, &inner) {
		return nil, &refusal{diagnostic: inner.diagnostic, precision: inner.precision, final: true}
	}
	return encodings, err
}

// maxWidth stops a tree of shared products, whose flags double at each level.
const maxWidth = 1 << 20

// offer measures an encoding and enters it, if it keeps the promises that the step must.
func (s *step) offer(e *encoding) {
	if _, evolves := s.node.(*operator.Evolve); evolves && e.alpha > 1+2*s.tol+ir.Rounding(0) {
		if e = madeUnitary(e, s.skew); e == nil {
			return
		}
	}
	var err error
	switch {
	case math.IsNaN(e.alpha) || math.IsInf(e.alpha, 0):
		err = s.refuse("alpha is past the limit of %g", diag.MaxAlpha).hint("work in units in which the entries are nearer to 1")
	case !(e.err <= s.tol):
		err = s.tooPrecise("%s errs by %.2g where %.2g is allowed", s.method.name, e.err, s.tol)
	case e.Op.Qubits() > maxWidth:
		err = s.refuse("the circuit would take more than %d qubits", maxWidth).hint("write a repeated factor as a power")
	}
	if err != nil {
		s.refusals = append(s.refusals, ruledOut{s.method, err})
		return
	}
	e.origin, e.offeredBy = s, s.method.name
	s.measure(e, s.controlled)
	s.offers = append(s.offers, e)
}

// upper bounds the norm of a node from above.
func (p *planner) upper(n operator.Node) float64 { return min(p.analyzer.Norm(n).Hi, diag.MaxAlpha) }

// madeKey names a node that the planner derives from another, so that it is made, and planned, only once.
type madeKey struct {
	from operator.Node
	how  string
}

func (p *planner) derive(from operator.Node, build func() operator.Node, how ...any) operator.Node {
	key := madeKey{from, fmt.Sprint(how...)}
	if _, ok := p.made[key]; !ok {
		p.made[key] = build()
	}
	return p.made[key]
}

// like returns the common part of an unpinned node in the place, and of the shape, of n.
func like(n operator.Node) operator.Common {
	common := *n.Info()
	common.Method = operator.Auto
	return common
}
