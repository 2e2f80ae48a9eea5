package analysis

import (
	"cmp"
	"math/big"
	"slices"
)

// smallBits is the width of the offsets that are kept as ints. Sums of two cannot overflow.
const smallBits = 40

// offsets is a list of integers, held as ints until one needs more.
type offsets struct {
	small []int
	large []*big.Int // nil while all are small; its entries are shared, and never changed
}

func (o *offsets) at(i int) *big.Int {
	if o.large != nil {
		return o.large[i]
	}
	return big.NewInt(int64(o.small[i]))
}

func (o *offsets) sign(i int) int {
	if o.large != nil {
		return o.large[i].Sign()
	}
	return cmp.Compare(o.small[i], 0)
}

func (o *offsets) float(i int) float64 {
	if o.large != nil {
		f, _ := o.large[i].Float64()
		return f
	}
	return float64(o.small[i])
}

func (o *offsets) pushInt(d int) {
	if o.large == nil && -1<<smallBits < d && d < 1<<smallBits {
		o.small = append(o.small, d)
	} else {
		o.push(big.NewInt(int64(d)))
	}
}

func (o *offsets) push(d *big.Int) {
	if o.large == nil {
		if d.BitLen() <= smallBits {
			o.small = append(o.small, int(d.Int64()))
			return
		}
		for _, earlier := range o.small {
			o.large = append(o.large, big.NewInt(int64(earlier)))
		}
		o.small = nil
	}
	o.large = append(o.large, d)
}

// pushFrom appends count entries of another list, from its entry first.
func (o *offsets) pushFrom(from *offsets, first, count int) {
	for i := first; i < first+count; i++ {
		if from.large == nil {
			o.pushInt(from.small[i])
		} else {
			o.push(from.large[i])
		}
	}
}

func (o *offsets) pushNegated(from *offsets, i int) {
	if from.large == nil {
		o.pushInt(-from.small[i])
	} else {
		o.push(new(big.Int).Neg(from.large[i]))
	}
}

func (o *offsets) pushSum(x *offsets, i int, y *offsets, k int) {
	if x.large == nil && y.large == nil {
		o.pushInt(x.small[i] + y.small[k])
	} else {
		o.push(new(big.Int).Add(x.at(i), y.at(k)))
	}
}

// wrap reduces every stride-th entry, from first on, to -size/2 < d <= size/2.
func (o *offsets) wrap(first, stride int, size *big.Int) {
	half := new(big.Int).Rsh(size, 1)
	for i := first; i < len(o.large); i += stride {
		if o.large[i].CmpAbs(half) >= 0 {
			d := new(big.Int).Mod(o.large[i], size)
			if d.Cmp(half) > 0 {
				d.Sub(d, size)
			}
			o.large[i] = d
		}
	}
	if size.BitLen() > smallBits+1 {
		return
	}
	n := int(size.Int64())
	for i := first; i < len(o.small); i += stride {
		if d := o.small[i]; 2*d > n || 2*d <= -n {
			if d = mod(d, n); 2*d > n {
				d -= n
			}
			o.small[i] = d
		}
	}
}

// compare orders two runs of width entries.
func (o *offsets) compare(i, k, width int) (order int) {
	for j := 0; j < width && order == 0; j++ {
		if o.large != nil {
			order = o.large[i*width+j].Cmp(o.large[k*width+j])
		} else {
			order = cmp.Compare(o.small[i*width+j], o.small[k*width+j])
		}
	}
	return order
}

// sorted returns the stable order of count runs of width entries. It merges the stretches that
// already ascend, so a row that was only rotated, or two rows joined, take one pass.
func (o *offsets) sorted(count, width int) []int32 {
	order, starts := make([]int32, count), []int{0}
	for i := range order {
		if order[i] = int32(i); i > 0 && o.compare(i-1, i, width) > 0 {
			starts = append(starts, i)
		}
	}
	var merged []int32
	for len(starts) > 1 {
		merged = merged[:0]
		var next []int
		for bounds := slices.Concat(starts, []int{count, count}); len(bounds) > 2; bounds = bounds[2:] {
			left, right := order[bounds[0]:bounds[1]], order[bounds[1]:bounds[2]]
			next = append(next, bounds[0])
			for len(left) > 0 && len(right) > 0 {
				if o.compare(int(left[0]), int(right[0]), width) <= 0 {
					merged, left = append(merged, left[0]), left[1:]
				} else {
					merged, right = append(merged, right[0]), right[1:]
				}
			}
			merged = append(append(merged, left...), right...)
		}
		order, merged, starts = merged, order, next
	}
	return order
}

func mod(d, n int) int {
	if n&(n-1) == 0 { // a division is most of the time of tabulating a long row
		return d & (n - 1)
	}
	if d %= n; d < 0 {
		d += n
	}
	return d
}
