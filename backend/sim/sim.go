// Package sim simulates flat programs. Compile fuses a gate list into sweeps, once, and each
// run applies them to a state that starts as a list of terms, with keys of any length, and
// is a dense vector while it is full. A state too wide for both may be a matrix product state.
// Results do not depend on the number of threads.
//
// There is one kind of matrix product state, the chain (mps_chain.go). A circuit acts on it either as a script in
// the frame of its parities (mps_script.go) or by its sweeps (mps_sweeps.go). A run starts from a few terms and
// lists the largest that it ends in (mps_run.go), or it starts from and ends in a [Train] (train_run.go), which
// is a chain as a value that callers can add, scale and multiply by matrices.
//
// It is not offered to outside programs; use package compiler.
package sim

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir"
)

// ErrTooLarge is wrapped, with the reason, by the error for a job that no engine can do.
var ErrTooLarge = errors.New("too large to simulate")

// The engines, as State.Engine names them.
const (
	Dense  = "dense"
	Sparse = "sparse"
	MPS    = "mps" // a matrix product state
)

const (
	maxQubits      = 1 << 24
	amplitudeBytes = 16
)

// Term is one basis state and its amplitude.
type Term struct {
	Index     *big.Int
	Amplitude complex128
}

// Circuit is a program made ready for many runs, which may be concurrent.
type Circuit struct {
	opts   Options
	place  []int // each qubit's bit in a key; those that gates touch come first
	active int
	phase  complex128
	sweeps []sweep
	// snapped bounds, in the spectral norm, what clearing rounding noise from the sweeps changed.
	snapped float64
	// faintShare is the norm of faint terms that each branching sweep may drop: in all, half of ir.Rounding.
	faintShare float64

	// In a postselected circuit, the work qubits have their last values after so many sweeps.
	work    []int
	settled int
	flags   []int

	truncation truncation
}

// Compile fuses the gates of p, measurements aside.
func Compile(ctx context.Context, p *ir.Program, opts Options) (*Circuit, error) {
	if p.Qubits > maxQubits {
		return nil, fmt.Errorf("%w: the program has more than %d qubits", ErrTooLarge, maxQubits)
	}
	opts = opts.WithDefaults()
	if need := int64(len(p.Gates)) * bytesPerGate; need > max(opts.Budget.Room(), smallMemory) {
		return nil, tooMuchMemory(fmt.Sprintf("fusing %d gates", len(p.Gates)), opts)
	}
	low, err := lower(ctx, p)
	if err != nil {
		return nil, err
	}
	c := &Circuit{opts: opts, place: low.place, active: low.active, phase: low.phase}
	if c.sweeps, c.snapped, err = fuse(ctx, delayFlips(low.steps, low.active), low.active); err != nil {
		return nil, err
	}
	c.sweeps, c.snapped = hoistClosings(c.sweeps, c.active), c.snapped+low.snapped
	branching, bytes := 1.0, int64(0)
	for i := range c.sweeps {
		if bytes += c.sweeps[i].bytes(); !c.sweeps[i].moves {
			branching++
		}
	}
	opts.Budget.Keep(bytes)
	c.faintShare = ir.Rounding(int64(len(p.Gates))) / 2 / branching
	return c, nil
}

// Run simulates p from all 0, measurements aside.
func Run(ctx context.Context, p *ir.Program, opts Options) (*State, error) {
	c, err := Compile(ctx, p, opts)
	if err != nil {
		return nil, err
	}
	return c.Apply(ctx, nil, Basis(0))
}

// Basis returns the basis state with the given index.
func Basis(index uint64) []Term { return []Term{{new(big.Int).SetUint64(index), 1}} }

// Vector returns the terms of a vector that are not zero.
func Vector(amplitudes []complex128) []Term {
	var terms []Term
	for index, a := range amplitudes {
		if a != 0 {
			terms = append(terms, Term{big.NewInt(int64(index)), a})
		}
	}
	return terms
}

// Limited returns the circuit with another Options.MaxWork.
func (c *Circuit) Limited(maxWork float64) *Circuit {
	limited := *c
	limited.opts.MaxWork = maxWork
	return &limited
}

