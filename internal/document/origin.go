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
	if fields := overridden(o.fields, inherited, e); fields != nil {
		differences := rowNames(fields, func(field profile.Field) string { return o.withInheritedValue(field, inherited) })
		return o.words.Spans(wording.Interface, "overridden", map[string][]rich.Span{"profile": link(0), "rows": plain(strings.Join(differences, "; "))})
	}
	source := 0
	for source+1 < len(o.elements) && o.elements[source+1][id] != nil && overridden(o.fields, o.elements[source+1][id], e) == nil {
		source++
	}
	return o.words.Spans(wording.Interface, "inherited", map[string][]rich.Span{"profile": link(source)})
}

// overridden returns the fields in which an element differs from the one that it inherits.
func overridden(fields []profile.Field, inherited, e *profile.Element) []profile.Field {
	if inherited.Source != nil && inherited.Source == e.Source {
		return nil
	}
	var differing []profile.Field
	for _, field := range fields {
		if !field.Same(inherited, e) {
			differing = append(differing, field)
		}
	}
	return differing
}

// OverriddenRows names the rows in which an element differs from the one that it inherits.
func OverriddenRows(words wording.Words, fields []profile.Field, inherited, e *profile.Element) []string {
	return rowNames(overridden(fields, inherited, e), func(field profile.Field) string { return rowName(words, field) })
}

func rowNames(fields []profile.Field, name func(profile.Field) string) []string {
	var rows []string
	for _, field := range fields {
		if row := name(field); !slices.Contains(rows, row) { // fields can share a heading
			rows = append(rows, row)
		}
	}
	return rows
}

func rowName(words wording.Words, field profile.Field) string {
	if field.Key == "label" && words.Own(wording.Rows, "label") == "" { // "Differs in: Element" would not say how
		return words.Say("label_row")
	}
	if field.Parent() == "contentdm" {
		return "CONTENTdm " + words.Row(field.Key)
	}
	return words.Row(field.Key)
}

// withInheritedValue names a row, with the value that was overridden if that is a single short one.
func (o origins) withInheritedValue(field profile.Field, inherited *profile.Element) string {
	values := field.Get(inherited)
	if len(values) != 1 || len(values[0]) > longestQuotedValue || field.Is == keys.Markdown || (field.List && field.Parent() != "mappings") {
		return rowName(o.words, field)
	}
	return o.words.Say("inherited_value", "row", rowName(o.words, field), "value", o.words.Value(field, values[0]))
}
