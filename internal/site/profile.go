package site

import (
	"html/template"

	"mapdoc/internal/document"
	"mapdoc/internal/rich"
)

// WriteProfile makes the pages of one profile or release.
func (s *Site) WriteProfile(d *document.Document, downloads []Download, put Put) error {
	for _, kind := range profilePages {
		page := s.profilePage(kind, d.Profile, d.Words)
		page.Intro = page.html.prose(d.Intro(kind), 1)
		var data any
		switch kind {
		case "overview":
			data = s.overview(page, d, downloads)
		case "quick-look":
			data = quickLook(page, d)
		case "elements":
			data = elements(page, d)
		case "vocabularies":
			data = vocabularies(page, d)
		case "crosswalk":
			data = crosswalk(page, d)
		case "changes":
			data = changes(page, d)
		}
		if len(page.Contents) == 1 && len(page.Contents[0].Links) == 0 {
			page.Contents = nil
		}
		if err := s.write(put, page, data); err != nil {
			return err
		}
	}
	return nil
}

// Section is a heading and what stands under it.
type Section struct {
	Anchor  string        `help:"The heading's anchor."`
	Heading string        `help:"The heading."`
	Body    template.HTML `help:"What stands under it."`
}

func (p *Page) section(anchor, heading string, body template.HTML) Section {
	p.addContents(heading, anchor, nil)
	return Section{anchor, heading, body}
}

// VocabulariesPage is what vocabularies.html sees.
type VocabulariesPage struct {
	*Page
	Groups []VocabularyGroup `help:"The vocabularies, in their groups."`
}

// VocabularyGroup is vocabularies under a heading.
type VocabularyGroup struct {
	Anchor       string       `help:"The heading's anchor."`
	Heading      string       `help:"The heading, if there is one."`
	Vocabularies []Vocabulary `help:"The group's vocabularies."`
}

// Vocabulary is one vocabulary.
type Vocabulary struct {
	Anchor string `help:"Its anchor."`
	Label  string `help:"Its name."`
	Level  int    `help:"The level of its heading: 2, or 3 in a group."`
	Rows   []Row  `help:"Its description, address, terms and the elements that use it."`
}

// levelUnder returns the level of the headings in a group.
func levelUnder(groupHeading string) int {
	if groupHeading == "" {
		return 2
	}
	return 3
}

func vocabularies(page *Page, d *document.Document) VocabulariesPage {
	data := VocabulariesPage{Page: page}
	for _, source := range d.Vocabularies {
		group, level := VocabularyGroup{Anchor: source.Anchor, Heading: source.Heading}, levelUnder(source.Heading)
		var entries []Link
		for _, v := range source.Vocabularies {
			group.Vocabularies = append(group.Vocabularies, Vocabulary{v.Anchor, v.Label, level, page.rows(v.Rows, level)})
			entries = append(entries, Link{Text: v.Label, Address: fragment(v.Anchor)})
		}
		page.addContents(group.Heading, group.Anchor, entries)
		data.Groups = append(data.Groups, group)
	}
	return data
}

// CrosswalkPage is what crosswalk.html sees.
type CrosswalkPage struct {
	*Page
	Tables []Section `help:"The table by element, and then one by term for each scheme."`
}

func crosswalk(page *Page, d *document.Document) CrosswalkPage {
	data := CrosswalkPage{Page: page}
	if len(d.Crosswalk) > 0 {
		data.Tables = append(data.Tables, page.section("_by-element", d.Words.Say("by_element"), page.html.dataTable(d.CrosswalkTable())))
	}
	for _, scheme := range d.Crosswalk {
		data.Tables = append(data.Tables, page.section(scheme.Anchor, scheme.Heading, page.html.dataTable(d.TermTable(scheme))))
	}
	return data
}

// ChangesPage is what changes.html sees.
type ChangesPage struct {
	*Page
	Entries []Entry `help:"The versions, newest first."`
}

// Entry is one version in the change log.
type Entry struct {
	Section
	Date    string `help:"The version's date, spelt out."`
	Release string `help:"The address of its release, if it has one."`
}

func changes(page *Page, d *document.Document) ChangesPage {
	data := ChangesPage{Page: page}
	for _, source := range d.Changes {
		entry := Entry{Section: page.section(source.Anchor(), source.Heading, page.html.prose(source.Text, 2)), Date: source.Date}
		if source.Released {
			entry.Release = page.html.address(rich.Link{Kind: rich.ToSite, Target: document.ReleaseFolder(d.Profile.ID, source.Version) + "index.html"})
		}
		data.Entries = append(data.Entries, entry)
	}
	return data
}
