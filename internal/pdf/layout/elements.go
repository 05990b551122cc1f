package layout

import (
	"mapdoc/internal/document"
	"mapdoc/internal/rich"
)

func (c *composer) elements(f frame) flow {
	if c.Grid {
		return c.grid(f)
	}
	labelWidth := c.elementLabelWidth(f)
	var out flow
	for _, group := range c.doc.Groups {
		inner, gap := f, float64(tableGap)
		if group.Heading != "" {
			out = out.then(subheadGap+4, c.landmark(f.with(c.subhead.sized(14)), group.Heading, group.Anchor, listed))
			inner, gap = f.below(), 8
		}
		for _, e := range group.Elements {
			out, gap = out.then(gap, c.element(inner, e, labelWidth)), tableGap
		}
	}
	return out
}

// elementLabelWidth is the same for all elements, so that their tables line up.
func (c *composer) elementLabelWidth(f frame) float64 {
	headings := []string{c.doc.NameHeading}
	for _, column := range c.doc.Columns {
		headings = append(headings, column.Heading)
	}
	return c.labelWidth(f, headings)
}

func (c *composer) element(f frame, e *document.Element, labelWidth float64) flow {
	t := c.labelled(f, labelWidth)
	t.nameRow(cell{
		fill:  func(f frame) flow { return c.landmark(f, e.Heading(), e.ID, listed) },
		again: c.continued(e.Heading()), style: c.subhead.sized(12),
	})
	t.frame.level++
	for _, row := range e.Rows {
		value := t.data(row.Value)
		if row.Key == "contentdm" && len(row.Value) == 1 {
			value.fill = func(f frame) flow { return c.sideBySide(f, c.blocks(f, row.Value)) }
		}
		t.add(t.rowHead(row.Heading), value)
	}
	if len(e.Note) > 0 {
		t.rows[len(t.rows)-1].bond = together
		note := t.data(e.Note)
		note.style, note.columns = c.small.sized(8), 2
		t.down = 3
		t.add(note).row.open = true
	}
	t.rows[len(t.rows)-1].bond = loose
	return t.flow()
}

// nameRow heads a table with the row that names an element. Both its cells share a baseline.
func (t *table) nameRow(name cell) {
	label := t.columnHead(rich.Span{Text: t.doc.NameHeading})
	lower, fill := max(name.style.baseline()-label.style.baseline(), 0), label.fill
	label.fill = func(f frame) flow { return space(lower).bonded(glued).then(0, fill(f)) }
	name.shade, name.scope = t.tint, "Column"
	t.head(label, name)
}

func (c *composer) legend(f frame) flow {
	rows := c.doc.Legend
	t := c.labelled(f, c.elementLabelWidth(f))
	if c.Grid || len(rows) == 1 {
		t.add(t.rowHead(rows[0].Heading), t.data(rows[0].Value))
	} else {
		t.nameRow(t.data(rows[0].Value))
	}
	for _, row := range rows[1:] {
		t.add(t.rowHead(row.Heading), t.data(row.Value))
	}
	return t.flow()
}
