package compiler

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"os"
	"slices"
	"strings"

	"example.com/circ2qasm/backend/report"
	"example.com/circ2qasm/internal/data"
	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/target"
	"example.com/circ2qasm/passes"
)

// Device is an IBM machine: its gates, its live couplers and their errors.
type Device = target.Device

// Devices lists the names of the snapshots that are built in.
func Devices() []string { return target.DeviceNames() }

// DeviceFile returns the file at a path, or if there is none, the built-in snapshot of that name.
func DeviceFile(name string) (Source, error) {
	if info, err := os.Stat(name); err != nil || info.IsDir() {
		if snapshot, ok := target.Snapshot(name); ok {
			return snapshot, nil
		}
		if !strings.ContainsAny(name, `./\`) {
			return Source{}, refuse("there is no device or file named %q", name).Hintf("%s", deviceChoices())
		}
	}
	return ReadFile(name)
}

// ReadDevice reads a device from the files that docs/ibm.md describes: one of our short form,
// or IBM's configuration and properties, alone or together.
func ReadDevice(files ...Source) (*Device, error) {
	if len(files) == 0 {
		return nil, refuse("no device file is given").Hintf("%s", deviceChoices())
	}
	decoded := make([]diag.Source, len(files))
	for i, file := range files {
		if len(file.Text) > diag.MaxDeviceBytes {
			return nil, refuse("%s is past the limit of %d MB for a device", file.Name, diag.MaxDeviceBytes>>20).
				Hintf("give the configuration and the properties of one device")
		}
		decoded[i] = Source{Name: file.Name, Text: data.DecodeText(file.Text)}
	}
	return target.ReadDevice(decoded)
}

func deviceChoices() string {
	return "give --device a JSON file, or one of " + strings.Join(Devices(), ", ")
}

// dialect finds the target, which a device implies, and checks that the two fit.
func (o Options) dialect() (*target.Target, error) {
	if o.Device != nil {
		o.Target = cmp.Or(o.Target, target.IBM.Name)
	}
	dialect, err := target.Named(o.Target)
	switch {
	case err != nil:
		return nil, err
	case dialect.Routed && o.Device == nil:
		return nil, refuse("the target %s needs a device", dialect.Name).Hintf("%s", deviceChoices())
	case !dialect.Routed && o.Device != nil:
		return nil, refuse("the target %s takes no device", dialect.Name).Hintf("use --target ibm, or leave out --device")
	case !dialect.Routed && o.Fractional:
		return nil, refuse("only an IBM device has fractional gates").Hintf("%s, or leave out --fractional", deviceChoices())
	case dialect.Routed && o.StopAfter != "":
		return nil, refuse("a device takes only the gates that the last pass leaves").Hintf("leave out --device or --dump-after")
	case o.Fractional && !o.Device.HasRX && !o.Device.HasRZZ:
		return nil, refuse("%s has no fractional gates", o.Device.Name).Hintf("leave out --fractional")
	}
	return dialect, nil
}

// deviceLimit returns the most qubits that a program may use on the device, and what has so many unless it is --max-qubits.
func (o Options) deviceLimit() (qubits int, holder string) {
	d := o.Device
	switch live := len(d.Live); {
	case o.MaxQubits > 0 && o.MaxQubits < live:
		return o.MaxQubits, ""
	case live < d.Qubits:
		return live, fmt.Sprintf("the live, connected part of %s (%d qubits in all)", d.Name, d.Qubits)
	}
	return d.Qubits, d.Name
}

// routing says how to put an op with so many work qubits on the device.
func (o Options) routing(op ir.Op, work int, fromZero bool) passes.Routing {
	r := passes.Routing{Fractional: o.Fractional}
	r.Device, r.Qubits, r.Work, r.Measured = o.Device, op.Qubits()+work, work, op.Qubits()
	if r.Limit, _ = o.deviceLimit(); o.Optimize == "qubits" {
		r.Limit = r.Qubits
	}
	if !fromZero {
		r.Clean = op.Qubits()
	}
	return r
}

// countRouted is the planner's cost function on a device.
func countRouted(ctx context.Context, op ir.Op, opts Options, fromZero bool) (int64, error) {
	routing := opts.routing(op, ir.NewForecasts().Of(op).Work, fromZero)
	routing.Hasty = true
	var counter ir.Counter
	_, _, err := passes.RunOnDevice(ctx, op, passes.Options{Target: target.IBM, FromZero: fromZero}, routing, counter.Put)
	return counter.TwoQubit, err
}

// streamRouted is stream for a device. It renumbers the plan's manifest, and estimates the fidelity.
func (p *plan) streamRouted(ctx context.Context, put func(ir.Gate)) (globalPhase float64, err error) {
	meter := target.Meter{Noise: cmp.Or(p.routing.Device.Noise, &target.Noise{})}
	globalPhase, at, err := passes.RunOnDevice(ctx, p.Op, p.passes, *p.routing, func(g ir.Gate) {
		meter.Put(g)
		put(g)
	})
	if err != nil {
		return 0, err
	}
	m := &p.manifest
	m.FlagsIn = m.Flags
	if m.Control != nil {
		m.ControlIn = m.Control
	}
	*m = m.Renumbered(at.In, at.Out)
	m.Device, m.Work, m.Qubits = p.routing.Device.Name, append(m.Work, at.Passed...), m.Qubits+len(at.Passed)
	meter.Measure(slices.Concat(m.SystemOut, m.Flags)...)
	p.noteFidelity(meter.Fidelity())
	return globalPhase, nil
}

// noteFidelity keeps an estimate, if the device's file gave the errors to make one.
func (p *plan) noteFidelity(fidelity float64) {
	if d := p.routing.Device; d.Noise != nil {
		if p.fidelity = &fidelity; fidelity < drowned {
			p.Warnings = append(listOf(p.Warnings), noiseWarning(d.Name, fidelity))
		}
	}
}

// routedBounds turns bounds on portable gates into bounds on the device's. A cx takes at most a swap
// for each qubit that the router may use, and a qubit takes at most five gates before each cx and at its end.
func (p *plan) routedBounds(c report.Counts) report.Counts {
	const perSwap, perRun = 3, 5
	p.manifest.Qubits = p.routing.Sites()
	sites := big.NewInt(int64(p.manifest.Qubits))
	two := new(big.Int).Mul(c.TwoQubit, sites)
	two.Mul(two, big.NewInt(perSwap))
	one := new(big.Int).Lsh(two, 1)
	one.Mul(one.Add(one, sites), big.NewInt(perRun))
	p.Warnings = append(listOf(p.Warnings), fmt.Sprintf(
		"the circuit is too long to route here, so its bounds are loose; before routing it has at most %s two-qubit gates", report.Count(c.TwoQubit)))
	if noise := p.routing.Device.Noise; noise != nil {
		unrouted, _ := c.TwoQubit.Float64()
		p.noteFidelity(noise.Typical(unrouted, 0, float64(p.routing.Measured)))
	}
	return report.Counts{TwoQubit: two, OneQubit: one, Depth: new(big.Int).Add(two, one)}
}
