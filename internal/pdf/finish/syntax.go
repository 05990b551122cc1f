package finish

import (
	"strconv"
	"strings"
	"unicode"

	"mapdoc/internal/pdf/draw"
	"mapdoc/internal/pdf/fonts"
)

// longestText keeps a string within the 32,767 bytes that PDF/A allows, whatever its characters.
const longestText = 8000

func appendInt(out []byte, value int) []byte { return strconv.AppendInt(out, int64(value), 10) }

func appendRef(out []byte, number int) []byte { return append(appendInt(out, number), " 0 R "...) }

// oneLine returns text as metadata can hold it.
func oneLine(value string) string {
	count := 0
	return strings.Map(func(r rune) rune {
		switch count++; {
		case count > longestText:
			return -1
		case unicode.IsControl(r):
			return ' '
		}
		return r
	}, fonts.Clean(value))
}

var escapes = strings.NewReplacer(`\`, `\\`, `(`, `\(`, `)`, `\)`)

// text returns a PDF text string.
func text(value string) string {
	if value = oneLine(value); fonts.IsPlain(value) {
		return literal(value)
	}
	return "<FEFF" + draw.UTF16(value) + ">"
}

// literal returns a PDF string of printable ASCII.
func literal(value string) string { return "(" + escapes.Replace(value) + ")" }
