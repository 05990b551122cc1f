package layout

import (
	"cmp"
	"slices"

	"mapdoc/internal/document"
	"mapdoc/internal/rich"
)

const gridPadding = 5

// grid sets the elements as one table, with a row for each.
func (c *composer) grid(f frame) flow {
	d := c.doc
	f.style = style{size: 8.5, leading: 11.3, colour: black}
	places, appetites := c.gridColumns(f)
	t := c.newTable(f, share(appetites, f.width, gridPadding), gridPadding, 4)
	t.wholeRows = true
	headings := []cell{t.columnHead(rich.Span{Text: d.NameHeading})}
	for i, column := range d.Columns {
		if places[i] != folded {
			headings = append(headings, t.columnHead(rich.Span{Text: column.Heading}))
		}
	}
	t.head(headings...)
	for _, group := range d.Groups {
		t.frame.level = f.level
		if group.Heading != "" {
			t.band(group.Heading, group.Anchor, listed)
			t.frame.level++
		}
		for _, e := range group.Elements {
			t.gridRow(e, places)
		}
	}
	return t.flow()
}

// folded is the place of a column that has no room, and is set below the others in each row.
const folded = 0

// gridColumns returns the place in the table of each of the document's columns, and what each place needs.
// The columns that the fewest elements fill are folded first.
func (c *composer) gridColumns(f frame) (places []int, kept []appetite) {
	d := c.doc
	var names appetite
	c.measureSpans(&names, f.style.bold(), 0, []rich.Span{{Text: d.NameHeading + "\n" + d.Words.Say("pdf_continued", "label", "")}})
	appetites, filled, order := make([]appetite, len(d.Columns)), make([]int, len(d.Columns)), make([]int, len(d.Columns))
	for _, e := range d.Elements {
		c.measureSpans(&names, f.style.bold(), 0, []rich.Span{{Text: e.Heading()}})
		for _, row := range e.Rows {
			c.measure(&appetites[row.Column], f.style, 0, row.Value)
			filled[row.Column]++
		}
	}
	for i, column := range d.Columns {
		c.measureSpans(&appetites[i], f.style.bold(), 0, []rich.Span{{Text: column.Heading}})
		if order[i] = i; column.Prose {
			appetites[i].least = max(appetites[i].least, min(appetites[i].most/3, 190))
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(filled[b], filled[a]) })

	places, kept = make([]int, len(d.Columns)), []appetite{names}
	room, count := f.width-names.needs(gridPadding), 0
	for ; count < len(order) && appetites[order[count]].needs(gridPadding) <= room; count++ {
		room -= appetites[order[count]].needs(gridPadding)
	}
	for _, i := range slices.Sorted(slices.Values(order[:count])) {
		places[i], kept = len(kept), append(kept, appetites[i])
	}
	return places, kept
}

func (t *table) gridRow(e *document.Element, places []int) {
	cells := make([]cell, len(t.widths))
	for i := range cells {
		cells[i] = t.data(nil)
	}
	var rest []document.Row
	for _, row := range e.Rows {
		if place := places[row.Column]; place == folded {
			rest = append(rest, row)
		} else {
			cells[place].fill = func(f frame) flow { return t.blocks(f.below(), row.Value) }
		}
	}
	name := t.landmarkCell(e.Heading(), e.ID, listed)
	name.style.colour = t.ink
	if cells[0] = name; rest == nil && len(e.Note) == 0 {
		t.add(cells...)
		return
	}

	below := t.data(nil)
	below.columns = max(len(cells)-1, 1)
	below.fill = func(f frame) (out flow) {
		for _, row := range rest {
			out = out.then(2, t.runIn(f.below(), row.Heading, row.Value))
		}
		return out.then(2, t.blocks(f.with(t.small.sized(8)), e.Note))
	}
	lower := []cell{below}
	if len(cells) > 1 {
		cells[0].rows = 2
		lower = []cell{{spanned: true, again: name.again, style: name.style, shade: name.shade}, below}
	}
	upper := t.add(cells...)
	upper.bond, upper.row.open, upper.row.below = together, true, 0
	upper.height = upper.row.height(t.body.Height)
	t.add(lower...)
}
