OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "state"
// target: "readable"
// qubits: 7
// shape: [4]
// system_in: [0,1]
// system_out: [0,1]
// flags: [2,3,4,5,6]
// work: []
// alpha: 1.4285714285714284
// global_phase: 0
// error_bound: 0.002634627553804209
// norm: 0.7272727272727273
// assumed: []
// success_probability: 0.2591735537190083
// methods: ["hhl","fourier"]
// counts: {"two_qubit":112,"one_qubit":179,"depth":201}
include "stdgates.inc";

gate geometric_state_2 q0, q1 {
  ry(1.5707963267948966) q0;
  ry(1.5707963267948966) q1;
}

gate wave_2 q0, q1 {
  geometric_state_2 q0, q1;
  p(1.5707963267948966) q0;
  p(3.141592653589793) q1;
}

gate multiplexed_ry_1 q0 {
  ry(1.570796326794897) q0;
}

gate mux_ry_1 q0 {
  multiplexed_ry_1 q0;
}

gate multiplexed_ry_2 q0, q1 {
  ry(1.5707963267948966) q1;
  cx q0, q1;
  ry(0.6954472167171576) q1;
  cx q0, q1;
}

gate mux_ry_2 q0, q1 {
  multiplexed_ry_2 q0, q1;
}

gate multiplexed_ry_3 q0, q1, q2 {
  ry(1.570796326794897) q2;
  cx q0, q2;
  ry(0.3343449520878533) q2;
  cx q0, q2;
  cx q1, q2;
  ry(0.4968153031850139) q2;
  cx q1, q2;
}

gate mux_ry_3 q0, q1, q2 {
  multiplexed_ry_3 q0, q1, q2;
}

gate multiplexed_ry_4 q0, q1, q2, q3 {
  ry(1.570796326794897) q3;
  cx q0, q3;
  ry(0.17976868243621896) q3;
  cx q0, q3;
  cx q1, q3;
  ry(0.2604025285051942) q3;
  cx q0, q3;
  cx q2, q3;
  ry(0.13364224300957953) q3;
  cx q0, q3;
  cx q1, q3;
  ry(0.3457062726021595) q3;
  cx q2, q3;
}

gate mux_ry_4 q0, q1, q2, q3 {
  multiplexed_ry_4 q0, q1, q2, q3;
}

gate sine_window_4 q0, q1, q2, q3 {
  mux_ry_1 q3;
  mux_ry_2 q3, q2;
  mux_ry_3 q2, q3, q1;
  mux_ry_4 q1, q2, q3, q0;
}

gate qft_2 q0, q1 {
  p(0.7853981633974483) q0;
  h q1;
  cx q1, q0;
  p(-0.7853981633974483) q0;
  h q0;
}

gate controlled_multiplexed_rz_3 q0, q1, q2 {
  rz(0.28559933214452654) q1;
  cx q2, q1;
  rz(-0.28559933214452654) q1;
  cx q0, q1;
  rz(-0.28559933214452665) q1;
  cx q2, q1;
  rz(0.28559933214452665) q1;
  cx q0, q1;
}

gate controlled_multiplexed_rz_3_v13 q0, q1, q2 {
  controlled_multiplexed_rz_3 q0, q1, q2;
}

gate controlled_encode_diagonal_3 q0, q1, q2 {
  p(1.5707963267948963) q2;
  controlled_multiplexed_rz_3_v13 q0, q1, q2;
}

gate controlled_fourier_3 q0, q1, q2 {
  qft_2 q0, q1;
  controlled_encode_diagonal_3 q1, q0, q2;
  inv @ qft_2 q0, q1;
}

gate controlled_multiplexed_rz_3_v16 q0, q1, q2 {
  rz(0.5711986642890531) q1;
  cx q2, q1;
  rz(-0.5711986642890531) q1;
  cx q0, q1;
  rz(-0.5711986642890531) q1;
  cx q2, q1;
  rz(0.5711986642890531) q1;
  cx q0, q1;
}

gate controlled_multiplexed_rz_3_v17 q0, q1, q2 {
  controlled_multiplexed_rz_3_v16 q0, q1, q2;
}

gate controlled_encode_diagonal_3_v18 q0, q1, q2 {
  p(3.1415926535897927) q2;
  controlled_multiplexed_rz_3_v17 q0, q1, q2;
}

gate controlled_fourier_3_v19 q0, q1, q2 {
  qft_2 q0, q1;
  controlled_encode_diagonal_3_v18 q1, q0, q2;
  inv @ qft_2 q0, q1;
}

gate controlled_multiplexed_rz_2 q0, q1 {
  rz(1.5707963267948966) q0;
  cx q1, q0;
  rz(-1.5707963267948966) q0;
  cx q1, q0;
}

gate controlled_multiplexed_rz_2_v21 q0, q1 {
  controlled_multiplexed_rz_2 q0, q1;
}

