"""Qiskit loads routed text, finds each instruction in a Target made from the device file, and simulates it.

Usage: check_ibm.py CIRC2QASM
"""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np
from qiskit import QuantumCircuit, qasm3
from qiskit.circuit import Measure, Parameter
from qiskit.circuit.library import CZGate, ECRGate, RXGate, RZGate, RZZGate, SXGate, XGate
from qiskit.quantum_info import Statevector
from qiskit.transpiler import Target
from scipy import linalg

from programs import Array, manifest_of, spread

DEVICES = Path(__file__).parent.parent / "ir" / "target" / "devices"
ANGLE = Parameter("angle")
GATES = {"rz": RZGate(ANGLE), "sx": SXGate(), "x": XGate(), "cz": CZGate(), "ecr": ECRGate()}
FRACTIONAL = {"rx": RXGate(ANGLE), "rzz": RZZGate(ANGLE)}

LAPLACIAN = linalg.circulant([2, -1, 0, 0, 0, 0, 0, -1])
STENCIL = "circulant(size=8, diagonals={0: 2, 1: -1, -1: -1})"
CASES: list[tuple[str, list[str], Array]] = [
    (STENCIL, [], LAPLACIAN),
    (STENCIL, ["--controlled"], LAPLACIAN),
    (f"evolve({STENCIL}, time=1.5)", [], linalg.expm(-1.5j * LAPLACIAN)),
    ("circulant(column=[1, 2i, -3, 0.5, 1])", [], linalg.circulant([1, 2j, -3, 0.5, 1])),
    (
        "toeplitz(column=[1, 3, 6, 10], row=[1, -1, -2, -3]) * [1, 2, 2, 5]",
        [],
        np.array([[-20, -7, 9, 33]]).T,
    ),
]


def target_of(device: dict[str, Any], fractional: bool) -> Target:
    """The device's gates, on its live qubits and couplers."""
    dead = {frozenset(edge) for edge in device["dead_edges"]}
    qubits = [(q,) for q in range(device["n_qubits"]) if q not in device["dead_qubits"]]
    edges = [(a, b) for a, b in device["coupling_map"] if {a, b} not in dead and {(a,), (b,)} <= {*qubits}]
    target = Target(num_qubits=device["n_qubits"])
    target.add_instruction(Measure(), dict.fromkeys(qubits))
    for name, gate in (GATES | FRACTIONAL).items():
        if name in device["basis_gates"] or (fractional and name in device["fractional_gates"]):
            target.add_instruction(gate, dict.fromkeys(qubits if gate.num_qubits == 1 else edges))
    return target


def load(text: str, qubits: int) -> QuantumCircuit:
    """The native reader has no physical qubits, and takes a defined gate from its caller."""
    include = 'include "stdgates.inc";'
    text = re.sub(r"\$(\d+)", r"q[\1]", text).replace(include, f"{include}\nqubit[{qubits}] q;")
    text = re.sub(r"(gate [^{]*)\{[^}]*\}", r"\1{ cx a, b; }", text)
    own = [qasm3.CustomGate(ECRGate, "ecr", 0, 2), qasm3.CustomGate(RZZGate, "rzz", 1, 2)]
    return qasm3.loads_experimental(text, custom_gates=[*qasm3.STDGATES_INC_GATES, *own])


def error_of(text: str, target: Target, wanted: Array) -> float:
    manifest, circuit = manifest_of(text), load(text, target.num_qubits)
    control = ([manifest["control_in"]], [manifest["control"]]) if "control" in manifest else ([], [])
    used = manifest["system_out"] + control[1] + manifest["flags"] + manifest["work"]
    compact = QuantumCircuit(len(used), global_phase=manifest["global_phase"])
    for step in circuit.data:
        on = tuple(circuit.find_bit(qubit).index for qubit in step.qubits)
        bad_angle = step.name == "rzz" and not 0 < step.params[0] <= np.pi / 2
        if bad_angle or not target.instruction_supported(step.name, on):
            raise ValueError(f"the device has no {step.name}{step.params} on {on}")
        if step.name != "measure":
            compact.append(step.operation, [used.index(q) for q in on])
    wanted = wanted / manifest["alpha"]
    if control[0]:
        wanted = linalg.block_diag(np.eye(len(wanted)), wanted)
    inputs = spread([used.index(q) for q in manifest["system_in"] + control[0]])[: wanted.shape[1]]
    states = [Statevector.from_int(int(index), 2 ** len(used)).evolve(compact).data for index in inputs]
    return float(linalg.norm(np.transpose(states)[: len(wanted)] - wanted, 2) / linalg.norm(wanted, 2))


def main() -> None:
    for path in sorted(DEVICES.glob("*.json")):
        device = json.loads(path.read_text())
        for fractional in [False, True][: 1 + bool(device["fractional_gates"])]:
            target, worst = target_of(device, fractional), 0.0
            flags = ["--target", "ibm", "--device", str(path), *["--fractional"] * fractional]
            for spec, more, wanted in CASES:
                command = [sys.argv[1], "compile", "-e", spec, *flags, *more]
                text = subprocess.run(command, capture_output=True, text=True, check=True).stdout
                if not (error := error_of(text, target, wanted)) <= 1.001e-8:
                    sys.exit(f"{' '.join(command)}: the error is {error:.3g}")
                worst = max(worst, error)
            print(f"{path.stem}, fractional {fractional}: {len(CASES)} programs, worst error {worst:.2g}")


if __name__ == "__main__":
    main()
