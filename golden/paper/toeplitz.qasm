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
// alpha: 11.75
// global_phase: 0
// error_bound: 0
// norm: 8.870490967901175
// assumed: []
// methods: ["lcu"]
// counts: {"two_qubit":22,"one_qubit":37,"depth":33}
include "stdgates.inc";

gate disentangle_3 q0, q1, q2 {
  ry(-7.2013398962030974) q2;
  ry(-11.810017763407345) q0;
  cz q0, q2;
  ry(-10.73042568612083) q2;
  ry(-10.694898646988214) q1;
  cz q1, q2;
  ry(-6.536687341250834) q1;
  ry(-9.866993681367743) q0;
  cz q0, q1;
  ry(-11.50949228202632) q2;
  ry(-10.27027593962326) q1;
  ry(-1.3392909543849083) q0;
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
lcu_6 sys[0], sys[1], flag[0], flag[1], flag[2], flag[3], work[0];
