package verify

import (
	"errors"

	"example.com/circ2qasm/backend/sim"
	"example.com/circ2qasm/backend/verify/reference"
	"example.com/circ2qasm/ir/operator"
)

// Each check comes in two forms: with vectors as lists, and with vectors as trains. This file chooses.

// inEitherForm uses lists where it can.
func (c *checker) inEitherForm(byLists, byTrains func() error) error {
	if c.reference.Long(c.job.Root) {
		return byTrains()
	}
	err := byLists()
	if !errors.Is(err, sim.ErrTooLarge) || c.refuted() {
		return err
	}
	c.reference.Recover()
	c.circuit = c.circuit.After(err)
	second := byTrains()
	if errors.Is(second, sim.ErrTooLarge) {
		return sim.Both(err, second)
	}
	return second
}

// tryTrainsFirst gives a state that is made from a long wave a brief trial as a train.
// Lists could often hold it too, but take far longer. A trial that decides nothing leaves no trace.
func (c *checker) tryTrainsFirst() (decided bool, err error) {
	const shortWave, listedWave, quickQubits = 14, 25, 22 // in qubits; past listedWave, lists fail at once
	const trialShare, harmless = 1.0 / 10, 1.0 / 10
	wave := 0
	eachNode(c.job.Root, func(n operator.Node) {
		if _, ok := n.(*operator.Wave); ok {
			wave = max(wave, n.Info().Shape.Size().BitLen()-1)
		}
	})
	if wave < shortWave || wave > listedWave || c.manifest.Qubits <= quickQubits || c.reference.Long(c.job.Root) {
		return false, nil
	}
	trial := *c
	trial.opts.MaxWork *= trialShare
	trial.circuit, trial.reference = c.circuit.Limited(trial.opts.MaxWork), reference.New(c.ctx, trial.opts)
	defer trial.reference.Release()
	switch err := trial.checkStateByTrains(); {
	case errors.Is(err, sim.ErrTooLarge):
		return false, nil
	case err != nil:
		return false, err
	case !trial.refuted() && trial.found.discarded > harmless*c.job.Within*trial.found.normLo:
		return false, nil
	}
	c.found, c.report = trial.found, trial.report
	return true, nil
}
