package sim

import (
	"cmp"
	"context"
	"math"
	"slices"

	"example.com/circ2qasm/ir"
)

// The search for roles counts what would make a basis state branch, in tenths of a change of basis.
const (
	changeCost  = 10
	obliqueCost = 8 // a link that is neither a phase nor a flip
	toffoliCost = 1 // one that is half-way between the two
	widestGap   = 22
	widestBeam  = 48
	planeReach  = 64 // links searched for the plane of a target's axes
)

// What becomes of a target's basis at a link.
const (
	kept    = iota
	toPole  // the link becomes a phase
	toPlane // it becomes a cx, as do the qubit's next ones
)

// A role says how to read a link. The control's basis is changed to the pole, unless it is there.
type role struct{ control, target uint8 }

// A reading is one choice of roles for the links so far.
type reading struct {
	bases []bloch // by qubit
	cost  int     // with what each qubit is sure to cost at its next link
	hash  uint64  // of the bases, whatever their signs
	trail *trail
}

// trail lists, latest first, the roles that were chosen among several.
type trail struct {
	earlier *trail
	link    int
	role    role
}

// A sequel is a reading with one more link.
type sequel struct {
	parent, cost int
	hash         uint64
	role         role
	bases        [2]bloch
	forced       bool
}

// roleSearch finds the bases in which a device's program branches least, by a beam search. A link is symmetric, and
// one-qubit gates are merged, so nothing in the text says which qubit is the control, or where an h was meant.
type roleSearch struct {
	links   []link
	turns   [][2]rotation // by link and side: the gate before it
	next    [][2]int32    // the qubit's next link, times 2, plus its side there; or none
	last    []ir.Matrix   // by qubit: the gate after all links
	normals map[int]bloch
}

func newRoleSearch(links []link, last []ir.Matrix) *roleSearch {
	s := &roleSearch{links, make([][2]rotation, len(links)), make([][2]int32, len(links)), last, map[int]bloch{}}
	next := slices.Repeat([]int32{none}, len(last))
	for i, l := range slices.Backward(links) {
		for side, q := range l.qubits {
			s.turns[i][side], s.next[i][side], next[q] = rotationOf(l.before[side]), next[q], int32(2*i+side)
		}
	}
	return s
}

// normal is a basis in which a qubit's cz, and as many of its next ones as can be, are flips.
func (s *roleSearch) normal(link, side int) bloch {
	end := 2*link + side
	if normal, known := s.normals[end]; known {
		return normal
	}
	// The normal comes from the two axes that lie furthest apart, and is known the better the further that is.
	normal, apart, since := bloch{1, 0, 0}, 0.0, rotation{{1, 0, 0}, {0, 1, 0}, pole}
	for at, count := s.next[link][side], 0; at != none && count < planeReach; at, count = s.next[at/2][at%2], count+1 {
		since = s.turns[at/2][at%2].times(&since)
		axis := since[2]
		across := pole.cross(axis)
		if axis.equatorial() && normal.cross(axis).length()*apart <= aligned { // there the qubit is a control
			normal = axis
			break
		}
		if math.Abs(normal.dot(axis))*apart > aligned || !s.links[at/2].isCZ() {
			break
		}
		if length := across.length(); length > max(apart, aligned) {
			normal, apart = across, length
			normal = normal.unit()
		}
	}
	s.normals[end] = bloch{normal[0], normal[1], 0}.unit()
	return s.normals[end]
}

// follow takes the bases of a link's qubits, as they are after the gates before it, and returns them as it reads them and as it leaves them.
func (s *roleSearch) follow(link int, bases [2]bloch, r role) (at, after [2]bloch, cost int) {
	l, other := &s.links[link], 1-r.control
	control, target := bases[r.control].nearestPole(), bases[other]
	if !bases[r.control].polar() {
		control, cost = pole, changeCost
	}
	switch {
	case r.target == toPole:
		target, cost = pole, cost+changeCost
	case r.target == toPlane:
		target, cost = s.normal(link, int(other)), cost+changeCost
	case target.polar():
		target = target.nearestPole()
	case target.equatorial() && l.isCZ():
		target = bloch{target[0], target[1], 0}.unit()
	default:
		cost += s.targetCost(link, target)
	}
	at[r.control], at[other] = control, target
	// A basis follows the path on which every control reads 0, so a Toffoli leaves its target's as it found it.
	if after = at; control != pole {
		after[other] = target.spun(l.phase)
	}
	return at, after, cost
}

// targetCost is the least that a link costs a qubit which meets it in some basis.
func (s *roleSearch) targetCost(link int, v bloch) int {
	switch cz := s.links[link].isCZ(); {
	case v.polar() || cz && v.equatorial():
		return 0
	case cz && math.Abs(math.Abs(v[2])-1/math.Sqrt2) <= aligned:
		return toffoliCost
	}
	return obliqueCost
}

