package importer

import (
	"fmt"
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/elements"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// Keys lists what a heading can be mapped to. Any name may also follow "mappings." and "extra.".
func Keys() []string {
	var names []string
	for _, field := range profile.Fields() {
		names = append(names, field.Key)
	}
	return append(names, "mappings.dc", heading.Cardinality, heading.Terms, heading.Hidden, heading.ContentDM, heading.Extra, heading.Skip)
}

func cutPair(pair string) (left, right string, ok bool) {
	at := strings.LastIndexByte(pair, '=')
	left, right = strings.TrimSpace(pair[:max(at, 0)]), strings.TrimSpace(pair[at+1:])
	return left, right, left != "" && right != ""
}

// Map gives a heading a key, from "HEADING=key".
func (o *Options) Map(pair string) error {
	text, key, ok := cutPair(pair)
	if !ok {
		return fmt.Errorf(`--map takes a heading and a key, such as --map "Input rules=guidelines", not %q`, pair)
	}
	family, name, _ := strings.Cut(key, ".")
	switch family, name = strings.ToLower(family), strings.TrimSpace(name); {
	case slices.Contains(Keys(), strings.ToLower(key)):
		key = strings.ToLower(key)
	case (family == "mappings" || family == "extra") && name != "", strings.EqualFold(key, heading.Mappings):
		key = strings.TrimSuffix(family+"."+name, ".")
	default:
		return fmt.Errorf("--map cannot give a heading the key %q%s", key, problem.Suggest(key, Keys()))
	}
	if o.choices == nil {
		o.choices = heading.Choices{}
	}
	o.choices[heading.Fold(text)], o.typed = key, append(o.typed, text)
	return nil
}

// Explain says which obligation a code stands for, from "CODE=obligation".
func (o *Options) Explain(pair string) error {
	code, level, ok := cutPair(pair)
	if !ok {
		return fmt.Errorf("--obligation takes a code and its meaning, such as --obligation R=recommended, not %q", pair)
	}
	if _, reading := cells.Obligation(level); reading != cells.Whole {
		return fmt.Errorf("unknown obligation %q%s", level, problem.Suggest(level, profile.Format.Key("elements").Type.Item.Key("obligation").Type.Choices))
	}
	if o.codes == nil {
		o.codes = map[string]string{}
	}
	o.codes[elements.CodeKey(code)] = level
	return nil
}

// checkChoices refuses a heading that the file does not have, which is likely to be misspelt.
func (o *Options) checkChoices(name string, outline *layout.Outline) error {
	var headings []string
	for _, listing := range outline.Listings {
		for _, text := range listing.Headings {
			if len(o.typed) > 0 && !slices.Contains(headings, text) {
				headings = append(headings, text)
			}
		}
	}
	for _, typed := range o.typed {
		if !slices.ContainsFunc(headings, func(text string) bool { return heading.Fold(text) == heading.Fold(typed) }) {
			return problem.Errorf(problem.In(name), "unknown-heading", "--map names %q, and the elements here have no such heading%s", typed, problem.Suggest(typed, headings))
		}
	}
	return nil
}
