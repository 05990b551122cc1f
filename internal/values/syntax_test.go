package values

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mapdoc/internal/golden"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
)

// samples holds values of each syntax, separated by spaces; an underscore stands for a space.
var samples = map[string]struct{ good, bad string }{
	"iso8601": {
		"1975-06 1975-06-30T23:59 1975 0800 2000-02-29 1975-06-30T23:59:60Z 1975-06-30T01:02:03.5-05:00 1975-06-30T01:02+0530",
		"1975-6 1900-02-29 75 19750 1975- 1975-13 1975-00 1975-06-31 1975-06-00 19750630 1975T10:00 1975-06-30T 1975-06-30T24:01 1975-06-30_10:00 1975-06-30T10:00Z1 1975-06-30T10:00+5 1970-1979 ١٩٧٥ 1975-+1",
	},
	"year":       {"1975 0001", "975 19750 -1975 1975-06 197x"},
	"year-range": {"1970-1979 1970-1970", "1979-1970 1970-79 1970 1970- 1970/1979 1970–1979"},
	"edtf": {
		"197X 1984?/2004-06~ 1975-06-30T10:00:00Z 1964/2008 2004-06/2006-08 2004-02-01/2004 1984? 2004-06~ 2004-06-11% 201X 20XX 2004-XX 1985-XX-XX 1985-04-12/.. ../1985 1985/ /1985-04 " +
			"1984~/2004-06 -1985 Y170000002 Y-17E7 1950S2 Y3388E2S3 2001-21 2001-41 [1667,1668,1670..1672] [..1760-12-03] [1760-01,1760-12..] {1960,1961-12} " +
			"2004?-06-11 ?2004-06-~11 2004-%06-11 156X-12-25 XXXX-02-29 1984-1X 2004-06-XX/2004-07-03",
		"197u 1970-1979 2008/1964 / ../.. 1984?? 2001-20 2001-42 2001-21-01 2001-02-3X 2001-2X 1900-02-29~ Y1975 -0000 [] [1667,] [1760..,1800] [1800,..1760] [1667} 1975/1976/1977 ca._1975 1975-06-30T10:00:00/1976",
	},
	"duration":   {"00:03:20 123:59:59", "3:20 1:03:20 00:60:00 00:00:60 00:03:20.5 PT3M"},
	"integer":    {"0 007 -12 +3 123456789012345678901234567890", "1.5 1,000 - 1e3 twelve"},
	"uri":        {"https://example.org/a?b=c#d urn:isbn:0451450523 ark:/13030/tf5p30086k https://example.org/café mailto:a@example.org", "www.example.org http:// http:/x https://example.org/a_b /objects/1.jpg C:\\scans urn: https://example.org/%zz <https://example.org>"},
	"media-type": {"image/jpeg Image/TIFF application/vnd.ms-excel image/svg+xml text/html;_charset=utf-8", "jpeg image/ photo/jpeg image/jpeg/2000 image/j_peg text/html;_utf-8"},
	"iso639-2":   {"eng fre fra sla zxx qab", "en ENG english aaa xyz quu"},
	"iso639-3":   {"eng fra aaa cmn qab", "en fre sla xyz"},
}

func words(list string) []string {
	found := strings.Fields(list)
	for i := range found {
		found[i] = strings.ReplaceAll(found[i], "_", " ")
	}
	return found
}

func syntaxNames() []string {
	field, _ := profile.FieldByKey("syntax")
	return field.Choices
}

func TestEverySyntaxOfTheFormatTellsGoodFromBad(t *testing.T) {
	for _, name := range syntaxNames() {
		found := syntaxesNamed([]string{name})
		if len(found) != 1 || samples[name].good == "" {
			t.Fatalf("%s has no check, or no samples", name)
		}
		for _, value := range words(samples[name].good) {
			if !found[0].fits(value) {
				t.Errorf("%s refuses %q", name, value)
			}
		}
		for _, value := range words(samples[name].bad) {
			if found[0].fits(value) {
				t.Errorf("%s accepts %q", name, value)
			}
		}
	}
}

func allSamples() []string {
	var all []string
	for _, name := range syntaxNames() {
		all = append(all, words(samples[name].good+" "+samples[name].bad)...)
	}
	return all
}

func accepts(names []string, value string) bool {
	return len(names) == 0 || slices.ContainsFunc(syntaxesNamed(names), func(s syntax) bool { return s.fits(value) })
}

func TestSyntaxCoversIsTrueExactlyWhenNoValueIsLost(t *testing.T) {
	lists := rapid.SliceOfN(rapid.SampledFrom(syntaxNames()), 0, 3)
	dates := rapid.StringMatching(`[0-9]{4}(-[01][0-9](-[0-3][0-9](T[0-2][0-9]:[0-5][0-9](:[0-6][0-9](\.[0-9])?)?(Z|[+-]0[0-9])?)?)?)?`)
	profiletest.Check(t, func(t *rapid.T) {
		wide, narrow := lists.Draw(t, "wide"), lists.Draw(t, "narrow")
		values := append(allSamples(), rapid.SliceOfN(dates, 20, 20).Draw(t, "dates")...)
		lost := slices.IndexFunc(values, func(value string) bool { return accepts(narrow, value) && !accepts(wide, value) })
		if covers := SyntaxCovers(wide, narrow); covers && lost >= 0 {
			t.Fatalf("said to cover, but refuses %q", values[lost])
		} else if !covers && lost < 0 {
			t.Fatal("said not to cover, but no value shows it")
		}
	})
}

func TestManualListsTheSyntaxes(t *testing.T) {
	rows := []string{"| `syntax` | A value is | These fit | These do not |", "|---|---|---|---|"}
	few := func(list string) string { return "`" + strings.Join(words(list)[:2], "`, `") + "`" }
	for _, s := range syntaxes {
		rows = append(rows, fmt.Sprintf("| `%s` | %s | %s | %s |", s.name, s.what, few(samples[s.name].good), few(samples[s.name].bad)))
	}
	golden.Section(t, filepath.Join(profiletest.Repository(), "docs", "records.md"), "syntaxes", strings.Join(rows, "\n"))
}
