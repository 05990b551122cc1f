package yamlfile

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"mapdoc/internal/problem"
)

const (
	// searchBudget is how many bytes may be parsed again to find and mend a file's syntax errors.
	searchBudget     = 12 << 20
	mostSyntaxErrors = 20
)

var libraryError = regexp.MustCompile(`^yaml: (?:line (\d+): )?(.*)`)

// explain reports a file's syntax errors. The library stops at the first and often names the wrong line,
// so each one is found by parsing parts of the text, and is then mended in a copy to reach the next.
func explain(file *problem.File, err error) problem.List {
	var problems problem.List
	s := search{lines: strings.Split(file.Text, "\n"), budget: searchBudget}
	for err != nil && len(problems) < mostSyntaxErrors {
		line, complaint := s.locate(err)
		f := diagnose(s.lines, line, complaint)
		at := problem.Place{File: file, Line: f.line + 1, Column: utf8.RuneCountInString(s.lines[f.line][:f.offset]) + 1}
		if slices.ContainsFunc(problems, func(p problem.Problem) bool { return p.Place.Line == at.Line }) {
			break
		}
		problems.Errorf(at, f.rule, "%s", f.advice)
		if f.mended == "" || s.budget <= 0 {
			break
		}
		s.lines[f.line] = f.mended
		err = s.parse(len(s.lines))
	}
	return problems
}

type search struct {
	lines  []string
	budget int
}

func (s *search) parse(lineCount int) error {
	text := strings.Join(s.lines[:lineCount], "\n") + "\n"
	s.budget -= len(text)
	_, err := decode(text)
	return err
}

// locate returns the index of the first line up to which the text fails in the same way, and the library's complaint.
func (s *search) locate(err error) (line int, complaint string) {
	low, high := 0, len(s.lines)-1
	complaint = err.Error()
	if parts := libraryError.FindStringSubmatch(complaint); parts != nil {
		named, _ := strconv.Atoi(parts[1])
		low, complaint = min(max(named-1, 0), high), parts[2]
	}
	if strings.Contains(complaint, "end of stream") { // the line named is the quote's, or else the last
		low = 0
	}
	// The fault is seldom far below the line named, so the steps start small.
	for step := 1; low < high && s.budget > 0; step *= 2 {
		probe := min(low+step-1, (low+high)/2)
		if failure := s.parse(probe + 1); failure != nil && sameFault(failure, err) {
			high = probe
		} else {
			low = probe + 1
		}
	}
	return low, complaint
}

func sameFault(a, b error) bool {
	const unclosed = "found unexpected end of stream"
	return a.Error() == b.Error() || (strings.HasSuffix(a.Error(), unclosed) && strings.HasSuffix(b.Error(), unclosed))
}
