"""Usage: check_decode.py BINARY

Run a program in Aer with the errors of IonQ's Forte, and decode the result as Qiskit saves it.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from qiskit import qasm3
from qiskit_aer import AerSimulator, noise
from scipy import linalg

from programs import manifest_of

SPEC = "emit toeplitz(column=[1, 3, 6, 10], row=[1, -1, -2, -3]) * [1, 2, 2, 5]"
WANTED = abs(linalg.toeplitz([1, 3, 6, 10], [1, -1, -2, -3]) @ [1, 2, 2, 5])
SHOTS = 50_000


def forte() -> noise.NoiseModel:
    model = noise.NoiseModel()
    one_qubit = ["x", "y", "z", "h", "s", "sdg", "t", "tdg", "sx", "rx", "ry", "rz"]
    model.add_all_qubit_quantum_error(noise.depolarizing_error(0.0075, 2), ["cx"])
    model.add_all_qubit_quantum_error(noise.depolarizing_error(0.0001, 1), one_qubit)
    model.add_all_qubit_readout_error(noise.ReadoutError([[0.9955, 0.0045], [0.0045, 0.9955]]))
    return model


def check(folder: Path, model: noise.NoiseModel | None) -> bool:
    """Without noise the magnitudes must be within their error bars, and with it near the ideal."""

    def circ2qasm(*args: str) -> str:
        return subprocess.run(
            [sys.argv[1], *args], cwd=folder, capture_output=True, text=True, check=True
        ).stdout

    (folder / "spec.circ").write_text(SPEC)
    text = circ2qasm("compile", "spec.circ")
    (folder / "program.qasm").write_text(text)
    simulator = AerSimulator(noise_model=model, seed_simulator=1)
    result = simulator.run(qasm3.loads_experimental(text), shots=SHOTS).result()
    decoded = []
    for saved in result.get_counts(), result.to_dict():
        (folder / "counts.json").write_text(json.dumps(saved, default=str))
        decoded.append(
            json.loads(circ2qasm("decode", "program.qasm", "counts.json", "--ideal", "spec.circ", "--json"))
        )
    got = decoded[0]
    miss = abs(got["magnitudes"] - WANTED)
    variation = abs(got["probabilities"] - WANTED**2 / sum(WANTED**2)).sum() / 2
    print("with" if model else "without", "noise:", np.round(got["magnitudes"], 2), "for", WANTED)
    print(f"total variation {variation:.3f}")
    near = variation < 0.05 if model else all(miss < 4 * np.array(got["standard_errors"]))
    success = abs(got["success_probability"] - manifest_of(text)["success_probability"]) < 0.02
    return near and success and abs(got["total_variation"] - variation) < 1e-12 and got == decoded[1]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        verdicts = [check(Path(folder), model) for model in (None, forte())]
    sys.exit(not all(verdicts))


if __name__ == "__main__":
    main()
