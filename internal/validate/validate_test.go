package validate

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/table"
)

const photographs = `
title: Photographs
vocabularies:
  - id: medium
    terms:
      - Photograph
      - Postcard
elements:
  - label: Title
    obligation: required
    repeatable: false
    contentdm:
      nick: titla
  - id: date
    label: Date Created
    previous_labels:
      - Year
      - When
    obligation: conditional
    syntax: iso8601
  - label: Medium (Local)
    vocabularies: medium
    previous_labels: When
  - label: Scanner
    obligation: required
    automated: true
  - label: Surname
    shape: Person
    obligation: required
`

// found returns each finding as "rule cell element", such as "syntax B2 date".
func found(t profiletest.T, p *profile.Profile, file File) (string, *Result) {
	t.Helper()
	var all []string
	result, err := Run(p, file, func(f *Finding) {
		all = append(all, strings.TrimSpace(fmt.Sprint(f.Rule, " ", table.ColumnName(f.Column), f.Row, " ", f.elementID())))
	})
	if err != nil {
		t.Fatalf("%v", err)
	}
	return strings.Join(all, ", "), result
}

func fileOf(text string) File { return File{Name: "f", Reader: strings.NewReader(text)} }

func TestFindings(t *testing.T) {
	p := profiletest.Load(t, photographs)
	for _, c := range []struct {
		name, file, want string
		invalid          int
	}{
		{"any case and spacing", " TITLE *,date_created,medium local\nA; a view,1975,Postcard;\nB\n", "", 0},
		{"nick and previous label", "titla,Year\nA,soon\n", "syntax B2 date", 1},
		{"the label before a previous one", "Title,Year,date\nA,soon,1975\n", "unknown-column B1", 0},
		{"ambiguous", "Title,When\nA,soon\n", "ambiguous-column B1", 0},
		{"another shape", "Title,Surname\nA,B\n", "unknown-column B1", 0},
		{"no required column", "date\n1975\n1976\n", "missing-column 1 title", 2},
		{"title, blank and two-line rows", "Title\n\nTitle,Notes\n\"A\nB\",x\n,\n;,y\n", "unknown-column B3, missing-value A6 title", 1},
		{"repeated columns", "Title,date,Title,date\nA,1975,A,1976\n,,B,soon\nA,,B,\n",
			"duplicate-column C1 title, duplicate-column D1 date, syntax D3 date, not-repeatable C4 title", 2},
		{"stray cells", "Title,,date\nA,x,1975\nB,y,1975,z\n", "extra-cells B2, extra-cells D3", 0},
		{"joined exports", "Title,date\nA,1975\nTitle,date\nB,1976\n", "repeated-header 3", 0},
		{"a warning alone", "Title,Medium (Local)\nA,postcard\n", "term-case B2 medium-local", 0},
		{"the system's date", "Title\tDate created\tCONTENTdm number\nA\t3/4/2014\t0\n", "", 0},
		{"both dates", "Title\tDate Created\tDate created\tCONTENTdm number\nA\tsoon\t3/4/2014\t0\n", "syntax B2 date", 1},
		{"no export, so no system's date", "Title\tDate created\nA\tsoon\n", "syntax B2 date", 1},
		{"only a header", "Title,date\n", "no-records 1", 0},
	} {
		if got, result := found(t, p, fileOf(c.file)); got != c.want || result.Invalid != c.invalid {
			t.Errorf("%s: got %q and %d invalid, want %q and %d", c.name, got, result.Invalid, c.want, c.invalid)
		}
	}
}

