package site_test

import (
	"fmt"
	"maps"
	"os"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

// family returns testdata/family.txtar: a profile with releases, and those that extend it.
func family(t *testing.T) files {
	t.Helper()
	data, err := os.ReadFile("testdata/family.txtar")
	if err != nil {
		t.Fatal(err)
	}
	project := files{}
	for _, file := range txtar.Parse(data).Files {
		project[file.Name] = string(file.Data)
	}
	return project
}

func TestIndexShowsWhichProfileExtendsWhich(t *testing.T) {
	b := build(t, family(t))
	p := b.page("index.html")
	p.has("h1", "Zeta Zlibrary")
	p.has("main > .cards > li > .card h2", "Z1 Zmaps", "Zplain", "Zretired")
	p.has(".cards .cards h3", "Zcharts")
	p.has(".cards .cards .card-links span", "Extends Z1 Zmaps")
	p.has(".card .status", "Draft", "Superseded")
	p.has(".card h2 a @href", "maps/index.html", "plain/index.html", "retired/v/1/index.html")
	b.checkLinks()
}

func TestOverview(t *testing.T) {
	p := build(t, family(t)).page("maps/index.html")
	p.has("h1", "Z1 Zmaps")
	p.has(".tabs a", "Overview", "Quick look", "Elements", "Vocabularies", "Crosswalk", "Compare profiles", "Change log")
	p.has(".tabs [aria-current=page]", "Overview")
	p.has(".counts a", "2 Required", "1 Required if applicable", "1 Optional", "1 Obligation not stated")
	p.has(".outline a", "Zscope", "Zsources", "Zthanks")
	p.has(".citation", "Zunit. (2026). Z1 Zmaps (Version 2.0). Zeta. Zarchive, Zpapers, no. 4. https://example.org/z/maps/")
	p.has(".downloads a @href", "maps.pdf")
	p.has(`dt:contains("Language") + dd`, "français (fr)")
	p.has("meta[name^=citation] @content", "Z1 Zmaps", "Zunit", "2026/03/02", "Zeta", "Z1", "fr", "https://example.org/z/maps/maps.pdf")
	p.has("footer a @href", "../index.html", "https://example.org/git/z/edit/main/profiles/maps.yaml", "https://example.org/git/z/issues/new?title=Z1+Zmaps%3A+")
}

func TestWithoutAddressesNothingIsInvented(t *testing.T) {
	b := build(t, files{"profiles/maps.yaml": tiny})
	b.page("maps/index.html").has("meta[name^=citation] @name", "citation_title")
	b.page("maps/index.html").has("link[rel=canonical], [href^=http], .versions, .notice")
	b.page("maps/elements.html").has("main td, .badge", "Title")
	for _, kind := range []string{"vocabularies", "crosswalk", "changes"} {
		if said := b.page("maps/" + kind + ".html").find(".empty"); len(said) != 1 {
			t.Errorf("the empty %s page says %q", kind, said)
		}
	}
	if _, made := b.files["sitemap.xml"]; made {
		t.Error("there is a sitemap")
	}
}

func TestEditLinksSuitTheRepository(t *testing.T) {
	for repository, want := range map[string]string{
		"https://example.org/a/b.git":              "https://example.org/a/b/edit/main/profiles/maps.yml",
		"https://example.org/a/b/tree/trunk/docs/": "https://example.org/a/b/edit/trunk/docs/profiles/maps.yml",
		"https://gitlab.example.org/a/b":           "https://gitlab.example.org/a/b/-/edit/main/profiles/maps.yml",
		"https://example.org/a/b/-/tree/trunk":     "https://example.org/a/b/-/edit/trunk/profiles/maps.yml",
	} {
		b := build(t, files{"mapdoc.yaml": "repository_url: " + repository, "profiles/maps.yml": tiny})
		b.page("maps/elements.html").has(`footer a:contains("Edit") @href`, want)
	}
}

func TestQuickLookGroupsSortsAndCounts(t *testing.T) {
	p := build(t, family(t)).page("maps/quick-look.html")
	p.has("main h2", "Required 2 elements", "Required if applicable 1 element", "Optional 1 element", "Obligation not stated 1 element")
	p.has("tbody th[scope=row] a @href", "elements.html#area", "elements.html#title", "elements.html#scale", "elements.html#relief", "elements.html#note")
	p.has("[data-obligation=conditional] td", "Required (zknown)", "", "Zratio.")
	p.has("[name=obligation] option @value", "", "required", "conditional", "optional", "unstated")
}

func TestElementTables(t *testing.T) {
	b := build(t, family(t))
	p := b.page("maps/elements.html")
	p.has(".element @id", "title", "area", "scale", "relief", "note")
	p.has("h2.group", "Zmain 2 elements", "Other elements 3 elements")
	p.has("#title h3, #title .badge", "1. Ztitle", "Required")
	p.has("#title th[scope=row]", "Element", "Previous labels", "Definition", "Obligation", "Repeatable", "Controlled vocabulary", "Dublin Core", "MODS", "Public", "Searchable", "CONTENTdm properties")
	p.has("#title .properties td", "Field Name: Ztitle DC map: Title Data type: Text Large: No Search: Yes Hide: No Required: Yes Vocab: No")
	p.has(".contents > details > ul > li > a", "How to read the tables", "Zmain", "Other elements")
	p.has("#relief td a @href", "vocabularies.html#_vocabulary-relief")
	b.page("maps/vocabularies.html").has("#_vocabulary-relief a[href^=elements] @href", "elements.html#relief")
}

func TestGridHasACellForEveryColumn(t *testing.T) {
	b := build(t, files{"profiles/maps.yaml": tiny + "    repeatable: no\n  - label: Date\n    definition: When.\ndisplay:\n  layout: grid\n"})
	p := b.page("maps/elements.html")
	p.has("thead th[scope=col]", "Element", "Definition", "Repeatable")
	p.has("tr#title > *", "Title", "", "No")
	p.has("tr#date > *", "Date", "When.", "")
	p.has("tbody td @data-heading", "Repeatable", "Definition")
}

func TestCrosswalkGoesBothWays(t *testing.T) {
	p := build(t, family(t)).page("maps/crosswalk.html")
	p.has("main h2", "By element", "Dublin Core, by term", "MODS, by term")
	p.has("#_by-element + div tbody tr:first-child > *", "Ztitle", "dcterms:title", "ztitleInfo")
	p.has("#_scheme-dc + div tbody tr", "dcterms:description Zscale, Znote", "dcterms:title Ztitle")
	p.has("#_scheme-dc + div th a @href", "http://purl.org/dc/terms/description", "http://purl.org/dc/terms/title")
	p.has("#_scheme-mods + div th a")
}

func TestMatrixShowsWhatIsKeptOverriddenOmittedAndAdded(t *testing.T) {
	p := build(t, family(t)).page("maps/matrix.html")
	p.has("thead th", "Element", "Zcharts Same: 3 · Overridden: 1 · Omitted: 1 · Added: 1")
	p.has("tbody tr", "Ztitle Same", "Zarea Same", "Zscale Overridden Obligation; Condition", "Zrelief Omitted", "Znote Same", "Added Zdepth")
	p.has("td a @href", "../charts/elements.html#scale", "../charts/elements.html#zdepth")
}

func TestReleasesSayWhereTheyStand(t *testing.T) {
	b := build(t, family(t))
	old, latest := b.page("maps/v/1.0/index.html"), b.page("maps/v/2.0/crosswalk.html")
	old.has(".notice", "You are reading version 1.0, which has been superseded. Go to Version 2.0.")
	old.has(`.status, dt:contains("Status") + dd`, "Superseded", "Superseded")
	old.has(`footer a:contains("Edit")`)
	latest.has(".status, .notice", "This is the permanent copy of version 2.0. Later edits appear under Current version.")
	latest.has(".versions a @href", "../../../maps/crosswalk.html", "../../../maps/v/2.0/crosswalk.html", "../../../maps/v/1.0/crosswalk.html")
	latest.has(".versions [aria-current]", "Version 2.0")
	b.page("maps/changes.html").has(".version .edition a @href", "../maps/v/2.0/index.html", "../maps/v/1.0/index.html")
}

func TestADraftSupersedesNothing(t *testing.T) {
	b := build(t, files{"profiles/maps.yaml": tiny + "version: 2\nstatus: draft\n", "profiles/releases/maps/1.yaml": tiny + "version: 1\n"})
	b.page("maps/v/1/index.html").has(".status")
	b.page("maps/elements.html").has(".status, .notice", "This is a draft, and may still change.", "Draft")
}

func TestPagesStateTheirLanguageAndDirection(t *testing.T) {
	b := build(t, files{"mapdoc.yaml": "language: es", "profiles/maps.yaml": tiny, "profiles/scrolls.yaml": tiny + "language: he\n"})
	b.page("index.html").has("html[dir=ltr], .card h2 @lang", "es", "es", "he")
	b.page("scrolls/elements.html").has("html[dir=rtl] @lang", "he")
}

func TestSearchFindsNoHiddenRow(t *testing.T) {
	b := build(t, files{"profiles/maps.yaml": tiny + `    definition: Shown.
    guidelines: Hidden.
    previous_labels: Name
    mappings:
      mods: hidden
    extra:
      Staff note: Hidden.
      Note: Also shown.
display:
  hide_rows: [guidelines, mappings, Staff note, label]
`})
	if got := fmt.Sprintf("%q", b.searchIndex()[0].Entries[1]); got != `{"elements.html#title" "Title" "Name" "Shown. Also shown."}` {
		t.Errorf("the index holds %s", got)
	}
}

func TestMarkdownBecomesHTML(t *testing.T) {
	p := build(t, files{"profiles/maps.yaml": tiny + `    guidelines: |
      ### Steps
      3. **Bold** and *slanted*
         - ` + "`<code>`" + `

      > One<br>two

      | A | B |
      |--:|---|
      | 1 | <mods:title> |
`}).page("maps/elements.html")
	p.has("#title h3", "Steps")
	p.has("ol[start='3'] strong, ol em, ol ul code", "Bold", "slanted", "<code>")
	p.has("blockquote p:has(br)", "One two")
	p.has("td table th[scope=col].right, td table td", "A", "1", "<mods:title>")
}

func TestTwoBuildsAreTheSame(t *testing.T) {
	first, second := build(t, family(t)), build(t, family(t))
	if !maps.Equal(first.files, second.files) {
		t.Error("the files differ")
	}
	if name, _ := os.Getwd(); strings.Contains(fmt.Sprint(first.files), name) {
		t.Error("a file holds the working folder")
	}
}
