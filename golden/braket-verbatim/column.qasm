OPENQASM 3.0;
// format: 1
// generator: "circ2qasm 0.1.0"
// kind: "state"
// target: "braket-verbatim"
// qubits: 4
// shape: [4]
// system_in: [0,1]
// system_out: [0,1]
// flags: [2,3]
// work: []
// alpha: 4.5690928050266315
// global_phase: -2.356194490192345
// error_bound: 0
// norm: 2.449489742783178
// assumed: []
// success_probability: 0.2874029964580884
// methods: ["lcu"]
// counts: {"two_qubit":3,"one_qubit":22,"depth":10}
bit[4] c;
#pragma braket verbatim
box {
gpi2(3.141592653589793) $2;
gpi2(5.201777549086054) $2;
gpi2(0.0) $3;
gpi2(1.939561973034689) $3;
zz(1.5707963267948966) $2, $3;
gpi2(4.71238898038469) $0;
gpi2(0.48938856870136405) $2;
gpi2(1.5707963267948966) $2;
zz(1.5707963267948966) $0, $2;
gpi2(3.141592653589793) $0;
gpi(0.0) $0;
gpi(5.497787143782138) $0;
gpi2(4.71238898038469) $1;
zz(1.5707963267948966) $1, $3;
gpi2(3.141592653589793) $1;
gpi(0.0) $1;
gpi(5.497787143782138) $1;
gpi2(3.141592653589793) $2;
gpi2(4.775515253162218) $2;
gpi(0.0) $2;
gpi(0.7538350270086841) $2;
gpi2(5.081154626624482) $3;
gpi2(0.7375312924795854) $3;
gpi(0.0) $3;
gpi(5.914419660939793) $3;
}
c[0] = measure $0;
c[1] = measure $1;
c[2] = measure $2;
c[3] = measure $3;
