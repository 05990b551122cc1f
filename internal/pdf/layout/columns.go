package layout

import (
	"math"
	"slices"

	"mapdoc/internal/pdf/fonts"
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
	return max(a.least, min(a.most/4, longestWord*0.8), 12) + 2*padding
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

// sideBySide sets a few short lines in columns, if there is room. They are still read downwards.
func (c *composer) sideBySide(f frame, lines flow) flow {
	const gutter, fewest, mostColumns = 12, 6, 3
	widest := 0.0
	for _, line := range lines {
		if line.row != nil || line.stripes != nil {
			return lines
		}
		for _, run := range line.runs {
			widest = max(widest, run.X+run.Width-f.x)
		}
	}
	count := min(int((f.width+gutter)/(widest+gutter)), mostColumns, len(lines)/4)
	if len(lines) < fewest || count < 2 || lines.heightUpTo(c.body.Height) > c.body.Height*0.6 {
		return lines
	}
	var joined piece
	x := 0.0
	for column := range slices.Chunk(lines, (len(lines)+count-1)/count) {
		y := 0.0
		for i, line := range column {
			y += column.gapAt(i)
			for _, run := range line.runs {
				run.X, run.Y = run.X+x, run.Y+y
				joined.runs = append(joined.runs, run)
			}
			for _, fill := range line.fills {
				fill.X, fill.Y = fill.X+x, fill.Y+y
				joined.fills = append(joined.fills, fill)
			}
			y += line.height
		}
		x, joined.height = x+(f.width+gutter)/float64(count), max(joined.height, y)
	}
	return flow{joined}
}
