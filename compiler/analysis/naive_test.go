package analysis

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"example.com/circ2qasm/ir"
	"example.com/circ2qasm/ir/operator"
)

// dense is the tests' own arithmetic. A state is a matrix of one column.
type dense [][]complex128

func tabulate(rows, columns int, entry func(i, k int) complex128) dense {
	m := make(dense, rows)
	for i := range m {
		m[i] = make([]complex128, columns)
		for k := range m[i] {
			m[i][k] = entry(i, k)
		}
	}
	return m
}

func indicator(holds bool) complex128 {
	if holds {
		return 1
	}
	return 0
}

func eye(n int) dense { return tabulate(n, n, func(i, k int) complex128 { return indicator(i == k) }) }

func (m dense) plus(z complex128, x dense) dense {
	return tabulate(len(m), len(m[0]), func(i, k int) complex128 { return m[i][k] + z*x[i][k] })
}

func (m dense) scaled(z complex128) dense {
	return tabulate(len(m), len(m[0]), func(i, k int) complex128 { return z * m[i][k] })
}

func (m dense) times(x dense) dense {
	return tabulate(len(m), len(x[0]), func(i, k int) (sum complex128) {
		for j := range x {
			sum += m[i][j] * x[j][k]
		}
		return sum
	})
}

func (m dense) adjoint() dense {
	return tabulate(len(m[0]), len(m), func(i, k int) complex128 { return cmplx.Conj(m[k][i]) })
}

func (m dense) kron(x dense) dense {
	r, c := len(x), len(x[0])
	return tabulate(len(m)*r, len(m[0])*c, func(i, k int) complex128 { return m[i/r][k/c] * x[i%r][k%c] })
}

func length(x []complex128) (norm float64) {
	for _, v := range x {
		norm += real(v)*real(v) + imag(v)*imag(v)
	}
	return math.Sqrt(norm)
}

// jacobi rotates pairs of rows until all are orthogonal: it returns w*m, and the unitary w if asked.
func (m dense) jacobi(withUnitary bool) (rows, w dense) {
	rows, w = m.scaled(1), eye(len(m))
	rotated := []dense{rows}
	if withUnitary {
		rotated = append(rotated, w)
	}
	for sweep, moved := 0, true; moved && sweep < 40; sweep++ {
		moved = false
		for i := range rows {
			for k := range i {
				var overlap complex128
				for j, v := range rows[i] {
					overlap += v * cmplx.Conj(rows[k][j])
				}
				x, y, size := length(rows[i]), length(rows[k]), cmplx.Abs(overlap)
				if size <= 2e-15*x*y || size < 1e-60 {
					continue
				}
				moved = true
				sin, cos := math.Sincos(math.Atan(2*size/(x*x-y*y)) / 2)
				s, c := complex(sin/size, 0)*overlap, complex(cos, 0)
				for _, r := range rotated {
					for j, v := range r[i] {
						r[i][j], r[k][j] = c*v+s*r[k][j], c*r[k][j]-cmplx.Conj(s)*v
					}
				}
			}
		}
	}
	return rows, w
}

// sigmas lists the singular values in ascending order.
func (m dense) sigmas() (values []float64) {
	rows, _ := m.jacobi(false)
	for _, row := range rows {
		values = append(values, length(row))
	}
	slices.Sort(values)
	return values
}

func (m dense) frobenius() float64 { return length(slices.Concat(m...)) }

func (m dense) norm() float64 {
	if len(m[0]) == 1 {
		return m.frobenius()
	}
	return slices.Max(m.sigmas())
}

// reach is the largest eigenvalue of the Hermitian part of m/u.
func (m dense) reach(u complex128) float64 {
	shift := m.frobenius()
	part := m.scaled(cmplx.Conj(u)/2).plus(u/2, m.adjoint())
	return part.plus(complex(shift, 0), eye(len(m))).norm() - shift
}

func (m dense) exp() dense {
	halvings := max(0, math.Ilogb(m.frobenius())+1)
	small, sum := m.scaled(complex(math.Ldexp(1, -halvings), 0)), eye(len(m))
	for k := 18; k > 0; k-- {
		sum = eye(len(m)).plus(complex(1/float64(k), 0), small.times(sum))
	}
	for range halvings {
		sum = sum.times(sum)
	}
	return sum
}

func (m dense) inverse(cutoff, regularize float64) dense {
	rows, w := m.jacobi(true)
	threshold := cutoff * m.norm()
	for i, row := range rows {
		sigma := length(row)
		gain := 1 / (sigma*sigma + regularize)
		if sigma < threshold {
			gain = 0
		}
		rows[i] = dense{row}.scaled(complex(gain, 0))[0]
	}
	return rows.adjoint().times(w)
}

func ints(list []*big.Int) (result []int) {
	for _, x := range list {
		result = append(result, int(x.Int64()))
	}
	return result
}

func sizeOf(n operator.Node) int { return int(n.Info().Shape.Size().Int64()) }

// addShift adds a value to the entries at one offset.
func (m dense) addShift(value complex128, offset, dims []int, open func(axis int) bool) {
	for i := range m {
		column, stride, inside := 0, len(m), true
		for axis, n := range dims {
			stride /= n
			j := i/stride%n + offset[axis]
			inside = inside && (!open(axis) || 0 <= j && j < n)
			column += (j%n + n) % n * stride
		}
		if inside {
			m[i][column] += value
		}
	}
}

func wrapping(int) bool { return false }

