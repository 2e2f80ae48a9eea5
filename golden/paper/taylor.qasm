OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "state"
// target: "readable"
// qubits: 11
// shape: [4]
// system_in: [0,1]
// system_out: [0,1]
// flags: [2,3,4,5,6,7,8,9]
// work: [10]
// alpha: 1
// global_phase: 0
// error_bound: 0.0010422092013888887
// norm: 1
// assumed: []
// success_probability: 1
// methods: ["taylor","lcu"]
// counts: {"two_qubit":468,"one_qubit":1068,"depth":879}
include "stdgates.inc";

gate multiplexed_ry_1 q0 {
  h q0;
  rx(-3.141592653589793) q0;
  ry(-1.5707963267948966) q0;
  rx(3.141592653589793) q0;
  h q0;
}

gate prepare_1 q0 {
  inv @ multiplexed_ry_1 q0;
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

gate relative_toffoli q0, q1, q2 {
  ry(0.7853981633974483) q2;
  cx q1, q2;
  ry(0.7853981633974483) q2;
  cx q0, q2;
  ry(-0.7853981633974483) q2;
  cx q1, q2;
  ry(-0.7853981633974483) q2;
}

gate controlled_add_4 q0, q1, q2, q3, w0 {
  relative_toffoli q3, q2, w0;
  add_4 q0, q1, q3, w0;
  relative_toffoli q3, q2, w0;
}

gate controlled_shift_4 q0, q1, q2, q3, w0 {
  inv @ controlled_add_4 q0, q1, q2, q3, w0;
}

gate controlled_select_shift_4 q0, q1, q2, q3, w0 {
  controlled_shift_4 q0, q1, q2, q3, w0;
}

gate controlled_lcu_4 q0, q1, q2, q3, w0 {
  prepare_1 q2;
  controlled_select_shift_4 q0, q1, q2, q3, w0;
  inv @ prepare_1 q2;
}

gate taylor_select_10 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0 {
  sdg q2;
  controlled_lcu_4 q0, q1, q6, q2, w0;
  sdg q3;
  controlled_lcu_4 q0, q1, q7, q3, w0;
  sdg q4;
  controlled_lcu_4 q0, q1, q8, q4, w0;
  sdg q5;
  controlled_lcu_4 q0, q1, q9, q5, w0;
}

gate taylor_series_10 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0 {
  ry(0.6019751537917059) q2;
  ry(1.3940970077145753) q2;
  ry(-0.4988902164833834) q3;
  cz q2, q3;
  ry(0.4988902164833834) q3;
  ry(-0.4086378550975924) q4;
  cz q3, q4;
  ry(0.4086378550975924) q4;
  ry(-0.339836909454122) q5;
  cz q4, q5;
  ry(0.339836909454122) q5;
  taylor_select_10 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0;
  ry(-0.339836909454122) q5;
  cz q4, q5;
  ry(0.339836909454122) q5;
  ry(-0.4086378550975924) q4;
  cz q3, q4;
  ry(0.4086378550975924) q4;
  ry(-0.4988902164833834) q3;
  cz q2, q3;
  ry(0.4988902164833834) q3;
  ry(-1.3940970077145753) q2;
  ry(0.6019751537917059) q2;
}

gate reflect_8 q0, q1, q2, q3, q4, q5, q6, q7, w0 {
  x q0;
  x q1;
  x q2;
  x q3;
  x q4;
  x q5;
  x q6;
  x q7;
  relative_toffoli q0, q1, w0;
  x q1;
  relative_toffoli q2, q3, q1;
  x q3;
  relative_toffoli q4, q5, q3;
  x q5;
  relative_toffoli q6, q7, q5;
  x q2;
  relative_toffoli q3, q5, q2;
  h q2;
  ccx w0, q1, q2;
  h q2;
  relative_toffoli q3, q5, q2;
  x q2;
  relative_toffoli q6, q7, q5;
  x q5;
  relative_toffoli q4, q5, q3;
  x q3;
  relative_toffoli q2, q3, q1;
  x q1;
  relative_toffoli q0, q1, w0;
  x q7;
  x q6;
  x q5;
  x q4;
  x q3;
  x q2;
  x q1;
  x q0;
}

gate amplification_round_10 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0 {
  reflect_8 q2, q3, q4, q5, q6, q7, q8, q9, w0;
  inv @ taylor_series_10 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0;
  reflect_8 q2, q3, q4, q5, q6, q7, q8, q9, w0;
  taylor_series_10 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0;
  gphase(3.141592653589793);
}

gate amplify_10 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0 {
  taylor_series_10 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0;
  amplification_round_10 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0;
}

gate amplify_10_x2 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0 {
  amplify_10 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0;
  amplify_10 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0;
}

gate taylor_10 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0 {
  amplify_10_x2 q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, w0;
}

qubit[2] sys;
qubit[8] flag;
qubit[1] work;
bit[10] c;
taylor_10 sys[0], sys[1], flag[0], flag[1], flag[2], flag[3], flag[4], flag[5], flag[6], flag[7], work[0];
c[0] = measure sys[0];
c[1] = measure sys[1];
c[2] = measure flag[0];
c[3] = measure flag[1];
c[4] = measure flag[2];
c[5] = measure flag[3];
c[6] = measure flag[4];
c[7] = measure flag[5];
c[8] = measure flag[6];
c[9] = measure flag[7];
