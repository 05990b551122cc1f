package layout_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/document"
	"mapdoc/internal/history"
	"mapdoc/internal/pdf/layout"
	"mapdoc/internal/pdf/layout/layouttest"
	"mapdoc/internal/pdf/page"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/rich"
)

func set(t *testing.T, text string, grid bool, parts ...string) *page.Book {
	t.Helper()
	p, settings := profiletest.Load(t, text), &profile.Settings{}
	chosen := options("letter", grid)
	chosen.Parts = parts
	book := layout.Book(document.New(p, settings, history.Of(p, nil, settings)), chosen)
	layouttest.Geometry(t, book, chosen.Fonts)
	layouttest.Breaks(t, book)
	return book
}

// shown returns all that a page shows, running head and repeated rows included.
func shown(sheet *page.Page) string {
	var texts []string
	for _, run := range sheet.Runs {
		texts = append(texts, run.Text)
	}
	return strings.Join(strings.Fields(strings.Join(texts, " ")), " ")
}

func numbered(format string, count int) (text string) {
	for i := range count {
		text += fmt.Sprintf(format, i)
	}
	return text
}

func TestExamplesShowAllOfTheirDocument(t *testing.T) {
	project := profiletest.Examples()
	for _, p := range project.Profiles() {
		d := document.New(p, project.Settings, history.Of(p, project.ReleasesOf(p), project.Settings))
		texts, rows := []rich.Text{d.Description, d.Citation}, slices.Concat(d.Facts, d.Legend)
		for _, section := range d.Sections {
			texts = append(texts, rich.Plain(section.Title), section.Text)
		}
		for _, e := range d.Elements {
			texts, rows = append(texts, rich.Plain(e.Heading()), e.Note), append(rows, e.Rows...)
		}
		for _, group := range d.Vocabularies {
			for _, vocabulary := range group.Vocabularies {
				texts, rows = append(texts, rich.Plain(group.Heading), rich.Plain(vocabulary.Label)), append(rows, vocabulary.Rows...)
			}
		}
		for _, change := range d.Changes {
			texts = append(texts, rich.Plain(change.Heading), change.Text)
		}
		for _, row := range rows {
			texts = append(texts, row.Value)
		}
		for _, chosen := range []layout.Options{options("letter", false), options("a4", false), options("letter", true), options("a4", true)} {
			book := layout.Book(d, chosen)
			layouttest.Geometry(t, book, chosen.Fonts)
			layouttest.Breaks(t, book)
			layouttest.Keeps(t, book, texts...)
		}
	}
}

func TestPartsCanBeLeftOut(t *testing.T) {
	const text = `title: Spare
description: See [Date](#date).
repository: {name: Example Repository}
vocabularies: [{id: kinds, label: Kinds}]
elements: [{label: Date, vocabularies: kinds, mappings: {dc: "dcterms:date"}}]
changes: [{version: "1", notes: First.}]
display: {legend: true}
`
	for parts, want := range map[string]string{
		"":                  "Contents, Overview, Quick look, How to read the tables, Elements, Vocabularies, Crosswalk, Change log",
		"changes elements":  "Elements, Change log",
		"contents overview": "Contents, Overview",
		"quick-look":        "Quick look",
		"title contents":    "",
	} {
		book := set(t, text, false, strings.Fields(parts)...)
		var titles []string
		for _, bookmark := range book.Bookmarks {
			if bookmark.Depth == 0 {
				titles = append(titles, bookmark.Title)
			}
		}
		if got := strings.Join(titles, ", "); got != want {
			t.Errorf("the parts %q give %q, want %q", parts, got, want)
		}
		if covered := strings.HasPrefix(shown(book.Pages[0]), "Example Repository"); covered != (parts == "") || !strings.Contains(layouttest.Text(book), "Spare\n") {
			t.Errorf("the parts %q start with %q", parts, shown(book.Pages[0]))
		}
	}
}

func TestCoverSheet(t *testing.T) {
	cover := shown(set(t, `title: Photographs
date: 2026-03-02
authors: [{name: Metadata Unit}]
repository: {name: Example Repository, url: "https://example.org/7", series: Profiles, number: 7, statement: Free to read.}
elements: [{label: Title}]
`, false).Pages[0])
	for _, want := range []string{"Example Repository Profiles, no. 7", "2026 Photographs Metadata Unit", "citation Metadata Unit . (2026)", "https://example.org/7", "Free to read."} {
		if !strings.Contains(cover, want) {
			t.Errorf("the cover lacks %q: %s", want, cover)
		}
	}
}

func TestLaterPagesSayWhatTheyContinue(t *testing.T) {
	longCell := "title: T\nelements:\n  - label: Notes\n    guidelines: |\n" + numbered("      Paragraph %d\n\n", 130)
	manyRows := "title: T\nelements:\n" + numbered("  - {label: E%d, group: Descriptive, obligation: required}\n", 120)
	for _, c := range []struct {
		text string
		grid bool
		part string
		want string
	}{
		{longCell, false, "elements", "Element Notes (continued) Guidelines (continued) Paragraph"},
		{longCell, true, "elements", "Element Guidelines Notes (continued) Paragraph"},
		{manyRows, true, "elements", "Element Obligation Descriptive (continued) E"},
		{manyRows, false, "quick-look", "Element Required · 120 elements (continued) E"},
	} {
		pages := set(t, c.text, c.grid, c.part).Pages
		if len(pages) < 3 {
			t.Fatalf("%q: only %d pages", c.want, len(pages))
		}
		for _, sheet := range pages[1:] {
			if !strings.Contains(shown(sheet), c.want) {
				t.Errorf("want %q in %q", c.want, shown(sheet))
			}
		}
	}
}

func TestGridFoldsTheColumnsThatDoNotFit(t *testing.T) {
	book := set(t, "title: T\nelements:\n  - label: Title\n    extra:\n"+numbered("      Heading%02d: value%02[1]d\n", 30), true, "elements")
	text := layouttest.Text(book)
	if book.Width < book.Height || !strings.Contains(text, "Heading00\nHeading01\n") || !strings.Contains(text, "Heading29: value29\n") {
		t.Errorf("want the first rows as columns, and the last in the row:\n%s", text)
	}
}

func TestTablesAreSqueezedToSaveAPage(t *testing.T) {
	element := "  - label: E%d\n    extra:\n" + numbered("      Row %d: value\n", 15)
	// Two of these are a little taller than a page.
	if pages := set(t, "title: T\nelements:\n"+numbered(element, 5), false, "elements").Pages; len(pages) != 3 {
		t.Errorf("five tables take %d pages", len(pages))
	}
}

func TestNoLineIsLongerThanAStringOfPDFA(t *testing.T) {
	book := set(t, "title: T\ndescription: a"+strings.Repeat("\u0301", 40_000)+"\nelements: [{label: A}]\n", false, "overview")
	for _, run := range book.Pages[0].Runs {
		if len(run.Text) > 32767 {
			t.Errorf("a run has %d bytes", len(run.Text))
		}
	}
}

func TestLinkIsDescribedByAllItsWords(t *testing.T) {
	book := set(t, "title: T\ndescription: '[one **two** three](https://example.org)'\nelements: [{label: A}]\n", false, "overview")
	for _, run := range book.Pages[0].Runs {
		if link := run.Content.Within("Link"); link != nil && link.Detail.Label == "one two three" {
			return
		}
	}
	t.Error("no link has the description")
}
