package importer_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/aymanbagabas/go-udiff"
	"pgregory.net/rapid"

	"mapdoc/internal/document"
	"mapdoc/internal/export"
	"mapdoc/internal/history"
	"mapdoc/internal/importer"
	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
)

func exported(t profiletest.T, p *profile.Profile, format string) []byte {
	t.Helper()
	settings := &profile.Settings{}
	at := slices.IndexFunc(export.Formats, func(f export.Format) bool { return f.Name == format })
	data, err := export.Formats[at].Write(document.New(p, settings, history.Of(p, nil, settings)))
	must(t, err)
	return data
}

// loaded gives a drawn profile the spellings that it would have from a file.
func loaded(t profiletest.T, p *profile.Profile) *profile.Profile {
	t.Helper()
	text, err := export.YAML(p)
	must(t, err)
	return profiletest.Load(t, string(text))
}

// elementsOf writes all that a profile says of its elements, with the vocabularies that they name.
func elementsOf(p *profile.Profile) string {
	var out strings.Builder
	for _, e := range p.Elements {
		out.Write(profile.Format.Key("elements").Type.Item.Tree(&e).JSON())
		for _, id := range e.Vocabularies {
			out.Write(profile.Format.Key("vocabularies").Type.Item.Tree(p.VocabulariesByID()[id]).JSON())
		}
	}
	return out.String()
}

func sameElements(t profiletest.T, before, after *profile.Profile) {
	t.Helper()
	if difference := udiff.Unified("before", "after", elementsOf(before), elementsOf(after)); difference != "" {
		t.Fatalf("the elements differ:\n%s", difference)
	}
}

func roundTrip(t profiletest.T, p *profile.Profile, format string) {
	t.Helper()
	back, result := imported(t, "copy."+format, exported(t, p, format))
	sameElements(t, p, back)
	if warnings := result.Warnings(""); warnings != nil {
		t.Fatalf("importing an export gives warnings:\n%s", warnings.Text())
	}
}

func TestSpreadsheetsLoseNothingOfAnyElement(t *testing.T) {
	for _, format := range []string{"csv", "xlsx"} {
		t.Run(format, func(t *testing.T) {
			profiletest.Check(t, func(t *rapid.T) { roundTrip(t, loaded(t, profiletest.Profile().Draw(t, "profile")), format) })
			for _, p := range profiletest.Examples().Profiles() {
				roundTrip(t, p, format)
			}
		})
	}
}

// awkward are values that the importer would read a meaning into, or a spreadsheet would change, if they were not an export's.
var awkward = []string{
	"None", `\None`, "n/a", "-", "'", "'=1", "=1+1", "@x", "+", "TRUE", "007", "1e5", "3/4", "Title*", "1. Title", "Date (required)", "Label", "Notes:",
	"a\nb", "a\n  b", "a\n\nb", "a\tb", "a  b", "a\u00a0b", "a\u200bb", "_x000D_", "_x0041_x0042_", "a\x01b", "a\vb", "a;b,c|d", `"`, "• x", "id: x", "label:x", "sep=;", "Name of the field",
	"| a | b |\n|---|---|\n| c | d |", "<table>", "# x", "elements:\n- x", "(continued)", "Required fields", "😀", strings.Repeat("long é ", 4100) + "end",
}

func TestSpreadsheetsKeepAwkwardValues(t *testing.T) {
	p := &profile.Profile{Title: "Awkward"}
	for i, value := range awkward {
		id := fmt.Sprint("e", i)
		p.Vocabularies = append(p.Vocabularies, profile.Vocabulary{ID: id, Label: value, Description: value, Terms: []profile.Term{{Label: value}, {Label: "b", URI: value}}})
		e := profile.Element{ID: id, Vocabularies: []string{id}}
		for _, field := range profiletest.Fields() {
			if field.Choices == nil && (field.Is == "" || field.Is == "markdown") && field.Key != "vocabularies" {
				field.Set(&e, []string{value})
			}
		}
		if e.Examples = []string{value, "b", value}; len(value) < 100 {
			e.Extra.Set(value, "under an awkward heading")
		}
		p.Elements = append(p.Elements, e)
	}
	for _, format := range []string{"csv", "xlsx"} {
		roundTrip(t, loaded(t, p), format)
	}
	for i := range len(p.Elements) - 1 { // a first row is looked at for more than others are
		one := &profile.Profile{Title: "One", Vocabularies: p.Vocabularies[i : i+1], Elements: p.Elements[i : i+1]}
		roundTrip(t, loaded(t, one), "csv")
	}
}

