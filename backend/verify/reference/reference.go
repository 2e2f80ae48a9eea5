// Package reference computes what a spec wants, by arithmetic that shares nothing with the compiler.
// It turns an operator tree into a map on vectors, which are tables where they fit and lists of
// terms at any size. What it cannot compute is an error that wraps sim.ErrTooLarge.
//
// It is not offered to outside programs; use package compiler.
package reference

import (
	"context"
	"fmt"
	"math"
	"math/big"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/ir/operator"
)

const (
	epsilon = 0x1p-53
	// rounding is the relative error put down to one step of arithmetic, such as a product by FFT.
	rounding = 16 * epsilon
	// termCost is the work of one term of a list, in the units of sim.Options.MaxWork.
	termCost = 1000
	// workShare: each call may take one part in so many of the work that a simulation may.
	workShare = 8
)

// linear is a matrix, known by what it does.
type linear struct {
	size *big.Int
	// apply leaves v as it was. Its result may be shared, so the caller must not change it.
	apply func(v *Vector, adjoint bool) *Vector
	axes  operator.Shape // the leading axes with whose cyclic shifts it commutes
	conv  *convolution   // its entries, if they were worked out
	// bound is at least the norm, unless guessed; doubt estimates the norm of the rounding error.
	bound, doubt float64
	guessed      bool
}

// Evaluator computes with operator trees, and remembers each node. It is not safe for concurrent use.
//
// Inside it the first failure is kept in err. All steps after that return at once, with zeros.
type Evaluator struct {
	ctx  context.Context
	opts sim.Options
	work float64
	kept int64 // bytes of the budget
	err  error

	operators map[operator.Node]*linear
	states    map[operator.Node]state
	plans     map[int]func([]complex128)
	machines  map[operator.Node]sim.Machine
	long      map[operator.Node]bool
	norms     map[operator.Node][2]float64
}

// New returns an evaluator that keeps to the simulator's limits, and shares its budget of memory.
func New(ctx context.Context, opts sim.Options) *Evaluator {
	return &Evaluator{
		ctx: ctx, opts: opts.WithDefaults(),
		operators: map[operator.Node]*linear{}, states: map[operator.Node]state{}, plans: map[int]func([]complex128){},
		machines: map[operator.Node]sim.Machine{}, long: map[operator.Node]bool{}, norms: map[operator.Node][2]float64{},
	}
}

// Apply returns the operator n times v. The caller must not change the result.
func (e *Evaluator) Apply(n operator.Node, v *Vector) (*Vector, error) {
	e.work = 0
	image := e.linear(n).apply(v, false)
	return image, e.checked(image.Norm())
}

// Row returns the conjugate of one row of the operator n. The caller must not change it.
func (e *Evaluator) Row(n operator.Node, index *big.Int) (*Vector, error) {
	e.work = 0
	a := e.linear(n)
	row := a.apply(basis(a.size, index), true)
	return row, e.checked(row.Norm())
}

// State returns the state n, and an estimate of the norm of its rounding error.
func (e *Evaluator) State(n operator.Node) (v *Vector, doubt float64, err error) {
	e.work = 0
	s := e.state(n)
	return s.Vector, s.doubt, e.checked(s.Norm())
}

// Work is what the last call cost, in the units of sim.Options.MaxWork.
func (e *Evaluator) Work() float64 { return e.work }

// Doubt estimates the norm of the rounding error in the operator n.
func (e *Evaluator) Doubt(n operator.Node) float64 { return e.linear(n).doubt }

// checked is the error of a call whose result has the given norm.
func (e *Evaluator) checked(norm float64) error {
	if math.IsNaN(norm) || math.IsInf(norm, 0) {
		e.giveUp("is singular, or past the range of floating point")
	}
	return e.err
}

func (e *Evaluator) fail(err error) {
	if e.err == nil {
		e.err = err
	}
}

func (e *Evaluator) giveUp(reason string) {
	e.fail(fmt.Errorf("%w: what the spec wants %s", sim.ErrTooLarge, reason))
}

// spend reports whether so much more work may be done.
func (e *Evaluator) spend(work float64) bool {
	const perCall = 100
	e.fail(e.ctx.Err())
	if e.work += work + perCall; e.work > e.opts.MaxWork/workShare {
		e.giveUp("would take too long to compute")
	}
	return e.err == nil
}

// spendTerms reports whether a list of so many terms may be made.
func (e *Evaluator) spendTerms(count float64, size *big.Int) bool {
	if count > maxTerms {
		e.giveUp(fmt.Sprintf("needs a list of more than %d terms", maxTerms))
	}
	return e.reserve(count, size) && e.spend(count*termCost)
}

// spendEntries reports whether so many entries may be set in a vector of the given size.
func (e *Evaluator) spendEntries(count float64, size *big.Int) bool {
	if _, fits := upTo(size, maxDense); fits && count <= maxDense {
		return e.reserve(count, size) && e.spend(count*termCost/10)
	}
	return e.spendTerms(count, size)
}

func zero(size *big.Int) *linear {
	return &linear{size: size, apply: func(*Vector, bool) *Vector { return NewVector(size) }}
}

func (e *Evaluator) linear(n operator.Node) *linear {
	if e.err != nil {
		return zero(n.Info().Shape.Size())
	}
	if e.operators[n] == nil {
		a := e.tabulated(e.build(n))
		if e.operators[n] = a; a.conv != nil {
			e.keep(a.conv.kernel)
		}
	}
	return e.operators[n]
}

func (e *Evaluator) build(n operator.Node) *linear {
	switch n := n.(type) {
	case *operator.Identity:
		return e.shift(n.Shape, nil)
	case *operator.Circulant:
		if e.Long(n) {
			return &linear{size: n.Shape.Size(), bound: runBound(n), doubt: rounding * runBound(n), apply: e.unlisted}
		}
		return e.circulant(n)
	case *operator.Toeplitz:
		return e.toeplitz(n)
	case *operator.Hankel:
		return e.hankel(n)
	case *operator.Matrix:
		c := &convolution{e: e, block: int(n.Shape[0].Int64()), kernel: TableOf(n.Values)}
		return c.linear(0)
	case *operator.Circuit:
		return e.circuit(n)
	case *operator.Block:
		return e.blockCirculant(n)
	case *operator.Scaled:
		return scaled(n.Factor, e.linear(n.Of))
	case *operator.Sum:
		terms := make([]*linear, len(n.Terms))
		for i, term := range n.Terms {
			terms[i] = e.linear(term)
		}
		return e.sum(terms)
	case *operator.Product:
		return e.product(e.linear(n.Left), e.linear(n.Right))
	case *operator.Power:
		return e.power(n)
	case *operator.Adjoint:
		return adjointOf(e.linear(n.Of))
	case *operator.Kron:
		return e.kron(e.linear(n.Left), e.linear(n.Right))
	}
	if f, of := functionOf(n); f != nil && e.Long(of) {
		image := guessedImage(f, e.linear(of), e.actAs(f, of, e.flat(of.Info().Shape), 0, false).Norm())
		image.apply = e.unlisted
		return image
	} else if f != nil {
		return e.function(f, e.linear(of))
	}
	e.fail(fmt.Errorf("%T is not an operator", n))
	return zero(n.Info().Shape.Size())
}
