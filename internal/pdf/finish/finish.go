// Package finish turns the drawing library's file into a tagged, archival one: PDF/UA-1, and PDF/A-3a or PDF/A-2a.
// It takes the file apart, edits and adds objects, and writes it anew.
//
// It depends on how gofpdf 1.16 numbers and spells its objects, and fails rather than guess if that changes.
package finish

import (
	"bytes"
	_ "embed" // for the colour profile
	"fmt"
	"slices"

	"mapdoc/internal/pdf/draw"
	"mapdoc/internal/pdf/page"
)

// The library's objects. After these come each page and its content; its information and its catalog come last.
const (
	pagesObject     = 1
	resourcesObject = 2
)

func pageObject(index int) int { return 3 + 2*index }

//go:embed sRGB.icc
var sRGB []byte

type finisher struct {
	*file
	book    *page.Book
	drawing draw.Drawing
}

// File returns the finished PDF.
func File(book *page.Book, drawing draw.Drawing, about Metadata) ([]byte, error) {
	objects, err := split(drawing.File)
	if err != nil || len(objects.objects) < pageObject(len(book.Pages))+2 {
		return nil, errUnexpected
	}
	f := &finisher{objects, book, drawing}
	info, catalog := len(f.objects)-2, len(f.objects)-1
	f.objects = slices.Grow(f.objects, book.Tags)
	if err := f.finishFonts(pageObject(len(book.Pages)), info); err != nil {
		return nil, err
	}
	if err := f.addPictures(); err != nil {
		return nil, err
	}
	links := f.addLinks()
	if err := f.finishPages(links); err != nil {
		return nil, err
	}
	f.setf(info, "%s", about.information())

	names, attachment := fmt.Sprintf("/Dests %d 0 R", f.addDestinations()), ""
	if about.Source != nil {
		specification := f.addAttachment(about)
		names += fmt.Sprintf("/EmbeddedFiles<</Names[%s %d 0 R]>>", text(about.Source.Name), specification)
		attachment = fmt.Sprintf("/AF[%d 0 R]", specification)
	}
	f.setf(catalog, "<</Type/Catalog/Pages %d 0 R/Lang%s/MarkInfo<</Marked true>>/StructTreeRoot %d 0 R/Metadata %d 0 R%s/Names<<%s>>%s"+
		"/PageLabels<</Nums[0<</S/D>>]>>/ViewerPreferences<</DisplayDocTitle true>>"+
		"/OutputIntents[<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier(sRGB IEC61966-2.1)/Info(sRGB)/DestOutputProfile %d 0 R>>]>>",
		pagesObject, text(about.Language), f.addStructure(links), f.add(stream("/Type/Metadata/Subtype/XML", about.xmp())),
		f.addBookmarks(), names, attachment, f.add(compressed("/N 3", sRGB)))
	return f.bytes(catalog, info), nil
}

// finishPages ties each page to the structure and to its links, and compresses its content.
func (f *finisher) finishPages(links []link) error {
	for i := range f.book.Pages {
		entries := fmt.Appendf(nil, "/Type /Page/MediaBox[0 0 %.2f %.2f]/Tabs/S/StructParents %d", f.book.Width, f.book.Height, i)
		var annotations []byte
		for ; len(links) > 0 && links[0].page == i; links = links[1:] {
			annotations = appendRef(annotations, links[0].object)
		}
		if annotations != nil {
			entries = fmt.Appendf(entries, "/Annots[%s]", annotations)
		}
		if err := f.replace(pageObject(i), "/Type /Page", string(entries)); err != nil {
			return err
		}
		content := &f.objects[pageObject(i)+1]
		_, operators, opens := bytes.Cut(content.body, []byte("stream\n"))
		operators, closes := bytes.CutSuffix(operators, []byte("\nendstream"))
		if !opens || !closes {
			return errUnexpected
		}
		content.body = compressed("", operators)
	}
	return nil
}
