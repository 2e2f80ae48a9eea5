OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "state"
// target: "readable"
// qubits: 8
// shape: [4]
// system_in: [0,1]
// system_out: [0,1]
// flags: [2,3,4,5,6,7]
// work: []
// alpha: 2.902929554777381
// global_phase: 0
// error_bound: 0.04176783107427249
// norm: 2.5549516194593154
// assumed: []
// success_probability: 0.7746265311235049
// methods: ["hhl","fourier","lcu"]
// counts: {"two_qubit":143,"one_qubit":177,"depth":231}
include "stdgates.inc";

gate multiplexed_ry_1 q0 {
  h q0;
  rx(-3.141592653589793) q0;
  ry(-2.3005239830218627) q0;
  rx(3.141592653589793) q0;
  h q0;
}

gate multiplexed_ry_2 q0, q1 {
  h q1;
  ry(2.0344439357957027) q1;
  cx q0, q1;
  ry(0.17985349979247836) q1;
  h q1;
}

gate prepare_2 q0, q1 {
  inv @ multiplexed_ry_1 q1;
  inv @ multiplexed_ry_2 q1, q0;
}

gate multiplexed_ry_1_v3 q0 {
  ry(1.570796326794897) q0;
}

gate mux_ry_1 q0 {
  multiplexed_ry_1_v3 q0;
}

gate multiplexed_ry_2_v5 q0, q1 {
  ry(1.570796326794897) q1;
  cx q0, q1;
  ry(0.6914354061225011) q1;
  cx q0, q1;
}

gate mux_ry_2 q0, q1 {
  multiplexed_ry_2_v5 q0, q1;
}

gate multiplexed_ry_3 q0, q1, q2 {
  ry(1.570796326794897) q2;
  cx q0, q2;
  ry(0.3273607490659786) q2;
  cx q0, q2;
  cx q1, q2;
  ry(0.48934914842265625) q2;
  cx q1, q2;
}

gate mux_ry_3 q0, q1, q2 {
  multiplexed_ry_3 q0, q1, q2;
}

gate multiplexed_ry_4 q0, q1, q2, q3 {
  ry(1.5707963267948966) q3;
  cx q0, q3;
  ry(0.16479641025210312) q3;
  cx q0, q3;
  cx q1, q3;
  ry(0.24450422898599575) q3;
  cx q0, q3;
  cx q2, q3;
  ry(0.11885205852068313) q3;
  cx q0, q3;
  cx q1, q3;
  ry(0.32952663773122665) q3;
  cx q2, q3;
}

gate mux_ry_4 q0, q1, q2, q3 {
  multiplexed_ry_4 q0, q1, q2, q3;
}

gate multiplexed_ry_5 q0, q1, q2, q3, q4 {
  ry(1.5707963267948963) q4;
  cx q0, q4;
  ry(0.0895235653263502) q4;
  cx q0, q4;
  cx q1, q4;
  ry(0.12965087365369327) q4;
  cx q0, q4;
  cx q2, q4;
  ry(0.0665709614534895) q4;
  cx q0, q4;
  cx q1, q4;
  ry(0.17209782910003546) q4;
  cx q0, q4;
  cx q3, q4;
  ry(0.07747078847505022) q4;
  cx q0, q4;
  cx q1, q4;
  ry(0.10624664532984089) q4;
  cx q0, q4;
  cx q2, q4;
  ry(0.0685609090185868) q4;
  cx q0, q4;
  cx q1, q4;
  ry(0.21524195594403742) q4;
  cx q3, q4;
}

gate mux_ry_5 q0, q1, q2, q3, q4 {
  multiplexed_ry_5 q0, q1, q2, q3, q4;
}

gate sine_window_5 q0, q1, q2, q3, q4 {
  mux_ry_1 q4;
  mux_ry_2 q4, q3;
  mux_ry_3 q3, q4, q2;
  mux_ry_4 q2, q3, q4, q1;
  mux_ry_5 q1, q2, q3, q4, q0;
}

