// Package profilesheet is the spreadsheet that mapdoc exports and imports again without loss: a row
// for each element, a column for each key, a line for each value, and prose in Markdown.
package profilesheet

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/wording"
)

// The headings that are not simply a key's.
const (
	IDHeading      = "mapdoc ID"          // it marks a sheet as this kind
	DetailsHeading = "Vocabulary details" // each vocabulary, in the first row that names it
	OrderHeading   = "Order of rows"      // for an element whose mappings or extra rows are not in the columns' order
)

// families are the starts of the headings of nested keys, as in "Mapping: dc".
var families = keys.Map[string]{{Name: "mappings", Value: "Mapping: "}, {Name: "extra", Value: "Extra: "}, {Name: "contentdm", Value: "CONTENTdm: "}}

// builtIn is used in place of a profile's own wording, so that any copy of mapdoc can read the sheet.
var builtIn wording.Words

var fixedKeys = sync.OnceValue(func() map[string]string {
	byHeading := map[string]string{}
	for _, field := range profile.Fields() {
		byHeading[Heading(field)] = field.Key
	}
	return byHeading
})

// Heading returns the heading of a field's column.
func Heading(field profile.Field) string {
	switch family := families.Get(field.Parent()); {
	case family != "":
		return family + field.Name()
	case field.Key == "id":
		return IDHeading
	case field.Key == "label":
		return "Label"
	}
	return builtIn.Row(field.Key)
}

// Key is the reverse of Heading. It returns "" for any other heading.
func Key(heading string) string {
	for _, family := range families {
		if name, found := strings.CutPrefix(heading, family.Value); found {
			field, _ := profile.FieldByKey(family.Name + "." + name)
			return field.Key
		}
	}
	return fixedKeys()[heading]
}

// Rows returns the headings, and then a row for each element.
func Rows(p *profile.Profile) [][]string {
	fields := profile.Fields(p.Elements)
	fields = append(fields[1:], fields[0]) // the id is of least interest to a reader
	vocabularies := newVocabularyCells(p)
	var columns [][]string
	add := func(heading string, always bool, cell func(*profile.Element) string) {
		column := append(make([]string, 0, len(p.Elements)+1), heading)
		for i := range p.Elements {
			column = append(column, cell(&p.Elements[i]))
			always = always || column[i+1] != ""
		}
		if always {
			columns = append(columns, divide(column)...)
		}
	}
	for _, field := range fields {
		add(Heading(field), field.Key == "definition" || field.Key == "obligation" || field.Key == "repeatable", func(e *profile.Element) string {
			if field.Key == "vocabularies" {
				return cell(field, vocabularies.names(e))
			}
			return cell(field, field.Get(e))
		})
	}
	add(DetailsHeading, false, vocabularies.details)
	add(OrderHeading, false, func(e *profile.Element) string { return order(e, fields) })
	rows := make([][]string, len(p.Elements)+1)
	for i := range rows {
		rows[i] = make([]string, len(columns))
		for j, column := range columns {
			rows[i][j] = column[i]
		}
	}
	return rows
}

// likeNone matches the value "None", which a backslash tells from a list that states none.
var likeNone = regexp.MustCompile(`^\\*None$`)

func cell(field profile.Field, values []string) string {
	switch {
	case values == nil:
		return ""
	case len(values) == 0:
		return "None"
	case field.StatesNone && len(values) == 1 && likeNone.MatchString(values[0]):
		return `\` + values[0]
	case field.List:
		return joinLines(values)
	case field.Is == keys.Flag || field.Is == keys.Obligation:
		return builtIn.Value(field, values[0])
	}
	return values[0]
}

// joinLines gives each value a line, and indents the further lines of one that has several.
func joinLines(values []string) string {
	lines := make([]string, len(values))
	for i, value := range values {
		lines[i] = strings.ReplaceAll(value, "\n", "\n  ")
	}
	return strings.Join(lines, "\n")
}

// List returns the values in the cell of a field that takes several: an empty list for "None".
func List(field profile.Field, cell string) []string {
	if field.StatesNone && cell == "None" {
		return []string{}
	} else if field.StatesNone && likeNone.MatchString(cell) {
		return []string{cell[1:]}
	}
	var values [][]string
	for line := range strings.SplitSeq(cell, "\n") {
		if rest, continues := strings.CutPrefix(line, "  "); continues && values != nil {
			values[len(values)-1] = append(values[len(values)-1], rest)
		} else if strings.TrimSpace(line) != "" {
			values = append(values, []string{line})
		}
	}
	var joined []string
	for _, lines := range values {
		joined = append(joined, strings.TrimSpace(strings.Join(lines, "\n")))
	}
	return joined
}

// order lists the headings of an element's mappings and extra rows, if the columns have them in another order.
func order(e *profile.Element, columns []profile.Field) string {
	if len(e.Mappings) < 2 && len(e.Extra) < 2 {
		return ""
	}
	own, next := slices.DeleteFunc(profile.Fields([]profile.Element{*e}), func(f profile.Field) bool { return !isNamed(f) }), 0
	for _, column := range columns {
		if next < len(own) && column.Key == own[next].Key {
			next++
		}
	}
	if next == len(own) {
		return ""
	}
	headings := make([]string, len(own))
	for i, field := range own {
		headings[i] = Heading(field)
	}
	return joinLines(headings)
}

func isNamed(field profile.Field) bool {
	return field.Parent() == "mappings" || field.Parent() == "extra"
}

// Reorder puts an element's mappings and extra rows in the order that its cell under OrderHeading gives.
func Reorder(e *profile.Element, cell string) {
	rank := map[string]int{}
	headings := List(profile.Field{}, cell)
	for i, heading := range headings {
		rank[Key(heading)] = i - len(headings) // those that it does not name come last
	}
	slices.SortStableFunc(e.Mappings, func(a, b keys.Entry[[]string]) int { return rank["mappings."+a.Name] - rank["mappings."+b.Name] })
	slices.SortStableFunc(e.Extra, func(a, b keys.Entry[string]) int { return rank["extra."+a.Name] - rank["extra."+b.Name] })
}
