package table

import "strings"

// quoting is what a quotation mark at the start of a cell means.
type quoting uint8

const (
	enclosing quoting = iota // it encloses the cell, as in CSV
	literal                  // it is text, as in CONTENTdm's exports
	undecided                // it encloses the cell where that reads cleanly and takes in no separator
)

// dialect is how a delimited file is written.
type dialect struct {
	separator byte // a line end, in a file of one column
	quoting   quoting
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// scanner splits text into rows. Package csv cannot: it knows no bare CR, and no cell that merely starts with a quote.
type scanner struct {
	dialect
	text  string
	ended bool // no text follows this
	at    int  // the start of the next row

	cells     []string
	cellStart int
	inQuotes  bool // the text ran out in a quoted cell
	unclosed  bool // the cell at cellStart cannot be read

	signs quoteSigns
}

// quoteSigns counts what the quotation marks met so far suggest.
type quoteSigns struct {
	needed   int // enclosed cells that could not have been written bare
	needless int // enclosed cells with nothing in them that a program would quote
	stray    int // marks that no program which encloses cells would have written
}

// scanRow reads the next row into cells. It returns false when no whole row is left, or at an unclosed quote.
func (s *scanner) scanRow() bool {
	s.cells = s.cells[:0]
	if s.at == len(s.text) {
		return false
	}
	for s.cellStart = s.at; ; {
		cell, end, ok := s.scanCell()
		if !ok {
			return false
		}
		// What follows the cell must be known in full: a CR may be half of a CRLF.
		if !s.ended && end >= len(s.text)-1 {
			return false
		}
		s.cells = append(s.cells, cell)
		switch {
		case end == len(s.text):
			s.at = end
			return true
		case strings.HasPrefix(s.text[end:], "\r\n"):
			s.at = end + 2
			return true
		case s.text[end] == '\n' || s.text[end] == '\r':
			s.at = end + 1
			return true
		}
		s.cellStart = end + 1
	}
}

func (s *scanner) endsCell(at int) bool {
	return at == len(s.text) || s.text[at] == s.separator || s.text[at] == '\n' || s.text[at] == '\r'
}

func (s *scanner) skipSpaces(at int) int {
	for !s.endsCell(at) && s.text[at] == ' ' {
		at++
	}
	return at
}

// scanCell returns the cell at cellStart, and the offset of the separator or line end after it.
func (s *scanner) scanCell() (cell string, end int, ok bool) {
	opening := s.skipSpaces(s.cellStart)
	if s.quoting == literal || opening == len(s.text) || s.text[opening] != '"' {
		cell, end = s.scanBare()
		return cell, end, true
	}
	closing, closed := s.closingQuote(opening)
	if closing == len(s.text) && !s.ended {
		s.inQuotes = true
		return "", 0, false
	}
	if closed {
		if end = s.skipSpaces(closing + 1); s.endsCell(end) {
			return s.unquote(s.text[opening+1 : closing]), end, true
		}
	}
	// The mark is text, as in: "Harvest" and other poems. But an odd one out in CSV has lost its partner.
	cell, end = s.scanBare()
	if s.quoting == enclosing && strings.Count(cell, `"`)%2 == 1 && (s.ended || end < len(s.text)) {
		s.unclosed = true
		return "", 0, false
	}
	return cell, end, true
}

func (s *scanner) scanBare() (cell string, end int) {
	text, separator, marked := s.text, s.separator, false
	for end = s.cellStart; end < len(text); end++ {
		b := text[end]
		if b == separator {
			break
		}
		if b <= '"' { // one comparison passes nearly every byte
			if b == '\n' || b == '\r' {
				break
			}
			marked = marked || b == '"'
		}
	}
	if marked {
		s.signs.stray++
	}
	return text[s.cellStart:end], end
}

// closingQuote finds the first mark that is not doubled. Without one, it returns where it stopped looking.
func (s *scanner) closingQuote(opening int) (at int, found bool) {
	for at = opening + 1; ; at += 2 {
		var next int
		if s.quoting == undecided {
			next = strings.IndexAny(s.text[at:], `"`+string(rune(s.separator)))
		} else {
			next = strings.IndexByte(s.text[at:], '"')
		}
		if next < 0 {
			return len(s.text), false
		}
		if at += next; !strings.HasPrefix(s.text[at:], `""`) {
			return at, s.text[at] == '"'
		}
	}
}

func (s *scanner) unquote(inside string) string {
	text := strings.ReplaceAll(inside, `""`, `"`)
	if strings.IndexByte(text, '\r') >= 0 {
		text = lineEnds.Replace(text)
	}
	switch {
	case s.quoting != undecided: // the signs are no longer wanted
	case text != inside || strings.IndexByte(text, '\n') >= 0:
		s.signs.needed++
	case !strings.ContainsAny(text, ",;"):
		s.signs.needless++
	}
	return text
}