// owed is the least that a qubit will cost next, if it leaves a link in some basis. Charged at once,
// it keeps a reading that puts off a change of basis from crowding out the one that makes it.
func (s *roleSearch) owed(link, side int, v bloch) int {
	if at := s.next[link][side]; at != none {
		return s.targetCost(int(at/2), s.turns[at/2][at%2].of(v))
	}
	if turn := rotationOf(s.last[s.links[link].qubits[side]]); !turn.of(v).polar() {
		return changeCost
	}
	return 0
}

// arriving applies the gates before a link to the bases of its qubits.
func (s *roleSearch) arriving(link int, bases []bloch) [2]bloch {
	qubits, turns := s.links[link].qubits, &s.turns[link]
	return [2]bloch{turns[0].of(bases[qubits[0]]), turns[1].of(bases[qubits[1]])}
}

// plainRole is the role in which a link does not branch, if it has one.
func (s *roleSearch) plainRole(link int, bases [2]bloch) (r role, ok bool) {
	for side := range uint8(2) {
		if target := bases[1-side]; bases[side].polar() && (target.polar() || target.equatorial() && s.links[link].isCZ()) {
			return role{side, kept}, true
		}
	}
	return role{}, false
}

func hashOf(qubits [2]int, bases [2]bloch) (hash uint64) {
	const steps = 1e10
	for side, v := range bases {
		along := v.dot(bloch{0.3, 0.5, 0.8})
		hash += mix(mix(uint64(along*along*steps+0.37)) + uint64(qubits[side]))
	}
	return hash
}

// sequels appends the ways to read a link.
func (s *roleSearch) sequels(list []sequel, link int, from *reading, parent int) []sequel {
	l, bases := &s.links[link], s.arriving(link, from.bases)
	rest := from.hash - hashOf(l.qubits, [2]bloch{from.bases[l.qubits[0]], from.bases[l.qubits[1]]})
	paid := s.targetCost(link, bases[0]) + s.targetCost(link, bases[1])
	add := func(r role, forced bool) {
		_, after, cost := s.follow(link, bases, r)
		cost += s.owed(link, 0, after[0]) + s.owed(link, 1, after[1]) - paid
		list = append(list, sequel{parent, from.cost + cost, rest + hashOf(l.qubits, after), r, after, forced})
	}
	if r, ok := s.plainRole(link, bases); ok {
		add(r, true)
		return list
	}
	for control := range uint8(2) {
		add(role{control, kept}, false)
		if target := bases[1-control]; l.isCZ() && !target.equatorial() && !target.polar() {
			add(role{control, toPlane}, false)
		}
	}
	if !bases[0].polar() && !bases[1].polar() {
		add(role{0, toPole}, false)
	}
	return list
}

// best returns the roles of the links that have no plain one.
func (s *roleSearch) best(ctx context.Context, width int) (map[int]role, error) {
	beam := []reading{{bases: slices.Repeat([]bloch{pole}, len(s.last))}}
	var sequels []sequel
	var following []reading
	var unused [][]bloch
	for link, l := range s.links {
		if link%checkEvery == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		sequels = sequels[:0]
		for i := range beam {
			sequels = s.sequels(sequels, link, &beam[i], i)
		}
		following = following[:0]
		for _, q := range cheapest(sequels, width) {
			r := reading{cost: q.cost, hash: q.hash, trail: beam[q.parent].trail}
			if n := len(unused); n > 0 {
				r.bases, unused = unused[n-1][:0], unused[:n-1]
			}
			r.bases = append(r.bases, beam[q.parent].bases...)
			if r.bases[l.qubits[0]], r.bases[l.qubits[1]] = q.bases[0], q.bases[1]; !q.forced {
				r.trail = &trail{r.trail, link, q.role}
			}
			following = append(following, r)
		}
		for _, r := range beam {
			unused = append(unused, r.bases)
		}
		beam, following = following, beam
	}
	roles := map[int]role{}
	for t := beam[0].trail; t != nil; t = t.earlier {
		roles[t.link] = t.role
	}
	return roles, nil
}

// cheapest keeps so many sequels with different bases.
func cheapest(sequels []sequel, width int) []sequel {
	slices.SortStableFunc(sequels, func(a, b sequel) int { return cmp.Compare(a.cost, b.cost) })
	chosen, limit := sequels[:0], sequels[0].cost+widestGap
	for _, q := range sequels {
		if len(chosen) == width || q.cost > limit {
			break
		}
		if !slices.ContainsFunc(chosen, func(other sequel) bool { return other.hash == q.hash }) {
			chosen = append(chosen, q)
		}
	}
	return chosen
}
