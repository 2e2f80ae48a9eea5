"""Run the script of docs/aer.md on one node, and hand its states to verify --amplitudes."""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parent.parent
CHUNK_QUBITS = 4
CASES = [
    ([str(ROOT / "examples" / "walk.circ")], "double", "whole"),
    (["-e", "circulant(size=21, diagonals={0: 2, 1: 1i, -1: -1}) * basis(20)"], "single", "whole"),
    ([str(ROOT / "examples" / "laplacian.circ")], "double", "sampled"),
]


def check(binary: str, folder: Path, spec: list[str], precision: str, coverage: str) -> None:
    """Aer's state passes, and fails once its largest amplitude has the wrong sign."""
    program, state = folder / "program.qasm", folder / "state.npy"
    subprocess.run([binary, "compile", *spec, "-o", program], check=True, capture_output=True)
    script = [sys.executable, "-W", "ignore", str(folder / "simulate.py")]
    subprocess.run([*script, program, state, precision, str(CHUNK_QUBITS)], check=True)

    def verify(status: int) -> None:
        command = [binary, "verify", *spec, str(program), "--amplitudes", str(state), "--json"]
        done = subprocess.run(command, check=False, capture_output=True, text=True)
        print(precision, done.stdout, done.stderr, end="")
        if done.returncode != status or json.loads(done.stdout)["coverage"] != coverage:
            sys.exit(f"{spec}: want status {status} and the coverage {coverage}")

    verify(0)
    amplitudes = np.load(state)
    if len(amplitudes) <= 2**CHUNK_QUBITS:
        sys.exit(f"{spec}: the state is a single chunk")
    system = json.loads(program.read_text().split("// system_out: ")[1].splitlines()[0])
    amplitudes[np.argmax(np.abs(amplitudes[: 2 ** len(system)]))] *= -1
    np.save(state, amplitudes)
    verify(1)


def main() -> None:
    """Take the script from the page, so that the page is what is tested."""
    (script,) = re.findall(r"(?s)```python\n(.*?)```", (ROOT / "docs" / "aer.md").read_text())
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "simulate.py").write_text(script)
        for spec, precision, coverage in CASES:
            check(sys.argv[1], folder, spec, precision, coverage)


if __name__ == "__main__":
    main()
