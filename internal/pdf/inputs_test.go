package pdf_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"image/png"
	"os"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/document"
	"mapdoc/internal/history"
	"mapdoc/internal/load"
	"mapdoc/internal/pdf"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
)

const tinyProfile = "title: Tiny\nelements:\n  - label: Title\n"

var layouts = []string{profile.LayoutTables, profile.LayoutGrid}

// The values of testdata/hard.yaml that are too long to type.
var (
	longAddress = "https://example.org/" + strings.Repeat("segment/x1", 28)
	longWord    = strings.Repeat("Abcdefghij", 30)
)

const longCellParagraphs = 75

// examples returns the repository's own profiles, by id.
func examples(tb testing.TB) map[string]*document.Document {
	tb.Helper()
	project, documents := profiletest.Examples(), map[string]*document.Document{}
	for _, id := range []string{"fhsu-core", "fhsu-rare-books", "fhsu-athletic-films", "carnegie-hall", "oregon-athletics"} {
		documents[id] = documentOf(tb, project, id)
	}
	return documents
}

func documentOf(t profiletest.T, project *load.Project, id string) *document.Document {
	t.Helper()
	p := profiletest.Must(t, project, id)
	return document.New(p, project.Settings, history.Of(p, project.ReleasesOf(p), project.Settings))
}

func typed(t profiletest.T, settings, text string) *document.Document {
	t.Helper()
	return documentOf(t, profiletest.Project(map[string]string{"mapdoc.yaml": "title: Test\n" + settings, "profiles/test.yaml": text}), "test")
}

func printed(t profiletest.T, d *document.Document, options pdf.Options) []byte {
	t.Helper()
	printer, problems := pdf.NewPrinter(d.Settings)
	if problems.HasErrors() {
		t.Fatalf("%s", problems.Text())
	}
	data, err := printer.Print(d, options)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return data
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// hardDocument returns testdata/hard.yaml in a project that has a logo, a colour, and any further settings.
func hardDocument(tb testing.TB, settings string) *document.Document {
	tb.Helper()
	text, err := os.ReadFile("testdata/hard.yaml")
	must(tb, err)
	var cell, rows, columns []string
	for i := range longCellParagraphs {
		cell = append(cell, fmt.Sprintf("Paragraph p%d runs on for long enough to need a second line in the widest of cells, and a third in a narrow one.", i))
	}
	for i := range 25 {
		rows, columns = append(rows, fmt.Sprintf("Local row %d: value%d", i, i)), append(columns, fmt.Sprintf("column%d", i))
	}
	line := strings.Join(columns, "|") + `\n`
	files := pictures(tb)
	files["mapdoc.yaml"] = "logo: clear.png\ncolour: \"#FDB913\"\nbase_url: https://example.org/maps/\n" + settings
	files["profiles/hard.yaml"] = strings.NewReplacer(
		"LONG_ADDRESS", longAddress, "LONG_WORD", longWord,
		"LONG_CELL", `"`+strings.Join(cell, `\n\n`)+`"`, "MANY_ROWS", "{"+strings.Join(rows, ", ")+"}",
		"WIDE_TABLE", `"`+line+strings.Repeat("-|", 25)+`\n`+strings.ReplaceAll(line, "column", "cell")+`"`,
	).Replace(string(text))
	return documentOf(tb, profiletest.Project(files), "hard")
}

// pictures returns a file of each kind, by its path in a project.
func pictures(tb testing.TB) map[string]string {
	tb.Helper()
	bounds := image.Rect(0, 0, 120, 60)
	shaded, deep, grey := image.NewNRGBA(bounds), image.NewRGBA64(bounds), image.NewGray(bounds)
	for y := range bounds.Dy() {
		for x := range bounds.Dx() {
			opaque := color.NRGBA{R: uint8(2 * x), G: uint8(4 * y), B: 160, A: 255}
			deep.Set(x, y, opaque)
			grey.Set(x, y, opaque)
			opaque.A = uint8(min(6*(x+y), 255))
			shaded.Set(x, y, opaque)
		}
	}
	var clearPNG, deepPNG, photo, greyPhoto, few bytes.Buffer
	must(tb, png.Encode(&clearPNG, shaded))
	must(tb, png.Encode(&deepPNG, deep))
	must(tb, jpeg.Encode(&photo, deep, nil))
	must(tb, jpeg.Encode(&greyPhoto, grey, nil))
	must(tb, gif.Encode(&few, deep, nil))
	const turnRight = "\xFF\xE1\x00\x22Exif\x00\x00MM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00\x00\x00\x00\x00"
	return map[string]string{
		"assets/clear.png": clearPNG.String(), "assets/deep.png": deepPNG.String(), "assets/few.gif": few.String(),
		"assets/photo.jpg": photo.String(), "assets/grey.jpg": greyPhoto.String(),
		"assets/turned.jpg":  string(slices.Insert(photo.Bytes(), 2, []byte(turnRight)...)),
		"assets/drawing.svg": `<svg xmlns="http://www.w3.org/2000/svg"/>`,
	}
}
