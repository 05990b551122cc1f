package layout

import (
	"math"
	"slices"

	"mapdoc/internal/pdf/page"
	"mapdoc/internal/rich"
)

// folioWidth is the room for a page number, in ems.
const folioWidth = 2.8

// entry is a heading that can be reached from the bookmarks.
type entry struct {
	page.Bookmark
	listed bool // in the contents too
}

// Whether a heading is listed in the contents.
const (
	listed   = true
	unlisted = false
)

// landmark sets a heading that has an anchor and a bookmark.
func (c *composer) landmark(f frame, title, anchor string, inContents bool) flow {
	out := c.heading(f, rich.Span{Text: title})
	out[0].anchor = anchor
	c.entries = append(c.entries, entry{page.Bookmark{Title: title, Anchor: anchor, Depth: f.level - 1}, inContents})
	return out
}

// opening sets the title of a part, and the text that introduces it.
func (c *composer) opening(f frame, part string) flow {
	out := c.landmark(f.with(display(22, c.ink)), c.doc.PageTitle(part), "_"+part, part != "contents")
	intro := c.blocks(f.below().readable().with(c.prose.in(grey)), c.doc.Intro(part))
	if intro.heightUpTo(c.body.Height) < c.body.Height/5 {
		intro.bonded(glued)
	}
	return out.then(4, intro)
}

// contents lists the headings composed so far, and puts its own bookmark before theirs.
func (c *composer) contents(f frame) chapter {
	entries := c.entries
	c.entries, c.level = nil, 1
	out := c.chapter(f, "contents", func(f frame) flow {
		c.entries = append(c.entries, entries...)
		return c.contentsList(f, slices.DeleteFunc(entries, func(e entry) bool { return !e.listed }))
	})
	out.closes = out.flow.heightUpTo(c.body.Height) > c.body.Height/3
	return out
}

func (c *composer) contentsList(f frame, entries []entry) (out flow) {
	look := c.contentsStyle(entries)
	lists := []*page.Tag{c.tag(f.parent, "TOC")}
	for i, e := range entries {
		if lists = lists[:min(len(lists), e.Depth+1)]; len(lists) == e.Depth {
			lists = append(lists, c.tag(lists[e.Depth-1], "TOC"))
		}
		heads := i+1 < len(entries) && entries[i+1].Depth > e.Depth
		s, gap := look, 0.0
		switch {
		case e.Depth == 0:
			s, gap = look.bold(), look.leading*0.4
		case heads:
			s, gap = look.bold().in(grey), look.leading*0.15
		}
		line := c.contentsLine(f.inset(14*float64(e.Depth), 0).with(s).in(c.tag(lists[e.Depth], "TOCI")), e)
		if heads {
			line.bonded(glued)
		}
		out = out.then(gap, line)
	}
	return out
}

// contentsStyle closes the lines up a little, if that saves a page.
func (c *composer) contentsStyle(entries []entry) style {
	const roomy, tight, title = 16.5, 11.8, 44
	lines := 0.0
	for _, e := range entries {
		if lines++; e.Depth == 0 {
			lines += 0.55 // its gap, and that of a group below it
		}
	}
	look := style{size: 10, leading: roomy, colour: black}
	if c.Grid { // it has two columns
		lines = lines/2 + 1
	}
	pages := math.Ceil((lines*tight + title) / (c.body.Height - roomy))
	look.leading = min(roomy, (pages*(c.body.Height-roomy)-title)/lines)
	look.size = min(look.size, math.Floor(look.leading/1.3*2)/2)
	return look
}

func (c *composer) contentsLine(f frame, e entry) flow {
	s := f.style
	link := c.detailed(c.tag(f.parent, "Reference"), "Link", page.Detail{Label: described(e.Title, e.Anchor), Anchor: e.Anchor})
	out := c.lines(f.inset(0, (folioWidth+2)*s.size).in(link), []rich.Span{{Text: e.Title + " "}})
	last, end := &out[len(out)-1], f.x
	for _, run := range last.runs {
		end = run.X + run.Width
	}
	leader := page.Run{X: end + s.size/2, Y: s.baseline(), Size: s.size, Colour: leaderGrey}
	last.runs = append(last.runs, leader, c.pageNumber(f.in(link)))
	last.pageOf, last.leader = e.Anchor, true
	return out
}

// pageNumber returns a run at the right of a frame, whose text is filled in later.
func (c *composer) pageNumber(f frame) page.Run {
	s := f.style
	return page.Run{X: f.x + f.width, Y: s.baseline(), Size: s.size, Face: s.face, Colour: s.colour, Content: c.tag(f.parent, page.Content)}
}
