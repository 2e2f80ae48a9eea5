//go:build !noasm

package kernel

import "golang.org/x/sys/cpu"

var hasAVX2 = cpu.X86.HasAVX2 && cpu.X86.HasFMA

func (t *Tile) multiply(v, matrices []complex128) {
	switch rows := len(t.offsets); {
	case !hasAVX2:
		t.multiplyInGo(v, matrices)
	case t.run > 1:
		multiplyRuns(v, t.groups, t.offsets, matrices, t.run)
	case rows == 2:
		multiply2(v, t.groups, t.offsets, matrices)
	case rows == 4:
		multiply4(v, t.groups, t.offsets, matrices)
	case rows == 8:
		multiply8(v, t.groups, t.offsets, matrices)
	case rows == 16 || rows == 32 || rows == 64:
		multiplyStrips(v, t.groups, t.offsets, matrices)
	default:
		t.multiplyInGo(v, matrices)
	}
}
