OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "operator"
// target: "readable"
// qubits: 4
// shape: [4]
// system_in: [0,1]
// system_out: [0,1]
// flags: [2,3]
// work: []
// alpha: 1
// global_phase: 0
// error_bound: 0
// norm: 0.7254475652862137
// assumed: []
// methods: ["lcu"]
// counts: {"two_qubit":8,"one_qubit":29,"depth":26}
include "stdgates.inc";

gate multiplexed_ry_1 q0 {
  h q0;
  rx(-3.141592653589793) q0;
  ry(-1.1592794807274085) q0;
  rx(3.141592653589793) q0;
  h q0;
}

gate multiplexed_ry_2 q0, q1 {
  h q1;
  ry(1.329204087615153) q1;
  cx q0, q1;
  ry(0.0982446702743782) q1;
  h q1;
}

gate prepare_2 q0, q1 {
  inv @ multiplexed_ry_1 q1;
  inv @ multiplexed_ry_2 q1, q0;
}

gate multiplexed_rz_1 q0 {
  rz(0.7853981633974483) q0;
}

gate multiplexed_rz_2 q0, q1 {
  rz(1.5707963267948966) q1;
}

gate diagonal_2 q0, q1 {
  gphase(1.1780972450961724);
  multiplexed_rz_1 q0;
  multiplexed_rz_2 q0, q1;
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

gate select_shift_4 q0, q1, q2, q3 {
  shift_4 q0, q1, q2, q3;
}

qubit[2] sys;
qubit[2] flag;
prepare_2 flag[0], flag[1];
diagonal_2 flag[0], flag[1];
select_shift_4 sys[0], sys[1], flag[0], flag[1];
inv @ prepare_2 flag[0], flag[1];
