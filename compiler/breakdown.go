package compiler

import (
	"cmp"
	"math"
	"math/big"
	"slices"
	"strings"

	"example.com/circ2qasm/backend/report"
	"example.com/circ2qasm/compiler/synth"
	"example.com/circ2qasm/ir"
)

// itemize says where the qubits, the runs, the gates and the error go.
func (p *plan) itemize(cost *Cost) {
	m, profile := &p.manifest, ir.Profile{}
	roles := report.Roles{System: len(m.SystemIn), Flags: len(m.Flags)}
	if m.Control != nil {
		roles.Control = 1
	}
	roles.Work = m.Qubits - roles.System - roles.Control - roles.Flags
	root := profile.Of(p.Op)
	cost.QubitsByRole, cost.OracleCalls = roles, synth.OracleCalls(root)
	cost.Breakdown, cost.Diagram = breakdown(root), diagram(profile, root, roles)
	cost.Budget, _ = budget(nil, p.Spending, 0, p.Err)

	success := p.Success
	if m.Kind == KindOperator && m.Norm != nil {
		amplitude := min(1, *m.Norm/m.Alpha)
		success = new(amplitude * amplitude)
		cost.BestCaseSuccess = success
	}
	if success != nil && !math.IsInf(1 / *success, 0) {
		cost.ExpectedRepetitions = new(1 / *success)
	}
	for _, c := range p.Candidates {
		if !(c.PerSuccess <= math.MaxFloat64) {
			c.PerSuccess = 0
		}
		cost.Candidates = append(cost.Candidates, report.Candidate(c))
	}
}

// budget appends a step and then its parts, and returns the share of them all.
func budget(list []report.Share, s *synth.Spending, depth int, bound float64) ([]report.Share, float64) {
	at, total := len(list), s.Share
	list = append(list, report.Share{Step: s.Step, Description: s.Description, Depth: depth, Error: s.Share * bound, Share: s.Share})
	for _, part := range s.Parts {
		var share float64
		list, share = budget(list, part, depth+1, bound)
		total += share
	}
	list[at].WithParts = min(1, total)
	return list, total
}

// plainName is an op's name, whatever its controls and direction.
func plainName(op ir.Op) string {
	return strings.ReplaceAll(strings.ReplaceAll(op.Name(), "controlled_", ""), "adjoint_", "")
}

// wrappers only arrange the subroutines that a reader knows.
var wrappers = []string{
	"adjoint", "amplification_round", "counted_factor", "kron", "lowered", "product", "regrouped", "with_control", "with_phase",
}

func isWrapper(name string) bool {
	return slices.Contains(wrappers, name) || strings.HasSuffix(name, "_steps") || strings.HasSuffix(name, "_part")
}

// callees totals the calls that some calls make in their turn, by routine. That keeps shared routines from multiplying.
func callees(callers []ir.Calls) (list []ir.Calls) {
	totals := map[*ir.Routine]*big.Int{}
	for _, caller := range callers {
		for _, call := range caller.Calls {
			total := totals[call.Routine]
			if total == nil {
				total = new(big.Int)
				totals[call.Routine], list = total, append(list, ir.Calls{Routine: call.Routine, Times: total})
			}
			total.Add(total, new(big.Int).Mul(caller.Times, call.Times))
		}
	}
	return list
}

// calleesByName groups the callees of a subroutine, looking through wrappers and through its calls of its own kind.
func calleesByName(name string, callers []ir.Calls) (names []string, groups map[string][]ir.Calls) {
	groups = map[string][]ir.Calls{}
	for len(callers) > 0 {
		level := callees(callers)
		callers = nil
		for _, call := range level {
			callee := plainName(call.Op)
			if callee == name || isWrapper(callee) {
				callers = append(callers, call)
				continue
			}
			if groups[callee] == nil {
				names = append(names, callee)
			}
			groups[callee] = append(groups[callee], call)
		}
	}
	return names, groups
}

// breakdown folds a call graph into a tree that is small enough to read.
func breakdown(root *ir.Routine) *report.Part {
	const sliver, deepest = 0.01, 12
	all := root.Cost.Gates()
	setShare := func(p *report.Part) {
		if all.Sign() > 0 {
			p.GateShare, _ = new(big.Rat).SetFrac(new(big.Int).Add(p.TwoQubit, p.OneQubit), all).Float64()
		}
	}
	var fold func(name string, calls []ir.Calls, depth int) *report.Part
	fold = func(name string, calls []ir.Calls, depth int) *report.Part {
		p := &report.Part{Name: name, Calls: new(big.Int), TwoQubit: new(big.Int), OneQubit: new(big.Int)}
		for _, call := range calls {
			p.Calls.Add(p.Calls, call.Times)
			p.TwoQubit.Add(p.TwoQubit, new(big.Int).Mul(call.Times, call.Cost.TwoQubit))
			p.OneQubit.Add(p.OneQubit, new(big.Int).Mul(call.Times, call.Cost.OneQubit))
		}
		if setShare(p); p.GateShare < sliver || depth == deepest {
			return p
		}
		rest := &report.Part{Name: "other gates", Calls: new(big.Int), TwoQubit: new(big.Int).Set(p.TwoQubit), OneQubit: new(big.Int).Set(p.OneQubit)}
		names, groups := calleesByName(name, calls)
		for _, callee := range names {
			if part := fold(callee, groups[callee], depth+1); part.GateShare >= sliver {
				p.Parts = append(p.Parts, part)
				rest.TwoQubit.Sub(rest.TwoQubit, part.TwoQubit)
				rest.OneQubit.Sub(rest.OneQubit, part.OneQubit)
			}
		}
		slices.SortStableFunc(p.Parts, func(a, b *report.Part) int { return cmp.Compare(b.GateShare, a.GateShare) })
		if setShare(rest); p.Parts != nil && rest.TwoQubit.Sign()+rest.OneQubit.Sign() > 0 {
			p.Parts = append(p.Parts, rest)
		}
		return p
	}
	name := plainName(root.Op)
	if isWrapper(name) {
		name = "circuit"
	}
	return fold(name, []ir.Calls{{Routine: root, Times: big.NewInt(1)}}, 0)
}
