package diffreport_test

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"mapdoc/internal/diff"
	"mapdoc/internal/diffreport"
	"mapdoc/internal/golden"
	"mapdoc/internal/markdown"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/review"
	"mapdoc/internal/rich"
)

// awkward draws text that Markdown, GitHub or a terminal would act on.
func awkward() *rapid.Generator[string] {
	pieces := []string{
		"a", " ", "|", `\`, "`", "*", "_", "~", "$", "<b>", "</table>", "<!--", "&amp;", "[x](y)", "![", "@", "name", "#", "12", "GH-", ":tada:",
		"https://example.org", "www.", "example.org", "\n", "\n::error::", "\x1b[2J", "%0A", "é",
	}
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 8), func(drawn []string) string { return "x" + strings.Join(drawn, "") + "x" })
}

// withText reviews a change that has a user's text in a heading, a subject, a list and an edit.
func withText(text string) *review.Review {
	before := &profile.Profile{ID: "p", Title: text, Elements: []profile.Element{{ID: "e", Label: text}}}
	after := &profile.Profile{ID: "p", Title: text, Elements: []profile.Element{{ID: "e", Label: text, Examples: []string{text}, Range: text + strings.Repeat(" long", 20)}}}
	return review.OfPair(before, after, nil)
}

func TestUsersTextIsInertInMarkdown(t *testing.T) {
	live := regexp.MustCompile(`@\w|#\d|GH-\d|:tada:`)
	profiletest.Check(t, func(t *rapid.T) {
		text := awkward().Draw(t, "text")
		report := diffreport.Markdown(withText(text), "")
		if bare := strings.NewReplacer("<ins>", "", "</ins>", "").Replace(report); strings.Contains(bare, "<") {
			t.Fatalf("HTML in:\n%s", report)
		}
		read := markdown.Parse(report)
		table := read[len(read)-1]
		if len(read) != 4 || table.Kind != rich.Table || len(table.Rows) != 3 || live.MatchString(read.String()) {
			t.Fatalf("not a heading, a tally, a heading and a table of inert text:\n%s", report)
		}
		shown := strings.NewReplacer("\n", " ", "\x1b", "\ufffd").Replace(text)
		for _, row := range table.Rows[1:] {
			cell := rich.Line(row[1]...)
			if !strings.HasPrefix(strings.ReplaceAll(cell.String(), "\u200b", ""), shown+": ") || row[2][0].Style != rich.Mono {
				t.Fatalf("the cell reads %q in:\n%s", cell, report)
			}
			for span := range cell.Spans() {
				if span.Style != 0 || span.Link.Kind != rich.NoLink {
					t.Fatalf("%+v in:\n%s", *span, report)
				}
			}
		}
	})
}

func TestUsersTextIsInertElsewhere(t *testing.T) {
	profiletest.Check(t, func(t *rapid.T) {
		text := awkward().Draw(t, "text")
		r := withText(text)
		if report := diffreport.Text(r, false); strings.Count(report, "\n") != 5 || strings.ContainsFunc(report, func(r rune) bool { return r != '\n' && unicode.IsControl(r) }) {
			t.Fatalf("%q", report)
		}
		if report := diffreport.GitHub(r, "", 0); strings.Count(report, "\n") != 2 || strings.Contains(report, "%0A") {
			t.Fatalf("%q", report)
		}
		var report struct {
			Profiles []struct {
				Changes []struct{ New json.RawMessage }
			}
		}
		var examples []string
		data, err := diffreport.JSON(r)
		if err != nil || json.Unmarshal(data, &report) != nil || json.Unmarshal(report.Profiles[0].Changes[1].New, &examples) != nil || examples[0] != text {
			t.Fatalf("%v: %s", err, data)
		}
	})
}

func TestColourAddsToTheTextAndChangesNoneOfIt(t *testing.T) {
	r := withText("Date")
	coloured := diffreport.Text(r, true)
	if !strings.Contains(coloured, "\x1b[32m{+Date long") || regexp.MustCompile("\x1b\\[[\\d;]+m").ReplaceAllString(coloured, "") != diffreport.Text(r, false) {
		t.Errorf("%q", coloured)
	}
}

func TestTheManualListsTheRules(t *testing.T) {
	var table strings.Builder
	table.WriteString("| Rule | Level | When |\n|---|---|---|\n")
	for _, row := range diff.Rules {
		fmt.Fprintf(&table, "| `%s` | %s | %s |\n", row.Rule, row.Level, row.Meaning)
	}
	golden.Section(t, filepath.Join(profiletest.Repository(), "docs", "versions.md"), "rules", table.String())
}
