package validate

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"

	"mapdoc/internal/profiletest"
)

// awkward is a value that each kind of report could take for its own syntax.
const awkward = "=1+1 <script>\"a\\b\"\x1b[2J\né"

func reportOf(t *testing.T, format, records string) string {
	t.Helper()
	var out strings.Builder
	if _, err := Report(&out, format, profiletest.Load(t, photographs), fileOf(records)); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// poorRecords has a valid record, one with an awkward date, and then some with a different bad date each.
func poorRecords(count int) string {
	var records strings.Builder
	records.WriteString("Title,date\nA,\nB,\"" + strings.ReplaceAll(awkward, `"`, `""`) + "\"\n")
	for i := range count {
		fmt.Fprintf(&records, "C,day %d\n", i)
	}
	return records.String()
}

func TestJSONAndCSVListEveryFindingInOrder(t *testing.T) {
	const more = 5000
	var report struct {
		Records, Invalid int
		Findings         []struct {
			Row            int
			Element, Value string
		}
	}
	if err := json.Unmarshal([]byte(reportOf(t, "json", poorRecords(more))), &report); err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(reportOf(t, "csv", poorRecords(more)))).ReadAll()
	if err != nil || report.Records != more+2 || report.Invalid != more+1 || len(report.Findings) != more+1 || len(rows) != more+2 {
		t.Fatalf("%d records, %d invalid, %d findings, %d rows: %v", report.Records, report.Invalid, len(report.Findings), len(rows), err)
	}
	for i, f := range report.Findings {
		if f.Row != i+3 || f.Element != "date" || rows[i+1][2] != fmt.Sprint(f.Row) {
			t.Fatalf("finding %d is %v, and in CSV %q", i, f, rows[i+1])
		}
	}
	if report.Findings[0].Value != awkward || rows[1][5] != "'"+awkward {
		t.Errorf("the value became %q and %q", report.Findings[0].Value, rows[1][5])
	}
}

func TestTextIsShortAndSafeForATerminal(t *testing.T) {
	text := reportOf(t, "text", poorRecords(2000))
	if strings.Contains(text, "\x1b") || strings.Count(text, "\n") > 25 {
		t.Errorf("got %q", text)
	}
	for _, want := range []string{"(2,001 rows)", "and 1,996 more;", " 99%  2,001 of 2,002", "2,001 of 2,002 records are invalid"} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in:\n%s", want, text)
		}
	}
}

func TestHTMLHasABarForEachElementAndNeedsNoOtherFile(t *testing.T) {
	page, err := html.Parse(strings.NewReader(reportOf(t, "html", poorRecords(2))))
	if err != nil {
		t.Fatal(err)
	}
	for selector, want := range map[string]int{
		".completeness tbody tr:has(th[scope=row]):has(svg)":            4,
		`tr:has(a[href="#date"]):contains("75%") rect[width="75%"]`:     1,
		`h3#date + table td:contains("<script>")`:                       1,
		`.verdict:contains("3 of 4 records are invalid")`:               1,
		`script, link, [src], [href]:not([href^="#"]), th:not([scope])`: 0,
	} {
		if got := len(cascadia.MustCompile(selector).MatchAll(page)); got != want {
			t.Errorf("%s: found %d, want %d", selector, got, want)
		}
	}
}
