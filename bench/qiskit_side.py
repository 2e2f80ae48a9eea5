"""Qiskit's side of the timings, which leave out its imports and a first call that loads its plugins.

Usage:
    qiskit_side.py draw dense|complex BITS ROW.npy    save a random row
    qiskit_side.py lcu|fourier ROW.npy                print the seconds to build, transpile and export
    qiskit_side.py read PROGRAM.qasm                  print the seconds that the native reader takes
    qiskit_side.py route PROGRAM.qasm DEVICE.json     print the seconds to route at level 1, and the cz left
    qiskit_side.py draper ROW.npy PROGRAM.qasm        write a circulant that adds in the Fourier basis
    qiskit_side.py layers|volume QUBITS PROGRAM.qasm  write a random circuit
    qiskit_side.py aer PROGRAM.qasm STATE             print Aer's seconds, and save its raw amplitudes
"""

import json
import sys
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from qiskit import QuantumCircuit, qasm3, transpile
from qiskit.circuit.library import DiagonalGate, ModularAdderGate, StatePreparation, UCRYGate, quantum_volume
from qiskit.synthesis import adder_qft_d00, synth_qft_full
from qiskit.transpiler import CouplingMap
from qiskit_aer import AerSimulator

Row = NDArray[Any]


def lcu(row: Row, adder: Callable[[int], object] = ModularAdderGate) -> QuantumCircuit:
    """Prepare the square roots of the row, subtract their index from the system, and unprepare."""
    bits = len(row).bit_length() - 1
    system, index = list(range(bits)), list(range(bits, 2 * bits))
    roots = np.sqrt(row / abs(row).sum())
    circuit = QuantumCircuit(2 * bits)
    circuit.append(StatePreparation(roots), index)
    circuit.x(system)
    circuit.append(adder(bits), index + system)
    circuit.x(system)
    circuit.append(StatePreparation(roots.conj(), inverse=True), index)
    return circuit


def fourier(row: Row) -> QuantumCircuit:
    """Between two Fourier transforms, put each eigenvalue's modulus on a flag, and then its phase."""
    bits = len(row).bit_length() - 1
    eigenvalues = np.fft.fft(row)
    transform, frequency = synth_qft_full(bits, do_swaps=False), list(range(bits))[::-1]
    circuit = QuantumCircuit(bits + 1)
    circuit.compose(transform, inplace=True)
    moduli = abs(eigenvalues)
    circuit.append(UCRYGate((2 * np.arccos(moduli / moduli.max())).tolist()), [bits, *frequency])
    circuit.append(DiagonalGate((eigenvalues / moduli).tolist()), frequency)
    circuit.compose(transform.inverse(), inplace=True)
    return circuit


def layers(qubits: int) -> QuantumCircuit:
    """Twenty times over, turn every qubit at random, and join random pairs by cx."""
    chance, circuit = np.random.default_rng(1), QuantumCircuit(qubits)
    for _ in range(20):
        for qubit in range(qubits):
            circuit.u(*chance.uniform(0, 2 * np.pi, 3), qubit)
        order = chance.permutation(qubits).tolist()
        circuit.cx(order[0::2], order[1::2])
    return circuit


def simulate(program: Path, state: Path) -> None:
    """Time Aer's state vector method in double precision, with its default fusion, on all cores."""
    simulator = AerSimulator(method="statevector", precision="double")
    simulator.run(QuantumCircuit(1, 1), shots=1).result()
    circuit = qasm3.loads_experimental(program.read_text())
    circuit.save_statevector()
    start = time.perf_counter()
    result = simulator.run(circuit, shots=1).result()
    print(time.perf_counter() - start)
    np.asarray(result.get_statevector(), dtype="<c16").tofile(state)


def lower(circuit: QuantumCircuit) -> QuantumCircuit:
    basis = ["cx", "rz", "sx", "x"]
    return transpile(
        circuit, basis_gates=basis, optimization_level=3, seed_transpiler=1, qubits_initially_zero=False
    )


def export(circuit: QuantumCircuit) -> str:
    return str(qasm3.dumps(lower(circuit)))


def write(circuit: QuantumCircuit, path: Path) -> None:
    """Write neither a layout's hardware qubits nor fractions of pi, which the native reader refuses."""
    plain = QuantumCircuit(circuit.num_qubits).compose(lower(circuit))
    path.write_text(qasm3.dumps(plain, disable_constants=True))


def print_seconds(work: Callable[[], object]) -> None:
    start = time.perf_counter()
    work()
    print(time.perf_counter() - start)


def route(program: Path, device_file: Path) -> None:
    """Route at level 1, Qiskit's quickest with look-ahead, on the largest connected set of live couplers."""
    device = json.loads(device_file.read_text())
    dead = {frozenset(edge) for edge in device["dead_edges"]}
    live = [
        e for e in device["coupling_map"] if frozenset(e) not in dead and not {*e} & {*device["dead_qubits"]}
    ]
    options = {
        "basis_gates": ["cz", "rz", "sx", "x"],
        "coupling_map": max(CouplingMap(live).connected_components(), key=CouplingMap.size),
        "optimization_level": 1,
        "seed_transpiler": 1,
    }
    transpile(synth_qft_full(4), **options)
    circuit = qasm3.loads_experimental(program.read_text())
    start = time.perf_counter()
    routed = transpile(circuit, **options)
    print(time.perf_counter() - start, routed.count_ops()["cz"])


def main() -> None:
    warnings.filterwarnings("ignore", message=".*experimental.*")
    match sys.argv[1:]:
        case ["draw", "dense", bits, path]:
            np.save(path, np.random.default_rng(1).uniform(0.1, 1, 2 ** int(bits)))
        case ["draw", "complex", bits, path]:
            real, imaginary = np.random.default_rng(1).normal(size=(2, 2 ** int(bits)))
            np.save(path, real + 1j * imaginary)
        case [("lcu" | "fourier") as method, path]:
            build, row = {"lcu": lcu, "fourier": fourier}[method], np.load(path)
            export(build(row[:4]))
            print_seconds(lambda: export(build(row)))
        case ["read", path]:
            text = Path(path).read_text()
            print_seconds(lambda: qasm3.loads_experimental(text))
        case ["route", path, device]:
            route(Path(path), Path(device))
        case ["draper", row_path, path]:
            write(lcu(np.load(row_path), partial(adder_qft_d00, kind="fixed")), Path(path))
        case ["layers", qubits, path]:
            write(layers(int(qubits)), Path(path))
        case ["volume", qubits, path]:
            write(quantum_volume(int(qubits), depth=10, seed=1), Path(path))
        case ["aer", path, state]:
            simulate(Path(path), Path(state))
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main()
