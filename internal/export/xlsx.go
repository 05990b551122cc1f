package export

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"mapdoc/internal/document"
	"mapdoc/internal/profile"
	"mapdoc/internal/profilesheet"
	"mapdoc/internal/table"
)

const (
	elementsSheet = "Elements"
	aboutSheet    = "About"

	textFormat   = 49 // "@": what is typed in the cell stays text
	narrowest    = 12 // characters
	widest       = 60
	lineHeight   = 15 // points
	mostLines    = 16 // of a row, so that a long list of terms does not fill the screen
	headerColour = "1F3A5F"
)

// workbook keeps the first error of the many calls that build it.
type workbook struct {
	file                *excelize.File
	header, name, plain int // styles
	err                 error
}

func (w *workbook) do(err error) { w.err = cmp.Or(w.err, err) }

func writeXLSX(d *document.Document) ([]byte, error) {
	w := &workbook{file: excelize.NewFile()}
	w.header = w.style(&excelize.Font{Bold: true, Color: "FFFFFF"}, excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{headerColour}})
	w.name = w.style(&excelize.Font{Bold: true}, excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"F1F4F8"}})
	w.plain = w.style(&excelize.Font{}, excelize.Fill{})

	rows := profilesheet.Rows(d.Profile)
	lastColumn := table.ColumnName(len(rows[0]) - 1)
	w.do(w.file.SetSheetName(w.file.GetSheetName(0), elementsSheet))
	w.fill(elementsSheet, rows)
	w.do(w.file.SetCellStyle(elementsSheet, "A1", lastColumn+"1", w.header))
	w.do(w.file.SetPanes(elementsSheet, &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}))
	w.do(w.file.AutoFilter(elementsSheet, "A1:"+lastColumn+"1", nil))

	_, err := w.file.NewSheet(aboutSheet)
	w.do(err)
	w.fill(aboutSheet, about(d.Profile))
	w.do(w.file.SetDocProps(&excelize.DocProperties{Title: d.Title, Creator: cmp.Or(d.Profile.Organization, "mapdoc")}))
	buffer, err := w.file.WriteToBuffer()
	if err = errors.Join(w.err, err, w.file.Close()); err != nil {
		return nil, err
	}
	return buffer.Bytes(), nil
}

// about lists the facts that import reads back.
func about(p *profile.Profile) [][]string {
	var rows [][]string
	for _, fact := range [][]string{{"Title", p.Title}, {"Version", p.Version}, {"Date", p.Date}, {"Organization", p.Organization}, {"License", p.License}} {
		if fact[1] != "" {
			rows = append(rows, fact)
		}
	}
	for _, namespace := range p.Namespaces {
		rows = append(rows, []string{namespace.Name + ":", namespace.Value})
	}
	return rows
}

func (w *workbook) style(font *excelize.Font, fill excelize.Fill) int {
	font.Family, font.Size = "Calibri", 11
	id, err := w.file.NewStyle(&excelize.Style{
		Font: font, Fill: fill, NumFmt: textFormat, Alignment: &excelize.Alignment{Vertical: "top", WrapText: true},
		Border: []excelize.Border{{Type: "bottom", Style: 1, Color: "C9CFD6"}, {Type: "right", Style: 1, Color: "C9CFD6"}},
	})
	w.do(err)
	return id
}

func (w *workbook) fill(sheet string, rows [][]string) {
	widths := columnWidths(rows)
	for j, width := range widths {
		column, style := table.ColumnName(j), w.plain
		if j == 0 {
			style = w.name
		}
		w.do(w.file.SetColWidth(sheet, column, column, float64(width)))
		w.do(w.file.SetCellStyle(sheet, w.cellName(j, 0), w.cellName(j, len(rows)-1), style))
	}
	for i, row := range rows {
		lines := 1
		for j, cell := range row {
			// A workbook's text needs no guard, unless import would take its own apostrophe for one.
			if profilesheet.Unguard(cell) != cell {
				cell = profilesheet.Guard(cell)
			}
			if cell != "" {
				w.do(w.file.SetCellStr(sheet, w.cellName(j, i), escapeCell(cell)))
			}
			lines = max(lines, wrappedLines(cell, widths[j]))
		}
		w.do(w.file.SetRowHeight(sheet, i+1, float64(min(lines, mostLines)*lineHeight+3)))
	}
}

// needsEscape matches what XML cannot hold, and text that Excel would take for the escape of a character.
var needsEscape = regexp.MustCompile(`_x[[:xdigit:]]{4}|[\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}]`)

func escapeCell(cell string) string {
	return needsEscape.ReplaceAllStringFunc(cell, func(text string) string {
		first, size := utf8.DecodeRuneInString(text)
		return fmt.Sprintf("_x%04X_", first) + text[size:]
	})
}

func (w *workbook) cellName(column, row int) string {
	name, err := excelize.CoordinatesToCellName(column+1, row+1)
	w.do(err)
	return name
}

func columnWidths(rows [][]string) []int {
	const margin = 4 // for a heading's filter button
	var widths []int
	for _, row := range rows {
		for j, cell := range row {
			if j == len(widths) {
				widths = append(widths, narrowest)
			}
			for line := range strings.Lines(cell) {
				widths[j] = max(widths[j], min(utf8.RuneCountInString(line)+margin, widest))
			}
		}
	}
	return widths
}

func wrappedLines(cell string, width int) int {
	lines := 0
	for line := range strings.Lines(cell) {
		lines += 1 + utf8.RuneCountInString(line)/width
	}
	return lines
}
