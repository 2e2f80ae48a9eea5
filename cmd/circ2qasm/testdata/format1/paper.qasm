OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "operator"
// target: "readable"
// qubits: 7
// shape: [3]
// system_in: [0,1]
// system_out: [0,1]
// flags: [2,3,4,5]
// work: [6]
// alpha: 4.5
// global_phase: 0
// error_bound: 0
// norm: 3.201562118716424
// assumed: []
// methods: ["lcu"]
// counts: {"two_qubit":26,"one_qubit":49,"depth":39}
include "stdgates.inc";

gate relative_toffoli q0, q1, q2 {
  ry(0.7853981633974483) q2;
  cx q1, q2;
  ry(0.7853981633974483) q2;
  cx q0, q2;
  ry(-0.7853981633974483) q2;
  cx q1, q2;
  ry(-0.7853981633974483) q2;
}

gate compare_3 q0, q1, q2 {
  relative_toffoli q0, q1, q2;
}

gate multiplexed_ry_1 q0 {
  h q0;
  rx(-3.141592653589793) q0;
  ry(-1.6821373411358609) q0;
  rx(3.141592653589793) q0;
  h q0;
}

gate multiplexed_ry_2 q0, q1 {
  h q1;
  ry(1.2490457723982544) q1;
  cx q0, q1;
  ry(0.32175055439664224) q1;
  h q1;
}

gate prepare_2 q0, q1 {
  inv @ multiplexed_ry_1 q1;
  inv @ multiplexed_ry_2 q1, q0;
}

gate multiplexed_rz_1 q0 {
  rz(-0.7853981633974483) q0;
}

gate multiplexed_rz_2 q0, q1 {
  rz(3.9269908169872414) q1;
  cx q0, q1;
  rz(-0.7853981633974483) q1;
  cx q0, q1;
}

gate diagonal_2 q0, q1 {
  gphase(4.319689898685965);
  multiplexed_rz_1 q0;
  multiplexed_rz_2 q0, q1;
}

gate add_3 q0, q1, q2 {
  cx q1, q2;
  x q1;
}

gate add_5 q0, q1, q2, q3, q4, w0 {
  relative_toffoli q3, q0, w0;
  h q2;
  s q2;
  t q1;
  t q4;
  t w0;
  cx q2, q1;
  cx q2, q4;
  cx q2, w0;
  tdg q1;
  tdg q4;
  tdg w0;
  cx q4, q1;
  cx w0, q1;
  t q1;
  cx q2, q1;
  cx q2, q4;
  cx q2, w0;
  tdg q1;
  h q2;
  relative_toffoli q3, q0, w0;
  cx q3, q0;
}

gate shift_5 q0, q1, q2, q3, q4, w0 {
  add_3 q0, q1, q2;
  inv @ add_5 q0, q1, q2, q3, q4, w0;
}

gate select_shift_5 q0, q1, q2, q3, q4, w0 {
  shift_5 q0, q1, q2, q3, q4, w0;
}

gate lcu_5 q0, q1, q2, q3, q4, w0 {
  prepare_2 q3, q4;
  diagonal_2 q3, q4;
  select_shift_5 q0, q1, q2, q3, q4, w0;
  inv @ prepare_2 q3, q4;
}

qubit[2] sys;
qubit[4] flag;
qubit[1] work;
compare_3 sys[0], sys[1], flag[1];
lcu_5 sys[0], sys[1], flag[0], flag[2], flag[3], work[0];
inv @ compare_3 sys[0], sys[1], flag[1];
