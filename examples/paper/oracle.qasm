OPENQASM 3.0;
include "stdgates.inc";
qubit[2] index;
qubit garbage;
ry(pi/3) index[0];
h garbage;
cry(pi/2) garbage, index[1];