// Inverse returns the circuit that undoes one which is neither postselected nor truncating.
func (c *Circuit) Inverse() *Circuit {
	inverse := *c
	inverse.phase, inverse.sweeps = cmplx.Conj(c.phase), slices.Clone(c.sweeps)
	slices.Reverse(inverse.sweeps)
	for i := range inverse.sweeps {
		inverse.sweeps[i].table = inverse.sweeps[i].adjoint()
	}
	return &inverse
}

// DenseWork is the work of one run on the dense engine, in the units of Options.MaxWork.
func (c *Circuit) DenseWork() float64 {
	return math.Ldexp(denseCost*float64(len(c.sweeps)+1), c.active)
}

// Apply runs the circuit on a sum of distinct basis states, of norm about 1. Bit i of an index
// is qubit register[i], and all other qubits start in 0. A nil register is every qubit, in order.
func (c *Circuit) Apply(ctx context.Context, register []int, input []Term) (state *State, err error) {
	err = c.Read(ctx, register, input, func(s *State) error {
		state = s
		return nil
	})
	return state, err
}

// Read is Apply for concurrent runs: the state counts against Options.MaxMemory until read, which may start no run, returns.
func (c *Circuit) Read(ctx context.Context, register []int, input []Term, read func(*State) error) error {
	return c.opts.Budget.lend(func(l *lease) error {
		s, err := job{c, l, register, input}.choose(ctx)
		if err != nil {
			return err
		}
		return read(s)
	})
}

// job is one run, which may take several attempts.
type job struct {
	*Circuit
	lease    *lease
	register []int
	input    []Term
}

// exactly uses the sparse and dense engines. Unless trialTerms is 0, it stops at a wide list that is longer.
func (j job) exactly(ctx context.Context, trialTerms int) (*State, error) {
	return j.attempt(func(s *State) error {
		s.trialTerms = trialTerms
		if err := s.settle(ctx); err != nil {
			return err
		}
		return s.run(ctx, j.sweeps[j.settled:])
	})
}

// attempt hands the input to run, and does so again whenever that has learnt of a bit that is not spare.
func (j job) attempt(run func(*State) error) (*State, error) {
	var spare []bool
	for {
		list, width, err := j.load(j.register, j.input)
		if err != nil {
			return nil, err
		}
		s := &State{circuit: j.Circuit, lease: j.lease, width: width, list: list, spare: spare, dropped: j.snapped}
		switch err := run(s); {
		case errors.Is(err, errRestart):
			spare = s.spare
		case err != nil:
			return nil, err
		default:
			if s.list != nil {
				s.list.pairs = pairing{}
			}
			return s, nil
		}
	}
}

func (s *State) run(ctx context.Context, sweeps []sweep) (err error) {
	for len(sweeps) > 0 && err == nil {
		if s.list != nil {
			sweeps, err = s.runSparse(ctx, sweeps)
		}
		if len(sweeps) > 0 && err == nil {
			sweeps, err = s.runDense(ctx, sweeps)
		}
	}
	return err
}

// load turns the input into keys, and returns how many of their bits can ever be 1.
func (c *Circuit) load(register []int, input []Term) (list *termList, width int, err error) {
	places, err := c.places(register)
	if err != nil {
		return nil, 0, err
	}
	var used big.Int
	for _, term := range input {
		used.Or(&used, term.Index)
	}
	if used.Sign() < 0 || used.BitLen() > len(places) {
		return nil, 0, fmt.Errorf("an input's index does not fit in %d qubits", len(places))
	}
	width = c.active
	eachBit(used.Bits(), func(bit int) { width = max(width, places[bit]+1) })
	list = newTermList(width, len(input))
	for i, term := range input {
		key := list.key(i)
		eachBit(term.Index.Bits(), func(bit int) { flipBit(key, places[bit]) })
		list.amplitudes[i] = term.Amplitude * c.phase
	}
	return list, width, nil
}

// places returns the key bit of each qubit of a register.
func (c *Circuit) places(register []int) ([]int, error) {
	if register == nil {
		return c.place, nil
	}
	places := make([]int, len(register))
	for i, q := range register {
		if q < 0 || q >= len(c.place) {
			return nil, fmt.Errorf("there is no qubit %d in a program of %d qubits", q, len(c.place))
		}
		places[i] = c.place[q]
	}
	return places, nil
}
