"""Run the command and the script of docs/qiskit.md, and compare their result with SciPy's."""

import os
import re
import runpy
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.linalg import circulant

PAGE = Path(__file__).resolve().parent.parent / "docs" / "qiskit.md"
ROW = [2, -1j, 0, 0, 0, 0, 0, -0.5]


def main() -> None:
    """Take both from the page, so that the page is what is tested."""
    blocks = dict(re.findall(r"(?s)```(\w+)\n(.*?)```", PAGE.read_text()))
    x = np.tile([1, np.exp(1j * np.pi / 4)], 4) / np.sqrt(8)
    wanted = circulant(ROW).T @ x
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        Path("script.py").write_text(blocks["python"])
        for flags in [], ["--paper"], ["--optimize", "qubits"]:
            subprocess.run([sys.argv[1], *shlex.split(blocks["sh"])[1:], *flags], check=True)
            names = runpy.run_path("script.py")
            got = names["manifest"]["alpha"] * names["amplitudes"]
            if not np.linalg.norm(got - wanted) < 1e-7:
                sys.exit(f"{flags}: got {got}, want {wanted}")


if __name__ == "__main__":
    main()
