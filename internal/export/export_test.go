package export_test

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"mapdoc/internal/document"
	"mapdoc/internal/export"
	"mapdoc/internal/history"
	"mapdoc/internal/markdown"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/rich"
)

const formulas = `
title: =Title
elements:
  - label: =1+1
    definition: "- a list"
    condition: +if
    examples: "@home"
    extra:
      =Heading: "'=quoted"
`

func write(t *testing.T, p *profile.Profile, format string) []byte {
	t.Helper()
	settings := &profile.Settings{}
	at := slices.IndexFunc(export.Formats, func(f export.Format) bool { return f.Name == format })
	data, err := export.Formats[at].Write(document.New(p, settings, history.Of(p, nil, settings)))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func rows(t *testing.T, data []byte) [][]string {
	t.Helper()
	found, err := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(data, []byte("\ufeff")))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func TestNoCellOfACSVFileIsAFormula(t *testing.T) {
	for _, format := range []string{"csv", "dctap"} {
		cells := slices.Concat(rows(t, write(t, profiletest.Load(t, formulas), format))...)
		if !slices.Contains(cells, "'=1+1") || slices.ContainsFunc(cells, func(cell string) bool { return strings.IndexAny(cell, "=+-@") == 0 }) {
			t.Errorf("%s has the cells %q", format, cells)
		}
	}
}

func TestAWorkbookHoldsTextUnderAFrozenHeader(t *testing.T) {
	file, err := excelize.OpenReader(bytes.NewReader(write(t, profiletest.Load(t, formulas), "xlsx")))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	value, _ := file.GetCellValue("Elements", "A2")
	formula, _ := file.GetCellFormula("Elements", "A2")
	if value != "=1+1" || formula != "" {
		t.Errorf("A2 has the value %q and the formula %q", value, formula)
	}
	if panes, _ := file.GetPanes("Elements"); !panes.Freeze || panes.YSplit != 1 {
		t.Errorf("the panes are %+v", panes)
	}
	id, _ := file.GetCellStyle("Elements", "A1")
	if style, _ := file.GetStyle(id); !style.Font.Bold {
		t.Error("the header is not bold")
	}
}

func TestTheSameProfileGivesTheSameBytes(t *testing.T) {
	for _, format := range export.Formats {
		first, second := profiletest.Must(t, profiletest.Examples(), "fhsu-rare-books"), profiletest.Must(t, profiletest.Examples(), "fhsu-rare-books")
		if !bytes.Equal(write(t, first, format.Name), write(t, second, format.Name)) {
			t.Errorf("%s differs", format.Name)
		}
	}
}

func TestMarkdownTablesKeepTheirColumns(t *testing.T) {
	for _, layout := range []string{"tables", "grid"} {
		text := string(write(t, profiletest.Load(t, `
title: T
display:
  layout: `+layout+`
elements:
  - label: a | b
    definition: "one | two\n\n- three\n- <script>four</script>"
    pattern: x|y
`), "markdown"))
		var cells []string
		for _, block := range markdown.Parse(text) {
			for _, cell := range slices.Concat(block.Rows...) {
				cells = append(cells, rich.Line(cell...).String())
			}
		}
		if !slices.Contains(cells, "one | two\n\n• three\n• <script>four</script>") || !slices.Contains(cells, "x|y") || strings.Contains(text, " <script>") {
			t.Errorf("as %s, the cells are %q in:\n%s", layout, cells, text)
		}
	}
}

func TestDCTAPStatesOnlyWhatIsTrue(t *testing.T) {
	got := rows(t, write(t, profiletest.Load(t, `
title: T
vocabularies:
  - id: open
  - id: closed
    terms:
      - a|b
      - c
  - id: one
    terms: only
elements:
  - label: Partly open
    shape: Book
    vocabularies:
      - open
      - closed
    syntax:
      - year
      - year-range
  - label: Closed
    vocabularies: closed
    pattern: /.*/
  - label: Fixed
    shape: Person
    vocabularies: one
    extra:
      valueNodeType: IRI
`), "dctap"))
	for i, want := range []string{
		"Book,,partly-open,Partly open,,,,,,,,,,,",
		"Book,,closed,Closed,,,,,a|b\nc,picklist,,,,,//.*//",
		"Person,,fixed,Fixed,,,IRI,,only,,,,,,",
	} {
		if row := strings.Join(got[i+1], ","); row != want {
			t.Errorf("row %d is %q, want %q", i+2, row, want)
		}
	}
}
