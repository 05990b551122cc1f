package values

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// longestHeading is how many words a subject heading or a name may have.
const longestHeading = 6

// invertedName matches a heading such as "O'Neill, Mary J., 1901-1980".
var invertedName = regexp.MustCompile(`^\p{Lu}[\p{L}\p{M}'’-]+, \p{Lu}[\p{L}\p{M}.'’-]*( \(?\p{Lu}[\p{L}\p{M}.'’-]*\)?){0,3}(, \d{4}-(\d{4})?)?$`)

// isPlainList recognises what no one would take for a sentence: single words or codes, inverted names, or three or more headings.
func (s separator) isPlainList(cell string, pieces []string) bool {
	hasSpace := func(text string) bool { return strings.ContainsFunc(text, unicode.IsSpace) }
	switch {
	case s.mark != ";" || runsOn(pieces):
		return false
	case !slices.ContainsFunc(pieces, hasSpace):
		oneAddress := !hasSpace(cell) && strings.Contains(pieces[0], "://") && strings.Count(cell, "://") == 1
		return !oneAddress
	case len(pieces) > 2 && areHeadings(pieces):
		return true
	}
	return !slices.ContainsFunc(pieces, func(piece string) bool {
		return !strings.Contains(piece, ", ") || !invertedName.MatchString(piece)
	})
}

// runsOn recognises a title such as "Poems; selections" or "Untitled; 1952", in which only the first piece has a capital.
func runsOn(pieces []string) bool {
	return hasCapital(pieces[0]) && !slices.ContainsFunc(pieces[1:], hasCapital) && !isCode(pieces[0])
}

func isCode(text string) bool {
	return strings.ContainsFunc(text, unicode.IsDigit) || text == strings.ToUpper(text)
}

// areHeadings reports whether pieces are short, and most of them start with a capital.
func areHeadings(pieces []string) bool {
	capitals, short := 0, 0
	for _, piece := range pieces {
		if hasCapital(piece) {
			capitals++
		}
		if strings.Count(piece, " ") < longestHeading {
			short++
		}
	}
	return 3*min(capitals, short) >= 2*len(pieces) && !strings.HasSuffix(pieces[len(pieces)-1], ".")
}

func hasCapital(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsUpper(first)
}

// mayBeSeveral recognises one value that may as well be two, where no rule of the element can tell.
func (c *Checker) mayBeSeveral(value string) bool {
	if !c.takesAnything() || !c.separator.isIn(value) {
		return false
	}
	// Terms of an open vocabulary are seldom prose.
	return len(c.element.Vocabularies) > 0 || (c.separator.mark == ";" && areHeadings(c.separator.split(nil, value)))
}
