//go:build !amd64 || noasm

package kernel

func (t *Tile) multiply(v, matrices []complex128) {
	t.multiplyInGo(v, matrices)
}
