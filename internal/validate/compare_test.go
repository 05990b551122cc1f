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
		name, old, changed, elements string
		cause                        Cause
		affected, resplit            Count
	}{
		{"now required", "conditional", "required", "date", Missing, Count{0, 1}, Count{}},
		{"narrower syntax", "iso8601", "year", "date", Syntax, Count{1, 0}, Count{}},
		{"a pattern", "syntax: iso8601", "pattern: '\\d{4}'", "date", Pattern, Count{1, 1}, Count{}},
		{"a term less", "      - Postcard\n", "", "medium-local", Term, Count{2, 0}, Count{}},
		{"no repeats", "    vocabularies: medium", "    repeatable: false", "medium-local", Repeated, Count{1, 1}, Count{}},
		{"no longer automated", "    automated: true\n", "", "scanner", Missing, Count{2, 2}, Count{}},
		{"replaced", "Medium (Local)", "Genre", "medium-local", Removed, Count{2, 1}, Count{}},
		{"relabelled", "Date Created", "Made", "date", Unmatched, Count{2, 1}, Count{}},
		{"a new id alone", "id: date", "id: made", "date made", Removed | Unmatched, Count{}, Count{}},
		{"another separator", "elements:", "separator: '|'\nelements:", "date medium-local", Syntax | Term, Count{2, 0}, Count{2, 1}},
	} {
		after := profiletest.Load(t, strings.Replace(photographs, c.old, c.changed, 1))
		impact, err := Compare(profiletest.Load(t, photographs), after, "f", strings.NewReader(records))
		if err != nil {
			t.Fatal(err)
		}
		ids := strings.Fields(c.elements)
		got := [4]Count{impact.Affected(ids, c.cause), impact.Affected(ids), impact.Affected(ids, ^c.cause), impact.Resplit()}
		if want := [4]Count{c.affected, c.affected, {}, c.resplit}; got != want || impact.Records != 4 {
			t.Errorf("%s: got %v, want %v", c.name, got, want)
		}
	}
}
