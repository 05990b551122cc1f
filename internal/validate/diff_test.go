package validate_test

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mapdoc/internal/diff"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/validate"
	"mapdoc/internal/values"
)

// The profiles are drawn from few names and values, so that these collide often.
var (
	names = []string{"Title", "title", "Date", "Date Made", "date-made", "Date (made)", "Medium", "Place", "Notes", "Maker"}
	terms = []string{"Photograph", "photograph", "Post card", "1975", "eng", "Ink; wash", "1975; 1976", "https://example.org/a", "https://example.org/b"}
	cells = append([]string{
		"", ";", "1975-06", "1975-06-30T10:00", "1970-1979", "197X", "00:03:20", "-3", "fre", "cmn", "image/png", "Ink", "Ink; wash; Photograph", "1975|1976",
		"1975, 1976", "Photograph; Post card", "Photograph;", "She left; he stayed", "https://example.org/a;b", "POST CARD",
	}, terms...)
)

func pick[T any](t *rapid.T, from ...T) T { return rapid.SampledFrom(from).Draw(t, "pick") }

func some(t *rapid.T, from ...string) []string {
	return rapid.SliceOfNDistinct(rapid.SampledFrom(from), 0, 2, rapid.ID).Draw(t, "some")
}

// elementEdits each draw one key that bears on records.
var elementEdits = []func(*rapid.T, *profile.Element){
	func(t *rapid.T, e *profile.Element) { e.Obligation = pick(t, profile.Obligations...) },
	func(t *rapid.T, e *profile.Element) { e.Repeatable = pick(t, "", profile.Yes, profile.No) },
	func(t *rapid.T, e *profile.Element) { e.Automated = pick(t, "", profile.No, profile.Yes) },
	func(t *rapid.T, e *profile.Element) { e.Vocabularies = some(t, "first", "second", "third") },
	func(t *rapid.T, e *profile.Element) {
		field, _ := profile.FieldByKey("syntax")
		e.Syntax = some(t, field.Choices...)
	},
	func(t *rapid.T, e *profile.Element) { e.Pattern = pick(t, "", `(19|20).*`, `.{4,}`, `[A-Z].*`) },
	func(t *rapid.T, e *profile.Element) { e.Label = pick(t, names...) },
	func(t *rapid.T, e *profile.Element) {
		e.PreviousLabels, e.Label = append(slices.Clone(e.PreviousLabels), e.Label), pick(t, names...)
	},
	func(t *rapid.T, e *profile.Element) { e.PreviousLabels = some(t, names...) },
	func(t *rapid.T, e *profile.Element) { e.ID = profile.Slug(pick(t, names...)) },
	func(t *rapid.T, e *profile.Element) { e.ContentDM.Nick = pick(t, "", "title", "place") },
	func(t *rapid.T, e *profile.Element) { e.ContentDM.Name = pick(t, "", "Date", "Maker") },
	func(t *rapid.T, e *profile.Element) { e.Shape = pick(t, "", "Item", "Person") },
}

func drawElement(t *rapid.T) profile.Element {
	label := pick(t, names...)
	e := profile.Element{ID: profile.Slug(label), Label: label}
	for _, edit := range elementEdits {
		if rapid.IntRange(0, 2).Draw(t, "stated") == 2 {
			edit(t, &e)
		}
	}
	return e
}

func drawTerms(t *rapid.T) []profile.Term {
	var drawn []profile.Term
	for _, label := range some(t, terms...) {
		drawn = append(drawn, profile.Term{Label: label, URI: pick(t, "", "https://example.org/a", "https://example.org/b")})
	}
	return drawn
}

// edit changes one thing, and leaves the slices that p shares as they were.
func edit(t *rapid.T, p *profile.Profile) {
	p.Elements, p.Vocabularies = slices.Clone(p.Elements), slices.Clone(p.Vocabularies)
	at := rapid.IntRange(0, len(p.Elements)-1).Draw(t, "element")
	vocabulary := &p.Vocabularies[pick(t, 0, 1, 2)]
	switch pick(t, "key", "key", "key", "key", "key", "add", "move", "terms", "term", "separator") {
	case "key":
		pick(t, elementEdits...)(t, &p.Elements[at])
	case "add":
		p.Elements = slices.Insert(p.Elements, at, drawElement(t))
	case "move":
		p.Elements[0], p.Elements[at] = p.Elements[at], p.Elements[0]
	case "terms":
		vocabulary.Terms = drawTerms(t)
	case "term":
		vocabulary.Terms = slices.Concat(vocabulary.Terms, drawTerms(t))
	case "separator":
		p.Separator = pick(t, "", "; ", "|", ",")
	}
}

