package synth

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
	"example.com/circ2qasm/stdlib"
)

// encoding is a block encoding: || alpha * <flags 0| Op |flags 0> - wanted || <= err. That of a state has it in
// the first column. The block moves nothing into or out of padding, and an alpha of 0 stands for a zero.
type encoding struct {
	stdlib.Block
	alpha, err float64

	selfInverse bool           // Op applied twice gives back any state whose flags are 0
	sealed      bool           // err bounds the error of the whole state, flags included
	shifts      []shiftForm    // set for a product of LCUs that the product oracle can join, up to phase
	phase       float64        // that phase
	torus       operator.Shape // the axes that those shifts wrap around, which need not be the node's

	methods     []string
	description string
	assumed     string
	parts       []*encoding // those that it is built on
	gains       []float64   // the factor by which each part's error enters err; 1 where none is listed

	// The planner fills these in, for the controlled form if that is what is wanted.
	price, logPrice float64
	twoQubit, gates float64
	routed          bool // twoQubit and the price include swaps
	width           int
	origin          *step
	offeredBy       string
}

func newEncoding(op ir.Op, system int, alpha, err float64) *encoding {
	return &encoding{Block: stdlib.Block{Op: op, System: system}, alpha: alpha, err: err}
}

// named says what the encoding is, which method it adds, if any, and what it is built on.
func (e *encoding) named(method, description string, parts ...*encoding) *encoding {
	e.description, e.parts, e.gains, e.methods = description, parts, nil, nil
	if method != "" {
		e.methods = []string{method}
	}
	for _, part := range parts {
		for _, m := range part.methods {
			if !slices.Contains(e.methods, m) {
				e.methods = append(e.methods, m)
			}
		}
	}
	return e
}

// derived returns an encoding like e but with another op, to be changed further.
func (e *encoding) derived(op ir.Op) *encoding {
	d := *e
	d.Op, d.parts, d.gains, d.origin, d.routed = op, []*encoding{e}, nil, nil, false
	return &d
}

func (e *encoding) wires() []int { return ir.Span(0, e.Op.Qubits()) }

// tree lists e and all that it is built on, each once, outermost first.
func (e *encoding) tree() []*encoding {
	list, seen := []*encoding{e}, map[*encoding]bool{e: true}
	for i := 0; i < len(list); i++ {
		for _, part := range list[i].parts {
			if !seen[part] {
				list, seen[part] = append(list, part), true
			}
		}
	}
	return list
}

func (p *planner) measure(e *encoding, controlled bool) {
	op := e.Op
	if controlled {
		op = ir.Controlled(op)
	}
	cost, price := p.costs.Of(op), p.price(op)
	e.width, e.gates, e.twoQubit = op.Qubits()+cost.Work, numeric.Float(cost.Gates()), numeric.Float(cost.TwoQubit)
	if e.setPrice(numeric.Float(price)); math.IsInf(e.price, 0) {
		e.logPrice = float64(price.BitLen()) * math.Ln2
	}
}

func (e *encoding) setPrice(price float64) {
	const free = 0.01 // keeps alpha in the score of a circuit that costs nothing
	e.price, e.logPrice = price, math.Log(price+free)
}

// score is the logarithm of the price per success, up to a constant.
func (e *encoding) score() float64 { return e.logPrice + 2*math.Log(e.alpha) }

func byErr(a, b *encoding) int   { return cmp.Compare(a.err, b.err) }
func byScore(a, b *encoding) int { return cmp.Or(cmp.Compare(a.score(), b.score()), a.width-b.width) }
func byWidth(a, b *encoding) int { return cmp.Or(a.width-b.width, cmp.Compare(a.score(), b.score())) }
func byAlpha(a, b *encoding) int { return cmp.Or(cmp.Compare(a.alpha, b.alpha), byScore(a, b)) }
func byGates(a, b *encoding) int {
	return cmp.Or(cmp.Compare(a.logPrice, b.logPrice), byScore(a, b))
}

func square(x float64) float64 { return x * x }

// identity encodes factor times the identity.
func identity(system int, factor complex128) *encoding {
	e := newEncoding(ir.NewOp("identity", system, func(*ir.Builder) {}), system, 1, 0).named("", "the identity")
	e.selfInverse = true
	return e.scaled(factor)
}

// scaled encodes factor times what e does.
func (e *encoding) scaled(factor complex128) *encoding {
	size, phase := cmplx.Abs(factor), ir.Arg(numeric.Sign(factor))
	d := e.derived(e.Op)
	d.alpha, d.err, d.phase = e.alpha*size, e.err*size, e.phase+phase
	d.gains = []float64{size}
	if phase != 0 {
		d.selfInverse = e.selfInverse && imag(factor) == 0
		d.Op = ir.NewOp("with_phase", e.Op.Qubits(), func(b *ir.Builder) {
			b.Rotate(ir.GPhase, phase)
			b.Call(e.Op, e.wires())
		})
	}
	return d
}

func adjointOf(op ir.Op) ir.Op {
	return ir.NewOp("adjoint", op.Qubits(), func(b *ir.Builder) { b.CallAdjoint(op, ir.Span(0, op.Qubits())) })
}

// adjoint encodes the conjugate transpose of what e does.
func (e *encoding) adjoint() *encoding {
	d := e.derived(adjointOf(e.Op))
	d.phase, d.shifts = -e.phase, nil
	for _, form := range e.shifts {
		form.phases, form.shift = adjointOf(form.phases), adjointOf(form.shift)
		d.shifts = append(d.shifts, form)
	}
	return d
}
