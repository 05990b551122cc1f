package layout

import (
	"math"

	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/page"
	"mapdoc/internal/rich"
)

// longestWord is the width beyond which a word is broken rather than given a wider column.
const longestWord = 96

// appetite is how much width a column's text wants, without padding.
type appetite struct {
	least float64 // for its longest word
	most  float64 // for its longest line
	bulk  float64 // all its lines end to end
}

func (c *composer) measureSpans(a *appetite, s style, indent float64, spans []rich.Span) {
	word, line, before := 0.0, 0.0, ' '
	for i := range spans {
		face, size := s.faceOf(&spans[i])
		if spans[i].Image != "" {
			a.least, a.most, a.bulk = max(a.least, longestWord), max(a.most, 2*longestWord), a.bulk+10*longestWord
		}
		for _, r := range fonts.Clean(spans[i].Text) {
			if r == '\n' {
				word, line = 0, 0
				continue
			}
			if before == ' ' || r >= 0x2E80 && between(before, r) == betweenWords {
				word = 0
			}
			width := c.Fonts.Advance(face, r) * size
			line, a.bulk, before = line+width, a.bulk+width, r
			if r != ' ' {
				word += width
				a.least, a.most = max(a.least, min(indent+word, longestWord)), max(a.most, indent+line)
			}
		}
	}
}

func (c *composer) measure(a *appetite, s style, indent float64, text rich.Text) {
	for i := range text {
		switch block := &text[i]; block.Kind {
		case rich.Paragraph:
			c.measureSpans(a, s, indent, block.Spans)
		case rich.Heading, rich.Code:
			c.measureSpans(a, s.bold().sized(s.size+1), indent+8, block.Spans)
		case rich.Table:
			a.least, a.most = max(a.least, 2*longestWord), math.Inf(1)
		default:
			for _, item := range block.Items {
				inner := indent + c.listIndent(s, block)
				a.least = max(a.least, min(inner+narrowest, longestWord)+slack)
				c.measure(a, s, inner, item)
			}
		}
	}
}

// needs returns the narrowest that a column may be. Running text needs more than its longest word.
func (a appetite) needs(padding float64) float64 {
	return max(a.least, min(a.most/4, longestWord*1.25), 12) + 2*padding
}

// share divides a width among columns. A column's height falls as it widens, so shares that follow the
// square root of the bulk make the shortest table. No column gets more than it can use, until all have that.
func share(columns []appetite, width, padding float64) []float64 {
	widths := make([]float64, len(columns))
	total := func(scale float64) (sum float64) {
		for i, a := range columns {
			widths[i] = max(a.needs(padding), min(scale*math.Sqrt(a.bulk+1), a.most+2*padding))
			sum += widths[i]
		}
		return sum
	}
	low, high := 0.0, width
	for range 30 {
		if middle := (low + high) / 2; total(middle) > width {
			high = middle
		} else {
			low = middle
		}
	}
	stretch := width / total(low)
	for i := range widths {
		widths[i] *= stretch
	}
	return widths
}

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
	return t.flow()
}
