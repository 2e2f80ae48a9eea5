package report

import (
	"fmt"
	"math"
	"strings"
)

// Factory makes one T state at a time, by rounds of 15-to-1 distillation.
type Factory struct {
	Qubits int64   `json:"qubits"` // physical ones, in the largest round
	Ns     int64   `json:"ns"`
	Rounds []Round `json:"rounds"` // none if raw T states are good enough
}

// Round is a number of like units, side by side.
type Round struct {
	Units        int64  `json:"units"`
	Unit         string `json:"unit"`
	CodeDistance int    `json:"code_distance"`
}

func (f *Factory) String() string {
	rounds := make([]string, len(f.Rounds))
	for i, r := range f.Rounds {
		rounds[i] = fmt.Sprintf("%d %s at distance %d", r.Units, r.Unit, r.CodeDistance)
	}
	if len(rounds) == 0 {
		return fmt.Sprintf("%d qubits each, with no distillation", f.Qubits)
	}
	return fmt.Sprintf("%d qubits each (15-to-1: %s)", f.Qubits, strings.Join(rounds, ", then "))
}

const (
	statesIn        = 15 // for each one out of a unit
	usualRounds     = 3
	maxRounds       = 4 // tried only where fewer cannot do
	shortfallChance = 0.01
	leastUnitQubits = 20
	leastUnitCycles = 11
	cliffordWeight  = 7.1 // of the Clifford error, in the error of a unit's output
)

// distillationUnits are the layouts of a unit, in logical qubits and cycles.
var distillationUnits = [2]struct {
	name           string
	qubits, cycles int64
}{{"space efficient", leastUnitQubits, 13}, {"RM prep", 31, leastUnitCycles}}

// stage is a round before its unit is chosen, on which no error depends.
type stage struct {
	distance int
	failure  float64 // the chance that a unit rejects its output
}

// distillery searches the factories whose states have at most a wanted error.
type distillery struct {
	model    QubitModel
	distance int // the largest that a round may have
	wanted   float64
	rounds   int
	clifford [maxDistance + 1]float64 // by distance
}

func newDistillery(m QubitModel, distance int, wanted float64) *distillery {
	d := &distillery{model: m, distance: distance, wanted: wanted, rounds: usualRounds}
	for k := 1; k <= distance; k += 2 {
		d.clifford[k] = m.logicalError(k)
	}
	return d
}

// chains visits each sequence of stages that reaches the wanted error, with distances that never fall.
// A round that does not lower the error is left out, since the factory is smaller and quicker without it.
// So is every round on bare qubits, whose Clifford gates are in no model better than its T gates.
func (d *distillery) chains(visit func([]stage)) {
	var extend func(chain []stage, least int, in float64)
	extend = func(chain []stage, least int, in float64) {
		for k := least; k <= d.distance; k += 2 {
			c := d.clifford[k]
			out := 35*in*in*in + cliffordWeight*c
			if out >= in {
				continue
			}
			longer := append(chain, stage{k, statesIn*in + 356*c}) //nolint:gocritic // siblings share the buffer in turn
			if out <= d.wanted {
				visit(longer)
			} else if len(longer) < d.rounds {
				extend(longer, k, out)
			}
		}
	}
	if cliffordWeight*d.clifford[d.distance] <= d.wanted {
		extend(make([]stage, 0, maxRounds), 1, d.model.tError)
	}
}

// least bounds from below the qubits and the time of a chain's factories. The time is reached.
func (d *distillery) least(chain []stage) (qubits, ns int64) {
	for _, s := range chain {
		qubits = max(statesIn*qubits, leastUnitQubits*patch(s.distance))
		ns += leastUnitCycles * d.model.cycleNs(s.distance)
	}
	return qubits, ns
}

// quickest settles how many rounds are allowed, and returns the shortest time of any factory, if there is one.
func (d *distillery) quickest() (ns int64, ok bool) {
	if d.model.tError <= d.wanted {
		return d.model.cycleNs(d.distance), true
	}
	ns = math.MaxInt64
	for d.rounds = usualRounds; d.rounds <= maxRounds; d.rounds++ {
		d.chains(func(chain []stage) {
			_, least := d.least(chain)
			ns, ok = min(ns, least), true
		})
		if ok {
			break
		}
	}
	return ns, ok
}

// cheapest returns the factory of least qubits times duration among those within a time, which is at least the quickest.
func (d *distillery) cheapest(limitNs int64) *Factory {
	if d.model.tError <= d.wanted {
		return &Factory{Qubits: patch(d.distance), Ns: d.model.cycleNs(d.distance), Rounds: []Round{}}
	}
	best, volume := new(Factory), int64(math.MaxInt64)
	d.chains(func(chain []stage) {
		if qubits, ns := d.least(chain); ns > limitNs || qubits*ns >= volume {
			return
		}
		var rounds [maxRounds]Round
		for i, states := len(chain)-1, int64(1); i >= 0; i-- {
			rounds[i] = Round{Units: unitsFor(states, chain[i].failure, shortfallChance/float64(len(chain))), CodeDistance: chain[i].distance}
			states = statesIn * rounds[i].Units
		}
		for choice := range 1 << len(chain) {
			var qubits, ns int64
			for i, s := range chain {
				unit := distillationUnits[choice>>i&1]
				rounds[i].Unit = unit.name
				qubits = max(qubits, rounds[i].Units*unit.qubits*patch(s.distance))
				ns += unit.cycles * d.model.cycleNs(s.distance)
			}
			if ns <= limitNs && qubits*ns < volume {
				volume = qubits * ns
				*best = Factory{Qubits: qubits, Ns: ns, Rounds: append(best.Rounds[:0], rounds[:len(chain)]...)}
			}
		}
	})
	return best
}

// unitsFor is the fewest units that fall short of the states with less than the given chance.
// The failures before the last success are negative binomial.
func unitsFor(states int64, failure, chance float64) int64 {
	term := math.Pow(1-failure, float64(states))
	var spare int64
	for enough := term; 1-enough >= chance; enough += term {
		term *= failure * float64(states+spare) / float64(spare+1)
		spare++
	}
	return states + spare
}
