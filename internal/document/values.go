package document

import (
	"cmp"
	"strings"

	"mapdoc/internal/dublincore"
	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// mostTermsInCell is the length up to which a closed list is repeated in the tables of the elements that use it.
const mostTermsInCell = 8

// value returns what an element's row shows for a field.
func (d *Document) value(field profile.Field, element *Element) rich.Text {
	if field.Key == "contentdm" {
		return d.contentDM(element.Source)
	}
	values := field.Get(element.Source)
	switch {
	case len(values) == 0:
		return rich.Plain(d.Words.Get(wording.Values, "none"))
	case field.Is == keys.Markdown:
		return d.markdown(values[0])
	case field.Is == keys.Obligation:
		return rich.Plain(element.Obligation)
	case field.Is == keys.Pattern || field.Is == keys.ID:
		return rich.Line(rich.Span{Text: values[0], Style: rich.Mono})
	case field.Key == "property" || field.Parent() == "mappings":
		return d.terms(values)
	case field.Key == "previous_labels":
		return rich.Plain(strings.Join(values, "; "))
	}
	items := make([]rich.Text, len(values))
	for i, value := range values {
		if field.Key == "vocabularies" {
			items[i] = d.vocabularyInCell(value)
		} else {
			items[i] = rich.Plain(d.Words.Value(field, value))
		}
	}
	return bullets(items)
}

// terms shows the terms of a scheme, each on a line, and linked to its definition where that is known.
func (d *Document) terms(terms []string) rich.Text {
	runs := make([][]rich.Span, len(terms))
	for i, term := range terms {
		runs[i] = []rich.Span{d.term(term)}
	}
	return line(joined("\n", runs...))
}

func (d *Document) term(term string) rich.Span {
	span := rich.Span{Text: term, Link: rich.WebLink(d.Profile.Expand(term))}
	if !strings.Contains(term, " ") || strings.ContainsAny(term, "<@$") {
		span.Style = rich.Mono
	}
	return span
}

func (d *Document) vocabularyInCell(id string) rich.Text {
	vocabulary := d.vocabularies[id]
	if vocabulary == nil {
		return rich.Plain(id)
	}
	spans := []rich.Span{{Text: vocabulary.Label, Link: rich.Link{Kind: rich.ToVocabulary, Target: id}}}
	if count := len(vocabulary.Terms); count > 0 && count <= mostTermsInCell {
		labels := make([]string, count)
		for i, term := range vocabulary.Terms {
			labels[i] = term.Label
		}
		spans = append(spans, rich.Span{Text: d.Words.Named("", strings.Join(labels, "; "))})
	}
	return rich.Line(spans...)
}

// obligation returns an element's level with the qualifiers that have no row of their own.
func (d *Document) obligation(e *profile.Element) string {
	if e.Obligation == "" {
		return ""
	}
	folds := func(key string) bool { return !d.hides(key) && !d.hasOwnRow(key) }
	name := d.Words.Obligation(e.Obligation)
	var qualifiers []string
	switch conditional := e.Obligation == profile.Conditional; {
	case e.Condition != "" && folds("condition"):
		if name = d.Words.BeforeCondition(e.Obligation); !strings.Contains(name, e.Condition) {
			qualifiers = append(qualifiers, e.Condition)
		}
	case conditional && (d.isYesOrNo(name) || name == d.Words.Obligation(profile.Required)):
		qualifiers = append(qualifiers, d.Words.Get(wording.Values, "if_applicable"))
	}
	if e.Automated == profile.Yes && folds("automated") {
		qualifiers = append(qualifiers, d.Words.Get(wording.Values, "automated"))
	}
	switch {
	case qualifiers == nil:
		return name
	case strings.HasSuffix(name, ")"):
		return d.Words.Named(name, strings.Join(qualifiers, "; "))
	}
	return name + " (" + strings.Join(qualifiers, "; ") + ")"
}

// contentDM lists the field's properties as CONTENTdm's administration pages do, most of them derived from other keys.
func (d *Document) contentDM(e *profile.Element) rich.Text {
	required := e.ContentDM.Required
	if required == "" && e.Obligation != "" {
		required = profile.FlagOf(e.Obligation == profile.Required)
	}
	var mapped []string
	for _, term := range e.Mappings.Get("dc") {
		mapped = append(mapped, cmp.Or(dublincore.ContentDMName(d.Profile.Expand(term)), term))
	}
	vocab, _ := profile.FieldByKey("contentdm.vocab")
	var lines []string
	for _, property := range [][2]string{
		{"name", cmp.Or(e.ContentDM.Name, e.Label)},
		{"nick", e.ContentDM.Nick},
		{"dc", cmp.Or(strings.Join(mapped, "; "), d.Words.Get(wording.Values, "none"))},
		{"type", d.Words.Get(wording.Values, e.ContentDM.Type)},
		{"large", d.Words.Flag(e.ContentDM.Large)},
		{"search", d.Words.Flag(e.Searchable)},
		{"hide", d.Words.Flag(e.Public.Not())},
		{"required", d.Words.Flag(required)},
		{"vocab", d.Words.Value(vocab, e.ContentDM.Vocab)},
	} {
		if key := "contentdm." + property[0]; property[1] != "" && !d.hides(key) {
			lines = append(lines, d.Words.Named(d.Words.Row(key), property[1]))
		}
	}
	return rich.Plain(strings.Join(lines, "\n"))
}
