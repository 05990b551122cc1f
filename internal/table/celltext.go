package table

import (
	"encoding/xml"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mapdoc/internal/rich"
)

// escaped is how xlsx spells the characters that XML cannot hold, such as _x000D_.
var escaped = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

var runStyles = map[string]rich.Style{"b": rich.Bold, "i": rich.Italic, "strike": rich.Deleted}

// cellText is the text of a cell, with its runs if some have emphasis.
type cellText struct {
	text  string
	spans []rich.Span
}

// sharedTexts is a workbook's table of the texts that its cells refer to by number.
type sharedTexts struct {
	texts []string
	spans map[int][]rich.Span
}

func (w *workbook) readSharedText(x *walker, start xml.StartElement) error {
	if start.Name.Local != "si" {
		return nil
	}
	cell, err := w.readRuns(x)
	if cell.spans != nil {
		if w.shared.spans == nil {
			w.shared.spans = map[int][]rich.Span{}
		}
		w.shared.spans[len(w.shared.texts)] = cell.spans
	}
	w.shared.texts = append(w.shared.texts, cell.text)
	return err
}

// readRuns reads a shared or inline text, which is one run or several.
func (w *workbook) readRuns(x *walker) (cellText, error) {
	var (
		whole strings.Builder
		spans []rich.Span
		style rich.Style
	)
	err := x.inside(func(start xml.StartElement) (err error) {
		switch name := start.Name.Local; name {
		case "r":
			style = 0
		case "rPh": // a pronunciation, which the cell does not show
			_, err = x.text()
		case "t":
			var text string
			text, err = x.text()
			text = unescape(text)
			whole.WriteString(text)
			if w.withSpans && text != "" {
				spans = append(spans, rich.Span{Text: text, Style: style})
			}
		default:
			if value := attribute(start, "val"); value == "" || isOn(value) {
				style |= runStyles[name]
			}
		}
		return err
	})
	if !slices.ContainsFunc(spans, func(span rich.Span) bool { return span.Style != 0 }) {
		spans = nil
	}
	return cellText{whole.String(), spans}, err
}

func unescape(text string) string {
	if strings.Contains(text, "_x") {
		text = escaped.ReplaceAllStringFunc(text, func(code string) string {
			character, _ := strconv.ParseUint(code[2:6], 16, 16) // the pattern matched
			return string(rune(character))
		})
	}
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	return text
}
