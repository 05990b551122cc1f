package problem

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

const (
	excerptWidth    = 100    // how much of a long line is shown around the column
	furthestExcerpt = 10_000 // the column past which a line is not worth reading up to, once for each of its problems
)

// Text renders each problem above the line that it points at.
func (l List) Text() string {
	var out strings.Builder
	for _, p := range l {
		out.WriteString(Printable(p.Error()) + "\n" + excerpt(p.Place))
	}
	return out.String()
}

func excerpt(at Place) string {
	whole := at.File.Line(at.Line)
	if whole == "" || at.Column > furthestExcerpt {
		return ""
	}
	line := []rune(Printable(whole[:min(len(whole), utf8.UTFMax*(at.Column+2*excerptWidth))]))
	column := min(max(at.Column-1, 0), len(line))
	if cut := column - excerptWidth*2/3; cut > 0 && len(line) > excerptWidth {
		line, column = append([]rune("..."), line[cut:]...), column-cut+3
	}
	if len(line) > excerptWidth {
		line = append(line[:excerptWidth], []rune("...")...)
	}
	number := fmt.Sprintf("%5d", at.Line)
	text := fmt.Sprintf("%s | %s\n", number, string(line))
	if at.Column > 0 {
		text += fmt.Sprintf("%*s | %*s^\n", len(number), "", cells(line[:column]), "")
	}
	return text
}

// cells returns how wide a terminal draws the characters.
func cells(text []rune) int {
	count := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			count += 2
		default:
			count++
		}
	}
	return count
}

// Printable makes users' text safe for one line of a terminal, one character for one.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return '→'
		case r == '\n':
			return ' '
		case unicode.IsControl(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// JSON renders the problems as `check --format json` prints them.
func (l List) JSON() ([]byte, error) {
	type entry struct {
		Level   Level  `json:"level"`
		Rule    string `json:"rule"`
		File    string `json:"file"`
		Line    int    `json:"line"`
		Column  int    `json:"column"`
		Message string `json:"message"`
	}
	report := struct {
		Problems []entry `json:"problems"`
	}{Problems: []entry{}}
	for _, p := range l {
		report.Problems = append(report.Problems,
			entry{p.Level, p.Rule, p.Place.FileName(), p.Place.Line, p.Place.Column, p.Message})
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(report)
	return out.Bytes(), err
}

// Plural returns "1 error" or "2 errors".
func Plural(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}
