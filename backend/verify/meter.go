package verify

// meter turns the progress of single runs into that of a series of probes.
// It is moved on only between runs, so concurrent runs may share it.
type meter struct {
	report         func(done, total int)
	tried, planned int
}

// passes is the sim.Options.Progress of each run.
func (m *meter) passes(done, total int) {
	const steps = 1000 // in one run
	if m.planned > 0 {
		done, total = m.tried*steps+done*steps/max(1, total), m.planned*steps
	}
	m.report(done, total)
}

// left says how many probes of the series are still to be tried. The first call after 0 starts a series.
func (m *meter) left(probes int) {
	if m.planned == 0 || probes == 0 {
		m.planned = probes
	}
	m.tried = m.planned - probes
}
