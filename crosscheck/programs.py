"""Read an emitted program with Qiskit, and simulate it there."""

import json
import re
import warnings
from typing import Any

import numpy as np
from numpy.typing import NDArray
from qiskit import QuantumCircuit, qasm3
from qiskit.quantum_info import Statevector

Array = NDArray[Any]

warnings.filterwarnings("ignore", message=".*experimental.*")

DEFINITION = re.compile(r"gate (\w+) ([^{]*)\{([^}]*)\}")
CALL = re.compile(r"(inv @ )?(\w+)(?:\((.*)\))?(.*)")


def manifest_of(text: str) -> dict[str, Any]:
    """The fields in a program's comments."""
    return {field[1]: json.loads(field[2]) for field in re.finditer(r"(?m)^// (\w+): (.*)", text)}


def standard_gate(call: str, qubits: int) -> QuantumCircuit:
    """What Qiskit's reader makes of one call, such as rz(0.5)."""
    operands = ", ".join(f"q[{i}]" for i in range(qubits))
    header = f'OPENQASM 3.0; include "stdgates.inc"; qubit[{qubits}] q;'
    return qasm3.loads_experimental(f"{header} {call} {operands};")


def load_portable(text: str) -> QuantumCircuit:
    """The program as Qiskit's native reader takes it, unchanged, less its final measurements."""
    return qasm3.loads_experimental(text).remove_final_measurements(inplace=False)


def load_readable(text: str) -> QuantumCircuit:
    """The program with its definitions put together here, since Qiskit's native reader has none.

    Qiskit still reads each standard gate, and does all composing and inverting.
    """
    defined: dict[str, QuantumCircuit] = {}

    def assemble(body: str, wires: list[str]) -> QuantumCircuit:
        circuit = QuantumCircuit(len(wires))
        for statement in filter(None, map(str.strip, body.split(";"))):
            if re.match(r"OPENQASM |include |(qu)?bit\[|c\[\d+\] = measure ", statement):
                continue
            if not (call := CALL.fullmatch(statement)):
                raise ValueError(f"cannot read {statement!r}")
            inverse, name, angle, operands = call.groups()
            on = [wires.index(operand) for operand in operands.replace(",", " ").split()]
            if name == "gphase":
                gate = QuantumCircuit(global_phase=float(angle))
            elif name in defined:
                gate = defined[name]
            else:
                gate = standard_gate(f"{name}({angle})" if angle else name, len(on))
            circuit.compose(gate.inverse() if inverse else gate, on, inplace=True)
        return circuit

    text = re.sub(r"//.*", "", text)
    for name, arguments, body in DEFINITION.findall(text):
        defined[name] = assemble(body, arguments.replace(",", " ").split())
    registers = re.findall(r"qubit\[(\d+)\] (\w+);", text)
    wires = [f"{name}[{i}]" for size, name in registers for i in range(int(size))]
    return assemble(DEFINITION.sub("", text), wires)


def spread(qubits: list[int]) -> Array:
    """For each value of a register, lowest bit first, its index in the whole state."""
    indices = np.zeros(1, dtype=int)
    for qubit in qubits:
        indices = np.concatenate([indices, indices + 2**qubit])
    return indices


def corner(circuit: QuantumCircuit, manifest: dict[str, Any]) -> Array:
    """The block where flags and work are 0, with its global phase; of a state, the first column."""
    control = [manifest["control"]] if "control" in manifest else []
    inputs = spread([] if manifest["kind"] == "state" else manifest["system_in"] + control)
    outputs = spread(manifest["system_out"] + control)
    clean = spread([qubit for qubit in range(circuit.num_qubits) if qubit not in manifest["work"]])
    columns = []
    for index in inputs:
        state = Statevector.from_int(int(index), 2**circuit.num_qubits).evolve(circuit).data
        if np.linalg.norm(np.delete(state, clean)) > 1e-9:
            raise ValueError(f"input {index} leaves a work qubit out of 0")
        columns.append(state[outputs])
    return np.asarray(np.exp(1j * manifest["global_phase"]) * np.transpose(columns))
