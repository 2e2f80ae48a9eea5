package dense

import (
	"math/bits"

	"example.com/circ2qasm/ir"
)

// A walk rotates a target once at each of its stops. On the way it is linked to one control after another,
// each link one cx, so that where the controls hold k the angle of a stop has the sign (-1)^popcount(k&mask).
//
// An open walk saves the links that lead back to mask 0. Where k&end has odd parity it
// therefore ends in one more gate on the target: x for a walk about z, and z for a walk about y.
type walk struct {
	shape
	masks  []uint32
	angles []float64
	tilts  []float64 // if set, stop i rotates about the y axis turned by rz(tilts[i])
	end    uint32
}

// A shape is all that the cost of a walk depends on. As an op, it stands for the walk in outlines.
type shape struct {
	axis         ir.Kind
	controls     int
	stops, links int
	unclosed     int // the links that an open walk saves
	tilted       bool
}

func newWalk(axis ir.Kind, controls int, masks []uint32, angles, tilts []float64, open bool) *walk {
	w := &walk{masks: masks, angles: angles, tilts: tilts}
	if open && len(masks) > 0 {
		w.end = masks[len(masks)-1]
	}
	w.shape = shape{axis, controls, len(masks), tourLength(masks, open), bits.OnesCount32(w.end), tilts != nil}
	return w
}

func (s shape) Name() string { return "multiplexed_" + s.axis.String() }
func (s shape) Qubits() int  { return s.controls + 1 }

// framed says that the links must act as cz, which they do between two h.
func (s shape) framed() bool { return s.axis == ir.RY && (s.tilted || s.unclosed > 0) }

func (s shape) Expand(b *ir.Builder) {
	b.RepeatGates(s.links, ir.NewGate(ir.CX, 0, s.controls))
	b.RepeatGates(s.stops, ir.NewRotation(s.axis, 0.1, s.controls))
	if s.tilted {
		b.RepeatGates(s.stops+1, ir.NewRotation(ir.RX, 0.1, s.controls))
	}
	if s.framed() {
		b.RepeatGates(2, ir.NewGate(ir.H, s.controls))
	}
}

func (s shape) ExpandControlled(b *ir.Builder, control int) {
	s.Expand(b)
	b.RepeatGates(s.stops, ir.NewRotation(s.axis, 0.1, s.controls))
	b.RepeatGates(s.stops+s.stops%2, ir.NewGate(ir.CX, control, s.controls))
	s.closeUnless(b, control, 1<<s.unclosed-1)
}

// closeUnless adds the links of end where control is 0.
func (s shape) closeUnless(b *ir.Builder, control int, end uint32) {
	if end == 0 {
		return
	}
	parity := bits.TrailingZeros32(end)
	b.Around(func() {
		b.Gate(ir.X, control)
		link(b, end&(end-1), parity)
	}, func() { b.Gate(ir.CCX, control, parity, s.controls) })
}

func link(b *ir.Builder, mask uint32, target int) {
	for ; mask != 0; mask &= mask - 1 {
		b.Add(ir.Gate{Kind: ir.CX, Q: [3]int32{int32(bits.TrailingZeros32(mask)), int32(target)}})
	}
}

func (w *walk) Expand(b *ir.Builder)  { w.write(b, false) }
func (w *walk) Outline(b *ir.Builder) { w.shape.Expand(b) }

func (w *walk) ExpandControlled(b *ir.Builder, control int) {
	b.Call(controlledWalk{w}, ir.Span(0, w.Qubits()), []int{control})
}

// controlledWalk splits each stop into halves, which cancel unless a link to the control lies between them.
type controlledWalk struct{ walk *walk }

func (c controlledWalk) Name() string          { return "controlled_" + c.walk.Name() }
func (c controlledWalk) Qubits() int           { return c.walk.Qubits() + 1 }
func (c controlledWalk) Expand(b *ir.Builder)  { c.walk.write(b, true) }
func (c controlledWalk) Outline(b *ir.Builder) { c.walk.shape.ExpandControlled(b, c.walk.Qubits()) }

// legStops is the most stops that are held as gates at one time.
const legStops = 1 << 12

func (w *walk) write(b *ir.Builder, controlled bool) {
	target, qubits := w.controls, w.Qubits()
	if controlled {
		qubits++
	}
	if w.framed() {
		b.Gate(ir.H, target)
	}
	if w.stops <= legStops {
		leg{w, 0, qubits}.Expand(b)
	} else {
		for first := 0; first < w.stops; first += legStops {
			b.Call(leg{w, first, qubits}, ir.Span(0, qubits))
		}
	}
	mask, tilt := w.before(w.stops)
	b.Rotate(ir.RX, tilt, target)
	link(b, mask^w.end, target)
	if controlled {
		if w.stops%2 == 1 {
			b.Gate(ir.CX, target+1, target)
		}
		w.closeUnless(b, target+1, w.end)
	}
	if w.framed() {
		b.Gate(ir.H, target)
	}
}

// before returns the mask and the tilt with which the walk sets out for a stop.
func (w *walk) before(stop int) (mask uint32, tilt float64) {
	if stop == 0 {
		return 0, 0
	}
	if w.tilted {
		tilt = w.tilts[stop-1]
	}
	return w.masks[stop-1], tilt
}

// A leg is a run of a walk's stops. A qubit after the target is a control.
type leg struct {
	walk          *walk
	first, qubits int
}

func (l leg) Name() string { return l.walk.Name() + "_part" }
func (l leg) Qubits() int  { return l.qubits }

func (l leg) Expand(b *ir.Builder) {
	w, target := l.walk, l.walk.controls
	sign := 1.0
	if w.framed() {
		sign = -1
	}
	for i := l.first; i < min(l.first+legStops, w.stops); i++ {
		mask, tilt := w.before(i)
		link(b, mask^w.masks[i], target)
		if w.tilted {
			b.Rotate(ir.RX, tilt-w.tilts[i], target)
		}
		if l.qubits == w.Qubits() {
			b.Rotate(w.axis, sign*w.angles[i], target)
			continue
		}
		// The link to the control stays for the next stop, whose halves then come in the other order.
		half := sign * w.angles[i] * (0.5 - float64(i%2))
		b.Rotate(w.axis, half, target)
		b.Gate(ir.CX, target+1, target)
		b.Rotate(w.axis, -half, target)
	}
}
