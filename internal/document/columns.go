package document

import (
	"cmp"
	"slices"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// Column is a row of the element tables, or a column of the grid. Fields that have the same heading share one.
type Column struct {
	Key     string // of its first field; "contentdm" for the CONTENTdm properties
	Heading string
	Prose   bool // it holds Markdown, so it wants width

	fields []profile.Field
}

// names reports whether a list of rows names a field, by its own key or that of its family, such as "mappings".
func names(rows []string, field profile.Field) bool {
	return slices.Contains(rows, field.Key) || slices.Contains(rows, field.Parent())
}

func (d *Document) hides(key string) bool { return slices.Contains(d.Profile.Display.HideRows, key) }

func (d *Document) hasOwnRow(key string) bool { return slices.Contains(d.Profile.Display.Rows, key) }

// shownFields returns the fields that any element shows, in order. One of them stands for all of CONTENTdm's.
func (d *Document) shownFields() []profile.Field {
	display := d.Profile.Display
	var fields []profile.Field
	for _, field := range profile.Fields(d.Profile.Elements) {
		if field.Parent() == "contentdm" {
			if field.Name() != "name" {
				continue
			}
			field.Key = "contentdm"
		}
		if !names(display.HideRows, field) && slices.ContainsFunc(d.Elements, func(e *Element) bool { return d.shows(field, e.Source) }) {
			fields = append(fields, field)
		}
	}
	rank := func(field profile.Field) uint { // -1, for a row that is not named, becomes the greatest
		if i := slices.Index(display.Rows, field.Key); i >= 0 {
			return uint(i)
		}
		return uint(slices.Index(display.Rows, field.Parent()))
	}
	slices.SortStableFunc(fields, func(a, b profile.Field) int { return cmp.Compare(rank(a), rank(b)) })
	return fields
}

// shows reports whether an element has a row for a field. Some fields appear elsewhere, unless "rows" names them.
func (d *Document) shows(field profile.Field, e *profile.Element) bool {
	elsewhere := false
	switch field.Key {
	case "label":
		return false
	case "contentdm":
		return e.ContentDM != profile.ContentDM{}
	case "id":
		elsewhere = true
	case "group":
		elsewhere = d.Profile.Display.Order == "" || d.Profile.Display.Order == "listed"
	case "condition":
		elsewhere = e.Obligation != ""
	case "automated":
		elsewhere = e.Obligation != "" && e.Automated == profile.Yes
	}
	return (!elsewhere || d.hasOwnRow(field.Key)) && field.Get(e) != nil
}

func (d *Document) addColumns() {
	byHeading := map[string]int{}
	for _, field := range d.shownFields() {
		heading := d.Words.Row(field.Key)
		if field.Parent() == "mappings" { // a heading for "mappings" gathers the schemes that have none of their own
			heading = cmp.Or(d.Profile.Display.Wording.Rows.Get(field.Key), d.Profile.Display.Wording.Rows.Get("mappings"), heading)
		}
		if _, shared := byHeading[heading]; !shared {
			byHeading[heading] = len(d.Columns)
			d.Columns = append(d.Columns, Column{Key: field.Key, Heading: heading})
		}
		column := &d.Columns[byHeading[heading]]
		column.fields, column.Prose = append(column.fields, field), column.Prose || field.Is == keys.Markdown
	}
}

func (d *Document) addRows(history History) {
	d.addColumns()
	origins := newOrigins(d)
	for _, element := range d.Elements {
		element.Obligation = d.obligation(element.Source)
		if !d.hides("repeatable") {
			element.Repeatable = d.Words.Flag(element.Source.Repeatable)
		}
		element.Rows = make([]Row, 0, min(len(d.Columns), 16))
		for i, column := range d.Columns {
			if value := d.cell(column, element); len(value) > 0 {
				element.Rows = append(element.Rows, Row{Key: column.Key, Heading: column.Heading, Value: value, Column: i})
			}
		}
		element.Note = line(joined(" ", origins.note(element.Source), d.lastChanged(history, element.ID)))
	}
	if d.Profile.Display.Legend == profile.Yes {
		d.addLegend()
	}
}

func (d *Document) cell(column Column, element *Element) rich.Text {
	var cell rich.Text
	for _, field := range column.fields {
		if !d.shows(field, element.Source) {
			continue
		}
		value := d.value(field, element)
		if field.Key == "definition" && len(value) > 0 && value[0].Kind == rich.Paragraph {
			element.Summary = value[:1:1]
		}
		if len(column.fields) > 1 {
			value = d.withLeadIn(value, field, column)
		}
		if cell == nil {
			cell = slices.Clip(value)
		} else {
			cell = append(cell, value...)
		}
	}
	return cell
}

// withLeadIn names a value in a shared cell that would otherwise read as part of another.
func (d *Document) withLeadIn(value rich.Text, field profile.Field, column Column) rich.Text {
	name := wording.For(d.Settings, nil).Row(field.Key)
	if field.Is == keys.Markdown || name == column.Heading || (!column.Prose && field.Parent() != "mappings") {
		return value
	}
	if field.Key == "examples" && value[0].Kind == rich.Paragraph { // several make a list
		name = d.Words.Say("one_example")
	}
	leadIn := rich.Span{Text: strings.TrimSpace(d.Words.Named(name, "")), Style: rich.Italic}
	if value[0].Kind != rich.Paragraph {
		return append(rich.Line(leadIn), value...)
	}
	return append(line(joined(" ", []rich.Span{leadIn}, value[0].Spans)), value[1:]...)
}

func (d *Document) addLegend() {
	d.Legend = []Row{{Key: "label", Heading: d.NameHeading, Value: d.markdown(d.Words.Get(wording.Legend, "label"))}}
	for i, column := range d.Columns {
		var texts []string
		for _, field := range column.fields {
			if text := cmp.Or(d.Words.Get(wording.Legend, field.Key), d.Words.Get(wording.Legend, field.Parent())); text != "" {
				texts = append(texts, text)
			}
		}
		if own := d.Profile.Display.Wording.Legend.Get(column.Key); own != "" { // it speaks for the whole of a shared cell
			texts = []string{own}
		}
		if texts != nil {
			d.Legend = append(d.Legend, Row{Key: column.Key, Heading: column.Heading, Value: d.markdown(strings.Join(slices.Compact(texts), "\n\n")), Column: i})
		}
	}
}
