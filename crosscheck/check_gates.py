"""Compare the gate table, which arrives as JSON on standard input, with Qiskit's gates."""

import json
import sys
from typing import Any

import numpy as np
from qiskit import QuantumCircuit
from qiskit.circuit.library import get_standard_gate_name_mapping
from qiskit.quantum_info import Operator

from programs import Array, standard_gate

QISKIT_NAMES = {"gphase": "global_phase"}


def unitary(gates: list[dict[str, Any]], qubits: int) -> Array:
    """The matrix that Qiskit gives a list of gates."""
    circuit = QuantumCircuit(qubits)
    for gate in gates:
        if gate["name"] in ("gpi", "gpi2"):  # IonQ's, which are Qiskit's r by a half and a quarter turn
            half_turn = gate["name"] == "gpi"
            circuit.r(np.pi if half_turn else np.pi / 2, np.pi * gate["angles"][0], gate["qubits"][0])
            circuit.global_phase += np.pi / 2 * half_turn
            continue
        like = get_standard_gate_name_mapping()[QISKIT_NAMES.get(gate["name"], gate["name"])]
        circuit.append(like.base_class(*(np.pi * angle for angle in gate["angles"])), gate["qubits"])
    return np.asarray(Operator(circuit).data)


def claims(row: dict[str, Any]) -> dict[str, tuple[Array, Array]]:
    """For each thing that a row says, the two matrices that it makes equal."""
    gate = row["gate"]
    qubits = len(gate["qubits"])
    identity = np.eye(2**qubits, dtype=complex)
    if gate["name"] == "rtof":  # its signs differ from those of Qiskit's rccx
        ours = unitary(row["parts"], qubits)
        toffoli = unitary([gate | {"name": "ccx"}], qubits)
        return {"moduli": (abs(ours), toffoli), "inverse": (ours @ ours, identity)}

    theirs = unitary([gate], qubits)
    found = {"inverse": (unitary([row["inverse"]], qubits) @ theirs, identity)}
    if "matrix" in row:
        ours = identity.copy()
        all_ones = [2 ** (qubits - 1) - 1, 2**qubits - 1]
        ours[np.ix_(all_ones, all_ones)] = np.reshape([complex(*z) for z in row["matrix"]], (2, 2))
        found["matrix"] = ours, theirs
    if "parts" in row:
        found["decomposition"] = unitary(row["parts"], qubits), theirs
    if row["standard"] and qubits:
        call = gate["name"] + "".join(f"({np.pi * angle!r})" for angle in gate["angles"])
        found["name in OpenQASM"] = Operator(standard_gate(call, qubits)).data, theirs
    return found


def main() -> None:
    checked = [
        (f"{row['gate']['name']}{row['gate']['angles']}: {what}", abs(ours - theirs).max())
        for row in json.load(sys.stdin)
        for what, (ours, theirs) in claims(row).items()
    ]
    wrong = [f"{claim} is off by {error:.3g}" for claim, error in checked if not error < 1e-14]
    if wrong or not checked:
        sys.exit("\n".join(wrong) or "the table is empty")
    print(f"{len(checked)} claims of the gate table agree with Qiskit")


if __name__ == "__main__":
    main()
