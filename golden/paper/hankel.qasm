OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "operator"
// target: "readable"
// qubits: 7
// shape: [4]
// system_in: [0,1]
// system_out: [0,1]
// flags: [2,3,4,5]
// work: [6]
// alpha: 16
// global_phase: 0
// error_bound: 0
// norm: 11.099019513592788
// assumed: []
// methods: ["lcu"]
// counts: {"two_qubit":22,"one_qubit":39,"depth":33}
include "stdgates.inc";

gate disentangle_3 q0, q1, q2 {
  ry(-8.354448241563984) q2;
  ry(-10.785904245018143) q0;
  cz q0, q2;
  ry(-9.35716464755488) q2;
  ry(-13.777880797406084) q1;
  cz q1, q2;
  ry(-7.2275108371308034) q1;
  ry(-9.84388430009354) q0;
  cz q0, q1;
  ry(-10.544980226679256) q2;
  ry(-10.912740019542499) q1;
  ry(-0.23649825460457283) q0;
}

gate prepare_3 q0, q1, q2 {
  inv @ disentangle_3 q0, q1, q2;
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

gate add_6 q0, q1, q2, q3, q4, q5, w0 {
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
  cx q5, q2;
}

gate shift_6 q0, q1, q2, q3, q4, q5, w0 {
  inv @ add_6 q0, q1, q2, q3, q4, q5, w0;
}

gate select_shift_6 q0, q1, q2, q3, q4, q5, w0 {
  shift_6 q0, q1, q2, q3, q4, q5, w0;
}

gate lcu_6 q0, q1, q2, q3, q4, q5, w0 {
  prepare_3 q3, q4, q5;
  select_shift_6 q0, q1, q2, q3, q4, q5, w0;
  inv @ prepare_3 q3, q4, q5;
}

qubit[2] sys;
qubit[4] flag;
qubit[1] work;
x sys[0];
x sys[1];
lcu_6 sys[0], sys[1], flag[0], flag[1], flag[2], flag[3], work[0];
