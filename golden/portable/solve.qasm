OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "operator"
// target: "portable"
// qubits: 4
// shape: [8]
// system_in: [0,1,2]
// system_out: [0,1,2]
// flags: [3]
// work: []
// alpha: 0.5
// global_phase: -3.141592653589793
// error_bound: 0
// norm: 0.5
// assumed: []
// methods: ["fourier"]
// counts: {"two_qubit":13,"one_qubit":25,"depth":19}
include "stdgates.inc";
qubit[4] q;
h q[2];
t q[1];
cx q[2], q[1];
rz(0.39269908169872414) q[0];
cx q[2], q[0];
tdg q[1];
h q[1];
rz(0.39269908169872414) q[0];
cx q[1], q[0];
h q[3];
ry(4.912406810950473) q[3];
cx q[2], q[3];
ry(6.175048409685893) q[3];
cx q[1], q[3];
ry(6.067326385916481) q[3];
cx q[2], q[3];
tdg q[0];
h q[0];
ry(6.067326385916481) q[3];
cx q[0], q[3];
ry(5.975445452844393) q[3];
cx q[2], q[3];
ry(5.975445452844393) q[3];
cx q[1], q[3];
ry(6.228405067156347) q[3];
cx q[2], q[3];
ry(1.5707963267948966) q[0];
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
ry(1.0100968581477494) q[3];
