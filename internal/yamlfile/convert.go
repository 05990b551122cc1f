package yamlfile

import (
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
	maxAliasedValues = 250_000
	maxAliasedBytes  = 10 << 20
)

// converter turns the library's nodes into a tree, with each alias written out.
type converter struct {
	file        *problem.File
	problems    problem.List
	refused     bool // a limit was passed
	hasComments bool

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

func (c *converter) convert(n *yaml.Node, depth int, inBrackets bool) *tree.Node {
	out := &tree.Node{Place: c.place(n), Inline: n.Style&yaml.FlowStyle != 0}
	if c.checkLimits(n, depth); c.refused {
		return out
	}
	if n.Style&yaml.TaggedStyle != 0 && !strings.HasPrefix(n.Tag, "!!") {
		c.problems.Errorf(out.Place, "yaml-syntax", "%s", startsWithAdvice("!"))
	}
	switch n.Kind {
	case yaml.AliasNode:
		c.aliased[n.Alias] = true
		if c.alias == nil {
			c.alias = n
			defer func() { c.alias = nil }()
		}
		return c.convert(n.Alias, depth+1, inBrackets)
	case yaml.SequenceNode:
		out.Kind, out.Items = tree.List, make([]*tree.Node, len(n.Content))
		for i, item := range n.Content {
			if out.Items[i] = c.convert(item, depth+1, out.Inline); c.refused {
				break
			}
		}
	case yaml.MappingNode:
		out.Kind = tree.Map
		c.entries(out, n, depth)
	default:
		c.scalar(out, n, inBrackets)
	}
	return out
}

func (c *converter) checkLimits(n *yaml.Node, depth int) {
	if c.alias != nil {
		c.aliasedValues++
		c.aliasedBytes += len(n.Value)
		if c.aliasedValues > maxAliasedValues || c.aliasedBytes > maxAliasedBytes || depth > maxDepth {
			c.refuse(c.alias, "the alias *%s expands past the limit for aliases (%d values, %d MB, %d levels); to share elements, use \"extends\"",
				c.alias.Value, maxAliasedValues, maxAliasedBytes>>20, maxDepth)
		}
	}
	if depth > maxDepth {
		c.refuse(n, "%s", tooDeep)
	}
	if n.Kind == yaml.MappingNode && len(n.Content) > 2*maxKeys {
		c.refuse(n, "this part has more than %d keys, which is the limit", maxKeys)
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
	} else if c.hasComments && n.Style == 0 && !inBrackets && c.alias == nil {
		warnIfCutByComment(out, &c.problems)
	}
}

func (c *converter) entries(out *tree.Node, n *yaml.Node, depth int) {
	var merged []*tree.Node
	out.Items = make([]*tree.Node, 0, len(n.Content)/2)
	lines := make(map[string]int)
	for pair := range slices.Chunk(n.Content, 2) {
		key, value := pair[0], c.convert(pair[1], depth+1, out.Inline)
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
			c.problems.Errorf(value.KeyPlace, "yaml-syntax", "brackets before a colon are not read as text; put the whole text in double quotes")
		case strings.HasPrefix(key.Value, noBreakSpace) || strings.HasPrefix(key.Value, "-"+noBreakSpace):
			c.problems.Errorf(value.KeyPlace, "yaml-syntax", "%s", noBreakSpaceAdvice)
			c.refused = true // the rest of the tree has the wrong shape
		case repeated:
			c.problems.Errorf(value.KeyPlace, "duplicate-key",
				`%q is already given on line %d; keep one of them, or start a new item with "- " if one begins here`, problem.Short(value.Key), first)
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

// warnOfUnusedAnchors catches text such as "&c and so on", whose first word YAML takes for a name.
func (c *converter) warnOfUnusedAnchors() {
	for _, n := range c.anchoredText {
		if !c.aliased[n] {
			c.problems.Warnf(c.place(n), "value-cut-short",
				`"&%s" is left out of this value, because YAML reads it as an anchor; put the whole value in double quotes to keep it`, n.Anchor)
		}
	}
}
