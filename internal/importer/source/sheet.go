package source

import (
	"cmp"
	"fmt"
	"slices"

	"mapdoc/internal/problem"
	"mapdoc/internal/rich"
	"mapdoc/internal/table"
)

// FromSheet makes a document of one table. Name is the file's.
func FromSheet(name string, sheet table.Sheet) (*Document, error) {
	grid := &Table{Rows: make([]Row, len(sheet.Rows))}
	if sheet.Name != "" {
		grid.Name = fmt.Sprintf("sheet %q", problem.Short(sheet.Name))
	}
	document := &Document{Blocks: []Block{{Table: grid}}}
	builder := Builder{Name: name}
	for i, row := range sheet.Rows {
		grid.Rows[i] = Row{Number: row.Number, Cells: make([]Cell, len(row.Cells))}
		for j, text := range row.Cells {
			grid.Rows[i].Cells[j].Typed = text
			if spans := row.Spans[j]; spans != nil {
				kept := slices.DeleteFunc(slices.Clone(spans), func(span rich.Span) bool { return span.Style&rich.Deleted != 0 })
				document.StruckOut += len(spans) - len(kept)
				grid.Rows[i].Cells[j] = Cell{Typed: rich.Line(kept...).String(), Formatted: Paragraphs(kept)}
			}
		}
		if !builder.addRow(grid.Rows[i].Cells) {
			return nil, builder.Err
		}
	}
	width := grid.Width()
	for _, merged := range sheet.Merges {
		if merged.LastColumn = min(merged.LastColumn, width-1); merged.FirstColumn >= 0 && merged.FirstColumn <= merged.LastColumn {
			builder.cover(grid.Rows, merged)
		}
	}
	return document, builder.Err
}

// cover marks the cells under a merged one.
func (b *Builder) cover(rows []Row, merged table.Range) {
	first, found := slices.BinarySearchFunc(rows, merged.FirstRow, func(row Row, number int) int { return cmp.Compare(row.Number, number) })
	for i := first; found && b.Err == nil && i < len(rows) && rows[i].Number <= merged.LastRow; i++ {
		missing := max(merged.LastColumn+1-len(rows[i].Cells), 0)
		rows[i].Cells = append(rows[i].Cells, make([]Cell, missing)...)
		cells := rows[i].Cells
		if i > first {
			cells[merged.FirstColumn] = rows[first].Cells[merged.FirstColumn]
			cells[merged.FirstColumn].FromAbove = true
		}
		for j := merged.FirstColumn + 1; j <= merged.LastColumn; j++ {
			cells[j] = Cell{FromLeft: true}
		}
		if !b.addCells(cells[min(merged.FirstColumn, len(cells)-missing) : merged.LastColumn+1]) {
			return
		}
	}
}
