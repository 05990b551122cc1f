// Package yamlfile reads and writes YAML. It is the only package that knows the YAML library,
// whose errors it turns into advice with a line and a column.
package yamlfile

import (
	"errors"
	"io"
	"strings"

	"gopkg.in/yaml.v3"

	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
)

// Parse reads a file's text. The tree is nil when the text is not YAML or passes a limit, and Blank for an empty file.
func Parse(file *problem.File) (*tree.Node, problem.List) {
	if problems := forbiddenCharacters(file); problems != nil {
		return nil, problems
	}
	documents, err := decode(file.Text)
	if err != nil {
		return nil, explain(file, err)
	}
	if len(documents) == 0 {
		return &tree.Node{Place: problem.Place{File: file, Line: 1, Column: 1}}, nil
	}
	c := converter{file: file, aliased: map[*yaml.Node]bool{}, hasComments: strings.Contains(file.Text, "#")}
	root := c.convert(documents[0], 0, false)
	if len(documents) > 1 {
		c.problems.Errorf(c.place(documents[1]), "yaml-syntax",
			`a line of "---" above this one starts a second document, which would be lost; remove that line, or move this part to a file of its own`)
	}
	if c.refused {
		return nil, c.problems
	}
	c.warnOfUnusedAnchors()
	return root, c.problems
}

// decode returns the first two documents that are not empty.
func decode(text string) ([]*yaml.Node, error) {
	var documents []*yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(text))
	for len(documents) < 2 {
		var document yaml.Node
		if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		if root := document.Content[0]; root.Tag != "!!null" {
			documents = append(documents, root)
		}
	}
	return documents, nil
}

// forbiddenCharacters finds what the library refuses without saying where, or takes for a line end.
func forbiddenCharacters(file *problem.File) problem.List {
	const mostReported = 10
	var problems problem.List
	at := problem.Place{File: file, Line: 1}
	for _, r := range file.Text {
		at.Column++
		switch {
		case ' ' <= r && r <= '~', r == '\t':
		case r == '\n':
			at.Line, at.Column = at.Line+1, 0
		case tree.NeedsEscape(r):
			problems.Errorf(at, "yaml-syntax",
				"there is an invisible control character here (%U), as pasting from Word or a PDF can leave; delete it, or type a space in its place", r)
			if len(problems) == mostReported {
				return problems
			}
		}
	}
	return problems
}
