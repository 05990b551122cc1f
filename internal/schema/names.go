package schema

import (
	"strings"

	"mapdoc/internal/dublincore"
	"mapdoc/internal/keys"
	"mapdoc/internal/lint"
	"mapdoc/internal/wording"
)

// refine adds to a key's schema the names or values that another package lists for it.
func refine(record *keys.Type, key keys.Key, plain *node) *node {
	if record.Name == "wording" {
		return phrases(wording.Kind(key.Name), plain)
	}
	switch record.Name + "." + key.Name {
	case "display.rows", "display.hide_rows":
		return listOf((&node{Type: anyText}).offering(wording.Keys(wording.Rows)))
	case "lint.off":
		return listOf(matching(strings.Join(lint.IDs(), "|"), chooseFrom(lint.IDs())).offering(lint.IDs()))
	case "element.mappings":
		var terms []string
		for _, name := range dublincore.Names(dublincore.TermsNamespace) {
			terms = append(terms, "dcterms:"+name)
		}
		dc := listOf((&node{Type: anyText}).offering(terms))
		dc.Description = "The Dublin Core term, such as dcterms:created, or CONTENTdm's name for it, such as Date-Created."
		plain.Properties["dc"] = dc
	}
	return plain
}

func phrases(kind wording.Kind, plain *node) *node {
	n := mapOf(nil)
	for _, key := range wording.Keys(kind) {
		n.Properties[key] = &node{Description: "Replaces: " + wording.Default(kind, key), Type: anyText}
	}
	if kind == wording.Rows || kind == wording.Legend { // a profile's own rows and schemes
		n.Others = plain.Others
	}
	return n
}
