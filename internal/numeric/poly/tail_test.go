package poly

import (
	"math"
	"testing"
)

// Each inequality that tailError rests on is checked reading by reading.
func TestTheStepsOfTheTailBound(t *testing.T) {
	for _, c := range [][2]float64{{1, 5}, {1, 9}, {2.3, 6}, {7, 7}, {7, 11}, {40, 10}} {
		d := dial{c[0], int(c[1]), 1.25 * c[0]}
		table := d.start()
		m := float64(len(table))
		b := m * d.tau() / d.kappa
		for step := range 60 {
			at := b * math.Pow(d.kappa, float64(step)/59)
			cubes := 0.0
			for y := math.Ceil(at - m/2); y < at+m/2; y++ {
				u, h := y-at, 1.25/b*table[int(y+m)%len(table)]
				w, z := math.Abs(u), u*u-0.25
				rest := math.Pow(b, 4) * (h - 1/at + (1-0.75/(at*at))*u/(at*at) - z/(at*at*at))
				cos := math.Cos(math.Pi * at)
				q := cos * cos / (2 * math.Pi * math.Pi * z * z)
				allowed, drift := 4.6*u*u/b+1e-7, 1.25*w/(b*b)+0.49/(b*b*b)
				switch {
				case w <= b/5:
					rest, cubes = rest+math.Pow(b/at, 4)*u*u*u*(1-u/y), cubes+u*u*u*q
				case w >= b:
					allowed, drift = allowed+b*(2.25*b*b+b*w+w*w), 2.25/b
				case u > 0:
					allowed += w * w * w
				default:
					allowed += (5.3 + 111/(b*b)) * w * w * w
				}
				amplitude := cos / m * (1/math.Sin(math.Pi*(u+0.5)/m) - 1/math.Sin(math.Pi*(u-0.5)/m))
				if math.Abs(rest) > allowed || math.Abs(h-1/at) > drift || math.Abs(amplitude*amplitude/2-q) > q*(5*math.Abs(z)/(m*m)+1e-11) {
					t.Fatalf("%+v: reading %v of %v", d, y, at)
				}
			}
			if math.Abs(cubes) > 0.12 {
				t.Fatalf("%+v: the cubes at %v add up to %v", d, at, cubes)
			}
		}
	}
}
