package synth

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir/operator"
)

type diagnostic = *diag.Error

// refusal is why a method, or a whole step, has no encoding.
type refusal struct {
	diagnostic
	final     bool // it says what is wrong with the job, and not merely that a method does not fit
	precision bool // a looser error might do
}

func (r *refusal) Error() string { return r.diagnostic.Error() }

func (r *refusal) hint(whatWouldWork string) *refusal {
	r.Hint = whatWouldWork
	return r
}

// inapplicable says that the method at work does not fit the node, or cannot win there.
func (s *step) inapplicable(format string, args ...any) *refusal {
	return &refusal{diagnostic: diag.Errorf(s.Pos, format, args...)}
}

// refuse says what is wrong with the job.
func (s *step) refuse(format string, args ...any) *refusal {
	return &refusal{diagnostic: diag.Errorf(s.Pos, format, args...), final: true}
}

// tooPrecise says that the error allowed cannot be met.
func (s *step) tooPrecise(format string, args ...any) *refusal {
	r := s.refuse(format, args...).hint("ask for a larger within, or a better conditioned problem")
	r.precision = true
	return r
}

// refusal explains a step that has no encoding at all.
func (s *step) refusal() *refusal {
	var reasons []string
	var telling *refusal
	for _, out := range s.refusals {
		var r *refusal
		if !errors.As(out.reason, &r) {
			continue
		}
		if r.final && (telling == nil || telling.precision && !r.precision) {
			telling = r
		}
		if !slices.Contains(reasons, r.Message) {
			reasons = append(reasons, r.Message)
		}
	}
	if telling != nil {
		return telling
	}
	if len(reasons) == 0 {
		reasons = []string{"it is no method for " + nameOf(s.node)}
	}
	why := strings.Join(reasons, "; ")
	switch {
	case s.opts.Paper:
		return s.refuse("the paper has no construction for this: %s", why).hint("leave out --paper")
	case s.Method != operator.Auto:
		return s.refuse("method=%q cannot apply here: %s", s.Method, why).hint("leave out method=, and the cheapest one that applies is chosen")
	}
	return s.refuse("no method applies here: %s", why).hint("try a smaller size, or leave out any method= further in")
}

// attempt names one method at one place, alike in every plan for a job.
type attempt struct {
	pos    diag.Pos
	node   string
	method string
}

func (s *step) attempt() attempt { return attempt{s.Pos, nameOf(s.node), s.method.name} }

// deferred makes a table's failure name the method at work, so that the next plan can do without it.
func deferred[T any](s *step, table func() (T, error)) func() (T, error) {
	at := s.attempt()
	return func() (T, error) {
		value, err := table()
		if err != nil {
			err = &BuildError{at, diag.Errorf(at.pos, "%s cannot be built: %v", at.method, err).
				Hintf("ask for a larger within, a shorter time or a better conditioned matrix; estimate still gives the cost")}
		}
		return value, err
	}
}

// nameOf names a node as a spec would, with its shape.
func nameOf(n operator.Node) string {
	kind := strings.TrimPrefix(fmt.Sprintf("%T", n), "*operator.")
	return strings.ToLower(kind) + " " + n.Info().Shape.String()
}
