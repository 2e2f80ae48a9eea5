package data

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// DecodeText turns text as an editor may have saved it into UTF-8 without a byte-order mark, whose
// lines end in LF or CRLF. It knows UTF-16 and UTF-32, and takes other invalid UTF-8 for Windows-1252.
func DecodeText(raw string) string {
	text := raw
	if from := encodingOf(raw); from != nil {
		if decoded, err := from.NewDecoder().String(raw); err == nil {
			text = decoded
		}
	}
	const endOfFile = "\x1a" // as DOS marked it
	text = strings.TrimSuffix(strings.TrimLeft(text, "\ufeff"), endOfFile)
	if strings.Count(text, "\r") != strings.Count(text, "\r\n") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	return text
}

// encodingOf is nil for UTF-8.
func encodingOf(raw string) encoding.Encoding {
	zeros := func(first int) bool {
		return len(raw) >= 4 && raw[first] == 0 && raw[first+2] == 0 && raw[1-first] != 0
	}
	switch {
	case strings.HasPrefix(raw, "\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case strings.HasPrefix(raw, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case strings.HasPrefix(raw, "\xff\xfe") || zeros(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case strings.HasPrefix(raw, "\xfe\xff") || zeros(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case !utf8.ValidString(raw) && !strings.HasPrefix(raw, "\ufeff"):
		return charmap.Windows1252
	}
	return nil
}
