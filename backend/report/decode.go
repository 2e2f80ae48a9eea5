package report

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"math/big"
	"slices"
	"strings"
)

// Decoded is the result of a job, in the units of its spec. It marshals to the JSON that docs/commands.md describes.
type Decoded struct {
	Shape []*big.Int
	// Shots and Accepted are 0 for probabilities of an unknown number of shots, which have no standard errors.
	Shots, Accepted    int64
	SuccessProbability float64
	// Discarded is the share of all shots whose flags read 0, but which only a fault can give:
	// an index in the padding, or a work qubit at 1. They are not accepted.
	Discarded float64
	// Entries has the indices that were seen, in order. All others have a magnitude of 0.
	Entries []Entry
	// TotalVariation is the distance from the ideal distribution, if that was given.
	TotalVariation *float64
	Warnings       []string

	alpha float64
	ideal []float64 // the ideal magnitudes, where there are few enough to list
}

// Entry is what the shots say about one entry of the vector.
type Entry struct {
	Index         *big.Int // row-major, without padding
	Probability   float64  // among accepted shots
	Magnitude     float64
	StandardError float64
	Ideal         float64 // the ideal magnitude, if that was given
}

// Tally is a count, or a probability, that was accepted for one index.
type Tally struct {
	Index  *big.Int
	Weight float64
}

// mostListed is the size of the longest vector whose tables are lists.
const mostListed = 1 << 20

// NewDecoded adds up the tallies of each index, which are positive parts of total.
func NewDecoded(shape []*big.Int, alpha float64, shots int64, tallies []Tally, total float64) *Decoded {
	d := &Decoded{Shape: shape, Shots: shots, alpha: alpha}
	slices.SortStableFunc(tallies, func(a, b Tally) int { return a.Index.Cmp(b.Index) })
	var accepted float64
	var weights []float64
	for i, tally := range tallies {
		if i == 0 || tally.Index.Cmp(tallies[i-1].Index) != 0 {
			d.Entries, weights = append(d.Entries, Entry{Index: tally.Index}), append(weights, 0)
		}
		weights[len(weights)-1] += tally.Weight
		accepted += tally.Weight
	}
	for i, weight := range weights {
		e := &d.Entries[i]
		e.Probability, e.Magnitude, e.StandardError = weight/accepted, alpha*math.Sqrt(weight/total), d.standardError(weight/total)
	}
	d.SuccessProbability = min(1, accepted/total)
	d.Accepted = int64(math.Round(d.SuccessProbability * float64(shots)))
	return d
}

// standardError carries a share's variance, p(1-p)/shots, through alpha*sqrt(p).
func (d *Decoded) standardError(share float64) float64 {
	if d.Shots == 0 {
		return 0
	}
	return d.alpha / 2 * math.Sqrt(max(0, 1-share)/float64(d.Shots))
}

// listed returns the size of the vector, if it is short enough for lists.
func (d *Decoded) listed() (size int, ok bool) {
	total := big.NewInt(1)
	for _, axis := range d.Shape {
		total.Mul(total, axis)
	}
	return int(total.Int64()), total.Cmp(big.NewInt(mostListed)) <= 0
}

// Compare sets the entries against an ideal vector of the given norm, which each visits.
func (d *Decoded) Compare(norm float64, each func(visit func(index *big.Int, a complex128))) {
	if size, ok := d.listed(); ok {
		d.ideal = make([]float64, size)
	}
	var overlap float64
	each(func(index *big.Int, a complex128) {
		magnitude := math.Hypot(real(a), imag(a))
		if magnitude <= 1e-14*norm { // rounding
			return
		}
		if d.ideal != nil {
			d.ideal[index.Int64()] = magnitude
		}
		if at, seen := slices.BinarySearchFunc(d.Entries, index, func(e Entry, index *big.Int) int { return e.Index.Cmp(index) }); seen {
			d.Entries[at].Ideal = magnitude
			overlap += min(d.Entries[at].Probability, (magnitude/norm)*(magnitude/norm))
		}
	})
	d.TotalVariation = new(max(0, 1-overlap))
}

// all returns an entry for every index, seen or not, of a vector of that size.
func (d *Decoded) all(size int) []Entry {
	entries := make([]Entry, size)
	for i := range entries {
		entries[i].StandardError = d.standardError(0)
		if d.ideal != nil {
			entries[i].Ideal = d.ideal[i]
		}
	}
	for _, e := range d.Entries {
		entries[e.Index.Int64()] = e
	}
	return entries
}

