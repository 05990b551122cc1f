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
	merged := own.Clone()
	merged.Items = slices.Clone(inherited.Children())
	for _, entry := range own.Items {
		if value := merge(inherited.Get(entry.Key), entry); value != nil {
			merged.Set(entry.Key, value)
		} else {
			merged.Delete(entry.Key)
		}
	}
	return merged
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
			problems.Errorf(name.Place, "unknown-element", `"omit" leaves out inherited elements, and this profile has no "extends"; add that, or remove "omit"`)
		} else {
			problems.Errorf(name.Place, "unknown-element", "there is no inherited element %q to omit%s", problem.Short(name.Text), elements.suggest(name.Text))
		}
	}
	elements.override(own, problems)
	placeElements(elements, problems)
	return elements.list()
}
