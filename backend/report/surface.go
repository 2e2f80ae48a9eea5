package report

import (
	"fmt"
	"math"
	"math/big"
	"strings"

	"example.com/circ2qasm/internal/diag"
)

// QubitModel is the speed and quality of the physical qubits under a surface code.
type QubitModel struct {
	name                  string
	gateNs, measureNs     int64
	cliffordError, tError float64
}

var qubitModels = []QubitModel{
	{"qubit_gate_ns_e3", 50, 100, 1e-3, 1e-3},
	{"qubit_gate_ns_e4", 50, 100, 1e-4, 1e-4},
	{"qubit_gate_us_e3", 100_000, 100_000, 1e-3, 1e-6},
	{"qubit_gate_us_e4", 100_000, 100_000, 1e-4, 1e-6},
}

// QubitModels lists the names of the models, the default first.
func QubitModels() []string {
	names := make([]string, len(qubitModels))
	for i, m := range qubitModels {
		names[i] = m.name
	}
	return names
}

// QubitModelNamed finds a model. The empty name is the default.
func QubitModelNamed(name string) (QubitModel, error) {
	for _, m := range qubitModels {
		if name == "" || name == m.name {
			return m, nil
		}
	}
	names := QubitModels()
	hint := "the models are " + strings.Join(names, ", ")
	if nearest := diag.Nearest(name, names); nearest != "" {
		hint = fmt.Sprintf("did you mean %s? All the models: %s", nearest, strings.Join(names, ", "))
	}
	if strings.HasPrefix(name, "qubit_maj_") {
		hint += "; for Majorana qubits, give the output of --format qdk to Microsoft's resource estimator"
	}
	return QubitModel{}, diag.Errorf(diag.Pos{}, "there is no qubit model %q", name).Hintf("%s", hint)
}

// maxDistance is the largest code distance that the model allows.
const maxDistance = 50

// logicalError is the chance of a fault in one logical qubit during one cycle.
func (m QubitModel) logicalError(distance int) float64 {
	const prefactor, threshold = 0.03, 0.01
	return prefactor * math.Pow(m.cliffordError/threshold, float64(distance+1)/2)
}

func (m QubitModel) cycleNs(distance int) int64 {
	return (4*m.gateNs + 2*m.measureNs) * int64(distance)
}

// patch is the number of physical qubits in a logical one.
func patch(distance int) int64 { return 2 * int64(distance) * int64(distance) }

// Physical is the cost of one run under the surface code, by the model in docs/fault-tolerance.md.
type Physical struct {
	Qubits       *big.Int `json:"qubits"` // those of the layout and of every factory
	CodeDistance int      `json:"code_distance"`
	Seconds      float64  `json:"seconds"`

	QubitModel    string   `json:"qubit_model"`
	FailureBudget float64  `json:"failure_budget"`
	LayoutQubits  int64    `json:"layout_qubits"` // logical qubits, with the space to route between them
	Cycles        *big.Int `json:"cycles"`
	CycleNs       int64    `json:"cycle_ns"`
	Factories     *big.Int `json:"factories"`
	Factory       *Factory `json:"factory"` // nil if no T state is needed
}

// Surface prices logical counts in physical qubits and time. An error says why the job is past the model's reach.
func (m QubitModel) Surface(l Logical, failureBudget float64) (*Physical, error) {
	states, perRotation := TotalT(l.T, l.Toffoli, l.Rotations, failureBudget)
	share := failureBudget / float64(1+states.Sign()+l.Rotations.Sign()) // logical faults, T states, synthesis
	layout := 2*int64(l.Qubits) + int64(math.Ceil(math.Sqrt(8*float64(l.Qubits)))) + 1
	protects := func(distance int, cycles *big.Int) bool {
		return m.logicalError(distance) <= share/(float64(layout)*approximate(cycles))
	}

	least := l.cycles(perRotation)
	if !protects(maxDistance-1, least) {
		return nil, fmt.Errorf("%s needs a code distance above %d for a failure budget of %g", m.name, maxDistance, failureBudget)
	}
	for distance := 1; distance <= maxDistance; distance += 2 {
		if !protects(distance, least) {
			continue
		}
		p := &Physical{
			Qubits: big.NewInt(layout * patch(distance)), CodeDistance: distance, QubitModel: m.name, FailureBudget: failureBudget,
			LayoutQubits: layout, Cycles: least, CycleNs: m.cycleNs(distance), Factories: new(big.Int),
		}
		if states.Sign() == 0 || p.supply(states, newDistillery(m, distance, share/approximate(states))) && protects(distance, p.Cycles) {
			p.Seconds = approximate(p.nanoseconds()) / 1e9
			return p, nil
		}
	}
	return nil, fmt.Errorf("%s has no factory of distance up to %d for T states with an error of %.3g", m.name, maxDistance, share/approximate(states))
}

