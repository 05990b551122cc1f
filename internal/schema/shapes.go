package schema

import (
	"slices"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
)

// builder turns the description of a format into a schema. Any value may be null, as a key left blank is.
type builder struct{ definitions map[string]*node }

func (b builder) value(t *keys.Type) *node {
	switch t.Kind {
	case keys.Text:
		return text(t)
	case keys.List:
		return b.list(t)
	case keys.Record:
		return b.record(t)
	default:
		return mapOf(b.value(t.Item))
	}
}

// mapOf describes a map whose keys, other than its Properties, have a schema, or with nil are refused.
func mapOf(other *node) *node {
	return &node{
		Type: []string{"object", "string", "null"}, Properties: map[string]*node{}, Others: &others{other},
		Pattern: `^\s*$`, PatternMessage: "Write keys with their values here, each on an indented line of its own.",
	}
}

// list also takes one item with no dash.
func (b builder) list(t *keys.Type) *node {
	if t.Item.Kind == keys.Text {
		return listOf(text(t.Item))
	}
	b.definitions[t.Item.Name] = b.record(t.Item)
	item := &node{Ref: "#/definitions/" + t.Item.Name}
	return &node{Items: item, If: &node{Type: []string{"array", "null"}}, Else: item} // with "anyOf", editors would offer keys before a dash
}

func listOf(item *node) *node {
	list := *item // the keywords for text say nothing of an array
	list.Type, list.Items = append([]string{"array"}, item.Type...), item
	return &list
}

func (b builder) record(t *keys.Type) *node {
	n := mapOf(nil)
	for _, key := range t.Keys {
		value := refine(t, key, b.value(key.Type))
		value.Description = key.Help
		n.Properties[key.Name] = value
		if key.Short {
			n.Type, n.Pattern, n.PatternMessage = append([]string{"object"}, anyText...), "", ""
		}
		if key.Needed {
			n.Required = append(n.Required, key.Name)
		}
	}
	switch {
	case t == profile.Format:
		n.Type, n.AnyOf = []string{"object"}, oneOfKeys("elements", "extends")
		title := n.Properties["title"]
		title.Type = slices.DeleteFunc(slices.Clone(title.Type), func(name string) bool { return name == "null" })
	case t == profile.SettingsFormat:
		american := *n.Properties["colour"]
		american.DoNotSuggest = true
		n.Properties["color"] = &american
	case t.Key("id") != nil: // the id of an inherited one is enough
		n.Required, n.AnyOf = nil, oneOfKeys("label", "id")
	}
	return n
}

func oneOfKeys(first, second string) []*node {
	return []*node{{Required: []string{first}}, {Required: []string{second}}}
}
