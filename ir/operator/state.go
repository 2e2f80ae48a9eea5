package operator

import "math/big"

// Vector is a state written out: row-major, unpadded, of any norm.
type Vector struct {
	Common
	Values []complex128
}

// Basis is 1 at one index and 0 elsewhere.
type Basis struct {
	Common
	Index []*big.Int // one for each axis, inside it
}

// Wave is exp(2 pi i * sum of Number[a]*j[a]/Shape[a]) at index j. With all numbers 0 it is `ones()`.
type Wave struct {
	Common
	Number []*big.Int // one for each axis, reduced modulo its size
}
