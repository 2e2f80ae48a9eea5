package passes

import (
	"math"
	"math/cmplx"

	"example.com/circ2qasm/ir"
)

// pulser rewrites one-qubit gates and cx as IonQ's gpi, gpi2 and zz, with zz by at most pi/2.
//
// A turn about z passes through zz, and through a pulse by shifting its axis, so it is carried along
// and written only at the end. Any run of cx on a pair, between which one of the two qubits keeps to the
// z basis, is a choice between two gates on the other qubit, and becomes one zz by a partial angle.
type pulser struct {
	link
	lanes perQubit[*lane]
}

// lane is what is held back for one qubit: before, then zz with the partner, then after.
type lane struct {
	qubit         int32
	before, after ir.Matrix
	partner       *lane // nil if only after is held
	angle         float64
}

// nearlyExact is the largest change, in an entry or an angle, that is taken for rounding.
const nearlyExact = 4e-15

var identity = ir.Matrix{1, 0, 0, 1}

func matrixOf(kind ir.Kind, angle float64) ir.Matrix { return kind.Row().Matrix(angle) }

func scaled(m ir.Matrix, phase float64) ir.Matrix {
	return m.Times(ir.Matrix{ir.Phase(phase), 0, 0, ir.Phase(phase)})
}

func (w *lane) apply(m ir.Matrix) { w.after = m.Times(w.after) }

func (p *pulser) lane(qubit int32) *lane {
	w := p.lanes.at(qubit)
	if *w == nil {
		*w = &lane{qubit: qubit, after: identity}
	}
	return *w
}

// negligible accepts an error as rounding. The passes before have had half of what is allowed, so it counts double.
func (p *pulser) negligible(distance float64) bool {
	return distance <= nearlyExact && p.afford(2*distance)
}

func (p *pulser) put(g ir.Gate) {
	first := p.lane(g.Q[0])
	if g.Kind != ir.CX {
		first.apply(matrixOf(g.Kind, g.Angle))
		return
	}
	second := p.lane(g.Q[1])
	second.apply(matrixOf(ir.H, 0))
	if first.partner != second || !p.joinCZ(first, second) && !p.joinCZ(second, first) {
		p.startCZ(first, second)
	}
	second.apply(matrixOf(ir.H, 0))
}

// startCZ uses cz = exp(i pi/4) (sdg x sdg) zz(pi/2).
func (p *pulser) startCZ(a, b *lane) {
	p.release(a)
	p.release(b)
	*a = lane{a.qubit, a.after, matrixOf(ir.Sdg, 0), b, 0.5}
	*b = lane{b.qubit, b.after, matrixOf(ir.Sdg, 0), a, 0.5}
	p.addPhase(0.25)
}

// joinCZ merges a cz into the zz that is held, if the chooser has kept to the z basis since.
func (p *pulser) joinCZ(chooser, other *lane) bool {
	// What befalls the other qubit where the chooser entered the zz as 0, and as 1.
	cases := [2]ir.Matrix{other.after.Times(matrixOf(ir.RZ, other.angle)), other.after.Times(matrixOf(ir.RZ, -other.angle))}
	switch m := &chooser.after; {
	case p.negligible(cmplx.Abs(m[1])):
		m[1], m[2], cases[1] = 0, 0, matrixOf(ir.Z, 0).Times(cases[1])
	case p.negligible(cmplx.Abs(m[0])):
		m[0], m[3], cases[0] = 0, 0, matrixOf(ir.Z, 0).Times(cases[0])
	default:
		return false
	}
	frame, angle, phase := p.axisOf(cases[0].Times(cases[1].Adjoint()))
	// So the cases are exp(+-i pi phase) frame rz(+-angle) entry.
	entry := scaled(matrixOf(ir.RZ, -angle).Times(frame.Adjoint()).Times(cases[0]), -phase)
	chooser.after = chooser.after.Times(matrixOf(ir.RZ, -2*phase))
	other.before, other.after = entry.Times(other.before), frame
	angle = p.snapped(angle)
	for _, w := range [...]*lane{chooser, other} {
		if w.angle = angle; angle == 0 {
			w.after, w.partner = w.after.Times(w.before), nil
		}
	}
	return true
}

