package worksheet

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"mapdoc/internal/document"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/validate"
)

const photographs = `
title: Photographs
display:
  wording:
    interface:
      sheet_lists: "Terms & codes [1/2]"
vocabularies:
  - id: medium
    terms:
      - Photograph
      - Print, coloured
      - =Postcard
elements:
  - label: Title
    obligation: required
    repeatable: false
    guidelines: Copy it from the **back**.
  - label: Date
    syntax: iso8601
    examples: 1975
  - label: Medium
    repeatable: false
    vocabularies: medium
  - id: second-medium
    label: Medium
    repeatable: true
    vocabularies: medium
  - label: Scanner
    obligation: required
    automated: true
  - label: Birth year
    shape: Person
`

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func templateOf(p *profile.Profile) []byte {
	return must(Template(document.New(p, nil, document.History{})))
}

func opened(p *profile.Profile) *excelize.File {
	return must(excelize.OpenReader(bytes.NewReader(templateOf(p))))
}

func TestColumnsHintsAndDropDowns(t *testing.T) {
	file := opened(profiletest.Load(t, photographs))
	if got, want := must(file.GetRows("Records"))[0], []string{"Title *", "Date", "Medium [medium]", "Medium [second-medium]", "Scanner"}; !slices.Equal(got, want) {
		t.Errorf("headings are %q", got)
	}
	if style := must(file.GetStyle(must(file.GetColStyle("Records", "B")))); style.NumFmt != 49 {
		t.Errorf("dates have the number format %d, not text", style.NumFmt)
	}
	rules := must(file.GetDataValidations("Records"))
	if got := *rules[0].Prompt; got != "Required. One value only.\nCopy it from the back." {
		t.Errorf("the title's hint is %q", got)
	}
	if got := *rules[1].Prompt; got != "ISO 8601 date (YYYY, YYYY-MM or YYYY-MM-DD)\nFor example: 1975" {
		t.Errorf("the date's hint is %q", got)
	}
	const lists = "Terms & codes  1 2"
	for column, style := range map[int]string{2: "stop", 3: "warning"} {
		if rule := rules[column]; rule.Formula1 != "'"+lists+"'!$A$1:$A$3" || *rule.ErrorStyle != style {
			t.Errorf("column %d offers %s, with the alert %s", column, rule.Formula1, *rule.ErrorStyle)
		}
	}
	if got := must(file.GetCols(lists))[0]; !slices.Equal(got, []string{"Photograph", "Print, coloured", "=Postcard"}) || must(file.GetSheetVisible(lists)) {
		t.Errorf("the list is %q, or is not hidden", got)
	}
}

func TestLongTextIsCutToExcelsLimitsAndKeptInTheGuide(t *testing.T) {
	guidelines := strings.TrimSpace(strings.Repeat("Clef 𝄞 ", 100))
	file := opened(&profile.Profile{Title: "Scores", Elements: []profile.Element{{ID: "a", Label: strings.Repeat("𝄞", 40), Guidelines: guidelines}}})
	rule := must(file.GetDataValidations("Records"))[0]
	if length(*rule.PromptTitle) > 32 || length(*rule.Prompt) > 255 || !strings.HasSuffix(*rule.Prompt, "(more in Guide)") {
		t.Errorf("the hint is %q: %q", *rule.PromptTitle, *rule.Prompt)
	}
	if got := must(file.GetCellValue("Guide", "B5")); got != guidelines {
		t.Errorf("the guide has %q", got)
	}
	if got := must(file.GetRowHeight("Guide", 5)); got < 10*15 {
		t.Errorf("ten lines of guidelines are in a row of %v points", got)
	}
}

// findings fills in rows, and returns the rule and the row of each finding.
func findings(p *profile.Profile, rows ...[]string) []string {
	file := opened(p)
	for i, row := range rows {
		must(0, file.SetSheetRow("Records", fmt.Sprint("A", i+2), &row))
	}
	var found []string
	must(validate.Run(p, validate.File{Name: "f", Reader: must(file.WriteToBuffer())}, func(f *validate.Finding) {
		found = append(found, fmt.Sprint(f.Rule, " ", f.Row))
	}))
	return found
}

func TestAFilledInSheetValidates(t *testing.T) {
	got := findings(profiletest.Load(t, photographs),
		[]string{"Main Street", "2017-10-05", "=Postcard", "Photograph; Print, coloured"},
		[]string{"", "43013"})
	if !slices.Equal(got, []string{"missing-value 3", "syntax 3"}) {
		t.Errorf("got %q", got)
	}
}

func TestEveryColumnOfAnyProfileIsRecognisedAndTheBytesRepeat(t *testing.T) {
	profiletest.Check(t, func(t *rapid.T) {
		p := profiletest.Profile().Draw(t, "profile")
		if rapid.Bool().Draw(t, "shared label") {
			p.Elements[0].Label = p.Elements[len(p.Elements)-1].Label
		}
		if got := findings(p); !slices.Equal(got, []string{"no-records 1"}) {
			t.Fatalf("the empty sheet gives %q", got)
		}
		if first, second := templateOf(p), templateOf(p); !bytes.Equal(first, second) {
			t.Fatal("two runs gave different bytes")
		}
	})
}

func BenchmarkTemplate(b *testing.B) {
	for _, count := range []int{30, 500, 5000} {
		p := &profile.Profile{Title: "Benchmark"}
		for i := range count {
			p.Elements = append(p.Elements, profile.Element{
				ID: fmt.Sprint("e", i), Label: fmt.Sprint("Element ", i), Obligation: profile.Required,
				Definition: fmt.Sprint("What it means, number ", i), Guidelines: fmt.Sprint("How to fill it in, number ", i),
			})
		}
		d := document.New(p, nil, document.History{})
		b.Run(fmt.Sprint(count, " elements"), func(b *testing.B) {
			for b.Loop() {
				must(Template(d))
			}
		})
	}
}
