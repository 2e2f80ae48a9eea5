OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "operator"
// target: "portable"
// qubits: 2
// shape: [4]
// system_in: [0,1]
// system_out: [0,1]
// flags: []
// work: []
// alpha: 1
// global_phase: 0
// error_bound: 0
// norm: 1
// assumed: []
// methods: ["lcu"]
// counts: {"two_qubit":1,"one_qubit":1,"depth":2}
include "stdgates.inc";
qubit[2] q;
x q[0];
cx q[0], q[1];
