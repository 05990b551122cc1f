package importer_test

import (
	"errors"
	"path"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/importer"
	"mapdoc/internal/problem"
	"mapdoc/internal/profiletest"
)

// refusedOrSound demands of any file a message, or else a profile that loads, alone and as the child of itself.
func refusedOrSound(t profiletest.T, name string, data []byte) {
	result, err := importer.Import(name, data, importer.Options{})
	if err != nil {
		if _, isProblem := errors.AsType[problem.Problem](err); !isProblem {
			t.Fatalf("the error has no place: %v", err)
		}
		return
	}
	p := profiletest.Load(t, string(result.YAML))
	if len(p.Elements) != result.Elements {
		t.Fatalf("the profile has %d elements, and the account says %d", len(p.Elements), result.Elements)
	}
	child, err := importer.Import(name, data, importer.Options{Parent: p})
	must(t, err)
	project := profiletest.Project(map[string]string{"profiles/test.yaml": string(result.YAML), "profiles/child.yaml": string(child.YAML)})
	if got := profiletest.Must(t, project, "child"); len(got.Elements) != len(p.Elements) {
		t.Fatalf("the child has %d elements, want %d", len(got.Elements), len(p.Elements))
	}
}

// seed adds the quirks whose inputs have one of some endings.
func seed(f *testing.F, endings ...string) {
	for _, q := range quirks(f) {
		if slices.Contains(endings, path.Ext(q.name)) {
			f.Add(string(q.archive.Files[0].Data))
		}
	}
}

func FuzzDelimited(f *testing.F) {
	seed(f, ".csv", ".tsv", ".txt")
	f.Add("Label,Obligation,Controlled vocabulary,Mapping: dc,Extra: Note,mapdoc ID,Vocabulary details\nTitle,Required,A,dc:title,x,title,\"id: a\nlabel: A\nterms:\n  - b\"\n")
	f.Fuzz(func(t *testing.T, text string) { refusedOrSound(t, "a.csv", []byte(text)) })
}

func FuzzMarkdown(f *testing.F) {
	seed(f, ".md", ".txt")
	f.Fuzz(func(t *testing.T, text string) { refusedOrSound(t, "a.md", []byte(text)) })
}

func FuzzHTML(f *testing.F) {
	seed(f, ".html", ".htm")
	f.Fuzz(func(t *testing.T, text string) { refusedOrSound(t, "a.html", []byte(text)) })
}

func FuzzContentDM(f *testing.F) {
	seed(f, ".json")
	f.Fuzz(func(t *testing.T, text string) { refusedOrSound(t, "a.json", []byte(text)) })
}

func FuzzWord(f *testing.F) {
	seed(f, ".docx")
	f.Fuzz(func(t *testing.T, body string) { refusedOrSound(t, "a.docx", docx(t, body, nil)) })
}

func FuzzWorkbook(f *testing.F) {
	cells := func(texts ...string) string {
		return `<c t="inlineStr"><is><t>` + strings.Join(texts, `</t></is></c><c t="inlineStr"><is><t>`) + `</t></is></c>`
	}
	f.Add(`<sheetData><row r="1">`+cells("Field", "Definition", "Required", "")+`</row><row r="2">`+cells("", "", "Here", "DPLA")+`</row><row r="3">`+
		cells("Title", "Its name", "Yes")+`<c r="D3"><v>1</v></c></row><row r="4">`+cells("", "and more")+
		`</row></sheetData><mergeCells><mergeCell ref="A1:A2"/><mergeCell ref="C1:D1"/><mergeCell ref="A3:A4"/></mergeCells>`,
		`<sheetData><row r="1">`+cells("Version", "Date", "Notes")+`</row><row r="2">`+cells("1.0", "2020-01-02", "First")+`</row></sheetData>`)
	f.Fuzz(func(t *testing.T, first, second string) {
		refusedOrSound(t, "a.xlsx", zipped(t, map[string]string{
			"xl/workbook.xml": `<workbook xmlns:r="r"><sheets><sheet name="Fields" r:id="a"/><sheet name="Changes" r:id="b"/></sheets></workbook>`,
			"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="x/worksheet" Target="a.xml"/>
				<Relationship Id="b" Type="x/worksheet" Target="b.xml"/></Relationships>`,
			"xl/a.xml": "<worksheet>" + first + "</worksheet>", "xl/b.xml": "<worksheet>" + second + "</worksheet>",
		}))
	})
}
