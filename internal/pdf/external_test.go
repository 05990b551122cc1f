//go:build external

package pdf_test

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"mapdoc/internal/document"
	"mapdoc/internal/export"
	"mapdoc/internal/pdf"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
)

// Fonts from Debian's fonts-droid-fallback and fonts-urw-base35. The second has PostScript outlines.
const (
	cjkFont   = "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf"
	cubicFont = "/usr/share/fonts/opentype/urw-base35/NimbusSans-Regular.otf"
	withCJK   = "fonts:\n  - " + cjkFont + "\n"
)

// invisibleProfile has names that are not blank, and yet print nothing.
const invisibleProfile = `title: "\u200B"
authors: [{name: "\u200B"}]
sections: [{title: "\u200B", text: "[\u200B](#z)"}]
elements: [{id: z, label: "\u200B", group: "\uFEFF"}]
`

func TestExternalStandards(t *testing.T) {
	t.Parallel()
	documents := examples(t)
	documents["tiny"], documents["hard"], documents["hard-with-font"] = typed(t, "", tinyProfile), hardDocument(t, ""), hardDocument(t, withCJK)
	documents["invisible"] = typed(t, "", invisibleProfile)
	files, dir := map[string][]string{}, t.TempDir()
	for name, d := range documents {
		for _, layout := range layouts {
			// Leaving the attachment out changes no page, so one layout is enough for that.
			for flavours, attach := range map[string]profile.Flag{"ua1,3a": profile.Yes, "ua1,2a": profile.No} {
				if attach == profile.No && d.IsGrid() != (layout == profile.LayoutGrid) {
					continue
				}
				d.Profile.Display.PDF.AttachSource = attach
				file := filepath.Join(dir, fmt.Sprintf("%s-%s-attached-%s.pdf", name, layout, attach))
				must(t, os.WriteFile(file, printed(t, d, pdf.Options{Layout: layout}), 0o666))
				files[flavours] = append(files[flavours], file)
			}
		}
	}
	verapdf := filepath.Join(profiletest.Repository(), "scripts", "verapdf")
	for flavours, names := range files {
		out, err := exec.Command(verapdf, append([]string{flavours}, names...)...).CombinedOutput()
		if err != nil || bytes.Count(out, []byte("PASS ")) != 2*len(names) {
			t.Errorf("%v\n%s", err, out)
		}
	}

	// PDF/A-2 forbids the attachment, which shows that the validator can refuse a file.
	out, err := exec.Command(verapdf, "2a", view(t, printed(t, typed(t, "", tinyProfile), pdf.Options{})).file).CombinedOutput()
	if err == nil || !bytes.Contains(out, []byte("FAIL 2a")) {
		t.Errorf("a PDF with an attachment passes as PDF/A-2a:\n%s", out)
	}
}

var contentsEntry = regexp.MustCompile(`(?m)^(.+?) ?\.{3,} ?(\d+)$`)

func TestExternalNavigation(t *testing.T) {
	t.Parallel()
	documents := examples(t)
	documents["hard"] = hardDocument(t, withCJK)
	for name, d := range documents {
		for _, layout := range layouts {
			t.Run(name+"/"+layout, func(t *testing.T) {
				v := view(t, printed(t, d, pdf.Options{Layout: layout}))
				v.run("qpdf", "--check", v.file)
				pages, words, found := v.pages(), v.words(), v.navigation()
				checkContents(t, d, pages, words, flattened(found.Outlines))
				checkPageNumbers(t, d, pages, found)
				checkLinks(t, words, found)
			})
		}
	}
}

