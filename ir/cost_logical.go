package ir

import "math"

// LogicalCounter counts what a fault-tolerant machine pays for, in a stream of gates that still has
// its Toffolis. Clifford gates are free. The zero value is ready to use.
type LogicalCounter struct {
	T         int64 // rotations by an odd multiple of pi/4
	Toffoli   int64 // three-qubit gates, also those right only up to signs
	Rotations int64 // rotations by any angle that is no multiple of pi/4
	// Levels is the depth in those three kinds, and RotationDepth the number of levels that hold a rotation.
	Levels, RotationDepth int64

	levels  []int64 // by qubit
	rotated []bool  // by level
}

// Put counts one gate.
func (c *LogicalCounter) Put(g Gate) {
	row := &table[g.Kind]
	switch {
	case row.Qubits == 3:
		c.Toffoli++
		c.advance(g, 1)
	case row.Decompose != nil:
		wires := []int{int(g.Q[0]), int(g.Q[1])}
		for _, part := range row.Decompose(g.Angle) {
			c.Put(part.On(wires))
		}
	case row.Qubits == 2:
		c.advance(g, 0)
	default:
		if rotation, _, ok := g.AsRotation(); ok {
			c.rotate(rotation)
		}
	}
}

func (c *LogicalCounter) rotate(g Gate) {
	const tolerance = 1e-15 // in units of pi
	eighths := math.Round(4 * g.Angle)
	switch {
	case math.Abs(g.Angle-eighths/4) > tolerance:
		c.Rotations++
		level := c.advance(g, 1)
		for int(level) >= len(c.rotated) {
			c.rotated = append(c.rotated, false)
		}
		if !c.rotated[level] {
			c.rotated[level] = true
			c.RotationDepth++
		}
	case math.Mod(eighths, 2) != 0:
		c.T++
		c.advance(g, 1)
	}
}

// advance lifts the gate's qubits to their highest level plus rise, and returns that.
func (c *LogicalCounter) advance(g Gate, rise int64) (level int64) {
	qubits := g.Q[:g.Arity()]
	for _, q := range qubits {
		for int(q) >= len(c.levels) {
			c.levels = append(c.levels, 0)
		}
		level = max(level, c.levels[q]+rise)
	}
	for _, q := range qubits {
		c.levels[q] = level
	}
	c.Levels = max(c.Levels, level)
	return level
}