gate qft_2 q0, q1 {
  p(0.7853981633974483) q0;
  h q1;
  cx q1, q0;
  p(-0.7853981633974483) q0;
  h q0;
}

gate controlled_multiplexed_rz_3 q0, q1, q2 {
  rz(0.39269908169872414) q1;
  cx q2, q1;
  rz(-0.39269908169872414) q1;
  cx q0, q1;
  rz(-0.39269908169872414) q1;
  cx q2, q1;
  rz(0.39269908169872414) q1;
  cx q0, q1;
}

gate controlled_multiplexed_rz_3_v16 q0, q1, q2 {
  controlled_multiplexed_rz_3 q0, q1, q2;
}

gate controlled_encode_diagonal_3 q0, q1, q2 {
  p(1.5707963267948966) q2;
  controlled_multiplexed_rz_3_v16 q0, q1, q2;
}

gate controlled_fourier_3 q0, q1, q2 {
  qft_2 q0, q1;
  controlled_encode_diagonal_3 q1, q0, q2;
  inv @ qft_2 q0, q1;
}

gate controlled_multiplexed_rz_2 q0, q1 {
  rz(1.5707963267948966) q0;
  cx q1, q0;
  rz(-1.5707963267948966) q0;
  cx q1, q0;
}

gate controlled_multiplexed_rz_2_v20 q0, q1 {
  controlled_multiplexed_rz_2 q0, q1;
}

gate controlled_multiplexed_rz_3_v21 q0, q1, q2 {
  rz(2.356194490192345) q1;
  cx q2, q1;
  rz(-2.356194490192345) q1;
  cx q0, q1;
  rz(0.7853981633974483) q1;
  cx q2, q1;
  rz(-0.7853981633974483) q1;
  cx q0, q1;
}

gate controlled_multiplexed_rz_3_v22 q0, q1, q2 {
  controlled_multiplexed_rz_3_v21 q0, q1, q2;
}

gate controlled_encode_diagonal_3_v23 q0, q1, q2 {
  p(4.71238898038469) q2;
  controlled_multiplexed_rz_2_v20 q0, q2;
  controlled_multiplexed_rz_3_v22 q0, q1, q2;
}

gate controlled_fourier_3_v24 q0, q1, q2 {
  qft_2 q0, q1;
  controlled_encode_diagonal_3_v23 q1, q0, q2;
  inv @ qft_2 q0, q1;
}

gate controlled_phases_1 q0 {
  p(3.141592653589793) q0;
}

gate add_3 q0, q1, q2 {
  cx q2, q1;
}

gate controlled_add_3 q0, q1, q2 {
  add_3 q0, q1, q2;
}

gate controlled_shift_3 q0, q1, q2 {
  inv @ controlled_add_3 q0, q1, q2;
}

gate controlled_select_shift_3 q0, q1, q2 {
  controlled_shift_3 q0, q1, q2;
}

gate controlled_lcu_3 q0, q1, q2 {
  gphase(0.0);
  controlled_phases_1 q2;
  controlled_select_shift_3 q0, q1, q2;
  gphase(0.0);
}

gate controlled_lcu_3_v31 q0, q1, q2 {
  gphase(0.0);
  gphase(0.0);
}

gate qft_5 q0, q1, q2, q3, q4 {
  p(0.7853981633974483) q3;
  p(0.39269908169872414) q2;
  p(0.19634954084936207) q1;
  p(0.09817477042468103) q0;
  h q4;
  cx q4, q3;
  p(-0.7853981633974483) q3;
  cx q4, q2;
  p(0.39269908169872414) q2;
  cx q4, q1;
  p(0.19634954084936207) q1;
  cx q4, q0;
  p(0.09817477042468103) q0;
  h q3;
  cx q3, q2;
  p(-0.7853981633974483) q2;
  cx q3, q1;
  p(0.39269908169872414) q1;
  cx q3, q0;
  p(0.19634954084936207) q0;
  h q2;
  cx q2, q1;
  p(-0.7853981633974483) q1;
  cx q2, q0;
  p(0.39269908169872414) q0;
  h q1;
  cx q1, q0;
  p(-0.7853981633974483) q0;
  h q0;
}

