package synth

import "slices"

// Spending is one step of the spec in the chosen circuit, with its share of the error bound.
// A step that is used in several places appears at the first, with the share of them all.
type Spending struct {
	Step, Description string
	Share             float64 // without that of its parts
	Parts             []*Spending
}

// inherited lists the fraction of e's error that is due to each of its parts.
func (e *encoding) inherited() []float64 {
	fractions, total := make([]float64, len(e.parts)), 0.0
	for i, part := range e.parts {
		if fractions[i] = part.err; i < len(e.gains) && part.err > 0 {
			fractions[i] = min(e.err, e.gains[i]*part.err)
		}
		total += fractions[i]
	}
	for i := range fractions {
		if total > 0 {
			fractions[i] /= max(total, e.err)
		}
	}
	return fractions
}

// spending divides the winner's error among the steps that it is built from.
func spending(winner *encoding) *Spending {
	var partsFirst []*encoding
	owners, byName := map[*encoding]*Spending{}, map[string]*Spending{}
	var visit func(e *encoding, owner *Spending)
	visit = func(e *encoding, owner *Spending) {
		if owners[e] != nil {
			return
		}
		if e.origin != nil {
			name := e.origin.name()
			if byName[name] == nil {
				byName[name] = &Spending{Step: name, Description: e.description}
				owner.Parts = append(owner.Parts, byName[name])
			}
			owner = byName[name]
		}
		owners[e] = owner
		for _, part := range e.parts {
			visit(part, owner)
		}
		partsFirst = append(partsFirst, e)
	}
	visit(winner, &Spending{})

	shares := map[*encoding]float64{}
	if winner.err > 0 {
		shares[winner] = 1
	}
	for _, e := range slices.Backward(partsFirst) {
		own := 1.0
		for i, fraction := range e.inherited() {
			shares[e.parts[i]] += shares[e] * fraction
			own -= fraction
		}
		if own > roundingNoise {
			owners[e].Share += shares[e] * own
		}
	}
	return owners[winner]
}
