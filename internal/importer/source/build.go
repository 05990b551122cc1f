package source

import (
	"slices"

	"mapdoc/internal/rich"
)

// deepestList is Word's own limit. Deeper items join that level.
const deepestList = 8

// Builder makes a document's tables, and keeps them within the limits.
type Builder struct {
	Name               string // of the file
	Err                error  // the first limit that was passed
	cells, bytes, rows int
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
		if row.Cells = row.Cells[:len(row.Cells)-1]; !b.addRow(row.Cells) {
			return nil
		}
		if above = row.Cells; row.Filled() != nil {
			table.Rows = append(table.Rows, row)
		}
	}
	return []Block{{Table: table}}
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
