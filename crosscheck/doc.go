// Package crosscheck has Qiskit, Aer, Cirq and SciPy judge our output. Its tests need the build tag qiskit, and
// a Python with all four named in CIRC2QASM_PYTHON; `.ci/run qiskit` installs one and runs them.
//
// It is not offered to outside programs; use package compiler.
package crosscheck
