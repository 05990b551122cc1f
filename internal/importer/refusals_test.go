package importer_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"mapdoc/internal/importer"
	"mapdoc/internal/problem"
)

const header = "Element,Definition,Required\n"

func numbered(format string, count int) string {
	var out strings.Builder
	for i := range count {
		fmt.Fprintf(&out, format, i)
	}
	return out.String()
}

func TestRefusalsSayWhatToDo(t *testing.T) {
	for name, test := range map[string]struct{ data, want string }{
		"empty.csv":    {" \n", "is empty"},
		"paper.pdf":    {"%PDF-1.7\n", "open the PDF in Word"},
		"renamed.docx": {"%PDF-1.7\n", "this is a PDF"},
		"old.doc":      {"\xd0\xcf\x11\xe0W\x00o\x00r\x00d\x00D\x00o\x00c\x00u\x00m\x00e\x00n\x00t", "save it as a Word document (.docx)"},
		"old.xls":      {"\xd0\xcf\x11\xe0W\x00o\x00r\x00k\x00b\x00o\x00o\x00k", "save it as an Excel workbook"},
		"cut.docx":     {string(docx(t, "", nil)[:60]), "damaged"},
		"broken.docx":  {string(docx(t, "<w:p>", nil)), "damaged"},
		"letter.docx":  {string(docx(t, "<w:p><w:r><w:t>Dear all</w:t></w:r></w:p>", nil)), "no table of elements"},
		"fields.xml":   {`<?xml version="1.0"?><fields/>`, "ask for /json"},
		"page.mht":     {"MIME-Version: 1.0\nContent-Type: multipart/related\n", "web archive"},
		"core.yaml":    {"title: Core\nelements:\n  - label: Title\n    definition: Its name.\n    obligation: required\n", "a profile already"},
		"core.json":    {`{"title": "Core", "elements": []}`, "a profile already"},
		"cut.json":     {"[{\"name\":\n\"Ti", "cut.json:2: error: this JSON is cut short"},
		"noted.json":   {"Warning: old server\n[{\"name\": \"Title\"}]", "noted.json:1: error: this JSON is cut short or damaged"},
		"prose.md":     {"# Fields\n\nWe have several.\n\nAsk us, by mail.\n", "no table of elements"},
		"readme.md":    {"# Tool\n\n## Description\n\nA.\n\n## Source\n\nB.\n\n## License\n\nC.\n", "no table of elements"},
		"other.json":   {`{"code": "-2", "message": "no such collection"}`, "not a list of CONTENTdm fields"},
		"records.csv":  {"Title,Creator,Date,Description,Type,Name\nA,B,1900,C,Text,D\n", "seems to hold records"},
		"header.csv":   {header, "only one row"},
		"titled.csv":   {"Our fields\nField name,DC map,Mandatory,Repeatable,Public,Searchable,Description\n", "no table of elements"},
		"unknown.csv":  {"Wat,Waarom\nTitel,Naam\n", `--map "Wat=label"`},
		"quote.csv":    {header + "Title,\"Its name,Yes\nDate,When,No\n", "quote.csv:2: error: the quotation mark"},

		"many.csv":    {header + numbered("e%d,d,Yes\n", 5001), "limit of 5,000 elements"},
		"wide.csv":    {"Element,Definition" + numbered(",c%d", 500) + "\na,b\n", "limit of 500 columns"},
		"long.csv":    {header + "a," + strings.Repeat("x", 1<<20+1) + ",Yes\n", "limit of 1 MB"},
		"marks.csv":   {header + "a," + strings.Repeat("[", 5001) + ",Yes\n", "of the marks"},
		"deep.html":   {"<html>" + strings.Repeat("<div>", 100_000), "limit of 200 deep"},
		"deep.docx":   {string(docx(t, strings.Repeat("<w:tbl><w:tr><w:tc>", 1000), nil)), "limit of 200 deep"},
		"deep.md":     {strings.Repeat(">", 1000) + " a", "more than 20 deep"},
		"lines.md":    {strings.Repeat("a\n", 100_001), "limit of 100,000 lines"},
		"tags.html":   {"<html>" + strings.Repeat("<p>", 500_001), "limit of 500,000 tags"},
		"token.docx":  {string(docx(t, strings.Repeat(" ", 9<<20), nil)), "limit of 8 MB"},
		"spans.html":  {"<table><tr><td colspan=999999999>a<td>b", "limit of 500 columns"},
		"copies.html": {"<table><tr><td rowspan=99>" + strings.Repeat("x", 1<<19) + strings.Repeat("<tr><td>a", 50), "limit of 20 MB of text"},
	} {
		_, err := importer.Import(name, []byte(test.data), importer.Options{})
		if _, isProblem := errors.AsType[problem.Problem](err); !isProblem || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s gives %v, want %q", name, err, test.want)
		}
	}
}

