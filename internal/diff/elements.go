package diff

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/validate"
)

var fixedFields = profile.Fields()

func (c *comparison) findInElements() {
	stayed := inOrder(c.elements.from)
	renamed := c.renamedVocabularies()
	removalPlaces := sync.OnceValue(c.findRemovalPlaces)
	for j, e := range c.elements.all() {
		whole := Difference{Element: e.latest().ID, element: e, Place: e.latest().Source.At()}
		switch {
		case e.old == nil:
			whole.kind, whole.New = added, []string{e.new.Label}
			c.found = append(c.found, whole)
		case e.new == nil:
			whole.kind, whole.Old, whole.Place = removed, []string{e.old.Label}, removalPlaces()[e.old]
			c.found = append(c.found, whole)
		default:
			c.findInElement(e, renamed)
			if !stayed[j] {
				whole.kind, whole.Is = moved, keys.Number
				whole.Old, whole.New = []string{strconv.Itoa(c.elements.from[j] + 1)}, []string{strconv.Itoa(j + 1)}
				if j > 0 {
					whole.follows = &c.new.Elements[j-1]
				}
				c.found = append(c.found, whole)
			}
		}
	}
	c.findFirstShape()
}

// findRemovalPlaces returns the nearest that the new file comes to each element that is gone. For an inherited one
// that is its "omit". For one of its own it is the element that came next, which stands where the lines were deleted.
func (c *comparison) findRemovalPlaces() map[*profile.Element]problem.Place {
	top, next := c.new.Source.At(), c.keyPlace("elements")
	inherited := next
	if omit := top.Find("\nomit:"); omit != top {
		inherited = problem.Place{File: top.File, Line: omit.Line + 1, Column: 1}
	}
	if n := len(c.new.Elements); n > 0 && c.new.Elements[n-1].Source.At().File == top.File {
		next = c.new.Elements[n-1].Source.At()
	}
	var parents map[string]*profile.Element
	if c.new.Parent != nil {
		parents = c.new.Parent.ElementsByID()
	}
	places := map[*profile.Element]problem.Place{}
	for i, j := range slices.Backward(c.elements.to) {
		switch e := &c.old.Elements[i]; {
		case j < 0 && parents[profile.FoldID(e.ID)] != nil:
			places[e] = inherited
		case j < 0:
			places[e] = next
		case c.new.Elements[j].Source.At().File == top.File:
			next = c.new.Elements[j].Source.At()
		}
	}
	return places
}

// keyPlace returns the place of one of the new profile's keys in its own file, or the top of that file.
func (c *comparison) keyPlace(key string) problem.Place {
	top := c.new.Source.At()
	if n := c.new.Source.Get(key); n != nil && n.Place.File == top.File {
		return n.Place
	}
	return top
}

func (c *comparison) findInElement(e pair[profile.Element], renamedVocabularies map[string]string) {
	before := asIfRenamed(e)
	if len(renamedVocabularies) > 0 {
		before.Vocabularies = each(before.Vocabularies, func(id string) string {
			if newID, renamed := renamedVocabularies[id]; renamed {
				return newID
			}
			return id
		})
	}
	if before.Obligation != e.new.Obligation {
		before.Condition = e.new.Condition // the change of obligation tells of its condition
	}
	for _, field := range fieldsOf(e) {
		if field.Same(&before, e.new) {
			continue
		}
		if how, differs := compareValues(field.Get(&before), field.Get(e.new), field.Is); differs {
			c.found = append(c.found, Difference{
				Element: e.new.ID, Key: field.Key, Old: field.Get(e.old), New: field.Get(e.new), IsList: field.List, Is: field.Is,
				Place: field.Place(e.new), kind: how, element: e,
			})
		}
	}
}

// fieldsOf looks at one pair only, because every element may have rows of its own.
func fieldsOf(e pair[profile.Element]) []profile.Field {
	sameMapping := func(a, b keys.Entry[[]string]) bool { return a.Name == b.Name && slices.Equal(a.Value, b.Value) }
	if slices.Equal(e.old.Extra, e.new.Extra) && slices.EqualFunc(e.old.Mappings, e.new.Mappings, sameMapping) {
		return fixedFields
	}
	return profile.Fields([]profile.Element{*e.new, *e.old})
}

// asIfRenamed returns the old element with what comes with a new label, so that a rename is one change.
func asIfRenamed(e pair[profile.Element]) profile.Element {
	before := *e.old
	if plainForm(before.Label) == plainForm(e.new.Label) {
		return before
	}
	before.ID = e.new.ID
	isEitherLabel := func(label string) bool {
		return foldLabel(label) == foldLabel(e.old.Label) || foldLabel(label) == foldLabel(e.new.Label)
	}
	others := func(labels []string) []string { return slices.DeleteFunc(slices.Clone(labels), isEitherLabel) }
	if slices.Equal(others(before.PreviousLabels), others(e.new.PreviousLabels)) {
		before.PreviousLabels = e.new.PreviousLabels
	}
	return before
}

// findFirstShape notices when elements keep their shapes, and records are checked against others of them than before.
func (c *comparison) findFirstShape() {
	for j, i := range c.elements.from {
		if i < 0 {
			continue
		}
		before, after := &c.old.Elements[i], &c.new.Elements[j]
		if plainForm(before.Shape) == plainForm(after.Shape) && validate.Checked(c.old, before) != validate.Checked(c.new, after) {
			c.found = append(c.found, Difference{
				Key: "shape", path: []step{{name: "shape"}}, Place: c.new.Elements[0].Source.At("shape"),
				Old: stated(c.old.Elements[0].Shape), New: stated(c.new.Elements[0].Shape),
			})
			return
		}
	}
}

func stated(value string) []string {
	if value == "" {
		return nil
	}
	return []string{value}
}

// only returns the value of a key that is not a list, or "".
func only(values []string) string { return strings.Join(values, "") }
