"""Usage: check_dialects.py BINARY

Load the text for IonQ and Braket in Qiskit, and the portable text in Cirq, and compare with SciPy's matrices.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import cirq
import numpy as np
from cirq.contrib.qasm_import import circuit_from_qasm
from qiskit import QuantumCircuit

from check_blocks import Case, cases, distance
from programs import Array, corner, load_portable, spread

STANDARD_NAMES = {"cnot": "cx", "si": "sdg", "ti": "tdg", "v": "sx"}
MOST_QUBITS = 8


def load_braket(text: str, _qubits: int) -> QuantumCircuit:
    """The program with its gates renamed back, and the include that Braket does without."""
    text = re.sub(r"(?m)^\w+", lambda name: STANDARD_NAMES.get(name[0], name[0]), text)
    return load_portable(text.replace("\nqubit[", '\ninclude "stdgates.inc";\nqubit[', 1))


def native(gates: list[tuple[str, float, list[int]]], qubits: int) -> QuantumCircuit:
    """IonQ's gates, with angles in radians, from Qiskit's r and rzz."""
    circuit = QuantumCircuit(qubits)
    for name, angle, on in gates:
        if name == "zz":
            circuit.rzz(angle, *on)
        else:
            circuit.r({"gpi": np.pi, "gpi2": np.pi / 2}[name], angle, *on)
            circuit.global_phase += np.pi / 2 * (name == "gpi")
    return circuit


def load_verbatim(text: str, qubits: int) -> QuantumCircuit:
    box = text.partition("#pragma braket verbatim\nbox {")[2].partition("}")[0]
    calls = [re.split(r"[()$,; ]+", line)[:-1] for line in box.split("\n") if line]
    return native([(name, float(angle), list(map(int, on))) for name, angle, *on in calls], qubits)


def load_json(text: str, _qubits: int) -> QuantumCircuit:
    job = json.loads(text)
    gates = [
        (
            gate["gate"],
            2 * np.pi * gate.get("phase", gate.get("angle")),
            gate.get("targets") or [gate["target"]],
        )
        for gate in job["circuit"]
    ]
    return native(gates, job["qubits"])


LOADERS: dict[str, Callable[[str, int], QuantumCircuit]] = {
    "ionq": lambda text, _: load_portable(text),
    "ionq-native": load_json,
    "braket": load_braket,
    "braket-verbatim": load_verbatim,
}


def cirq_unitary(text: str, qubits: int) -> Array:
    """Cirq has no idle qubits, and takes the first of an order as the highest bit."""
    order = [cirq.NamedQubit(f"q_{i}") for i in reversed(range(qubits))]
    return np.asarray(circuit_from_qasm(text).unitary(qubit_order=order, ignore_terminal_measurements=True))


def check(binary: str, case: Case, target: str) -> bool | None:
    """Whether the program keeps its bound, or None if it is too wide for a whole unitary."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "manifest.json")
        spec = f"{case.spec} within {case.within}"
        command = [binary, "compile", "-e", spec, "--target", target, "--manifest", str(path), *case.flags]
        text = subprocess.run(command, capture_output=True, text=True, timeout=120, check=True).stdout
        manifest = json.loads(path.read_text())
    if manifest["qubits"] > MOST_QUBITS:
        return None
    if target == "portable":
        system = spread(manifest["system_in"] + [manifest[key] for key in ["control"] if key in manifest])
        block = cirq_unitary(text, manifest["qubits"])[np.ix_(system, system)]
        block = np.exp(1j * manifest["global_phase"]) * block[:, : 1 if manifest["kind"] == "state" else None]
    else:
        block = corner(LOADERS[target](text, manifest["qubits"]), manifest)
    rounding = manifest["alpha"] * (1e-12 + 1e-15 * text.count("\n"))
    return bool(distance(block, manifest, case.wanted) <= manifest["error_bound"] + rounding)


def main() -> None:
    failed = False
    for target in ["portable", *LOADERS]:
        verdicts = {case.name: check(sys.argv[1], case, target) for case in cases()}
        right = sum(verdict is True for verdict in verdicts.values())
        wrong = [name for name, verdict in verdicts.items() if verdict is False]
        print(f"{target} in {'Cirq' if target == 'portable' else 'Qiskit'}: {right} right, wrong: {wrong}")
        failed = failed or bool(wrong) or right < len(verdicts) / 2
    sys.exit(failed)


if __name__ == "__main__":
    main()
