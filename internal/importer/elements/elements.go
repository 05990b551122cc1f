// Package elements turns the entries that package layout finds into a profile's elements, vocabularies and display.
package elements

import (
	"cmp"
	"slices"
	"strings"

	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/importer/report"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/keys"
	"mapdoc/internal/markdown"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
)

// mostEntries leaves room for a summary and for repeats beside the most elements that a profile may have.
const mostEntries = 3 * profile.MaxElements

// Options are the user's corrections, and what else is known beforehand.
type Options struct {
	File    string
	Choices heading.Choices
	Codes   map[string]string // the obligation that each code stands for, by CodeKey
	Parent  *profile.Profile  // whose ids are used where labels agree; it may be nil
}

// Set is a document's elements.
type Set struct {
	Elements     []profile.Element
	Vocabularies []profile.Vocabulary
	Display      profile.Display
	Writer       markdown.Writer // for the rest of the document: it links to these elements
	Stated       map[string]bool // the fields that the document has a column for; nil if it is an export, which has all
}

// draft is an element on its way. Its prose is written last, when the ids that links lead to are known.
type draft struct {
	profile.Element
	prose    keys.Map[rich.Text] // by field key
	sheet    *sheet
	entries  []*layout.Entry // its own first
	implied  bool            // its obligation is only what a "No" or a cardinality leaves open
	nodeType string          // DCTAP's, which tells two rows of one property apart
}

func (d *draft) place() string { return d.entries[0].Place }

type reader struct {
	Options
	report       *report.Report
	outline      *layout.Outline
	sheets       []*sheet
	drafts       []*draft
	vocabularies *register
	explained    map[string]string // Codes, as the document gives them
	words        spellings
	asWritten    []string // the extra rows that keep a cell of a column which has a key
}

// Read takes the elements, and the prose that belongs to them, out of an outline. Its error is a problem.Problem.
func Read(outline *layout.Outline, options Options, account *report.Report) (*Set, error) {
	r := &reader{Options: options, report: account, outline: outline, vocabularies: newRegister(options.Parent), words: spellings{}}
	r.explained = explainedCodes(outline)
	for _, listing := range outline.Listings {
		if len(listing.Headings) > source.MaxColumns {
			return nil, source.TooMany(r.File, source.MaxColumns, "different headings in its elements' tables")
		}
		r.readRows(r.newSheet(listing))
	}
	if len(r.drafts) <= mostEntries {
		r.mergeRepeats()
	}
	if len(r.drafts) > profile.MaxElements {
		return nil, source.TooMany(r.File, profile.MaxElements, "elements")
	}
	r.takeProse()
	r.settleGroups()
	r.giveIDs()
	set := &Set{Writer: r.writer(), Vocabularies: r.vocabularies.used(r.drafts), Stated: r.statedFields()}
	for _, d := range r.drafts {
		set.Elements = append(set.Elements, d.finished(set.Writer))
	}
	set.Display = r.display(set)
	r.reportColumns()
	return set, nil
}

func (d *draft) finished(writer markdown.Writer) profile.Element {
	e := d.Element
	for _, entry := range d.prose {
		add := func(typed string) string { return strings.TrimSpace(typed + "\n\n" + writer.Text(entry.Value)) }
		switch name, isExtra := strings.CutPrefix(entry.Name, "extra."); {
		case isExtra:
			if text := add(e.Extra.Get(name)); text != "" {
				e.Extra.Set(name, text)
			}
		case entry.Name == "definition":
			e.Definition = add(e.Definition)
		default:
			e.Guidelines = add(e.Guidelines)
		}
	}
	if d.sheet.order != nil {
		d.sheet.reorder(&e, d.entries[0])
	}
	return e
}

// writer keeps the links that will still lead somewhere: to the web, and to elements.
func (r *reader) writer() markdown.Writer {
	anchors := map[string]string{}
	for _, d := range slices.Backward(r.drafts) {
		anchors[heading.Fold(d.Label)], anchors[heading.Fold(d.ID)] = d.ID, d.ID
	}
	return markdown.Writer{HeadingsUnder: 2, Address: func(link rich.Link) string {
		if link.Kind == rich.ToWeb {
			return link.Target
		}
		if id := anchors[heading.Fold(link.Target)]; id != "" && link.Kind == rich.ToElement {
			return "#" + id
		}
		if link.Kind == rich.ToRelative {
			r.report.Notef("Links to other files of the old site were left as plain words.")
		}
		return ""
	}}
}

func (r *reader) statedFields() map[string]bool {
	stated := map[string]bool{"label": true}
	for _, s := range r.sheets {
		if s.exact {
			return nil
		}
		for _, c := range s.columns {
			stated[c.extraKey()] = true
			for _, key := range c.fields() {
				stated[key] = true
			}
		}
	}
	return stated
}

func (r *reader) reportColumns() {
	filled := map[string]bool{}
	for _, s := range r.sheets {
		for _, c := range s.columns {
			if len(c.values) > 0 {
				filled[c.heading] = true
				r.report.Became(c.heading, cmp.Or(c.becomes(), c.Key))
			}
		}
	}
	var empty []string
	for _, s := range r.sheets {
		for _, c := range s.columns {
			if !filled[c.heading] && !unheaded.MatchString(c.heading) {
				filled[c.heading], empty = true, append(empty, c.heading)
			}
		}
	}
	if empty != nil {
		r.report.Notef("There is nothing under %s.", report.List(empty))
	}
}
