package load

import (
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
)

// checkNeeded reports the keys that a resolved profile, or a record in it, cannot do without.
func checkNeeded(own, resolved *tree.Node, problems *problem.List) {
	if resolved.Get("title") == nil {
		problems.Errorf(own.Place, "missing-key", `this profile has no title; add a line such as "title: Campus Photographs"`)
	}
	if resolved.Get("elements") == nil && !problems.HasErrors() {
		problems.Errorf(own.At("elements"), "missing-key", `this profile has no elements; list them under "elements", each starting with "- label:", or inherit them with "extends"`)
	}
	for n, t := range profile.Format.Walk(own) {
		if t == profile.Format || t == elementFormat || n.Kind != tree.Map {
			continue
		}
		for _, key := range t.Keys {
			if value := n.Get(key.Name); key.Needed && (value == nil || value.Kind == tree.Null) {
				problems.Errorf(n.Place, "missing-key", "this %s has no %q; add one", t.Name, key.Name)
			}
		}
	}
}

// linkVocabularies spells each vocabulary that an element names as its id.
func linkVocabularies(resolved *tree.Node, problems *problem.List) {
	vocabularies := newRoster("vocabulary", resolved.Get("vocabularies"), nil)
	for _, element := range resolved.Get("elements").Children() {
		for _, name := range element.Get("vocabularies").Children() {
			switch found := vocabularies.find(name.Text); {
			case found != nil:
				if name.Place.File == resolved.Place.File { // inherited names are canonical, and shared
					name.Text = found.id
				}
			case len(vocabularies.members) == 0:
				problems.Errorf(name.Place, "unknown-vocabulary", `unknown vocabulary %q; describe it under "vocabularies" at the left margin first, with an "id" and a "label"`, problem.Short(name.Text))
			default:
				problems.Errorf(name.Place, "unknown-vocabulary", "unknown vocabulary %q%s", problem.Short(name.Text), vocabularies.suggest(name.Text))
			}
		}
	}
}

func checkChanges(changes *tree.Node, problems *problem.List) {
	lines := map[string]int{}
	for _, change := range changes.Children() {
		version := change.Get("version")
		if version == nil {
			continue
		}
		if first, repeated := lines[version.Text]; repeated {
			problems.Errorf(version.Place, "duplicate-id", "version %s already has an entry on line %d; join their notes", version.Text, first)
		}
		lines[version.Text] = version.Place.Line
	}
}
