package layout

import (
	"mapdoc/internal/pdf/page"
	"mapdoc/internal/rich"
)

// textTable sets a table of formatted text. With too many columns for the frame it becomes several tables,
// each of which repeats the first column if there is room.
func (c *composer) textTable(f frame, block *rich.Block, rowHeads bool) flow {
	const across, down = 5, 3
	f.style = f.style.sized(min(f.style.size, c.cell.size))
	appetites := make([]appetite, len(block.Align))
	for i, cells := range block.Rows {
		for j := range min(len(cells), len(appetites)) {
			if i == 0 {
				c.measureSpans(&appetites[j], f.style.bold(), 0, cells[j])
			} else {
				c.measureSpans(&appetites[j], f.style, 0, cells[j])
			}
		}
	}
	var out flow
	for next := 0; next < len(appetites); {
		var columns []int
		var chosen []appetite
		room := f.width
		take := func(j int) {
			columns, chosen, room = append(columns, j), append(chosen, appetites[j]), room-appetites[j].needs(across)
		}
		if next > 0 && appetites[0].needs(across)+appetites[next].needs(across) <= room {
			take(0)
		}
		for first := next; next < len(appetites) && (next == first || appetites[next].needs(across) <= room); next++ {
			take(next)
		}
		out = out.then(2*f.style.gap(), c.newTable(f, share(chosen, f.width, across), across, down).fillFrom(block, columns, rowHeads))
	}
	return out
}

func (t *table) fillFrom(block *rich.Block, columns []int, rowHeads bool) flow {
	for i, source := range block.Rows {
		cells := make([]cell, len(columns))
		for k, j := range columns {
			var spans []rich.Span
			if j < len(source) {
				spans = source[j]
			}
			cells[k] = t.columnHead(spans...)
			if i > 0 {
				cells[k].style, cells[k].shade, cells[k].scope = t.frame.style, page.White, ""
				if rowHeads && j == 0 {
					cells[k].scope = "Row"
				}
			}
			cells[k].style.align = block.Align[j]
		}
		if i == 0 {
			t.head(cells...)
		} else {
			t.add(cells...)
		}
	}
	if len(t.rows) == 1 {
		t.rows[0].bond = loose
	}
	t.tighten()
	return t.flow()
}
