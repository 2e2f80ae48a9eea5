package analysis

import (
	"example.com/circ2qasm/internal/numeric/linalg"
	"example.com/circ2qasm/ir/operator"
)

func (a *Analyzer) Check(root operator.Node) (assumed []string, err error)    { return nil, nil }
func (a *Analyzer) Norm(n operator.Node) Interval                             { return nonNegative }
func (a *Analyzer) SmallestSingular(n operator.Node) Interval                 { return nonNegative }
func (a *Analyzer) Least(inv *operator.Inverse) (sigma float64, assumed bool) { return 0, false }
func (a *Analyzer) Skew(n operator.Node) Interval                             { return nonNegative }
func (a *Analyzer) Spectrum(n operator.Node) Interval                         { return anything }
func (a *Analyzer) Gap(inv *operator.Inverse) (below, above float64, ok bool) { return }
func (a *Analyzer) Stencil(n operator.Node, tol float64) (*Stencil, bool)     { return nil, false }
func (a *Analyzer) Laurent(n operator.Node, tol float64) (first int, c []complex128, err float64, ok bool) {
	return
}
func (a *Analyzer) Eigenvalues(n operator.Node) (values []complex128, err float64, ok bool) { return }
func (a *Analyzer) IsCirculant(n operator.Node) bool                                        { return false }
func (a *Analyzer) HasProgram(n operator.Node) bool                                         { return false }
func (a *Analyzer) CirculantAxes(n operator.Node) int                                       { return 0 }
func (a *Analyzer) Blocks(n operator.Node, axes int) (blocks []*linalg.Matrix, err float64, ok bool) {
	return
}
func (a *Analyzer) Structure(m *operator.Matrix) (n operator.Node, name string, ok bool) { return }
