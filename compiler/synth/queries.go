package synth

import (
	"math/big"

	"example.com/circ2qasm/ir"
)

// querying is an op that itself runs the preparation of a row, the paper's oracle, so many times.
type querying struct {
	ir.Op
	calls int64
}

// newLCU returns a combination of shifts, which prepares its index once and undoes that once.
func newLCU(qubits int, expand func(b *ir.Builder)) ir.Op {
	return querying{ir.NewOp("lcu", qubits, expand), 2}
}

// OracleCalls counts the runs, forwards or backwards, of the preparations of rows in a planned circuit.
func OracleCalls(root *ir.Routine) *big.Int {
	known := map[*ir.Routine]*big.Int{}
	var of func(r *ir.Routine) *big.Int
	of = func(r *ir.Routine) *big.Int {
		if known[r] == nil {
			total := new(big.Int)
			// An op under two controls calls itself under one, and is counted there.
			if op, ok := ir.WithoutControl(r.Op).(querying); ok {
				total.SetInt64(op.calls)
			}
			for _, call := range r.Calls {
				total.Add(total, new(big.Int).Mul(call.Times, of(call.Routine)))
			}
			known[r] = total
		}
		return known[r]
	}
	return of(root)
}
