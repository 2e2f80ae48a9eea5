// Package kernel multiplies groups of amplitudes by small matrices: with AVX2 and FMA where the
// processor has them, and in plain Go elsewhere or under the build tag noasm.
//
// It is not offered to outside programs; use package compiler.
package kernel

//go:generate go run -C ../../../tools/kernelgen . -pkg kernel -out ../../backend/sim/kernel/avx2_amd64.s -stubs ../../backend/sim/kernel/avx2_amd64.go

// MaxQubits is the most qubits on which a matrix may act.
const MaxQubits = 6

const (
	stripRows     = 8
	fewestRunBits = 2 // a run fills whole lines of the cache
)

// Step is how far one bit of a counter moves in a vector, and in a list of matrices.
type Step struct{ Amplitudes, Entries int }

// Tile is a pattern of groups of amplitudes, each with the place of its matrix.
type Tile struct {
	offsets []int    // of a group's amplitudes, from its first
	groups  [][2]int // where each group starts, and where its matrix does
	run     int      // each group stands for so many neighbours, which share its matrix
	reach   Step     // how much of the vector and of the matrices it uses
}

// NewTile lays out one group for each subset of the steps. A group has an amplitude for each subset
// of the strides, of which there are 1 to MaxQubits. Nothing may be negative.
func NewTile(strides []int, steps []Step) Tile {
	runBits := 0
	for runBits < len(steps) && steps[runBits] == (Step{Amplitudes: 1 << runBits}) {
		runBits++
	}
	if len(strides) > 1 || runBits < fewestRunBits {
		runBits = 0
	}
	steps = steps[runBits:]
	t := Tile{offsets: make([]int, 1, 1<<len(strides)), groups: make([][2]int, 1, 1<<len(steps)), run: 1 << runBits}
	for _, stride := range strides {
		for _, offset := range t.offsets {
			t.offsets = append(t.offsets, offset+stride)
		}
	}
	for _, step := range steps {
		for _, group := range t.groups {
			t.groups = append(t.groups, [2]int{group[0] + step.Amplitudes, group[1] + step.Entries})
		}
	}
	rows, last := len(t.offsets), t.groups[len(t.groups)-1]
	t.reach = Step{last[0] + t.offsets[rows-1] + t.run, last[1] + rows*rows}
	return t
}

// Place is where Multiply looks for an entry of a matrix with so many rows.
// Matrices are cut into strips of rows, and each strip is stored column by column.
func Place(rows, row, column int) int {
	height := min(rows, stripRows)
	return (row/height*rows+column)*height + row%height
}

// Multiply replaces each group in v by its matrix times the group.
func (t *Tile) Multiply(v, matrices []complex128) {
	// The assembly checks no bounds, so they are checked here.
	_, _ = v[t.reach.Amplitudes-1], matrices[t.reach.Entries-1]
	t.multiply(v, matrices)
}

func (t *Tile) multiplyInGo(v, matrices []complex128) {
	groups, offsets, rows := t.groups, t.offsets, len(t.offsets)
	if rows == 2 {
		for _, group := range groups {
			m, zeros, ones := (*[4]complex128)(matrices[group[1]:]), v[group[0]:][:t.run], v[group[0]+offsets[1]:][:t.run]
			for i, a := range zeros {
				zeros[i], ones[i] = m[0]*a+m[2]*ones[i], m[1]*a+m[3]*ones[i]
			}
		}
		return
	}
	var aside [1 << MaxQubits]complex128
	height := min(rows, stripRows)
	for _, group := range groups {
		amplitudes, m := v[group[0]:], matrices[group[1]:]
		for row, offset := range offsets {
			aside[row] = amplitudes[offset]
		}
		for top := 0; top < rows; top += height {
			var sums [stripRows]complex128
			for _, a := range aside[:rows] {
				for row, entry := range m[:height] {
					sums[row] += entry * a
				}
				m = m[height:]
			}
			for row, sum := range sums[:height] {
				amplitudes[offsets[top+row]] = sum
			}
		}
	}
}
