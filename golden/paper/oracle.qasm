OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "operator"
// target: "readable"
// qubits: 5
// shape: [4]
// system_in: [0,1]
// system_out: [0,1]
// flags: [2,3,4]
// work: []
// alpha: 1
// global_phase: 0
// error_bound: 0
// norm: 1
// assumed: []
// methods: ["lcu"]
// counts: {"two_qubit":8,"one_qubit":13,"depth":14}
include "stdgates.inc";

gate user_circuit_3 q0, q1, q2 {
  ry(1.0471975511965976) q0;
  h q2;
  cry(1.5707963267948966) q2, q1;
}

gate add_4 q0, q1, q2, q3 {
  h q1;
  t q0;
  t q2;
  t q1;
  cx q1, q2;
  tdg q2;
  cx q1, q2;
  cx q1, q0;
  tdg q0;
  cx q2, q0;
  t q0;
  cx q1, q0;
  tdg q0;
  h q1;
  cx q3, q1;
}

gate select_shift_5 q0, q1, q2, q3, q4 {
  inv @ add_4 q0, q1, q2, q3;
}

qubit[2] sys;
qubit[3] flag;
user_circuit_3 flag[0], flag[1], flag[2];
select_shift_5 sys[0], sys[1], flag[0], flag[1], flag[2];
inv @ user_circuit_3 flag[0], flag[1], flag[2];