// checkContents follows each entry to its page, and reads the heading where its bookmark leads.
func checkContents(t *testing.T, d *document.Document, pages []string, words map[int][]word, bookmarks []bookmark) {
	t.Helper()
	var listed []string
	for _, entry := range contentsEntry.FindAllStringSubmatch(strings.Join(pages, "\n"), -1) {
		title, number := entry[1], entry[2]
		listed = append(listed, title)
		if !slices.ContainsFunc(bookmarks, func(b bookmark) bool { return b.Title == title && strconv.Itoa(b.Page) == number }) {
			t.Errorf("the contents put %q on page %s, and no bookmark agrees", title, number)
		}
	}
	for _, b := range bookmarks {
		if line := lineBelow(words[b.Page], b.Dest.top()); !slices.Contains(line, strings.Fields(b.Title)[0]) || !strings.Contains(spaced(pages[b.Page-1]), b.Title) {
			t.Errorf("the bookmark %q leads to %q on page %d", b.Title, line, b.Page)
		}
	}
	wanted := []string{d.PageTitle("overview"), d.PageTitle("quick-look"), d.PageTitle("elements")}
	for _, section := range d.Sections {
		wanted = append(wanted, section.Title)
	}
	for _, e := range d.Elements {
		wanted = append(wanted, e.Heading())
	}
	for _, title := range wanted {
		if !slices.Contains(listed, title) {
			t.Errorf("the contents lack %q", title)
		}
	}
}

func spaced(text string) string { return strings.Join(strings.Fields(text), " ") }

func checkPageNumbers(t *testing.T, d *document.Document, pages []string, found navigation) {
	t.Helper()
	if labels := found.PageLabels; len(labels) != 1 || labels[0].Index != 0 || labels[0].Label.Style != "/D" || labels[0].Label.Start != 1 {
		t.Errorf("a viewer does not count the pages from 1: %+v", labels)
	}
	for i, text := range pages {
		if i+1 >= found.Outlines[0].Page && !strings.Contains(text, fmt.Sprintf("%s %d\n", d.Profile.Organization, i+1)) {
			t.Errorf("page %d does not bear its number", i+1)
		}
		if d.IsDraft() && !strings.HasPrefix(text, "Draft") {
			t.Errorf("page %d is not marked as a draft", i+1)
		}
	}
}

// checkLinks demands that each link lies on its own words, and that one inside the document leads where a bookmark does.
func checkLinks(t *testing.T, words map[int][]word, found navigation) {
	t.Helper()
	bookmarks := flattened(found.Outlines)
	if len(found.links) < len(found.Outlines) {
		t.Fatalf("there are only %d links", len(found.links))
	}
	for _, link := range found.links {
		if link.Action.URI == "" && !slices.ContainsFunc(bookmarks, func(b bookmark) bool { return b.Page == link.leadsTo && b.Dest.top() == link.Dest.top() }) {
			t.Errorf("the link %q on page %d leads to no heading", link.Contents, link.page)
		}
		under := func(w word) bool {
			return w.left < link.Rect[2] && w.right > link.Rect[0] && math.Abs(w.top-link.Rect[3]) < 2
		}
		if link.Contents != "A linked photograph" && !slices.ContainsFunc(words[link.page], under) {
			t.Errorf("the link %q on page %d lies on no text", link.Contents, link.page)
		}
	}
}

func TestExternalLinksLeadWhereTheySay(t *testing.T) {
	t.Parallel()
	found := view(t, printed(t, hardDocument(t, ""), pdf.Options{})).navigation()
	bookmarks := flattened(found.Outlines)
	pageOf := func(title string) int {
		return bookmarks[slices.IndexFunc(bookmarks, func(b bookmark) bool { return b.Title == title })].Page
	}
	for label, want := range map[string]struct {
		address string
		page    int
	}{
		"web link":                         {address: "https://example.org/a?b=c&d=(e)"},
		"relative link":                    {address: "https://example.org/maps/index.html"},
		"metadata@example.org":             {address: "mailto:metadata@example.org"},
		"A linked photograph":              {address: "https://example.org/"},
		"https://repository.example.org/é": {address: "https://repository.example.org/%C3%A9"},
		longAddress:                        {address: longAddress},
		"link with styles":                 {page: pageOf("Long cell")},
		"it":                               {page: pageOf("題名")},
		"Kinds":                            {page: pageOf("Kinds")},
	} {
		if !slices.ContainsFunc(found.links, func(l annotation) bool {
			return l.Contents == label && l.Action.URI == want.address && l.leadsTo == want.page
		}) {
			t.Errorf("no link %q leads to %+v", label, want)
		}
	}
}