gate controlled_multiplexed_rz_3_v22 q0, q1, q2 {
  rz(-0.42839899821679045) q1;
  cx q2, q1;
  rz(0.42839899821679045) q1;
  cx q0, q1;
  rz(0.4283989982167903) q1;
  cx q2, q1;
  rz(-0.4283989982167903) q1;
  cx q0, q1;
}

gate controlled_multiplexed_rz_3_v23 q0, q1, q2 {
  controlled_multiplexed_rz_3_v22 q0, q1, q2;
}

gate controlled_encode_diagonal_3_v24 q0, q1, q2 {
  p(-1.570796326794898) q2;
  controlled_multiplexed_rz_2_v21 q0, q2;
  controlled_multiplexed_rz_3_v23 q0, q1, q2;
}

gate controlled_fourier_3_v25 q0, q1, q2 {
  qft_2 q0, q1;
  controlled_encode_diagonal_3_v24 q1, q0, q2;
  inv @ qft_2 q0, q1;
}

gate controlled_multiplexed_rz_2_v26 q0, q1 {
  rz(-1.5707963267948963) q0;
  cx q1, q0;
  rz(1.5707963267948963) q0;
  cx q1, q0;
}

gate controlled_multiplexed_rz_2_v27 q0, q1 {
  controlled_multiplexed_rz_2_v26 q0, q1;
}

gate controlled_multiplexed_rz_3_v28 q0, q1, q2 {
  rz(0.7139983303613161) q1;
  cx q2, q1;
  rz(-0.7139983303613161) q1;
  cx q0, q1;
  rz(-0.7139983303613161) q1;
  cx q2, q1;
  rz(0.7139983303613161) q1;
  cx q0, q1;
}

gate controlled_multiplexed_rz_3_v29 q0, q1, q2 {
  controlled_multiplexed_rz_3_v28 q0, q1, q2;
}

gate controlled_encode_diagonal_3_v30 q0, q1, q2 {
  p(1.5707963267948943) q2;
  controlled_multiplexed_rz_2_v27 q0, q2;
  controlled_multiplexed_rz_3_v29 q0, q1, q2;
}

gate controlled_fourier_3_v31 q0, q1, q2 {
  qft_2 q0, q1;
  controlled_encode_diagonal_3_v30 q1, q0, q2;
  inv @ qft_2 q0, q1;
}

gate qft_4 q0, q1, q2, q3 {
  p(0.7853981633974483) q2;
  p(0.39269908169872414) q1;
  p(0.19634954084936207) q0;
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

gate multiplexed_ry_5 q0, q1, q2, q3, q4 {
  ry(1.570796326794897) q4;
  cx q0, q4;
  cx q1, q4;
  ry(1.3297635314258298) q4;
  cx q0, q4;
  ry(0.24103279536906697) q4;
  cx q2, q4;
  ry(-1.411425183433265) q4;
  cx q0, q4;
  ry(-0.6356891604736841) q4;
  cx q1, q4;
  ry(-1.3326373182388704) q4;
  cx q0, q4;
  ry(3.3797516621458197) q4;
  cx q3, q4;
  ry(-1.2923366575006916) q4;
  cx q0, q4;
  ry(0.27845966929420474) q4;
  cx q1, q4;
  ry(0.277470340397085) q4;
  cx q0, q4;
  ry(0.21149287255138371) q4;
  cx q2, q4;
  ry(-1.2597439329468176) q4;
  cx q0, q4;
  ry(-0.04859550621906961) q4;
  cx q1, q4;
  ry(-1.439567882980392) q4;
  cx q0, q4;
  ry(3.2728210974042984) q4;
  cx q3, q4;
}

gate mux_ry_5 q0, q1, q2, q3, q4 {
  multiplexed_ry_5 q0, q1, q2, q3, q4;
}

gate hhl_7 q0, q1, q2, q3, q4, q5, q6 {
  sine_window_4 q3, q4, q5, q6;
  controlled_fourier_3 q0, q1, q3;
  controlled_fourier_3_v19 q0, q1, q4;
  controlled_fourier_3_v25 q0, q1, q5;
  controlled_fourier_3_v31 q0, q1, q6;
  qft_4 q3, q4, q5, q6;
  mux_ry_5 q6, q5, q4, q3, q2;
  inv @ qft_4 q3, q4, q5, q6;
  inv @ controlled_fourier_3_v31 q0, q1, q6;
  inv @ controlled_fourier_3_v25 q0, q1, q5;
  inv @ controlled_fourier_3_v19 q0, q1, q4;
  inv @ controlled_fourier_3 q0, q1, q3;
  inv @ sine_window_4 q3, q4, q5, q6;
}

qubit[2] sys;
qubit[5] flag;
bit[7] c;
wave_2 sys[0], sys[1];
hhl_7 sys[0], sys[1], flag[0], flag[1], flag[2], flag[3], flag[4];
c[0] = measure sys[0];
c[1] = measure sys[1];
c[2] = measure flag[0];
c[3] = measure flag[1];
c[4] = measure flag[2];
c[5] = measure flag[3];
c[6] = measure flag[4];
