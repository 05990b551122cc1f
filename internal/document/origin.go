package document

import (
	"slices"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// longestQuotedValue is the length up to which a note repeats the value that an element overrides.
const longestQuotedValue = 40

// origins says where the elements of a profile that extends another come from.
type origins struct {
	words     wording.Words
	fields    []profile.Field
	ancestors []*profile.Profile // the parent first
	elements  []map[string]*profile.Element
}

func newOrigins(d *Document) origins {
	o := origins{words: d.Words}
	lists := [][]profile.Element{d.Profile.Elements}
	for ancestor := d.Profile.Parent; ancestor != nil; ancestor = ancestor.Parent {
		o.ancestors, o.elements = append(o.ancestors, ancestor), append(o.elements, ancestor.ElementsByID())
		lists = append(lists, ancestor.Elements)
	}
	if o.ancestors != nil {
		o.fields = profile.Fields(lists...)
	}
	return o
}

func (o origins) note(e *profile.Element) []rich.Span {
	if o.ancestors == nil {
		return nil
	}
	id := profile.FoldID(e.ID)
	inherited := o.elements[0][id]
	if inherited == nil {
		return plain(o.words.Say("added"))
	}
	link := func(generation int) []rich.Span {
		return []rich.Span{profileLink(o.ancestors[generation], "elements.html#"+e.ID)}
	}
	if differences := Differences(o.words, o.fields, inherited, e); differences != nil {
		return o.words.Spans(wording.Interface, "overridden", map[string][]rich.Span{"profile": link(0), "rows": plain(strings.Join(differences, "; "))})
	}
	source := 0
	for source+1 < len(o.elements) && o.elements[source+1][id] != nil && Differences(o.words, o.fields, o.elements[source+1][id], e) == nil {
		source++
	}
	return o.words.Spans(wording.Interface, "inherited", map[string][]rich.Span{"profile": link(source)})
}

// Differences names the rows in which an element overrides the one that it inherits, with the inherited value if that is short.
func Differences(words wording.Words, fields []profile.Field, inherited, e *profile.Element) []string {
	if inherited.Source != nil && inherited.Source == e.Source {
		return nil
	}
	var rows []string
	for _, field := range fields {
		if field.Same(inherited, e) {
			continue
		}
		row := words.Row(field.Key)
		if field.Parent() == "contentdm" {
			row = words.Row("contentdm") + ", " + row
		}
		var values []string
		for _, value := range field.Get(inherited) {
			values = append(values, words.Value(field, value))
		}
		if there := strings.Join(values, ", "); there != "" && len(there) <= longestQuotedValue && field.Is != keys.Markdown && field.Key != "vocabularies" {
			row = words.Say("inherited_value", "row", row, "value", there)
		}
		if !slices.Contains(rows, row) {
			rows = append(rows, row)
		}
	}
	return rows
}
