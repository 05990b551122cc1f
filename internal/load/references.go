package load

import (
	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/tree"
)

// checkOwn reports what is amiss in a file, whatever it inherits.
func checkOwn(own *tree.Node, problems *problem.List) {
	if title := own.Get("title"); title == nil || title.Kind == tree.Null {
		problems.Errorf(own.At("title"), "missing-key", `this profile has no title; add a line such as "title: Campus Photographs"`)
	}
	for _, key := range []string{"authors", "sections", "vocabularies"} {
		checkNeeded(own.Get(key), profile.Format.Key(key).Type, problems)
	}
	checkAddress(own.Get("repository", "url"), problems)
	for _, vocabulary := range own.Get("vocabularies").Children() {
		checkAddress(vocabulary.Get("url"), problems)
	}
	checkChanges(own.Get("changes"), problems)
}

// checkNeeded reports the keys that the records in a list cannot do without.
func checkNeeded(list *tree.Node, format *keys.Type, problems *problem.List) {
	for n, t := range format.Walk(list) {
		for _, key := range t.Keys {
			if value := n.Get(key.Name); key.Needed && (value == nil || value.Kind == tree.Null) {
				problems.Errorf(n.Place, "missing-key", "this %s has no %q; add one, or remove the dash if these keys belong to the %[1]s above", t.Name, key.Name)
			}
		}
	}
}

func checkAddress(url *tree.Node, problems *problem.List) {
	if url != nil && url.Kind == tree.Text && rich.WebLink(url.Text).Kind == rich.NoLink {
		problems.Warnf(url.Place, "invalid-address", "%s is not a web address, so it is shown without a link; write it in full, starting with https://", problem.Quote(url.Text))
	}
}

func checkHasElements(own, resolved *tree.Node, problems *problem.List) {
	switch {
	case resolved.Get("elements") != nil || problems.HasErrors(): // an error may be why there are none
	case own.Get("omit") != nil:
		problems.Errorf(own.Get("omit").KeyPlace, "missing-key", `this leaves out every element; keep one, or add your own under "elements"`)
	default:
		problems.Errorf(own.At("elements"), "missing-key", `this profile has no elements; list them under "elements", each starting with "- label:", or inherit them with "extends"`)
	}
}

// linkVocabularies spells each vocabulary that an element names as its id.
func linkVocabularies(own, resolved *tree.Node, problems *problem.List) {
	vocabularies := newRoster("vocabulary", resolved.Get("vocabularies"), nil)
	for _, element := range resolved.Get("elements").Children() {
		for _, name := range element.Get("vocabularies").Children() {
			switch found := vocabularies.find(name.Text); {
			case name.Place.File != own.Place.File: // inherited names are canonical and shared, and their faults are told already
				if cleared := own.Get("vocabularies"); cleared != nil && cleared.Kind == tree.Null {
					problems.Errorf(cleared.Place, "unknown-vocabulary", `this clears the vocabulary %s, which the inherited element %q uses; remove this line, or give that element "vocabularies: null" too`,
						problem.Quote(name.Text), element.Get("id").Value())
				}
			case found != nil:
				name.Text = found.id
			case len(vocabularies.members) == 0:
				problems.Errorf(name.Place, "unknown-vocabulary", `unknown vocabulary %s; describe it first under "vocabularies" at the left margin, with an "id" and a "label"`, problem.Quote(name.Text))
			default:
				problems.Errorf(name.Place, "unknown-vocabulary", "unknown vocabulary %s%s", problem.Quote(name.Text), vocabularies.suggest(name.Text))
			}
		}
	}
}

func checkChanges(changes *tree.Node, problems *problem.List) {
	lines := map[string]int{}
	for _, change := range changes.Children() {
		version := change.Get("version")
		if version == nil || version.Kind != tree.Text {
			continue
		}
		if first, repeated := lines[version.Text]; repeated {
			problems.Errorf(version.Place, "duplicate-id", "version %s already has an entry on line %d; join their notes", version.Text, first)
		}
		lines[version.Text] = version.Place.Line
	}
}