func column(entries []Entry, of func(Entry) float64) []float64 {
	values := make([]float64, len(entries))
	for i, e := range entries {
		values[i] = of(e)
	}
	return values
}

// MarshalJSON implements [json.Marshaler].
func (d *Decoded) MarshalJSON() ([]byte, error) {
	entries := d.Entries
	size, listed := d.listed()
	if listed {
		entries = d.all(size)
	}
	table := func(of func(Entry) float64) any {
		if listed {
			return column(entries, of)
		}
		byIndex := map[string]float64{}
		for _, e := range entries {
			byIndex[e.Index.String()] = of(e)
		}
		return byIndex
	}
	fields := struct {
		Shots          *int64     `json:"shots"`
		Accepted       *int64     `json:"accepted"`
		Success        float64    `json:"success_probability"`
		Discarded      float64    `json:"discarded"`
		Shape          []*big.Int `json:"shape"`
		Probabilities  any        `json:"probabilities"`
		Magnitudes     any        `json:"magnitudes"`
		StandardErrors any        `json:"standard_errors"`
		TotalVariation *float64   `json:"total_variation,omitempty"`
	}{
		Success: d.SuccessProbability, Discarded: d.Discarded, Shape: d.Shape, TotalVariation: d.TotalVariation,
		Probabilities: table(func(e Entry) float64 { return e.Probability }),
		Magnitudes:    table(func(e Entry) float64 { return e.Magnitude }),
	}
	if d.Shots > 0 {
		fields.Shots, fields.Accepted = &d.Shots, &d.Accepted
		fields.StandardErrors = table(func(e Entry) float64 { return e.StandardError })
	}
	return json.Marshal(fields)
}

// WriteText writes a short vector whole, and of a long one the largest entries.
func (d *Decoded) WriteText(w io.Writer) error {
	const mostRows = 64
	var text strings.Builder
	if d.Shots > 0 {
		fmt.Fprintf(&text, "accepted %d of %d shots: ", d.Accepted, d.Shots)
	}
	fmt.Fprintf(&text, "success probability %.4g\n", d.SuccessProbability)
	if d.Discarded > 0 {
		fmt.Fprintf(&text, "discarded %.2g%% of the shots, which only a fault can give\n", 100*d.Discarded)
	}
	if d.TotalVariation != nil {
		fmt.Fprintf(&text, "total variation from the ideal %.3g\n", *d.TotalVariation)
	}
	var entries []Entry
	if size, ok := d.listed(); ok && size <= mostRows {
		entries = d.all(size)
		for i := range entries {
			entries[i].Index = big.NewInt(int64(i))
		}
	} else {
		entries = slices.SortedStableFunc(slices.Values(d.Entries), func(a, b Entry) int { return cmp.Compare(b.Magnitude, a.Magnitude) })
	}
	rows := [][]string{d.shown("index", "probability", "magnitude", "+-", "ideal")}
	for _, e := range entries[:min(len(entries), mostRows)] {
		digits := func(count int, x float64) string { return fmt.Sprintf("%.*g", count, x) }
		rows = append(rows, d.shown(d.coordinates(e.Index), digits(4, e.Probability), digits(4, e.Magnitude), digits(2, e.StandardError), digits(4, e.Ideal)))
	}
	if hidden := len(entries) - mostRows; hidden > 0 {
		rows = append(rows, []string{fmt.Sprintf("and %d smaller entries; --json prints them all", hidden)})
	}
	if _, err := io.WriteString(w, text.String()); err != nil {
		return err
	}
	return WriteTable(w, strings.Repeat(">", len(rows[0])), rows)
}

// shown leaves out of a row the columns that are not known.
func (d *Decoded) shown(index, probability, magnitude, standardError, ideal string) []string {
	row := []string{index, probability, magnitude}
	if d.Shots > 0 {
		row = append(row, standardError)
	}
	if d.TotalVariation != nil {
		row = append(row, ideal)
	}
	return row
}

// coordinates writes a row-major index as one number an axis.
func (d *Decoded) coordinates(index *big.Int) string {
	parts, rest := make([]string, len(d.Shape)), new(big.Int).Set(index)
	for axis, size := range slices.Backward(d.Shape) {
		_, digit := rest.QuoRem(rest, size, new(big.Int))
		parts[axis] = digit.String()
	}
	return strings.Join(parts, ",")
}
