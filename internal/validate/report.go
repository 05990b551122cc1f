package validate

import (
	"bufio"
	"fmt"
	"io"
	"strconv"

	"mapdoc/internal/profile"
)

// Formats are the kinds of report. The first is the default.
var Formats = []string{"text", "json", "csv", "html"}

// ListsAll reports whether a format lists every finding, as it is found.
func ListsAll(format string) bool { return format == "json" || format == "csv" }

// report writes findings in one format. Its writer keeps the first error until it is flushed.
type report interface {
	add(*Finding)
	finish(*Result) error
}

// Report checks a file and writes the report as it goes. An error in reading is a problem.Problem; any other is from out.
func Report(out io.Writer, format string, p *profile.Profile, file File) (*Result, error) {
	buffered := bufio.NewWriterSize(out, 256<<10)
	var r report
	switch format {
	case "text":
		r = &textReport{out: buffered, digest: newDigest(5, 5)}
	case "json":
		r = newJSONReport(buffered)
	case "csv":
		r = newCSVReport(buffered)
	case "html":
		r = &htmlReport{out: buffered, digest: newDigest(50, 20)}
	default:
		return nil, fmt.Errorf("unknown format %q", format)
	}
	add, wait := r.add, func() {}
	if ListsAll(format) {
		add, wait = inBackground(p, r.add)
	}
	result, err := Run(p, file, add)
	wait()
	if err == nil {
		err = r.finish(result)
	}
	if err == nil {
		err = buffered.Flush()
	}
	return result, err
}

// Failed reports whether anything in the file is an error.
func (r *Result) Failed() bool { return r.Errors > 0 }

// Summary is the result in one sentence.
func (r *Result) Summary() string {
	verdict := fmt.Sprintf("%s of %s are invalid", grouped(r.Invalid), counted(r.Records, "record"))
	switch {
	case r.Records == 0:
		verdict = "There are no records"
	case r.Records == 1 && r.Invalid == 0:
		verdict = "The record is valid"
	case r.Records == 1:
		verdict = "The record is invalid"
	case r.Invalid == 0:
		verdict = "All " + counted(r.Records, "record") + " are valid"
	case r.Invalid == 1:
		verdict = "1 of " + counted(r.Records, "record") + " is invalid"
	}
	switch {
	case r.Errors > 0 && r.Warnings > 0:
		return verdict + " (" + counted(r.Errors, "error") + ", " + counted(r.Warnings, "warning") + ")."
	case r.Errors > 0:
		return verdict + " (" + counted(r.Errors, "error") + ")."
	case r.Warnings > 0:
		return verdict + " (" + counted(r.Warnings, "warning") + ")."
	}
	return verdict + "."
}

// grouped writes a count with commas: 3,100.
func grouped(count int) string {
	digits := strconv.Itoa(count)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return grouped(count) + " " + noun
}
