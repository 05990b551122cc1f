package layout

import (
	"strconv"
	"strings"

	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/page"
	"mapdoc/internal/rich"
)

// furnish puts what surrounds the text on a new page: the mark of a draft, the running head and the page number.
func (p *paginator) furnish(running bool) {
	d, look := p.doc, p.small.sized(8)
	head, foot := p.body.Y-28, p.body.Y+p.body.Height+30
	left, right := p.body.X, p.body.X+p.body.Width
	add := func(margin page.Margin, text string, s style, x, y, most float64) (width float64) {
		text = p.shortened(text, s, most)
		width = p.Fonts.Width(s.face, text) * s.size
		if s.align == rich.Right {
			x -= width
		}
		if text != "" {
			p.page.Runs = append(p.page.Runs, page.Run{X: x, Y: y, Width: width, Size: s.size, Text: text, Face: s.face, Colour: s.colour, Margin: margin})
		}
		return width
	}
	if d.IsDraft() || d.Profile.Status == "superseded" {
		const padding = 6
		width := add(page.Header, d.Status, look.bold().in(amber).aligned(rich.Right), right-padding, head, p.body.Width/5) + 2*padding
		p.page.Fills = append(p.page.Fills, page.Fill{Box: page.Box{X: right - width, Y: head - 9.5, Width: width, Height: 13.5}, Colour: paleAmber})
		right -= width + 8
	}
	if !running {
		return
	}
	right -= add(page.Header, p.edition(), look.aligned(rich.Right), right, head, p.body.Width*0.35) + 16
	add(page.Header, d.Title, look, left, head, right-left)
	p.page.Fills = append(p.page.Fills, page.Fill{Box: page.Box{X: left, Y: head + 7, Width: p.body.Width, Height: hairline}, Colour: ruleGrey})
	add(page.Footer, d.Profile.Organization, look, left, foot, p.body.Width*0.8)
	add(page.Footer, strconv.Itoa(len(p.book.Pages)), look.sized(9).in(black).aligned(rich.Right), left+p.body.Width, foot, p.body.Width)
}

// edition returns the version and the date, or whichever is stated.
func (c *composer) edition() string {
	if c.doc.Version == "" || c.doc.Date == "" {
		return c.doc.Version + c.doc.Date
	}
	return c.doc.Version + "  ·  " + c.doc.Date
}

// shortened fits text into one line. Only what is printed in full elsewhere may be shortened.
func (c *composer) shortened(text string, s style, most float64) string {
	const longest = 1000 // bytes, which is more than any line holds
	text = strings.ReplaceAll(fonts.Clean(text[:min(len(text), longest)]), "\n", " ")
	if c.Fonts.Width(s.face, text)*s.size <= most {
		return text
	}
	most -= c.Fonts.Advance(s.face, '…') * s.size
	for i, r := range text {
		if most -= c.Fonts.Advance(s.face, r) * s.size; most < 0 {
			return strings.TrimSpace(text[:i]) + "…"
		}
	}
	return text
}
