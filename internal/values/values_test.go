package values

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"mapdoc/internal/profile"
)

func checker(separator string, e profile.Element) *Checker {
	return Checkers(&profile.Profile{
		Separator: separator,
		Elements:  []profile.Element{e},
		Vocabularies: []profile.Vocabulary{
			{ID: "open"},
			{ID: "medium", Label: "Medium", Terms: []profile.Term{
				{Label: "Photograph", URI: "https://example.org/photograph"}, {Label: "Négatif"}, {Label: "Ink; wash"},
			}},
		},
	})[0]
}

func TestMessages(t *testing.T) {
	var (
		medium = profile.Element{Vocabularies: []string{"medium"}}
		one    = profile.Element{Repeatable: profile.No}
		is     = func(names ...string) profile.Element { return profile.Element{Syntax: names} }
	)
	for _, c := range []struct {
		element    profile.Element
		cell, want string // want is how the messages end; "" for none
	}{
		{medium, "Photograph; https://example.org/photograph;", ""},
		{medium, "Ne\u0301gatif", ""},
		{medium, "Photograph; Ink; wash; Négatif", ""},
		{medium, "photograph", `"photograph" differs only in capitals from the term "Photograph"`},
		{medium, "Fotograph", `"Fotograph" is not a term of Medium; did you mean "Photograph"?`},
		{medium, "http://example.org/photograph", `did you mean "https://example.org/photograph"?`},
		{medium, "Oil", `; use "Photograph", "Négatif" or "Ink; wash"`},
		{medium, "Photo\u200bgraph", `"Photo\u200bgraph" is not a term of Medium; did you mean "Photograph"?`},
		{profile.Element{Vocabularies: []string{"medium", "open"}}, "Oil", ""},
		{one, "Main Street; the bank is on the left", ""},
		{one, "Poems; selections", ""},
		{one, "Untitled; 1952", ""},
		{one, "Veni; vidi; vici", ""},
		{one, "Gift of Ada Okafor; See the accession file; Ask first.", ""},
		{one, "Ada Okafor; Per Lindqvist", "may hold several values, but only one is allowed"},
		{one, "Posters; World War I; bank loans; France;", "holds 4 values, but only one is allowed"},
		{one, "Soldiers; Flags", "holds 2 values, but only one is allowed"},
		{one, "MS12; 14", "holds 2 values, but only one is allowed"},
		{one, "ph001; ph002", "holds 2 values, but only one is allowed"},
		{one, "Okafor, Ada, 1901-1980; Lindqvist, Per O.", "holds 2 values, but only one is allowed"},
		{profile.Element{Repeatable: profile.No, Vocabularies: []string{"open"}}, "Still Image; Text", "may hold several values, but only one is allowed"},
		{profile.Element{Repeatable: profile.No, Syntax: []string{"year"}}, "1975;", ""},
		{profile.Element{Pattern: "a|b"}, "ab", `"ab" does not match the pattern a|b`},
		{profile.Element{Pattern: `\Qa.b`}, "axb", `does not match the pattern \Qa.b`},
		{profile.Element{Pattern: "[A-Z].*"}, "Two\nlines; and a clause", ""},
		{profile.Element{Pattern: "(19|20).*"}, "1975; 1875", `"1875" does not match the pattern (19|20).*`},
		{is("iso8601"), "43013", "serial number for 2017-10-05, so format the column as text and type the date again"},
		{is("iso8601"), "1975-02-30", "February 1975 has 28 days"},
		{is("iso8601"), "10/16/2013", `did you mean "2013-10-16"?`},
		{is("iso8601"), "16.10.2013", `did you mean "2013-10-16"?`},
		{is("iso8601"), "03/04/2013", "is not a date (YYYY, YYYY-MM or YYYY-MM-DD)"},
		{is("iso8601"), "Sept. 3, 1975", `did you mean "1975-09-03"?`},
		{is("iso8601"), "2013-10-16 09:30", `did you mean "2013-10-16T09:30"?`},
		{is("year", "year-range"), "1970–79", `is not a year (YYYY) or a range of years (YYYY-YYYY); did you mean "1970-1979"?`},
		{is("year-range"), "1979-1970", "the earlier year comes first"},
		{is("edtf"), "c. 1918", `did you mean "1918~"?`},
		{is("edtf"), "1970-1979", `did you mean "1970/1979"?`},
		{is("edtf"), "1970s", `did you mean "197X"?`},
		{is("duration"), "1:03:20", `did you mean "01:03:20"?`},
		{is("iso639-2"), "Spanish", `did you mean "spa"?`},
		{is("iso639-3"), "fre", `did you mean "fra"?`},
		{is("iso639-2"), "French", `did you mean "fre"?`},
		{is("iso639-2"), "FRA", `did you mean "fra"?`},
	} {
		check := checker("", c.element)
		var messages []string
		for _, fault := range check.Check(nil, c.cell) {
			messages = append(messages, check.Message(fault))
		}
		if got := strings.Join(messages, "\n"); len(messages) != min(len(c.want), 1) || !strings.HasSuffix(got, c.want) {
			t.Errorf("%q: got %q, want ...%q", c.cell, got, c.want)
		}
	}
}

func TestSplit(t *testing.T) {
	for _, c := range []struct {
		separator, syntax, cell string
		want                    []string
	}{
		{"", "", " ; ;", nil},
		{"", "", "Image;StillImage;", []string{"Image", "StillImage"}},
		{"", "", "She left; he stayed.", []string{"She left; he stayed."}},
		{"", "", "AT&amp;T", []string{"AT&amp;T"}},
		{"", "year", "1975;; about 1980", []string{"1975", "about 1980"}},
		{"", "uri", "https://example.org/a;b", []string{"https://example.org/a;b"}},
		{"", "uri", "https://example.org/a;https://example.org/b", []string{"https://example.org/a", "https://example.org/b"}},
		{"", "media-type", "text/html; charset=utf-8; image/png", []string{"text/html; charset=utf-8", "image/png"}},
		{" | ", "", "She left; he stayed|A second note", []string{"She left; he stayed", "A second note"}},
		{",", "", "Okafor, Ada", []string{"Okafor, Ada"}},
		{",", "year", "1975, 1976", []string{"1975", "1976"}},
	} {
		if got := checker(c.separator, profile.Element{Syntax: strings.Fields(c.syntax)}).Split(c.cell); !slices.Equal(got, c.want) {
			t.Errorf("%q: got %q, want %q", c.cell, got, c.want)
		}
	}
}

func FuzzCheck(f *testing.F) {
	for i, value := range allSamples() {
		f.Add(value, uint8(i))
	}
	f.Fuzz(func(t *testing.T, cell string, pick uint8) {
		names := syntaxNames()
		check := checker("", profile.Element{
			Syntax: names[int(pick)%len(names):][:1], Vocabularies: []string{"medium"}, Repeatable: profile.No,
		})
		faults := check.Check(nil, cell)
		if check.IsBlank(cell) != (len(faults) == 0) && !strings.Contains(cell, "example.org") {
			t.Errorf("only a blank cell or a term's URI can be both of a syntax and a term, but %q has %d faults", cell, len(faults))
		}
		for _, fault := range faults {
			if message := check.Message(fault); utf8.ValidString(cell) && !utf8.ValidString(message) {
				t.Errorf("broken text in %q", message)
			}
		}
	})
}
