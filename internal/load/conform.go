package load

import (
	"slices"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
	"mapdoc/internal/yamlfile"
)

// otherSpellings are keys that are accepted as they are spelt in the United States.
var otherSpellings = map[string]string{"color": "colour"}

// conformer gives a tree the shape of its format and its values their canonical spelling.
// What does not fit is reported and dropped, so that the rest can still be checked.
type conformer struct {
	problems *problem.List
	inherits bool
}

// conform returns nil for a value that states nothing. Key is what messages call the value.
func (c conformer) conform(n *tree.Node, t *keys.Type, key string) *tree.Node {
	if n.Kind == tree.Null && !c.inherits && n.Text != "null" && n.Text != "~" && isFreeText(t) {
		n.Kind = tree.Text // with nothing to clear, NULL is a word like any other
	}
	if n.Kind == tree.Text && t.Is != keys.Separator {
		n.Text = strings.TrimSpace(n.Text)
	}
	switch {
	case n.Kind == tree.Blank || (n.Kind == tree.Text && n.Text == "") || len(*c.problems) > maxProblems:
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

func isFreeText(t *keys.Type) bool {
	return t.Kind == keys.Text && t.Choices == nil && (t.Is == keys.Plain || t.Is == keys.Markdown)
}

func (c conformer) text(n *tree.Node, t *keys.Type, key string) *tree.Node {
	if n.Kind != tree.Text {
		c.notText(n, t, key)
		// A stand-in spares the user a second message that the value is missing.
		return &tree.Node{Key: n.Key, KeyPlace: n.KeyPlace, Place: n.Place}
	}
	if isFreeText(t) {
		return n
	}
	if yamlfile.InCurlyQuotes(n.Text) && strings.HasPrefix(typedLine(n), n.Text) {
		c.problems.Errorf(n.Place, yamlfile.RuleSyntax, "%s", yamlfile.QuoteAdvice(n.Text))
		return nil
	}
	canonical, advice := canonicalText(n.Text, t, key)
	if advice != "" {
		c.problems.Errorf(n.Place, "invalid-value", "%s", advice)
	}
	if n.Text = canonical; canonical == "" {
		return nil
	}
	return n
}

// wrap puts a value in the list or record that it is short for.
func wrap(n *tree.Node, kind tree.Kind, innerKey string) *tree.Node {
	outer := &tree.Node{Kind: kind, Key: n.Key, KeyPlace: n.KeyPlace, Place: n.Place, Items: []*tree.Node{n}}
	n.Key, n.KeyPlace = innerKey, n.Place
	return outer
}

func (c conformer) list(n *tree.Node, t *keys.Type, key string) *tree.Node {
	if n.Kind == tree.Text && n.Place.Line > n.KeyPlace.Line {
		c.checkLoneItem(n, key)
	}
	if n.Kind == tree.Text && key == "terms" {
		c.warnOfJoinedTerms(n)
	}
	if n.Kind != tree.List {
		n = wrap(n, tree.List, "")
	}
	typed := n.Items
	n.Items = n.Items[:0]
	for _, item := range typed {
		if item.Kind == tree.Null { // there is nothing to clear in a list, so null is a term like any other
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
	switch {
	case c.lacksSpace(n, func(name string) bool { return t.Key(name) != nil }):
		return nil
	case n.Kind == tree.Text && short >= 0:
		n = wrap(n, tree.Map, t.Keys[short].Name)
	case n.Kind == tree.List && n.Inline && short >= 0:
		c.notText(n, t.Keys[short].Type, key)
		return nil
	case n.Kind != tree.Map:
		c.notKeys(n, key, exampleOf(t, key))
		return nil
	case isNamedByKey(n, t):
		c.problems.Errorf(n.Place, "wrong-shape", `start each %s with a dash and its label, as in %s, and line its other keys up with "label"`, t.Name, problem.Quote("- label: "+n.Items[0].Key))
		return nil
	}
	c.knownKeys(n, t)
	typed := n.Items
	n.Items = n.Items[:0]
	for _, item := range typed {
		if known := t.Key(item.Key); known != nil {
			if item = c.conform(item, known.Type, known.Name); item != nil {
				n.Items = append(n.Items, item)
			}
		}
	}
	if len(n.Items) == 0 {
		return nil
	}
	if t == elementFormat {
		c.warnOfSwallowedKeys(n)
		c.element(n)
	}
	return n
}

// knownKeys reports each unknown key, and takes it for the one that it misspells so that no further errors follow from it.
func (c conformer) knownKeys(n *tree.Node, t *keys.Type) {
	for _, item := range n.Items {
		if t.Key(item.Key) != nil || len(*c.problems) > maxProblems {
			continue
		}
		if spelt := otherSpellings[item.Key]; t.Key(spelt) != nil && n.Get(spelt) == nil {
			item.Key = spelt
			continue
		}
		meant, advice := keyAdvice(item.Key, t, n)
		c.problems.Errorf(item.KeyPlace, "unknown-key", "unknown key %s%s", problem.Quote(item.Key), advice)
		if meant != "" && n.Get(meant) == nil {
			item.Key = meant
		}
	}
}

func (c conformer) table(n *tree.Node, t *keys.Type, key string) *tree.Node {
	if n.Kind != tree.Map {
		if !c.lacksSpace(n, func(string) bool {
			return n.Place.Line > n.KeyPlace.Line && (key != "mappings" || strings.Count(n.Text, ":") > 1)
		}) {
			c.notKeys(n, key, exampleOf(t, key))
		}
		return nil
	}
	typed, trimmed := n.Items, false
	n.Items = n.Items[:0]
	for _, item := range typed {
		name := strings.TrimSpace(item.Key)
		item.Key, trimmed = name, trimmed || name != item.Key
		if name == "" {
			c.problems.Errorf(item.KeyPlace, "wrong-shape", "this entry of %q has no name; write one before the colon", key)
		} else if item = c.conform(item, t.Item, name); item != nil {
			n.Items = append(n.Items, item)
		}
	}
	if trimmed {
		checkNamesDiffer(n, c.problems)
	}
	return n
}

// checkNamesDiffer reports the entries of a table that were spelt differently, and have come to have one name.
func checkNamesDiffer(table *tree.Node, problems *problem.List) {
	lines := map[string]int{}
	for _, entry := range table.Items {
		if first, repeated := lines[entry.Key]; repeated {
			problems.Errorf(entry.KeyPlace, "duplicate-key", "%s is already given on line %d; keep one of the two", problem.Quote(entry.Key), first)
		}
		lines[entry.Key] = entry.KeyPlace.Line
	}
}
