package analysis

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/numeric"
	"example.com/circ2qasm/ir/operator"
)

// Check refuses what no method could compile, and lists what it had to take on trust.
func (a *Analyzer) Check(root operator.Node) (assumed []string, err error) {
	c := &checker{Analyzer: a, seen: map[operator.Node]bool{}}
	fault := c.walk(root)
	if fault == nil {
		fault = c.result(root)
	}
	if err := a.ctx.Err(); err != nil {
		return nil, err
	}
	if fault != nil {
		return nil, fault
	}
	return c.assumed, nil
}

type checker struct {
	*Analyzer
	seen    map[operator.Node]bool
	assumed []string
}

func (c *checker) assume(n operator.Node, claim string) {
	if pos := n.Info().Pos; pos.Source != nil {
		line, column, _ := pos.Locate()
		claim += fmt.Sprintf(" (line %d, column %d)", line, column)
	}
	if !slices.Contains(c.assumed, claim) {
		c.assumed = append(c.assumed, claim)
	}
}

// walk checks the operands first, so that the innermost fault is the one reported.
func (c *checker) walk(n operator.Node) *diag.Error {
	if c.seen[n] {
		return nil
	}
	c.seen[n] = true
	for _, of := range operator.Operands(n) {
		if fault := c.walk(of); fault != nil {
			return fault
		}
	}
	switch n := n.(type) {
	case *operator.Matrix:
		return c.matrix(n)
	case *operator.Circulant:
		if _, geometric := n.Row.(*operator.Geometric); geometric && math.IsInf(c.runsNorm(n), 1) {
			return diag.Errorf(n.Pos, "this row grows past the range of a float").Hintf("use a ratio of modulus at most 1, or a smaller size")
		}
	case *operator.Power:
		return c.inRange(n, "this power")
	case *operator.Evolve:
		return c.evolve(n)
	case *operator.Exp:
		return c.exp(n)
	case *operator.Inverse:
		return c.inverse(n)
	}
	return nil
}

func (c *checker) inRange(n operator.Node, what string) *diag.Error {
	if c.Norm(n).Lo > diag.MaxAlpha {
		return diag.Errorf(n.Info().Pos, "the norm of %s is past the limit of %g", what, diag.MaxAlpha).
			Hintf("scale the matrix down, or shift it by a multiple of identity(n)")
	}
	return nil
}

func (c *checker) result(root operator.Node) *diag.Error {
	switch norm := c.Norm(root); {
	case c.vanishes(root):
		hint := "a circuit cannot encode it; check for terms that cancel, or a factor that is 0"
		if root.Info().State {
			hint = "a circuit cannot prepare it; check for terms that cancel, or a vector that the matrix takes to 0"
		}
		return diag.Errorf(root.Info().Pos, "the result is zero").Hintf("%s", hint)
	case norm.Hi < diag.MinAlpha:
		return diag.Errorf(root.Info().Pos, "the norm of the result is below the limit of %g", diag.MinAlpha).Hintf("scale it up")
	}
	return c.inRange(root, "the result")
}

// vanishes reports whether n is zero, or nothing but the rounding of its operands.
func (a *Analyzer) vanishes(n operator.Node) bool {
	n = a.plain(n)
	return remember(a, "vanishes", n, nil, func() bool {
		norm := a.Norm(n)
		if norm.Lo > 0 || norm.Hi == 0 {
			return norm.Hi == 0
		}
		switch n.(type) {
		case *operator.Circulant, *operator.Toeplitz:
			s := a.exactStencil(n)
			return s != nil && len(s.Values) == 0
		case *operator.Product, *operator.Scaled, *operator.Adjoint, *operator.Kron, *operator.Power:
			if slices.ContainsFunc(a.operands(n), a.vanishes) {
				return true
			}
		}
		return a.isNoise(n, norm.Hi)
	})
}

// isNoise reports whether rounding alone could leave n with the given norm.
func (a *Analyzer) isNoise(n operator.Node, norm float64) bool {
	const noise = 1e-14
	of, gross := a.operands(n), 0.0
	switch n := n.(type) {
	case *operator.Sum, *operator.Block:
		for _, term := range of {
			gross += a.Norm(term).Hi
		}
	case *operator.Product:
		gross = times(a.Norm(of[0]).Hi, a.Norm(of[1]).Hi)
	case *operator.Power:
		gross = math.Pow(a.Norm(of[0]).Hi, numeric.Float(n.Exponent))
	}
	return norm <= noise*gross && gross < math.Inf(1)
}

func (c *checker) matrix(n *operator.Matrix) *diag.Error {
	whole := squareOf(n)
	_, _, regrouped := c.Regrouped(n)
	if _, _, ok := c.Structure(n); ok || regrouped || whole.rows <= MaxBlockRows {
		return nil
	}
	var nearest string
	fewest := len(n.Values)
	for _, kind := range []struct {
		name string
		pattern
	}{{"circulant", whole.circulantPattern(1)}, {"Toeplitz", whole.toeplitzPattern(1)}, {"Hankel", whole.hankelPattern()}} {
		if count, i, k := whole.breaks(kind.pattern, fewest); count < fewest {
			p, q := kind.pattern(i, k)
			fewest = count
			nearest = fmt.Sprintf("it is nearest to a %s matrix, but entry [%d][%d] is %s where entry [%d][%d] is %s",
				kind.name, i, k, number(whole.at(i, k)), p, q, number(whole.at(p, q)))
		}
	}
	return diag.Errorf(n.Pos, "this %d x %d matrix has no structure: %s", whole.rows, whole.rows, nearest).
		Hintf("correct that entry, or build the matrix from circulant, toeplitz, hankel, block and kron; without structure the limit is %d x %d", MaxBlockRows, MaxBlockRows)
}

