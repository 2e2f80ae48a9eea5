package counts

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/circ2qasm/internal/diag"
	"example.com/circ2qasm/internal/jsontext"
)

// bitArray reads the shots as IBM's RuntimeEncoder saves them: a NumPy file with a row of bytes
// for each, the highest first, compressed and in base 64.
func (f *file) bitArray(array jsontext.Value) error {
	fields, err := array.Fields()
	if err != nil {
		return err
	}
	encoded, _ := fields["__value__"].Quoted()
	header, rows, _ := bytes.Cut(bytes.TrimPrefix(inflated(encoded), []byte("\x93NUMPY\x01\x00")), []byte("}"))
	_, rows, _ = bytes.Cut(rows, []byte("\n"))
	rowBytes := max(1, (f.width+7)/8)
	form := fmt.Sprintf("'|u1', 'fortran_order': False, 'shape': (%d, %d)", len(rows)/rowBytes, rowBytes)
	if len(rows)%rowBytes != 0 || !bytes.Contains(header, []byte(form)) {
		return diag.Errorf(array.Pos, "this is not the shots of one circuit, as Qiskit packs them").
			Hintf("save result[0].data.c.get_counts() as JSON instead")
	}
	for row := range slices.Chunk(rows, rowBytes) {
		f.add("0x"+hex.EncodeToString(row), 1, array.Pos)
	}
	return nil
}

// inflated returns nil for data that are damaged, or that are too long to be the shots of a job.
func inflated(encoded string) []byte {
	reader, err := zlib.NewReader(base64.NewDecoder(base64.StdEncoding, strings.NewReader(encoded)))
	if err != nil {
		return nil
	}
	data, err := io.ReadAll(io.LimitReader(reader, diag.MaxSpecBytes+1))
	if err != nil || len(data) > diag.MaxSpecBytes {
		return nil
	}
	return data
}
