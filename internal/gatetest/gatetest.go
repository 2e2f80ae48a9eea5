// Package gatetest multiplies gates out for tests, from textbook definitions that share
// nothing with the gate table or the simulator.
package gatetest

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"strings"

	"example.com/circ2qasm/ir"
)

// Columns is a matrix, indexed [column][row]. Qubit 0 is the lowest bit of an index.
type Columns [][]complex128

// Unitary returns the matrix of gates on so many qubits.
func Unitary(qubits int, gates ...ir.Gate) Columns {
	return OfProgram(&ir.Program{Qubits: qubits, Gates: gates})
}

// OfProgram returns the matrix of a program, measurements aside.
func OfProgram(p *ir.Program) Columns {
	m := Start(p.Qubits, 1<<p.Qubits)
	m.Apply(p)
	return m
}

// Start returns the first columns of the identity on so many qubits.
func Start(qubits, columns int) Columns {
	m := make(Columns, columns)
	for k := range m {
		m[k] = make([]complex128, 1<<qubits)
		m[k][k] = 1
	}
	return m
}

// Apply runs the program's gates on each column.
func (m Columns) Apply(p *ir.Program) {
	for i, g := range p.Gates {
		var mask, value int
		for _, control := range p.Controls[i] {
			if mask |= 1 << control.Qubit; !control.OnZero {
				value |= 1 << control.Qubit
			}
		}
		m.apply(g, mask, value)
	}
}

// apply multiplies by g on the rows where row&mask == value.
func (m Columns) apply(g ir.Gate, mask, value int) {
	name, a, b, c := g.Kind.String(), 1<<g.Q[0], 1<<g.Q[1], 1<<g.Q[2]
	switch {
	case name == "gphase":
		phase := cmplx.Rect(1, math.Pi*g.Angle)
		for _, column := range m {
			for row := range column {
				if row&mask == value {
					column[row] *= phase
				}
			}
		}
	case name == "swap":
		m.apply(ir.Gate{Kind: ir.CX, Q: g.Q}, mask, value)
		m.applyOne(oneQubit("x", 0), a, mask|b, value|b)
		m.apply(ir.Gate{Kind: ir.CX, Q: g.Q}, mask, value)
	case name == "rtof":
		m.applyOne(oneQubit("x", 0), c, mask|a|b, value|a|b)
		m.applyOne(oneQubit("z", 0), c, mask|a|b, value|a)
	case name == "rzz":
		m.applyOne(oneQubit("rz", math.Pi*g.Angle), b, mask|a, value)
		m.applyOne(oneQubit("rz", -math.Pi*g.Angle), b, mask|a, value|a)
	case name == "ecr": // X_a (1 - i Z_a X_b)/sqrt(2)
		m.applyOne(oneQubit("rx", math.Pi/2), b, mask|a, value)
		m.applyOne(oneQubit("rx", -math.Pi/2), b, mask|a, value|a)
		m.applyOne(oneQubit("x", 0), a, mask, value)
	case strings.HasPrefix(name, "c"):
		for kind := range ir.NumKinds {
			if kind.String() == name[1:] {
				m.apply(ir.Gate{Kind: kind, Q: [3]int32{g.Q[1], g.Q[2]}, Angle: g.Angle}, mask|a, value|a)
			}
		}
	default:
		m.applyOne(oneQubit(name, math.Pi*g.Angle), a, mask, value)
	}
}

func (m Columns) applyOne(u [4]complex128, target, mask, value int) {
	for _, column := range m {
		for row := range column {
			if row&(mask|target) == value {
				low, high := column[row], column[row|target]
				column[row], column[row|target] = u[0]*low+u[1]*high, u[2]*low+u[3]*high
			}
		}
	}
}

func oneQubit(name string, radians float64) [4]complex128 {
	cos, sin := complex(math.Cos(radians/2), 0), complex(math.Sin(radians/2), 0)
	switch name {
	case "rx":
		return [4]complex128{cos, -1i * sin, -1i * sin, cos}
	case "ry":
		return [4]complex128{cos, -sin, sin, cos}
	case "rz":
		return [4]complex128{cos - 1i*sin, 0, 0, cos + 1i*sin}
	case "gpi":
		return [4]complex128{0, cmplx.Rect(1, -radians), cmplx.Rect(1, radians), 0}
	case "gpi2":
		return [4]complex128{r, cmplx.Rect(r, -radians-math.Pi/2), cmplx.Rect(r, radians-math.Pi/2), r}
	case "p":
		return [4]complex128{1, 0, 0, cmplx.Rect(1, radians)}
	}
	return fixed[name]
}

const r = math.Sqrt2 / 2

var fixed = map[string][4]complex128{
	"x": {0, 1, 1, 0}, "y": {0, -1i, 1i, 0}, "z": {1, 0, 0, -1}, "h": {r, r, r, -r},
	"s": {1, 0, 0, 1i}, "sdg": {1, 0, 0, -1i}, "t": {1, 0, 0, r + r*1i}, "tdg": {1, 0, 0, r - r*1i},
	"sx": {.5 + .5i, .5 - .5i, .5 - .5i, .5 + .5i}, "sxdg": {.5 - .5i, .5 + .5i, .5 + .5i, .5 - .5i},
}

// Distance is the largest Euclidean distance between columns. Shapes that differ are infinitely far apart.
func Distance(a, b Columns) (largest float64) {
	if len(a) != len(b) || len(a[0]) != len(b[0]) {
		return math.Inf(1)
	}
	for k, column := range a {
		var sum float64
		for row, v := range column {
			d := v - b[k][row]
			sum += real(d)*real(d) + imag(d)*imag(d)
		}
		if math.IsNaN(sum) {
			return math.Inf(1)
		}
		largest = max(largest, math.Sqrt(sum))
	}
	return largest
}

// Random returns gates of the given kinds, or of all that fit if none is given.
// Half of the angles are multiples of pi/4, where special cases lie.
func Random(rng *rand.Rand, qubits, count int, kinds ...ir.Kind) []ir.Gate {
	var gates []ir.Gate
	for len(gates) < count {
		kind := ir.Kind(rng.IntN(int(ir.NumKinds)))
		if len(kinds) > 0 {
			kind = kinds[rng.IntN(len(kinds))]
		}
		if kind.Row().Qubits > qubits {
			continue
		}
		g := ir.NewGate(kind, rng.Perm(qubits)[:kind.Row().Qubits]...)
		if kind.Row().HasAngle {
			if g.Angle = 8*rng.Float64() - 4; rng.IntN(2) == 0 {
				g.Angle = math.Round(4*g.Angle) / 4
			}
		}
		gates = append(gates, g)
	}
	return gates
}

// Op returns the op that is a run of gates.
func Op(qubits int, gates ...ir.Gate) ir.Op {
	return ir.NewOp("gates", qubits, func(b *ir.Builder) { b.Add(gates...) })
}
