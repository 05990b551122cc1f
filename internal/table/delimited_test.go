package table

import (
	"encoding/csv"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"mapdoc/internal/problem"
	"mapdoc/internal/profiletest"
)

// show writes rows as `1 [a|b] 2 [c|d]`.
func show(rows []Row) string {
	var shown []string
	for _, row := range rows {
		shown = append(shown, fmt.Sprintf("%d [%s]", row.Number, strings.Join(row.Cells, "|")))
	}
	return strings.Join(shown, " ")
}

func TestDelimitedFilesAsPeopleSaveThem(t *testing.T) {
	const clean = "1 [Title|Date] 2 [Café|1975]"
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("Title\tDate\r\nCafé\t1975\r\n")
	for _, c := range []struct{ name, file, want string }{
		{"commas", "Title,Date\nCafé,1975\n", clean},
		{"semicolons", "Title;Date\r\nCafé;1975", clean},
		{"pipes and bare CR", "Title|Date\rCafé|1975\r", clean},
		{"Excel's Unicode text", utf16, clean},
		{"Windows-1252", "Title,Date\nCaf\xe9,1975\n\x1a", clean},
		{"mark before a quoted header", "\ufeff\"Title\",\"Date\"\n\"Café\",1975\n", clean},
		{"sep line", "sep=:\r\nTitle:Date\r\nCafé:1975\r\n", clean},
		{"title and blank rows", "Photographs, March\n\nTitle;Date;Size\n;;\nA, B;1975;1,5\n", "1 [Photographs, March] 3 [Title|Date|Size] 5 [A, B|1975|1,5]"},
		{"more semicolons than commas", "Title,Subject\nA,x;y;z\nB,x;y;z\nC,x;y;z\n", "1 [Title|Subject] 2 [A|x;y;z] 3 [B|x;y;z] 4 [C|x;y;z]"},
		{"a cell of two lines is one row", "a,b\n\"x\r\ny\",\"1,\"\"2\"\"\"\nc,d\n", "1 [a|b] 2 [x\ny|1,\"2\"] 3 [c|d]"},
		{"aligned with spaces", "a, b\nx, \"y, z\" \n", "1 [a| b] 2 [x|y, z]"},
		{"bare quotes in CSV", "a,b\n\"Hay\" wagon,8\" x 10\n", `1 [a|b] 2 ["Hay" wagon|8" x 10]`},
		{"raw export", "Title\tCONTENTdm number\n\"Hay\"\t1\n\"Hay\"; a wagon\t2\n", `1 [Title|CONTENTdm number] 2 ["Hay"|1] 3 ["Hay"; a wagon|2]`},
		{"raw quotes that happen to pair", "a\tb\n\"Hay\t1\nCorn\t2\n8 x 10\"\t3\n", `1 [a|b] 2 ["Hay|1] 3 [Corn|2] 4 [8 x 10"|3]`},
		{"export saved again by Excel", "Title\tCONTENTdm number\n\"\"\"Hay\"\", cut\"\t1\n\"A\nB\"\t2\n", "1 [Title|CONTENTdm number] 2 [\"Hay\", cut|1] 3 [A\nB|2]"},
		{"a tab in a quoted cell", "a\tb\n\"x\ty\"\t1\nz\t2\n", "1 [a|b] 2 [x\ty|1] 3 [z|2]"},
		{"one column", "Title\nHay, cut\nCorn, standing\n", "1 [Title] 2 [Hay, cut] 3 [Corn, standing]"},
		{"empty", "", ""},
	} {
		sheets, err := Sheets("f", []byte(c.file), func(cell string) bool { return cell == "Title" })
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
		} else if got := show(sheets[0].Rows); got != c.want {
			t.Errorf("%s:\n got %q\nwant %q", c.name, got, c.want)
		}
	}
}

func wantProblem(t *testing.T, data []byte, want string) {
	t.Helper()
	_, err := Sheets("f", data, nil)
	if _, ok := errors.AsType[problem.Problem](err); !ok || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want a problem with %q", err, want)
	}
}

