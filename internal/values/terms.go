package values

import (
	"cmp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

const (
	// comparisonBudget is how many terms one list compares with wrong values before it stops suggesting.
	// Without it, a million different wrong values against a long list would take hours.
	comparisonBudget = 1_000_000
	// mostSuggestions is how many wrong values one list remembers its answer to.
	mostSuggestions = 5000
	// mostChoices is the longest list that a message spells out.
	mostChoices = 8
)

// closedList is all the terms that an element's vocabularies allow.
type closedList struct {
	name       string
	labels     []string
	uris       []string
	exact      map[string]bool
	folded     map[string]string // a term, by its lower case
	compound   map[string]string // a term that holds the separator, by its pieces in lower case
	mostPieces int

	choices     string
	suggestions map[string]string
	compared    int
}

// closedLists builds each list once, however many elements share it.
type closedLists struct {
	separator    separator
	vocabularies map[string]*profile.Vocabulary
	built        map[string]*closedList
}

func newClosedLists(p *profile.Profile) closedLists {
	return closedLists{newSeparator(p.ValueSeparator()), p.VocabulariesByID(), map[string]*closedList{}}
}

// of returns nil unless the element has vocabularies, and all of them have terms.
func (l closedLists) of(e *profile.Element) *closedList {
	var names []string
	for _, id := range e.Vocabularies {
		vocabulary := l.vocabularies[id]
		if vocabulary == nil || len(vocabulary.Terms) == 0 {
			return nil
		}
		names = append(names, cmp.Or(vocabulary.Label, vocabulary.ID))
	}
	key := strings.Join(e.Vocabularies, "\n")
	if names == nil || l.built[key] != nil {
		return l.built[key]
	}
	list := &closedList{
		name: either(names), exact: map[string]bool{},
		folded: map[string]string{}, compound: map[string]string{}, suggestions: map[string]string{},
	}
	for _, id := range e.Vocabularies {
		for _, term := range l.vocabularies[id].Terms {
			list.labels = list.add(list.labels, term.Label, l.separator)
			list.uris = list.add(list.uris, term.URI, l.separator)
		}
	}
	if len(list.labels) <= mostChoices {
		quoted := make([]string, len(list.labels))
		for i, label := range list.labels {
			quoted[i] = Quote(label)
		}
		list.choices = "; use " + either(quoted)
	}
	l.built[key] = list
	return list
}

// add indexes a label or a URI, and appends it to terms unless the list has it already.
func (l *closedList) add(terms []string, term string, s separator) []string {
	term = norm.NFC.String(strings.TrimSpace(term))
	if term == "" || l.exact[term] {
		return terms
	}
	l.exact[term] = true
	if lower := strings.ToLower(term); l.folded[lower] == "" {
		l.folded[lower] = term
	}
	if pieces := s.split(nil, term); len(pieces) > 1 {
		l.compound[compoundKey(pieces)], l.mostPieces = term, max(l.mostPieces, len(pieces))
	} else {
		l.exact[s.trim(term)] = true // a cell loses a separator at its end, so a term must too
	}
	return append(terms, term)
}

// find returns the term that a value spells, and whether its capitals are right too.
func (l *closedList) find(value string) (term string, exact bool) {
	if l.exact[value] {
		return value, true
	}
	if value = norm.NFC.String(value); l.exact[value] { // a Mac writes é as two characters
		return value, true
	}
	return l.folded[strings.ToLower(value)], false
}

func compoundKey(pieces []string) string {
	return strings.ToLower(norm.NFC.String(strings.Join(pieces, "\x00")))
}

// rejoin puts together the pieces of terms that hold the separator, the longest first.
func (l *closedList) rejoin(pieces []string) []string {
	joined := pieces[:0]
	for len(pieces) > 0 {
		value, used := pieces[0], 1
		for count := min(l.mostPieces, len(pieces)); count > 1 && used == 1; count-- {
			if term := l.compound[compoundKey(pieces[:count])]; term != "" {
				value, used = term, count
			}
		}
		joined, pieces = append(joined, value), pieces[used:]
	}
	return joined
}

// suggest ends the message about an unknown value with the nearest term, or with a short list's terms.
func (l *closedList) suggest(value string) string {
	if suggestion, known := l.suggestions[value]; known {
		return suggestion
	}
	candidates := l.labels
	if strings.Contains(value, "://") && l.uris != nil {
		candidates = l.uris
	}
	if l.compared > comparisonBudget || len(l.suggestions) >= mostSuggestions || len(value) > 500 {
		return l.choices
	}
	l.compared += len(candidates) * (1 + len(value)/16)
	suggestion := l.choices
	if nearest := problem.Nearest(value, candidates); nearest != "" {
		suggestion = `; did you mean "` + nearest + `"?`
	}
	l.suggestions[strings.Clone(value)] = suggestion
	return suggestion
}
