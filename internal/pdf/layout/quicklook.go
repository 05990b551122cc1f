package layout

import (
	"mapdoc/internal/document"
	"mapdoc/internal/pdf/page"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// summaryColumn is a column of the quick look.
type summaryColumn struct {
	heading  string
	align    rich.Align
	appetite appetite
	fill     func(frame, *document.Element) flow
}

func (c *composer) quickLook(f frame) flow {
	const across = 6
	d := c.doc
	f.style = c.cell.sized(9)
	columns := c.summaryColumns(f.style)
	appetites := make([]appetite, len(columns))
	for i, column := range columns {
		appetites[i] = column.appetite
		c.measureSpans(&appetites[i], f.style.bold(), 0, []rich.Span{{Text: column.heading}})
	}
	t := c.newTable(f, share(appetites, f.width, across), across, 3)
	cells := make([]cell, len(columns))
	for i, column := range columns {
		cells[i] = t.columnHead(rich.Span{Text: column.heading})
		cells[i].style.align = column.align
	}
	t.head(cells...)
	for _, group := range d.QuickLook {
		count := d.Words.Count(wording.Interface, "elements", len(group.Elements))
		t.band(d.Words.Say("pdf_counted_group", "group", group.Heading, "elements", count), group.Anchor, unlisted)
		for _, e := range group.Elements {
			cells = make([]cell, len(columns))
			for i, column := range columns {
				cells[i] = cell{style: f.style, shade: page.White, fill: func(f frame) flow { return column.fill(f, e) }}
			}
			cells[0].scope = "Row"
			t.add(cells...)
		}
	}
	t.tighten()
	return t.flow()
}

// summaryColumns leaves out a column that no element fills.
func (c *composer) summaryColumns(s style) []summaryColumn {
	d := c.doc
	names := summaryColumn{heading: d.NameHeading, fill: func(f frame, e *document.Element) flow {
		name := c.paragraph(f.with(s.bold().quiet()), e.Link())
		if e.Obligation == d.Words.Obligation(e.Level) {
			return name // its group's heading says it all
		}
		return name.then(0, c.text(f.with(c.small.sized(8)), e.Obligation))
	}}
	summaries := summaryColumn{heading: d.Words.Row("definition"), fill: func(f frame, e *document.Element) flow { return c.blocks(f, e.Summary) }}
	repeats := summaryColumn{heading: d.Words.Row("repeatable"), fill: func(f frame, e *document.Element) flow { return c.text(f, e.Repeatable) }}
	for _, e := range d.Elements {
		c.measureSpans(&names.appetite, s.bold(), 0, []rich.Span{{Text: e.Label}})
		c.measureSpans(&names.appetite, c.small.sized(8), 0, []rich.Span{{Text: e.Obligation}})
		c.measure(&summaries.appetite, s, 0, e.Summary)
		c.measureSpans(&repeats.appetite, s, 0, []rich.Span{{Text: e.Repeatable}})
	}
	columns := []summaryColumn{names}
	for _, column := range []summaryColumn{summaries, repeats} {
		if column.appetite.bulk > 0 {
			columns = append(columns, column)
		}
	}
	if c.shows("elements") {
		columns = append(columns, summaryColumn{
			heading: d.Words.Say("pdf_page"), align: rich.Right, appetite: appetite{least: folioWidth * s.size},
			fill: func(f frame, e *document.Element) flow {
				return flow{{height: s.leading, runs: []page.Run{c.pageNumber(f)}, pageOf: e.ID}}
			},
		})
	}
	return columns
}