func eachTerm(row operator.Coefficients, dims []int, visit func(offset []int, value complex128)) {
	switch row := row.(type) {
	case *operator.Band:
		for flat, v := range row.Values {
			offset := make([]int, len(dims))
			for axis := range slices.Backward(dims) {
				offset[axis], flat = row.First[axis]+flat%row.Dims[axis], flat/row.Dims[axis]
			}
			visit(offset, v)
		}
	case *operator.Diagonals:
		for t, v := range row.Values {
			visit(ints(row.Offsets[t]), v)
		}
	case *operator.Geometric:
		for j := range dims[0] {
			exponent := j
			if row.Symmetric {
				exponent = min(j, dims[0]-j)
			}
			visit([]int{j}, cmplx.Pow(row.Ratio, complex(float64(exponent), 0)))
		}
	case *operator.Window:
		for j := row.First.Int64(); j <= row.Last.Int64(); j++ {
			visit([]int{int(j)}, 1)
		}
	case *operator.Oracle:
		for j, row := range unitaryOf(row.Program) {
			visit([]int{j}, row[0]*cmplx.Conj(row[0]))
		}
	}
}

// unitaryOf knows the two gates that these tests use.
func unitaryOf(p *ir.Program) dense {
	u := eye(1 << p.Qubits)
	for _, g := range p.Gates {
		first := 1 << g.Q[0]
		sin, cos := math.Sincos(g.Angle * math.Pi / 2)
		u = tabulate(len(u), len(u), func(i, k int) complex128 {
			switch {
			case g.Kind == ir.CX && k&first != 0:
				return indicator(i == k^1<<g.Q[1])
			case g.Kind == ir.CX:
				return indicator(i == k)
			}
			return complex(cos, 0)*indicator(i == k) + complex(sin, 0)*(indicator(i == k+first && k&first == 0)-indicator(k == i+first && i&first == 0))
		}).times(u)
	}
	return u
}

func eachRampedTerm(n *operator.Circulant, visit func(offset []int, value complex128)) {
	dims := ints(n.Shape)
	eachTerm(n.Row, dims, func(offset []int, v complex128) {
		for axis, theta := range n.Ramp {
			v *= cmplx.Rect(1, theta*float64((offset[axis]%dims[axis]+dims[axis])%dims[axis]))
		}
		visit(offset, v)
	})
}

func naiveLeaf(n operator.Node) dense {
	size, dims := sizeOf(n), ints(n.Info().Shape)
	m := eye(size).scaled(0)
	switch n := n.(type) {
	case *operator.Identity:
		return eye(size)
	case *operator.Circulant:
		eachRampedTerm(n, func(offset []int, v complex128) { m.addShift(v, offset, dims, wrapping) })
	case *operator.Toeplitz:
		eachTerm(n.Diagonals, dims, func(offset []int, v complex128) { m.addShift(v, offset, dims, func(int) bool { return true }) })
		return tabulate(size, size, func(i, k int) complex128 { return m[i][k] * indicator(n.Rows == 0 || i < n.Rows && k < n.Columns) })
	case *operator.Hankel:
		return tabulate(size, size, func(i, k int) complex128 {
			return n.Values[min(i+k, len(n.Values)-1)] * indicator(i < n.Rows && k < n.Columns)
		})
	case *operator.Matrix:
		return tabulate(size, size, func(i, k int) complex128 { return n.Values[i*size+k] })
	case *operator.Circuit:
		return unitaryOf(n.Program)
	case *operator.Vector:
		return tabulate(size, 1, func(i, _ int) complex128 { return n.Values[i] })
	case *operator.Basis:
		m = dense{{1}}
		for axis, j := range ints(n.Index) {
			m = m.kron(tabulate(dims[axis], 1, func(i, _ int) complex128 { return indicator(i == j) }))
		}
	case *operator.Wave:
		m = dense{{1}}
		for axis, k := range ints(n.Number) {
			m = m.kron(tabulate(dims[axis], 1, func(i, _ int) complex128 { return cmplx.Rect(1, 2*math.Pi*float64(i*k)/float64(dims[axis])) }))
		}
	}
	return m
}

func naive(n operator.Node) dense {
	var of []dense
	for _, operand := range operator.Operands(n) {
		of = append(of, naive(operand))
	}
	switch n := n.(type) {
	case *operator.Scaled:
		return of[0].scaled(n.Factor)
	case *operator.Sum:
		for _, term := range of[1:] {
			of[0] = of[0].plus(1, term)
		}
		return of[0]
	case *operator.Product:
		return of[0].times(of[1])
	case *operator.Power:
		m := eye(sizeOf(n))
		for range n.Exponent.Int64() {
			m = m.times(of[0])
		}
		return m
	case *operator.Adjoint:
		return of[0].adjoint()
	case *operator.Kron:
		return of[0].kron(of[1])
	case *operator.Evolve:
		return of[0].scaled(complex(0, -n.Time)).exp()
	case *operator.Exp:
		return of[0].exp()
	case *operator.Inverse:
		return of[0].inverse(n.Cutoff, n.Regularize)
	case *operator.Amplify:
		return of[0]
	case *operator.Block:
		m := eye(sizeOf(n)).scaled(0)
		for t, block := range of {
			place := eye(len(m) / len(block)).scaled(0)
			place.addShift(1, ints(n.Offsets[t]), ints(n.Shape[:n.Axes()]), wrapping)
			m = m.plus(1, place.kron(block))
		}
		return m
	}
	return naiveLeaf(n)
}
