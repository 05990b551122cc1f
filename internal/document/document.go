// Package document decides what a reader of a profile sees: which parts and rows, in which order and in
// which words. The site, the PDF and the Markdown export all draw it, so they cannot disagree.
//
// Anchors are unique in a document. An element's is its id, and every other starts with an underscore.
// Every link to an element, a vocabulary or a version, and every image, in its text exists.
package document

import (
	"cmp"

	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// Document is one profile, ready to be drawn.
type Document struct {
	Profile  *profile.Profile
	Settings *profile.Settings
	Words    wording.Words

	Language string // never empty
	Title    string // behind its code
	Version  string // "Version 2.1", or ""
	Date     string // spelt out, or ""
	Status   string // in words, or ""
	Address  string // of its overview page; "" unless the site's address is known
	Citation rich.Text

	Facts       []Row // authors, licence and the like
	Description rich.Text
	Sections    []Section
	QuickLook   []Group

	NameHeading string   // the heading of the row or column that holds an element's label
	Columns     []Column // the rows that any element shows, in order
	Legend      []Row    // empty unless the profile asks for one
	Groups      []Group
	Elements    []*Element // those of Groups, in order

	Vocabularies []VocabularyGroup
	Crosswalk    []Scheme
	Changes      []Entry

	elements     map[string]*Element // by profile.FoldID
	vocabularies map[string]*profile.Vocabulary
	anchors      map[string]int
}

// Row is a heading and its cell.
type Row struct {
	Key     string
	Heading string
	Value   rich.Text
	Column  int // in an element, the index in Document.Columns
}

// Section is a titled part of the overview.
type Section struct {
	Anchor string
	Title  string
	Text   rich.Text
}

// Group is elements under a heading. Only the first group of Document.Groups can lack one.
type Group struct {
	Anchor     string
	Heading    string
	Obligation profile.Obligation // of a group in the quick look
	Elements   []*Element
}

// New lays out a profile. Settings may be nil.
func New(p *profile.Profile, settings *profile.Settings, history History) *Document {
	settings = cmp.Or(settings, &profile.Settings{})
	words := wording.For(settings, p)
	d := &Document{
		Profile: p, Settings: settings, Words: words,
		Language: cmp.Or(p.Language, settings.Language, "en"),
		Title:    p.FullTitle(), Date: words.Date(p.Date), Status: words.Get(wording.Values, p.Status),
		NameHeading:  words.Row("label"),
		vocabularies: p.VocabulariesByID(), anchors: map[string]int{},
	}
	if p.Version != "" {
		d.Version = words.Say("version_number", "version", p.Version)
	}
	d.Address = d.PublicAddress(Folder(p))
	d.arrangeElements()
	d.addChanges(history)
	d.addRows(history)
	d.addOverview()
	d.addVocabularies()
	d.addCrosswalk()
	return d
}

// PageTitle returns the title of a page or part, such as "quick-look".
func (d *Document) PageTitle(page string) string { return d.Words.Get(wording.Pages, page) }

// Intro returns the text that opens a page or part.
func (d *Document) Intro(page string) rich.Text { return d.markdown(d.Words.Get(wording.Intros, page)) }

// IsGrid reports whether the profile asks for one wide table.
func (d *Document) IsGrid() bool { return d.Profile.Display.Layout == profile.LayoutGrid }

// IsDraft reports whether each page is to be marked as a draft.
func (d *Document) IsDraft() bool { return d.Profile.Status == "draft" }
