"""Write the specs and data in bench/cases. Each case draws from a fresh default_rng(1)."""

from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import linalg

FOLDER = Path(__file__).parent / "cases"


def saved(name: str, values: NDArray[Any]) -> str:
    np.save(FOLDER / name, values)
    return f'load("{name}.npy")'


def dense(bits: int) -> str:
    return f"circulant(row={saved(f'dense-{bits}', np.random.default_rng(1).uniform(0.1, 1, 2**bits))})"


def complex_row(bits: int) -> str:
    real, imaginary = np.random.default_rng(1).normal(size=(2, 2**bits))
    return f"circulant(row={saved(f'complex-{bits}', real + 1j * imaginary)})"


def decaying(bits: int) -> str:
    return f"circulant(row=[1 / (1 + min(j, {2**bits} - j))^2 for j in 0..{2**bits - 1}])"


def ring(bits: int, diagonals: dict[int, float]) -> str:
    return f"circulant(size=2^{bits}, diagonals={diagonals})"


def sparse(bits: int) -> str:
    rng = np.random.default_rng(1)
    offsets = np.sort(rng.choice(2**bits, 8, replace=False)).tolist()
    return ring(bits, dict(zip(offsets, rng.uniform(0.1, 1, 8).tolist(), strict=True)))


def toeplitz(bits: int) -> str:
    column, row = np.random.default_rng(1).uniform(0.1, 1, (2, 2**bits))
    row[0] = column[0]
    name = f"toeplitz-{bits}"
    return f"toeplitz(column={saved(f'{name}-column', column)}, row={saved(f'{name}-row', row)})"


def blocks(bits: int) -> str:
    rng = np.random.default_rng(1)
    weights = rng.uniform(0.1, 1, 2**bits).tolist()
    unitaries = [
        linalg.polar(real + 1j * imaginary)[0] for real, imaginary in rng.normal(size=(2**bits, 2, 2, 2))
    ]
    lines = [f"    {w} * matrix({u.tolist()}),\n" for w, u in zip(weights, unitaries, strict=True)]
    return f"block(row=[\n{''.join(lines)}])"


def product(bits: int) -> str:
    rows = np.random.default_rng(1).uniform(0.1, 1, (2, 2**bits))
    return " * ".join(f"circulant(row={saved(f'product-{bits}-{i}', row)})" for i, row in enumerate(rows))


def specs() -> dict[str, str]:
    laplacian: dict[int, float] = {0: 2, 1: -1, -1: -1}
    hopping, screened = {1: 0.5, -1: 0.5}, laplacian | {0: 4}
    return {
        "dense-6": dense(6),
        "dense-10": dense(10),
        "dense-14": dense(14),
        "complex-6": complex_row(6),
        "symmetric-8": decaying(8),
        "laplacian-8": ring(8, laplacian),
        "laplacian-32": ring(32, laplacian),
        "sparse-16": sparse(16),
        "toeplitz-6": toeplitz(6),
        "dirichlet-16": f"toeplitz(size=2^16, diagonals={laplacian})",
        "hilbert-6": "hankel(column=[1/j for j in 1..64], last_row=[1/j for j in 64..127])",
        "blur-8x8": "circulant(size=[2^8, 2^8], kernel=[[a*b/16 for a in [1, 2, 1]] for b in [1, 2, 1]])",
        "blocks-3": blocks(3),
        "product-5": product(5),
        "walk-3": f"evolve({ring(3, hopping)}, time=1) within 1e-3",
        "walk-20": f"evolve({ring(20, hopping)}, time=10) within 1e-6",
        "evolve-6": f"evolve({decaying(6)}, time=5) within 1e-6",
        "solve-3": f"inverse({ring(3, screened)}) within 1e-2",
        "solve-6": f"inverse({decaying(6)}) within 1e-3",
        "solve-20": f"inverse({ring(20, screened)}) within 1e-3",
    }


if __name__ == "__main__":
    for name, spec in specs().items():
        (FOLDER / f"{name}.circ").write_text(f"emit {spec}\n")
