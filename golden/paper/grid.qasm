OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "operator"
// target: "readable"
// qubits: 6
// shape: [2,4]
// system_in: [0,1,2]
// system_out: [0,1,2]
// flags: [3,4,5]
// work: []
// alpha: 1
// global_phase: 0
// error_bound: 0
// norm: 1
// assumed: []
// methods: ["lcu"]
// counts: {"two_qubit":13,"one_qubit":27,"depth":23}
include "stdgates.inc";

gate disentangle_3 q0, q1, q2 {
  ry(-4.0569960950312804) q2;
  ry(-9.971743657750233) q0;
  cz q0, q2;
  ry(-9.664451170788313) q2;
  ry(-13.915894720744305) q1;
  cz q1, q2;
  ry(-4.835456587488422) q1;
  ry(-11.544316245725462) q0;
  cz q0, q1;
  ry(-11.698110599905066) q2;
  ry(-11.525221400950505) q1;
  ry(-4.093527587995008) q0;
}

gate prepare_3 q0, q1, q2 {
  inv @ disentangle_3 q0, q1, q2;
}

gate add_2 q0, q1 {
  cx q1, q0;
}

gate shift_2 q0, q1 {
  inv @ add_2 q0, q1;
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

gate select_shift_6 q0, q1, q2, q3, q4, q5 {
  shift_2 q2, q5;
  shift_4 q0, q1, q3, q4;
}

qubit[3] sys;
qubit[3] flag;
prepare_3 flag[0], flag[1], flag[2];
select_shift_6 sys[0], sys[1], sys[2], flag[0], flag[1], flag[2];
inv @ prepare_3 flag[0], flag[1], flag[2];
