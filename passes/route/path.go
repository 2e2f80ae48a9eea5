package route

import "slices"

// alongPath lays the qubits along a long path, in the order in which the gates first use them. That suits a ladder
// which fills much of the region, where placing each qubit beside the last would run into a dead end.
func (r *region) alongPath(qubits int, gates []step) *layout {
	var tour []int16
	least := 0
	for _, first := range outermost(r.size) {
		sites := r.tour(first)
		length := 0
		for i := 1; i < qubits; i++ {
			length += int(r.far[int(sites[i-1])*r.size+int(sites[i])])
		}
		if tour == nil || length < least {
			tour, least = sites, length
		}
	}
	l := newLayout(qubits, r.size)
	for _, g := range gates {
		for _, q := range g {
			if l.site[q] == none {
				l.put(q, tour[0])
				tour = tour[1:]
			}
		}
	}
	return l
}

// outermost lists a few of the sites that are furthest from the centre.
func outermost(size int) (sites []int) {
	const few = 24
	for site := max(0, size-few); site < size; site++ {
		sites = append(sites, site)
	}
	return sites
}

// tour lists all sites, depth first. It turns where fewest sites are left, and then outwards, so as to cut none off.
func (r *region) tour(first int) (sites []int16) {
	seen := make([]bool, r.size)
	free := func(site int) []int {
		return slices.DeleteFunc(slices.Clone(r.neighbours[site]), func(next int) bool { return seen[next] })
	}
	var visit func(site int)
	visit = func(site int) {
		seen[site], sites = true, append(sites, int16(site))
		for next := free(site); len(next) > 0; next = free(site) {
			visit(slices.MinFunc(next, func(a, b int) int { return (len(free(a))-len(free(b)))*r.size + b - a }))
		}
	}
	visit(first)
	return sites
}
