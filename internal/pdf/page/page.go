// Package page is a document that has been laid out: plain data that package layout makes, and draw and finish read.
// Lengths are in points, from the top left corner of the page.
package page

import (
	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/picture"
)

// Book is all the pages of a document, and its structure. A page's printed number is its place among them.
type Book struct {
	Width, Height float64
	Pages         []*Page
	Root          *Tag
	Tags          int // how many there are
	Anchors       map[string]Place
	Bookmarks     []Bookmark
}

// Page is what one page shows, in the order in which it is painted.
type Page struct {
	Cells []Cell
	Fills []Fill
	Runs  []Run // in reading order
}

// Box is a rectangle.
type Box struct{ X, Y, Width, Height float64 }

// Colour is a colour of sRGB.
type Colour struct{ R, G, B uint8 }

// White is the colour of the paper.
var White = Colour{255, 255, 255}

// Fill is a rule or a patch of colour. It has no meaning for a screen reader.
type Fill struct {
	Box
	Colour Colour
}

// Cell is a table's cell, or the part of it that is on one page.
type Cell struct {
	Fill
	Tag *Tag // nil in a repeated header
}

// Run is text in one style on one line, or a picture.
type Run struct {
	X, Y    float64 // the left end of its baseline
	Width   float64 // without the space that ends a line
	Size    float64 // of its type, or a picture's height
	Text    string
	Picture *picture.Picture
	Content *Tag // nil for what a screen reader skips
	Face    fonts.Face
	Colour  Colour
	Margin  Margin
}

// Margin says whether a run belongs to a running head or foot.
type Margin uint8

// The margins.
const (
	Body Margin = iota
	Header
	Footer
)

// Box returns the space that a run's letters take, or its picture.
func (r *Run) Box() Box {
	if r.Picture != nil {
		return Box{r.X, r.Y - r.Size, r.Width, r.Size}
	}
	return Box{r.X, r.Y - r.Size*fonts.Ascent/1000, r.Width, r.Size * (fonts.Ascent - fonts.Descent) / 1000}
}

// Place is where a link leads.
type Place struct {
	Page int // counted from 0
	Y    float64
}

// Bookmark is an entry in a viewer's outline.
type Bookmark struct {
	Title  string
	Anchor string
	Depth  int // from 0, and at most one more than that of the bookmark before
}
