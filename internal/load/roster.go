package load

import (
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
)

// mostSuggestions bounds the search for near spellings, each of which compares every id.
const mostSuggestions = 100

// roster is a list of elements or vocabularies that are known by their ids.
type roster struct {
	noun        string
	place       problem.Place
	members     []*member
	byID        map[string]*member
	byLabel     map[string]*member // by the label's slug; nil where two share it
	suggestions int
}

type member struct {
	id        string
	node      *tree.Node // resolved
	own       *tree.Node // as this file gives it, if it does
	inherited bool
	omittedAt *tree.Node
}

// newRoster starts with what is inherited, unless own is a null that clears it.
func newRoster(noun string, inherited, own *tree.Node) *roster {
	r := &roster{noun: noun, place: inherited.At(), byID: map[string]*member{}}
	if own != nil {
		r.place = own.Place
	}
	if own == nil || own.Kind != tree.Null {
		for _, n := range inherited.Children() {
			r.add(&member{id: n.Get("id").Value(), node: n, inherited: true})
		}
	}
	return r
}

func (r *roster) add(m *member) {
	r.members = append(r.members, m)
	r.byID[profile.FoldID(m.id)] = m
}

// find looks a name up as an id, and then as a label.
func (r *roster) find(name string) *member {
	if m := r.byID[profile.FoldID(name)]; m != nil {
		return m
	}
	if m := r.byID[profile.Slug(name)]; m != nil {
		return m
	}
	return r.findLabel(name)
}

func (r *roster) findLabel(label string) *member {
	if r.byLabel == nil {
		r.byLabel = map[string]*member{}
		for _, m := range r.members {
			slug := profile.Slug(m.node.Get("label").Value())
			if _, shared := r.byLabel[slug]; shared || slug == "" {
				m = nil
			}
			r.byLabel[slug] = m
		}
	}
	return r.byLabel[profile.Slug(label)]
}

func (r *roster) suggest(name string) string {
	if r.suggestions++; r.suggestions > mostSuggestions {
		return ""
	}
	if advice := listAdvice(name, func(part string) bool { return r.find(part) != nil }); advice != "" {
		return advice
	}
	var ids []string
	for _, m := range r.members {
		if m.omittedAt == nil {
			ids = append(ids, m.id)
		}
	}
	return problem.Suggest(name, ids)
}

// override applies the items that a file gives: each changes the inherited one that it matches, or goes last.
func (r *roster) override(own *tree.Node, problems *problem.List) *roster {
	if len(own.Children()) == 0 {
		return r
	}
	r.findLabel("") // only inherited labels are matched
	for _, item := range own.Children() {
		id, match := r.identify(item)
		switch {
		case id == "" && (item.Get("label") == nil || item.Get("label").Kind == tree.Null):
			problems.Errorf(item.Place, "missing-key", `this %s has no "label"; add one, or remove the dash if these keys belong to the %s above`, r.noun, r.noun)
		case id == "" && item.Get("label").Kind == tree.Text:
			problems.Errorf(item.At("label"), "missing-key", `no id can be made from a label without letters or digits; give this %s an "id"`, r.noun)
		case id == "":
		case match == nil:
			r.add(r.newMember(id, item, problems))
		case match.own != nil:
			problems.Errorf(item.At("id"), "duplicate-id", `the %s on line %d already has the id %q; give one of them another "id"`, r.noun, match.own.Place.Line, match.id)
		case match.omittedAt != nil:
			problems.Errorf(item.Place, "duplicate-id", `%q is left out by "omit" on line %d, and given here; remove one of the two, or give this element another "id"`,
				match.id, match.omittedAt.Place.Line)
		default:
			match.change(item, problems)
		}
	}
	r.byLabel = nil
	return r
}

func (r *roster) identify(item *tree.Node) (id string, match *member) {
	if id = item.Get("id").Value(); id != "" && item.Get("id").Kind == tree.Text {
		return id, r.byID[profile.FoldID(id)]
	}
	label := item.Get("label")
	if label == nil || label.Kind != tree.Text {
		return "", nil
	}
	id = profile.Slug(label.Text)
	if match = r.byID[id]; match == nil {
		match = r.findLabel(label.Text)
	}
	if match != nil {
		id = match.id
	}
	return id, match
}

func (r *roster) newMember(id string, item *tree.Node, problems *problem.List) *member {
	m := &member{id: id, own: item, node: merge(nil, item).Clone()}
	m.node.Delete("after", "before")
	if m.node.Get("id") == nil {
		m.node.Set("id", &tree.Node{Kind: tree.Text, Text: id, Place: item.At("label"), KeyPlace: item.Place})
	}
	switch {
	case m.node.Get("label") != nil:
	case r.noun == "vocabulary":
		m.node.Set("label", m.node.Get("id"))
	case len(r.members) > 0 && r.members[0].inherited:
		problems.Errorf(item.At("id"), "unknown-element", `there is no inherited element %q to change, and a new one needs a "label"%s`, id, r.suggest(id))
	default:
		problems.Errorf(item.Place, "missing-key", `the element %q has no "label"; add one`, id)
	}
	return m
}

func (m *member) change(item *tree.Node, problems *problem.List) {
	before := m.node
	m.own, m.node = item, merge(before, item)
	m.node.Delete("after", "before")
	m.node.Set("id", before.Get("id"))
	if obligation := item.Get("obligation"); obligation != nil && item.Get("condition") == nil && obligation.Text != before.Get("obligation").Value() {
		m.node.Delete("condition")
	}
	if label := item.Get("label"); label != nil && label.Kind == tree.Null {
		problems.Errorf(label.Place, "missing-key", `a label cannot be cleared; remove this line to keep the inherited one (an element is left out with "omit")`)
	}
}

// list returns the members that remain, or nil if there are none.
func (r *roster) list() *tree.Node {
	list := &tree.Node{Kind: tree.List, Place: r.place}
	for _, m := range r.members {
		if m.omittedAt == nil {
			list.Items = append(list.Items, m.node)
		}
	}
	if list.Items == nil {
		return nil
	}
	return list
}
