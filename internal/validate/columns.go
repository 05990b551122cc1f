package validate

import (
	"fmt"
	"slices"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/table"
	"mapdoc/internal/values"
)

// mostSuggestedColumns bounds the search for misspelt headings, which compares each with each label.
const mostSuggestedColumns = 100

// field is an element with the columns that hold it.
type field struct {
	element *profile.Element
	checker *values.Checker
	columns []int
	missing string // the message for a missing value
}

// layout is a file's columns, matched to a profile's elements.
type layout struct {
	header   table.Row
	fields   []field   // the elements that records are checked against, in the profile's order
	findings []Finding // about the columns
}

// columnMatch is what one heading was found to mean.
type columnMatch struct {
	elements []int
	way      int
	system   bool
}

func newLayout(p *profile.Profile, header table.Row) *layout {
	l := &layout{header: header}
	matches, columns := matchColumns(p, header.Cells)
	var unplaced []string
	for i, checker := range values.Checkers(p) {
		e := &p.Elements[i]
		if !Checked(p, e) {
			continue
		}
		l.fields = append(l.fields, field{e, checker, columns[i], e.Label + " is required, and has no value"})
		switch {
		case columns[i] == nil:
			unplaced = append(unplaced, e.Label)
			if MustBeFilled(e) {
				l.note(MissingColumn, noColumn, e, "%s is required, and the file has no column for it; add one headed %s", e.Label, values.Quote(e.Label))
			}
		case len(columns[i]) > 1:
			l.note(DuplicateColumn, columns[i][1], e, "%s is in columns %s; each is checked as holding values of it", e.Label, columnNames(columns[i]))
		}
	}
	for column, match := range matches {
		if len(l.findings) > len(l.fields)+mostSuggestedColumns {
			unplaced = nil
		}
		placed := len(match.elements) == 1 && slices.Contains(columns[match.elements[0]], column)
		if !placed && !match.system && strings.TrimSpace(header.Cells[column]) != "" {
			l.explain(p, column, match, columns, unplaced)
		}
	}
	return l
}

// matchColumns returns what each heading means, and the columns of each element.
func matchColumns(p *profile.Profile, header []string) (matches []columnMatch, columns [][]int) {
	index, system := newHeadings(p), findSystemColumns(header)
	matches, columns = make([]columnMatch, len(header)), make([][]int, len(p.Elements))
	for column, heading := range header {
		match := &matches[column]
		match.elements, match.way = index.find(heading)
		which := slices.Index(system, column)
		match.system = which >= 0
		// The day that CONTENTdm made a record is not the day that its item was made.
		ownDate := (which == systemCreated || which == systemModified) && match.way != byExactLabel
		if ownDate || (match.system && match.way == byPreviousLabel) {
			match.elements = nil
		}
	}
	// Weaker matches count only for an element that has no column yet.
	for _, inTurn := range []func(columnMatch) bool{
		func(m columnMatch) bool { return !m.system && m.way < byPreviousLabel },
		func(m columnMatch) bool { return !m.system && m.way == byWordsAlone },
		func(m columnMatch) bool { return !m.system && m.way == byPreviousLabel },
		func(m columnMatch) bool { return m.system },
	} {
		earlier := slices.Clone(columns)
		for column, match := range matches {
			if len(match.elements) == 1 && inTurn(match) && earlier[match.elements[0]] == nil {
				columns[match.elements[0]] = append(columns[match.elements[0]], column)
			}
		}
	}
	return matches, columns
}

// explain says why a column is not checked.
func (l *layout) explain(p *profile.Profile, column int, match columnMatch, columns [][]int, unplaced []string) {
	heading := strings.TrimSpace(l.header.Cells[column])
	name := fmt.Sprintf("column %s, %s,", table.ColumnName(column), values.Quote(heading))
	switch len(match.elements) {
	case 0:
		advice := ""
		if nearest := problem.Nearest(heading, unplaced); nearest != "" {
			advice = "; did you mean " + values.Quote(nearest) + "?"
		}
		l.note(UnknownColumn, column, nil, "%s is not in the profile, and is not checked%s", name, advice)
	case 1:
		element := match.elements[0]
		l.note(UnknownColumn, column, nil, "%s is not checked: it could be %s, but that is in column %s",
			name, p.Elements[element].Label, table.ColumnName(columns[element][0]))
	default:
		var choices []string
		for _, element := range match.elements[:min(len(match.elements), 10)] {
			choice := p.Elements[element].Label
			if fold(choice) == fold(heading) || match.way <= byLabel {
				choice = LabelAndID(&p.Elements[element])
			}
			choices = append(choices, `"`+choice+`"`)
		}
		l.note(AmbiguousColumn, column, nil, "%s fits %d elements, and is not checked; change its heading to %s",
			name, len(match.elements), strings.Join(choices, " or "))
	}
}

func (l *layout) note(rule values.Rule, column int, e *profile.Element, format string, args ...any) {
	l.findings = append(l.findings, Finding{
		Rule: rule, Row: l.header.Number, Column: column, Element: e, Value: strings.TrimSpace(l.header.Cell(column)),
		message: fmt.Sprintf(format, args...),
	})
}

func columnNames(columns []int) string {
	names := make([]string, len(columns))
	for i, column := range columns {
		names[i] = table.ColumnName(column)
	}
	return strings.Join(names[:len(names)-1], ", ") + " and " + names[len(names)-1]
}
