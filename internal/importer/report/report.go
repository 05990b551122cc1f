// Package report collects what an import tells its user: which column became which key, what was decided, and what needs a look.
package report

import (
	"fmt"
	"slices"
	"strings"

	"mapdoc/internal/problem"
)

// Column says what became of a heading.
type Column struct{ Heading, Key string }

// Report is the account of one import.
type Report struct {
	Columns []Column
	Notes   []string

	warnings []*warning
	byText   map[string]*warning
}

type warning struct {
	rule, text, first string
	places            int
}

// Became records a heading's key, once however many tables have it.
func (r *Report) Became(heading, key string) {
	if column := (Column{heading, key}); !slices.Contains(r.Columns, column) {
		r.Columns = append(r.Columns, column)
	}
}

// Notef records a decision that needs no action.
func (r *Report) Notef(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); !slices.Contains(r.Notes, note) {
		r.Notes = append(r.Notes, note)
	}
}

// Warnf records something to look at, at a place such as "row 4". The same words at many places make one warning.
func (r *Report) Warnf(place, rule, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if r.byText == nil {
		r.byText = map[string]*warning{}
	}
	if r.byText[text] == nil {
		r.byText[text] = &warning{rule: rule, text: text, first: place}
		r.warnings = append(r.warnings, r.byText[text])
	}
	r.byText[text].places++
}

// Warnings returns the warnings about a file, in the order that they arose.
func (r *Report) Warnings(file string) problem.List {
	var list problem.List
	for _, w := range r.warnings {
		place := w.first
		if place != "" && w.places > 1 {
			place += fmt.Sprintf(" (and %s more)", problem.Grouped(w.places-1))
		}
		list.Warnf(problem.In(file), w.rule, "%s", strings.TrimPrefix(place+": "+w.text, ": "))
	}
	return list
}

// List quotes a few names for a message.
func List(names []string) string {
	const most = 8
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, fmt.Sprintf("%q", problem.Short(name)))
	}
	if len(names) > most {
		quoted = append(quoted, problem.Grouped(len(names)-most)+" more")
	}
	if last := len(quoted) - 1; last > 0 {
		return strings.Join(quoted[:last], ", ") + " and " + quoted[last]
	}
	return strings.Join(quoted, "")
}
