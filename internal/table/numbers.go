package table

import (
	"math"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"mapdoc/internal/zipfile"
)

const (
	// longestFormat is Excel's own limit on the code of a number format.
	longestFormat = 255
	// mostFormats is more than Excel allows in a workbook.
	mostFormats = 500
	// mostRemembered is how many formatted numbers are kept; dates in records repeat, and formatting is slow.
	mostRemembered = 50_000
)

// localFormats are the built-in formats that follow the reader's country. They are shown in ISO order, which no one can misread.
var localFormats = map[int]string{14: "yyyy-mm-dd", 22: "yyyy-mm-dd hh:mm"}

// numberFormat is a built-in format's id, or a format's code. The zero format is General.
type numberFormat struct {
	builtIn int
	code    string
}

type formattedNumber struct {
	number float64
	style  int
}

// numberFormats shows numbers and dates as their cells do.
type numberFormats struct {
	byStyle  []numberFormat
	from1904 bool

	scratch    *excelize.File // excelize formats only the cells of a workbook, so each number visits this one
	styles     map[numberFormat]int
	remembered map[formattedNumber]string
}

func readNumberFormats(archive *zipfile.Archive, part string, from1904 bool) (*numberFormats, error) {
	type entry struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Formats []entry `xml:"numFmts>numFmt"`
		Cells   []entry `xml:"cellXfs>xf"`
	}
	if archive.Has(part) {
		if err := archive.Decode(part, &styles); err != nil {
			return nil, err
		}
	}
	codes := map[int]string{}
	for _, format := range styles.Formats {
		codes[format.ID] = format.Code
	}
	formats := &numberFormats{from1904: from1904, styles: map[numberFormat]int{}, remembered: map[formattedNumber]string{}}
	for _, cell := range styles.Cells {
		formats.byStyle = append(formats.byStyle, newNumberFormat(cell.ID, codes[cell.ID]))
	}
	return formats, nil
}

func newNumberFormat(id int, code string) numberFormat {
	const text = 49
	switch {
	case code == "@" || strings.EqualFold(code, "General") || len(code) > longestFormat || (code == "" && id == text):
		return numberFormat{}
	case code != "":
		return numberFormat{code: code}
	case localFormats[id] != "":
		return numberFormat{code: localFormats[id]}
	case (27 <= id && id <= 31) || id == 36 || (50 <= id && id <= 58): // East Asian dates
		return numberFormat{code: localFormats[14]}
	}
	return numberFormat{builtIn: id}
}

// show returns a stored number in the format of a cell's style.
func (n *numberFormats) show(stored, style string) string {
	number, err := strconv.ParseFloat(strings.TrimSpace(stored), 64)
	if err != nil || math.IsNaN(number) || math.IsInf(number, 0) {
		return stored
	}
	index, _ := strconv.Atoi(style) // a cell that names no style has the first
	if index < 0 || index >= len(n.byStyle) || n.byStyle[index] == (numberFormat{}) {
		return general(number)
	}
	key := formattedNumber{number, index}
	shown, known := n.remembered[key]
	if !known {
		if shown = strings.TrimSpace(n.format(number, n.byStyle[index])); shown == "" {
			shown = general(number)
		}
		if len(n.remembered) < mostRemembered {
			n.remembered[key] = shown
		}
	}
	return shown
}

// general keeps the 15 digits that a spreadsheet does, so that 1.1 is not 1.1000000000000001.
func general(number float64) string {
	number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64)
	if size := math.Abs(number); size >= 1e21 || (size != 0 && size < 1e-9) {
		return strconv.FormatFloat(number, 'E', -1, 64)
	}
	return strconv.FormatFloat(number, 'f', -1, 64)
}

// format returns "" for a format that cannot be applied.
func (n *numberFormats) format(number float64, format numberFormat) (shown string) {
	const sheet, cell = "Sheet1", "A1"
	defer func() {
		if recover() != nil { // excelize trusts a format's code to be well formed
			shown, n.scratch = "", nil
		}
	}()
	if n.scratch == nil {
		n.scratch = excelize.NewFile()
		clear(n.styles)
		if n.scratch.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &n.from1904}) != nil {
			return ""
		}
	}
	style, known := n.styles[format]
	if !known && len(n.styles) < mostFormats {
		wanted := &excelize.Style{NumFmt: format.builtIn}
		if format.code != "" {
			wanted.CustomNumFmt = &format.code
		}
		style, _ = n.scratch.NewStyle(wanted) // a refused one is General
		n.styles[format] = style
	}
	if n.scratch.SetCellFloat(sheet, cell, number, -1, 64) != nil || n.scratch.SetCellStyle(sheet, cell, cell, style) != nil {
		return ""
	}
	shown, _ = n.scratch.GetCellValue(sheet, cell)
	if strings.HasPrefix(strings.ToLower(format.code), "[hh]") && strings.IndexByte(shown, ':') == 1 {
		return "0" + shown // excelize does not pad elapsed hours
	}
	return shown
}
