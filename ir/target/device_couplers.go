package target

import (
	"maps"
	"slices"

	"example.com/circ2qasm/ir"
)

// entanglers are in the order in which they are preferred.
var entanglers = []ir.Kind{ir.CZ, ir.ECR, ir.CX}

func entanglerNamed(name string) (kind ir.Kind, ok bool) {
	if at := slices.IndexFunc(entanglers, func(k ir.Kind) bool { return k.String() == name }); at >= 0 {
		return entanglers[at], true
	}
	return kind, false
}

// connect refuses a map that is in pieces as built. Faults may cut pieces off a sound one, and those go unused.
func (r *deviceReader) connect(layout *deviceFile, parts []*deviceFile) error {
	r.built = neighboursOf(r.Qubits, r.couplers)
	built := largestPiece(r.built, r.dead)
	for qubit := range r.Qubits {
		if _, joined := slices.BinarySearch(built, qubit); !joined && !r.dead[qubit] {
			return layout.faultf("coupling_map", "the device is disconnected: no chain of couplers joins qubit %d to qubit %d", qubit, built[0]).
				Hintf("add the missing couplers, or list the qubits that are cut off in dead_qubits")
		}
	}
	maps.DeleteFunc(r.couplers, func(c [2]int, _ ir.Kind) bool {
		return r.dead[c[0]] || r.dead[c[1]] || r.deadEdges[unordered(c[0], c[1])]
	})
	if err := r.assignGates(parts); err != nil {
		return err
	}
	r.neighbours = neighboursOf(r.Qubits, r.couplers)
	if r.Live = largestPiece(r.neighbours, r.dead); len(r.Live) < min(2, r.Qubits) {
		return layout.faultf("coupling_map", "the device is disconnected: it has no live coupler").Hintf("take a newer calibration, or another device")
	}
	return nil
}

// assignGates gives each coupler its gates, and drops those that have no entangler. IBM's coupling map is the wiring:
// a pair in it may have cx where its neighbour has ecr, or have neither. A gate that is placed nowhere acts everywhere.
func (r *deviceReader) assignGates(parts []*deviceFile) error {
	assigned := map[[2]int]ir.Kind{}
	for _, kind := range slices.Backward(r.basis) {
		places, declared, err := r.placesOf(kind, parts)
		if err != nil {
			return err
		}
		// Calibrations may lack records, so they rule a pair out only where it could have another entangler.
		everywhere := len(places) == 0 || !declared && len(r.basis) == 1
		for pair := range r.couplers {
			if everywhere || places[pair] {
				assigned[pair] = kind
			}
		}
	}
	r.couplers = assigned
	places, _, err := r.placesOf(ir.RZZ, parts)
	for pair := range r.couplers {
		r.withRZZ[pair] = r.HasRZZ && (len(places) == 0 || places[pair]) && !r.noRZZ[unordered(pair[0], pair[1])]
	}
	return err
}

// placesOf gathers the ordered pairs that the files name for a gate, and reports whether a configuration declares any.
func (r *deviceReader) placesOf(kind ir.Kind, parts []*deviceFile) (places map[[2]int]bool, declared bool, err error) {
	places = map[[2]int]bool{}
	for _, f := range parts {
		for _, g := range f.Gates {
			pairs := [][]*int{g.Qubits}
			if g.Name == kind.String() && g.Gate == "" {
				pairs, declared = g.Places, declared || len(g.Places) > 0
			} else if g.Gate != kind.String() {
				continue
			}
			for _, pair := range pairs {
				on, err := f.qubitsOf("gates", pair, 2, r.Qubits)
				if err != nil {
					return nil, false, err
				}
				places[on] = true
			}
		}
	}
	return places, declared, nil
}