func TestExternalMetadataAndAttachment(t *testing.T) {
	t.Parallel()
	d := hardDocument(t, "paper: a4\nlanguage: vi\n")
	v := view(t, printed(t, d, pdf.Options{}))
	about := spaced(v.run("pdfinfo", "-isodates", v.file) + v.run("pdfinfo", "-meta", v.file))
	for _, want := range []string{
		"Title: Hard cases: Việt Nam, Ελλάδα, Москва & <Hawaiʻi>", "Author: Metadata Unit; Đơn vị Biên mục", "CreationDate: 2026-03-01",
		"Tagged: yes", "pts (A4)", "<dc:language><rdf:Bag><rdf:li>vi<", "<dc:date><rdf:Seq><rdf:li>2026-03<",
	} {
		if !strings.Contains(about, want) {
			t.Errorf("the metadata lack %q:\n%s", want, about)
		}
	}
	source, err := export.YAML(d.Profile)
	must(t, err)
	if attached := v.run("qpdf", "--show-attachment=hard.yaml", v.file); attached != string(source) {
		t.Errorf("the attachment is not the resolved profile:\n%s", attached)
	}

	v = view(t, printed(t, typed(t, "pdf:\n  attach_source: no\n", tinyProfile), pdf.Options{Layout: profile.LayoutGrid}))
	if about := spaced(v.run("pdfdetach", "-list", v.file) + v.run("pdfinfo", v.file)); !strings.HasPrefix(about, "0 embedded files") || !strings.Contains(about, "792 x 612") {
		t.Errorf("want a landscape PDF with no attachment:\n%s", about)
	}
}

func TestExternalTextCanBeCopied(t *testing.T) {
	t.Parallel()
	wanted := []string{
		"Tiếng Việt, Ελληνικά, Русский, ʻŌlelo Hawaiʻi", "Ḥadīth", "t͡s", "東京大学附属図書館", "📷", "𠮷", "<mods:title>", "cell24", "value24",
		longWord, longAddress,
	}
	for i := range longCellParagraphs {
		wanted = append(wanted, fmt.Sprintf("Paragraph p%d runs", i))
	}
	for _, layout := range layouts {
		text := strings.Join(strings.Fields(strings.Join(view(t, printed(t, hardDocument(t, ""), pdf.Options{Layout: layout})).pages(), "")), "")
		for _, want := range wanted {
			if !strings.Contains(text, strings.ReplaceAll(want, " ", "")) {
				t.Errorf("%s: %q cannot be copied", layout, want)
			}
		}
	}
}

// veraPDF does not notice a missing glyph, so this looks at the page.
func TestExternalCharactersAreDrawn(t *testing.T) {
	t.Parallel()
	drawn := func(settings, title string) []byte {
		v := view(t, printed(t, typed(t, settings, "title: "+title+"\nelements:\n  - label: Title\n"), pdf.Options{}))
		decoded, err := png.Decode(strings.NewReader(v.run("pdftoppm", "-png", "-r", "36", "-singlefile", v.file)))
		must(t, err)
		return decoded.(*image.RGBA).Pix
	}
	blank, box := drawn("", `"\u00A0\u200B"`), drawn("", "東")
	if bytes.Equal(box, blank) || !bytes.Equal(box, drawn("", "京")) {
		t.Error("missing characters are not all drawn as one box")
	}
	seen := map[string]string{string(blank): "nothing", string(box): "a box"}
	for _, title := range []string{"東", "京", "ア", "ﬃ", "✓", "♭", "ệ", "e", "Ж", "ʻ", "r̥̄", "r"} {
		picture := string(drawn(withCJK+"  - "+cubicFont+"\n", title))
		if other, found := seen[picture]; found {
			t.Errorf("%s is drawn as %s", title, other)
		}
		seen[picture] = title
	}
}
