package load

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
	"mapdoc/internal/yamlfile"
)

var elementFormat = profile.Format.Key("elements").Type.Item

// otherNames are what hand-made profiles call the keys of a profile and of an element, as slugs.
var otherNames = map[*keys.Type]map[string]string{
	profile.Format: {"name": "title", "fields": "elements", "properties": "elements", "institution": "organization", "parent": "extends"},
	elementFormat: {
		"name": "label", "title": "label", "field": "label", "field-name": "label", "element": "label",
		"description": "definition", "notes": "guidelines", "note": "guidelines", "usage": "guidelines", "how-to-use": "guidelines",
		"required": "obligation", "mandatory": "obligation", "cardinality": "obligation",
		"multiple": "repeatable", "vocabulary": "vocabularies", "controlled-vocabulary": "vocabularies",
	},
}

// otherSyntaxes are what they call the values of "syntax", as slugs.
var otherSyntaxes = map[string]string{
	"date": "iso8601", "yyyy-mm-dd": "iso8601", "w3cdtf": "iso8601", "yyyy": "year", "yyyy-yyyy": "year-range", "hh-mm-ss": "duration",
	"url": "uri", "iri": "uri", "number": "integer", "mime": "media-type", "mime-type": "media-type", "imt": "media-type",
}

var commonSchemes = []string{"dc", "dublin-core", "dc-map", "dcterms", "mods", "marc", "ead", "vra", "pbcore"}

// examples are lines that may stand under the keys that take no text.
var examples = map[string]string{
	"mappings": "dc: dcterms:title", "extra": "Solr field: date_t", "namespaces": "bf: http://id.loc.gov/ontologies/bibframe/",
	"display": "layout: grid", "contentdm": "type: text", "sections": "- title: Feedback", "records": "photographs: records/photographs.csv",
}

func exampleOf(t *keys.Type, key string) string {
	if t.Kind == keys.Record {
		return cmp.Or(examples[key], t.Keys[0].Name+": ...")
	}
	return cmp.Or(examples[key], "name: value")
}

// keyAdvice ends the message about an unknown key of a record, and returns the key that was meant, if that is clear.
func keyAdvice(key string, t *keys.Type, record *tree.Node) (meant, advice string) {
	if bare := strings.TrimLeft(key, "-–—• "); bare != key && t.Key(bare) != nil {
		return bare, `; an item of a list starts with a plain hyphen and a space, as in "- ` + bare + `:"`
	}
	if t == elementFormat && slices.Contains(commonSchemes, profile.Slug(key)) {
		return "", `; a mapping belongs under "mappings", indented further than that key`
	}
	if meant = otherNames[t][profile.Slug(key)]; t != elementFormat && record.Get(meant) != nil {
		meant = ""
	}
	if elsewhere := home(key, t); meant == "" && elsewhere != "" {
		return "", "; " + elsewhere
	}
	switch meant = cmp.Or(meant, problem.Nearest(key, t.Names())); {
	case meant != "":
		return meant, problem.DidYouMean(meant)
	case len(record.Items) == 1 && slices.ContainsFunc(t.Keys, func(k keys.Key) bool { return k.Short }):
		return "", "; if this line is one text with a colon in it, " + yamlfile.QuoteAdvice(typedLine(record))
	case t == elementFormat:
		return "", `; to add a row of your own, put it under "extra"`
	}
	return "", "; the keys here are " + strings.Join(t.Names(), ", ")
}

// listAdvice is for a value such as "year, edtf", whose parts are each known.
func listAdvice(text string, known func(string) bool) string {
	parts := strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ';' })
	if len(parts) < 2 || slices.ContainsFunc(parts, func(part string) bool { return !known(strings.TrimSpace(part)) }) {
		return ""
	}
	return `; to list several, give each a line of its own that starts with "- "`
}

// home says where a key belongs that is right in another place.
func home(key string, t *keys.Type) string {
	var inside []string
	for _, outer := range t.Keys {
		if inner := cmp.Or(outer.Type.Item, outer.Type); inner.Key(key) != nil {
			inside = append(inside, outer.Name)
		}
	}
	if t == profile.SettingsFormat && profile.Format.Key(key) != nil {
		return "it belongs in a profile, in the profiles folder"
	}
	if slices.Contains(inside, "elements") {
		inside = []string{"elements"}
	}
	if len(inside) == 1 && (inside[0] == "elements" || problem.Nearest(key, t.Names()) == "" || t == elementFormat) {
		return fmt.Sprintf("it belongs under %q, so check the indentation", inside[0])
	}
	switch {
	case t == profile.Format && profile.SettingsFormat.Key(key) != nil:
		return "it belongs in " + SettingsFile + ", beside the profiles folder"
	case t == elementFormat.Key("contentdm").Type && elementFormat.Key(key) != nil:
		return `it is a key of the element, so line it up with "contentdm"`
	case t != profile.SettingsFormat && profile.Format.Key(key) != nil && problem.Nearest(key, t.Names()) == "":
		return "it is a key of the whole profile, which starts at the left margin"
	}
	return ""
}
