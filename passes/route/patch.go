package route

import (
	"slices"

	"example.com/circ2qasm/ir"
)

// A patch is up to four connected sites.
type patch struct {
	sites []int32
	shape shape
}

// patches lists those of so many sites, among the sites that some cx of the gates acts on.
func (r *region) patches(gates []ir.Gate, size int) (list []patch) {
	used := make([]bool, r.size)
	for _, g := range gates {
		if g.Kind == ir.CX {
			used[g.Q[0]], used[g.Q[1]] = true, true
		}
	}
	var sets [][]int32
	for site := range used {
		if used[site] {
			sets = append(sets, []int32{int32(site)})
		}
	}
	for range size - 1 {
		larger := r.grown(sets, used)
		if len(larger) == 0 {
			break
		}
		sets = larger
	}
	for _, set := range sets {
		p := patch{sites: set}
		for a := range set {
			for b := range set {
				if r.weightOf(set[a], set[b]) > 0 {
					p.shape |= 1 << (4*a + b)
				}
			}
		}
		list = append(list, p)
	}
	return list
}

// grown lists, once each, the sets with one more neighbour. It takes only a few neighbours of a site, since a device may couple all pairs.
func (r *region) grown(sets [][]int32, used []bool) (larger [][]int32) {
	const mostNeighbours = 4
	for _, set := range sets {
		for _, site := range set {
			for _, next := range r.neighbours[site][:min(len(r.neighbours[site]), mostNeighbours)] {
				if at, has := slices.BinarySearch(set, int32(next)); used[next] && !has {
					larger = append(larger, slices.Insert(slices.Clone(set), at, int32(next)))
				}
			}
		}
	}
	slices.SortFunc(larger, slices.Compare)
	return slices.CompactFunc(larger, slices.Equal)
}

// An event is a gate that touches a patch: a cx within it, or else a need.
type event struct {
	at     int32 // among all the gates
	within bool
	link
	need
}

// appendEvents appends what the gates are to a patch. The table has each site's place in the patch, or none.
func appendEvents(events []event, gates []ir.Gate, place []int8) []event {
	for i := range gates {
		g := &gates[i]
		first, second := place[g.Q[0]], int8(none)
		if g.Kind == ir.CX {
			second = place[g.Q[1]]
		}
		e := event{at: int32(i)}
		switch {
		case first == none && second == none:
			continue
		case g.Kind != ir.CX:
			e.need = need{site: uint8(first), z: g.Kind != ir.RX, x: g.Kind != ir.RZ}
		case first == none || second == none:
			e.need = need{site: uint8(max(first, second)), z: second == none, x: first == none, pinned: true}
		default:
			e.within, e.link = true, link{uint8(first), uint8(second)}
		}
		events = append(events, e)
	}
	return events
}
