// Package numeric holds the numerical methods behind synthesis and analysis.
package numeric

// Walsh replaces values, of a power-of-two length, by their Walsh-Hadamard transform:
// entry s becomes the sum over k of (-1)^popcount(s&k) * values[k]. Doing so twice multiplies by the length.
func Walsh(values []float64) {
	half := 1
	for ; 4*half <= len(values); half *= 4 { // two levels at a time
		for start := 0; start < len(values); start += 4 * half {
			p, q, r, s := values[start:][:half], values[start+half:][:half], values[start+2*half:][:half], values[start+3*half:][:half]
			for i := range p {
				a, b, c, d := p[i]+q[i], p[i]-q[i], r[i]+s[i], r[i]-s[i]
				p[i], q[i], r[i], s[i] = a+c, b+d, a-c, b-d
			}
		}
	}
	if half < len(values) {
		low, high := values[:half], values[half:][:half]
		for i, a := range low {
			low[i], high[i] = a+high[i], a-high[i]
		}
	}
}
