package load

import (
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
)

// otherSpellings are keys that are accepted as they are spelt in the United States.
var otherSpellings = map[string]string{"color": "colour"}

// unspacedKey matches "label:Title", which YAML reads as one text.
var unspacedKey = regexp.MustCompile(`^([a-z_]+):\S`)

// conformer gives a tree the shape of its format and its values their canonical spelling.
// What does not fit is reported and dropped, so that the rest can still be checked.
type conformer struct{ problems *problem.List }

// conform returns nil for a value that states nothing. Key is what messages call the value.
func (c conformer) conform(n *tree.Node, t *keys.Type, key string) *tree.Node {
	if n.Kind == tree.Text && t.Is != keys.Separator {
		n.Text = strings.TrimSpace(n.Text)
	}
	switch {
	case n.Kind == tree.Blank || (n.Kind == tree.Text && n.Text == ""):
		return nil
	case n.Kind == tree.Null:
		return n
	case t.Kind == keys.Text:
		return c.text(n, t, key)
	case t.Kind == keys.List:
		return c.list(n, t, key)
	case t.Kind == keys.Record:
		return c.record(n, t, key)
	}
	return c.table(n, t, key)
}

func (c conformer) text(n *tree.Node, t *keys.Type, key string) *tree.Node {
	switch {
	case n.Kind == tree.Text:
		canonical, advice := canonicalText(n.Text, t, key)
		if advice == "" {
			n.Text = canonical
			return n
		}
		c.problems.Errorf(n.Place, "invalid-value", "%s", advice)
		return nil
	case n.Inline:
		c.problems.Errorf(n.Place, "wrong-shape", "%q takes text here, and YAML reads brackets at the start as a list; put the whole text in double quotes", key)
	case n.Kind == tree.Map:
		c.problems.Errorf(n.Place, "wrong-shape",
			`%q takes text here, and YAML reads a colon in it as the end of a key; put the whole text in double quotes, or write "|" after the key or dash and the text on indented lines below`, key)
	case t.Is == keys.Markdown:
		c.problems.Errorf(n.Place, "wrong-shape", `%q takes text, not a list; to keep these lines as bullet points, write "%s: |" above them`, key, key)
	default:
		c.problems.Errorf(n.Place, "wrong-shape", "%q takes one value here, not a list", key)
	}
	// A stand-in spares the user a second message that the value is missing.
	return &tree.Node{Key: n.Key, KeyPlace: n.KeyPlace, Place: n.Place}
}

// wrap puts a value in the list or record that it is short for.
func wrap(n *tree.Node, kind tree.Kind, innerKey string) *tree.Node {
	outer := &tree.Node{Kind: kind, Key: n.Key, KeyPlace: n.KeyPlace, Place: n.Place, Items: []*tree.Node{n}}
	n.Key, n.KeyPlace = innerKey, n.Place
	return outer
}

func (c conformer) list(n *tree.Node, t *keys.Type, key string) *tree.Node {
	if n.Kind != tree.List {
		n = wrap(n, tree.List, "")
	}
	typed := n.Items
	n.Items = n.Items[:0]
	for _, item := range typed {
		if item.Kind == tree.Null { // there is nothing to clear in a list, so NULL is a term like any other
			item.Kind = tree.Text
		}
		if item = c.conform(item, t.Item, key); item != nil && item.Kind != tree.Blank {
			n.Items = append(n.Items, item)
		}
	}
	if len(n.Items) == 0 && len(typed) > 0 {
		return nil
	}
	return n
}

func (c conformer) record(n *tree.Node, t *keys.Type, key string) *tree.Node {
	short := slices.IndexFunc(t.Keys, func(k keys.Key) bool { return k.Short })
	unspaced := unspacedKey.FindStringSubmatch(n.Text)
	switch {
	case unspaced != nil && t.Key(unspaced[1]) != nil:
		c.problems.Errorf(n.Place, "yaml-syntax", `an ordinary space is missing after "%s:"`, unspaced[1])
		return nil
	case n.Kind == tree.Text && short >= 0:
		n = wrap(n, tree.Map, t.Keys[short].Name)
	case n.Kind == tree.List && n.Inline && short >= 0:
		c.text(n, t.Keys[short].Type, key)
		return nil
	case n.Kind != tree.Map:
		c.problems.Errorf(n.Place, "wrong-shape", `%q takes keys with their values here, such as "%s: ...", each on an indented line of its own with no dash`, key, t.Keys[0].Name)
		return nil
	}
	typed := slices.Clone(n.Items)
	n.Items = n.Items[:0]
	for _, item := range typed {
		if known := c.knownKey(item, t, typed); known != nil {
			item.Key = known.Name
			if item = c.conform(item, known.Type, known.Name); item != nil {
				n.Items = append(n.Items, item)
			}
		}
	}
	if len(n.Items) == 0 {
		return nil
	}
	if t == elementFormat {
		c.element(n)
	}
	return n
}

// knownKey reports an unknown key, and takes it for the one that it misspells so that no further errors follow from it.
func (c conformer) knownKey(item *tree.Node, t *keys.Type, siblings []*tree.Node) *keys.Key {
	if known := t.Key(item.Key); known != nil {
		return known
	}
	meant := t.Key(otherSpellings[item.Key])
	accepted := meant != nil
	if !accepted {
		meant = t.Key(problem.Nearest(item.Key, t.Names()))
	}
	if meant != nil && slices.ContainsFunc(siblings, func(other *tree.Node) bool { return other.Key == meant.Name }) {
		meant, accepted = nil, false
	}
	if !accepted {
		c.problems.Errorf(item.KeyPlace, "unknown-key", "unknown key %q%s", problem.Short(item.Key), keyAdvice(item.Key, t, len(siblings)))
	}
	return meant
}

func (c conformer) table(n *tree.Node, t *keys.Type, key string) *tree.Node {
	if n.Kind != tree.Map {
		example := "name: value"
		if key == "mappings" {
			example = "dc: dcterms:title"
		}
		c.problems.Errorf(n.Place, "wrong-shape", "%q takes names with their values, such as %q, each on an indented line of its own with no dash", key, example)
		return nil
	}
	typed := n.Items
	n.Items = n.Items[:0]
	for _, item := range typed {
		if item.Key = strings.TrimSpace(item.Key); item.Key == "" {
			c.problems.Errorf(item.KeyPlace, "wrong-shape", "this entry of %q has no name; write one before the colon", key)
		} else if item = c.conform(item, t.Item, item.Key); item != nil {
			n.Items = append(n.Items, item)
		}
	}
	return n
}
