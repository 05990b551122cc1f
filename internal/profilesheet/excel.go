package profilesheet

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"mapdoc/internal/table"
)

// ContinuedHeading heads a column that holds the rest of the cells on its left.
const ContinuedHeading = "(continued)"

// longestCell is in bytes, and so is safely under Excel's 32,767 characters.
const longestCell = 32_000

var (
	// convertible matches what Excel takes for a number, a date, a time or a boolean, and would save in another spelling.
	convertible = regexp.MustCompile(`(?i)^(?:true|false|(?:[\d\s.,:/()%$€£¥+-]|[et]\b|\de|[ap]m|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|\dt)+)$`)
	wholeNumber = regexp.MustCompile(`^(?:0|[1-9]\d{0,10})$`)
)

// divide spreads a column over several if a cell of it is too long for Excel.
func divide(column []string) [][]string {
	var rest []string
	for i, cell := range column {
		if len(cell) <= longestCell {
			continue
		}
		if rest == nil {
			rest = make([]string, len(column))
			rest[0] = ContinuedHeading
		}
		cut := longestCell
		for !utf8.RuneStart(cell[cut]) {
			cut--
		}
		column[i], rest[i] = cell[:cut], cell[cut:]
	}
	if rest == nil {
		return [][]string{column}
	}
	return append([][]string{column}, divide(rest)...)
}

// Guard puts an apostrophe before a CSV cell that a spreadsheet would run as a formula, or change: 007, 1.10, 2018-04.
func Guard(cell string) string {
	if wouldChange(cell) {
		return "'" + cell
	}
	return table.Guard(cell)
}

// Unguard is the exact reverse of Guard.
func Unguard(cell string) string {
	if strings.HasPrefix(cell, "'") && wouldChange(cell) {
		return cell[1:]
	}
	return table.Unguard(cell)
}

func wouldChange(cell string) bool {
	const longestDate = 40
	cell = strings.TrimLeft(cell, "'")
	if len(cell) > longestDate {
		return strings.Trim(cell, "0123456789") == ""
	}
	mayBe := strings.ContainsAny(cell, "0123456789") || strings.EqualFold(cell, "true") || strings.EqualFold(cell, "false")
	return mayBe && !strings.Contains(cell, "\n") && convertible.MatchString(cell) && !wholeNumber.MatchString(cell)
}
