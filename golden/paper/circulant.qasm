OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "state"
// target: "readable"
// qubits: 6
// shape: [8]
// system_in: [0,1,2]
// system_out: [0,1,2]
// flags: [3,4]
// work: [5]
// alpha: 1
// global_phase: 0
// error_bound: 0
// norm: 0.5477225575051662
// assumed: []
// success_probability: 0.3000000000000001
// methods: ["lcu"]
// counts: {"two_qubit":18,"one_qubit":40,"depth":35}
include "stdgates.inc";

gate basis_state_3 q0, q1, q2 {
  x q0;
}

gate multiplexed_ry_1 q0 {
  h q0;
  rx(-3.141592653589793) q0;
  ry(-1.7721542475852274) q0;
  rx(3.141592653589793) q0;
  h q0;
}

gate multiplexed_ry_2 q0, q1 {
  h q1;
  ry(1.6626772598669848) q1;
  cx q0, q1;
  ry(0.4317178425262105) q1;
  h q1;
}

gate prepare_2 q0, q1 {
  inv @ multiplexed_ry_1 q1;
  inv @ multiplexed_ry_2 q1, q0;
}

gate add_3 q0, q1, q2 {
  cx q1, q2;
  x q1;
  x q2;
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
  add_5 q0, q1, q2, q3, q4, w0;
}

gate select_shift_5 q0, q1, q2, q3, q4, w0 {
  shift_5 q0, q1, q2, q3, q4, w0;
}

gate lcu_5 q0, q1, q2, q3, q4, w0 {
  prepare_2 q3, q4;
  select_shift_5 q0, q1, q2, q3, q4, w0;
  inv @ prepare_2 q3, q4;
}

qubit[3] sys;
qubit[2] flag;
qubit[1] work;
bit[5] c;
basis_state_3 sys[0], sys[1], sys[2];
lcu_5 sys[0], sys[1], sys[2], flag[0], flag[1], work[0];
c[0] = measure sys[0];
c[1] = measure sys[1];
c[2] = measure sys[2];
c[3] = measure flag[0];
c[4] = measure flag[1];