func TestUnclosedQuotesAreNamed(t *testing.T) {
	const want = "f:4: error: the quotation mark that opens cell B3 is never closed"
	start := "a,b\n\"two\nlines\",1\nx,\"open\n"
	wantProblem(t, []byte(start+"y,z\n"), want)
	wantProblem(t, []byte(start+"y,\"a later cell\"\n"), want)
	wantProblem(t, []byte(start+strings.Repeat("y,z\n", 3<<20)), want)
	wantProblem(t, []byte("a,b\n"+strings.Repeat("x", 10<<20)), "f:2: error: row 2 is longer than the limit of 8 MB")
}

func TestRowsSurviveTheJoinBetweenChunks(t *testing.T) {
	const tail = "\"a\"\"\r\nb\",c\r\nd,\"e\"\r\nf,g"
	for shift := range len(tail) {
		head := "h,i\r\n" + strings.Repeat("x", chunkSize-shift-9) + ",y\r\n"
		sheets, err := Sheets("f", []byte(head+tail), nil)
		if err != nil {
			t.Fatal(err)
		}
		if got := show(sheets[0].Rows[2:]); got != "3 [a\"\nb|c] 4 [d|e] 5 [f|g]" {
			t.Errorf("cut %d bytes in: got %q", shift, got)
		}
	}
}

func TestWhatPackageCSVWritesIsReadBack(t *testing.T) {
	profiletest.Check(t, func(t *rapid.T) {
		header := []string{"Title", "Date", "Subject"}
		rows := append([][]string{header}, rapid.SliceOf(rapid.SliceOfN(rapid.StringMatching(`[ab ,;|"\né]{0,6}z`), 3, 3)).Draw(t, "rows")...)
		var file strings.Builder
		writer := csv.NewWriter(&file)
		writer.Comma, writer.UseCRLF = rapid.SampledFrom([]rune(",;\t")).Draw(t, "separator"), rapid.Bool().Draw(t, "CRLF")
		if err := writer.WriteAll(rows); err != nil {
			t.Fatal(err)
		}
		sheets, err := Sheets("f", []byte(file.String()), func(cell string) bool { return slices.Contains(header, cell) })
		if err != nil {
			t.Fatal(err)
		}
		var got [][]string
		for _, row := range sheets[0].Rows {
			got = append(got, row.Cells)
		}
		if !reflect.DeepEqual(got, rows) {
			t.Fatalf("got %q", got)
		}
	})
}

func TestGuardDisarmsFormulasAndUnguardReversesIt(t *testing.T) {
	if got := Guard("'Tis a+b"); got != "'Tis a+b" {
		t.Errorf("plain text became %q", got)
	}
	profiletest.Check(t, func(t *rapid.T) {
		cell := rapid.StringMatching(`['=+@ \t\ra-]{0,4}`).Draw(t, "cell")
		guarded := Guard(cell)
		if strings.IndexAny(strings.TrimLeft(guarded, " "), "=+-@\t\r") == 0 || Unguard(guarded) != cell {
			t.Fatalf("guarded as %q, and read back as %q", guarded, Unguard(guarded))
		}
	})
}

// checkRead holds for any input: a problem, or rows that have something in them.
func checkRead(t *testing.T, data []byte) []Sheet {
	t.Helper()
	sheets, err := Sheets("f", data, func(cell string) bool { return cell == "a" })
	if _, ok := errors.AsType[problem.Problem](err); err != nil && !ok {
		t.Fatalf("%v is not a problem", err)
	}
	for _, sheet := range sheets {
		if slices.ContainsFunc(sheet.Rows, Row.isBlank) {
			t.Fatalf("a blank row in %q", show(sheet.Rows))
		}
	}
	return sheets
}

func FuzzDelimited(f *testing.F) {
	for _, seed := range []string{"a,b\n\"c\"\"\",d\r\n", "sep=;\na;\"b", "a\tCONTENTdm\r\"x\" y\t\"\r", "\xff\xfea\x00|\x00b\x00"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, sheet := range checkRead(t, data) {
			if !slices.IsSortedFunc(sheet.Rows, func(a, b Row) int { return a.Number - b.Number }) {
				t.Fatalf("rows out of order: %q", show(sheet.Rows))
			}
		}
	})
}
