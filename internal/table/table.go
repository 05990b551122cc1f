// Package table reads rows of cells from CSV, TSV, CONTENTdm's tab-delimited exports and xlsx workbooks,
// as people save them. It tells the kind, the encoding and the separator from the content.
// Every error that it returns is a problem.Problem.
package table

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"iter"
	"slices"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/rich"
	"mapdoc/internal/zipfile"
)

// MaxCells is the most cells that Sheets holds in memory. Open has no such limit.
const MaxCells = 2_000_000

// headerDepth is how far down a header may lie, in rows that are not blank.
const headerDepth = 50

// Row is a row that is not blank.
type Row struct {
	Number int                 // as a spreadsheet shows it, from 1
	Cells  []string            // as typed or shown, with "\n" for line breaks; blank ones at the end may be missing
	Spans  map[int][]rich.Span // by column, the cells that have a link or runs of emphasis; only from Sheets
}

// Cell returns the text in a column, which may lie past the row's end.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

func (r Row) isBlank() bool {
	return !slices.ContainsFunc(r.Cells, func(cell string) bool { return strings.TrimSpace(cell) != "" })
}

// Range is a block of cells, with its ends included. Rows are row numbers, and columns count from 0.
type Range struct{ FirstRow, LastRow, FirstColumn, LastColumn int }

// Sheet is a whole sheet. A delimited file has one, with no name.
type Sheet struct {
	Name   string
	Hidden bool
	Rows   []Row
	Merges []Range // only the first cell of each holds text
}

// Stream is a sheet that is read a row at a time.
type Stream struct {
	Name   string
	Hidden bool
	// Top yields the first rows, as deep as a header may lie. It does not use up Rows, and comes before it.
	Top iter.Seq2[Row, error]
	// Rows yields all the rows, once. A row's slice is reused, and its strings hold on to a large buffer: clone what must last.
	Rows iter.Seq2[Row, error]

	finish func(*Sheet) error // adds what a workbook keeps apart from its rows
}

// top ends a sequence of rows at headerDepth.
func top(rows iter.Seq2[Row, error]) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		count := 0
		for row, err := range rows {
			if count++; !yield(row, err) || count == headerDepth {
				return
			}
		}
	}
}

// Open returns a file's sheets without reading their rows. Delimited text is never held in memory whole.
// isHeading, which may be nil, recognises the headings that the caller expects, and so helps to choose the separator.
func Open(name string, source io.Reader, isHeading func(string) bool) ([]Stream, error) {
	return open(name, source, isHeading, false)
}

func open(name string, source io.Reader, isHeading func(string) bool, withSpans bool) ([]Stream, error) {
	buffered := bufio.NewReader(source)
	start, err := buffered.Peek(signatureSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, problem.Unreadable(name, err)
	}
	if zipfile.Is(start) || isOldOffice(start) { // these keep their table of contents anywhere
		if start, err = io.ReadAll(io.LimitReader(buffered, zipfile.MaxUnpacked+1)); err != nil {
			return nil, problem.Unreadable(name, err)
		}
	}
	found, archive, err := identify(name, start)
	switch {
	case err != nil:
		return nil, err
	case found.kind == Workbook:
		return openWorkbook(name, archive, withSpans)
	case found.kind == Text:
		return openDelimited(name, buffered, isHeading)
	case found.document:
		return nil, notATable(name, found.what)
	}
	return nil, found.refusal(name)
}

// Sheets reads all of a file, with its merged cells, links and emphasis. isHeading is as for Open.
func Sheets(name string, data []byte, isHeading func(string) bool) ([]Sheet, error) {
	streams, err := open(name, bytes.NewReader(data), isHeading, true)
	if err != nil {
		return nil, err
	}
	sheets, cells := make([]Sheet, len(streams)), 0
	for i, stream := range streams {
		sheets[i] = Sheet{Name: stream.Name, Hidden: stream.Hidden}
		for row, err := range stream.Rows {
			if err != nil {
				return nil, err
			}
			for row.Cells[len(row.Cells)-1] == "" {
				row.Cells = row.Cells[:len(row.Cells)-1]
			}
			if cells += len(row.Cells); cells > MaxCells {
				return nil, problem.Errorf(problem.In(name), "too-large",
					"this file has more than the limit of %d million cells; save a copy with only the table that is needed", MaxCells/1_000_000)
			}
			row.Cells = slices.Clone(row.Cells)
			sheets[i].Rows = append(sheets[i].Rows, row)
		}
		if stream.finish != nil {
			if err := stream.finish(&sheets[i]); err != nil {
				return nil, err
			}
		}
	}
	return sheets, nil
}

// ColumnName returns a column's letters: A for 0, AA for 26.
func ColumnName(column int) string {
	name := ""
	for ; column >= 0; column = column/26 - 1 {
		name = string(rune('A'+column%26)) + name
	}
	return name
}
