package diff

import (
	"cmp"
	"slices"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/values"
)

// splitsTerms reports whether a change takes away the closed list that held a term such as "Black; white" together,
// from an element that refuses its pieces.
func (c *comparison) splitsTerms(change *Change) bool {
	if change.Rule != ListOpened && change.Rule != VocabularyChanged {
		return false
	}
	was := []*profile.Vocabulary{change.vocabulary.old}
	if change.Element != "" {
		was = each(change.Old, func(id string) *profile.Vocabulary { return c.oldVocabularies[id] })
	}
	for _, vocabulary := range was {
		for _, term := range c.compoundTerms()[vocabulary] {
			// A term that is still one value when alone falls apart in a longer list.
			cells := append(strings.Split(term, c.oldSeparator()), term)
			if slices.ContainsFunc(change.Users(), func(id string) bool {
				checkers := c.checkers()[id]
				return checkers.old != nil && accepts(checkers.old, term) &&
					slices.ContainsFunc(cells, func(cell string) bool { return !accepts(checkers.new, cell) })
			}) {
				return true
			}
		}
	}
	return false
}

func (c *comparison) oldSeparator() string {
	return cmp.Or(strings.TrimSpace(c.old.ValueSeparator()), c.old.ValueSeparator())
}

// findCompoundTerms returns the old vocabularies' labels and URIs that hold the separator.
func (c *comparison) findCompoundTerms() map[*profile.Vocabulary][]string {
	compound := map[*profile.Vocabulary][]string{}
	separator := c.oldSeparator()
	for _, vocabulary := range c.oldVocabularies {
		for _, term := range vocabulary.Terms {
			for _, spelling := range []string{term.Label, term.URI} {
				if strings.Contains(spelling, separator) {
					compound[vocabulary] = append(compound[vocabulary], spelling)
				}
			}
		}
	}
	return compound
}

// findCheckers returns the rules for the values of each element that both profiles have, by its new id.
func (c *comparison) findCheckers() map[string]pair[values.Checker] {
	before, after := values.Checkers(c.old), values.Checkers(c.new)
	checkers := map[string]pair[values.Checker]{}
	for j, i := range c.elements.from {
		if i >= 0 {
			checkers[c.new.Elements[j].ID] = pair[values.Checker]{before[i], after[j]}
		}
	}
	return checkers
}

func accepts(checker *values.Checker, cell string) bool {
	return !slices.ContainsFunc(checker.Check(nil, cell), func(f values.Fault) bool { return f.Rule.Level() == problem.Error })
}
