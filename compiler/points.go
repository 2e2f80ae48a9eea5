package compiler

import (
	"encoding/json"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// MaxPoints is the number of combinations that one sweep may have.
const MaxPoints = 100_000

// Setting gives a name of the spec a value, which is an expression.
type Setting struct{ Name, Value string }

// Point is one combination of swept values. It marshals to an object, with plain numbers as numbers.
type Point []Setting

var (
	jsonNumber = lazyPattern(`^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$`)
	wholePower = lazyPattern(`^(\d{1,3})(?:\^|\*\*)(\d{1,4})$`)
)

// lazyPattern keeps the compiling of a pattern out of the start of every command.
func lazyPattern(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// Points lists every combination of sweeps such as "L=4..40", "eps=1e-2,1e-4" and "w=0.1..0.5:200",
// the last varying fastest. With no sweeps there is one point, which sets nothing.
func Points(sweeps ...string) ([]Point, error) {
	points := []Point{nil}
	for _, sweep := range sweeps {
		name, list, ok := strings.Cut(sweep, "=")
		if name = strings.TrimSpace(name); !ok || name == "" {
			return nil, badSweep(sweep, "it needs a name and values")
		}
		if slices.ContainsFunc(points[0], func(s Setting) bool { return s.Name == name }) {
			return nil, badSweep(sweep, name+" is swept twice")
		}
		var values []string
		for _, item := range splitList(list) {
			more, fault := expandRange(strings.TrimSpace(item))
			if values = append(values, more...); len(points)*len(values) > MaxPoints {
				fault = tooManyPoints
			}
			if fault != "" {
				return nil, badSweep(sweep, fault)
			}
		}
		var longer []Point
		for _, point := range points {
			for _, value := range values {
				longer = append(longer, append(slices.Clip(point), Setting{name, value}))
			}
		}
		points = longer
	}
	return points, nil
}

var tooManyPoints = "it is past the limit of " + strconv.Itoa(MaxPoints) + " points"

func badSweep(sweep, fault string) error {
	return refuse("cannot sweep %s: %s", sweep, fault).Hintf("write L=4..40 for whole numbers, eps=1e-2,1e-4 for a list, or w=0.1..0.5:200 for 200 points")
}

// splitList cuts at the commas that are outside brackets and quotes.
func splitList(list string) (items []string) {
	var depth, start int
	var quoted bool
	for i, r := range list {
		switch {
		case r == '"':
			quoted = !quoted
		case quoted:
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case r == ',' && depth == 0:
			items, start = append(items, list[start:i]), i+1
		}
	}
	return append(items, list[start:])
}

// expandRange lists the values of "a..b" or "a..b:count". Any other item is one expression.
func expandRange(item string) (values []string, fault string) {
	if item == "" {
		return nil, "a value is missing"
	}
	from, rest, isRange := strings.Cut(item, "..")
	if !isRange || strings.ContainsAny(from, `[{"`) {
		return []string{item}, ""
	}
	to, count, counted := strings.Cut(rest, ":")
	first, firstOK := Setting{Value: strings.TrimSpace(from)}.Number()
	last, lastOK := Setting{Value: strings.TrimSpace(to)}.Number()
	points, _ := strconv.ParseFloat(strings.TrimSpace(count), 64) // 0 is refused below
	isWhole := func(x float64) bool { return x == math.Floor(x) && math.Abs(x) < 1e15 }
	if !counted {
		points = math.Abs(last-first) + 1
	}
	switch {
	case !firstOK || !lastOK:
		return nil, "the ends of a range must be plain numbers"
	case points > MaxPoints:
		return nil, tooManyPoints
	case !counted && (!isWhole(first) || !isWhole(last)):
		return nil, "a range of fractions needs a count of points"
	case counted && (!isWhole(points) || points < 2):
		return nil, "the count of points must be a whole number from 2 up"
	}
	// In exact arithmetic, so that a whole value stays whole and a range through 0 meets it.
	start, _ := new(big.Rat).SetString(strconv.FormatFloat(first, 'g', -1, 64))
	step, _ := new(big.Rat).SetString(strconv.FormatFloat(last, 'g', -1, 64))
	step.Sub(step, start).Quo(step, big.NewRat(max(1, int64(points)-1), 1))
	for range int(points) {
		value, _ := start.Float64()
		values = append(values, strconv.FormatFloat(value, 'g', 15, 64))
		start.Add(start, step)
	}
	return values, ""
}

// literal returns the value as a JSON number, if it is a number or a power such as 2^40.
func (s Setting) literal() (number string, ok bool) {
	if parts := wholePower().FindStringSubmatch(s.Value); parts != nil {
		base, _ := new(big.Int).SetString(parts[1], 10)
		exponent, _ := new(big.Int).SetString(parts[2], 10)
		return base.Exp(base, exponent, nil).String(), true
	}
	if jsonNumber().MatchString(s.Value) {
		return s.Value, true
	}
	value, err := strconv.ParseFloat(s.Value, 64)
	number = strconv.FormatFloat(value, 'g', -1, 64)
	return number, err == nil && jsonNumber().MatchString(number)
}

// Number returns the value, if it is a plain real number or a power such as 2^40.
func (s Setting) Number() (float64, bool) {
	number, ok := s.literal()
	value, err := strconv.ParseFloat(number, 64)
	return value, ok && err == nil
}

func (s Setting) String() string { return s.Name + "=" + s.Value }

func (p Point) String() string { return strings.Join(p.settings(), " ") }

func (p Point) settings() []string {
	settings := make([]string, len(p))
	for i, setting := range p {
		settings[i] = setting.String()
	}
	return settings
}

// MarshalJSON implements [json.Marshaler].
func (p Point) MarshalJSON() ([]byte, error) {
	fields := map[string]any{}
	for _, setting := range p {
		fields[setting.Name] = setting.unquoted()
		if number, ok := setting.literal(); ok {
			fields[setting.Name] = json.Number(number)
		}
	}
	return json.Marshal(fields)
}

// At returns the spec with the point's values set.
func (s Spec) At(point Point) Spec {
	s.Set, s.swept = slices.Concat(s.Set, point.settings()), s.swept+len(point)
	return s
}

// unquoted is the value, and of plain text what stands between the quotes.
func (s Setting) unquoted() string {
	if parts := strings.Split(s.Value, `"`); len(parts) == 3 && parts[0] == "" && parts[2] == "" {
		return parts[1]
	}
	return s.Value
}
