OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "operator"
// target: "portable"
// qubits: 10
// shape: [8,8]
// system_in: [0,1,2,3,4,5]
// system_out: [0,1,2,3,4,5]
// flags: [6,7,8,9]
// work: []
// alpha: 1
// global_phase: 0
// error_bound: 0
// norm: 1
// assumed: []
// methods: ["lcu"]
// counts: {"two_qubit":20,"one_qubit":42,"depth":21}
include "stdgates.inc";
qubit[10] q;
ry(1.0471975511965976) q[9];
h q[8];
ry(0.9553166181245093) q[8];
cx q[9], q[8];
h q[5];
t q[5];
t q[9];
cx q[5], q[9];
tdg q[9];
cx q[5], q[9];
x q[3];
cx q[3], q[4];
t q[4];
cx q[5], q[4];
tdg q[4];
cx q[9], q[4];
t q[4];
cx q[5], q[4];
ry(1.0471975511965976) q[7];
h q[6];
ry(0.9553166181245093) q[6];
cx q[7], q[6];
h q[2];
t q[2];
t q[7];
cx q[2], q[7];
tdg q[7];
cx q[2], q[7];
x q[0];
cx q[0], q[1];
t q[1];
cx q[2], q[1];
tdg q[1];
cx q[7], q[1];
t q[1];
cx q[2], q[1];
tdg q[1];
cx q[0], q[1];
tdg q[4];
cx q[3], q[4];
ry(4.096909271714303) q[6];
h q[6];
x q[0];
cx q[6], q[0];
ry(4.096909271714303) q[8];
h q[8];
x q[3];
cx q[8], q[3];
h q[6];
ry(2.186276035465284) q[6];
cx q[7], q[6];
h q[8];
ry(2.186276035465284) q[8];
cx q[9], q[8];
h q[2];
h q[5];
ry(5.327868689055077) q[6];
h q[6];
ry(5.235987755982989) q[7];
ry(5.327868689055077) q[8];
h q[8];
ry(5.235987755982989) q[9];
