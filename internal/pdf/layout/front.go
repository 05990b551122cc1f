package layout

import (
	"cmp"
	"strings"

	"mapdoc/internal/rich"
)

// cover sets the sheet that a repository puts in front of a deposit.
func (c *composer) cover(f frame) flow {
	d, repository := c.doc, c.doc.Profile.Repository
	f = f.readable()
	out := c.logo(f)
	out = out.then(16, c.text(f.with(display(20, c.ink)), repository.Name))
	out = out.then(8, rule(f.x, f.width, heavyRule, c.ink))
	series := repository.Series
	if repository.Number != "" {
		series = strings.TrimPrefix(series+", "+d.Words.Say("repository_number", "number", repository.Number), ", ")
	}
	out = out.then(7, c.text(f.with(c.prose.in(grey)), series))
	out = out.then(c.body.Height/12, c.text(f.with(c.prose.in(grey)), d.Date))
	out = out.then(10, c.title(f.with(display(24, black))))
	out = out.then(6, c.text(f.with(c.prose.sized(12)), d.Version))
	out = out.then(20, c.authors(f))
	out = out.then(c.body.Height/14, rule(f.x, f.width, hairline, ruleGrey).bonded(glued))
	out = out.then(14, c.text(f.with(c.prose.bold().in(c.ink)), d.Words.Say("citation")).bonded(glued))
	out = out.then(4, c.blocks(f, d.Citation))
	return c.withFoot(out, c.blocks(f.with(c.small.sized(9)), d.Statement()))
}

func (c *composer) titlePage(f frame) flow {
	d, p := c.doc, c.doc.Profile
	f = f.readable()
	top := c.logo(f)
	top = top.then(12, c.text(f.with(c.prose.bold().sized(12).in(c.ink)), p.Organization))
	top = space(0).bonded(glued).then(0, top) // or a page would drop the gap above the band

	padding, size := c.body.Height/13, 32.0
	if len(d.Title) > 90 {
		size = 24
	}
	band := space(padding).bonded(glued).then(0, c.text(f.with(c.prose.sized(12).in(c.onBrand)), p.Series))
	band = band.then(10, c.title(f.with(display(size, c.onBrand))))
	band = band.then(18, c.text(f.with(c.prose.sized(13).in(c.onBrand)), c.edition()))
	band = band.bonded(glued).then(0, space(padding)).striped(0, c.width, c.brand)
	out := top.then(max(c.body.Height/5-top.heightUpTo(c.body.Height), 24), band)
	out = out.then(padding*0.7, c.authors(f.with(c.prose.sized(11.5))))

	small := f.with(c.small.sized(9))
	var foot flow
	for _, fact := range d.Facts {
		if fact.Key == "license" || fact.Key == "based_on" {
			foot = foot.then(2, c.runIn(small, fact.Heading, fact.Value))
		}
	}
	if d.Address != "" {
		foot = foot.then(2, c.paragraph(small, rich.Span{Text: d.Address, Link: rich.WebLink(d.Address)}))
	}
	return c.withFoot(out, foot)
}

// masthead names a document that has no title page.
func (c *composer) masthead(f frame) flow {
	out := c.title(f.with(display(26, c.ink)))
	out = out.then(4, c.text(f.with(c.prose.in(grey)), c.edition()))
	out[len(out)-1].bond = loose
	return out
}

func (c *composer) title(f frame) flow {
	// Lines of about the same length look better than a last word on its own.
	words := []rich.Span{{Text: c.doc.Title}}
	count, least := len(c.lines(f.in(nil), words)), f.width*0.7
	for narrower := f.in(nil).inset(0, 10); count > 1 && narrower.width > least && len(c.lines(narrower, words)) == count; narrower.width -= 10 {
		f.width = narrower.width
	}
	f.level = 0
	return c.heading(f, words...)
}

func (c *composer) logo(f frame) flow {
	shown := c.Picture(c.doc.Settings.LogoImage)
	if shown == nil {
		return nil
	}
	f.width = 240
	name := cmp.Or(c.doc.Profile.Organization, c.doc.Settings.Title, c.doc.Title)
	return c.picture(f, shown, c.doc.Words.Say("pdf_logo", "name", name), 56)
}

// authors sets each author's name in bold, above the rest.
func (c *composer) authors(f frame) flow {
	var out flow
	for _, author := range c.doc.Authors() {
		author.Spans[0].Style |= rich.Bold
		out = out.then(10, c.paragraph(f, author.Spans...))
	}
	return out
}

// withFoot puts foot at the bottom of a page that starts with top.
func (c *composer) withFoot(top, foot flow) flow {
	spare := c.body.Height - top.heightUpTo(c.body.Height) - foot.heightUpTo(c.body.Height)
	return top.then(max(spare, 20), foot)
}

// runIn sets a value behind its heading, in one paragraph if it starts with one.
func (c *composer) runIn(f frame, heading string, value rich.Text) flow {
	if !strings.HasSuffix(heading, "?") && !strings.HasSuffix(heading, ":") {
		heading = strings.TrimSpace(c.doc.Words.Named(heading, ""))
	}
	spans := []rich.Span{{Text: heading + " ", Style: rich.Bold}}
	if value[0].Kind != rich.Paragraph {
		label := c.paragraph(f, spans...).bonded(glued)
		return label.then(2, c.blocks(f, value))
	}
	return c.blocks(f, append(rich.Line(append(spans, value[0].Spans...)...), value[1:]...))
}
