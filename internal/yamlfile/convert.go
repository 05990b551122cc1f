package yamlfile

import (
	"fmt"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
)

// The limits on a file's shape.
const (
	maxDepth         = 50
	maxKeys          = 5000 // in one map
	maxValues        = 500_000
	maxAliasedValues = 250_000
	maxAliasedBytes  = 10 << 20
)

var tooDeep = fmt.Sprintf("values are nested more than %d deep here, which is the limit; check the indentation and brackets", maxDepth)

// The rules of the problems that other packages find too.
const (
	RuleSyntax  = "yaml-syntax"
	RuleMisread = "value-misread"
)

// converter turns the library's nodes into a tree, with each alias written out.
type converter struct {
	file        *problem.File
	problems    problem.List
	refused     bool // a limit was passed, or the tree has the wrong shape
	hasComments bool
	hasLoneBang bool

	anchoredText  []*yaml.Node
	aliased       map[*yaml.Node]bool
	alias         *yaml.Node // the outermost alias being written out
	aliasedValues int
	aliasedBytes  int
}

func (c *converter) place(n *yaml.Node) problem.Place {
	return problem.Place{File: c.file, Line: n.Line, Column: n.Column}
}

func (c *converter) refuse(n *yaml.Node, format string, args ...any) {
	if !c.refused {
		c.problems.Errorf(c.place(n), "limit", format, args...)
	}
	c.refused = true
}

func (c *converter) convert(n *yaml.Node, depth int, parent *tree.Node) *tree.Node {
	out := &tree.Node{Place: c.place(n), Inline: n.Style&yaml.FlowStyle != 0}
	if c.checkLimits(n, depth); c.refused {
		return out
	}
	if n.Style&yaml.TaggedStyle != 0 && !slices.Contains(standardTags, n.Tag) {
		c.problems.Errorf(out.Place, RuleSyntax, "%s", startsWithAdvice("!"))
	}
	switch n.Kind {
	case yaml.AliasNode:
		c.aliased[n.Alias] = true
		if c.alias == nil {
			c.alias = n
			defer func() { c.alias = nil }()
		}
		return c.convert(n.Alias, depth+1, parent)
	case yaml.SequenceNode:
		out.Kind, out.Items = tree.List, make([]*tree.Node, len(n.Content))
		for i, item := range n.Content {
			if out.Items[i] = c.convert(item, depth+1, out); c.refused {
				break
			}
		}
	case yaml.MappingNode:
		out.Kind = tree.Map
		c.entries(out, n, depth, parent.Kind == tree.List && !out.Inline)
	default:
		c.scalar(out, n, parent.Inline)
	}
	return out
}

func (c *converter) checkLimits(n *yaml.Node, depth int) {
	if c.alias != nil {
		c.aliasedValues++
		c.aliasedBytes += len(n.Value)
		if c.aliasedValues > maxAliasedValues || c.aliasedBytes > maxAliasedBytes || depth > maxDepth {
			c.refuse(c.alias, "the alias *%s expands past the limit for aliases (%s values, %d MB, %d levels); to share elements, use \"extends\"",
				problem.Short(c.alias.Value), problem.Grouped(maxAliasedValues), maxAliasedBytes>>20, maxDepth)
		}
	}
	if depth > maxDepth {
		c.refuse(n, "%s", tooDeep)
	}
	if n.Kind == yaml.MappingNode && len(n.Content) > 2*maxKeys {
		c.refuse(n, "this part has more than %s keys, which is the limit; split it", problem.Grouped(maxKeys))
	}
}

func (c *converter) scalar(out *tree.Node, n *yaml.Node, inBrackets bool) {
	out.Kind, out.Text = tree.Text, n.Value
	if n.Tag == "!!null" {
		out.Kind = tree.Null
		if n.Value == "" {
			out.Kind = tree.Blank
		}
	}
	if n.Anchor != "" {
		c.anchoredText = append(c.anchoredText, n)
	} else if !inBrackets && c.alias == nil {
		c.checkText(out, n)
	}
}

func (c *converter) entries(out *tree.Node, n *yaml.Node, depth int, isItem bool) {
	var merged []*tree.Node
	out.Items = make([]*tree.Node, 0, len(n.Content)/2)
	lines := make(map[string]int)
	nextItem := false
	for pair := range slices.Chunk(n.Content, 2) {
		key, value := pair[0], c.convert(pair[1], depth+1, out)
		if c.refused {
			return
		}
		value.Key, value.KeyPlace = strings.Trim(key.Value, " "), c.place(key)
		switch first, repeated := lines[value.Key]; {
		case key.Tag == "!!merge" && value.Kind == tree.Map:
			merged = append(merged, value)
		case key.Tag == "!!merge" && value.Kind == tree.List:
			merged = append(merged, value.Items...)
		case key.Kind != yaml.ScalarNode && out.Inline:
			value.Key = "" // {{name}}: the advice to quote it comes when text is expected
		case key.Kind != yaml.ScalarNode:
			c.problems.Errorf(value.KeyPlace, RuleSyntax, "brackets before a colon are not read as text; put the whole text in double quotes")
		case key.Style == 0 && startsWithOddSpace(key.Value):
			c.problems.Errorf(value.KeyPlace, RuleSyntax, "%s", oddSpaceAdvice)
			c.refused = true // the rest of the tree has the wrong shape
		case repeated && nextItem: // it belongs to the item whose dash is missing
		case repeated && isItem && value.Key == out.Items[0].Key:
			nextItem = true
			c.problems.Errorf(value.KeyPlace, "duplicate-key",
				`%s is already given on line %d; if a new item starts here, write "- " before it, and otherwise keep one of the two`, problem.Quote(value.Key), first)
		case repeated:
			c.problems.Errorf(value.KeyPlace, "duplicate-key", "%s is already given on line %d; keep one of the two", problem.Quote(value.Key), first)
		default:
			lines[value.Key] = key.Line
			out.Items = append(out.Items, value)
		}
	}
	for _, source := range merged {
		for _, entry := range source.Items {
			if _, given := lines[entry.Key]; !given {
				lines[entry.Key] = entry.KeyPlace.Line
				out.Items = append(out.Items, entry)
			}
		}
	}
}

// tooManyValues counts the marks that start a value, before the library spends several hundred bytes on each.
func tooManyValues(text string) bool {
	if len(text) <= maxValues {
		return false
	}
	count := 0
	for _, mark := range []string{"- ", "-\n", ": ", ":\n", ":\t", "? ", "?\n", "[", "{"} {
		count += strings.Count(text, mark)
	}
	text = strings.ReplaceAll(text, "[]", "")
	if bracket := strings.IndexAny(text, "[{"); bracket >= 0 { // only inside brackets does a comma start a value
		count += strings.Count(text[bracket:], ",")
	}
	return count > maxValues
}
