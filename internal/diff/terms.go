package diff

import (
	"slices"
	"strings"

	"mapdoc/internal/profile"
)

func (c *comparison) judgeVocabulary(d *Difference) Rule {
	before, after := d.vocabulary.old, d.vocabulary.new
	narrowing := func(rule Rule) Rule { return either(c.users()[after.ID] != nil, rule, UnusedTermsChanged) }
	switch {
	case before == nil:
		return VocabularyAdded
	case after == nil:
		return VocabularyRemoved
	case d.Key == "terms" && len(before.Terms) == 0:
		return narrowing(ListClosed)
	case d.Key == "terms" && len(after.Terms) == 0:
		return ListOpened
	case d.Key == "terms" && d.kind == removed:
		return narrowing(TermRemoved)
	case d.Key == "terms":
		return TermAdded
	case d.path[len(d.path)-1].name == "uri" && d.Old != nil:
		return narrowing(TermURIChanged)
	case d.Key == "id" || d.Key == "label" || d.Key == "group":
		return TextEdited
	}
	return byDefault(d)
}

func (c *comparison) findUsers() map[string][]string {
	users := map[string][]string{}
	for i := range c.new.Elements {
		for _, id := range c.new.Elements[i].Vocabularies {
			users[id] = append(users[id], c.new.Elements[i].ID)
		}
	}
	return users
}

// narrowsVocabularies reports whether an element's choice of vocabularies refuses a value that it took.
// What happens inside a vocabulary that it keeps is that vocabulary's change.
func (c *comparison) narrowsVocabularies(e pair[profile.Element]) bool {
	// Many elements may make the same change between long lists.
	key := strings.Join(e.old.Vocabularies, " ") + "\n" + strings.Join(e.new.Vocabularies, " ")
	narrows, known := c.narrowed[key]
	if !known {
		narrows = c.refusesOldTerms(e.old.Vocabularies, e.new.Vocabularies)
		c.narrowed[key] = narrows
	}
	return narrows
}

func (c *comparison) refusesOldTerms(before, after []string) bool {
	if !isClosed(after, c.newVocabularies) {
		return false
	}
	if len(before) == 0 {
		return true
	}
	allowed := map[string]bool{"": true}
	for _, id := range after {
		for _, term := range c.newVocabularies[id].Terms {
			allowed[exactForm(term.Label)], allowed[exactForm(term.URI)] = true, true
		}
	}
	isRefused := func(term profile.Term) bool { return !allowed[exactForm(term.Label)] || !allowed[exactForm(term.URI)] }
	return slices.ContainsFunc(before, func(id string) bool {
		return !slices.Contains(after, id) && (!isClosed([]string{id}, c.oldVocabularies) || slices.ContainsFunc(c.oldVocabularies[id].Terms, isRefused))
	})
}

// isClosed reports whether vocabularies limit an element to their terms.
func isClosed(ids []string, vocabularies map[string]*profile.Vocabulary) bool {
	return len(ids) > 0 && !slices.ContainsFunc(ids, func(id string) bool { return vocabularies[id] == nil || len(vocabularies[id].Terms) == 0 })
}
