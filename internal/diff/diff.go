// Package diff compares two resolved profiles. It finds the differences, judges each by a table of rules,
// and puts it in words; the three steps know little of each other.
package diff

import (
	"slices"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// kind is what happened to an element, a vocabulary or the value of a key.
type kind uint8

const (
	edited    kind = iota
	added          // with a key: members of that list
	removed        // with a key: members of that list
	moved          // an element
	reordered      // a list that holds the same members
)

// Difference is one thing that differs, before it is judged.
type Difference struct {
	Element    string   // the id of the element that it is about, or ""
	Vocabulary string   // the id of the vocabulary that it is about, or ""
	Key        string   // such as "obligation" or "display.layout"; "" for a whole element or vocabulary
	Old, New   []string // nil where nothing is stated
	IsList     bool     // whether Old and New are lists, rather than single values
	Is         keys.Syntax
	Place      problem.Place // of the new value, or as near as the new files come to it

	kind       kind
	path       []step // Key in parts, except for an element's keys
	element    pair[profile.Element]
	vocabulary pair[profile.Vocabulary]
	follows    *profile.Element // what a moved element now comes after
}

// step is one part of a key.
type step struct {
	name   string
	chosen bool // by the author, as a section's title is
}

// Change is a difference with the rule that it falls under.
type Change struct {
	Difference
	Rule          Rule
	InheritedFrom string // the id of the profile in which the change was made, if that is another

	column     rematch
	comparison *comparison
}

// Level says how much the change matters.
func (c Change) Level() Level { return c.Rule.Level() }

// Users returns the ids of the elements whose values a change bears on: its own and those whose column it moves,
// or those that use its vocabulary.
func (c Change) Users() []string {
	switch {
	case c.Element != "":
		ids := []string{c.Element}
		for _, e := range []*profile.Element{c.column.was, c.column.is} {
			if e != nil && e.ID != c.Element {
				ids = append(ids, e.ID)
			}
		}
		return ids
	case c.vocabulary.new == nil:
		return nil
	}
	return c.comparison.users()[c.vocabulary.new.ID]
}

// Compare returns the changes from one profile to another: those to elements in the new order, then removed
// elements, vocabularies and the profile's other keys. It leaves InheritedFrom empty; a Family fills it.
// If either profile is nil, the one change is that the other was added or removed.
func Compare(before, after *profile.Profile) []Change {
	switch {
	case before == after:
		return nil
	case before == nil:
		return []Change{{Rule: ProfileAdded, Difference: Difference{kind: added, New: []string{after.FullTitle()}, Place: after.Source.At()}}}
	case after == nil:
		return []Change{{Rule: ProfileRemoved, Difference: Difference{kind: removed, Old: []string{before.FullTitle()}}}}
	}
	c := newComparison(before, after)
	c.findInElements()
	c.findInVocabularies()
	c.findInProfile()
	c.findInImages()
	changes := make([]Change, len(c.found))
	for i := range c.found {
		changes[i] = c.judge(&c.found[i])
	}
	c.found = nil
	return changes
}

// IsContent is false for the changes that only identify a version: to its number, date, status, deposit and notes.
func (c Change) IsContent() bool {
	return !slices.Contains([]Rule{VersionChanged, StatusChanged, DepositChanged, NotesChanged}, c.Rule)
}

// Content keeps the changes that are to the content.
func Content(changes []Change) []Change {
	return slices.DeleteFunc(slices.Clone(changes), func(c Change) bool { return !c.IsContent() })
}

// NeedingVersion keeps the changes that call for a new version. To extend a release of the parent instead is how a
// child keeps its meaning, so that alone does not.
func NeedingVersion(changes []Change) []Change {
	return slices.DeleteFunc(Content(changes), func(c Change) bool { return c.Key == "based_on" })
}

// Worst returns the highest level among changes, or 0 if there are none.
func Worst(changes []Change) Level {
	var worst Level
	for i := range changes {
		worst = max(worst, changes[i].Level())
	}
	return worst
}

// ElementPlace returns where the element that a difference is about stands in the new files, if it does.
func (d *Difference) ElementPlace() problem.Place {
	if d.element.new == nil {
		return problem.Place{}
	}
	return d.element.new.Source.At()
}
