package data

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"math"

	"example.com/circ2qasm/internal/diag"
)

// Register is a NumPy file of amplitudes. It is read once, a piece at a time, so it may be larger than memory.
type Register struct {
	Length int
	Single bool // complex64, not complex128

	file *diag.Source // only its name
	body *bufio.Reader
}

// OpenRegister reads the header of a vector of little-endian complex numbers.
func OpenRegister(name string, r io.Reader) (*Register, error) {
	const longestHeader, longestVector = 1 << 17, math.MaxInt >> 5
	file, body := &diag.Source{Name: name}, bufio.NewReaderSize(r, longestHeader)
	start, err := body.Peek(longestHeader)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, refuse(file, "%v", err)
	}
	if len(start) < len(npyMagic) || string(start[:len(npyMagic)]) != npyMagic {
		return nil, refuse(file, "it does not start as a NumPy array does").Hintf(saveHint)
	}
	header, rest, err := splitNPY(&diag.Source{Name: name, Text: string(start)})
	if err != nil {
		return nil, err
	}
	h, err := parseNPYHeader(file, header, longestVector)
	switch {
	case err != nil:
		return nil, err
	case h.kind != 'c' || h.size > 16 || h.bigEndian:
		return nil, refuse(file, "its type is not little-endian complex64 or complex128").Hintf("save numpy.asarray(state, dtype='<c16')")
	case len(h.dims) != 1:
		return nil, refuse(file, "it has the shape %v, and a register has one axis", h.dims).Hintf("save state.ravel(), with qubit 0 as the lowest bit of the index")
	}
	_, err = body.Discard(len(start) - len(rest))
	return &Register{Length: h.count, Single: h.size == 8, file: file, body: body}, err
}

// Each visits the amplitudes in order, in pieces that are valid only during the call.
func (r *Register) Each(visit func(first int, piece []complex128) error) error {
	const pieceLength = 1 << 14
	size := 16
	if r.Single {
		size = 8
	}
	buffer, values := make([]byte, pieceLength*size), make([]complex128, pieceLength)
	for first := 0; first < r.Length; first += pieceLength {
		piece := values[:min(pieceLength, r.Length-first)]
		got, err := io.ReadFull(r.body, buffer[:len(piece)*size])
		if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return refuse(r.file, "it is cut off after %d of its %d amplitudes", first+got/size, r.Length).Hintf(saveHint)
		} else if err != nil {
			return refuse(r.file, "%v", err)
		}
		for i := range piece {
			if piece[i] = r.decode(buffer[i*size:]); !isFinite(piece[i]) {
				return refuse(r.file, "amplitude %d is NaN or infinite", first+i).Hintf("run the simulation again")
			}
		}
		if err := visit(first, piece); err != nil {
			return err
		}
	}
	if more, _ := r.body.Peek(1); len(more) > 0 {
		return refuse(r.file, "more bytes follow its array").Hintf("save one array a file")
	}
	return nil
}

func (r *Register) decode(bytes []byte) complex128 {
	order := binary.LittleEndian
	if r.Single {
		return complex128(complex(math.Float32frombits(order.Uint32(bytes)), math.Float32frombits(order.Uint32(bytes[4:]))))
	}
	return complex(math.Float64frombits(order.Uint64(bytes)), math.Float64frombits(order.Uint64(bytes[8:])))
}
