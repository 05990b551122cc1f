package validate

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/table"
	"mapdoc/internal/values"
)

// File is a file of records.
type File struct {
	Name   string // for messages
	Reader io.Reader
	Sheet  string // a workbook's sheet, or "" for the one that fits the profile best
}

// source is the sheet that holds the records, with its header found.
type source struct {
	table.Stream
	header table.Row
	fit    int  // how many elements the header names
	leads  bool // no row above it is as full, so it is more than a row that mentions elements

	findings []Finding
}

// openSource finds the sheet and the row whose cells name the most elements of the profiles.
func openSource(file File, profiles ...*profile.Profile) (*source, error) {
	var indexes []*headings
	for _, p := range profiles {
		indexes = append(indexes, newHeadings(p))
	}
	elementOf := func(cell string) *profile.Element {
		for i, index := range indexes {
			if elements, _ := index.find(cell); elements != nil {
				return &profiles[i].Elements[elements[0]]
			}
		}
		return nil
	}
	streams, err := table.Open(file.Name, file.Reader, func(cell string) bool { return elementOf(cell) != nil })
	if err != nil {
		return nil, err
	}
	if streams, err = chooseSheets(file, streams); err != nil {
		return nil, err
	}
	sources := make([]*source, len(streams))
	for i, stream := range streams {
		if sources[i], err = findHeader(stream, elementOf); err != nil {
			return nil, err
		}
	}
	best := slices.MaxFunc(sources, func(a, b *source) int {
		return cmp.Or(cmp.Compare(a.fit, b.fit), cmp.Compare(min(a.header.Number, 1), min(b.header.Number, 1)))
	})
	if best.fit == 0 {
		return nil, noHeader(file.Name, profiles[0], best.header)
	}
	for _, other := range sources {
		if other != best && other.fit > 1 && 2*other.fit > best.fit && other.leads {
			best.findings = append(best.findings, Finding{
				Rule: OtherSheet, Row: best.header.Number, Column: noColumn, Value: other.Name,
				message: fmt.Sprintf("only the sheet %q is checked; to check %q, run again with --sheet and its name", best.Name, other.Name),
			})
		}
	}
	return best, nil
}

// chooseSheets returns the sheet that was asked for, or else those that are not hidden.
func chooseSheets(file File, streams []table.Stream) ([]table.Stream, error) {
	var names []string
	var visible []table.Stream
	for _, stream := range streams {
		if file.Sheet != "" && strings.EqualFold(strings.TrimSpace(stream.Name), strings.TrimSpace(file.Sheet)) {
			return []table.Stream{stream}, nil
		}
		if names = append(names, stream.Name); !stream.Hidden {
			visible = append(visible, stream)
		}
	}
	switch {
	case file.Sheet != "" && names[0] == "":
		return nil, problem.Errorf(problem.In(file.Name), "unknown-sheet", "this is a text file, which has no sheets; leave out --sheet")
	case file.Sheet != "":
		return nil, problem.Errorf(problem.In(file.Name), "unknown-sheet", "there is no sheet %q%s", file.Sheet, problem.Suggest(file.Sheet, names))
	case visible == nil:
		return streams, nil
	}
	return visible, nil
}

// findHeader looks below any title rows. With no fit at all, the header is the first row, if there is one.
func findHeader(stream table.Stream, elementOf func(string) *profile.Element) (*source, error) {
	found, fullest := &source{Stream: stream}, 0
	for row, err := range stream.Top {
		if err != nil {
			return nil, err
		}
		named := map[*profile.Element]bool{}
		for _, cell := range row.Cells {
			if e := elementOf(cell); e != nil {
				named[e] = true
			}
		}
		// A title row may be one element's name by chance, with the header's own single fit below it.
		wider := len(named) == 1 && found.fit == 1 && filled(found.header) == 1 && filled(row) > 1
		if len(named) > found.fit || found.header.Number == 0 || wider {
			row.Cells = slices.Clone(row.Cells)
			found.header, found.fit, found.leads = row, len(named), filled(row) > fullest
		}
		fullest = max(fullest, filled(row))
	}
	return found, nil
}

func filled(row table.Row) int {
	return len(slices.DeleteFunc(slices.Clone(row.Cells), func(cell string) bool { return strings.TrimSpace(cell) == "" }))
}

func noHeader(name string, p *profile.Profile, first table.Row) error {
	if first.Number == 0 {
		return problem.Errorf(problem.In(name), "no-header", "this file is empty; it needs a row of column headings, and then a row for each record")
	}
	var labels []string
	for i := range p.Elements {
		labels = append(labels, p.Elements[i].Label)
	}
	return problem.Errorf(problem.In(name), "no-header",
		"no column is headed with an element of %s: the first row has %s, and the profile has %s; "+
			"check that this is the right profile, and that the file has a row of headings",
		values.Quote(p.Title), firstFew(first.Cells), firstFew(labels))
}

func firstFew(names []string) string {
	const few = 3
	var quoted []string
	for _, name := range names[:min(len(names), few)] {
		quoted = append(quoted, values.Quote(name))
	}
	if len(names) > few {
		return fmt.Sprintf("%s and %d more", strings.Join(quoted, ", "), len(names)-few)
	}
	return strings.Join(quoted, ", ")
}

// each visits the records in order. It calls skipped for each copy of the header, as in exports that were joined.
func (s *source) each(visit func(record), skipped func(row int)) error {
	pages := pageFinder{system: findSystemColumns(s.header.Cells)}
	for row, err := range s.Rows {
		switch {
		case err != nil:
			return err
		case row.Number <= s.header.Number:
		case s.fit > 1 && slices.Equal(row.Cells, s.header.Cells):
			pages.flush(visit)
			skipped(row.Number)
		default:
			pages.add(row, visit)
		}
	}
	pages.flush(visit)
	return nil
}
