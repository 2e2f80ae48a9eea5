OPENQASM 3.0;
include "stdgates.inc";
qubit[2] q;
ry(1.0471975511965976) q[0];
