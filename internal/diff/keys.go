package diff

import (
	"bytes"
	"maps"
	"reflect"
	"slices"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
)

var vocabularyFormat = profile.Format.Key("vocabularies").Type.Item

// findInProfile compares all the keys of the format but the elements and vocabularies.
func (c *comparison) findInProfile() {
	before, after := *c.old, *c.new
	before.Elements, before.Vocabularies, after.Elements, after.Vocabularies = nil, nil, nil, nil
	// To start or stop extending a profile, with the same result, only moves values between files.
	if (before.BasedOn == "" && isResolvedFromParent(&after)) || (after.BasedOn == "" && isResolvedFromParent(&before)) {
		before.BasedOn = after.BasedOn
	}
	walker{c: c}.walk(profile.Format, before.Tree(), after.Tree(), c.new.Source)
}

func isResolvedFromParent(p *profile.Profile) bool { return p.Parent != nil || p.Released }

func (c *comparison) findInVocabularies() {
	for _, v := range c.vocabularies.all() {
		whole := Difference{Vocabulary: v.latest().ID, vocabulary: v, Place: v.latest().Source.At()}
		switch {
		case v.old == nil:
			whole.kind, whole.New = added, []string{v.new.Label}
			c.found = append(c.found, whole)
		case v.new == nil:
			whole.kind, whole.Old, whole.Place = removed, []string{v.old.Label}, c.keyPlace("vocabularies")
			c.found = append(c.found, whole)
		case !isIdentical(*v.old, *v.new):
			walker{c, whole}.walk(vocabularyFormat, vocabularyFormat.Tree(v.old), vocabularyFormat.Tree(v.new), v.new.Source)
		}
	}
	if c.vocabularies.isReordered() {
		id := func(v profile.Vocabulary) string { return v.ID }
		walker{c, Difference{IsList: true}}.in("vocabularies", false).
			note(reordered, each(c.old.Vocabularies, id), each(c.new.Vocabularies, id), c.keyPlace("vocabularies"))
	}
}

// isIdentical spares most vocabularies the walk, since their terms may be thousands.
func isIdentical(a, b profile.Vocabulary) bool {
	sameTerms := slices.Equal(a.Terms, b.Terms)
	a.Terms, a.Source, b.Terms, b.Source = nil, nil, nil, nil
	return sameTerms && reflect.DeepEqual(a, b)
}

// renamedVocabularies gives the new id of each vocabulary that has one, by its old id.
func (c *comparison) renamedVocabularies() map[string]string {
	renamed := map[string]string{}
	for _, v := range c.vocabularies.all() {
		if v.old != nil && v.new != nil && v.old.ID != v.new.ID {
			renamed[v.old.ID] = v.new.ID
		}
	}
	return renamed
}

func (c *comparison) findInImages() {
	for _, name := range slices.Sorted(maps.Keys(c.new.Images)) {
		if before, shown := c.old.Images[name]; shown && !isSamePicture(before.Data, c.new.Images[name].Data) {
			walker{c: c}.in("images", false).note(edited, []string{name}, []string{name}, c.new.Source.At().Find(name))
		}
	}
}

// isSamePicture allows for git, which on Windows changes the line ends of an SVG file as it checks it out.
func isSamePicture(a, b []byte) bool {
	unix := func(data []byte) []byte { return bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")) }
	return bytes.Equal(a, b) || bytes.Equal(unix(a), unix(b))
}

// walker compares two trees by the description of their format, so that a new key needs no code here.
type walker struct {
	c     *comparison
	about Difference // what all that it finds has in common
}

func (w walker) in(name string, chosen bool) walker {
	w.about.path = append(slices.Clip(w.about.path), step{name, chosen})
	return w
}

func (w walker) note(how kind, before, after []string, at problem.Place) {
	d := w.about
	d.kind, d.Old, d.New, d.Place = how, before, after, at
	d.Key = strings.Join(each(d.path, func(s step) string { return s.name }), ".")
	w.c.found = append(w.c.found, d)
}

// walk compares two values of one type. Typed is the new value as it was typed, or the nearest one around it.
func (w walker) walk(t *keys.Type, before, after, typed *tree.Node) {
	if tree.Equal(before, after) {
		return
	}
	switch {
	case t.Kind == keys.Record:
		for _, key := range t.Keys {
			w.in(key.Name, false).walk(key.Type, before.Get(key.Name), after.Get(key.Name), nearest(typed.Get(key.Name), typed))
		}
	case t.Kind == keys.Table:
		entries := newPairing(before.Children(), after.Children()).by(func(n **tree.Node) string { return (*n).Key })
		typedEntries := map[string]*tree.Node{}
		for _, n := range typed.Children() {
			typedEntries[n.Key] = n
		}
		for _, entry := range entries.all() {
			name := (*entry.latest()).Key
			w.in(name, true).walk(t.Item, valueOf(entry.old), valueOf(entry.new), nearest(typedEntries[name], typed))
		}
	case t.Kind == keys.List && t.Item.Kind == keys.Record:
		w.walkMembers(t.Item, before, after, typed)
	default:
		values := func(n *tree.Node) []string { return stated(n.Value()) }
		if w.about.IsList = t.Kind == keys.List; w.about.IsList {
			t, values = t.Item, func(n *tree.Node) []string { return each(n.Children(), (*tree.Node).Value) }
		}
		w.about.Is = t.Is
		if how, differs := compareValues(values(before), values(after), t.Is); differs {
			w.note(how, values(before), values(after), typed.At())
		}
	}
}

// walkMembers compares lists of records, such as terms or authors. A record is known by its first key.
func (w walker) walkMembers(t *keys.Type, before, after, typed *tree.Node) {
	name := func(n **tree.Node) string { return exactForm((*n).Get(t.Keys[0].Name).Value()) }
	members := newPairing(before.Children(), after.Children()).by(name)
	var gone, come []string
	firstNew := typed
	for j, member := range members.all() {
		switch {
		case member.new == nil:
			gone = append(gone, name(member.old))
		case member.old == nil:
			if come = append(come, name(member.new)); len(come) == 1 {
				firstNew = nearest(typed.Item(j), typed)
			}
		case !tree.Equal(*member.old, *member.new):
			w.in(name(member.new), true).walk(t, *member.old, *member.new, nearest(typed.Item(j), typed))
		}
	}
	w.about.IsList = true
	if gone != nil {
		w.note(removed, gone, nil, typed.At())
	}
	if come != nil {
		w.note(added, nil, come, firstNew.At())
	}
	if members.isReordered() {
		names := func(list *tree.Node) []string { return each(list.Items, func(n *tree.Node) string { return name(&n) }) }
		w.note(reordered, names(before), names(after), typed.At())
	}
}

// nearest returns a typed value, or for one that is gone a node that has only the place of the value around it.
func nearest(typed, around *tree.Node) *tree.Node {
	if typed == nil {
		return &tree.Node{Place: around.At()}
	}
	return typed
}

func valueOf(side **tree.Node) *tree.Node {
	if side == nil {
		return nil
	}
	return *side
}
