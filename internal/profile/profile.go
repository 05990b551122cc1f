// Package profile is the resolved model of a metadata application profile: plain data that knows
// no file format and no output. The struct tags are the profile format's one definition (see package keys).
//
// Every scalar is text, as typed, and the empty text means "unstated".
package profile

import (
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
)

// FormatVersion is the newest profile format that this program reads, and the one that it writes.
const FormatVersion = 1

// MaxElements is the most elements that a profile may have.
const MaxElements = 5000

// Format describes the keys of a profile file.
var Format = keys.Of[Profile]()

// Profile is a profile with its inheritance resolved.
type Profile struct {
	_            string           `key:"format" is:"number" help:"The version of the profile format. Leave it out, or write 1."`
	Title        string           `key:"title,needed" help:"The profile's title."`
	Code         string           `key:"code" help:"A local number for the collection, shown before the title."`
	Version      string           `key:"version" is:"version" help:"The version, such as 1.0. Letters, digits, dots, hyphens and underscores."`
	Date         string           `key:"date" is:"date" help:"The date of this version: 2026-03-02, 2026-03 or 2026."`
	Status       string           `key:"status" of:"draft|published|superseded" help:"A draft is marked as one on every page."`
	Language     string           `key:"language,inherited" is:"language" help:"The language that the profile is written in, such as en or fr-CA."`
	_            string           `key:"extends" help:"The id of the profile that this one builds on, or one of its releases, such as core@2.1."`
	_            []string         `key:"omit" help:"The ids of inherited elements to leave out."`
	BasedOn      string           `key:"based_on" help:"What a resolved profile once extended. It is a note, and has no effect."`
	Organization string           `key:"organization,inherited" help:"The institution that publishes the profile."`
	Series       string           `key:"series,inherited" help:"The programme or series that the profile belongs to."`
	Authors      []Author         `key:"authors,inherited" help:"The people or units who wrote the profile."`
	License      string           `key:"license,inherited" help:"The terms under which others may reuse the profile."`
	Repository   Repository       `key:"repository" help:"Where the PDF is deposited. It gives the PDF a cover sheet, and completes the citation."`
	Description  string           `key:"description" is:"markdown" help:"What the profile is for. It opens the overview."`
	Sections     []Section        `key:"sections" help:"Further parts of the overview."`
	Separator    string           `key:"separator,inherited" is:"separator" help:"What stands between repeated values in a record. The default is a semicolon."`
	Namespaces   keys.Map[string] `key:"namespaces,inherited" help:"Prefixes and the addresses that they stand for. Common ones are built in."`
	Display      Display          `key:"display,inherited" help:"How the site and the PDF show the profile."`
	Vocabularies []Vocabulary     `key:"vocabularies,inherited" help:"The controlled vocabularies that elements may name."`
	Elements     []Element        `key:"elements,inherited" help:"The profile's elements, in order."`
	Changes      []Change         `key:"changes" help:"Notes for the change log, one entry for each version."`

	ID       string           // the stem of its file's name; for a release, the id of its profile
	Released bool             // frozen under profiles/releases
	Parent   *Profile         // what it extends, or nil
	Images   map[string]Image // those that its Markdown shows, by their name under assets/
	Source   *tree.Node       // where each value was typed; nil for a profile made in memory
}

// Author is a person or unit credited with a profile.
type Author struct {
	Name        string `key:"name,needed,short" help:"The name of a person or a unit."`
	Role        string `key:"role" help:"A job title, or the part taken."`
	Affiliation string `key:"affiliation" help:"The author's institution."`
	Email       string `key:"email" help:"An e-mail address."`
}

// Repository is the record of a profile's deposit.
type Repository struct {
	Name      string `key:"name,short" help:"The repository's name."`
	URL       string `key:"url" help:"The address of the deposited document."`
	Series    string `key:"series" help:"The repository's series that holds it."`
	Number    string `key:"number" help:"Its number in that series."`
	Statement string `key:"statement" is:"markdown" help:"The repository's statement, for the foot of the cover sheet."`
}

// Section is a titled part of the overview.
type Section struct {
	Title string `key:"title,needed" help:"The section's heading."`
	Text  string `key:"text" is:"markdown" help:"The section's text."`
}

// Change is the author's note on one version.
type Change struct {
	Version string `key:"version" is:"version" help:"The version that the note is about."`
	Date    string `key:"date" is:"date" help:"That version's date."`
	Notes   string `key:"notes,short" is:"markdown" help:"Why it changed. What changed is computed from the releases."`
}

// Image is a picture from the project's assets.
type Image struct {
	Name string
	Data []byte
}

// Tree returns the resolved form: what exports, releases and a PDF's attachment hold.
func (p *Profile) Tree() *tree.Node { return Format.Tree(p) }

// Ref names the profile as a command line does: "core", or "core@2.1" for a release.
func (p *Profile) Ref() string {
	if p.Released {
		return p.ID + "@" + p.Version
	}
	return p.ID
}

// FullTitle is the title behind its code, unless it starts with the code already.
func (p *Profile) FullTitle() string {
	if strings.HasPrefix(p.Title, p.Code) {
		return p.Title
	}
	return p.Code + " " + p.Title
}

// ValueSeparator returns what stands between repeated values in a record.
func (p *Profile) ValueSeparator() string {
	if p.Separator == "" {
		return ";"
	}
	return p.Separator
}

// Owner returns the profile in whose file a place lies: p itself, or one that it inherits from.
func (p *Profile) Owner(at problem.Place) *Profile {
	for owner := p; owner != nil; owner = owner.Parent {
		if owner.Source.At().File == at.File {
			return owner
		}
	}
	return p
}

// ElementsByID indexes the elements by FoldID.
func (p *Profile) ElementsByID() map[string]*Element {
	index := make(map[string]*Element, len(p.Elements))
	for i := range p.Elements {
		index[FoldID(p.Elements[i].ID)] = &p.Elements[i]
	}
	return index
}

// VocabulariesByID indexes the vocabularies by the ids that elements name them with.
func (p *Profile) VocabulariesByID() map[string]*Vocabulary {
	index := make(map[string]*Vocabulary, len(p.Vocabularies))
	for i := range p.Vocabularies {
		index[p.Vocabularies[i].ID] = &p.Vocabularies[i]
	}
	return index
}
