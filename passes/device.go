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

// afterRouting takes the router's cx to the device's own gates.
func (r *Routing) afterRouting() []pass {
	return []pass{
		// A swap beside a cx on the same coupler loses one of its own three, and that one.
		{"cancel", always, newCanceller},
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
	after := newChain(routing.afterRouting(), opts, credit, put)
	after.rounding = ir.Rounding(0) / 4 // the passes before have had their share
	router := route.New(ctx, routing.Options, after.put)
	opts.StopAfter = "cancel-again" // the later passes hold gates back, and the order in which they were written routes best
	if globalPhase, err = Run(ctx, op, opts, router.Put); err != nil {
		return 0, at, err
	}
	at = router.Finish()
	after.addPhase(globalPhase / math.Pi)
	return after.finish(), at, ctx.Err()
}
