//go:build !noasm

package kernel

import "golang.org/x/sys/cpu"

var hasAVX2 = cpu.X86.HasAVX2 && cpu.X86.HasFMA

func multiply(v []complex128, groups [][2]int, offsets []int, matrices []complex128) {
	switch rows := len(offsets); {
	case !hasAVX2:
		multiplyInGo(v, groups, offsets, matrices)
	case rows == 2:
		multiply2(v, groups, offsets, matrices)
	case rows == 4:
		multiply4(v, groups, offsets, matrices)
	case rows == 8:
		multiply8(v, groups, offsets, matrices)
	case rows == 16 || rows == 32 || rows == 64:
		multiplyStrips(v, groups, offsets, matrices)
	default:
		multiplyInGo(v, groups, offsets, matrices)
	}
}
