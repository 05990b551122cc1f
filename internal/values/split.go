package values

import (
	"slices"
	"strings"
)

// separator is what stands between repeated values.
type separator struct {
	mark    string
	inProse bool // sentences use it too
}

func newSeparator(typed string) separator {
	if bare := strings.TrimSpace(typed); bare != "" && strings.Trim(bare, ";,|") == "" {
		typed = bare // people are not strict about the space beside these
	}
	return separator{mark: typed, inProse: len(typed) == 1 && strings.ContainsAny(typed, ";,.:/- \n")}
}

// SameSeparator reports whether two profiles' separators divide cells alike, as ";" and "; " do.
func SameSeparator(a, b string) bool { return newSeparator(a) == newSeparator(b) }

// trim drops the spaces and separators at either end of a cell.
func (s separator) trim(cell string) string {
	for {
		cell = strings.TrimSpace(cell)
		switch {
		case strings.HasPrefix(cell, s.mark) && s.mark != "-": // a minus sign
			cell = cell[len(s.mark):]
		case strings.HasSuffix(cell, s.mark) && (s.mark != ";" || !endsInEntity(cell[:len(cell)-1])):
			cell = cell[:len(cell)-len(s.mark)]
		default:
			return cell
		}
	}
}

// index finds the first separator. The semicolons of "AT&amp;T" and "text/html; charset=utf-8" are not separators.
func (s separator) index(text string) int {
	for from := 0; ; from++ {
		at := strings.Index(text[from:], s.mark)
		if at < 0 {
			return -1
		}
		from += at
		if s.mark != ";" || (!endsInEntity(text[:from]) && !startsWithParameter(text[from+1:])) {
			return from
		}
	}
}

func (s separator) isIn(text string) bool { return s.index(text) >= 0 }

// split appends the pieces between separators that are not blank.
func (s separator) split(pieces []string, text string) []string {
	for text != "" {
		piece := text
		text = ""
		if at := s.index(piece); at >= 0 {
			piece, text = piece[:at], piece[at+len(s.mark):]
		}
		if piece = strings.TrimSpace(piece); piece != "" {
			pieces = append(pieces, piece)
		}
	}
	return pieces
}

func endsInEntity(text string) bool {
	tail := text[max(0, len(text)-len("&#x10ffff")):]
	at := strings.LastIndexByte(tail, '&')
	if at < 0 {
		return false
	}
	name := tail[at+1:]
	if number, numeric := strings.CutPrefix(name, "#"); numeric {
		return number != "" && strings.Trim(number, "x0123456789abcdefABCDEF") == ""
	}
	return slices.Contains([]string{"amp", "lt", "gt", "quot", "apos", "nbsp"}, name)
}

func startsWithParameter(text string) bool {
	text = strings.TrimPrefix(text, " ")
	name := 0
	for name < len(text) && 'a' <= text[name] && text[name] <= 'z' {
		name++
	}
	return name > 0 && name < len(text) && text[name] == '='
}

// Split returns the values of a cell. The result lasts until the checker's next call.
//
// Where the separator also occurs in sentences, a cell that would do as one value is one value,
// unless it is plainly a list. Whether the element repeats plays no part, so that to allow
// repeats, or to loosen another rule, cannot turn a good cell into a bad one.
func (c *Checker) Split(cell string) []string {
	cell = c.separator.trim(cell)
	c.values = c.separator.split(c.values[:0], cell)
	if len(c.values) < 2 {
		return c.values
	}
	if c.separator.inProse && !c.separator.isPlainList(cell, c.values) && c.fits(cell) {
		return append(c.values[:0], cell)
	}
	if c.list != nil {
		return c.list.rejoin(c.values)
	}
	return c.values
}
