package site

import (
	"cmp"
	"fmt"
	"html/template"
	"io"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mapdoc/internal/problem"
)

var (
	// The template packages give an error's place only in its text.
	templateError = regexp.MustCompile(`(?s)template: ?([^:]+)(?::(\d+))?(?::(\d+))?: (?:executing "[^"]*" at <.*?>: )?(.*)`)
	unknownField  = regexp.MustCompile(`can't evaluate field (\w+) in type \*?(\S+)|^(\w+) is an unexported field`)
	action        = regexp.MustCompile(`(?s)\{\{-?\s*(\w*).*?\}\}`)
)

const leftOpen = "a tag, a quotation mark or a comment is left open"

// plainCauses rewords the template packages' errors. The first that matches is used.
var plainCauses = []struct {
	cause *regexp.Regexp
	plain string
}{
	{regexp.MustCompile(`^error calling Say: (.*)`), "$1"},
	{regexp.MustCompile(`^function "(\p{Lu}\w*)" not defined`), "the name of a value starts with a dot, as in {{.$1}}"},
	{regexp.MustCompile(`^function "(\w+)" not defined`), `templates know no "$1"; the name of a value starts with a dot and a capital, as in {{.Title}}`},
	{regexp.MustCompile(`U\+201[CD]`), `curly quotation marks stand between {{ and }}; type straight ones (")`},
	{regexp.MustCompile(`U\+00A0`), "a no-break space stands between {{ and }}; type an ordinary space in its place"},
	{regexp.MustCompile(`U\+007D|^unclosed action|^unexpected "[}<]"|U\+003C`), "a {{ lacks its }}"},
	{regexp.MustCompile(`^unexpected \{\{(\w+)\}\}`), "this {{$1}} belongs to no {{if}}, {{with}} or {{range}}"},
	{regexp.MustCompile(`^nil pointer evaluating \*site\.Masthead\.(\w+)`), "some pages belong to no profile, so write {{with .Profile}}{{.$1}}{{end}}"},
	{regexp.MustCompile(`^range can't iterate`), "{{range}} needs a list, and this is a single value"},
	{regexp.MustCompile(`^exceeded maximum template depth`), "it includes itself without end"},
	{regexp.MustCompile(`non-text context|different contexts`), leftOpen},
}

// explain turns an error of the template packages into a problem with a place in one of the project's own files.
func (t *Theme) explain(err error) problem.Problem {
	parts := templateError.FindStringSubmatch(err.Error())
	if parts == nil || t.Templates[parts[1]] == nil {
		return problem.Errorf(problem.In(TemplatesFolder), "template", "a template is broken: %v", err)
	}
	name, cause := parts[1], parts[4]
	at := problem.Place{File: t.Templates[name]}
	at.Line, _ = strconv.Atoi(parts[2])
	if offset, err := strconv.Atoi(parts[3]); err == nil {
		line := at.File.Line(at.Line)
		at.Column = len([]rune(line[:min(offset, len(line))])) + 1
	}
	own := slices.Sorted(maps.Keys(t.own))
	switch {
	case cause == "unexpected EOF":
		if line, word := unendedBlock(at.File.Text); line > 0 {
			at.Line, cause = line, fmt.Sprintf("this {{%s}} lacks its {{end}}", word)
		}
	case at.Line == 0 || !t.own[name]: // a fault in the HTML shows only later, and often in another file
		for _, suspect := range own {
			if line := unsoundHTML(t.Templates[suspect].Text); line > 0 {
				name, at, cause = suspect, problem.Place{File: t.Templates[suspect], Line: line}, leftOpen
				break
			}
		}
	}
	if cause = plainCause(cause); !t.own[name] {
		return problem.Errorf(t.mention(own, name), "template", "the built-in %s cannot be used in this way: %s", name, cause)
	}
	return problem.Errorf(at, "template", "this template is broken: %s", cause)
}

func plainCause(cause string) string {
	if found := unknownField.FindStringSubmatch(cause); found != nil {
		field := cmp.Or(found[1], found[3])
		for _, data := range DataTypes() {
			if data.String() == found[2] {
				return "there is no ." + field + " here" + problem.Suggest(field, fieldNames(data))
			}
		}
		return "there is no ." + field + " here"
	}
	for _, known := range plainCauses {
		if found := known.cause.FindStringSubmatchIndex(cause); found != nil {
			return string(known.cause.ExpandString(nil, known.plain, cause, found))
		}
	}
	return cause
}

func fieldNames(data reflect.Type) []string {
	var names []string
	for _, field := range reflect.VisibleFields(data) {
		if field.IsExported() && !field.Anonymous {
			names = append(names, field.Name)
		}
	}
	return names
}

// mention returns where one of the templates includes another, or else their folder.
func (t *Theme) mention(templates []string, included string) problem.Place {
	for _, name := range templates {
		if before, _, found := strings.Cut(t.Templates[name].Text, strconv.Quote(included)); found {
			return problem.Place{File: t.Templates[name], Line: strings.Count(before, "\n") + 1}
		}
	}
	return problem.In(TemplatesFolder)
}

// unendedBlock finds the last action that needs an {{end}} and has none.
func unendedBlock(text string) (line int, word string) {
	var open [][]int
	for _, found := range action.FindAllStringSubmatchIndex(text, -1) {
		switch text[found[2]:found[3]] {
		case "if", "with", "range", "define", "block":
			open = append(open, found)
		case "end":
			open = open[:max(len(open)-1, 0)]
		}
	}
	if len(open) == 0 {
		return 0, ""
	}
	last := open[len(open)-1]
	return strings.Count(text[:last[0]], "\n") + 1, text[last[2]:last[3]]
}

// unsoundHTML returns the line from which a template's HTML never again closes all that it has opened, or 0.
func unsoundHTML(text string) int {
	isSound := func(html string) bool {
		trial, err := template.New("").Parse(html)
		return err == nil && trial.Execute(io.Discard, nil) == nil
	}
	text = action.ReplaceAllStringFunc(text, func(found string) string { return strings.Repeat("\n", strings.Count(found, "\n")) })
	if isSound(text) {
		return 0
	}
	const mostLines = 500 // that one tag, script or comment is followed for
	lines, start := strings.Split(text, "\n"), 0
	for end := 1; end < len(lines) && end-start < mostLines; end++ {
		if isSound(strings.Join(lines[start:end], "\n")) {
			start = end
		}
	}
	return start + 1
}
