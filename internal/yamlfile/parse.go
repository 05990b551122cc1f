// Package yamlfile reads and writes YAML. It is the only package that knows the YAML library,
// whose errors it turns into advice with a line and a column.
package yamlfile

import (
	"errors"
	"io"
	"strings"

	"gopkg.in/yaml.v3"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
)

// Parse reads a file's text. The tree is Blank for an empty file, and nil when the text passes a limit or has
// no sure shape. A tree may come with errors, so that the rest of the file can be checked in the same run.
func Parse(file *problem.File) (*tree.Node, problem.List) { return ParseAs(file, nil) }

// ParseAs is Parse for a file that should have a format, which helps to tell which line is wrongly indented.
func ParseAs(file *problem.File, format *keys.Type) (*tree.Node, problem.List) {
	if tooManyValues(file.Text) {
		return nil, problem.List{problem.Errorf(problem.Place{File: file}, "limit",
			"this file has more than %s keys, list items, commas and brackets, which is the limit; split it", problem.Grouped(maxValues))}
	}
	c := converter{file: file, aliased: map[*yaml.Node]bool{}, hasComments: strings.Contains(file.Text, "#"), hasLoneBang: strings.Contains(file.Text, " ! ")}
	forbidden := hasForbidden(file.Text)
	if !forbidden {
		reader, _ := everydayReaders.Get().(*everyday)
		defer everydayReaders.Put(reader)
		if root := reader.read(file.Text); root != nil {
			return c.documents([]*yaml.Node{root})
		}
	}
	documents, err := decode(file.Text)
	if err != nil || forbidden {
		mended, sure, problems := repair(file, format)
		if !sure {
			return nil, problems
		}
		documents, _ = decode(mended) // repair has parsed it
		c.problems = problems
	}
	return c.documents(documents)
}

func (c *converter) documents(documents []*yaml.Node) (*tree.Node, problem.List) {
	if len(documents) == 0 {
		return &tree.Node{Place: problem.Place{File: c.file, Line: 1, Column: 1}}, c.problems
	}
	root := c.convert(documents[0], 0, &tree.Node{})
	if len(documents) > 1 {
		c.refuseSecondDocument(documents[1])
	}
	if c.refused {
		return nil, c.problems
	}
	c.warnOfUnusedAnchors()
	return root, c.problems
}

func (c *converter) refuseSecondDocument(start *yaml.Node) {
	at := problem.Place{File: c.file, Line: start.Line, Column: 1}
	for at.Line > 1 && !strings.HasPrefix(c.file.Line(at.Line), "---") {
		at.Line--
	}
	c.problems.Errorf(at, RuleSyntax, `a line of "---" starts a second document, and a file holds only one; remove this line, or move what follows it to a file of its own`)
	c.refused = true // what the first document lacks may be in the second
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
