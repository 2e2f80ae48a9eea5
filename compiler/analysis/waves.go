package analysis

import (
	"math"
	"math/big"
	"slices"

	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// mode is a wave on the leading axes of a state, times a vector on the others.
type mode struct {
	number []*big.Int
	*vector
}

func (a *Analyzer) normOfWaves(n operator.Node) Interval {
	const largestBlock = 256
	axes, shape := a.waveAxes(n), n.Info().Shape
	if axes == 0 || rowsOf(shape[axes:], largestBlock) == 0 {
		return nonNegative
	}
	modes := a.modes(n, axes)
	if modes == nil {
		return nonNegative
	}
	var norm, err float64 // waves of different numbers are orthogonal
	for _, m := range modes {
		norm, err = math.Hypot(norm, numeric.Norm2(m.values)), math.Hypot(err, m.err)
	}
	return around(norm, err).scaled(rootOfSize(shape[:axes]))
}

// waveAxes counts the leading axes on which a state is a sum of waves by its form.
func (a *Analyzer) waveAxes(n operator.Node) int {
	n = a.plain(n)
	return remember(a, "wave axes", n, nil, func() int {
		shape, of := n.Info().Shape, a.operands(n)
		switch n.(type) {
		case *operator.Vector, *operator.Basis:
			return 0
		case *operator.Kron:
			left := a.waveAxes(of[0])
			if left == len(of[0].Info().Shape) {
				return left + a.waveAxes(of[1])
			}
			return left
		}
		axes := len(shape)
		for _, operand := range of {
			if operand.Info().State {
				axes = min(axes, a.waveAxes(operand))
			} else {
				axes = min(axes, a.CirculantAxes(operand))
			}
			axes = sharedAxes(shape, operand.Info().Shape, axes)
		}
		return axes
	})
}

// modes writes a state over leading axes on which it is a sum of waves, or returns nil.
func (a *Analyzer) modes(n operator.Node, axes int) []mode {
	n = a.plain(n)
	return remember(a, "modes", n, axes, func() (modes []mode) {
		if axes == 0 {
			if v := a.vector(n); v != nil {
				return []mode{{nil, v}}
			}
			return nil
		}
		of := a.operands(n)
		switch n := n.(type) {
		case *operator.Wave:
			dims, _, _ := n.Shape[axes:].Dims(maxVector)
			return []mode{{n.Number[:axes], waveVector(dims, n.Number[axes:])}}
		case *operator.Scaled:
			for _, m := range a.modes(of[0], axes) {
				modes = append(modes, mode{m.number, addVectors(n.Factor, m.vector)})
			}
			return modes
		case *operator.Kron:
			left := min(axes, len(of[0].Info().Shape))
			return kronModes(a.modes(of[0], left), a.modes(of[1], axes-left))
		case *operator.Product:
			return a.modeImages(of[0], a.modes(of[1], axes))
		}
		return a.addModes(n, axes)
	})
}

func kronModes(left, right []mode) (modes []mode) {
	if len(left)*len(right) > maxSparse {
		return nil
	}
	for _, x := range left {
		for _, y := range right {
			modes = append(modes, mode{slices.Concat(x.number, y.number), kronVectors(x.vector, y.vector)})
		}
	}
	return modes
}

func (a *Analyzer) modeImages(op operator.Node, modes []mode) (images []mode) {
	for _, m := range modes {
		t := a.table(op, len(m.number), m.number)
		if t == nil {
			return nil
		}
		image := &vector{make([]complex128, t.rows), productErr(t.norm(), t.err+t.noise(), numeric.Norm2(m.values), m.err)}
		t.applyBlock(0, image.values, m.values, false)
		images = append(images, mode{m.number, image})
	}
	return images
}

func (a *Analyzer) addModes(n operator.Node, axes int) (modes []mode) {
	place := map[string]int{}
	for _, term := range a.operands(n) {
		more := a.modes(term, axes)
		if more == nil {
			return nil
		}
		for _, m := range more {
			key := offsetKey(m.number, n.Info().Shape)
			if i, seen := place[key]; seen {
				modes[i].vector = addVectors(1, modes[i].vector, m.vector)
			} else {
				place[key], modes = len(modes), append(modes, m)
			}
		}
	}
	return modes
}
