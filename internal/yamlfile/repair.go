package yamlfile

import (
	"strings"
	"unicode/utf8"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
)

const mostSyntaxErrors = 20

// fault is a syntax error in words that its author can act on.
type fault struct {
	line, offset int // from 0, in bytes
	advice       string
	mend         edits // the lines as they were probably meant, if that is known
	keepsShape   bool  // the mend cannot move a value to another key
}

// repair reports a file's syntax errors. The library stops at the first, so each is mended in a copy to reach the next.
// It also returns that copy, if it is sure enough to be checked further.
func repair(file *problem.File, format *keys.Type) (mended string, sure bool, problems problem.List) {
	s := &search{draft: strings.Split(file.Text, "\n"), format: format, budget: searchBudget}
	s.draft.tidy()
	problems, sure = s.draft.dropControlCharacters(file), true
	touched := map[int]bool{}
	for len(problems) < mostSyntaxErrors && s.budget > 0 {
		failed := s.locate(nil)
		if failed.complaint == "" {
			return strings.Join(s.draft, "\n"), sure, problems
		}
		if strings.Contains(failed.complaint, "max depth") {
			problems.Errorf(problem.Place{File: file, Line: failed.line + 1, Column: 1}, "limit", "%s", tooDeep)
			break
		}
		f := s.explain(failed.line)
		if touched[f.line] { // so an earlier mend was wrong, and what fails now was never typed
			break
		}
		column := utf8.RuneCountInString(s.draft[f.line][:f.offset]) + 1
		problems.Errorf(problem.Place{File: file, Line: f.line + 1, Column: column}, RuleSyntax, "%s", f.advice)
		if f.mend == nil {
			break
		}
		touched[f.line], sure = true, sure && f.keepsShape
		for i, text := range f.mend {
			s.draft[i], touched[i] = text, true
		}
	}
	return "", false, problems
}

// explain prefers a fault that shows in a line by itself. Of the others, it takes the likeliest one whose mend gets past line at.
func (s *search) explain(at int) fault {
	d := s.draft
	if f, found := d.foreignLine(at); found {
		return f
	}
	layoutFaults := func(at int) []fault { return d.layoutFaults(at, s.format) }
	for _, guess := range []func(int) []fault{d.oddSpaces, d.openQuotes, d.textFaults, layoutFaults, d.colonInLaterLine} {
		for _, f := range guess(at) {
			if s.budget <= 0 || s.locate(f.mend).line > at {
				return f
			}
		}
	}
	return d.lastResort(at)
}

// tidy blanks the lines that say nothing, and that the library refuses all the same.
func (d draft) tidy() {
	for i, text := range d {
		trimmed := strings.TrimSpace(text)
		if trimmed == "" || strings.HasPrefix(text, "%YAML 1.") || (trimmed[0] == '#' && text[0] == '\t') {
			d[i] = ""
		}
	}
}

// dropControlCharacters reports what the library refuses without saying where, or takes for a line end.
func (d draft) dropControlCharacters(file *problem.File) (problems problem.List) {
	for i, text := range d {
		at := strings.IndexFunc(text, isForbidden)
		if at < 0 {
			continue
		}
		if r, _ := utf8.DecodeRuneInString(text[at:]); len(problems) < mostSyntaxErrors {
			problems.Errorf(problem.Place{File: file, Line: i + 1, Column: utf8.RuneCountInString(text[:at]) + 1}, RuleSyntax,
				"there is an invisible control character here (%U), as pasting from Word or a PDF can leave; delete it, or type a space in its place", r)
		}
		d[i] = strings.Map(func(r rune) rune {
			if isForbidden(r) {
				return ' '
			}
			return r
		}, text)
	}
	return problems
}

func isForbidden(r rune) bool {
	return (r < ' ' || r > '~') && r != '\t' && r != '\n' && tree.NeedsEscape(r)
}

// hasForbidden is run on every file, so it decodes nothing until it meets a byte that is not plain ASCII.
func hasForbidden(text string) bool {
	for i := range len(text) {
		if b := text[i]; b-' ' > '~'-' ' && b != '\n' {
			return strings.ContainsFunc(text[i:], isForbidden)
		}
	}
	return false
}
