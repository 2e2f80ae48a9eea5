// Package numeric holds the numerical methods behind synthesis and analysis.
package numeric

// Walsh replaces values, of a power-of-two length, by their Walsh-Hadamard transform:
// entry s becomes the sum over k of (-1)^popcount(s&k) * values[k]. Doing so twice multiplies by the length.
func Walsh(values []float64) {
	for half := 1; half < len(values); half *= 2 {
		for start := 0; start < len(values); start += 2 * half {
			low, high := values[start:start+half], values[start+half:start+2*half]
			for i, a := range low {
				low[i], high[i] = a+high[i], a-high[i]
			}
		}
	}
}
