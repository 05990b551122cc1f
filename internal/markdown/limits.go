package markdown

import (
	"fmt"
	"strings"
)

// The limits on one Markdown value. The parser's time grows with the square of each.
const (
	maxNesting = 20   // lists and quotes inside each other
	maxMarks   = 5000 // emphasis marks, backticks and brackets in one paragraph
	maxCells   = 200_000
)

// CheckLimits returns an error that names the limit which source passes, or nil.
func CheckLimits(source string) error {
	if len(source) < maxNesting {
		return nil
	}
	marks, rows, columns := 0, 0, 0
	for line := range strings.Lines(source) {
		depth, text := nesting(line)
		if depth > maxNesting {
			return fmt.Errorf("this text nests lists or quotes more than %d deep, which is the limit; flatten them", maxNesting)
		}
		if strings.TrimSpace(text) == "" {
			marks, rows, columns = 0, 0, 0
			continue
		}
		bars := strings.Count(text, "|")
		if bars > 0 && columns > 0 || isListItem(line) {
			marks = 0 // each table row and list item is parsed on its own
		}
		for i := range len(text) {
			switch text[i] {
			case '*', '_', '`', '[', ']', '<':
				marks++
			}
		}
		if marks > maxMarks {
			return fmt.Errorf("a paragraph of this text has more than %d of the marks * _ ` [ ] <, which is the limit; split it with blank lines", maxMarks)
		}
		if bars > 0 && strings.Trim(text, "|-: \t\n") == "" && strings.Contains(text, "-") {
			columns = max(columns, bars)
		}
		if rows++; rows*columns > maxCells {
			return fmt.Errorf("a table in this text has more than %d cells, which is the limit; split it", maxCells)
		}
	}
	return nil
}

func isListItem(line string) bool {
	text := strings.TrimLeft(line, " ")
	return len(line)-len(text) < 4 && (strings.HasPrefix(text, "- ") || strings.HasPrefix(text, "* ") || strings.HasPrefix(text, "+ "))
}

// nesting returns how deep the quote and list markers that open a line can reach, and the text after them.
func nesting(line string) (depth int, text string) {
	if strings.Trim(line, "-* \n") == "" && strings.Count(line, "-")*strings.Count(line, "*") == 0 && strings.Count(line, " ") < len(line)*2/3 {
		return 0, line // a rule
	}
	text, spaces := line, 0
	for {
		trimmed := strings.TrimLeft(text, " \t")
		gap := text[:len(text)-len(trimmed)]
		afterNumber := strings.TrimLeft(trimmed, "0123456789")
		switch {
		case strings.HasPrefix(trimmed, ">"):
			text = trimmed[1:]
		case len(trimmed) > 1 && strings.Contains("-*+", trimmed[:1]) && trimmed[1] <= ' ':
			text = trimmed[1:]
		case len(afterNumber) < len(trimmed) && len(afterNumber) > 1 && strings.Contains(".)", afterNumber[:1]) && afterNumber[1] <= ' ':
			text = afterNumber[1:]
		default:
			return depth + spaces/4, trimmed
		}
		depth++
		spaces += max(len(gap)+3*strings.Count(gap, "\t")-1, 0)
	}
}
