package layout

import (
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/source"
)

// latestHeader is how many rows of titles and notes may stand above a table's header.
const latestHeader = 30

// How much says that a table describes elements.
const (
	none = iota
	// Slight is as of "Name | Description", which counts only in a document that has no better.
	Slight
	some
	plenty
)

type kind int

const (
	rowEach    kind = iota // a header, and a row for each element
	columnEach             // headings down a column, and a column for each element
	pairs                  // headings, each with its value beside it
	oneRow                 // a header and one row, about the element that the heading above names
)

type shape struct {
	kind     kind
	evidence int
	header   int // the index of the row, or of the column, that has the headings
}

// tally counts the different keys among some headings.
type tally struct {
	known, sure, filled int // sure leaves out a name
	named, surelyNamed  bool
	onlyProse           bool // the sure ones are no more than a glossary has
}

func (t tally) score() int {
	if t.named {
		return t.known + t.sure + 1
	}
	return t.known + t.sure
}

func (f *finder) tally(headings []source.Cell) tally {
	t := tally{onlyProse: true}
	keys, texts := map[string]bool{}, map[string]bool{}
	for _, cell := range headings {
		if cell.FromAbove || cell.Text() == "" || texts[cell.Typed] {
			continue
		}
		texts[cell.Typed] = true
		t.filled++
		m := f.meaning(cell)
		if m.IsName() {
			t.named, t.surelyNamed = true, t.surelyNamed || m.Sure
		}
		if m.Key == "" || keys[m.Key] {
			continue
		}
		keys[m.Key] = true
		if t.known++; m.Sure && !m.IsName() {
			t.sure++
			t.onlyProse = t.onlyProse && (m.Key == "definition" || m.Key == "examples")
		}
	}
	return t
}

func (t tally) evidence() int {
	switch {
	case t.sure >= 3 || (t.surelyNamed && t.sure >= 2):
		return plenty
	case t.surelyNamed && t.known >= 2, !t.onlyProse && (t.named || t.sure >= 2):
		return some
	case t.named && (t.known >= 2 || t.surelyNamed), t.sure >= 2, t.sure == 1 && t.known >= 2 && t.known*2 >= t.filled:
		return Slight
	}
	return none
}

func column(table *source.Table, index int) []source.Cell {
	found := make([]source.Cell, len(table.Rows))
	for i, row := range table.Rows {
		found[i] = row.Cell(index)
	}
	return found
}

// shapeOf compares how well the first rows and the first column read as headings.
func (f *finder) shapeOf(table *source.Table) shape {
	if evidence, isLines := f.fromLines[table]; isLines {
		return shape{kind: pairs, evidence: evidence}
	}
	var across tally
	wide := shape{kind: rowEach}
	for i, row := range table.Rows[:min(len(table.Rows), latestHeader)] {
		isLast := i+1 == len(table.Rows)
		if isExported(row) && !isLast {
			return shape{rowEach, plenty, i}
		} else if hasValues(row) {
			continue
		}
		t := f.tally(row.Cells)
		if isLast && wide.evidence <= Slight && t.evidence() == plenty {
			return shape{} // a header with nothing under it
		} else if isLast {
			break
		}
		if t.filled == 1 && (len(table.Rows[i+1].Filled()) > 1 && i > 0 || len(cells.Name(row.Cells[row.Filled()[0]])) > len("metadata element name")) {
			continue // a title, such as "Core fields"
		}
		if t.evidence() > wide.evidence || (t.evidence() == wide.evidence && t.evidence() > none && t.score() > across.score()+1) {
			across, wide.evidence, wide.header = t, t.evidence(), i
		}
	}
	first := slices.MinFunc(table.Rows, func(a, b source.Row) int { return firstFilled(a) - firstFilled(b) })
	tall := shape{kind: pairs, header: firstFilled(first)}
	down := f.tally(column(table, tall.header))
	tall.evidence = down.evidence()
	if down.surelyNamed && down.known >= 2 && down.sure == 0 && wide.evidence > none { // "Element | Definition" over "Description"
		tall.evidence = none
	}
	isPlainlyPairs := table.Width() == tall.header+2 && down.sure >= 2 && down.known*2 > down.filled
	if tall.evidence > none && down.known*3 >= down.filled && (down.score() > across.score() || isPlainlyPairs) && table.Width() > tall.header+1 && len(table.Rows) > 1 {
		if f.isTransposed(table, tall.header) {
			tall.kind = columnEach
		}
		return tall
	}
	if !across.named && len(table.Rows) > 2 && !f.mayName(table.Rows[wide.header]) || wide.evidence <= some && AreFieldNames(table.Rows[wide.header]) {
		wide.evidence = none
	}
	if len(table.Rows) == 2 && !across.named && wide.evidence > none {
		wide.kind = oneRow
	}
	return wide
}

// hasValues recognises a row such as "Obligation: | Required | Repeatable: | No", whose headings have their values beside them.
func hasValues(row source.Row) bool {
	filled := row.Filled()
	for i := 1; i < len(filled); i += 2 {
		name, value := row.Cells[filled[i-1]].Text(), row.Cells[filled[i]].Text()
		if strings.EqualFold(value, "yes") || (strings.EqualFold(value, "no") && i+1 == len(filled)) || (strings.HasSuffix(name, ":") && !strings.HasSuffix(value, ":") && len(filled)%2 == 0 && i > 1) {
			return true
		}
	}
	return false
}

// mayName reports whether a header has a column that could name the elements, though its heading does not say so.
func (f *finder) mayName(header source.Row) bool {
	return slices.ContainsFunc(header.Cells, func(cell source.Cell) bool {
		key := f.meaning(cell).Key
		return key == "" || key == "id" || key == "property" || strings.HasPrefix(key, "mappings.")
	})
}

// AreFieldNames recognises the header of a file of records, such as "Title | Creator | Date".
func AreFieldNames(header source.Row) bool {
	const enough = 3
	found := 0
	for _, cell := range header.Cells {
		if name := cell.Line(); len(name) < longestHeading && cells.IsDublinCore(name) && heading.Choices(nil).Meaning(name).Key == "" {
			found++
		}
	}
	return found >= enough
}

func firstFilled(row source.Row) int {
	if filled := row.Filled(); filled != nil {
		return filled[0]
	}
	return source.MaxColumns
}

// isTransposed tells a column for each element from a table of one element that has a second pair of columns, or remarks.
func (f *finder) isTransposed(table *source.Table, first int) bool {
	for _, row := range table.Rows {
		if m := f.meaning(row.Cell(first)); m.IsName() || (row.Number == table.Rows[0].Number && row.Cell(first).Text() == "") {
			names := slices.DeleteFunc(row.Filled(), func(i int) bool { return i <= first })
			if len(names) > 1 && !f.meaning(row.Cells[names[1]]).Sure && !isColumnTitle(row.Cells[names[0]]) {
				return true
			}
		}
	}
	return false
}

// isColumnTitle recognises the heading over the values of a table of one element.
func isColumnTitle(cell source.Cell) bool {
	return slices.Contains([]string{"value", "values", "details", "detail", "information", "content", "specification", "entry"}, heading.Fold(cell.Typed))
}
