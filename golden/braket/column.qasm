OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "state"
// target: "braket"
// qubits: 4
// shape: [4]
// system_in: [0,1]
// system_out: [0,1]
// flags: [2,3]
// work: []
// alpha: 4.5690928050266315
// global_phase: 3.141592653589793
// error_bound: 0
// norm: 2.449489742783178
// assumed: []
// success_probability: 0.2874029964580884
// methods: ["lcu"]
// counts: {"two_qubit":3,"one_qubit":7,"depth":7}
qubit[4] q;
bit[4] c;
ry(1.2020306805551042) q[3];
h q[2];
ry(1.0814077580935326) q[2];
cnot q[3], q[2];
ry(4.2230004116833255) q[2];
h q[2];
cnot q[2], q[0];
cnot q[3], q[1];
ry(4.775515253162218) q[2];
ry(5.081154626624483) q[3];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
c[3] = measure q[3];
