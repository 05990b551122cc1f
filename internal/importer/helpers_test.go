package importer_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"mapdoc/internal/importer"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
)

func must(t profiletest.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%v", err)
	}
}

// imported returns the profile that a file becomes, as the loader reads it.
func imported(t profiletest.T, name string, data []byte) (*profile.Profile, *importer.Result) {
	t.Helper()
	result, err := importer.Import(name, data, importer.Options{})
	must(t, err)
	return profiletest.Load(t, string(result.YAML)), result
}

// account is all that an import tells its user.
func account(name string, result *importer.Result) string {
	var out strings.Builder
	for _, column := range result.Columns {
		fmt.Fprintf(&out, "%s -> %s\n", column.Heading, column.Key)
	}
	for _, note := range result.Notes {
		fmt.Fprintln(&out, note)
	}
	return out.String() + result.Warnings(name).Text()
}

func zipped(t profiletest.T, parts map[string]string) []byte {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		part, err := archive.Create(name)
		must(t, err)
		_, err = part.Write([]byte(parts[name]))
		must(t, err)
	}
	must(t, archive.Close())
	return out.Bytes()
}

// docx makes a Word document of a body, and of further parts such as "word/styles.xml".
func docx(t profiletest.T, body string, others map[string]string) []byte {
	t.Helper()
	parts := map[string]string{"word/document.xml": `<w:document xmlns:w="w" xmlns:r="r"><w:body>` + body + `</w:body></w:document>`}
	maps.Copy(parts, others)
	return zipped(t, parts)
}

// xlsx makes a workbook. Each sheet is its name and then rows, with bars between cells and ¶ for a line break.
// A line such as "merge A1 C1", "bold A4" or "hide" formats the sheet.
func xlsx(t profiletest.T, sheets ...string) []byte {
	t.Helper()
	file := excelize.NewFile()
	bold, err := file.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	must(t, err)
	for i, sheet := range sheets {
		name, rows, _ := strings.Cut(sheet, "\n")
		if i == 0 {
			must(t, file.SetSheetName("Sheet1", name))
		}
		_, err := file.NewSheet(name)
		must(t, err)
		for j, row := range strings.Split(rows, "\n") {
			switch words := append(strings.Fields(row), ""); words[0] {
			case "merge":
				must(t, file.MergeCell(name, words[1], words[2]))
			case "bold":
				must(t, file.SetCellStyle(name, words[1], words[1], bold))
			case "hide":
				must(t, file.SetSheetVisible(name, false))
			default:
				cells := strings.Split(strings.ReplaceAll(row, "¶", "\n"), "|")
				must(t, file.SetSheetRow(name, fmt.Sprint("A", j+1), &cells))
			}
		}
	}
	buffer, err := file.WriteToBuffer()
	must(t, err)
	return buffer.Bytes()
}
