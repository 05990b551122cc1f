package layout

import (
	"strings"
	"unicode/utf8"

	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/page"
	"mapdoc/internal/rich"
)

// inked is a span with its look decided.
type inked struct {
	rich.Span
	face    fonts.Face
	size    float64
	colour  page.Colour
	linked  bool
	content *page.Tag
}

func (s style) faceOf(span *rich.Span) (face fonts.Face, size float64) {
	face, size = s.face, s.size
	if span.Style&rich.Bold != 0 {
		face |= fonts.Bold
	}
	if span.Style&rich.Italic != 0 {
		face |= fonts.Italic
	}
	if span.Style&rich.Mono != 0 {
		face, size = face|fonts.Mono, size*0.92
	}
	return face, size
}

// text sets plain text as a paragraph.
func (c *composer) text(f frame, text string) flow {
	if text == "" {
		return nil
	}
	return c.paragraph(f, rich.Span{Text: text})
}

func (c *composer) paragraph(f frame, spans ...rich.Span) flow {
	return c.inline(f.in(c.tag(f.parent, "P")), spans)
}

// inline sets spans directly in the frame's tag. A picture among them gets a line to itself.
func (c *composer) inline(f frame, spans []rich.Span) flow {
	var out flow
	start, gap := 0, 0.0
	for i := range spans {
		if spans[i].Image == "" {
			continue
		}
		if shown := c.Picture(c.doc.Image(spans[i].Image)); shown != nil {
			out = out.then(gap, c.lines(f, trimmed(spans[start:i])))
			start, gap = i+1, f.style.gap()
			out = out.then(gap, c.figure(f, spans[i], shown))
		}
	}
	if start > 0 {
		spans = trimmed(spans[start:])
	}
	return out.then(gap, c.lines(f, spans))
}

// trimmed drops the spaces and line ends that stand next to a picture.
func trimmed(spans []rich.Span) []rich.Span {
	if len(spans) == 0 {
		return nil
	}
	spans = append([]rich.Span(nil), spans...)
	spans[0].Text = strings.TrimLeft(spans[0].Text, " \n")
	spans[len(spans)-1].Text = strings.TrimRight(spans[len(spans)-1].Text, " \n")
	return spans
}

func (c *composer) lines(f frame, spans []rich.Span) flow {
	inks, letters := c.inkAll(f, spans), c.letters[:0]
	for i := range inks {
		ink := &inks[i]
		for at, r := range ink.Text {
			l := letter{span: int32(i), start: int32(at), end: int32(at + utf8.RuneLen(r)), r: r}
			if r != '\n' {
				l.width = c.Fonts.Advance(ink.face, r) * ink.size
			}
			letters = append(letters, l)
		}
	}
	c.letters = letters
	var out flow
	for len(letters) > 0 {
		length := lineLength(letters, f.width)
		out, letters = append(out, c.line(f, inks, letters[:length])), letters[length:]
	}
	if len(out) > 1 { // no line is left alone at the foot or the head of a page
		out[0].bond, out[len(out)-2].bond = together, together
	}
	return out
}

// inkAll cleans spans, and makes their tags.
func (c *composer) inkAll(f frame, spans []rich.Span) []inked {
	inks := make([]inked, 0, len(spans))
	around := f.parent
	for _, span := range spans {
		if span.Image != "" {
			span.Text, span.Style = c.doc.Words.Say("pdf_picture_missing", "description", described(span.Text, span.Image)), span.Style|rich.Italic
		}
		if span.Text = fonts.Clean(span.Text); span.Text == "" {
			continue
		}
		ink := inked{Span: span, colour: f.style.colour}
		ink.face, ink.size = f.style.faceOf(&span)
		var before *inked
		if len(inks) > 0 {
			before = &inks[len(inks)-1]
		}
		if before != nil && before.Link == span.Link {
			if ink.linked = before.linked; ink.linked && around != nil && len(around.Detail.Label) < 200 {
				around.Detail.Label += span.Text
			}
		} else {
			around, ink.linked = c.link(f.parent, span)
		}
		if ink.linked {
			ink.colour = c.ink
		}
		switch {
		case span.Style&rich.Deleted != 0:
			ink.colour, ink.content = red, c.edit(around, "pdf_deleted", span.Text)
		case span.Style&rich.Inserted != 0:
			ink.colour, ink.content = green, c.edit(around, "pdf_inserted", span.Text)
		case before != nil && before.content != nil && before.content.Parent == around:
			ink.content = before.content
		default:
			ink.content = c.tag(around, page.Content)
		}
		inks = append(inks, ink)
	}
	return inks
}

// edit tags the words that a version added or removed, so that a screen reader says which.
func (c *composer) edit(parent *page.Tag, phrase, text string) *page.Tag {
	return c.tag(c.detailed(parent, "Span", page.Detail{Alt: c.doc.Words.Say(phrase, "text", text)}), page.Content)
}

func (c *composer) line(f frame, inks []inked, letters []letter) piece {
	spaced := letters[len(letters)-1].isSpace()
	for len(letters) > 0 && letters[len(letters)-1].isSpace() {
		letters = letters[:len(letters)-1]
	}
	line := piece{height: f.style.leading}
	x, y := f.x, f.style.baseline()
	if f.style.align != rich.Left {
		spare := f.width
		for _, l := range letters {
			spare -= l.width
		}
		if f.style.align == rich.Centre {
			spare /= 2
		}
		x += spare
	}
	for len(letters) > 0 {
		count, width := 0, 0.0
		for ; count < len(letters) && letters[count].span == letters[0].span; count++ {
			width += letters[count].width
		}
		ink := &inks[letters[0].span]
		text := ink.Text[letters[0].start:letters[count-1].end]
		if letters = letters[count:]; len(letters) == 0 && spaced {
			text += " " // or a screen reader runs two words together
		}
		line.runs = append(line.runs, page.Run{X: x, Y: y, Width: width, Size: ink.size, Text: text, Content: ink.content, Face: ink.face, Colour: ink.colour})
		stroke := func(at float64, colour page.Colour) {
			line.fills = append(line.fills, page.Fill{Box: page.Box{X: x, Y: y + at*ink.size, Width: width, Height: ink.size / 20}, Colour: colour})
		}
		switch {
		case ink.Style&rich.Deleted != 0:
			stroke(-0.3, ink.colour)
		case ink.Style&rich.Inserted != 0:
			stroke(0.14, ink.colour)
		case ink.linked && !f.style.quietLinks && ink.Style&rich.Mono == 0: // code stands out already
			stroke(0.14, c.underline)
		}
		x += width
	}
	return line
}
