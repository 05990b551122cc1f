package source

import (
	"fmt"

	"mapdoc/internal/problem"
)

// The limits on a document, or on one sheet. Each leaves room for the most elements that a profile may have.
const (
	MaxTextBytes = 20 << 20  // of a file that is not zipped, and of all the text in one that is
	MaxCellBytes = 1 << 20   // of one cell or paragraph
	MaxNesting   = 200       // tags inside each other
	MaxTags      = 1_000_000 // in all
	MaxRows      = 100_000   // paragraphs, lines of Markdown, and rows of tables
	MaxCells     = 300_000   // in all its tables, with those that merged cells cover
	MaxColumns   = 500       // of one table
)

// TooLarge is the problem of a file that passes a limit. What says how, and names the limit.
func TooLarge(name, what string, args ...any) error {
	return problem.Errorf(problem.In(name), "too-large", "%s; save a copy with only the part that describes the elements", fmt.Sprintf(what, args...))
}

// TooDeep is the problem of a document that passes MaxNesting.
func TooDeep(name string) error {
	return TooLarge(name, "this document nests tables, lists or other parts more than the limit of %d deep", MaxNesting)
}

// TooMany is the problem of a document that has more of something, such as "tags", than a limit allows.
func TooMany(name string, limit int, things string) error {
	return TooLarge(name, "this file has more than the limit of %s %s", problem.Grouped(limit), things)
}

// addRow counts a row, and reports whether all is still within the limits.
func (b *Builder) addRow(cells []Cell) bool {
	if b.rows++; b.Err == nil && len(cells) > MaxColumns {
		b.Err = TooMany(b.Name, MaxColumns, "columns in a table")
	}
	return b.addCells(cells)
}

// addCells counts a merged cell's text once for each row that it covers, as a profile would hold it.
func (b *Builder) addCells(cells []Cell) bool {
	longest := 0
	for _, cell := range cells {
		b.bytes, longest = b.bytes+len(cell.Typed), max(longest, len(cell.Typed))
	}
	switch b.cells += len(cells); {
	case b.Err != nil:
	case b.rows > MaxRows:
		b.Err = TooMany(b.Name, MaxRows, "rows and paragraphs")
	case b.cells > MaxCells:
		b.Err = TooMany(b.Name, MaxCells, "cells")
	case b.bytes > MaxTextBytes:
		b.Err = TooMany(b.Name, MaxTextBytes>>20, "MB of text")
	case longest > MaxCellBytes:
		b.Err = TooMany(b.Name, MaxCellBytes>>20, "MB of text in one cell or paragraph")
	}
	return b.Err == nil
}

// Finish counts a document's prose and names its tables. It returns the first limit that the document passed.
func (b *Builder) Finish(blocks []Block) error {
	tables := 0
	for _, block := range blocks {
		if block.Table != nil {
			tables++
			block.Table.Name = fmt.Sprintf("table %d", tables)
		} else if b.rows += len(block.Items); !b.addRow([]Cell{CellOf(Prose([]Block{block}))}) {
			break
		}
	}
	return b.Err
}
