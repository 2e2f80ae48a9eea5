OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "state"
// target: "portable"
// qubits: 3
// shape: [8]
// system_in: [0,1,2]
// system_out: [0,1,2]
// flags: []
// work: []
// alpha: 1
// global_phase: 0.19634954084936207
// error_bound: 0
// norm: 1
// assumed: []
// success_probability: 1
// methods: ["fourier"]
// counts: {"two_qubit":9,"one_qubit":18,"depth":22}
include "stdgates.inc";
qubit[3] q;
bit[3] c;
h q[2];
cx q[2], q[1];
cx q[2], q[0];
rz(5.890486225480862) q[1];
h q[1];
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
rx(5.497787143782138) q[0];
ry(1.5707963267948966) q[0];
cx q[1], q[0];
x q[0];
rz(1.1780972450961724) q[0];
cx q[2], q[0];
sx q[1];
rz(2.356194490192345) q[1];
cx q[2], q[1];
rz(5.890486225480862) q[0];
tdg q[1];
h q[2];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
