package layout

import (
	"cmp"
	"slices"

	"mapdoc/internal/document"
	"mapdoc/internal/pdf/page"
	"mapdoc/internal/rich"
)

// The padding of cells, and the spaces between tables and above subheadings.
const (
	across, down = 7, 3.8
	tableGap     = 18
	subheadGap   = 22
)

// labelled starts a table of two columns, whose first holds headings.
func (c *composer) labelled(f frame, labelWidth float64) *table {
	return c.newTable(f.with(c.cell), []float64{labelWidth, f.width - labelWidth}, across, down)
}

// labelWidth returns the width of a first column that holds some headings.
func (c *composer) labelWidth(f frame, headings []string) float64 {
	var a appetite
	for _, heading := range headings {
		c.measureSpans(&a, c.cell.bold(), 0, []rich.Span{{Text: heading}})
	}
	return max(min(a.most+2*across+5, f.width*0.3, 170), 100, a.least+2*across+1)
}

func (c *composer) overview(f frame) flow {
	d := c.doc
	f = f.readable()
	out := c.blocks(f, d.Description)
	facts := append(slices.Clip(d.Facts), document.Row{Heading: d.Words.Say("citation"), Value: d.Citation})
	var headings []string
	for _, fact := range facts {
		headings = append(headings, fact.Heading)
	}
	t := c.labelled(f, c.labelWidth(f, headings))
	t.down = 3
	for _, fact := range facts {
		t.add(t.rowHead(fact.Heading), t.data(fact.Value))
	}
	out = out.then(tableGap, t.flow())
	for _, section := range d.Sections {
		heading := c.landmark(f.with(c.subhead), section.Title, section.Anchor, listed)
		text := c.blocks(f.below(), section.Text)
		if len(text) == 0 {
			heading[len(heading)-1].bond = loose
		}
		out = out.then(subheadGap, heading).then(4, text)
	}
	return out
}

func (c *composer) vocabularies(f frame) flow {
	var labels []string
	for _, group := range c.doc.Vocabularies {
		for _, vocabulary := range group.Vocabularies {
			labels = append(labels, cmp.Or(vocabulary.Label, vocabulary.ID))
		}
	}
	t := c.labelled(f, c.labelWidth(f, labels))
	for _, group := range c.doc.Vocabularies {
		t.frame.level = f.level
		if group.Heading != "" {
			t.band(group.Heading, group.Anchor, unlisted)
			t.frame.level++
		}
		for _, vocabulary := range group.Vocabularies {
			details := t.data(nil)
			details.fill = func(f frame) (out flow) {
				for _, row := range vocabulary.Rows {
					out = out.then(2, c.vocabularyRow(f.below(), row))
				}
				return out
			}
			name := t.landmarkCell(cmp.Or(vocabulary.Label, vocabulary.ID), vocabulary.Anchor, unlisted)
			name.shade = page.White
			t.add(name, details)
		}
	}
	return t.flow()
}

func (c *composer) vocabularyRow(f frame, row document.Row) flow {
	if row.Key == "description" {
		return c.blocks(f, row.Value)
	}
	out := c.runIn(f.with(f.style.sized(9)), row.Heading, row.Value)
	if terms := row.Value[0].Items; len(out) == len(terms)+1 { // the heading, and a line for each
		return out[:1].then(2, c.sideBySide(f, out[1:]))
	}
	return out
}

// landmarkCell is a row's header that is a heading of the document too.
func (t *table) landmarkCell(title, anchor string, inContents bool) cell {
	name := t.rowHead(title)
	name.fill = func(f frame) flow { return t.landmark(f, title, anchor, inContents) }
	return name
}

func (c *composer) crosswalk(f frame) flow {
	d := c.doc
	var out flow
	add := func(title, anchor string, table rich.Block) {
		out = out.then(subheadGap, c.landmark(f.with(c.subhead), title, anchor, unlisted))
		out = out.then(6, c.textTable(f.with(c.cell.sized(9).quiet()), &table, true))
	}
	add(d.Words.Say("by_element"), "_by-element", d.CrosswalkTable())
	for _, scheme := range d.Crosswalk {
		add(scheme.Heading, scheme.Anchor, d.TermTable(scheme))
	}
	return out
}

func (c *composer) changes(f frame) flow {
	t := c.labelled(f.readable(), 120)
	for _, change := range c.doc.Changes {
		version, notes := t.landmarkCell(change.Heading, change.Anchor(), unlisted), t.data(nil)
		heading := version.fill
		version.fill = func(f frame) flow { return heading(f).then(1, c.text(f.with(c.small), change.Date)) }
		notes.fill = func(f frame) flow { return c.blocks(f.below(), change.Text) }
		t.add(version, notes)
	}
	return t.flow()
}
