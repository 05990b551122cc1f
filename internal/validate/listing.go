package validate

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"strconv"

	"mapdoc/internal/table"
)

// jsonReport lists every finding, one to a line. The totals come last, as only then are they known.
// Findings are written by hand, since there may be tens of millions.
type jsonReport struct {
	out  *bufio.Writer
	line []byte
}

func newJSONReport(out *bufio.Writer) *jsonReport {
	_, _ = out.WriteString("{\n  \"findings\": [")
	return &jsonReport{out: out}
}

func (r *jsonReport) add(f *Finding) {
	line := r.line[:0]
	if r.line != nil {
		line = append(line, ',')
	}
	line = append(append(line, "\n    {\"level\": \""...), f.Level()...)
	line = append(append(line, `", "rule": "`...), f.Rule...)
	line = strconv.AppendInt(append(line, `", "row": `...), int64(f.Row), 10)
	line = append(append(line, `, "column": "`...), table.ColumnName(f.Column)...)
	line = appendJSON(append(line, `", "element": `...), f.elementID())
	line = appendJSON(append(line, `, "value": `...), f.Value)
	line = appendJSON(append(line, `, "message": `...), f.Message())
	line = append(line, '}')
	r.line = line
	_, _ = r.out.Write(r.line)
}

// appendJSON appends valid UTF-8 as a JSON string.
func appendJSON(line []byte, text string) []byte {
	line = append(line, '"')
	plain := 0
	for i := range len(text) {
		switch b := text[i]; {
		case b > '"' && b != '\\', b == ' ', b == '!':
			continue
		case b == '"' || b == '\\':
			line = append(append(line, text[plain:i]...), '\\', b)
		default:
			line = fmt.Appendf(append(line, text[plain:i]...), `\u%04x`, b)
		}
		plain = i + 1
	}
	return append(append(line, text[plain:]...), '"')
}

func (r *jsonReport) finish(result *Result) error {
	type element struct {
		Element string `json:"element"`
		Filled  int    `json:"filled"`
	}
	totals := struct {
		Completeness []element `json:"completeness"`
		Records      int       `json:"records"`
		Pages        int       `json:"pages"`
		Invalid      int       `json:"invalid"`
		Errors       int       `json:"errors"`
		Warnings     int       `json:"warnings"`
	}{[]element{}, result.Records, result.Pages, result.Invalid, result.Errors, result.Warnings}
	for _, c := range result.Elements {
		totals.Completeness = append(totals.Completeness, element{c.Element.ID, c.Filled})
	}
	rest, err := json.MarshalIndent(totals, "", "  ")
	if err != nil {
		return err
	}
	if r.line != nil {
		_, _ = r.out.WriteString("\n  ")
	}
	_, err = fmt.Fprintf(r.out, "],%s\n", rest[len("{"):])
	return err
}

// csvReport lists every finding, to be sorted and filtered in a spreadsheet.
type csvReport struct{ out *csv.Writer }

func newCSVReport(out *bufio.Writer) *csvReport {
	r := &csvReport{csv.NewWriter(out)}
	_ = r.out.Write([]string{"level", "rule", "row", "column", "element", "value", "message"})
	return r
}

func (r *csvReport) add(f *Finding) {
	_ = r.out.Write([]string{
		string(f.Level()), string(f.Rule), strconv.Itoa(f.Row), table.ColumnName(f.Column),
		table.Guard(f.elementID()), table.Guard(f.Value), table.Guard(f.Message()),
	})
}

func (r *csvReport) finish(*Result) error { return r.out.Error() }
