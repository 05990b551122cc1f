package document

import (
	"cmp"
	"slices"
	"strings"

	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
)

// Scheme is one scheme that elements are mapped to, or their own properties.
type Scheme struct {
	Key       string // "mappings.dc" or "property"
	Name      string
	ByElement []rich.Text // the terms of each of Document.Elements; nil where it has none

	Anchor  string // of the table by term
	Heading string
	ByTerm  []Feed
}

// Feed is a term and the elements that feed it.
type Feed struct {
	Term     rich.Span
	Elements []*Element
}

func (d *Document) addCrosswalk() {
	for _, field := range profile.Fields(d.Profile.Elements) {
		if field.Key != "property" && field.Parent() != "mappings" {
			continue
		}
		scheme := Scheme{Key: field.Key, Name: d.Words.Row(field.Key), ByElement: make([]rich.Text, len(d.Elements))}
		feeds := map[string]int{}
		for i, element := range d.Elements {
			terms := field.Get(element.Source)
			scheme.ByElement[i] = d.terms(terms)
			for _, term := range terms {
				if _, seen := feeds[term]; !seen {
					feeds[term], scheme.ByTerm = len(scheme.ByTerm), append(scheme.ByTerm, Feed{Term: d.term(term)})
				}
				feed := &scheme.ByTerm[feeds[term]]
				feed.Elements = append(feed.Elements, element)
			}
		}
		if scheme.ByTerm == nil {
			continue
		}
		slices.SortFunc(scheme.ByTerm, func(a, b Feed) int {
			return cmp.Or(cmp.Compare(strings.ToLower(a.Term.Text), strings.ToLower(b.Term.Text)), cmp.Compare(a.Term.Text, b.Term.Text))
		})
		scheme.Anchor, scheme.Heading = d.anchor("scheme", field.Name()), d.Words.Say("by_term", "scheme", scheme.Name)
		d.Crosswalk = append(d.Crosswalk, scheme)
	}
}

// CrosswalkTable returns the table by element: a row for each element, and a column for each scheme.
func (d *Document) CrosswalkTable() rich.Block {
	header := []rich.Cell{plain(d.NameHeading)}
	for _, scheme := range d.Crosswalk {
		header = append(header, plain(scheme.Name))
	}
	table := rich.Block{Kind: rich.Table, Rows: [][]rich.Cell{header}, Align: make([]rich.Align, len(header))}
	for i, element := range d.Elements {
		row := make([]rich.Cell, len(header))
		row[0] = rich.Cell{element.Link()}
		for j, scheme := range d.Crosswalk {
			if terms := scheme.ByElement[i]; terms != nil {
				row[j+1] = terms[0].Spans
			}
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// TermTable returns a scheme's table by term.
func (d *Document) TermTable(scheme Scheme) rich.Block {
	table := rich.Block{Kind: rich.Table, Rows: [][]rich.Cell{{plain(d.Words.Say("term")), plain(d.Words.Say("mapped_elements"))}}, Align: make([]rich.Align, 2)}
	for _, feed := range scheme.ByTerm {
		table.Rows = append(table.Rows, []rich.Cell{{feed.Term}, LinkList(feed.Elements)[0].Spans})
	}
	return table
}
