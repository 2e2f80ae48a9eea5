package target

import (
	"embed"
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/ir"
)

// Device is a machine whose qubits are coupled only in some pairs.
type Device struct {
	Name       string
	Calibrated string // as its file gives the date, if it does
	Qubits     int

	Entangler     ir.Kind // cz, ecr or cx: the first of those in its basis, which a coupler may lack
	HasRX, HasRZZ bool    // the fractional gates that it offers
	Noise         *Noise  // nil if its file gives no errors
	Live          []int   // the largest set of qubits that live couplers connect, in order
	neighbours    [][]int
	couplers      map[[2]int]ir.Kind // the entangler on each ordered pair
	withRZZ       map[[2]int]bool
	built         [][]int // the neighbours, over dead couplers too
}

// Neighbours lists, in order, the qubits that share a live coupler with one.
func (d *Device) Neighbours(qubit int) []int { return d.neighbours[qubit] }

// Wired reports whether two qubits share a coupler, dead or alive.
func (d *Device) Wired(a, b int) bool { return slices.Contains(d.built[a], b) }

// Allows reports whether a two-qubit gate of this kind may act on a and b, in that order.
func (d *Device) Allows(kind ir.Kind, a, b int) bool {
	if kind == ir.RZZ {
		return d.withRZZ[[2]int{a, b}]
	}
	own, ok := d.EntanglerOn(a, b)
	return ok && kind == own
}

// EntanglerOn returns the gate that a live coupler has from a to b, in that order.
func (d *Device) EntanglerOn(a, b int) (kind ir.Kind, ok bool) {
	kind, ok = d.couplers[[2]int{a, b}]
	return kind, ok
}

func unordered(a, b int) [2]int { return [2]int{min(a, b), max(a, b)} }

//go:embed devices/*.json
var snapshots embed.FS

// DeviceNames lists the devices whose snapshots are built in.
func DeviceNames() (names []string) {
	files, _ := snapshots.ReadDir("devices") // the folder is embedded
	for _, file := range files {
		names = append(names, strings.TrimSuffix(file.Name(), ".json"))
	}
	return names
}

// Snapshot returns the file of a built-in device, whose name may lack its "ibm_".
func Snapshot(name string) (file diag.Source, ok bool) {
	name = "ibm_" + strings.TrimPrefix(strings.ToLower(name), "ibm_")
	text, err := snapshots.ReadFile("devices/" + name + ".json")
	return diag.Source{Name: name, Text: string(text)}, err == nil
}

// neighboursOf lists each qubit's neighbours, in order, whichever way the couplers point.
func neighboursOf(qubits int, couplers map[[2]int]ir.Kind) [][]int {
	neighbours := make([][]int, qubits)
	for c := range couplers {
		neighbours[c[0]], neighbours[c[1]] = append(neighbours[c[0]], c[1]), append(neighbours[c[1]], c[0])
	}
	for q := range neighbours {
		slices.Sort(neighbours[q])
		neighbours[q] = slices.Compact(neighbours[q])
	}
	return neighbours
}

// largestPiece returns, in order, the most qubits that are connected, of those that are not dead.
func largestPiece(neighbours [][]int, dead map[int]bool) (largest []int) {
	seen := make([]bool, len(neighbours))
	for first := range neighbours {
		if seen[first] || dead[first] {
			continue
		}
		piece := []int{first}
		seen[first] = true
		for i := 0; i < len(piece); i++ {
			for _, q := range neighbours[piece[i]] {
				if !seen[q] {
					piece, seen[q] = append(piece, q), true
				}
			}
		}
		if len(piece) > len(largest) {
			largest = piece
		}
	}
	slices.Sort(largest)
	return largest
}
