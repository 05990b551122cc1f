package profiletest

import (
	"fmt"
	"slices"
	"strings"

	"pgregory.net/rapid"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
)

// words are ordinary ones, and ones that some format or other would take for its own syntax.
var words = []string{
	"title", "date", "record", "archive", "Photograph", "collection", "of", "the", "Smith, Ann", "1.10", "007", "No", "null", "2018-04",
	"a|b", "<b>", "&amp;", `"quoted"`, "it's", "=SUM(A1)", "+1", "-", "@name", "#3", "key: value", "{{x}}", "[x]", "*", `back\slash`, "a;b",
	"Việt", "Ελλάδα", "Москва", "Hawaiʻi",
}

// Text draws a line of words.
func Text() *rapid.Generator[string] {
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(words), 1, 5), func(drawn []string) string { return strings.Join(drawn, " ") })
}

// Markdown draws a few blocks of Markdown.
func Markdown() *rapid.Generator[string] {
	shapes := []string{"%s %s", "Use **%s** and `%s`.", "- %s\n- %s", "1. %s\n   - %s", "> %s\n> %s", "See [%s](https://example.org/a)\n%s"}
	block := rapid.Custom(func(t *rapid.T) string {
		return fmt.Sprintf(rapid.SampledFrom(shapes).Draw(t, "shape"), Text().Draw(t, "first"), Text().Draw(t, "second"))
	})
	return rapid.Map(rapid.SliceOfN(block, 1, 3), func(blocks []string) string { return strings.Join(blocks, "\n\n") })
}

// Fields lists every fixed field of an element, two mappings and two extra rows.
func Fields() []profile.Field {
	return profile.Fields([]profile.Element{{
		Mappings: keys.Map[[]string]{{Name: "dc"}, {Name: "mods"}},
		Extra:    keys.Map[string]{{Name: "Solr field"}, {Name: "Local note"}},
	}})
}

// Values draws what an element of p may state for a field, for Field.Set.
func Values(p *profile.Profile, field profile.Field) *rapid.Generator[[]string] {
	value := Text()
	switch {
	case field.Choices != nil:
		value = rapid.SampledFrom(field.Choices)
	case field.Is == keys.Flag:
		value = rapid.SampledFrom([]string{string(profile.Yes), string(profile.No)})
	case field.Is == keys.Markdown:
		value = Markdown()
	case field.Is == keys.Pattern:
		value = rapid.SampledFrom([]string{`(19|20).*`, `\d+`, `[a-z ]+`})
	case field.Is == keys.ID:
		value = rapid.StringMatching(`[a-z]{3,8}`)
	case field.Key == "property" || field.Key == "mappings.dc":
		value = rapid.SampledFrom([]string{"dcterms:title", "dcterms:created", "dc:subject", "dcterms:isPartOf"})
	case field.Key == "vocabularies":
		var ids []string
		for _, vocabulary := range p.Vocabularies {
			ids = append(ids, vocabulary.ID)
		}
		value = rapid.SampledFrom(ids)
	}
	fewest, most := 1, 1
	if field.List {
		most = 2
	}
	if field.StatesNone {
		fewest = 0
	}
	return rapid.Map(rapid.SliceOfNDistinct(value, fewest, most, rapid.ID), func(values []string) []string { return append([]string{}, values...) })
}

// Profile draws a sound, resolved profile of up to six elements, whose labels and ids are distinct. It has no Source.
func Profile() *rapid.Generator[*profile.Profile] {
	return rapid.Custom(func(t *rapid.T) *profile.Profile {
		p := &profile.Profile{ID: "test", Title: Text().Draw(t, "title"), Version: "1.0", Description: Markdown().Draw(t, "description")}
		closed := profile.Vocabulary{ID: "closed", Label: "Closed list"}
		for _, label := range rapid.SliceOfNDistinct(Text(), 1, 4, rapid.ID).Draw(t, "terms") {
			closed.Terms = append(closed.Terms, profile.Term{Label: label})
		}
		p.Vocabularies = []profile.Vocabulary{{ID: "open", Label: "Open list", URL: "https://example.org/terms"}, closed}
		fields := slices.DeleteFunc(Fields(), func(f profile.Field) bool { return f.Key == "id" || f.Key == "label" })
		for i := range rapid.IntRange(1, 6).Draw(t, "elements") {
			e := profile.Element{Label: fmt.Sprintf("%s e%d", Text().Draw(t, "label"), i+1)}
			if e.ID = profile.Slug(e.Label); rapid.Bool().Draw(t, "own id") {
				e.ID = fmt.Sprintf("id%d", i+1)
			}
			for _, field := range fields {
				if rapid.IntRange(0, 2).Draw(t, "states "+field.Key) == 2 {
					field.Set(&e, Values(p, field).Draw(t, field.Key))
				}
			}
			p.Elements = append(p.Elements, e)
		}
		return p
	})
}
