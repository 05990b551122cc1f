package document

import (
	"cmp"
	"slices"

	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
)

// VocabularyGroup is vocabularies under a heading. There is none when no vocabulary has a group.
type VocabularyGroup struct {
	Anchor       string
	Heading      string
	Vocabularies []Vocabulary
}

// Vocabulary is one vocabulary as a reader sees it.
type Vocabulary struct {
	ID     string
	Anchor string
	Label  string
	Rows   []Row // description, address, terms and the elements that use it; there may be none
}

func (d *Document) addVocabularies() {
	users := map[string][]*Element{}
	for _, element := range d.Elements {
		for _, id := range element.Source.Vocabularies {
			users[id] = append(users[id], element)
		}
	}
	var headings []string
	members := map[string][]Vocabulary{}
	for i := range d.Profile.Vocabularies {
		source := &d.Profile.Vocabularies[i]
		if members[source.Group] == nil && source.Group != "" {
			headings = append(headings, source.Group)
		}
		members[source.Group] = append(members[source.Group], d.vocabulary(source, slices.Compact(users[source.ID])))
	}
	if members[""] != nil {
		headings = append(headings, "")
	}
	for _, heading := range headings {
		group := VocabularyGroup{Vocabularies: members[heading]}
		if heading != "" || len(headings) > 1 {
			group.Heading = cmp.Or(heading, d.Words.Say("ungrouped_vocabularies"))
			group.Anchor = d.anchor("vocabularies", group.Heading)
		}
		d.Vocabularies = append(d.Vocabularies, group)
	}
}

func (d *Document) vocabulary(source *profile.Vocabulary, users []*Element) Vocabulary {
	v := Vocabulary{ID: source.ID, Anchor: VocabularyAnchor(source.ID), Label: source.Label}
	row := func(key string, value rich.Text) {
		if len(value) > 0 {
			v.Rows = append(v.Rows, Row{Key: key, Heading: d.Words.Say(key), Value: value})
		}
	}
	row("description", d.markdown(source.Description))
	if source.URL != "" {
		row("address", rich.Line(address(source.URL)))
	}
	if len(source.Terms) > 0 {
		row("terms", d.termList(source.Terms))
	}
	row("used_by", LinkList(users))
	return v
}

func (d *Document) termList(terms []profile.Term) rich.Text {
	described := slices.ContainsFunc(terms, func(t profile.Term) bool { return t.Description != "" || t.URI != "" })
	items := make([]rich.Text, len(terms))
	for i, term := range terms {
		spans := plain(term.Label)
		if described {
			spans[0].Style = rich.Bold
		}
		if term.URI != "" {
			spans = append(spans, rich.Span{Text: "\n"}, address(term.URI))
		}
		items[i] = append(rich.Line(spans...), d.markdown(term.Description)...)
	}
	return rich.Text{{Kind: rich.BulletList, Items: items}}
}
