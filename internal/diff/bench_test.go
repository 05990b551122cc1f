package diff_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/diff"
	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/wording"
)

// large returns a profile with a number of elements, each with a row of its own, and as many terms.
func large(elements int) *profile.Profile {
	p := &profile.Profile{ID: "large", Title: "Large", Vocabularies: []profile.Vocabulary{{ID: "terms", Label: "Terms"}}}
	for i := range elements {
		name := fmt.Sprintf("Field %d", i)
		p.Vocabularies[0].Terms = append(p.Vocabularies[0].Terms, profile.Term{Label: fmt.Sprintf("Term %d", i)})
		p.Elements = append(p.Elements, profile.Element{
			ID: profile.Slug(name), Label: name, Definition: "What a cataloguer puts in " + name + ".", Obligation: profile.Required,
			Vocabularies: []string{"terms"}, Extra: keys.Map[string]{{Name: "Note on " + name, Value: "A note."}},
		})
	}
	return p
}

// prose returns words drawn from a number of different ones, in paragraphs.
func prose(seed uint64, words, different int) string {
	random := rand.New(rand.NewPCG(seed, 0))
	var text strings.Builder
	for i := range words {
		if fmt.Fprintf(&text, "w%d ", random.IntN(different)); i%100 == 99 {
			text.WriteString("\n\n")
		}
	}
	return text.String()
}

// BenchmarkCompare finds, judges and words the changes, at two sizes. Ten times the size should take about ten times as long.
func BenchmarkCompare(b *testing.B) {
	eachElement := func(change func(*profile.Element)) func(_, _ *profile.Profile) {
		return func(_, p *profile.Profile) {
			for i := range p.Elements {
				change(&p.Elements[i])
			}
		}
	}
	for _, bench := range []struct {
		name   string
		change func(before, after *profile.Profile)
	}{
		{"unchanged", func(_, _ *profile.Profile) {}},
		{"reversed", func(_, p *profile.Profile) { slices.Reverse(p.Elements) }},
		{"renamed", eachElement(func(e *profile.Element) {
			e.PreviousLabels, e.Label, e.ID = []string{e.Label}, "New "+e.Label, "new-"+e.ID
		})},
		{"replaced", eachElement(func(e *profile.Element) { e.Label, e.ID, e.Obligation = "New "+e.Label, "new-"+e.ID, "" })},
		{"edited", eachElement(func(e *profile.Element) { e.Definition, e.Extra = "Just "+e.Definition, nil })},
		{"terms", func(_, p *profile.Profile) {
			for i := range p.Vocabularies[0].Terms {
				p.Vocabularies[0].Terms[i].Label += "s"
			}
		}},
		{"prose-edited", func(before, after *profile.Profile) {
			before.Description = prose(1, 20*len(before.Elements), 20*len(before.Elements))
			after.Description = strings.ReplaceAll(before.Description, "77 ", "77 more ")
		}},
		{"prose-rewritten", func(before, after *profile.Profile) {
			before.Description, after.Description = prose(1, 20*len(before.Elements), 50), prose(2, 20*len(before.Elements), 50)
		}},
	} {
		for _, size := range []int{500, 5000} {
			b.Run(fmt.Sprintf("%s/%d", bench.name, size), func(b *testing.B) {
				before, after := large(size), large(size)
				bench.change(before, after)
				for b.Loop() {
					for _, change := range diff.Compare(before, after) {
						change.Message(wording.Words{})
					}
				}
			})
		}
	}
}
