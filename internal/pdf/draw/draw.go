// Package draw paints laid-out pages with gofpdf, which no other package knows of.
// It marks each run as tagged content or as an artifact, and leaves the rest of the file to package finish.
package draw

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/jung-kurt/gofpdf"

	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/page"
	"mapdoc/internal/pdf/picture"
)

// Drawing is the library's file, with what it takes to finish it.
type Drawing struct {
	File     []byte
	Marked   [][]*page.Tag      // for each page, the tag of each marked-content id
	Fonts    []*fonts.Subset    // they still lack a map to Unicode
	Pictures []*picture.Picture // the pages call them /Im0, /Im1 and so on, and the file lacks them
}

type painter struct {
	Drawing
	pdf    *gofpdf.Fpdf
	book   *page.Book
	fonts  *fonts.Set
	subset *fonts.Subset
	size   float64
	colour page.Colour
}

// Book draws a book with the fonts that it was measured in.
func Book(book *page.Book, set *fonts.Set) (Drawing, error) {
	pdf := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "pt", Size: gofpdf.SizeType{Wd: book.Width, Ht: book.Height}})
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetCatalogSort(true)
	pdf.SetCompression(false) // it would make a new compressor for each page
	p := &painter{pdf: pdf, book: book, fonts: set}
	if err := p.addFonts(); err != nil {
		return Drawing{}, err
	}
	for _, sheet := range book.Pages {
		p.page(sheet)
	}
	var file bytes.Buffer
	err := pdf.Output(&file)
	p.File = file.Bytes()
	return p.Drawing, err
}

func (p *painter) page(sheet *page.Page) {
	p.pdf.AddPage() // it carries the font and the colour over
	p.pdf.RawWriteStr("/Artifact BMC")
	for _, cell := range sheet.Cells {
		if cell.Colour != page.White {
			p.fill(cell.Fill)
		}
	}
	for _, fill := range sheet.Fills {
		p.fill(fill)
	}
	p.pdf.RawWriteStr("EMC")

	var marked []*page.Tag
	for i := range sheet.Runs {
		run := &sheet.Runs[i]
		if i == 0 || run.Content != sheet.Runs[i-1].Content || run.Margin != sheet.Runs[i-1].Margin {
			if i > 0 {
				p.pdf.RawWriteStr("EMC")
			}
			if run.Content == nil {
				p.pdf.RawWriteStr(artifacts[run.Margin])
			} else {
				p.pdf.RawWriteStr("/" + string(run.Content.Parent.Role) + " <</MCID " + strconv.Itoa(len(marked)) + ">> BDC")
				marked = append(marked, run.Content)
			}
		}
		if run.Picture != nil {
			p.picture(run)
		} else {
			p.text(run)
		}
	}
	if len(sheet.Runs) > 0 {
		p.pdf.RawWriteStr("EMC")
	}
	p.Marked = append(p.Marked, marked)
}

var artifacts = [...]string{
	page.Body:   "/Artifact BMC",
	page.Header: "/Artifact <</Type /Pagination /Subtype /Header>> BDC",
	page.Footer: "/Artifact <</Type /Pagination /Subtype /Footer>> BDC",
}

// use sets one colour for fills and text, so that the library need not save and restore it around each run.
func (p *painter) use(colour page.Colour) {
	if colour != p.colour {
		p.colour = colour
		p.pdf.SetFillColor(int(colour.R), int(colour.G), int(colour.B))
		p.pdf.SetTextColor(int(colour.R), int(colour.G), int(colour.B))
	}
}

func (p *painter) fill(fill page.Fill) {
	p.use(fill.Colour)
	p.pdf.Rect(fill.X, fill.Y, fill.Width, fill.Height, "F")
}

func (p *painter) text(run *page.Run) {
	p.use(run.Colour)
	if strings.ContainsFunc(run.Text, isPrivateUse) { // PDF/A asks what such a character stands for
		p.pdf.RawWriteStr("/Span <</ActualText <FEFF" + UTF16(run.Text) + ">>> BDC")
		defer p.pdf.RawWriteStr("EMC")
	}
	x := run.X
	for stretch := range p.fonts.Encode(run.Face, run.Text) {
		if stretch.Subset != p.subset || run.Size != p.size {
			p.subset, p.size = stretch.Subset, run.Size
			p.pdf.SetFont(family(p.subset), "", p.size)
		}
		p.pdf.Text(x, run.Y, string(stretch.Codes))
		x += stretch.Width * run.Size
	}
}

func isPrivateUse(r rune) bool { return r >= 0xE000 && unicode.Is(unicode.Co, r) }

// UTF16 returns text as the digits of a hexadecimal string.
func UTF16(text string) string {
	var digits []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		digits = fmt.Appendf(digits, "%04X", unit)
	}
	return string(digits)
}

// turns maps a picture's square onto itself, for each orientation of Exif.
var turns = [...]string{
	1: "1 0 0 1 0 0", 2: "-1 0 0 1 1 0", 3: "-1 0 0 -1 1 1", 4: "1 0 0 -1 0 1",
	5: "0 -1 -1 0 1 1", 6: "0 -1 1 0 0 1", 7: "0 1 1 0 0 0", 8: "0 1 -1 0 1 0",
}

// picture places a picture without the library, which reads few kinds and writes them in no fixed order.
func (p *painter) picture(run *page.Run) {
	index := slices.Index(p.Pictures, run.Picture)
	if index < 0 {
		index, p.Pictures = len(p.Pictures), append(p.Pictures, run.Picture)
	}
	p.pdf.RawWriteStr(fmt.Sprintf("q %.2f 0 0 %.2f %.2f %.2f cm %s cm /Im%d Do Q",
		run.Width, run.Size, run.X, p.book.Height-run.Y, turns[run.Picture.Orientation], index))
}
