package poly

import "math"

// tailError bounds B^4 |sum of P_y H(y) - 1/t| for B <= t <= M/2 - B, where B >= 8 readings lie below 1/kappa,
// M = 2B(kappa + 1), and H(y) = min(1/y - 1/(4y^3), 1.25/B) is odd and has the period M.
//
// An endless clock reads y = t + u with probability Q = cos^2(pi t)/(2 pi^2 (u^2 - 1/4)^2), so u has the mean 0 and
// the variance 1/4. Hence 1/t - (1/t^2 - 3/(4t^4)) u + (u^2 - 1/4)/t^3 has the mean 1/t, and the error is the mean
// of the rest of H. With w = |u|, B^4 times that rest is within 4.6 u^2/B of
//
//	-(B/t)^4 (u^3 - u^4/y)              for w <= B/5, where nothing is clamped;
//	at most w^3 above t, and (5.3 + 111/B^2) w^3 below it, for w < B;
//	at most 2.25 B^3 + B^2 w + B w^2    from there on.
//
// The real clock has |P - Q| <= 5 Q |u^2 - 1/4|/M^2, and |H - 1/t| is at most 1.25 w/B^2 + 0.49/B^3 for w < B,
// and 2.25/B anywhere.
func tailError(b, kappa float64) float64 {
	// cubes bounds the sum of w^3 Q on one side by its first term and an integral.
	cubes := func(from, to float64) float64 {
		pole := math.Pi * (1 - 0.25/(from*from))
		return (1/from + math.Log(to/from)) / (2 * pole * pole)
	}
	const (
		odd    = 0.12 // the terms of u^3 Q alternate, and shrink from the second on; none is larger than this
		centre = 1.6  // up to here, w^3 is at most this times u^2
	)
	near := odd + 0.026 + 1.45/b
	middle := (6.3 + 111/(b*b)) * cubes(b/5, b)
	far := 1.01 * (2.25 + 4.25/b) / (math.Pi * math.Pi)
	allCubes := centre/4 + 2*cubes(centre, b)
	finite := (1.6*allCubes + 0.6) / ((kappa + 1) * (kappa + 1))
	return near + middle + far + finite
}
