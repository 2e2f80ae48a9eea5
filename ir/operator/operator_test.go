package operator

import (
	"math/big"
	"slices"
	"testing"
)

func TestAxes(t *testing.T) {
	for size := 1; size <= 70; size++ {
		qubits := 1
		for 1<<qubits < size {
			qubits++
		}
		if shape := NewShape(size); shape.Qubits() != qubits || shape.Padded() != (size < 1<<qubits) {
			t.Errorf("size %d takes %d qubits, and padded is %v", size, shape.Qubits(), shape.Padded())
		}
	}
}

func TestShape(t *testing.T) {
	shape := NewShape(3, 8, 2)
	if lowest := []int{shape.Lowest(0), shape.Lowest(1), shape.Lowest(2)}; !slices.Equal(lowest, []int{4, 1, 0}) {
		t.Errorf("the axes start at %v", lowest)
	}
	if dims, size, ok := shape.Dims(48); !ok || size != 48 || !slices.Equal(dims, []int{3, 8, 2}) {
		t.Errorf("Dims gives %v, %d, %v", dims, size, ok)
	}
	if _, _, ok := shape.Dims(47); ok {
		t.Error("Dims passed its limit")
	}
	if !shape.Equal(NewShape(3, 8, 2)) || shape.Equal(NewShape(8, 3, 2)) || shape.Equal(NewShape(3, 8)) {
		t.Error("Equal is wrong")
	}
	huge := Shape{new(big.Int).Lsh(big.NewInt(1), 100), big.NewInt(1024), big.NewInt(3 << 30)}
	if _, _, ok := huge.Dims(1 << 62); ok || huge.String() != "[2^100, 1024, 3221225472]" || huge.Qubits() != 142 {
		t.Errorf("%v takes %d qubits, and Dims says %v", huge, huge.Qubits(), ok)
	}
}

func TestOperands(t *testing.T) {
	a, b := &Identity{}, &Matrix{}
	for count, nodes := range [][]Node{
		{a, &Circulant{}, &Vector{}},
		{&Scaled{Of: a}, &Power{Of: a}, &Adjoint{Of: a}, &Evolve{Of: a}, &Exp{Of: a}, &Inverse{Of: a}, &Amplify{Of: a}},
		{&Block{Blocks: []Node{a, b}}, &Sum{Terms: []Node{a, b}}, &Product{Left: a, Right: b}, &Kron{Left: a, Right: b}},
	} {
		for _, n := range nodes {
			if !slices.Equal(Operands(n), []Node{a, b}[:count]) {
				t.Errorf("%T has operands %v", n, Operands(n))
			}
		}
	}
}