// axisOf writes a unitary as exp(2 i pi phase) frame rz(2 angle) frame', with the angle in [0, 1/2].
func (p *pulser) axisOf(u ir.Matrix) (frame ir.Matrix, angle, phase float64) {
	phase = ir.Arg(u[0]*u[3]-u[1]*u[2]) / 4
	if real(scaled(u, -2*phase)[0]) < 0 {
		phase += 0.5
	}
	u = scaled(u, -2*phase)
	// Now u = cos - i sin (n . sigma).
	axis := [3]float64{-imag(u[2]), real(u[2]), -imag(u[0])}
	for i, part := range axis {
		if p.negligible(math.Abs(part)) { // against a small angle, rounding would tilt the axis and cost pulses
			axis[i] = 0
		}
	}
	xy, z := complex(axis[0], axis[1]), axis[2]
	tilt := math.Atan2(cmplx.Abs(xy), z) / math.Pi
	angle = math.Atan2(math.Hypot(z, cmplx.Abs(xy)), math.Abs(real(u[0]))) / math.Pi
	return matrixOf(ir.RZ, ir.Arg(xy)).Times(matrixOf(ir.RY, tilt)), angle, phase
}

// snapped takes the rounding error off a multiple of pi/8.
func (p *pulser) snapped(angle float64) float64 {
	if exact := math.Round(8*angle) / 8; p.negligible(math.Pi * math.Abs(angle-exact)) {
		return exact
	}
	return angle
}

// release writes the zz that a lane holds, and all before it.
func (p *pulser) release(a *lane) {
	b := a.partner
	if b == nil {
		return
	}
	if a.qubit > b.qubit {
		a, b = b, a
	}
	for _, w := range [...]*lane{a, b} {
		w.after, w.partner = w.after.Times(matrixOf(ir.RZ, p.pulses(w.before, w.qubit))), nil
	}
	p.emit(ir.Gate{Kind: ir.RZZ, Q: [3]int32{a.qubit, b.qubit}, Angle: a.angle})
}

// pulses writes m in at most two pulses, but for a last turn about z, whose angle it returns.
func (p *pulser) pulses(m ir.Matrix, qubit int32) (carried float64) {
	first, middle, last, phase := m.Euler()
	p.addPhase(phase)
	switch middle = p.snapped(middle); middle {
	case 0:
	case 0.5:
		p.pulse(ir.GPI2, 0.5-first, qubit)
	case 1:
		p.pulse(ir.GPI, 0.5+(last-first)/2, qubit)
		p.addPhase(-0.5)
		return 0
	default:
		p.pulse(ir.GPI2, -first, qubit)
		p.pulse(ir.GPI2, 1-middle-first, qubit)
		last += middle
	}
	return p.snapped(first + last)
}

// pulse wraps the axis into [0, 2), since some consumers refuse a sign.
func (p *pulser) pulse(kind ir.Kind, axis float64, qubit int32) {
	axis = p.snapped(axis)
	p.emit(ir.Gate{Kind: kind, Q: [3]int32{qubit}, Angle: math.Mod(axis-2*math.Floor(axis/2), 2)})
}

func (p *pulser) emit(g ir.Gate) {
	p.emitted++
	p.next(g)
}

// flush writes what is left of a turn about z as two gpi, since it is part of the unitary.
func (p *pulser) flush() {
	for qubit := range p.lanes {
		w := p.lane(int32(qubit))
		p.release(w)
		turn := p.pulses(w.after, w.qubit)
		if p.reduce(&turn); turn != 0 {
			p.pulse(ir.GPI, 0, w.qubit)
			p.pulse(ir.GPI, turn/2, w.qubit)
		}
	}
}
