OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "operator"
// target: "readable"
// qubits: 7
// shape: [4]
// system_in: [0,1]
// system_out: [0,1]
// flags: [2,3,4]
// work: [5,6]
// alpha: 1
// global_phase: 0
// error_bound: 0
// norm: 1
// assumed: []
// methods: ["product-oracle","lcu"]
// counts: {"two_qubit":30,"one_qubit":73,"depth":65}
include "stdgates.inc";

gate multiplexed_ry_1 q0 {
  h q0;
  rx(-3.141592653589793) q0;
  ry(-1.0471975511965976) q0;
  rx(3.141592653589793) q0;
  h q0;
}

gate multiplexed_ry_2 q0, q1 {
  h q1;
  ry(2.186276035465284) q1;
  cx q0, q1;
  ry(-0.9553166181245093) q1;
  h q1;
}

gate prepare_2 q0, q1 {
  inv @ multiplexed_ry_1 q1;
  inv @ multiplexed_ry_2 q1, q0;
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

gate shift_4 q0, q1, q2, q3 {
  inv @ add_4 q0, q1, q2, q3;
}

gate select_shift_4 q0, q1, q2, q3 {
  shift_4 q0, q1, q2, q3;
}

gate multiplexed_ry_1_v6 q0 {
  h q0;
  rx(-3.141592653589793) q0;
  ry(-1.3694384060045657) q0;
  rx(3.141592653589793) q0;
  h q0;
}

gate prepare_1 q0 {
  inv @ multiplexed_ry_1_v6 q0;
}

gate add_3 q0, q1, q2 {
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
}

gate shift_3 q0, q1, q2 {
  inv @ add_3 q0, q1, q2;
}

gate select_shift_3 q0, q1, q2 {
  shift_3 q0, q1, q2;
}

qubit[2] sys;
qubit[3] flag;
qubit[2] work;
prepare_2 flag[0], flag[1];
select_shift_4 work[0], work[1], flag[0], flag[1];
prepare_1 flag[2];
select_shift_3 work[0], work[1], flag[2];
add_4 sys[0], sys[1], work[0], work[1];
inv @ select_shift_3 work[0], work[1], flag[2];
inv @ prepare_1 flag[2];
inv @ select_shift_4 work[0], work[1], flag[0], flag[1];
inv @ prepare_2 flag[0], flag[1];
