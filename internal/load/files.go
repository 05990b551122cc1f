package load

import (
	"bytes"
	"io/fs"
	"math"
	"slices"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/textfile"
	"mapdoc/internal/tree"
	"mapdoc/internal/yamlfile"
)

// The most that is read of one file, and said of it.
const (
	maxYAMLBytes  = 10 << 20
	maxAssetBytes = 50 << 20
	maxProblems   = 10_000
)

// ReadFile reads one of the project's other files, such as a template. Its error is a problem.Problem.
func (p *Project) ReadFile(name string) ([]byte, error) {
	return readLimited(p.Files, name, p.shownAs+name, maxAssetBytes)
}

func readLimited(files fs.FS, name, shown string, limit int64) ([]byte, error) {
	info, err := fs.Stat(files, name)
	switch {
	case err != nil:
		return nil, problem.Unreadable(shown, err)
	case !info.Mode().IsRegular():
		return nil, problem.Errorf(problem.In(shown), "unreadable-file", "cannot read this: it is a folder or a device, not a file")
	case info.Size() > limit:
		return nil, problem.Errorf(problem.In(shown), "limit", "this file is %.1f MB, and the limit is %d MB; make it smaller, or split it",
			math.Ceil(float64(info.Size())*10/(1<<20))/10, limit>>20)
	}
	data, err := fs.ReadFile(files, name)
	if err != nil {
		return nil, problem.Unreadable(shown, err)
	}
	return data, nil
}

// readYAML returns a file's tree as typed, or nil if it has none.
func (p *Project) readYAML(name string, format *keys.Type, problems *problem.List) *tree.Node {
	file := &problem.File{Name: p.shownAs + name}
	data, err := readLimited(p.Files, name, file.Name, maxYAMLBytes)
	if isOfficeFile(data) {
		err = problem.Errorf(problem.In(file.Name), "encoding", `this is a Word, Excel or PDF file, and a profile is plain text; "mapdoc import" makes one from a .docx or .xlsx file`)
	}
	if err == nil {
		file.Text, err = textfile.Decode(file.Name, data)
	}
	if err != nil {
		*problems = append(*problems, problem.Of(err))
		return nil
	}
	root, found := yamlfile.ParseAs(file, format)
	*problems = append(*problems, found...)
	if root != nil && root.Kind == tree.List && root.Item(0).Get("label") != nil {
		problems.Errorf(root.Place, "wrong-shape", `these elements need two lines above them: one such as "title: Campus Photographs", and then "elements:"`)
		return nil
	}
	if root != nil && root.Kind != tree.Map && root.Kind != tree.Blank {
		problems.Errorf(root.Place, "wrong-shape", `this file should hold keys with their values, such as "title: Campus Photographs"; to read a document or a spreadsheet, use "mapdoc import"`)
		return nil
	}
	return root
}

func isOfficeFile(data []byte) bool {
	return slices.ContainsFunc([]string{"PK\x03\x04", "\xd0\xcf\x11\xe0", "%PDF-"}, func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) })
}

// conformFile returns a map that fits the format, even if it is an empty one.
func conformFile(root *tree.Node, format *keys.Type, problems *problem.List) *tree.Node {
	if conformed := (conformer{problems, root.Get("extends") != nil}).conform(root, format, format.Name); conformed != nil {
		return conformed
	}
	return &tree.Node{Kind: tree.Map, Place: root.Place}
}

// worthTelling leaves out of a file's problems those that only follow from a syntax error on their line, and any past the limit.
func worthTelling(problems problem.List) problem.List {
	if len(problems) == 0 {
		return nil
	}
	broken := map[problem.Place]bool{}
	lineOf := func(p problem.Problem) problem.Place { return problem.Place{File: p.Place.File, Line: p.Place.Line} }
	for _, p := range problems {
		broken[lineOf(p)] = broken[lineOf(p)] || p.Rule == yamlfile.RuleSyntax
	}
	if len(problems) > maxProblems {
		return append(slices.Clip(problems[:maxProblems]), problem.Errorf(problem.Place{File: problems[0].Place.File}, "limit",
			"this file has more than %s problems, which is the limit; mend those listed, and check it again", problem.Grouped(maxProblems)))
	}
	return slices.DeleteFunc(slices.Clone(problems), func(p problem.Problem) bool { return broken[lineOf(p)] && p.Rule != yamlfile.RuleSyntax })
}