// cycles is M + R + T + 3F + kD. Clifford gates are free, but a circuit of them alone still takes a cycle.
func (l Logical) cycles(perRotation int) *big.Int {
	c := big.NewInt(int64(l.Measurements))
	c.Add(c, l.Rotations).Add(c, l.T)
	c.Add(c, new(big.Int).Mul(l.Toffoli, big.NewInt(3)))
	c.Add(c, new(big.Int).Mul(l.RotationDepth, big.NewInt(int64(perRotation))))
	if c.Sign() == 0 {
		c.SetInt64(1)
	}
	return c
}

func (p *Physical) nanoseconds() *big.Int { return new(big.Int).Mul(p.Cycles, big.NewInt(p.CycleNs)) }

// supply adds the factories that make the T states during the run, and reports whether there are any that can.
// A run shorter than every factory waits for the quickest.
func (p *Physical) supply(states *big.Int, from *distillery) bool {
	quickest, ok := from.quickest()
	if !ok {
		return false
	}
	if wait := big.NewInt((quickest + p.CycleNs - 1) / p.CycleNs); p.Cycles.Cmp(wait) < 0 {
		p.Cycles = wait
	}
	run, limit := p.nanoseconds(), int64(math.MaxInt64)
	if run.IsInt64() {
		limit = run.Int64()
	}
	p.Factory = from.cheapest(limit)
	each := run.Quo(run, big.NewInt(p.Factory.Ns))
	p.Factories.Add(states, each).Sub(p.Factories, big.NewInt(1)).Quo(p.Factories, each)
	p.Qubits.Add(p.Qubits, new(big.Int).Mul(p.Factories, big.NewInt(p.Factory.Qubits)))
	return true
}

// approximate is the nearest float, or infinity.
func approximate(n *big.Int) float64 {
	x, _ := n.Float64()
	return x
}

// Protect sets Physical from the logical counts, or else PhysicalRefused.
func (e *Estimate) Protect(m QubitModel, failureBudget float64) {
	var err error
	if e.Physical, err = m.Surface(e.Logical, failureBudget); err != nil {
		e.PhysicalRefused = err.Error()
	}
}

// physicalRows are the lines of the text report on the surface code.
func (e *Estimate) physicalRows() [][]string {
	p := e.Physical
	switch {
	case e.PhysicalRefused != "":
		return [][]string{{"physical", "no estimate: " + e.PhysicalRefused}}
	case p == nil:
		return nil
	}
	rows := [][]string{{"physical", fmt.Sprintf("%s qubits for %s a run, at code distance %d on %s",
		Count(p.Qubits), Duration(p.Seconds), p.CodeDistance, p.QubitModel)}}
	if p.Factory != nil {
		rows = append(rows, []string{"factories", fmt.Sprintf("%s of %s", Count(p.Factories), p.Factory)})
	}
	return rows
}

// Duration writes seconds in the largest unit that leaves at least one.
func Duration(seconds float64) string {
	units := []struct {
		name    string
		seconds float64
	}{{"years", 365.25 * 86400}, {"days", 86400}, {"h", 3600}, {"min", 60}, {"s", 1}, {"ms", 1e-3}, {"us", 1e-6}}
	for _, unit := range units {
		if seconds >= 0.9995*unit.seconds { // what rounds to 1000 of the next unit belongs to this one
			return fmt.Sprintf("%.3g %s", seconds/unit.seconds, unit.name)
		}
	}
	return fmt.Sprintf("%.3g ns", seconds*1e9)
}