func number(z complex128) string {
	if imag(z) == 0 {
		return strconv.FormatFloat(real(z), 'g', -1, 64)
	}
	return strings.Trim(strconv.FormatComplex(z, 'g', -1, 128), "()")
}

const symmetriseHint = "use its Hermitian part, (A + adjoint(A))/2"

func (c *checker) evolve(n *operator.Evolve) *diag.Error {
	const plainly = 1e-3
	skew := c.Skew(n.Of)
	switch {
	case skew.Hi == 0:
	case skew.Lo > plainly*c.Norm(n.Of).Hi:
		hint := symmetriseHint
		if c.IsCirculant(n.Of) {
			hint += ", or exp(-1i * t * A) for an evolution that is not unitary"
		}
		return diag.Errorf(n.Pos, "evolve needs a Hermitian matrix, and this one has a skew part of %.3g times its norm", skew.Lo/c.Norm(n.Of).Hi).Hintf("%s", hint)
	case c.AssumedHermitian(n.Of):
		c.assume(n, "the matrix in evolve is Hermitian")
	}
	return nil
}

func (c *checker) exp(n *operator.Exp) *diag.Error {
	const rounding = 1e-12
	if !c.IsCirculant(n.Of) && !c.hermitian(n.Of) {
		if c.AssumedHermitian(n.Of) {
			c.assume(n, "the matrix in exp is Hermitian")
		} else if c.Skew(n.Of).Lo > rounding*c.Norm(n.Of).Hi {
			return diag.Errorf(n.Pos, "exp needs a circulant or a Hermitian matrix, and this one is neither").
				Hintf("%s; for exp(-iHt) with a Hermitian H, write evolve(H, time=t)", symmetriseHint)
		}
	}
	return c.inRange(n, "this exponential")
}

func (c *checker) inverse(n *operator.Inverse) *diag.Error {
	norm := c.Norm(n.Of)
	switch {
	case n.Regularize > 0:
		return nil
	case n.Cutoff > 0:
		return c.pseudoInverse(n)
	case c.vanishes(n.Of):
		return singular(n, math.Inf(1))
	}
	least := c.SmallestSingular(n.Of)
	proven := norm.Lo / least.Hi // the condition number is at least this
	switch {
	case proven > MaxCondition:
		return singular(n, proven)
	case n.Kappa > 0 && proven > n.Kappa*(1+settled):
		return diag.Errorf(n.Pos, "kappa=%g is too small: the condition number is at least %.6g", n.Kappa, proven).
			Hintf("raise kappa=, or leave it out where it can be computed")
	}
	sigma, assumed := c.Least(n)
	switch {
	case assumed && n.Kappa > MaxCondition:
		return singular(n, n.Kappa)
	case assumed:
		c.assume(n, fmt.Sprintf("kappa=%g", n.Kappa))
	case sigma > 0 && norm.Lo/sigma <= 2*MaxCondition:
	case n.Cyclic:
		return diag.Errorf(n.Pos, "cannot tell how near this structure is to resonance").Hintf("add damping, or use fewer sectors")
	case n.Kappa > 0:
		return diag.Errorf(n.Pos, "the norm of this matrix has no computable lower bound, so kappa= does not bound its inverse").Hintf("use regularize=")
	default:
		return diag.Errorf(n.Pos, "cannot compute the condition number of this matrix").Hintf("give a bound on it with kappa=, or use regularize=")
	}
	return nil
}

func singular(n *operator.Inverse, condition float64) *diag.Error {
	why := "has a singular value of 0, to within rounding"
	if condition < 100*MaxCondition {
		why = fmt.Sprintf("has a condition number of at least %.3g, past the limit of %g", condition, MaxCondition)
	}
	if n.Cyclic {
		return diag.Errorf(n.Pos, "the structure is resonant at this speed: its dynamic stiffness %s", why).Hintf("choose another speed, or add damping")
	}
	return diag.Errorf(n.Pos, "this matrix is singular: it %s", why).
		Hintf("use cutoff=1e-9 for the pseudo-inverse, or regularize= for a damped one")
}

func (c *checker) pseudoInverse(n *operator.Inverse) *diag.Error {
	if _, assumed := c.Least(n); assumed {
		c.assume(n, fmt.Sprintf("kappa=%g", n.Kappa))
	}
	if condition := times(c.Norm(n.Of).Lo, c.Norm(n).Lo); condition > MaxCondition*(1+settled) {
		return diag.Errorf(n.Pos, "what cutoff=%g leaves is still singular: its condition number is at least %.3g", n.Cutoff, condition).
			Hintf("use a cutoff of at least %g", 1/MaxCondition)
	}
	return nil
}
