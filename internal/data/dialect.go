package data

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/circ2qasm/internal/diag"
)

// survey is what the rows of numbers show of how a file separates them. Titles and names have no say.
type survey struct {
	tab, semicolon, pipe, comma bool // found outside quotes
	firstComma                  span // the first row with one
	// While every comma might be a decimal one:
	separating bool // some comma cannot be
	fraction   bool // some comma can hardly be anything else, as in 1,05 or -0,5
	spaced     bool // blanks stand between numbers
	nonzero    bool // some row does not start with "0,"
	bare       bool // some row has no comma
	uneven     bool // some comma stands before other digits than those of a half, a quarter or an eighth
	long       bool // some comma stands between a few digits and many, as in 3,14159
	rows       int
}

var (
	decimalCommas = pattern(`^[-+−]?\d+(,\d+)?([eEdD][-+]?\d+)?( +[-+−]?\d+(,\d+)?([eEdD][-+]?\d+)?)*$`)
	plainFraction = pattern(`(^| )([-−]0,\d|[-+−]?\d+,0\d|[-+−]?\d,\d+[eEdD][-+]\d)`)
	spacedBelow1  = pattern(`(^| )0,\d*[1-9]`)
	longFraction  = pattern(`^[-+−]?\d{1,2},\d{5}`)
	eighths       = pattern(`,(5|[27]5|125|375|625|875)$`)
	groupedDigits = pattern(`^[-+−]?[1-9]\d{0,2}(,\d{3})+$`)
)

func surveyRows(body span) (s survey) {
	var last span
	for line := range contentLines(body) {
		if last = line.trimmed(); !startsWithWord(last.text) {
			s.note(last)
			last = span{}
		}
	}
	if last.text != "" { // rows that start with a label
		s.note(last)
	}
	return s
}

func startsWithWord(line string) bool {
	if isDigit(line[0]) && !strings.Contains(line, " ") {
		return false
	}
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(line, `",;`))
	return unicode.IsLetter(first) || strings.Contains(line, " ") && hasLongWord(line)
}

// hasLongWord reports whether there are three letters in a row, which no number has.
func hasLongWord(line string) bool {
	run := 0
	for _, r := range line {
		if run++; !unicode.IsLetter(r) {
			run = 0
		}
		if run == 3 {
			return true
		}
	}
	return false
}

func (s *survey) note(line span) {
	quoted, comma := false, false
	for i := 0; i < len(line.text); i++ {
		switch c := line.text[i]; {
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '(':
			i += bracketed(line.text[i:])
		case c == '\t':
			s.tab = s.tab || line.text[i-1] != ',' && line.text[i-1] != ';' && line.text[i-1] != '\t'
		case c == ';':
			s.semicolon = true
		case c == '|':
			s.pipe = true
		case c == ',':
			comma = true
		}
	}
	if s.rows++; !comma {
		s.bare = true
		return
	}
	if !s.comma {
		s.comma, s.firstComma = true, line
	}
	if s.separating = s.separating || s.tab || s.semicolon || !decimalCommas(line.text); s.separating {
		return
	}
	spaced := strings.Contains(line.text, " ")
	s.spaced = s.spaced || spaced
	s.uneven, s.long = s.uneven || !eighths(line.text), s.long || longFraction(line.text)
	s.nonzero = s.nonzero || !strings.HasPrefix(line.text, "0,")
	s.fraction = s.fraction || plainFraction(line.text) && !groupedDigits(line.text) || spaced && spacedBelow1(line.text)
}

// separator decides what stands between cells. doubtful means that the commas could be decimal ones.
func (s *survey) separator(file *diag.Source, decimal byte) (separator byte, doubtful bool, err error) {
	switch {
	case s.semicolon:
		return ';', false, nil
	case s.tab:
		return '\t', false, nil
	case s.pipe:
		return '|', false, nil
	case !s.comma || !s.separating && (decimal == ',' || decimal == 0 && s.fraction):
		return blanks, false, nil
	case s.separating || decimal == '.':
		return ',', false, nil
	case s.spaced || !s.nonzero && s.rows > 1 || groupedDigits(s.firstComma.text) && strings.Contains(s.firstComma.text, ",0"):
		return 0, false, ambiguousComma(file, s.firstComma)
	}
	return ',', true, nil
}

const commaHint = `add decimal="," to load() if these are decimal commas, or decimal="." if they separate cells`

func ambiguousComma(file *diag.Source, line span) *diag.Error {
	return diag.Errorf(file.At(line.at+strings.IndexByte(line.text, ',')), "this comma is ambiguous: it may be a decimal comma, or separate two cells").
		Hintf(commaHint)
}

// decimalMarks checks that the cells of a file agree on their decimal mark.
type decimalMarks struct {
	given        byte
	point, comma span // the first cell with each
	fraction     bool // some comma cannot be a mark of thousands
}

func (d *decimalMarks) parse(file *diag.Source, cell span) (complex128, error) {
	text := cell.text
	if d.point.text == "" && strings.Contains(text, ".") {
		d.point = cell
	}
	if strings.Contains(text, ",") && !strings.HasPrefix(text, "(") && d.given != '.' {
		if d.comma.text == "" {
			d.comma = cell
		}
		d.fraction = d.fraction || !groupedDigits(text)
		text = strings.ReplaceAll(text, ",", ".")
	}
	z, ok := parseNumber(text)
	switch {
	case !ok:
		return 0, badNumber(file.At(cell.at), cell.text)
	case d.point.text != "" && (d.comma.text != "" || d.given == ','):
		return 0, diag.Errorf(file.At(cell.at), "this table mixes decimal commas with points, as in %.40q", d.point.text).
			Hintf("use one decimal mark throughout, and do not group thousands")
	}
	return z, nil
}

// check refuses a file whose commas could all mark thousands. Semicolons come from places where they do not.
func (d *decimalMarks) check(file *diag.Source, separator byte) error {
	if d.comma.text == "" || d.fraction || d.given == ',' || separator == ';' {
		return nil
	}
	return diag.Errorf(file.At(d.comma.at), "%.40q is ambiguous: its comma may be a decimal comma, or group thousands", d.comma.text).
		Hintf(`add decimal="," to load() for a decimal comma, or save the file without grouped digits`)
}
