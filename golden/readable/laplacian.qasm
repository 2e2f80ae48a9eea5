OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "operator"
// target: "readable"
// qubits: 9
// shape: [32]
// system_in: [0,1,2,3,4]
// system_out: [0,1,2,3,4]
// flags: [5,6]
// work: [7,8]
// alpha: 4
// global_phase: 0
// error_bound: 0
// norm: 4
// assumed: []
// methods: ["lcu"]
// counts: {"two_qubit":28,"one_qubit":46,"depth":46}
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

gate multiplexed_rz_1 q0 {
  rz(3.141592653589793) q0;
}

gate diagonal_2 q0, q1 {
  gphase(1.5707963267948966);
  multiplexed_rz_1 q0;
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

gate add_5 q0, q1, q2, q3, q4, w0, w1 {
  relative_toffoli q4, q0, w0;
  relative_toffoli w0, q1, w1;
  h q3;
  t q2;
  t w1;
  t q3;
  cx q3, w1;
  tdg w1;
  cx q3, w1;
  cx q3, q2;
  tdg q2;
  cx w1, q2;
  t q2;
  cx q3, q2;
  tdg q2;
  h q3;
  relative_toffoli w0, q1, w1;
  cx w0, q1;
  relative_toffoli q4, q0, w0;
  cx q4, q0;
}

gate ladder_7 q0, q1, q2, q3, q4, q5, q6, w0, w1 {
  x q0;
  cx q0, q1;
  cx q0, q2;
  cx q0, q3;
  add_5 q1, q2, q3, q4, q6, w0, w1;
  cx q0, q3;
  cx q0, q2;
  cx q0, q1;
  x q0;
  cx q5, q0;
}

gate shift_7 q0, q1, q2, q3, q4, q5, q6, w0, w1 {
  ladder_7 q0, q1, q2, q3, q4, q5, q6, w0, w1;
}

gate select_shift_7 q0, q1, q2, q3, q4, q5, q6, w0, w1 {
  shift_7 q0, q1, q2, q3, q4, q5, q6, w0, w1;
}

qubit[5] sys;
qubit[2] flag;
qubit[2] work;
prepare_2 flag[0], flag[1];
diagonal_2 flag[0], flag[1];
select_shift_7 sys[0], sys[1], sys[2], sys[3], sys[4], flag[0], flag[1], work[0], work[1];
inv @ prepare_2 flag[0], flag[1];