func TestAWorkbookMayClaimMoreThanItHas(t *testing.T) {
	row := func(number int, texts ...string) string {
		return fmt.Sprintf(`<row r="%d"><c t="inlineStr"><is><t>%s</t></is></c></row>`, number, strings.Join(texts, `</t></is></c><c t="inlineStr"><is><t>`))
	}
	p, result := imported(t, "claims.xlsx", zipped(t, map[string]string{
		"xl/workbook.xml": `<workbook xmlns:r="r"><sheets><sheet name="Data" r:id="a"/><sheet name="Fields" r:id="b"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="x/worksheet" Target="a.xml"/>
			<Relationship Id="b" Type="x/worksheet" Target="b.xml"/></Relationships>`,
		"xl/a.xml": `<worksheet><sheetData><row r="1"><c r="XFD1"><v>1</v></c></row></sheetData></worksheet>`,
		"xl/b.xml": `<worksheet><dimension ref="A1:XFD1048576"/><sheetData>` + row(1, "Element", "Definition", "Required") + row(2, "Title", "Its name.", "Yes") +
			`<row r="1048576"><c r="XFD1048576" s="1"/></row></sheetData></worksheet>`,
	}))
	if said := account("", result); len(p.Elements) != 1 || !strings.Contains(said, `left out: "Data"`) {
		t.Errorf("%d elements, and:\n%s", len(p.Elements), said)
	}
}

func TestFilesAsPeopleSaveThemGiveTheSameProfile(t *testing.T) {
	for name, clean := range map[string]string{
		"fields.csv": header + "Créateur,“Who” made it.,Yes\nDate,When.,No\n",
		"fields.md":  "| Element | Required |\n|---|---|\n| Créateur | Yes |\n| Date | No |\n",
	} {
		_, want := imported(t, name, []byte(clean))
		western, _ := charmap.Windows1252.NewEncoder().String(clean)
		wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
		for way, saved := range map[string]string{
			"a byte-order mark": "\ufeff" + clean, "Windows-1252": western, "UTF-16": wide, "blank lines": "\n\n" + clean + "\n\n",
			"CRLF": strings.ReplaceAll(clean, "\n", "\r\n"), "CR": strings.ReplaceAll(clean, "\n", "\r"),
			"semicolons": strings.ReplaceAll(clean, ",", ";"), "tabs": strings.ReplaceAll(clean, ",", "\t"), "a fence": "```text\n" + clean + "```\n",
			"padding": strings.ReplaceAll(clean, ",", " , "),
		} {
			for _, as := range []string{name, "fields.txt"} {
				if _, got := imported(t, as, []byte(saved)); string(got.YAML) != string(want.YAML) {
					t.Errorf("%s as %s with %s gives:\n%s", name, as, way, got.YAML)
				}
			}
		}
	}
}

func TestAPageIsReadInTheEncodingThatItDeclares(t *testing.T) {
	page, _ := charmap.Windows1251.NewEncoder().String(`<html><meta charset=windows-1251><table><tr><td>Element<td>Required<tr><td>Заглавие<td>Yes</table>`)
	if p, _ := imported(t, "page.htm", []byte(page)); p.Elements[0].Label != "Заглавие" {
		t.Errorf("the label is %q", p.Elements[0].Label)
	}
}

func TestIDsComeFromFileNames(t *testing.T) {
	for name, want := range map[string]string{
		"in/Photographs MAP (v2).docx": "photographs-map-v2", "Карты.xlsx": "карты", "???.csv": "profile", "CNAME.csv": "profile",
		strings.Repeat("地", 80) + ".csv": strings.Repeat("地", 24),
	} {
		if got := importer.ID(name); got != want {
			t.Errorf("%q gives %q, want %q", name, got, want)
		}
	}
}

func TestAStrayZeroByteIsNotContent(t *testing.T) {
	for name, text := range map[string]string{"a.csv": header + "Title,Its na\x00me,Yes\n", "a.md": "| Element | Definition |\n|-|-|\n| Title | Its na\x00me |\n"} {
		result, err := importer.Import(name, []byte(text), importer.Options{})
		if must(t, err); !strings.Contains(string(result.YAML), "definition: Its name\n") {
			t.Errorf("%s gives\n%s", name, result.YAML)
		}
	}
}
