package load

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
	"mapdoc/internal/yamlfile"
)

var (
	// unspacedKey matches "label:Title", which YAML reads as one text.
	unspacedKey = regexp.MustCompile(`^([a-z_]+):\S`)
	// falseDash matches the start of what looks like an item of a list, and is only text.
	falseDash = regexp.MustCompile(`^(?:-[^\d -]|[–—•·▪◦\x{f0b7}][\s\p{Zs}])`)
)

// typedLine returns what stands on a value's first line, from the value on.
func typedLine(n *tree.Node) string {
	if n.Place.Column > 1000 { // a file of one long line is not worth reading again for each value
		return n.Text
	}
	rest := n.Place.Rest()
	line, _, _ := strings.Cut(rest[:min(len(rest), 1000)], "\n")
	return strings.TrimSpace(line)
}

// notText reports a list or a map that stands where text should.
func (c conformer) notText(n *tree.Node, t *keys.Type, key string) {
	at, typed := n.Place, typedLine(n)
	var advice string
	switch {
	case n.Inline:
		advice = fmt.Sprintf("%q takes text here, and YAML takes brackets at the start for a list; %s", key, yamlfile.QuoteAdvice(typed))
	case n.Kind == tree.Map && elementFormat.Key(n.Items[0].Key) != nil:
		advice = fmt.Sprintf("this line is read as part of %q; if %q is a key, indent it less, and otherwise %s", key, n.Items[0].Key, yamlfile.QuoteAdvice(typed))
	case n.Kind == tree.Map:
		at, advice = at.After(typed[:max(strings.Index(typed+" ", ": "), 0)]), yamlfile.ColonAdvice(typed)
	case t.Is == keys.Markdown:
		advice = fmt.Sprintf(`%q takes text, not a list; to keep these lines as bullet points, write "%s: |" above them`, key, key)
	default:
		advice = fmt.Sprintf("%q takes one value here, not a list", key)
	}
	c.problems.Errorf(at, "wrong-shape", "%s", advice)
}

// notKeys reports text or a list that stands where keys should.
func (c conformer) notKeys(n *tree.Node, key, example string) {
	if n.Kind == tree.List && !n.Inline && n.Item(0).Kind == tree.Map {
		c.problems.Errorf(n.Place, "wrong-shape", "the lines under %q take no dash; remove it, and keep them indented", key)
		return
	}
	c.problems.Errorf(n.Place, "wrong-shape", "%q takes indented lines below it, each a key and its value, such as %q", key, example)
}

// lacksSpace reports text such as "label:Title", whose start is a key.
func (c conformer) lacksSpace(n *tree.Node, isKey func(string) bool) bool {
	if n.Kind != tree.Text || !strings.Contains(n.Text, ":") {
		return false
	}
	parts := unspacedKey.FindStringSubmatch(n.Text)
	if parts == nil || !isKey(parts[1]) || !strings.HasPrefix(typedLine(n), parts[1]) {
		return false
	}
	c.problems.Errorf(n.Place.After(parts[1]+":"), yamlfile.RuleSyntax, `an ordinary space is missing after the ":"`)
	return true
}

// checkLoneItem looks at text that stands on lines below its key, as the items of a list would.
func (c conformer) checkLoneItem(n *tree.Node, key string) {
	switch typed := typedLine(n); {
	case falseDash.MatchString(typed), typed != "" && typed[0] == '-' && !strings.HasPrefix(typed, n.Text):
		c.problems.Errorf(n.Place, yamlfile.RuleSyntax, `each item of %q starts with a plain hyphen and an ordinary space ("- "); type them again`, key)
	case strings.HasPrefix(n.Text, typed+" "):
		c.problems.Warnf(n.Place, yamlfile.RuleMisread, `these lines are read as one value of %q; if they are several, start each with "- "`, key)
	}
}

// warnOfJoinedTerms looks at "terms: Photo, Map". A closed list of one term is seldom meant.
func (c conformer) warnOfJoinedTerms(n *tree.Node) {
	if strings.Contains(n.Text, ", ") || strings.Contains(n.Text, "; ") {
		c.problems.Warnf(n.Place, yamlfile.RuleMisread, `this is read as one term; give each term a line of its own that starts with "- "`)
	}
}

// warnOfSwallowedKeys finds a key that is indented so far that it is read as part of the value above it.
func (c conformer) warnOfSwallowedKeys(element *tree.Node) {
	swallowed := func(name string) bool { return elementFormat.Key(name) != nil && element.Get(name) == nil }
	warn := func(at problem.Place, name, into string) {
		c.problems.Warnf(at, yamlfile.RuleMisread, "this line is read as part of %q; if %q is meant as a key of the element, line it up with %[1]q", into, name)
	}
	for _, value := range element.Items {
		switch value.Key {
		case "mappings", "extra":
			for _, entry := range value.Items {
				if swallowed(entry.Key) && !value.Inline {
					warn(entry.KeyPlace, entry.Key, value.Key)
				}
			}
		case "definition", "guidelines":
			last := value.Text[strings.LastIndexByte(value.Text, '\n')+1:]
			if name, _, found := strings.Cut(last, ": "); found && last != value.Text && swallowed(name) {
				warn(value.Place.Find(last), name, value.Key)
			}
		}
	}
}

// isNamedByKey recognises an element or a vocabulary written as "Title:", with its keys below.
func isNamedByKey(n *tree.Node, t *keys.Type) bool {
	first := n.Item(0)
	if t.Key("label") == nil || first == nil || t.Key(strings.ToLower(first.Key)) != nil || n.Get("label") != nil || n.Get("id") != nil {
		return false
	}
	isKnown := func(item *tree.Node) bool { return t.Key(item.Key) != nil }
	return slices.ContainsFunc(first.Items, isKnown) || (first.Kind == tree.Blank && slices.ContainsFunc(n.Items, isKnown))
}
