package synth

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
)

// Candidate is one way that the planner considered for one step of the chosen circuit.
type Candidate struct {
	Step, Method, Description string
	TwoQubit                  *big.Int // nil, like the other figures, if it was ruled out before it had any
	Alpha                     float64
	Qubits                    int
	PerSuccess                float64 // two-qubit gates, or T gates if those are optimised, times (alpha/norm)^2; alpha stands in for an unknown norm
	Chosen                    bool
	RuledOut                  string
}

// explain lists what each step of the winner was chosen from, leaving out steps that had no choice to make.
func (p *planner) explain(winner *encoding) (list []Candidate) {
	tree := winner.tree()
	var steps []*step
	for _, e := range tree {
		if e.origin != nil && !slices.Contains(steps, e.origin) {
			steps = append(steps, e.origin)
		}
	}
	for _, s := range steps {
		if rows := s.candidates(tree); len(rows) > 1 || s == winner.origin {
			list = append(list, rows...)
		}
	}
	return list
}

// name says what the step's node is, and where it stands in the spec.
func (s *step) name() string {
	name := nameOf(s.node)
	if s.Pos.Source != nil {
		line, column, _ := s.Pos.Locate()
		name = fmt.Sprintf("%s at %d:%d", name, line, column)
	}
	return name
}

// heading is the step's name, and on a device says whether an offer's figures include swaps.
func (s *step) heading(name string, routed bool) string {
	switch {
	case !s.opts.Routed:
		return name
	case routed:
		return name + ", after a trial routing"
	}
	return name + ", before routing"
}

func (s *step) candidates(chosen []*encoding) (rows []Candidate) {
	name, norm := s.name(), s.analyzer.Norm(s.node).Lo
	slices.SortStableFunc(s.offers, func(a, b *encoding) int {
		if a.routed == b.routed {
			return byScore(a, b)
		} else if a.routed {
			return -1
		}
		return 1
	})
	shown := map[string]bool{}
	for _, e := range s.offers {
		row := Candidate{
			Step: s.heading(name, e.routed), Method: strings.Join(e.methods, "+"), Description: e.description,
			Alpha: e.alpha, Qubits: e.width, PerSuccess: e.price, Chosen: slices.Contains(chosen, e),
		}
		if shown[e.description] && !row.Chosen {
			continue
		}
		shown[e.description], shown[e.offeredBy] = true, true
		row.TwoQubit, _ = big.NewFloat(min(e.twoQubit, math.MaxFloat64)).Int(nil)
		if norm > 0 {
			row.PerSuccess *= square(e.alpha / norm)
		}
		if limit := s.opts.MaxQubits; limit > 0 && e.width > limit {
			row.RuledOut = fmt.Sprintf("it takes more than %d qubits", limit)
		}
		rows = append(rows, row)
	}
	for _, out := range s.refusals {
		var r *refusal
		if errors.As(out.reason, &r) && !shown[out.method.name] {
			shown[out.method.name] = true
			rows = append(rows, Candidate{Step: s.heading(name, false), Method: out.method.name, RuledOut: r.Message})
		}
	}
	return rows
}

// count writes a number of things.
func count[N int | *big.Int](n N, thing string) string {
	digits := fmt.Sprint(n)
	if digits == "1" {
		return "1 " + thing
	}
	if value, ok := any(n).(*big.Int); ok && len(digits) > 9 {
		digits = new(big.Float).SetInt(value).Text('g', 3)
	}
	return digits + " " + thing + "s"
}

// brief keeps the description of a part from swamping that of the whole.
func brief(e *encoding) string {
	const longest = 120
	if len(e.description) > longest {
		return strings.TrimSuffix("a circuit by "+strings.Join(e.methods, ", "), " by ")
	}
	return e.description
}
