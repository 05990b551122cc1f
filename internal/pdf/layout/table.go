package layout

import (
	"slices"
	"sync"

	"mapdoc/internal/pdf/page"
	"mapdoc/internal/rich"
)

const (
	leastPart       = 56      // a row is not divided to leave less than this on a page
	tallestRepeated = 1.0 / 6 // of a page; a taller header or label is not repeated
	heavyRule       = 1.2
)

// table composes a table, row by row.
type table struct {
	*composer
	frame        frame
	widths       []float64
	across, down float64 // the padding of its cells
	rows         flow
	header       func() flow // the header row, to repeat
	repeated     func() flow // that, and the latest band
	wholeRows    bool        // a row is divided only if it is longer than a page
}

// cell describes a cell to add.
type cell struct {
	fill    func(frame) flow // nil leaves it empty
	again   func(frame) flow // what it shows beside the rest of a divided row
	style   style
	shade   page.Colour
	scope   string // "Row" or "Column" for a header
	columns int    // how many it spans, if more than one
	rows    int    // likewise
	spanned bool   // it is the lower part of a cell that spans two rows
}

// row is a row that has been composed.
type row struct {
	cells        []placedCell
	above, below float64
	topRule      float64
	open         bool // no rule parts it from the next
	divisible    bool
	header       func() flow // to repeat above it at the head of a page
}

type placedCell struct {
	x, width float64
	shade    page.Colour
	tag      *page.Tag
	flow     flow
	again    func() flow
}

func (c *composer) newTable(f frame, widths []float64, across, down float64) *table {
	return &table{composer: c, frame: f.in(c.tag(f.parent, "Table")), widths: widths, across: across, down: down}
}

// head adds the header row. On later pages it is repeated, with what its cells show again.
func (t *table) head(cells ...cell) {
	t.add(cells...).bond = glued
	t.header = t.repeat(nil, cells)
	t.repeated = t.header
}

// band adds a heading that spans the table. It is repeated too, so that each page says which group its rows are in.
func (t *table) band(title, anchor string, inContents bool) {
	heading := t.landmarkCell(title, anchor, inContents)
	heading.style, heading.columns = heading.style.sized(heading.style.size+1).in(t.ink), len(t.widths)
	t.repeated = t.header
	t.add(heading).bond = glued
	t.repeated = t.repeat(t.header, []cell{heading})
}

// repeat returns the rows of above, and then one of cells if there is room. They are composed only if a page needs them.
func (t *table) repeat(above func() flow, cells []cell) func() flow {
	return sync.OnceValue(func() (rows flow) {
		for i := range cells {
			if cells[i].again != nil {
				cells[i].fill = cells[i].again
			}
		}
		if above != nil {
			rows = slices.Clip(above())
		}
		added := t.compose(nil, cells)
		if len(rows) == 0 {
			added.row.topRule = heavyRule
		}
		if rows.heightUpTo(t.body.Height)+added.height > tallestRepeated*t.body.Height {
			return rows
		}
		return append(rows, added)
	})
}

// add adds a row, and returns it until the next is added.
func (t *table) add(cells ...cell) *piece {
	added := t.compose(t.tag(t.frame.parent, "TR"), cells)
	if added.row.header = t.repeated; len(t.rows) == 0 {
		added.row.topRule = heavyRule
	}
	t.rows = append(t.rows, added)
	return &t.rows[len(t.rows)-1]
}

func (t *table) compose(parent *page.Tag, cells []cell) piece {
	r := &row{cells: make([]placedCell, len(cells)), above: t.down, below: t.down}
	x, widths := t.frame.x, t.widths
	for i := range cells {
		cell, placed := &cells[i], &r.cells[i]
		*placed = placedCell{x: x, shade: cell.shade, tag: t.cellTag(parent, cell)}
		for range max(cell.columns, 1) {
			placed.width, widths = placed.width+widths[0], widths[1:]
		}
		inner := frame{x: x + t.across, width: placed.width - 2*t.across, parent: placed.tag, style: cell.style, level: t.frame.level}
		if cell.fill != nil {
			placed.flow = cell.fill(inner)
		}
		if again := cell.again; again != nil {
			placed.again = sync.OnceValue(func() flow { return again(inner.in(nil)) })
		}
		x += placed.width
	}
	return piece{row: r, height: r.height(t.body.Height)}
}

func (t *table) cellTag(parent *page.Tag, cell *cell) *page.Tag {
	detail := page.Detail{Scope: cell.scope, ColSpan: cell.columns, RowSpan: cell.rows}
	switch {
	case cell.spanned:
		return nil
	case cell.scope != "":
		return t.detailed(parent, "TH", detail)
	case cell.columns > 1:
		return t.detailed(parent, "TD", detail)
	}
	return t.tag(parent, "TD")
}

// flow returns the table. One that fits on a page stays whole.
func (t *table) flow() flow {
	if t.rows.heightUpTo(t.body.Height) <= t.body.Height {
		return t.rows.whole()
	}
	tallest := t.body.Height / 4
	if t.wholeRows {
		tallest = t.body.Height - t.rows[0].height
	}
	for i := range t.rows {
		t.rows[i].row.divisible = t.rows[i].height > tallest
	}
	return t.rows
}

// height returns a row's height, or some height above that of a page.
func (r *row) height(pageHeight float64) (height float64) {
	for _, cell := range r.cells {
		height = max(height, cell.flow.heightUpTo(pageHeight))
	}
	return r.above + height + r.below
}

// canStart reports whether each cell can begin in room.
func (r *row) canStart(room float64, forced bool) bool {
	for _, cell := range r.cells {
		if len(cell.flow) > 0 && cell.flow.cut(room-r.above-r.below, forced).isEmpty() {
			return false
		}
	}
	return room > r.above+r.below
}

// resume readies the rest of a divided row, and returns its height.
func (r *row) resume(pageHeight float64) float64 {
	r.topRule = 0
	for i := range r.cells {
		if cell := &r.cells[i]; len(cell.flow) == 0 && cell.again != nil {
			if again := cell.again(); again.heightUpTo(pageHeight) <= tallestRepeated*pageHeight {
				cell.flow = again
			}
		}
	}
	return r.height(pageHeight)
}

// The usual cells.

func (t *table) data(text rich.Text) cell {
	return cell{fill: func(f frame) flow { return t.blocks(f, text) }, style: t.frame.style, shade: page.White}
}

func (t *table) columnHead(spans ...rich.Span) cell {
	return cell{fill: func(f frame) flow { return t.inline(f, spans) }, style: t.frame.style.bold().in(t.ink), shade: t.tint, scope: "Column"}
}

func (t *table) rowHead(text string) cell {
	return cell{
		fill:  func(f frame) flow { return t.lines(f, []rich.Span{{Text: text}}) },
		again: t.continued(text), style: t.frame.style.bold(), shade: paleGrey, scope: "Row",
	}
}

func (c *composer) continued(label string) func(frame) flow {
	return func(f frame) flow { return c.text(f, c.doc.Words.Say("pdf_continued", "label", label)) }
}
