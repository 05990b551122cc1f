package draw

import (
	"encoding/json"
	"strconv"

	"github.com/jung-kurt/gofpdf"

	"mapdoc/internal/pdf/deflate"
	"mapdoc/internal/pdf/fonts"
)

// definition is the library's description of a font with one-byte codes. Given that, it embeds the file without reading it.
type definition struct {
	Tp, Name, File string
	OriginalSize   int
	Cw             []int
	Desc           gofpdf.FontDescType
}

func family(subset *fonts.Subset) string { return "f" + strconv.Itoa(subset.Index) }

// addFonts gives the library the glyphs that the book uses, which it must have before it draws.
func (p *painter) addFonts() error {
	for _, sheet := range p.book.Pages {
		for i := range sheet.Runs {
			p.fonts.Use(sheet.Runs[i].Face, sheet.Runs[i].Text)
		}
	}
	p.Fonts = p.fonts.Subsets()
	for _, subset := range p.Fonts {
		file, bounds := p.fonts.TrueType(subset)
		font := definition{
			Tp: "TrueType", Name: subset.Name(), File: family(subset) + ".z", OriginalSize: len(file), Cw: subset.Widths[:],
			Desc: gofpdf.FontDescType{
				Ascent: fonts.Ascent, Descent: fonts.Descent, CapHeight: fonts.CapHeight,
				Flags: gofpdf.FontFlagSymbolic, ItalicAngle: int(subset.Slant()), StemV: 80,
			},
		}
		box := &font.Desc.FontBBox
		box.Xmin, box.Ymin, box.Xmax, box.Ymax = bounds.Min.X, bounds.Min.Y, bounds.Max.X, bounds.Max.Y
		description, err := json.Marshal(font)
		if err != nil {
			return err
		}
		p.pdf.AddFontFromBytes(family(subset), "", description, deflate.Bytes(file))
	}
	return nil
}
