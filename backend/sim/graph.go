package sim

import "slices"

// maxStepControls is the most controls with which a step is tabulated.
const maxStepControls = 4

// none stands for no step, or no qubit.
const none = -1

// graph records which steps must precede which. A step writes its target and reads its controls;
// a diagonal step only reads. Reads of one qubit commute.
type graph struct {
	steps []step
	nodes []node
	wires [][]int32 // the steps on each qubit, in order
}

type node struct {
	writes bool
	reads  []read
}

// read is a use of the value that a step left in a qubit.
type read struct{ qubit, writer int32 }

func newGraph(steps []step, qubits int) graph {
	g := graph{steps, make([]node, len(steps)), make([][]int32, qubits)}
	writer := slices.Repeat([]int32{none}, qubits)
	for i := range steps {
		s, n, id := &steps[i], &g.nodes[i], int32(i)
		// A phase straight after a write belongs with it, as the t gates within a Toffoli do.
		wire := g.wires[s.target]
		trailing := len(s.controls) == 0 && len(wire) > 0 && wire[len(wire)-1] == writer[s.target]
		n.writes = !isDiagonal(&s.matrix) || trailing || s.enclosed || s.wide()
		for _, control := range s.controls {
			n.reads = append(n.reads, read{int32(control.Qubit), writer[control.Qubit]})
			g.wires[control.Qubit] = append(g.wires[control.Qubit], id)
		}
		g.wires[s.target] = append(wire, id)
		if n.writes {
			writer[s.target] = id
		} else {
			n.reads = append(n.reads, read{int32(s.target), writer[s.target]})
		}
	}
	return g
}

func (s *step) wide() bool { return len(s.controls) > maxStepControls }

// actsOn reports whether a step on qubit q's wire can be part of a sweep whose target is q.
func (g *graph) actsOn(id int32, q int) bool { return !g.nodes[id].writes || g.steps[id].target == q }

// tabulate multiplies steps by halves. A stretch of a Gray-code multiplexor has few controls,
// so 2^k steps cost k*2^k products, where one at a time they would cost 4^k.
func (g *graph) tabulate(ids []int32, target int) table {
	if len(ids) == 1 {
		return tableOf(&g.steps[ids[0]], target)
	}
	half := len(ids) / 2
	return g.tabulate(ids[:half], target).then(g.tabulate(ids[half:], target))
}
