// Package layout sets a document on pages. It draws nothing, so its result can be tested as plain geometry.
//
// Each part of the document is first composed into a flow, which is a column of lines and table rows,
// and its tags are made on the way. The flows are then cut into pages, and the page numbers filled in.
package layout

import (
	"slices"

	"mapdoc/internal/document"
	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/page"
	"mapdoc/internal/pdf/picture"
	"mapdoc/internal/profile"
)

// Options is what a layout needs besides the document.
type Options struct {
	Paper   string   // "a4", or else letter
	Grid    bool     // one wide table of elements, on landscape pages
	Parts   []string // nil for all
	Fonts   *fonts.Set
	Picture func(profile.Image) *picture.Picture // nil for one that cannot be shown
}

// sheet is the size of the paper, and the area on it that flows fill.
type sheet struct {
	width, height float64
	body          page.Box
}

func newSheet(paper string, landscape bool) sheet {
	width, height, side, top, bottom := 612.0, 792.0, 63.0, 72.0, 60.0
	if paper == "a4" {
		width, height, side = 595.28, 841.89, 60
	}
	if landscape {
		width, height, side, top, bottom = height, width, 44, 66, 54
	}
	return sheet{width, height, page.Box{X: side, Y: top, Width: width - 2*side, Height: height - top - bottom}}
}

// composer turns a document into flows.
type composer struct {
	Options
	sheet
	theme
	doc     *document.Document
	book    *page.Book
	entries []entry
	level   int // of the latest heading

	spareTags []page.Tag
	letters   []letter
}

// chapter is a part of the document, composed.
type chapter struct {
	flow   flow
	alone  bool // it shares no page, and has no running head
	closes bool // nothing follows it on its last page

	twoColumns bool
	opening    float64 // the height of its title, below which the second column starts
}

// Book lays a document out.
func Book(d *document.Document, options Options) *page.Book {
	c := &composer{Options: options, sheet: newSheet(options.Paper, options.Grid), theme: newTheme(d.Settings.Colour), doc: d}
	c.book = &page.Book{Width: c.width, Height: c.height, Root: &page.Tag{Role: "Document"}, Tags: 1, Anchors: map[string]page.Place{}}
	c.paginate(c.chapters())
	for _, entry := range c.entries {
		c.book.Bookmarks = append(c.book.Bookmarks, entry.Bookmark)
	}
	return c.book
}

func (c *composer) chapters() []chapter {
	d := c.doc
	var chapters []chapter
	section := func() frame {
		return frame{x: c.body.X, width: c.body.Width, parent: c.tag(c.book.Root, "Sect"), style: c.prose, level: 1}
	}
	if c.shows("cover") && d.Profile.Repository != (profile.Repository{}) {
		chapters = append(chapters, chapter{flow: c.cover(section()), alone: true})
	}
	if c.shows("title") {
		chapters = append(chapters, chapter{flow: c.titlePage(section()), alone: true})
	} else {
		chapters = append(chapters, chapter{flow: c.masthead(section())})
	}
	contentsAt, contents := len(chapters), frame{}
	if c.shows("contents") {
		contents = section() // its tag comes here, but it is composed when the headings are known
	}
	for _, part := range []struct {
		name    string
		present bool
		compose func(frame) flow
	}{
		{"overview", len(d.Description)+len(d.Sections)+len(d.Facts) > 0, c.overview},
		{"quick-look", len(d.Elements) > 0, c.quickLook},
		{"legend", len(d.Legend) > 0, c.legend},
		{"elements", len(d.Elements) > 0, c.elements},
		{"vocabularies", len(d.Vocabularies) > 0, c.vocabularies},
		{"crosswalk", len(d.Crosswalk) > 0, c.crosswalk},
		{"changes", len(d.Changes) > 0, c.changes},
	} {
		if part.present && c.shows(part.name) {
			chapters = append(chapters, c.chapter(section(), part.name, part.compose))
		}
	}
	if c.shows("contents") && len(c.entries) > 0 {
		chapters = slices.Insert(chapters, contentsAt, c.contents(contents))
	}
	return chapters
}

// chapter sets a part below its title.
func (c *composer) chapter(f frame, part string, compose func(frame) flow) chapter {
	const gap = 12
	// A narrow list would leave most of a landscape page empty.
	twoColumns := c.Grid && (part == "contents" || part == "crosswalk" && len(c.doc.Crosswalk) == 1)
	if twoColumns {
		f.width = (f.width - columnGap) / 2
	}
	opening, body := c.opening(f, part), compose(f.below())
	if len(body) > 0 {
		body[0].gap = gap
	}
	return chapter{twoColumns: twoColumns, opening: opening.heightUpTo(c.body.Height) + gap, flow: opening.then(gap, body)}
}

func (c *composer) shows(part string) bool {
	return len(c.Parts) == 0 || slices.Contains(c.Parts, part)
}

// frame is where something is being composed.
type frame struct {
	x, width float64
	parent   *page.Tag // nil for a repetition, which screen readers skip
	style    style
	level    int // of the heading that it stands under
}

func (f frame) in(parent *page.Tag) frame {
	f.parent = parent
	return f
}

func (f frame) with(s style) frame {
	f.style = s
	return f
}

func (f frame) below() frame {
	f.level++
	return f
}

func (f frame) inset(left, right float64) frame {
	f.x, f.width = f.x+left, f.width-left-right
	return f
}

// readable narrows a landscape page to a length of line that the eye can follow.
func (f frame) readable() frame {
	f.width = min(f.width, 540)
	return f
}

// tag adds a tag to the end of its parent, or returns nil if there is none.
func (c *composer) tag(parent *page.Tag, role page.Role) *page.Tag {
	if parent == nil {
		return nil
	}
	if len(c.spareTags) == 0 {
		c.spareTags = make([]page.Tag, 256)
	}
	tag := &c.spareTags[0]
	*tag = page.Tag{Role: role, Number: c.book.Tags, Parent: parent}
	c.spareTags, c.book.Tags, parent.Kids = c.spareTags[1:], c.book.Tags+1, append(parent.Kids, tag)
	return tag
}

func (c *composer) detailed(parent *page.Tag, role page.Role, detail page.Detail) *page.Tag {
	tag := c.tag(parent, role)
	if tag != nil {
		tag.Detail = &detail
	}
	return tag
}
