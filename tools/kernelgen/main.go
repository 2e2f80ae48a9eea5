// Command kernelgen writes the AVX2 kernels of package kernel. Run it with go generate ./backend/sim/kernel.
//
// Every kernel multiplies groups of amplitudes by column-major complex matrices. In all but inRuns, a register holds
// two rows. The columns are summed twice, scaled by the real and by the imaginary parts of the amplitudes,
// so that the shuffle which complex products need is paid once for each pair of results.
package main

import (
	"fmt"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

const (
	complexBytes = 16
	complexShift = 4
	stripRows    = 8 // the sums of so many rows fit in registers
	maxRows      = 64
	lineBytes    = 64
	aheadBytes   = 1024 // how far ahead memory is asked for
)

func main() {
	build.ConstraintExpr("amd64,!noasm")
	for rows := 2; rows <= stripRows; rows *= 2 {
		inRegisters(rows)
	}
	inStrips()
	inRuns()
	build.Generate()
}

func at(base reg.Register, bytes int) operand.Mem { return operand.Mem{Base: base, Disp: bytes} }

func indexed(base, bytes reg.Register) operand.Mem {
	return operand.Mem{Base: base, Index: bytes, Scale: 1}
}

func address(slice string) reg.Register { return build.Load(build.Param(slice).Base(), build.GP64()) }

func length(slice string) reg.Register { return build.Load(build.Param(slice).Len(), build.GP64()) }

// loadBytes reads a count of complex numbers, as bytes.
func loadBytes(from operand.Mem) reg.Register {
	r := build.GP64()
	build.MOVQ(from, r)
	build.SHLQ(operand.U8(complexShift), r)
	return r
}

func declare(name, more string) {
	build.TEXT(name, 0, "func(v []complex128, groups [][2]int, offsets []int, matrices []complex128"+more+")")
	build.Pragma("noescape")
}

// eachGroup loops over the groups, of which there must be one at least, and returns.
func eachGroup(body func(first, matrix reg.Register)) {
	v, matrices, group, left := address("v"), address("matrices"), address("groups"), length("groups")
	build.Label("group")
	first, matrix := loadBytes(at(group, 0)), loadBytes(at(group, 8))
	build.ADDQ(v, first)
	build.ADDQ(matrices, matrix)
	body(first, matrix)
	build.ADDQ(operand.U8(16), group)
	build.DECQ(left)
	build.JNZ(operand.LabelRef("group"))
	build.VZEROUPPER()
	build.RET()
}

// sums holds, for each pair of rows, the sums by real parts and by imaginary parts.
type sums [][2]reg.VecVirtual

func newSums(rows int) sums {
	s := make(sums, rows/2)
	for i := range s {
		s[i] = [2]reg.VecVirtual{build.YMM(), build.YMM()}
	}
	return s
}

// add takes in a column times an amplitude. The first column starts the sums.
func (s sums) add(column, amplitude operand.Mem, first bool) {
	parts := [2]reg.VecVirtual{build.YMM(), build.YMM()}
	build.VBROADCASTSD(amplitude, parts[0])
	build.VBROADCASTSD(amplitude.Offset(8), parts[1])
	for i := range s {
		entries := build.YMM()
		build.VMOVUPD(column.Offset(2*complexBytes*i), entries)
		for k, part := range parts {
			if first {
				build.VMULPD(entries, part, s[i][k])
			} else {
				build.VFMADD231PD(entries, part, s[i][k])
			}
		}
	}
}

// joined returns sum[0] + i sum[1], in the register of the first.
func joined(sum [2]reg.VecVirtual) reg.VecVirtual {
	build.VPERMILPD(operand.U8(0b0101), sum[1], sum[1])
	build.VADDSUBPD(sum[1], sum[0], sum[0])
	return sum[0]
}

func (s sums) store(place func(row int) operand.Mem) {
	for i, sum := range s {
		rows := joined(sum)
		build.VMOVUPD(rows.AsX(), place(2*i))
		build.VEXTRACTF128(operand.U8(1), rows, place(2*i+1))
	}
}

// inRegisters writes the unrolled kernel for a matrix whose results all fit in registers.
func inRegisters(rows int) {
	declare(fmt.Sprintf("multiply%d", rows), "")
	list, offsets := address("offsets"), make([]reg.Register, rows)
	for row := 1; row < rows; row++ {
		offsets[row] = loadBytes(at(list, 8*row))
	}
	eachGroup(func(first, matrix reg.Register) {
		place := func(row int) operand.Mem {
			if row == 0 {
				return at(first, 0)
			}
			return indexed(first, offsets[row])
		}
		if rows == 2 {
			build.PREFETCHT0(place(1).Offset(aheadBytes))
		}
		s := newSums(rows)
		for column := range rows {
			s.add(at(matrix, column*rows*complexBytes), place(column), column == 0)
		}
		s.store(place)
	})
}

// inStrips writes the kernel for larger matrices. It copies a group aside, and works out a strip of rows at a time.
func inStrips() {
	declare("multiplyStrips", "")
	aside := build.AllocLocal(maxRows * complexBytes)
	offsets, rows := address("offsets"), length("offsets")
	eachGroup(func(first, matrix reg.Register) {
		row, cursor, amplitude := build.GP64(), build.GP64(), build.XMM()
		place := func(past int) operand.Mem {
			return indexed(first, loadBytes(operand.Mem{Base: offsets, Index: row, Scale: 8, Disp: 8 * past}))
		}
		build.XORQ(row, row)
		build.LEAQ(aside, cursor)
		build.Label("copy")
		build.VMOVUPD(place(0), amplitude)
		build.VMOVUPD(amplitude, at(cursor, 0))
		build.ADDQ(operand.U8(complexBytes), cursor)
		build.INCQ(row)
		build.CMPQ(row, rows)
		build.JB(operand.LabelRef("copy"))

		end := build.GP64()
		build.MOVQ(cursor, end)
		build.XORQ(row, row)
		build.Label("strip")
		s := newSums(stripRows)
		build.LEAQ(aside, cursor)
		column := func(first bool) {
			s.add(at(matrix, 0), at(cursor, 0), first)
			build.ADDQ(operand.U8(stripRows*complexBytes), matrix)
			build.ADDQ(operand.U8(complexBytes), cursor)
		}
		column(true)
		build.Label("column")
		column(false)
		build.CMPQ(cursor, end)
		build.JB(operand.LabelRef("column"))
		s.store(place)
		build.ADDQ(operand.U8(stripRows), row)
		build.CMPQ(row, rows)
		build.JB(operand.LabelRef("strip"))
	})
}

// inRuns writes the kernel for a 2x2 matrix that a run of neighbouring pairs share, in multiples of four.
// The matrix stays in registers, and each of the others holds two amplitudes of one row.
func inRuns() {
	declare("multiplyRuns", ", run int")
	offset, run := loadBytes(at(address("offsets"), 8)), build.Load(build.Param("run"), build.GP64())
	build.SHLQ(operand.U8(complexShift), run)
	eachGroup(func(first, matrix reg.Register) {
		var entries [4][2]reg.VecVirtual
		for i := range entries {
			for part := range 2 {
				entries[i][part] = build.YMM()
				build.VBROADCASTSD(at(matrix, i*complexBytes+8*part), entries[i][part])
			}
		}
		end, places := build.GP64(), [2]operand.Mem{at(first, 0), indexed(first, offset)}
		build.LEAQ(indexed(first, run), end)
		build.Label("line")
		for _, place := range places {
			build.PREFETCHT0(place.Offset(aheadBytes))
		}
		for past := 0; past < lineBytes; past += 2 * complexBytes {
			zeros, ones := build.YMM(), build.YMM()
			build.VMOVUPD(places[0].Offset(past), zeros)
			build.VMOVUPD(places[1].Offset(past), ones)
			for row, place := range places {
				sum := [2]reg.VecVirtual{build.YMM(), build.YMM()}
				for part := range sum {
					build.VMULPD(zeros, entries[row][part], sum[part])
					build.VFMADD231PD(ones, entries[2+row][part], sum[part])
				}
				build.VMOVUPD(joined(sum), place.Offset(past))
			}
		}
		build.ADDQ(operand.U8(lineBytes), first)
		build.CMPQ(first, end)
		build.JB(operand.LabelRef("line"))
	})
}
