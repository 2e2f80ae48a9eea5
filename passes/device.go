package passes

import (
	"context"
	"math"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/passes/route"
)

// Routing says how a circuit is to be put on a device.
type Routing struct {
	route.Options
	// Fractional allows rx and rzz by any angle, where the device has them.
	Fractional bool
}

// Placement says where a circuit's qubits start and end on a device.
type Placement = route.Placement

// onDevice takes simplified gates to the device's own. The router leaves its placement in at.
func (r *Routing) onDevice(ctx context.Context, at *Placement) []pass {
	return []pass{
		{"two-axes", always, func(l link, _ Options) stage { return axisChanger{l} }},
		{"cancel", always, newCanceller},
		{"route", always, func(l link, _ Options) stage { return routingStage{route.New(ctx, r.Options, l.next), at} }},
		{"cancel-again", always, newCanceller},
		{"blocks", always, newBlockRewriter},
		{"partial-zz", func(Options) bool { return r.Fractional && r.Device.HasRZZ }, func(l link, _ Options) stage { return &pulser{link: l} }},
		{"basis", always, func(l link, _ Options) stage {
			return &basisChanger{link: l, device: r.Device, freeRX: r.Fractional && r.Device.HasRX}
		}},
	}
}

// RunOnDevice is Run for a device: it hands put the device's own gates, on live couplers.
// Together with the placement they make the same unitary, on inputs whose clean qubits are 0.
// The bounds of ir.Costs do not hold for them.
func RunOnDevice(ctx context.Context, op ir.Op, opts Options, routing Routing, put func(ir.Gate)) (globalPhase float64, at Placement, err error) {
	const credit = math.MaxInt32 // of one-qubit gates, which the change of basis merges anyway
	c := newChain(routing.onDevice(ctx, &at), opts, credit, put)
	c.rounding = ir.Rounding(0) / 4 // the passes before have had their share
	opts.StopAfter = "cancel-again" // the later passes hold gates back, and the order in which they were written routes best
	if globalPhase, err = Run(ctx, op, opts, c.put); err != nil {
		return 0, at, err
	}
	c.addPhase(globalPhase / math.Pi)
	globalPhase = c.finish()
	return globalPhase, at, ctx.Err()
}

// axisChanger writes each ry as an rz between two rx. On the target of a Toffoli or a multiplexor those rx
// cancel through the cx, which leaves only phases on parities, and the router may put such a phase on any qubit.
type axisChanger struct{ link }

func (c axisChanger) put(g ir.Gate) {
	if g.Kind != ir.RY {
		c.next(g)
		return
	}
	c.next(ir.Gate{Kind: ir.RX, Q: g.Q, Angle: 0.5})
	c.next(ir.Gate{Kind: ir.RZ, Q: g.Q, Angle: g.Angle})
	c.next(ir.Gate{Kind: ir.RX, Q: g.Q, Angle: -0.5})
}

func (axisChanger) flush() {}

type routingStage struct {
	*route.Router
	at *Placement
}

func (s routingStage) put(g ir.Gate) { s.Put(g) }
func (s routingStage) flush()        { *s.at = s.Finish() }
