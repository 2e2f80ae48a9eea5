package compiler

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"example.com/circ2qasm/backend/report"
)

// Swept is the result at one point of a sweep, or the reason that there is none.
type Swept[T any] struct {
	Point   Point
	Result  T
	Refused error
}

// Sweep calls do for each point, on all the threads that opts allows, and returns the results in the
// order of the points. Each call gets its share of the threads and the memory as its options.
// A [Watcher] hears of the points that are done, unless there is only one.
func Sweep[T any](points []Point, opts Options, do func(Point, Options) (T, error)) []Swept[T] {
	whole := opts.simulator().WithDefaults()
	workers := max(1, min(whole.Threads, len(points)))
	var watched Options
	if len(points) > 1 {
		watched.Watcher, opts.Watcher = opts.Watcher, nil
	}
	watched.report("sweeping", 0, int64(len(points)))
	share := opts
	share.Threads, share.MaxMemory = whole.Threads/workers, max(1, whole.MaxMemory/int64(workers))

	results := make([]Swept[T], len(points))
	attempt := func(i int, opts Options) {
		results[i] = Swept[T]{Point: points[i]}
		defer func() { // a caller cannot recover on behalf of another goroutine
			if cause := recover(); cause != nil {
				results[i].Refused = fmt.Errorf("internal error: %v", cause)
			}
		}()
		results[i].Result, results[i].Refused = do(points[i], opts)
	}
	var next, done atomic.Int64
	var group sync.WaitGroup
	for range workers {
		group.Go(func() {
			for i := int(next.Add(1)) - 1; i < len(points); i = int(next.Add(1)) - 1 {
				attempt(i, share)
				watched.report("sweeping", done.Add(1), int64(len(points)))
			}
		})
	}
	group.Wait()

	// What can be done must not depend on the number of threads.
	for i := range results {
		if workers > 1 && errors.Is(results[i].Refused, ErrTooLarge) {
			attempt(i, opts)
		}
	}
	return results
}

// WriteSweep writes a table with a row for each point: its values, and then its cells or why it was refused.
func WriteSweep[T any](w io.Writer, results []Swept[T], headings []string, cells func(T) []any) error {
	rows := make([][]string, 1+len(results))
	for i, r := range results {
		var row []string
		for _, setting := range r.Point {
			if row = append(row, setting.Value); i == 0 {
				rows[0] = append(rows[0], setting.Name)
			}
		}
		if r.Refused != nil {
			row = append(row, "refused: "+reasonOf(r.Refused))
		} else {
			for _, cell := range cells(r.Result) {
				row = append(row, report.Cell(cell))
			}
		}
		rows[1+i] = row
	}
	rows[0] = append(rows[0], headings...)
	return report.WriteTable(w, strings.Repeat(">", len(rows[0])), rows)
}

// Response is the size of a vector, as it is followed through a sweep.
type Response struct {
	Norm    float64 // Euclidean
	Largest float64 // the magnitude of the largest entry
}

// Response measures the array.
func (a *Array) Response() (r Response) {
	for _, value := range a.Values {
		size := cmplx.Abs(value)
		r.Norm, r.Largest = math.Hypot(r.Norm, size), max(r.Largest, size)
	}
	return r
}

// PlotSweep draws as SVG the response against the swept name that has the most values,
// with a line for each combination of the others. A refused point leaves a gap.
func PlotSweep(w io.Writer, title string, results []Swept[Response]) error {
	if len(results) == 0 || len(results[0].Point) == 0 {
		return refuse("nothing is swept")
	}
	axis, place, label := longestAxis(results)
	line := func(name string, of []Swept[Response], size func(Response) float64) report.Curve {
		curve := report.Curve{Name: name}
		for _, r := range of {
			y := math.NaN()
			if r.Refused == nil {
				y = size(r.Result)
			}
			curve.X, curve.Y = append(curve.X, place[r.Point[axis].Value]), append(curve.Y, y)
		}
		return curve
	}
	norm, largest := func(r Response) float64 { return r.Norm }, func(r Response) float64 { return r.Largest }
	if len(results[0].Point) == 1 {
		return report.PlotResponse(w, title, label, "response", []report.Curve{line("norm", results, norm), line("largest entry", results, largest)})
	}

	var names []string
	groups := map[string][]Swept[Response]{}
	for _, r := range results {
		name := slices.Delete(slices.Clone(r.Point), axis, axis+1).String()
		if groups[name] == nil {
			names = append(names, name)
		}
		groups[name] = append(groups[name], r)
	}
	curves := make([]report.Curve, len(names))
	for i, name := range names {
		curves[i] = line(name, groups[name], norm)
	}
	return report.PlotResponse(w, title, label, "norm of the response", curves)
}

// longestAxis finds the name with the most values, and where each lies along a plot:
// at its number, or if any is an expression, at its place in the sweep.
func longestAxis(results []Swept[Response]) (axis int, place map[string]float64, label string) {
	for i, first := range results[0].Point {
		numbers, ranks := map[string]float64{}, map[string]float64{}
		for _, r := range results {
			setting := r.Point[i]
			if _, seen := ranks[setting.Value]; !seen {
				ranks[setting.Value] = float64(len(ranks))
			}
			if number, ok := setting.Number(); ok {
				numbers[setting.Value] = number
			}
		}
		if len(ranks) >= len(place) {
			if axis, place, label = i, numbers, first.Name; len(numbers) < len(ranks) {
				place, label = ranks, first.Name+" (place in the sweep)"
			}
		}
	}
	return axis, place, label
}
