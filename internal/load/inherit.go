package load

import (
	"slices"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
)

// inherit returns the resolved form of own, given the resolved form of what it extends, which may be nil.
func inherit(parent, own *tree.Node, problems *problem.List) *tree.Node {
	resolved := &tree.Node{Kind: tree.Map, Place: own.Place}
	for _, key := range profile.Format.Keys {
		var inherited *tree.Node
		if key.Inherited {
			inherited = parent.Get(key.Name)
		}
		value := own.Get(key.Name)
		switch {
		case key.Authoring:
			continue
		case key.Name == "elements":
			value = inheritElements(inherited, value, own.Get("omit"), problems)
		case key.Name == "vocabularies":
			value = newRoster("vocabulary", inherited, value).override(value, problems).list()
		default:
			value = merge(inherited, value)
		}
		if value != nil {
			resolved.Set(key.Name, value)
		}
	}
	if extends := own.Get("extends"); parent != nil {
		resolved.Set("based_on", extends)
	}
	return resolved
}

// merge overrides key by key: maps merge, lists replace, and null clears. Neither argument is changed.
func merge(inherited, own *tree.Node) *tree.Node {
	switch {
	case own == nil:
		return inherited
	case own.Kind == tree.Null:
		return nil
	case inherited == nil && !holdsNull(own):
		return own
	case own.Kind == tree.List:
		list := own.Clone()
		for i, item := range list.Items {
			list.Items[i] = merge(nil, item)
		}
		return list
	case own.Kind != tree.Map:
		return own
	}
	merged := *own
	merged.Items = slices.Clone(inherited.Children())
	index := make(map[string]int, len(merged.Items))
	for i, entry := range merged.Items {
		index[entry.Key] = i
	}
	for _, entry := range own.Items {
		if i, found := index[entry.Key]; found {
			merged.Items[i] = merge(inherited.Items[i], entry)
		} else {
			merged.Items = append(merged.Items, merge(nil, entry))
		}
	}
	merged.Items = slices.DeleteFunc(merged.Items, func(entry *tree.Node) bool { return entry == nil })
	return &merged
}

func holdsNull(n *tree.Node) bool {
	return n.Kind == tree.Null || slices.ContainsFunc(n.Items, holdsNull)
}

func inheritElements(inherited, own, omit *tree.Node, problems *problem.List) *tree.Node {
	elements := newRoster("element", inherited, own)
	for _, name := range omit.Children() {
		if found := elements.find(name.Text); found != nil {
			found.omittedAt = name
		} else if inherited == nil {
			problems.Errorf(omit.KeyPlace, "unknown-element", `"omit" leaves out inherited elements, and this profile inherits none; add an "extends" line, or remove "omit"`)
		} else {
			problems.Errorf(name.Place, "unknown-element", "there is no inherited element %s to omit%s", problem.Quote(name.Text), elements.suggest(name.Text))
		}
	}
	elements.override(own, problems)
	placeElements(elements, problems)
	return elements.list()
}