func TestDCTAPKeepsWhatItCanSay(t *testing.T) {
	terms := func(p *profile.Profile, e profile.Element) (labels []string) {
		for _, id := range e.Vocabularies {
			if p.VocabulariesByID()[id].Terms == nil {
				return nil
			}
			for _, term := range p.VocabulariesByID()[id].Terms {
				labels = append(labels, term.Label)
			}
		}
		return labels
	}
	profiletest.Check(t, func(t *rapid.T) {
		p := loaded(t, profiletest.Profile().Draw(t, "profile"))
		back, _ := imported(t, "copy.csv", exported(t, p, "dctap"))
		if len(back.Elements) != len(p.Elements) {
			t.Fatalf("%d elements came back, want %d", len(back.Elements), len(p.Elements))
		}
		for i, e := range p.Elements {
			said := func(p *profile.Profile, e profile.Element) string {
				return fmt.Sprintf("%q", []any{e.Label, e.Obligation, e.Condition, e.Repeatable, e.Pattern, terms(p, e)})
			}
			if got := back.Elements[i]; said(back, got) != said(p, e) || (e.Shape != "" && got.Shape != e.Shape) || (e.Property != "" && got.Property != e.Property) {
				t.Fatalf("element %d came back as %+v\n%s, want\n%s", i+1, got, said(back, got), said(p, e))
			}
		}
	})
}

func TestMarkdownExportsGiveTheirElementsBack(t *testing.T) {
	for _, p := range profiletest.Examples().Profiles() {
		back, _ := imported(t, "copy.md", exported(t, p, "markdown"))
		said := func(p *profile.Profile) (lines []string) {
			for _, e := range p.Elements {
				lines = append(lines, fmt.Sprint(e.Label, " ", e.Obligation, " ", e.Repeatable, "\n"))
			}
			return slices.Sorted(slices.Values(lines))
		}
		if difference := udiff.Unified("before", "after", strings.Join(said(p), ""), strings.Join(said(back), "")); difference != "" {
			t.Errorf("%s differs:\n%s", p.ID, difference)
		}
	}
}

// extended imports a profile's export as a child of another, and loads the two together.
func extended(t profiletest.T, parent, child *profile.Profile) (*profile.Profile, *importer.Result) {
	t.Helper()
	result, err := importer.Import("child.csv", exported(t, child, "csv"), importer.Options{Parent: loaded(t, parent)})
	must(t, err)
	text, err := export.YAML(parent)
	must(t, err)
	return profiletest.Must(t, profiletest.Project(map[string]string{"profiles/test.yaml": string(text), "profiles/child.yaml": string(result.YAML)}), "child"), result
}

func TestAChildResolvesToWhatWasImported(t *testing.T) {
	profiletest.Check(t, func(t *rapid.T) {
		parent, other := loaded(t, profiletest.Profile().Draw(t, "parent")), profiletest.Profile().Draw(t, "other")
		child := &profile.Profile{Title: "Child", Vocabularies: other.Vocabularies}
		for i := range other.Elements {
			other.Elements[i].ID = fmt.Sprint("new", i)
		}
		all := rapid.Permutation(slices.Concat(parent.Elements, other.Elements)).Draw(t, "order")
		for _, e := range all[:rapid.IntRange(1, len(all)).Draw(t, "kept")] {
			for _, field := range profiletest.Fields()[2:] { // past the id and the label
				switch rapid.IntRange(0, 15).Draw(t, "edit") {
				case 1:
					field.Set(&e, profiletest.Values(child, field).Draw(t, field.Key))
				case 2:
					field.Set(&e, nil)
				}
			}
			child.Elements = append(child.Elements, e)
		}
		got, _ := extended(t, parent, child)
		want := loaded(t, child)
		for _, p := range []*profile.Profile{got, want} { // a child's own rows follow those that it inherits
			for _, e := range p.Elements {
				slices.SortFunc(e.Extra, func(a, b keys.Entry[string]) int { return strings.Compare(a.Name, b.Name) })
				slices.SortFunc(e.Mappings, func(a, b keys.Entry[[]string]) int { return strings.Compare(a.Name, b.Name) })
			}
		}
		sameElements(t, want, got)
	})
}

func TestAChildThatIsTheSameHasNoElements(t *testing.T) {
	p := profiletest.Must(t, profiletest.Examples(), "fhsu-core")
	if _, result := extended(t, p, p); string(result.YAML) != "title: Child\nextends: test\n" {
		t.Errorf("got:\n%s", result.YAML)
	}
}
