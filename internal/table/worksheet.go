package table

import (
	"encoding/xml"
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"mapdoc/internal/problem"
	"mapdoc/internal/rich"
	"mapdoc/internal/zipfile"
)

// maxSheetSize bounds a sheet's text and empty cells together. A small file can name one long text a million times.
const maxSheetSize = 5 * zipfile.MaxUnpacked

// worksheet reads one sheet of a workbook.
type worksheet struct {
	*workbook
	part   string
	merges []Range
	links  []hyperlink
}

type hyperlink struct {
	cells        Range
	id, fragment string
}

func (s *worksheet) rows(yield func(Row, error) bool) {
	var row Row
	size := 0
	s.merges, s.links = nil, nil
	err := s.walk(s.part, func(x *walker, start xml.StartElement) error {
		if start.Name.Local != "row" {
			s.noteRange(start)
			return nil
		}
		row = Row{Number: row.Number + 1, Cells: row.Cells[:0]}
		if number, err := strconv.Atoi(attribute(start, "r")); err == nil && number > 0 {
			row.Number = number
		}
		added, err := s.readRow(x, &row)
		switch size += added; {
		case err != nil:
			return err
		case size > maxSheetSize:
			return problem.Errorf(problem.In(s.name), "too-large",
				"the cells of this workbook add up to more than the limit of %d MB; save the sheet as CSV", maxSheetSize>>20)
		case !row.isBlank() && !yield(row, nil):
			return errStop
		}
		return nil
	})
	if err != nil {
		yield(Row{}, err)
	}
}

// readRow fills a row's cells, and returns its size.
func (s *worksheet) readRow(x *walker, row *Row) (size int, err error) {
	column := -1
	err = x.inside(func(start xml.StartElement) error {
		if start.Name.Local != "c" {
			return nil
		}
		column++
		if named, _, ok := parseCellName(attribute(start, "r")); ok {
			column = named
		}
		cell, err := s.readCell(x, start)
		if err != nil || cell.text == "" || column >= excelize.MaxColumns {
			return err
		}
		if gap := column + 1 - len(row.Cells); gap > 0 {
			row.Cells, size = append(row.Cells, make([]string, gap)...), size+4*gap
		}
		row.Cells[column], size = cell.text, size+len(cell.text)
		if cell.spans != nil {
			row.setSpans(column, cell.spans)
		}
		return nil
	})
	return size, err
}

func (s *worksheet) readCell(x *walker, cell xml.StartElement) (cellText, error) {
	var found cellText
	err := x.inside(func(start xml.StartElement) (err error) {
		switch start.Name.Local {
		case "v":
			found.text, err = x.text()
		case "is":
			found, err = s.readRuns(x)
		}
		return err
	})
	if err != nil || found.text == "" {
		return cellText{}, err
	}
	switch attribute(cell, "t") {
	case "s":
		index, err := strconv.Atoi(strings.TrimSpace(found.text))
		if err != nil || index < 0 || index >= len(s.shared.texts) {
			return cellText{}, fmt.Errorf("the text of cell %s is missing", problem.Short(attribute(cell, "r")))
		}
		return cellText{s.shared.texts[index], s.shared.spans[index]}, nil
	case "b":
		found.text = strings.ToUpper(strconv.FormatBool(isOn(found.text)))
	case "str":
		found.text = unescape(found.text)
	case "d":
		found.text = strings.TrimSuffix(strings.TrimSuffix(found.text, "Z"), "T00:00:00")
	case "", "n":
		found.text = s.numbers.show(found.text, attribute(cell, "s"))
	}
	return found, nil
}

func (r *Row) setSpans(column int, spans []rich.Span) {
	if r.Spans == nil {
		r.Spans = map[int][]rich.Span{}
	}
	r.Spans[column] = spans
}

// noteRange keeps the merged cells and the links, which follow a sheet's rows.
func (s *worksheet) noteRange(start xml.StartElement) {
	if !s.withSpans {
		return
	}
	switch cells, ok := parseRange(attribute(start, "ref")); {
	case ok && start.Name.Local == "mergeCell":
		s.merges = append(s.merges, cells)
	case ok && start.Name.Local == "hyperlink":
		s.links = append(s.links, hyperlink{cells, attribute(start, "id"), attribute(start, "location")})
	}
}

func (s *worksheet) finish(sheet *Sheet) error {
	sheet.Merges = s.merges
	addresses, err := s.archive.Relationships(s.part)
	if err != nil {
		return err
	}
	for _, link := range s.links {
		address := addresses[link.id].Target
		if link.fragment != "" {
			address += "#" + link.fragment
		}
		// A link over several cells is a merged cell's, or one filled down; the first cell is the one meant.
		at := sort.Search(len(sheet.Rows), func(i int) bool { return sheet.Rows[i].Number >= link.cells.FirstRow })
		if target := rich.WebLink(address); target.Kind != rich.NoLink && at < len(sheet.Rows) && sheet.Rows[at].Number == link.cells.FirstRow {
			sheet.Rows[at].link(link.cells.FirstColumn, target)
		}
	}
	return nil
}

func (r *Row) link(column int, target rich.Link) {
	spans := r.Spans[column]
	if r.Cell(column) == "" || (spans != nil && spans[0].Link.Kind != rich.NoLink) {
		return
	}
	if spans = slices.Clone(spans); spans == nil { // other cells may share them
		spans = []rich.Span{{Text: r.Cells[column]}}
	}
	for i := range spans {
		spans[i].Link = target
	}
	r.setSpans(column, spans)
}

func parseRange(name string) (Range, bool) {
	first, last, several := strings.Cut(name, ":")
	if !several {
		last = first
	}
	left, top, okFirst := parseCellName(first)
	right, bottom, okLast := parseCellName(last)
	return Range{min(top, bottom), max(top, bottom), min(left, right), max(left, right)}, okFirst && okLast
}

// parseCellName reads a name such as B7. The column counts from 0.
func parseCellName(name string) (column, row int, ok bool) {
	if name == "" {
		return 0, 0, false
	}
	column, row, err := excelize.CellNameToCoordinates(name)
	return column - 1, row, err == nil
}
