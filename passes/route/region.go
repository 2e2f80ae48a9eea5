package route

import (
	"cmp"
	"math"
	"slices"

	"example.com/circ2qasm/ir/target"
)

// unit is the cost of a two-qubit gate on a typical coupler. Costs are integers, so that ties are exact.
const unit = 256

// A region is a connected part of a device. Its qubits are called sites, and are numbered outwards from its centre.
type region struct {
	physical   []int // by site
	size       int   // len(physical), the stride of the tables below
	neighbours [][]int
	weight     []int32 // of a gate on two sites, or 0 where they are not coupled
	far        []int32 // the weight of the lightest path between two sites
	// toward holds the first step on such a path. The two tables break ties in opposite ways.
	toward [2][]int16
}

// couplerWeight is the loss of fidelity in a gate on a and b, with a pulse on each, against a typical one's.
func couplerWeight(d *target.Device, a, b int) int32 {
	const lightest, heaviest = 0.25, 200
	n := d.Noise
	if n == nil {
		return unit
	}
	loss := -math.Log1p(-n.Between(a, b)) + n.Pulse(a) + n.Pulse(b)
	return int32(math.Round(unit * min(max(loss/(-math.Log1p(-n.TwoQubit)+2*n.OneQubit), lightest), heaviest)))
}

// nearest lists so many live qubits in order of their distance from centre, and the sum of those distances.
func nearest(d *target.Device, centre, count int) (qubits []int, spread int64) {
	type reached struct {
		qubit int
		far   int64
	}
	done := make([]bool, d.Qubits)
	for frontier := []reached{{centre, 0}}; len(frontier) > 0 && len(qubits) < count; {
		next := slices.MinFunc(frontier, func(a, b reached) int { return cmp.Compare(a.far, b.far) })
		frontier = slices.DeleteFunc(frontier, func(r reached) bool { return r.qubit == next.qubit })
		qubits, spread, done[next.qubit] = append(qubits, next.qubit), spread+next.far, true
		for _, q := range d.Neighbours(next.qubit) {
			if !done[q] {
				frontier = append(frontier, reached{q, next.far + int64(couplerWeight(d, next.qubit, q))})
			}
		}
	}
	return qubits, spread
}

// centres lists the live qubits, first those that have so many others nearest, over the best couplers.
func centres(d *target.Device, qubits int) []int {
	const fewest = 4 // so that even one gate goes to a good coupler
	spread := make([]int64, d.Qubits)
	for _, q := range d.Live {
		_, spread[q] = nearest(d, q, max(qubits, fewest))
	}
	return slices.SortedStableFunc(slices.Values(d.Live), func(a, b int) int { return cmp.Compare(spread[a], spread[b]) })
}

func newRegion(d *target.Device, centre, size int) *region {
	physical, _ := nearest(d, centre, size)
	r := &region{physical: physical, size: size, weight: make([]int32, size*size), far: make([]int32, size*size)}
	r.neighbours = make([][]int, size)
	for a, qubit := range physical {
		for _, q := range d.Neighbours(qubit) {
			if b := slices.Index(physical, q); b >= 0 {
				r.neighbours[a], r.weight[a*size+b] = append(r.neighbours[a], b), couplerWeight(d, qubit, q)
			}
		}
	}
	r.toward = [2][]int16{make([]int16, size*size), make([]int16, size*size)}
	for goal := range size {
		r.findPaths(goal)
	}
	return r
}

func (r *region) weightOf(a, b int32) int64 { return int64(r.weight[int(a)*r.size+int(b)]) }

// findPaths fills in the row of each table that belongs to goal.
func (r *region) findPaths(goal int) {
	row := goal * r.size
	far := r.far[row : row+r.size]
	for site := range far {
		far[site] = math.MaxInt32
	}
	far[goal] = 0
	for queue := append(make([]int, 0, r.size), goal); len(queue) > 0; queue = queue[1:] {
		via := queue[0]
		for _, site := range r.neighbours[via] {
			through := far[via] + r.weight[via*r.size+site]
			if through <= far[site] {
				r.toward[1][row+site] = int16(via)
			}
			if through < far[site] {
				far[site], r.toward[0][row+site], queue = through, int16(via), append(queue, site)
			}
		}
	}
}

// appendPath appends the sites from a to b, both included, by one of the two tables.
func (r *region) appendPath(path []int16, a, b int16, table uint8) []int16 {
	toward := r.toward[table][int(b)*r.size:]
	for ; a != b; a = toward[a] {
		path = append(path, a)
	}
	return append(path, b)
}
