OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "operator"
// target: "ionq"
// qubits: 3
// shape: [8]
// system_in: [0,1,2]
// system_out: [0,1,2]
// flags: []
// work: []
// alpha: 1
// global_phase: -3.141592653589793
// error_bound: 0
// norm: 1
// assumed: []
// methods: ["fourier"]
// counts: {"two_qubit":10,"one_qubit":20,"depth":22}
include "stdgates.inc";
qubit[3] q;
h q[2];
t q[1];
cx q[2], q[1];
rz(0.39269908169872414) q[0];
cx q[2], q[0];
tdg q[1];
h q[1];
rz(0.39269908169872414) q[0];
cx q[1], q[0];
tdg q[0];
h q[0];
rz(1.2071067811865475) q[0];
cx q[2], q[0];
rz(6.076078525993038) q[0];
cx q[1], q[0];
rz(0.5) q[0];
cx q[2], q[0];
rz(0.5000000000000001) q[0];
cx q[1], q[0];
h q[0];
t q[0];
cx q[1], q[0];
rz(5.890486225480862) q[0];
cx q[2], q[0];
h q[1];
t q[1];
cx q[2], q[1];
rz(5.890486225480862) q[0];
tdg q[1];
h q[2];
