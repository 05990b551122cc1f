package yamlfile

import (
	"errors"
	"io"

	"gopkg.in/yaml.v3"

	"mapdoc/internal/keys"
)

// searchBudget is how many bytes may be parsed again to find and mend a file's syntax errors.
const searchBudget = 16 << 20

// failure is where a draft stops being YAML. The library often names the wrong line, and never a column.
type failure struct {
	line      int // the number of lines, if it does not fail
	complaint string
}

// search parses parts of a draft, with or without edits, until its budget is spent.
type search struct {
	draft  draft
	format *keys.Type
	budget int
}

// locate returns the first line up to which the edited draft fails as the whole of it does.
func (s *search) locate(e edits) failure {
	complaint, read := s.parse(e, len(s.draft))
	if complaint == "" {
		return failure{line: len(s.draft)}
	}
	// The library reads little past a fault, so the steps back start small.
	low, high := 0, read-1
	for step := 1; low < high && s.budget > 0; step *= 2 {
		probe := max(high-step, (low+high)/2)
		if again, _ := s.parse(e, probe+1); again == complaint {
			high = probe
		} else {
			low = probe + 1
		}
	}
	return failure{high, complaint}
}

// parse returns the library's complaint about the first count lines, or "", and how many of them it read.
func (s *search) parse(e edits, count int) (complaint string, read int) {
	// Of a fault that starts on the very first line, the library names the end instead. A blank line spares us that.
	source := &lineReader{search: s, edits: e, count: count, rest: "\n"}
	for decoder := yaml.NewDecoder(source); ; {
		if err := decoder.Decode(&yaml.Node{}); errors.Is(err, io.EOF) {
			return "", count
		} else if err != nil {
			return err.Error(), max(source.next, 1)
		}
	}
}

// lineReader gives out a line at a time, which shows how far the library came.
type lineReader struct {
	*search
	edits       edits
	next, count int
	rest        string
}

func (r *lineReader) Read(buffer []byte) (int, error) {
	if r.rest == "" {
		if r.next == r.count {
			return 0, io.EOF
		}
		r.rest, r.next = r.edits.line(r.draft, r.next)+"\n", r.next+1
		r.budget -= len(r.rest) + 16 // a short line costs more than its bytes
	}
	n := copy(buffer, r.rest)
	r.rest = r.rest[n:]
	return n, nil
}
