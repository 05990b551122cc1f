package validate

import (
	"slices"
	"strconv"
	"strings"

	"mapdoc/internal/table"
)

// systemColumns are those that CONTENTdm adds to an export, in its order.
var systemColumns = []string{
	"OCLC number", "Date created", "Date modified", "Reference URL", "CONTENTdm number", "CONTENTdm file name", "CONTENTdm file path",
}

// Indexes in systemColumns.
const (
	systemCreated  = 1
	systemModified = 2
	systemNumber   = 4
	systemFileName = 5
)

const (
	// lookBack is how many bytes of rows wait to learn whether they are pages. A book with its transcript fits.
	lookBack = 16 << 20
	// largestGap is how many pages may have been deleted between two that remain.
	largestGap = 10
)

func systemColumn(heading string) int {
	heading = strings.Join(strings.Fields(heading), " ")
	return slices.IndexFunc(systemColumns, func(name string) bool { return strings.EqualFold(name, heading) })
}

// findSystemColumns returns the column of each of CONTENTdm's own, or noColumn.
// A collection may have its own "Date Created", so each is the last of its name, and only in an export.
func findSystemColumns(header []string) []int {
	found := slices.Repeat([]int{noColumn}, len(systemColumns))
	for column, heading := range header {
		if which := systemColumn(heading); which >= 0 {
			found[which] = column
		}
	}
	if slices.Max(found[systemNumber:]) == noColumn {
		return slices.Repeat([]int{noColumn}, len(systemColumns))
	}
	return found
}

// record is a row below the header.
type record struct {
	table.Row
	page bool // of a compound object
}

// pageFinder tells the pages of compound objects from items. An export lists an object's pages just before
// the object's own row, whose file name ends in .cpd, but nothing marks where the pages begin.
type pageFinder struct {
	system  []int
	waiting []record
	size    int
}

func rowSize(row table.Row) int {
	size := 0
	for _, cell := range row.Cells {
		size += len(cell) + 16
	}
	return size
}

// add takes the next row, and visits those whose kind is now known.
func (f *pageFinder) add(row table.Row, visit func(record)) {
	if f.system[systemFileName] == noColumn {
		visit(record{Row: row})
		return
	}
	if f.fileIs(row, ".cpd") {
		f.markPages(row)
		f.flush(visit)
		visit(record{Row: row})
		return
	}
	row.Cells = slices.Clone(row.Cells)
	f.waiting, f.size = append(f.waiting, record{row, f.fileIs(row, ".pdfpage")}), f.size+rowSize(row)
	for f.size > lookBack {
		visit(f.waiting[0])
		f.size -= rowSize(f.waiting[0].Row)
		f.waiting[0], f.waiting = record{}, f.waiting[1:]
	}
}

func (f *pageFinder) flush(visit func(record)) {
	for _, waiting := range f.waiting {
		visit(waiting)
	}
	f.waiting, f.size = nil, 0
}

func (f *pageFinder) fileIs(row table.Row, extension string) bool {
	name := strings.TrimSpace(row.Cell(f.system[systemFileName]))
	return len(name) >= len(extension) && strings.EqualFold(name[len(name)-len(extension):], extension)
}

// markPages walks back from an object's row for as long as the rows are numbered and filled in like its last page.
func (f *pageFinder) markPages(object table.Row) {
	last := len(f.waiting) - 1
	if last < 0 {
		return
	}
	f.waiting[last].page = true
	objectNumber, next := f.number(object), f.number(object)
	for i := last; i > 0; i-- {
		if number := f.number(f.waiting[i].Row); number < objectNumber {
			next = number
		}
		row := &f.waiting[i-1]
		fromPage, fromObject := f.distance(row.Row, f.waiting[last].Row), f.distance(row.Row, object)
		switch number := f.number(row.Row); {
		case row.page:
		case objectNumber >= 0 && number > objectNumber: // added to the object later
			row.page = true
		case number < 0 || next < 0 || number == next-1:
			row.page = fromPage == 0 || fromPage < fromObject
		default:
			row.page = fromPage == 0 && next-number <= largestGap
		}
		if !row.page {
			return
		}
	}
}

// number returns a row's CONTENTdm number, or -1.
func (f *pageFinder) number(row table.Row) int {
	number, err := strconv.Atoi(strings.TrimSpace(row.Cell(f.system[systemNumber])))
	if err != nil {
		return -1
	}
	return number
}

// distance counts the columns that only one of two rows fills.
func (f *pageFinder) distance(a, b table.Row) int {
	count := 0
	for column := range max(len(a.Cells), len(b.Cells)) {
		if (a.Cell(column) == "") != (b.Cell(column) == "") && !slices.Contains(f.system, column) {
			count++
		}
	}
	return count
}