gate multiplexed_ry_6 q0, q1, q2, q3, q4, q5 {
  ry(2.748893571891069) q5;
  cx q0, q5;
  ry(-1.1780972450961724) q5;
  cx q1, q5;
  ry(1.1284753105394896) q5;
  cx q0, q5;
  ry(-1.1284753105394894) q5;
  cx q2, q5;
  ry(1.2980496484249386) q5;
  cx q0, q5;
  ry(0.0208036239140315) q5;
  cx q1, q5;
  ry(1.3040687723241358) q5;
  cx q0, q5;
  ry(-1.052125717868209) q5;
  cx q3, q5;
  ry(-0.30834323186460055) q5;
  cx q0, q5;
  ry(-1.0937413952620485) q5;
  cx q1, q5;
  ry(0.4628692702227311) q5;
  cx q0, q5;
  ry(-1.0884977017007906) q5;
  cx q2, q5;
  ry(-0.3180403583499368) q5;
  cx q0, q5;
  ry(-1.0242976025400536) q5;
  cx q1, q5;
  ry(-0.27846989874627115) q5;
  cx q0, q5;
  ry(3.6485209182409704) q5;
  cx q4, q5;
  ry(-1.0451900158817813) q5;
  cx q0, q5;
  ry(-0.2597918524843333) q5;
  cx q1, q5;
  ry(0.5547793584918844) q5;
  cx q0, q5;
  ry(-0.288964900063103) q5;
  cx q2, q5;
  ry(0.508868269211809) q5;
  cx q0, q5;
  ry(-0.17502327162945727) q5;
  cx q1, q5;
  ry(0.5006716934238981) q5;
  cx q0, q5;
  ry(-0.2847264699735501) q5;
  cx q3, q5;
  ry(-1.0193076312659086) q5;
  cx q0, q5;
  ry(-0.2339094678684599) q5;
  cx q1, q5;
  ry(0.1684399801102199) q5;
  cx q0, q5;
  ry(-0.24133061331843156) q5;
  cx q2, q5;
  ry(-1.0978035238573407) q5;
  cx q0, q5;
  ry(-0.35064850571139733) q5;
  cx q1, q5;
  ry(-1.1169250964830932) q5;
  cx q0, q5;
  ry(4.380862047299045) q5;
  cx q4, q5;
}

gate mux_ry_6 q0, q1, q2, q3, q4, q5 {
  multiplexed_ry_6 q0, q1, q2, q3, q4, q5;
}

gate hhl_8 q0, q1, q2, q3, q4, q5, q6, q7 {
  sine_window_5 q3, q4, q5, q6, q7;
  controlled_fourier_3 q0, q1, q3;
  controlled_fourier_3_v24 q0, q1, q4;
  controlled_lcu_3 q0, q1, q5;
  controlled_lcu_3_v31 q0, q1, q6;
  controlled_lcu_3_v31 q0, q1, q7;
  qft_5 q3, q4, q5, q6, q7;
  mux_ry_6 q7, q6, q5, q4, q3, q2;
  inv @ qft_5 q3, q4, q5, q6, q7;
  inv @ controlled_lcu_3_v31 q0, q1, q7;
  inv @ controlled_lcu_3_v31 q0, q1, q6;
  inv @ controlled_lcu_3 q0, q1, q5;
  inv @ controlled_fourier_3_v24 q0, q1, q4;
  inv @ controlled_fourier_3 q0, q1, q3;
  inv @ sine_window_5 q3, q4, q5, q6, q7;
}

qubit[2] sys;
qubit[6] flag;
bit[8] c;
prepare_2 sys[0], sys[1];
hhl_8 sys[0], sys[1], flag[0], flag[1], flag[2], flag[3], flag[4], flag[5];
c[0] = measure sys[0];
c[1] = measure sys[1];
c[2] = measure flag[0];
c[3] = measure flag[1];
c[4] = measure flag[2];
c[5] = measure flag[3];
c[6] = measure flag[4];
c[7] = measure flag[5];