func TestPagesAreToldFromTheItemsBeforeThem(t *testing.T) {
	p := profiletest.Load(t, strings.Replace(photographs, "conditional", "required", 1))
	for _, c := range []struct {
		name, rows, want string
		pages            int
	}{
		{"a full item without its date", "A,,Postcard,x,0,1.jpg\nFront,,,,1,2.jpg\nBack,,,,2,3.jpg\nB,1975,Postcard,x,3,4.cpd\n", "missing-value B2 date", 2},
		{"a bare item, long before", "A,,,,0,1.jpg\nFront,,,,50,2.jpg\nB,1975,Postcard,x,51,4.CPD\n", "missing-value B2 date", 1},
		{"pages deleted and added", "One,,,,1,2.jpg\nNew,,Postcard,x,90,91.jpg\nTwo,,,,3,4.jpg\nB,1975,Postcard,x,4,5.cpd\n", "", 3},
		{"values of pages, and objects", "Front,soon,,,0,1.pdfpage\nB,,,,1,2.cpd\nC,,,,2,3.jpg\n", "syntax B2 date, missing-value B3 date, missing-value B4 date", 1},
	} {
		got, result := found(t, p, fileOf("Title,date,Medium (Local),Scanner,CONTENTdm number,CONTENTdm file name\n"+c.rows))
		if got != c.want || result.Pages != c.pages || result.Elements[0].Filled != result.Items() {
			t.Errorf("%s: got %q and %d pages", c.name, got, result.Pages)
		}
	}
}

func TestRowsStayInOrderPastTheSearchForPages(t *testing.T) {
	const items = 2 * lookBack / 1000
	file := "Title,date,CONTENTdm file name\n" + strings.Repeat(strings.Repeat("a", 1000)+",soon,1.jpg\n", items)
	next := 2
	_, err := Run(profiletest.Load(t, photographs), fileOf(file), func(f *Finding) {
		if next++; f.Row != next-1 {
			t.Fatalf("row %d came in place of %d", f.Row, next-1)
		}
	})
	if err != nil || next != items+2 {
		t.Errorf("stopped before row %d: %v", next, err)
	}
}

func TestTheSheetThatFitsBestIsChecked(t *testing.T) {
	book := excelize.NewFile()
	for _, sheet := range []struct {
		name string
		rows [][]any
	}{
		{"Sheet1", [][]any{{"Notes on the title"}}},
		{"Box 1", [][]any{{"Title", "date"}, {"A", 1975}}},
		{"Box 2", [][]any{{"Title", "date", "Scanner"}, {"A", 43013}}},
	} {
		_, err := book.NewSheet(sheet.name)
		for i := 0; i < len(sheet.rows) && err == nil; i++ {
			err = book.SetSheetRow(sheet.name, fmt.Sprint("A", i+1), &sheet.rows[i])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	p := profiletest.Load(t, photographs)
	for sheet, want := range map[string]string{"": "other-sheet 1, syntax B2 date", "box 1": ""} {
		if got, _ := found(t, p, File{Name: "f", Reader: strings.NewReader(data.String()), Sheet: sheet}); got != want {
			t.Errorf("sheet %q: got %q", sheet, got)
		}
	}
	if _, err := Run(p, File{Name: "f", Reader: data, Sheet: "Boxx 2"}, nil); err == nil || !strings.Contains(err.Error(), `did you mean "Box 2"?`) {
		t.Errorf("got %v", err)
	}
}

func TestRealExportsHaveTheManifestsCounts(t *testing.T) {
	manifest, err := os.ReadFile(profiletest.Shared(t, "corpus", "MANIFEST.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	p := profiletest.Load(t, "title: T\nelements:\n  - label: Title\n    obligation: required\n  - label: Description\n    obligation: required\n")
	exports := slices.DeleteFunc(strings.Split(string(manifest), "\n"), func(line string) bool { return !strings.HasPrefix(line, "records/") })
	if len(exports) == 0 {
		t.Fatal("the manifest lists no records")
	}
	for _, line := range exports {
		entry := strings.Split(line, "\t")
		data, err := os.ReadFile(profiletest.Shared(t, "corpus", entry[0]))
		if err != nil {
			t.Fatal(err)
		}
		got, result := found(t, p, fileOf(string(data)))
		if fmt.Sprint(result.Records) != entry[1] || strings.Contains(got, string(ExtraCells)) || result.Elements[0].Filled != result.Items() {
			t.Errorf("%s: %d records, want %s; found %s", entry[0], result.Records, entry[1], got)
		}
		if result.Pages > 0 && result.Invalid > 0 {
			t.Errorf("%s: pages were held to an item's obligations: %s", entry[0], got)
		}
	}
}
