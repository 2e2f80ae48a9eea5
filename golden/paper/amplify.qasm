OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "state"
// target: "readable"
// qubits: 6
// shape: [4]
// system_in: [0,1]
// system_out: [0,1]
// flags: [2,3,4]
// work: [5]
// alpha: 1.1135528725660047
// global_phase: 0
// error_bound: 0
// norm: 1.1135528725660047
// assumed: []
// success_probability: 1
// methods: ["amplify","lcu"]
// counts: {"two_qubit":93,"one_qubit":297,"depth":230}
include "stdgates.inc";

gate multiplexed_ry_1 q0 {
  h q0;
  rx(-3.141592653589793) q0;
  ry(-1.9106332362490186) q0;
  rx(3.141592653589793) q0;
  h q0;
}

gate multiplexed_ry_2 q0, q1 {
  h q1;
  ry(-0.7853981633974483) q1;
  cx q0, q1;
  ry(-0.7853981633974483) q1;
  h q1;
}

gate prepare_2 q0, q1 {
  inv @ multiplexed_ry_1 q1;
  inv @ multiplexed_ry_2 q1, q0;
}

gate multiplexed_ry_1_v3 q0 {
  h q0;
  rx(-3.141592653589793) q0;
  ry(-1.1592794807274085) q0;
  rx(3.141592653589793) q0;
  h q0;
}

gate multiplexed_ry_2_v4 q0, q1 {
  h q1;
  ry(1.329204087615153) q1;
  cx q0, q1;
  ry(0.0982446702743782) q1;
  h q1;
}

gate prepare_2_v5 q0, q1 {
  inv @ multiplexed_ry_1_v3 q1;
  inv @ multiplexed_ry_2_v4 q1, q0;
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

gate lcu_4 q0, q1, q2, q3 {
  prepare_2_v5 q2, q3;
  select_shift_4 q0, q1, q2, q3;
  inv @ prepare_2_v5 q2, q3;
}

gate product_4 q0, q1, q2, q3 {
  prepare_2 q0, q1;
  lcu_4 q0, q1, q2, q3;
}

gate lowered_5 q0, q1, q2, q3, q4 {
  product_4 q0, q1, q2, q3;
  ry(1.646758040332061) q4;
}

gate reflect_3 q0, q1, q2 {
  x q0;
  x q1;
  x q2;
  h q2;
  ccx q0, q1, q2;
  h q2;
  x q2;
  x q1;
  x q0;
}

gate relative_toffoli q0, q1, q2 {
  ry(0.7853981633974483) q2;
  cx q1, q2;
  ry(0.7853981633974483) q2;
  cx q0, q2;
  ry(-0.7853981633974483) q2;
  cx q1, q2;
  ry(-0.7853981633974483) q2;
}

gate reflect_5 q0, q1, q2, q3, q4, w0 {
  x q0;
  x q1;
  x q2;
  x q3;
  x q4;
  relative_toffoli q0, q1, w0;
  x q1;
  relative_toffoli q2, q3, q1;
  h q4;
  ccx w0, q1, q4;
  h q4;
  relative_toffoli q2, q3, q1;
  x q1;
  relative_toffoli q0, q1, w0;
  x q4;
  x q3;
  x q2;
  x q1;
  x q0;
}

gate amplification_round_5 q0, q1, q2, q3, q4, w0 {
  reflect_3 q2, q3, q4;
  inv @ lowered_5 q0, q1, q2, q3, q4;
  reflect_5 q0, q1, q2, q3, q4, w0;
  lowered_5 q0, q1, q2, q3, q4;
  gphase(3.141592653589793);
}

gate amplification_round_5_x2 q0, q1, q2, q3, q4, w0 {
  amplification_round_5 q0, q1, q2, q3, q4, w0;
  amplification_round_5 q0, q1, q2, q3, q4, w0;
}

qubit[2] sys;
qubit[3] flag;
qubit[1] work;
bit[5] c;
lowered_5 sys[0], sys[1], flag[0], flag[1], flag[2];
amplification_round_5_x2 sys[0], sys[1], flag[0], flag[1], flag[2], work[0];
c[0] = measure sys[0];
c[1] = measure sys[1];
c[2] = measure flag[0];
c[3] = measure flag[1];
c[4] = measure flag[2];
