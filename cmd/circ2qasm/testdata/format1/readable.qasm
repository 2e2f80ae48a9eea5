OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "state"
// target: "readable"
// qubits: 3
// shape: [3]
// system_in: [0,1]
// system_out: [0,1]
// flags: [2]
// work: []
// alpha: 13.592135002194937
// global_phase: 0
// error_bound: 0
// norm: 10.583005244258363
// assumed: []
// success_probability: 0.6062373140093773
// methods: ["dense"]
// counts: {"two_qubit":9,"one_qubit":55,"depth":37}
include "stdgates.inc";

gate multiplexed_ry_1 q0 {
  h q0;
  ry(-1.8605480282309437) q0;
  h q0;
}

gate multiplexed_ry_2 q0, q1 {
  h q1;
  ry(1.1071487177940904) q1;
  cx q0, q1;
  ry(1.1071487177940904) q1;
  h q1;
}

gate prepare_2 q0, q1 {
  inv @ multiplexed_ry_1 q1;
  inv @ multiplexed_ry_2 q1, q0;
}

gate unitary_2 q0, q1 {
  rz(0.9007761653323147) q0;
  ry(1.9236781323469294) q0;
  rz(-2.2881631616882045) q0;
  rz(1.9479737165289206) q1;
  ry(1.2179145212428615) q1;
  rz(-0.8534294919015732) q1;
  cx q0, q1;
  rz(1.5707963267948966) q0;
  ry(1.3400403229251883) q0;
  rz(-1.5707963267948966) q0;
  rz(0.7543547794680232) q1;
  cx q0, q1;
  rz(-0.8534294919015815) q0;
  ry(1.2179145212428557) q0;
  rz(-1.4554183248600443) q0;
  rz(0.8534294919015802) q1;
  ry(1.2179145212428701) q1;
  rz(4.597010978449836) q1;
  gphase(-1.1780972450961722);
}

gate multiplexed_ry_3 q0, q1, q2 {
  h q2;
  ry(-2.010267998140704) q2;
  cx q0, q2;
  ry(-0.0395934060752958) q2;
  cx q1, q2;
  ry(0.0395934060752958) q2;
  cx q0, q2;
  ry(-1.131324655449089) q2;
  h q2;
}

gate unitary_2_v5 q0, q1 {
  rz(0.9509953699259117) q0;
  ry(1.922538973823338) q0;
  rz(-2.3112296781095556) q0;
  rz(1.9981929211225145) q1;
  ry(1.2190536797664435) q1;
  rz(-2.401159302275124) q1;
  gphase(-0.7853981633974483);
  cx q0, q1;
  rz(3.141592653589793) q0;
  ry(0.043994119429348506) q0;
  rz(-1.5707963267948966) q0;
  gphase(0.7853981633974483);
  rz(-1.5707963267948966) q1;
  ry(1.5707963267948966) q1;
  rz(0.0000000000000002615901373506474) q1;
  gphase(-0.7853981633974483);
  cx q0, q1;
  rz(1.5707963267948966) q0;
  ry(1.3751148388668426) q0;
  rz(-1.5707963267948966) q0;
  rz(3.141592653589793) q1;
  ry(1.5707963267948966) q1;
  rz(0.765039666376121) q1;
  gphase(1.5707963267948966);
  cx q0, q1;
  rz(-0.8303629754802275) q0;
  ry(1.2190536797664435) q0;
  rz(-1.9702260629515829) q0;
  rz(0.8303629754802377) q1;
  ry(1.2190536797664548) q1;
  rz(3.9409006550169807) q1;
  gphase(-1.3331596165918775);
}

gate encode_blocks_3 q0, q1, q2 {
  unitary_2 q0, q1;
  multiplexed_ry_3 q0, q1, q2;
  x q2;
  z q1;
  inv @ unitary_2_v5 q0, q1;
}

qubit[2] sys;
qubit[1] flag;
bit[3] c;
prepare_2 sys[0], sys[1];
encode_blocks_3 sys[0], sys[1], flag[0];
c[0] = measure sys[0];
c[1] = measure sys[1];
c[2] = measure flag[0];
