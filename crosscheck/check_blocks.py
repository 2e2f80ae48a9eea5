"""Usage: check_blocks.py BINARY

Compile specs for each target, simulate the text in Qiskit, and compare with what SciPy builds.
"""

import subprocess
import sys
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import linalg, ndimage

from programs import Array, corner, load_portable, load_readable, manifest_of

LOADERS = {"portable": load_portable, "readable": load_readable}


@dataclass(frozen=True)
class Case:
    name: str
    spec: str
    wanted: Array
    within: float = 1e-8
    flags: tuple[str, ...] = ()


def text(values: Array) -> str:
    """A list or table in a spec's syntax, which takes Python's complex numbers as they print."""
    return str(values.tolist())


def cases() -> list[Case]:
    rng = np.random.default_rng(2)
    real, signal = rng.normal(size=(2, 8))
    c, r = rng.normal(size=(2, 5)) + 1j * rng.normal(size=(2, 5))
    r[0] = c[0]
    last = np.array([c[-1], *r[1:]])
    kernel, picture = rng.normal(size=(3, 2)), rng.normal(size=(4, 3))
    hop, hopping = "circulant(row=[0, 1, 0, 1])", linalg.circulant([0, 1, 0, 1])
    skewed, skewed_matrix = "circulant(column=[4, 1, 0, -1i])", linalg.circulant([4, 1, 0, -1j])
    chain, chain_matrix = "toeplitz(column=[4, -1, 0])", linalg.toeplitz([4, -1, 0])
    return [
        Case("real row", f"circulant(row={text(real)})", linalg.circulant(real).T),
        Case("complex column of 5", f"circulant(column={text(c)})", linalg.circulant(c)),
        Case("global phase", "circulant(row=[-1, 0])", -np.eye(2)),
        Case(
            "Laplacian",
            "circulant(size=16, diagonals={0: 2, 1: -1, -1: -1})",
            linalg.circulant([2, -1, *[0] * 13, -1]),
        ),
        Case("Toeplitz", f"toeplitz(column={text(c)}, row={text(r)})", linalg.toeplitz(c, r)),
        Case("Hankel", f"hankel(column={text(c)}, last_row={text(last)})", linalg.hankel(c, last)),
        Case("state", f"circulant(column={text(real)}) * {text(signal)}", linalg.circulant(real) @ signal),
        Case(
            "convolution",
            f"circulant(size=[4, 3], kernel={text(kernel)}) * {text(picture)}",
            ndimage.convolve(picture, kernel, mode="wrap").ravel(),
        ),
        Case(
            "algebra",
            f"2 * {skewed} * {hop} - adjoint({skewed})",
            2 * skewed_matrix @ hopping - skewed_matrix.conj().T,
        ),
        Case("kron", f"kron({chain}, circulant(row=[1, 2i]))", np.kron(chain_matrix, [[1, 2j], [2j, 1]])),
        Case("controlled", skewed, skewed_matrix, flags=("--controlled",)),
        Case("the paper's circuit", skewed, skewed_matrix, flags=("--paper",)),
        Case("evolution", f"evolve({hop}, time=0.7)", linalg.expm(-0.7j * hopping)),
        Case("Toeplitz evolution", f"evolve({chain}, time=-0.3)", linalg.expm(0.3j * chain_matrix), 1e-3),
        Case("exponential", f"exp(-0.5 * {hop})", linalg.expm(-0.5 * hopping), 1e-6),
        Case("inverse", f"inverse({skewed})", linalg.inv(skewed_matrix), 1e-6),
        Case("Toeplitz solve", f"inverse({chain}) * [1, 2, 3]", linalg.solve(chain_matrix, [1, 2, 3]), 1e-3),
        Case(
            "Taylor series", f'evolve({hop}, time=0.2, method="taylor")', linalg.expm(-0.2j * hopping), 1e-2
        ),
        Case("signal processing", f'inverse({chain}, method="qsp")', linalg.inv(chain_matrix), 1e-2),
        Case("phase estimation", f'inverse({skewed}, method="hhl")', linalg.inv(skewed_matrix), 3e-2),
        Case("amplified", f"amplify({skewed} * [1, -1, 2, 0])", skewed_matrix @ [1, -1, 2, 0]),
    ]


def distance(block: Array, manifest: dict[str, Any], wanted: Array) -> float:
    """The norm of got - wanted, counting what crosses into or out of padding."""
    shape, alpha = manifest["shape"], manifest["alpha"]
    padded = [max(2, 1 << (size - 1).bit_length()) for size in shape]
    valid = np.ravel_multi_index(tuple(np.indices(shape)), padded).ravel()
    miss = alpha * block
    if manifest["kind"] == "state":
        miss[valid, 0] -= wanted
        return float(linalg.norm(miss))
    if "control" in manifest:
        wanted = linalg.block_diag(alpha * np.eye(len(valid)), wanted)
        valid = np.concatenate([valid, valid + len(block) // 2])
    padding = np.setdiff1d(range(len(block)), valid)
    miss[np.ix_(valid, valid)] -= wanted
    miss[np.ix_(padding, padding)] = 0
    return float(linalg.norm(miss, 2))


def check(binary: str, case: Case, target: str) -> str:
    """Say how close the program came, or raise ValueError."""
    command = [binary, "compile", "-e", f"{case.spec} within {case.within}", "--target", target, *case.flags]
    compiled = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
    if compiled.returncode:
        raise ValueError(compiled.stderr.strip())
    manifest, circuit = manifest_of(compiled.stdout), LOADERS[target](compiled.stdout)
    if target == "portable":
        two = circuit.num_nonlocal_gates() + 2 * circuit.count_ops().get("swap", 0)
        one = circuit.size() - circuit.num_nonlocal_gates()
        if (two, one) != (manifest["counts"]["two_qubit"], manifest["counts"]["one_qubit"]):
            raise ValueError(f"Qiskit counts {two} and {one} gates, the manifest {manifest['counts']}")
    error = distance(corner(circuit, manifest), manifest, case.wanted)
    bound, norm = manifest["error_bound"], linalg.norm(case.wanted, 2)
    rounding = manifest["alpha"] * (1e-12 + 1e-15 * circuit.size())
    outcome = f"error {error:.2g}, bound {bound:.2g}, {circuit.num_qubits} qubits"
    if not (error <= bound + rounding and bound <= case.within * norm * (1 + 1e-12)):
        raise ValueError(f"{outcome}; the spec allows {case.within * norm:.2g}")
    return outcome


def main() -> None:
    failures = 0
    for case in cases():
        for target in LOADERS:
            try:
                print(f"ok      {case.name}, {target}: {check(sys.argv[1], case, target)}")
            except ValueError as fault:
                print(f"FAILED  {case.name}, {target}: {fault}")
                failures += 1
    sys.exit(failures > 0)


if __name__ == "__main__":
    main()
