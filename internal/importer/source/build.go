package source

import (
	"fmt"
	"slices"

	"mapdoc/internal/problem"
	"mapdoc/internal/rich"
)

// The limits on a document.
const (
	MaxTextBytes = 20 << 20  // of a file that is not zipped
	MaxNesting   = 200       // tags inside each other
	MaxTags      = 2_000_000 // in all
	MaxCells     = 1_000_000 // in all its tables, with those that merged cells cover
	MaxColumns   = 500       // of one table

	deepestList = 8 // Word's own limit; deeper items join that level
)

// TooLarge is the problem of a file that passes a limit. What says how, and names the limit.
func TooLarge(name, what string, args ...any) error {
	return problem.Errorf(problem.In(name), "too-large", "%s; save a copy with only the part that describes the elements", fmt.Sprintf(what, args...))
}

// TooDeep is the problem of a document that passes MaxNesting.
func TooDeep(name string) error {
	return TooLarge(name, "this document nests tables, lists or other parts more than the limit of %d deep", MaxNesting)
}

// TooManyTags is the problem of a document that passes MaxTags.
func TooManyTags(name string) error {
	return TooLarge(name, "this document has more than the limit of %d million tags", MaxTags/1_000_000)
}

// Builder makes a document's tables, and keeps them within the limits.
type Builder struct {
	Name  string // of the file
	Err   error  // the first limit that was passed
	cells int
}

// DrawnCell is a cell as a document draws it.
type DrawnCell struct {
	Blocks       []Block
	Across, Down int  // how many columns and rows it covers; 0 means 1
	Continues    bool // it is the lower part of the cell above
}

// Table returns a table, or else the content of one that only lays out a page.
func (b *Builder) Table(drawn [][]DrawnCell) []Block {
	if content, isLayout := layoutContent(drawn); isLayout {
		return content
	}
	table := &Table{}
	var above []Cell
	coveredUntil := map[int]int{} // by column, the first row that a cell above does not cover
	for i, cells := range drawn {
		row := Row{Number: i + 1}
		repeatAbove := func() {
			cell := Row{Cells: above}.Cell(len(row.Cells))
			cell.FromAbove = true
			row.Cells = append(row.Cells, cell)
		}
		for _, cell := range append(cells, DrawnCell{}) { // the last makes room for covered cells at the row's end
			for coveredUntil[len(row.Cells)] > i {
				repeatAbove()
			}
			for j := range min(max(cell.Across, 1), MaxColumns+1) {
				coveredUntil[len(row.Cells)] = i + cell.Down
				switch {
				case cell.Continues:
					repeatAbove()
				case j > 0:
					row.Cells = append(row.Cells, Cell{FromLeft: true})
				default:
					row.Cells = append(row.Cells, CellOf(Prose(cell.Blocks)))
				}
			}
			if len(row.Cells) > MaxColumns+1 {
				break
			}
		}
		if row.Cells = row.Cells[:len(row.Cells)-1]; !b.count(len(row.Cells), len(row.Cells)) {
			return nil
		}
		if above = row.Cells; row.Filled() != nil {
			table.Rows = append(table.Rows, row)
		}
	}
	return []Block{{Table: table}}
}

// count adds cells of a row of some width, and reports whether all is still within the limits.
func (b *Builder) count(cells, width int) bool {
	switch b.cells += cells; {
	case b.Err != nil:
	case width > MaxColumns:
		b.Err = TooLarge(b.Name, "a table here has more than the limit of %d columns", MaxColumns)
	case b.cells > MaxCells:
		b.Err = TooLarge(b.Name, "the tables here have more than the limit of %d million cells", MaxCells/1_000_000)
	}
	return b.Err == nil
}

// layoutContent recognises a box around some text, and a frame around other tables.
func layoutContent(drawn [][]DrawnCell) (content []Block, isLayout bool) {
	filled, tables := 0, 0
	for _, cell := range slices.Concat(drawn...) {
		content, filled = append(content, cell.Blocks...), filled+min(len(cell.Blocks), 1)
		if slices.ContainsFunc(cell.Blocks, func(b Block) bool { return b.Table != nil }) {
			tables++
			isLayout = isLayout || slices.ContainsFunc(cell.Blocks, Block.IsHeading)
		}
	}
	return content, isLayout || filled <= 1 || (tables > 0 && filled-tables <= 2)
}

// NameTables numbers a document's tables as a reader would count them.
func NameTables(blocks []Block) {
	count := 0
	for _, block := range blocks {
		if block.Table != nil {
			count++
			block.Table.Name = fmt.Sprintf("table %d", count)
		}
	}
}

// AddItem appends an item of a list, for documents that give each item a depth instead of nesting them.
func AddItem(blocks []Block, kind rich.Kind, depth int, item rich.Text) []Block {
	last := len(blocks) - 1
	if last < 0 || len(blocks[last].Items) == 0 || blocks[last].Kind == rich.Quote || (depth <= 0 && blocks[last].Kind != kind) {
		return append(blocks, Block{Block: rich.Block{Kind: kind, Start: 1, Items: []rich.Text{item}}})
	}
	list := &blocks[last].Block
	for range min(depth, deepestList) {
		parent := &list.Items[len(list.Items)-1]
		if len(*parent) == 0 || len((*parent)[len(*parent)-1].Items) == 0 {
			*parent = append(*parent, rich.Block{Kind: kind, Start: 1, Items: []rich.Text{item}})
			return blocks
		}
		list = &(*parent)[len(*parent)-1]
	}
	list.Items = append(list.Items, item)
	return blocks
}
