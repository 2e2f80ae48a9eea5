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

gate prepare_3 q0, q1, q2 {
  ry(4.093527587995007) q0;
  ry(11.525221400950509) q1;
  ry(11.69811059990506) q2;
  cz q0, q1;
  ry(11.544316245725478) q0;
  ry(4.835456587488421) q1;
  cz q1, q2;
  ry(13.915894720744301) q1;
  ry(9.664451170788304) q2;
  cz q0, q2;
  ry(9.971743657750254) q0;
  ry(4.056996095031262) q2;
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
