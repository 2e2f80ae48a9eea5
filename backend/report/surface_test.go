package report

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/stat/distuv"
)

func logicalCounts(qubits int, t, rotations, depth, toffolis int64, measurements int) Logical {
	n := big.NewInt
	return Logical{Qubits: qubits, T: n(t), Rotations: n(rotations), RotationDepth: n(depth), Toffoli: n(toffolis), Measurements: measurements}
}

// The first two are jobs whose figures Microsoft's estimator publishes. The rest are worked by hand.
func TestSurfaceCodeFigures(t *testing.T) {
	n := big.NewInt
	for name, c := range map[string]struct {
		model       int
		logical     Logical
		perRotation int
		states      int64
		want        Physical
	}{
		"Hubbard": {0, logicalCounts(28, 22074, 84, 31, 0, 0), 15, 23334, Physical{
			Qubits: n(293616), CodeDistance: 17, Seconds: 0.1538364, LayoutQubits: 72, Cycles: n(22623), CycleNs: 6800, Factories: n(14),
			Factory: &Factory{18000, 92000, []Round{{18, "space efficient", 5}, {1, "RM prep", 15}}},
		}},
		"rotations": {0, logicalCounts(100, 0, 112110, 2001, 0, 0), 20, 2242200, Physical{
			Qubits: n(7929620), CodeDistance: 19, Seconds: 1.156188, LayoutQubits: 230, Cycles: n(152130), CycleNs: 7600, Factories: n(233),
			Factory: &Factory{33320, 120000, []Round{{17, "space efficient", 7}, {1, "RM prep", 19}}},
		}},
		"no T has the whole budget": {0, logicalCounts(2, 0, 0, 0, 0, 2), 0, 0, Physical{
			Qubits: n(9 * 50), CodeDistance: 5, Seconds: 4e-6, LayoutQubits: 9, Cycles: n(2), CycleNs: 2000, Factories: n(0),
		}},
		"Clifford gates alone": {0, logicalCounts(1, 0, 0, 0, 0, 0), 0, 0, Physical{
			Qubits: n(6 * 50), CodeDistance: 5, Seconds: 2e-6, LayoutQubits: 6, Cycles: n(1), CycleNs: 2000, Factories: n(0),
		}},
		// The quickest factory takes 11 cycles at distance 5, which is 8 at the distance 7 that so long a run needs.
		"shorter than a factory": {0, logicalCounts(1, 1, 0, 0, 0, 0), 0, 1, Physical{
			Qubits: n(6*98 + 3100), CodeDistance: 7, Seconds: 22.4e-6, LayoutQubits: 6, Cycles: n(8), CycleNs: 2800, Factories: n(1),
			Factory: &Factory{3100, 22000, []Round{{2, "RM prep", 5}}},
		}},
		"raw T states will do": {3, logicalCounts(3, 0, 0, 0, 1, 0), 0, 4, Physical{
			Qubits: n(14 * 18), CodeDistance: 3, Seconds: 5.4e-3, LayoutQubits: 12, Cycles: n(3), CycleNs: 1_800_000, Factories: n(2),
			Factory: &Factory{18, 1_800_000, []Round{}},
		}},
	} {
		e := Estimate{Logical: c.logical}
		e.CountT(DefaultFailureBudget)
		e.Protect(qubitModels[c.model], DefaultFailureBudget)
		if e.TPerRotation != c.perRotation || e.TTotal.Int64() != c.states {
			t.Errorf("%s: %d T states at %d a rotation, want %d at %d", name, e.TTotal, e.TPerRotation, c.states, c.perRotation)
		}
		c.want.QubitModel, c.want.FailureBudget = QubitModels()[c.model], DefaultFailureBudget
		if diff := cmp.Diff(&c.want, e.Physical, cmp.Transformer("digits", (*big.Int).String)); diff != "" {
			t.Errorf("%s: %s (-want +got)\n%s", name, e.PhysicalRefused, diff)
		}
	}
}

// The chemistry job of Beverland et al., whose figures are published to two or three digits.
func TestSurfaceCodeWithToffolis(t *testing.T) {
	p, err := qubitModels[1].Surface(logicalCounts(1318, 5.53e7, 2.06e8, 2.05e8, 1.35e11, 1.37e9), 0.01)
	if err != nil || p.CodeDistance != 17 || math.Abs(approximate(p.Cycles)/4.1e11-1) > 0.01 {
		t.Errorf("got %+v, %v", p, err)
	}
}

