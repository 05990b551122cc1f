package load

import (
	"fmt"
	"slices"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

var elementFormat = profile.Format.Key("elements").Type.Item

// otherNames are what hand-made profiles call an element's keys.
var otherNames = map[string]string{
	"name": "label", "title": "label", "field": "label", "element": "label",
	"description": "definition", "notes": "guidelines", "note": "guidelines", "usage": "guidelines",
	"required": "obligation", "mandatory": "obligation", "cardinality": "obligation",
	"multiple": "repeatable", "vocabulary": "vocabularies", "dc": "mappings", "mods": "mappings",
}

// keyAdvice ends the message about an unknown key in a record that has keyCount keys.
func keyAdvice(key string, t *keys.Type, keyCount int) string {
	if meant, found := otherNames[strings.ToLower(key)]; found && t == elementFormat {
		return fmt.Sprintf("; did you mean %q?", meant)
	}
	elsewhere := home(key, t)
	switch {
	case elsewhere != "":
		return "; " + elsewhere
	case problem.Nearest(key, t.Names()) != "":
	case keyCount == 1 && slices.ContainsFunc(t.Keys, func(k keys.Key) bool { return k.Short }):
		return "; if this line is one text with a colon in it, put it in double quotes"
	case t == elementFormat:
		return `; to add a row of your own, put it under "extra"`
	}
	return problem.Suggest(key, t.Names())
}

// home says where a key belongs that is right in another place.
func home(key string, t *keys.Type) string {
	for _, outer := range t.Keys {
		if inner := outer.Type; inner.Key(key) != nil || (inner.Item == elementFormat && elementFormat.Key(key) != nil) {
			return fmt.Sprintf("it belongs under %q, so check the indentation", outer.Name)
		}
	}
	switch {
	case t == profile.SettingsFormat && profile.Format.Key(key) != nil:
		return "it belongs in a profile, in the profiles folder"
	case t == profile.Format && profile.SettingsFormat.Key(key) != nil:
		return "it belongs in " + SettingsFile
	case t != profile.SettingsFormat && profile.Format.Key(key) != nil && problem.Nearest(key, t.Names()) == "":
		return "it is a key of the whole profile, which starts at the left margin"
	}
	return ""
}
