OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "state"
// target: "readable"
// qubits: 5
// shape: [6]
// system_in: [0,1,2]
// system_out: [0,1,2]
// flags: [3]
// work: [4]
// alpha: 1
// global_phase: 0
// error_bound: 0
// norm: 0.8246211251235321
// assumed: []
// success_probability: 0.68
// methods: ["lcu"]
// counts: {"two_qubit":26,"one_qubit":61,"depth":47}
include "stdgates.inc";

gate basis_state_3 q0, q1, q2 {
  x q1;
}

gate multiplexed_ry_1 q0 {
  h q0;
  rx(-3.141592653589793) q0;
  ry(-2.214297435588181) q0;
  rx(3.141592653589793) q0;
  h q0;
}

gate prepare_1 q0 {
  inv @ multiplexed_ry_1 q0;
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

gate add_4 q0, q1, q2, q3, w0 {
  relative_toffoli q3, q0, w0;
  h q2;
  t q1;
  t w0;
  t q2;
  cx q2, w0;
  tdg w0;
  cx q2, w0;
  cx q2, q1;
  tdg q1;
  cx w0, q1;
  t q1;
  cx q2, q1;
  tdg q1;
  h q2;
  relative_toffoli q3, q0, w0;
  cx q3, q0;
}

gate reflect_4 q0, q1, q2, q3, w0 {
  x q0;
  x q1;
  x q2;
  x q3;
  relative_toffoli q0, q1, w0;
  h q3;
  ccx w0, q2, q3;
  h q3;
  relative_toffoli q0, q1, w0;
  x q3;
  x q2;
  x q1;
  x q0;
}

gate ring_step_4 q0, q1, q2, q3, w0 {
  add_4 q0, q1, q2, q3, w0;
  cx q2, q1;
  h q2;
  x q2;
  x q3;
  reflect_4 q0, q1, q2, q3, w0;
  x q3;
  x q2;
  h q2;
  cx q2, q1;
}

gate select_shift_4 q0, q1, q2, q3, w0 {
  ring_step_4 q0, q1, q2, q3, w0;
}

gate lcu_4 q0, q1, q2, q3, w0 {
  prepare_1 q3;
  select_shift_4 q0, q1, q2, q3, w0;
  inv @ prepare_1 q3;
}

qubit[3] sys;
qubit[1] flag;
qubit[1] work;
bit[4] c;
basis_state_3 sys[0], sys[1], sys[2];
lcu_4 sys[0], sys[1], sys[2], flag[0], work[0];
c[0] = measure sys[0];
c[1] = measure sys[1];
c[2] = measure sys[2];
c[3] = measure flag[0];
