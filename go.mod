module example.com/circ2qasm

go 1.26