func TestSurfaceCodeOfHugeJobs(t *testing.T) {
	l := logicalCounts(100, 0, 0, 0, 0, 0)
	l.Toffoli.Lsh(big.NewInt(1), 100)
	p, err := qubitModels[1].Surface(l, DefaultFailureBudget)
	if err != nil || p.Cycles.Cmp(new(big.Int).Lsh(big.NewInt(3), 100)) != 0 || math.Abs(p.Seconds/(0x3p100*float64(p.CycleNs)/1e9)-1) > 1e-15 {
		t.Errorf("got %+v, %v", p, err)
	}
	l.Toffoli.Lsh(l.Toffoli, 2000)
	if _, err := qubitModels[1].Surface(l, DefaultFailureBudget); err == nil || !strings.Contains(err.Error(), "distance above 50") {
		t.Errorf("2^2100 Toffolis: %v", err)
	}
	// Distance 49 is enough for 6 logical qubits, but a factory's output has 7.1 times the error of one.
	if _, err := qubitModels[0].Surface(logicalCounts(1, 1e6, 0, 0, 0, 0), 3.9e-20); err == nil || !strings.Contains(err.Error(), "no factory") {
		t.Errorf("past every factory: %v", err)
	}
}

// everyFactory is the least qubits times duration by exhaustion, with bare qubits and useless rounds too, or infinity.
func everyFactory(m QubitModel, top int, wanted, limitNs float64) float64 {
	type round struct{ qubits, ns, failure float64 }
	best := math.Inf(1)
	var try func(rounds []round, least int, z float64)
	try = func(rounds []round, least int, z float64) {
		if z <= wanted {
			qubits, ns, need := 0.0, 0.0, 1.0
			for _, r := range slices.Backward(rounds) {
				units := need
				for (distuv.Binomial{N: units, P: 1 - r.failure}).CDF(need-1) >= 0.01/float64(len(rounds)) {
					units++
				}
				qubits, ns, need = max(qubits, units*r.qubits), ns+r.ns, 15*units
			}
			if ns <= limitNs {
				best = min(best, qubits*ns)
			}
			return
		}
		for d := least; d <= top && len(rounds) < 3; d += 2 {
			c, size, tick := 0.03*math.Pow(m.cliffordError/0.01, float64(d+1)/2), float64(2*d*d), float64(d)*float64(4*m.gateNs+2*m.measureNs)
			units := [][2]float64{{20 * size, 13 * tick}, {31 * size, 11 * tick}}
			if d == 1 && len(rounds) == 0 {
				c, units = m.cliffordError, [][2]float64{{12, 45 * float64(m.gateNs)}, {31, 24 * float64(m.gateNs)}}
			}
			for _, u := range units {
				if failure := 15*z + 356*c; failure < 0.5 {
					try(append(rounds[:len(rounds):len(rounds)], round{u[0], u[1], failure}), d, 35*z*z*z+7.1*c)
				}
			}
		}
	}
	try(nil, 1, m.tError)
	return best
}

func TestFactorySearchMissesNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 1))
	for range 40 {
		m, top := qubitModels[random.IntN(len(qubitModels))], 5+2*random.IntN(6)
		wanted := min(m.tError/2, m.logicalError(top)*math.Pow(10, 0.5+3*random.Float64()))
		limit, got := m.cycleNs(top)*int64(8+random.IntN(25)), math.Inf(1)
		d := newDistillery(m, top, wanted)
		if ns, ok := d.quickest(); ok && ns <= limit {
			f := d.cheapest(limit)
			got = float64(f.Qubits * f.Ns)
		}
		if want := everyFactory(m, top, wanted, float64(limit)); got != want {
			t.Errorf("%s to distance %d, error %g, within %d ns: volume %g, want %g", m.name, top, wanted, limit, got, want)
		}
	}
}

func TestDuration(t *testing.T) {
	for seconds, want := range map[float64]string{4e-7: "400 ns", 0.1538364: "154 ms", 0.9999: "1 s", 90: "1.5 min", 1e20: "3.17e+12 years"} {
		if got := Duration(seconds); got != want {
			t.Errorf("%g seconds are %q, want %q", seconds, got, want)
		}
	}
}

func BenchmarkSurface(b *testing.B) {
	for name, l := range map[string]Logical{
		"distance 19": logicalCounts(100, 0, 112110, 2001, 0, 0),
		"distance 49": logicalCounts(1000, 0, 0, 0, 1e19/8, 0),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := qubitModels[0].Surface(l, DefaultFailureBudget); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