// drawPair draws a profile before and after a few edits.
func drawPair(t *rapid.T) [2]*profile.Profile {
	before := &profile.Profile{ID: "test", Title: "Test"}
	for _, id := range []string{"first", "second", "third"} {
		before.Vocabularies = append(before.Vocabularies, profile.Vocabulary{ID: id, Label: id, Terms: drawTerms(t)})
	}
	before.Elements = rapid.SliceOfNDistinct(rapid.Custom(drawElement), 1, 4, func(e profile.Element) string { return e.ID }).Draw(t, "elements")
	changed := *before
	for range pick(t, 1, 1, 2, 3) {
		edit(t, &changed)
	}
	if len(changed.ElementsByID()) < len(changed.Elements) {
		t.Skip("two elements have one id")
	}
	return [2]*profile.Profile{before, &changed}
}

// drawRecords heads some of the profile's elements with any of their names, and puts each cell that suits one in some row.
func drawRecords(t *rapid.T, p *profile.Profile) string {
	rows, match, headings := make([][]string, 1+len(cells)), validate.Matcher(p), validate.Headings(p)
	for i, checker := range values.Checkers(p) {
		e := &p.Elements[i]
		own := slices.DeleteFunc(append([]string{headings[i], e.Label, e.ID, e.ContentDM.Nick, e.ContentDM.Name}, e.PreviousLabels...),
			func(name string) bool { return match(name) != e })
		good := slices.DeleteFunc(slices.Clone(cells), func(cell string) bool {
			return (validate.MustBeFilled(e) && checker.IsBlank(cell)) ||
				slices.ContainsFunc(checker.Check(nil, cell), func(f values.Fault) bool { return f.Rule.Level() == problem.Error })
		})
		if len(own) == 0 || len(good) == 0 || (i > 0 && !validate.MustBeFilled(e) && rapid.IntRange(0, 4).Draw(t, "absent") == 4) {
			continue
		}
		rows[0] = append(rows[0], pick(t, own...))
		for row := range cells {
			rows[row+1] = append(rows[row+1], good[(row+i)%len(good)])
		}
	}
	var file strings.Builder
	if err := csv.NewWriter(&file).WriteAll(rows); err != nil {
		t.Fatal(err)
	}
	return "sep=,\n" + file.String()
}

// errorsIn returns the errors in a file, and whether it could be checked at all.
func errorsIn(p *profile.Profile, records string) (found []string, checked bool) {
	result, err := validate.Run(p, validate.File{Name: "f", Reader: strings.NewReader(records)}, func(f *validate.Finding) {
		if f.Level() == problem.Error {
			found = append(found, fmt.Sprintf("row %d: %s", f.Row, f.Message()))
		}
	})
	return found, err == nil && result.Records > 0
}

func TestValidRecordsStayValidUnlessDiffFindsSomethingBreaking(t *testing.T) {
	harmless, harmful := 0, 0
	profiletest.Check(t, func(t *rapid.T) {
		for range 8 { // most edits are breaking, or touch nothing that the records use
			pair := rapid.Custom(drawPair).Draw(t, "pair")
			records := drawRecords(t, pair[0])
			if found, checked := errorsIn(pair[0], records); found != nil || !checked {
				continue
			}
			found, _ := errorsIn(pair[1], records)
			switch changes := diff.Compare(pair[0], pair[1]); {
			case diff.Worst(changes) == diff.Breaking && found != nil:
				harmful++
			case found != nil:
				t.Fatalf("nothing is breaking, and yet %s\nbefore: %s\nafter: %s\n%s", found[0], pair[0].Tree().JSON(), pair[1].Tree().JSON(), records)
			case diff.Worst(changes) < diff.Breaking && len(changes) > 0:
				harmless++
			}
		}
	})
	if !testing.Short() && (harmless < 80 || harmful < 40) {
		t.Errorf("only %d harmless and %d harmful changes were tried", harmless, harmful)
	}
}
