package validate

import (
	"strings"
	"testing"

	"mapdoc/internal/profiletest"
)

func TestCompareCountsWhatFittedBeforeAndNoLongerDoes(t *testing.T) {
	const records = "Title,Date Created,Medium (Local)\n" +
		"A,1975,Photograph; Postcard\n" +
		"B,1975-06; 1976-07,Postcard\n" +
		"C,,Painting; Postcard\n" + // its medium never fitted
		"D,soon,\n" // nor its date
	for _, c := range []struct {
		name, old, changed, element     string
		cause                           Cause
		affected, newlyInvalid, resplit int
	}{
		{"now required", "conditional", "required", "date", Missing, 1, 0, 0},
		{"narrower syntax", "iso8601", "year", "date", Syntax, 1, 1, 0},
		{"a pattern", "syntax: iso8601", "pattern: '\\d{4}'", "date", Pattern, 1, 1, 0},
		{"a term less", "      - Postcard\n", "", "medium-local", Term, 2, 2, 0},
		{"no repeats", "    vocabularies: medium", "    repeatable: false", "medium-local", Repeated, 1, 1, 0},
		{"no longer automated", "    automated: true\n", "", "scanner", Missing, 4, 2, 0},
		{"replaced", "Medium (Local)", "Genre", "medium-local", Removed, 3, 0, 0},
		{"relabelled", "Date Created", "Made", "date", Unmatched, 3, 0, 0},
		{"a new id alone", "id: date", "id: made", "date", Removed | Unmatched, 0, 0, 0},
		{"another separator", "elements:", "separator: '|'\nelements:", "date", Syntax, 1, 2, 3},
	} {
		after := profiletest.Load(t, strings.Replace(photographs, c.old, c.changed, 1))
		impact, err := Compare(profiletest.Load(t, photographs), after, "f", strings.NewReader(records))
		if err != nil {
			t.Fatal(err)
		}
		got := [5]int{impact.Records, impact.Affected(c.element, c.cause), impact.Affected(c.element), impact.NewlyInvalid, impact.Resplit()}
		if want := [5]int{4, c.affected, c.affected, c.newlyInvalid, c.resplit}; got != want || impact.Affected(c.element, ^c.cause) != 0 {
			t.Errorf("%s: got %v, want %v", c.name, got, want)
		}
	}
}
