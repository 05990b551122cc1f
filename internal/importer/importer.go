// Package importer makes a profile from the document that a library already has.
// Every kind of file takes one path: a reader gives a source.Document, package layout finds its tables of elements,
// packages elements and overview make a profile of them, and package yamltext writes it.
package importer

import (
	"cmp"
	"path/filepath"
	"strings"
	"unicode"

	"mapdoc/internal/importer/elements"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/overview"
	"mapdoc/internal/importer/report"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/importer/yamltext"
	"mapdoc/internal/keys"
	"mapdoc/internal/markdown"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/zipfile"
)

// MaxFileBytes is the most that is worth reading of a file.
const MaxFileBytes = zipfile.MaxUnpacked

// maxYAMLBytes is the size of the largest profile that mapdoc loads.
const maxYAMLBytes = 10 << 20

// Options are what the user says beside the file's name. The zero value says nothing.
type Options struct {
	Sheets []string
	Parent *profile.Profile // the result extends it

	choices heading.Choices
	typed   []string // the headings of choices
	codes   map[string]string
}

// Result is a profile, and the account of how it was made.
type Result struct {
	YAML     []byte
	Elements int
	Family   yamltext.Tally // with a parent
	report.Report
}

// Import reads a file's content. Name is for messages and for want of a title. Its error is a problem.Problem.
func Import(name string, data []byte, options Options) (*Result, error) {
	result := &Result{}
	parts, err := read(name, data, options.choices)
	if err != nil {
		return nil, err
	}
	whole, err := choose(name, parts, options, &result.Report)
	if err != nil {
		return nil, err
	}
	set, err := elements.Read(whole.outline, elements.Options{File: name, Choices: options.choices, Codes: options.codes, Parent: options.Parent}, &result.Report)
	if err != nil {
		return nil, err
	} else if len(set.Elements) == 0 {
		return nil, noElements(name, whole)
	} else if err := options.checkChoices(name, whole.outline); err != nil {
		return nil, err
	}
	p := &profile.Profile{Elements: set.Elements, Vocabularies: set.Vocabularies, Display: set.Display}
	overview.Read(p, whole.outline, set.Writer)
	if p.Title = cmp.Or(p.Title, source.Cell{Typed: whole.Title}.Line()); p.Title == "" {
		p.Title = titleFromName(name)
		result.Notef("The file gives no title, so the title is %q, from its name.", p.Title)
	}
	reportLeftOut(whole.LeftOut, &result.Report)
	if result.Elements = len(p.Elements); options.Parent == nil {
		result.YAML, err = yamltext.Whole(p)
	} else {
		result.YAML, result.Family, err = yamltext.Family{Child: p, Parent: options.Parent, Stated: set.Stated}.Differences()
	}
	if err = cmp.Or(err, checkLimits(name, p, result.YAML)); err != nil {
		return nil, err
	}
	return result, nil
}

// ID returns the id for the profile that a file becomes.
func ID(name string) string {
	const longest = 24 // letters, which fit the limit on an id's bytes in any script
	slug := profile.Slug(stem(name))
	if letters := []rune(slug); !profile.IsName(slug) {
		slug = strings.TrimRight(string(letters[:min(len(letters), longest)]), "-")
	}
	if !profile.IsName(slug) || slug == "cname" {
		return "profile"
	}
	return slug
}

func stem(name string) string { return strings.TrimSuffix(filepath.Base(name), filepath.Ext(name)) }

func titleFromName(name string) string {
	words := strings.FieldsFunc(strings.ToValidUTF8(stem(name), ""), func(r rune) bool { return r == '-' || r == '_' || unicode.IsSpace(r) })
	letters := []rune(cmp.Or(strings.Join(words, " "), "Untitled profile"))
	letters[0] = unicode.ToUpper(letters[0])
	return string(letters)
}

func reportLeftOut(left source.LeftOut, account *report.Report) {
	if left.Pictures > 0 {
		account.Warnf("", "import-left-out", "left out %s; to show one, save it in assets/ and write ![what it shows](its-name.png)", problem.Counted(left.Pictures, "picture"))
	}
	if left.StruckOut > 0 {
		account.Warnf("", "import-left-out", "left out %s with a line through the words", problem.Counted(left.StruckOut, "passage"))
	}
	if left.SystemFields != nil {
		account.Notef("CONTENTdm's own fields are left out: %s.", report.List(left.SystemFields))
	}
}

// checkLimits refuses a profile that mapdoc would not load.
func checkLimits(name string, p *profile.Profile, text []byte) error {
	if len(text) > maxYAMLBytes {
		return source.TooLarge(name, "the profile would be larger than the limit of %d MB", maxYAMLBytes>>20)
	}
	for n, format := range profile.Format.Walk(p.Tree()) {
		if format.Is == keys.Markdown && format.Kind == keys.Text {
			if err := markdown.CheckLimits(n.Text); err != nil {
				return problem.Errorf(problem.In(name), "too-large", "in the text that starts %q: %v", problem.Short(n.Text), err)
			}
		}
	}
	return nil
}
