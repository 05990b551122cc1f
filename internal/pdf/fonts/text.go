package fonts

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// IsPlain reports whether text is all printable ASCII and line ends, which every face has.
func IsPlain(text string) bool {
	for i := range len(text) {
		if c := text[i]; c > '~' || c < ' ' && c != '\n' {
			return false
		}
	}
	return true
}

// Clean returns text as it is set: composed, with spaces for tabs, and without the characters that are meant to be invisible.
func Clean(text string) string {
	if IsPlain(text) {
		return text
	}
	text = strings.NewReplacer("\t", "    ", "\r\n", "\n").Replace(text)
	return norm.NFC.String(strings.Map(func(r rune) rune {
		switch {
		case r == '\r' || r == '\v' || r == '\f' || r == '\u0085' || r == '\u2028' || r == '\u2029':
			return '\n'
		case r == 0 || r == 0xFFFE || r == 0xFFFF: // no PDF may map a glyph to these
			return utf8.RuneError
		case r > '~' && unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point):
			return -1
		}
		return r
	}, text))
}

// IsMark reports whether a character is set on the one before it.
func IsMark(r rune) bool { return r >= 0x300 && unicode.In(r, unicode.Mn, unicode.Me) }

// lookalike returns a character that may be drawn in place of one that fonts often lack, or 0.
func lookalike(r rune) rune {
	switch {
	case r == '\u2010' || r == '\u2011':
		return '-'
	case r != ' ' && unicode.Is(unicode.Zs, r):
		return ' '
	}
	return 0
}
