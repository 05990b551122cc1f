package layout

import (
	"strconv"
	"strings"

	"mapdoc/internal/pdf/page"
	"mapdoc/internal/pdf/picture"
	"mapdoc/internal/rich"
)

const (
	narrowest     = 60   // lists and quotations indent no further than to leave this
	tallestFigure = 0.55 // of a page, which leaves room for the headers of two tables around it
	pointsInPixel = 0.75
)

// blocks sets formatted text.
func (c *composer) blocks(f frame, text rich.Text) flow { return c.spaced(f, text, f.style.gap(), 0) }

// spaced is blocks inside depth lists.
func (c *composer) spaced(f frame, text rich.Text, gap float64, depth int) flow {
	var out flow
	level := f.level
	for i := range text {
		switch block := &text[i]; block.Kind {
		case rich.Paragraph:
			out = out.then(gap, c.paragraph(f, block.Spans...))
		case rich.Heading:
			look := f.style.bold().sized(f.style.size + max(1.5-float64(block.Level)/2, 0))
			f.level = level + block.Level - 1
			out = out.then(2*gap, c.heading(f.with(look), block.Spans...))
			f.level++
		case rich.Code:
			out = out.then(gap, c.code(f, block.Spans))
		case rich.Quote:
			out = out.then(gap, c.quotation(f, block.Items[0], depth))
		case rich.BulletList, rich.OrderedList:
			if len(out) > 0 && text[i-1].Kind == rich.Paragraph && strings.HasSuffix(text[i-1:i].String(), ":") { // it introduces the list
				out[len(out)-1].bond = max(out[len(out)-1].bond, together)
			}
			out = out.then(gap*0.7, c.list(f, block, depth))
		case rich.Table:
			out = out.then(gap*1.4, c.textTable(f, block, false))
		case rich.Rule:
			out = out.then(gap, space(gap).then(0, rule(f.x, f.width, hairline, ruleGrey)).then(0, space(gap)).whole())
		}
	}
	if len(out) > 0 {
		out[len(out)-1].bond = loose // a heading at the very end heads nothing
	}
	return out
}

// heading sets a heading one level below the frame's. It takes a line even if it has no words, so that it can be linked to.
func (c *composer) heading(f frame, spans ...rich.Span) flow {
	if f.parent != nil {
		c.level = min(f.level+1, c.level+1, 6)
		f.parent = c.tag(f.parent, page.Role("H"+strconv.Itoa(c.level)))
	}
	out := c.inline(f, spans)
	if len(out) == 0 {
		out = space(f.style.leading)
	}
	return out.bonded(glued)
}

func (c *composer) code(f frame, spans []rich.Span) flow {
	const padding = 4
	inner := f.inset(padding, padding).in(c.tag(c.tag(f.parent, "P"), "Code"))
	out := space(padding).bonded(glued).then(0, c.lines(inner, spans))
	out[len(out)-1].bond = glued
	return out.then(0, space(padding)).striped(f.x, f.width, codeGrey)
}

func (c *composer) quotation(f frame, text rich.Text, depth int) flow {
	const indent = 11
	inner := f.in(c.tag(f.parent, "BlockQuote")).with(f.style.in(grey))
	if f.width-indent < narrowest {
		return c.spaced(inner, text, f.style.gap(), depth)
	}
	return c.spaced(inner.inset(indent, 0), text, f.style.gap(), depth).striped(f.x+1, 2, ruleGrey)
}

var bullets = []string{"•", "–", "◦"}

// marker returns what stands before an item of a list.
func marker(list *rich.Block, item, depth int) string {
	if list.Kind == rich.OrderedList {
		return strconv.Itoa(list.Start+item) + "."
	}
	return bullets[depth%len(bullets)]
}

func (c *composer) listIndent(s style, list *rich.Block) float64 {
	return max(c.Fonts.Width(s.face, marker(list, len(list.Items)-1, 0))+0.5, 1.2) * s.size
}

func (c *composer) list(f frame, list *rich.Block, depth int) flow {
	detail := page.Detail{Numbering: "Disc"}
	if list.Kind == rich.OrderedList {
		detail.Numbering = "Decimal"
	}
	tag, indent, gap := c.detailed(f.parent, "L", detail), c.listIndent(f.style, list), f.style.gap()
	if f.width-indent < narrowest {
		indent = 0
	}
	var out flow
	for i, text := range list.Items {
		item := c.tag(tag, "LI")
		label := c.lines(f.in(c.tag(item, "Lbl")).with(f.style.in(grey)), []rich.Span{{Text: marker(list, i, depth) + " "}})
		body := c.spaced(f.inset(indent, 0).in(c.tag(item, "LBody")), text, gap*0.6, depth+1)
		switch {
		case len(body) == 0:
			body = label
		case indent > 0 && body[0].row == nil && body[0].height >= f.style.leading:
			body[0].runs = append(label[0].runs, body[0].runs...)
		default:
			body = label.bonded(glued).then(0, body)
		}
		out = out.then(gap*0.35, body)
	}
	return out
}

func (c *composer) figure(f frame, span rich.Span, shown *picture.Picture) flow {
	parent, _ := c.link(f.parent, span)
	return c.picture(f.in(parent), shown, described(span.Text, span.Image), tallestFigure*c.body.Height)
}

// picture sets a picture at the size that a browser shows it, or smaller if it must be.
func (c *composer) picture(f frame, shown *picture.Picture, description string, tallest float64) flow {
	width, height := shown.Size()
	scale := min(pointsInPixel, f.width/width, tallest/height)
	width, height = max(width*scale, hairline), max(height*scale, hairline)
	content := c.tag(c.detailed(f.parent, "Figure", page.Detail{Alt: description}), page.Content)
	return flow{{height: height, runs: []page.Run{{X: f.x, Y: height, Width: width, Size: height, Picture: shown, Content: content}}}}
}
