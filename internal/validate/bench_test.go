package validate

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"mapdoc/internal/profile"
)

// benchmarkColumns has a good and a bad value for each kind of element. A # stands for the record's number.
var benchmarkColumns = []struct {
	element   profile.Element
	good, bad string
}{
	{profile.Element{Obligation: profile.Required, Repeatable: profile.No, Pattern: `ph\d+`}, "ph#", "#"},
	{profile.Element{Obligation: profile.Required, Repeatable: profile.No}, `"Main Street, looking north; view #"`, ""},
	{profile.Element{Syntax: []string{"iso8601", "year-range"}}, "1975-06-30", "ca. #"},
	{profile.Element{Vocabularies: []string{"subjects"}}, "Subject 12; Subject 407", "Subjet #"},
	{profile.Element{Syntax: []string{"uri"}}, "https://example.org/items/#", "items/#"},
	{profile.Element{Syntax: []string{"iso639-2"}, Repeatable: profile.No}, "eng", "eng; fre"},
	{profile.Element{Syntax: []string{"media-type"}}, "image/jpeg", "JPEG"},
	{profile.Element{Syntax: []string{"edtf"}}, "1975~", "1970s"},
}

// benchmarkInput writes a million records of 25 columns: eight with rules, and the rest free text.
func benchmarkInput(b *testing.B, valid bool) (*profile.Profile, string) {
	b.Helper()
	p := &profile.Profile{Title: "Benchmark", Vocabularies: []profile.Vocabulary{{ID: "subjects"}}}
	for i := range 500 {
		p.Vocabularies[0].Terms = append(p.Vocabularies[0].Terms, profile.Term{Label: fmt.Sprint("Subject ", i)})
	}
	var labels, cells []string
	for i := range 25 {
		element, cell := profile.Element{}, "Café on the square"
		if i < len(benchmarkColumns) {
			if element, cell = benchmarkColumns[i].element, benchmarkColumns[i].good; !valid {
				cell = benchmarkColumns[i].bad
			}
		}
		element.ID, element.Label = fmt.Sprint("field-", i), fmt.Sprint("Field ", i)
		p.Elements, labels, cells = append(p.Elements, element), append(labels, element.Label), append(cells, cell)
	}
	file, err := os.Create(filepath.Join(b.TempDir(), "records.csv"))
	if err != nil {
		b.Fatal(err)
	}
	out, row := bufio.NewWriter(file), strings.Join(cells, ",")+"\n"
	_, _ = out.WriteString(strings.Join(labels, ",") + "\n")
	for number := range 1_000_000 {
		_, _ = out.WriteString(strings.ReplaceAll(row, "#", fmt.Sprint(number)))
	}
	if err := errors.Join(out.Flush(), file.Close()); err != nil {
		b.Fatal(err)
	}
	return p, file.Name()
}

// BenchmarkMillionRecords also reports all the memory that the process has taken from the system, which never falls.
func BenchmarkMillionRecords(b *testing.B) {
	for _, kind := range []string{"valid", "invalid"} {
		b.Run(kind, func(b *testing.B) {
			p, name := benchmarkInput(b, kind == "valid")
			for _, format := range Formats {
				b.Run(format, func(b *testing.B) {
					var result *Result
					for b.Loop() {
						file, err := os.Open(name)
						if err != nil {
							b.Fatal(err)
						}
						result, err = Report(io.Discard, format, p, File{Name: name, Reader: file})
						if err := errors.Join(err, file.Close()); err != nil || result.Records != 1_000_000 {
							b.Fatal(result, err)
						}
					}
					var memory runtime.MemStats
					runtime.ReadMemStats(&memory)
					b.ReportMetric(float64(memory.Sys>>20), "MB")
					b.ReportMetric(float64(result.Errors), "errors")
				})
			}
		})
	}
}
