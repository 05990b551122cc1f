package table

import (
	"archive/zip"
	"bytes"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"mapdoc/internal/rich"
)

// zipOf packs parts, given as a name and then its content.
func zipOf(tb testing.TB, parts ...string) []byte {
	tb.Helper()
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for i := 0; i < len(parts); i += 2 {
		part, err := archive.CreateHeader(&zip.FileHeader{Name: parts[i]})
		if err == nil {
			_, err = part.Write([]byte(parts[i+1]))
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return file.Bytes()
}

const (
	sharedStrings = `<si><t>one_x000D_
two _x005F_x0041_</t></si><si><r><t xml:space="preserve">Use </t></r><r><rPr><b/><i val="0"/></rPr><t>both</t></r><rPh><t>sound</t></rPh></si>`
	richSheet = `<sheetData><row r="2"><c r="A2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c></row>
		<row><c t="inlineStr"><is><t>site</t></is></c><c t="b"><v>1</v></c><c t="str"><f>A3</f><v>sum</v></c></row></sheetData>
		<mergeCells><mergeCell ref="A2:B2"/></mergeCells><hyperlinks><hyperlink ref="A3" r:id="h" location="top"/></hyperlinks>`
)

// workbookOf wraps a sheet's XML. Style 1 has the given number format, and style 2 Excel's short date.
func workbookOf(tb testing.TB, properties, format, sheet string) []byte {
	tb.Helper()
	return zipOf(tb,
		"_rels/.rels", `<Relationships><Relationship Id="1" Type="x/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
		"xl/workbook.xml", `<workbook xmlns:r="r"><workbookPr `+properties+`/><sheets>
			<sheet name="Fields" r:id="a"/><sheet name="Chart" r:id="c"/><sheet name="Lists" state="veryHidden" r:id="b"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="a" Type="x/worksheet" Target="/xl/worksheets/a.xml"/>
			<Relationship Id="b" Type="x/worksheet" Target="worksheets/B.xml"/><Relationship Id="c" Type="x/chartsheet" Target="c.xml"/>
			<Relationship Id="s" Type="x/styles" Target="styles.xml"/><Relationship Id="t" Type="x/sharedStrings" Target="t.xml"/></Relationships>`,
		"xl/styles.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode='`+format+`'/></numFmts>
			<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
		"xl/t.xml", "<sst>"+sharedStrings+"</sst>",
		"xl/worksheets/a.xml", "<worksheet>"+sheet+"</worksheet>",
		"xl/worksheets/_rels/a.xml.rels", `<Relationships><Relationship Id="h" Type="x/hyperlink" Target="https://example.org/" TargetMode="External"/></Relationships>`,
		"xl/worksheets/b.xml", "<worksheet/>")
}

func TestWorkbookKeepsSheetsMergesLinksAndEmphasis(t *testing.T) {
	got := checkRead(t, workbookOf(t, "", "", richSheet))
	want := []Sheet{{
		Name: "Fields", Merges: []Range{{2, 2, 0, 1}},
		Rows: []Row{
			{2, []string{"one\ntwo _x0041_", "", "Use both"}, map[int][]rich.Span{2: {{Text: "Use "}, {Text: "both", Style: rich.Bold}}}},
			{3, []string{"site", "TRUE", "sum"}, map[int][]rich.Span{0: {{Text: "site", Link: rich.WebLink("https://example.org/#top")}}}},
		},
	}, {Name: "Lists", Hidden: true}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestNumbersAndDatesReadAsTheCellShowsThem(t *testing.T) {
	for _, c := range []struct{ properties, style, format, stored, want string }{
		{"", "0", "", "1.1000000000000001", "1.1"},
		{"", "0", "", "3.1234000567891E13", "31234000567891"},
		{"", "1", "0.00", "1.1", "1.10"},
		{"", "1", "000", "7", "007"},
		{"", "1", "0%", "0.5", "50%"},
		{"", "1", "mmmm d, yyyy", "43013", "October 5, 2017"},
		{"", "1", "[hh]:mm:ss", "0.0625", "01:30:00"},
		{"", "2", "", "43013", "2017-10-05"},
		{`date1904="1"`, "2", "", "41551", "2017-10-05"},
		{"", "9", "", "43013", "43013"},
	} {
		cell := fmt.Sprintf(`<row><c s="%s"><v>%s</v></c></row>`, c.style, c.stored)
		if got := checkRead(t, workbookOf(t, c.properties, c.format, cell))[0].Rows[0].Cell(0); got != c.want {
			t.Errorf("%s as %q: got %q, want %q", c.stored, c.format, got, c.want)
		}
	}
}

func TestEmptyRowsAndColumnsThatASheetClaimsTakeNoRoom(t *testing.T) {
	sheets := checkRead(t, workbookOf(t, "", "", `<dimension ref="A1:XFD1048576"/>
		<row r="1"><c r="A1"><v>1</v></c><c r="XFD1" s="1"/></row><row r="1048576"><c r="XFD1048576" s="1"/></row>
		<mergeCell ref="A1:XFD1048576"/><hyperlink ref="A1:XFD1048576" r:id="h"/>`))
	if got := show(sheets[0].Rows); got != "1 [1]" {
		t.Errorf("got %.50q", got)
	}
	wantProblem(t, workbookOf(t, "", "", strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 200)), "limit of 2 million cells")
}

func TestOtherFilesGetAdvice(t *testing.T) {
	const oldOffice = "\xd0\xcf\x11\xe0"
	wide := func(text string) string { return strings.Join(strings.Split(text, ""), "\x00") }
	whole := workbookOf(t, "", "", richSheet)
	for want, file := range map[string][]byte{
		"a PDF, which mapdoc cannot read; use the Word or Excel file":       []byte("%PDF-1.7\n"),
		"(.doc), which mapdoc cannot read; open it and save it as a Word":   []byte(oldOffice + wide("WordDocument")),
		"(.xls), which mapdoc cannot read; open it and save it as an Excel": []byte(oldOffice + wide("Workbook")),
		"remove the password": []byte(oldOffice + wide("EncryptedPackage")),
		"(.ods)":              zipOf(t, "mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
		"unpack it":           zipOf(t, "records.csv", "a,b"),
		"a picture":           []byte("\x89PNG\r\n"),
		"damaged":             whole[:len(whole)/2],
	} {
		if _, err := Recognise("f", file); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	wantProblem(t, []byte("%PDF-1.7\n"), "a PDF, not a spreadsheet")
	wantProblem(t, zipOf(t, "word/document.xml", ""), "a Word document, not a spreadsheet")
	wantProblem(t, []byte("<?xml version='1.0'?><mods/>"), "an XML file")
	wantProblem(t, workbookOf(t, "", "", `<row><c r="A1" t="s"><v>9</v></c></row>`), "damaged (the text of cell A1 is missing)")
	wantProblem(t, bytes.Replace(whole, []byte("site"), []byte("sute"), 1), "damaged")
}

func FuzzWorksheet(f *testing.F) {
	f.Add("0.00", richSheet)
	f.Add(`[$-409]d-mmm-yy h:mm AM/PM;# ?/?;"n"@`, `<row><c s="1"><v>43013.5</v></c><c s="1"><v>-1e300</v></c></row>`)
	f.Fuzz(func(t *testing.T, format, sheet string) { checkRead(t, workbookOf(t, "", format, sheet)) })
}
