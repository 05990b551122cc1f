package layout_test

import (
	"testing"

	"pgregory.net/rapid"

	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/layout"
	"mapdoc/internal/pdf/layout/layouttest"
	"mapdoc/internal/pdf/picture"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
)

var pictures = map[string]*picture.Picture{"wide": {Width: 3000, Height: 200}, "tall": {Width: 400, Height: 3000}}

func options(paper string, grid bool) layout.Options {
	return layout.Options{
		Paper: paper, Grid: grid, Fonts: fonts.NewSet(nil),
		Picture: func(image profile.Image) *picture.Picture { return pictures[image.Name] },
	}
}

func TestAnyDocumentIsSetSoundly(t *testing.T) {
	profiletest.Check(t, func(t *rapid.T) {
		writer := &author{t: t}
		d := writer.document()
		paper := rapid.SampledFrom([]string{"letter", "a4"}).Draw(t, "paper")
		for _, chosen := range []layout.Options{options(paper, false), options(paper, true)} {
			book := layout.Book(d, chosen)
			layouttest.Geometry(t, book, chosen.Fonts)
			layouttest.Words(t, book, writer.words)
			layouttest.Breaks(t, book)
		}
	})
}
