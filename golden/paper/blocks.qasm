OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "operator"
// target: "readable"
// qubits: 5
// shape: [4,2]
// system_in: [0,1,2]
// system_out: [0,1,2]
// flags: [3,4]
// work: []
// alpha: 1
// global_phase: 0
// error_bound: 0
// norm: 0.9265083694001311
// assumed: []
// methods: ["lcu"]
// counts: {"two_qubit":17,"one_qubit":44,"depth":48}
include "stdgates.inc";

gate multiplexed_ry_1 q0 {
  h q0;
  rx(-3.141592653589793) q0;
  ry(-0.9272952180016121) q0;
  rx(3.141592653589793) q0;
  h q0;
}

gate multiplexed_ry_2 q0, q1 {
  h q1;
  ry(2.2298543626213054) q1;
  cx q0, q1;
  ry(-0.9117382909684878) q1;
  h q1;
}

gate prepare_2 q0, q1 {
  inv @ multiplexed_ry_1 q1;
  inv @ multiplexed_ry_2 q1, q0;
}

gate multiplexed_ry_3 q0, q1, q2 {
  h q2;
  rx(-3.141592653589793) q2;
  ry(-0.7853981633974485) q2;
  cx q0, q2;
  rx(3.141592653589793) q2;
  ry(-0.7853981633974485) q2;
  cx q1, q2;
  ry(-0.7853981633974485) q2;
  cx q0, q2;
  rx(-3.141592653589793) q2;
  ry(-0.7853981633974485) q2;
  rx(3.141592653589793) q2;
  h q2;
}

gate multiplexed_rz_1 q0 {
  rz(2.748893571891069) q0;
}

gate multiplexed_rz_2 q0, q1 {
  rz(1.1780972450961724) q1;
  cx q0, q1;
  rz(-1.1780972450961724) q1;
  cx q0, q1;
}

gate multiplexed_rz_3 q0, q1, q2 {
  rz(1.1780972450961724) q2;
  cx q0, q2;
  rz(-1.1780972450961724) q2;
  cx q1, q2;
  rz(-0.39269908169872414) q2;
  cx q0, q2;
  rz(0.39269908169872414) q2;
  cx q1, q2;
}

gate unitary_3 q0, q1, q2 {
  multiplexed_ry_3 q1, q2, q0;
  gphase(1.3744467859455345);
  multiplexed_rz_1 q0;
  multiplexed_rz_2 q0, q1;
  multiplexed_rz_3 q0, q1, q2;
}

gate select_block_3 q0, q1, q2 {
  unitary_3 q0, q1, q2;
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

gate select_shift_and_block_5 q0, q1, q2, q3, q4 {
  select_block_3 q0, q3, q4;
  select_shift_4 q1, q2, q3, q4;
}

qubit[3] sys;
qubit[2] flag;
prepare_2 flag[0], flag[1];
select_shift_and_block_5 sys[0], sys[1], sys[2], flag[0], flag[1];
inv @ prepare_2 flag[0], flag[1];
