package data

import (
	"strings"
	"testing"

	"example.com/circ2qasm/internal/diag"
)

// Each text with two meanings gets the likelier, and says so unless an option or the text itself settles it.
func TestDoubts(t *testing.T) {
	const (
		rowAsNumbers    = "name the columns as pandas does; it is read as numbers"
		rowAsNames      = "it is read as names"
		columnAsNumbers = "as an index does; it is read as numbers"
		columnAsIndex   = "it is read as an index"
		blank           = "or an empty cell; it is read as a blank line"
		emptyRow        = "every cell of this row is empty"
	)
	for _, c := range []struct {
		text        string
		opts        Options
		want, doubt string
	}{
		{text: "1,2\n3,4\n", want: "[2 2] 1 2 3 4", doubt: "it is read as two cells"},
		{text: "1,2\n3,-4\n", want: "[2 2] 1 2 3 -4"},
		{text: "1, 2\n3, 4\n", want: "[2 2] 1 2 3 4"},
		{text: "a,b\n1,2\n3,4\n", want: "[2 2] 1 2 3 4"},
		{text: "1,2\n", want: "[2] 1 2"},

		{text: "0,1,2\n7,8,9\n", want: "[2 3] 0 1 2 7 8 9", doubt: rowAsNumbers},
		{text: "0,1,2\n7,8,9\n", opts: Options{Header: new(false)}, want: "[2 3] 0 1 2 7 8 9"},
		{text: "0,1,2\n7,8,9\n", opts: Options{Header: new(true)}, want: "[3] 7 8 9"},
		{text: "0\n7\n8\n", want: "[3] 0 7 8", doubt: rowAsNumbers},
		{text: "0;1\n0,1;0,995004165278026\n", want: "[2 2] 0 1 0.1 0.995004165278026", doubt: rowAsNumbers},
		{text: "0,1,2\n7.0,8.5,9.5\n", want: "[3] 7 8.5 9.5", doubt: rowAsNames},
		{text: "0;1;2\n7,0;8,5;9,5\n", want: "[3] 7 8.5 9.5", doubt: rowAsNames},
		{text: "0\n1.0\n0.3333333333333333\n", want: "[2] 1 0.3333333333333333", doubt: rowAsNames},
		{text: "0,1,2\n", want: "[3] 0 1 2"},
		{text: "0, 1, 2\n7, 8, 9\n", want: "[2 3] 0 1 2 7 8 9"},
		{text: "# a ring\n0\n1\n0\n1\n", want: "[4] 0 1 0 1"},
		{text: "0,1\n1,0.5\n2,1\n", want: "[3 2] 0 1 1 0.5 2 1"},

		{text: "0,5.0\n1,6.5\n2,7.5\n", want: "[3] 5 6.5 7.5", doubt: columnAsIndex},
		{text: "0,5.0\n1,6.5\n2,7.5\n", opts: Options{Index: new(false)}, want: "[3 2] 0 5 1 6.5 2 7.5"},
		{text: "0,5.0\n1,6.5\n2,7.5\n", opts: numbered(1), want: "[3] 5 6.5 7.5"},
		{text: "0 5\n1 6\n", want: "[2 2] 0 5 1 6", doubt: columnAsNumbers},
		{text: "0 5\n1 6\n", opts: Options{Index: new(true)}, want: "[2] 5 6"},
		{text: "left,5\nright,6\n", opts: Options{Index: new(true)}, want: "[2] 5 6"},
		{text: "a b\n1 5 6\n2 7 8\n", want: "[2 3] 1 5 6 2 7 8", doubt: columnAsNumbers},
		{text: "a b\n1 5 6\n2 7 8\n", opts: Options{Index: new(true), Column: named("b").Column}, want: "[2] 6 8"},
		{text: "site,w\n0,5.0\n1,6.0\n2,7.0\n", want: "[3 2] 0 5 1 6 2 7", doubt: columnAsNumbers},
		{text: "index,w\n0,5\n1,6\n", opts: numbered(1), want: "[2] 5 6"},
		{text: "1 2 3\n2 3 1\n3 1 2\n", want: "[3 3] 1 2 3 2 3 1 3 1 2"},
		{text: "0,0.5,0.25\n", want: "[3] 0 0.5 0.25"},

		{text: "1\n2\n\n4\n", want: "[3] 1 2 4", doubt: blank},
		{text: "1\r\n2\r\n \r\n4\r\n", want: "[3] 1 2 4", doubt: blank},
		{text: "w\n\n2\n3\n", want: "[2] 2 3", doubt: blank},
		{text: "My weights\n\n2\n3\n", want: "[2] 2 3"},
		{text: "\n1\n2\n\n\n", want: "[2] 1 2"},
		{text: "1\n2\n\n# the rest\n4\n", want: "[3] 1 2 4"},
		{text: "1\n\n2\n\n3\n\n4\n", want: "[4] 1 2 3 4"},
		{text: "1 2\n3 4\n\n5 6\n", want: "[3 2] 1 2 3 4 5 6"},
		{text: "1;2\n;\n;\n3;4\n", want: "[2 2] 1 2 3 4", doubt: emptyRow},
		{text: "1;2\n3;4\n;\n", want: "[2 2] 1 2 3 4", doubt: emptyRow},
		{text: "a;b\n;\n1;2\n", want: "[2] 1 2", doubt: emptyRow},
		{text: "Title;\n;\na;b\n1;2\n", want: "[2] 1 2"},

		{text: "1,2,\n3,4,\n", want: "[2 2] 1 2 3 4", doubt: "it is read as no column"},
		{text: "1\t2\t\n3\t4\t\n", opts: Options{Trailing: true}, want: "[2 2] 1 2 3 4"},
		{text: "about 0.5\n2\n3\n", want: "[2] 2 3", doubt: "or a damaged number"},
		{text: "Run 7\n2\n3\n", want: "[2] 2 3"},
	} {
		var doubts []string
		c.opts.Warn = func(doubt *diag.Error) { doubts = append(doubts, doubt.Message) }
		got := describe("t.csv", c.text, c.opts)
		if got != c.want || len(doubts) != min(len(c.doubt), 1) || c.doubt != "" && !strings.Contains(doubts[0], c.doubt) {
			t.Errorf("%q: got %s with %q, want %s with %q", c.text, got, doubts, c.want, c.doubt)
		}
	}
}
