//go:build !amd64 || noasm

package kernel

func multiply(v []complex128, groups [][2]int, offsets []int, matrices []complex128) {
	multiplyInGo(v, groups, offsets, matrices)
}
