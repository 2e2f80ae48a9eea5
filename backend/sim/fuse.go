package sim

import (
	"context"
	"slices"

	"example.com/circ2qasm/ir"
)

// A table may have freeEntries matrices, or entriesPerStep for each step in it, up to maxEntries.
const (
	freeEntries    = 32
	entriesPerStep = 8
	maxEntries     = 1 << 14
	lookAhead      = 8 // steps searched for the controls that a frame may keep
)

// fuser gathers steps into sweeps along the dependency graph. A sweep follows its target's wire
// as far as it can, and first schedules whatever its steps wait for. So the gates of a Toffoli
// meet in one table, which only moves basis states, however the text interleaves them.
type fuser struct {
	graph
	done []bool
	head []int  // by qubit: its wire is done up to here
	busy []bool // by qubit: a sweep on it is being gathered
	// frames holds, by qubit, a change of basis split from its last sweep and owed to its next.
	frames  []table
	sweeps  []sweep
	snapped float64
}

// group is a sweep being gathered.
type group struct {
	target   int
	steps    []int32
	controls []int
}

func fuse(ctx context.Context, steps []step, qubits int) (sweeps []sweep, snapped float64, err error) {
	f := &fuser{
		graph:  newGraph(steps, qubits),
		done:   make([]bool, len(steps)),
		head:   make([]int, qubits),
		busy:   make([]bool, qubits),
		frames: slices.Repeat([]table{identityTable()}, qubits),
	}
	for id := range steps {
		if !f.done[id] {
			f.schedule(ctx, int32(id))
		}
		if id%checkEvery == 0 && ctx.Err() != nil {
			break
		}
	}
	return f.sweeps, f.snapped, ctx.Err()
}

// schedule emits a step, and all that it waits for, ahead of the sweeps being gathered.
// If one of those must come first, it returns that sweep's target; otherwise none.
func (f *fuser) schedule(ctx context.Context, id int32) (blocker int) {
	if id == none || f.done[id] {
		return none
	}
	target := f.steps[id].target
	if !f.nodes[id].writes {
		return f.scheduleDiagonal(ctx, id)
	}
	if f.busy[target] {
		return target
	}
	for !f.done[id] && ctx.Err() == nil {
		if blocker = f.scheduleReaders(ctx, target); blocker != none || f.done[id] {
			return blocker
		}
		f.busy[target] = true
		g, blocker := f.gather(ctx, target)
		f.busy[target] = false
		reached := len(g.steps) > 0 && g.steps[len(g.steps)-1] >= id
		if !reached && blocker != none && blocker != target {
			return blocker
		}
		f.emit(g)
	}
	return none
}

// scheduleReaders emits the steps that read a qubit before its next write.
func (f *fuser) scheduleReaders(ctx context.Context, q int) (blocker int) {
	pending := f.pending(q)
	for _, id := range pending {
		if f.nodes[id].writes && f.steps[id].target == q {
			break
		}
		if blocker = f.schedule(ctx, id); blocker != none {
			return blocker
		}
	}
	return none
}

// scheduleDiagonal emits a step that only reads, unless a sweep that it waits for takes it in.
func (f *fuser) scheduleDiagonal(ctx context.Context, id int32) (blocker int) {
	if blocker = f.scheduleWriters(ctx, id, none); blocker != none || f.done[id] {
		return blocker
	}
	f.done[id] = true
	s := &f.steps[id]
	f.put(sweep{table: tableOf(s, s.target), target: s.target})
	return none
}

// scheduleWriters emits the writes whose values a step reads, other than on the qubit skip.
func (f *fuser) scheduleWriters(ctx context.Context, id int32, skip int) (blocker int) {
	for _, r := range f.nodes[id].reads {
		if int(r.qubit) == skip {
			continue
		}
		if blocker = f.schedule(ctx, r.writer); blocker != none {
			return blocker
		}
	}
	return none
}

// pending returns a qubit's wire from its first step that is not done.
func (f *fuser) pending(q int) []int32 {
	for f.head[q] < len(f.wires[q]) && f.done[f.wires[q][f.head[q]]] {
		f.head[q]++
	}
	return f.wires[q][f.head[q]:]
}

// gather follows the target's wire from its next write, and says which sweep stopped it, if any.
func (f *fuser) gather(ctx context.Context, target int) (g group, blocker int) {
	g = group{target: target, controls: slices.Clone(f.frames[target].controls)}
	for _, id := range f.pending(target) {
		if !f.actsOn(id, target) {
			break
		}
		controls, wide := g.controls, f.steps[id].wide()
		for _, r := range f.nodes[id].reads {
			if q := int(r.qubit); q != target && !wide && !slices.Contains(controls, q) {
				controls = append(controls, q)
			}
		}
		room := min(maxEntries, max(freeEntries, entriesPerStep*len(g.steps)))
		if len(g.steps) > 0 && (wide || 1<<len(controls) > room) {
			break
		}
		if blocker = f.scheduleWriters(ctx, id, target); blocker != none {
			return g, blocker
		}
		g.steps, g.controls = append(g.steps, id), controls
		if wide {
			break
		}
	}
	return g, none
}

func (f *fuser) emit(g group) {
	if len(g.steps) == 0 {
		return
	}
	for _, id := range g.steps {
		f.done[id] = true
	}
	if s := &f.steps[g.steps[0]]; s.wide() {
		f.put(sweep{table: table{matrices: []ir.Matrix{s.matrix}}, target: s.target, when: s.controls})
		return
	}
	whole := f.frames[g.target].then(f.tabulate(g.steps, g.target))
	whole, f.frames[g.target] = f.splitFrame(whole, g.target)
	f.put(sweep{table: whole, target: g.target})
}

// splitFrame tries to write a table as moves followed by a frame that can wait for the next sweep.
// When a simplifier cancels the rotations between two Toffolis on one target, that qubit
// rests in a superposition, and a register of them would otherwise fill the state.
func (f *fuser) splitFrame(whole table, target int) (now, frame table) {
	if whole.onlyMoves() {
		return whole, identityTable()
	}
	if lasting, ok := f.lastingControls(whole.controls, target); ok {
		for _, controls := range [][]int{nil, lasting} {
			frame = whole.restricted(controls)
			if now = whole.then(frame.adjoint()); now.onlyMoves() {
				return now, frame
			}
		}
	}
	return whole, identityTable()
}

// lastingControls returns those controls that cannot change before the target's next sweep,
// because its next writes read their present values. It fails if no such write comes next.
func (f *fuser) lastingControls(controls []int, target int) (lasting []int, ok bool) {
	pending := f.pending(target)
	for _, id := range pending[:min(len(pending), lookAhead)] {
		if s := &f.steps[id]; !f.nodes[id].writes || s.target != target || s.wide() {
			break
		}
		ok = true
		for _, r := range f.nodes[id].reads {
			q := int(r.qubit)
			if (r.writer == none || f.done[r.writer]) && slices.Contains(controls, q) && !slices.Contains(lasting, q) {
				lasting = append(lasting, q)
			}
		}
	}
	return lasting, ok
}

func (f *fuser) put(s sweep) {
	change, idle := 0.0, true
	for i := range s.matrices {
		change = max(change, snap(&s.matrices[i]))
		idle = idle && s.matrices[i] == identity
	}
	f.snapped += change
	if s.moves = s.onlyMoves(); !idle {
		f.sweeps = append(f.sweeps, s)
	}
}
