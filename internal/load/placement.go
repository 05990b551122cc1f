package load

import (
	"cmp"
	"slices"

	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
)

// placer applies "after" and "before" in file order.
type placer struct {
	*roster
	problems *problem.List
	done     map[*member]bool
	follows  map[*member]*member // what each placed member was put after
}

func placeElements(r *roster, problems *problem.List) {
	var moving []*member
	for _, m := range r.members {
		if m.own.Get("after") != nil || m.own.Get("before") != nil {
			moving = append(moving, m)
		}
	}
	slices.SortStableFunc(moving, func(a, b *member) int {
		return cmp.Or(cmp.Compare(a.own.Place.Line, b.own.Place.Line), cmp.Compare(a.own.Place.Column, b.own.Place.Column))
	})
	p := placer{r, problems, map[*member]bool{}, map[*member]*member{}}
	for _, m := range moving {
		p.move(m)
	}
}

func (p placer) move(m *member) {
	name := cmp.Or(m.own.Get("after"), m.own.Get("before"))
	if name == nil || name.Kind != tree.Text || p.done[m] {
		return
	}
	p.done[m] = true
	anchor := p.find(name.Text)
	switch {
	case m.own.Get("after") != nil && m.own.Get("before") != nil:
		p.problems.Errorf(m.own.Get("before").KeyPlace, "invalid-value", `an element takes "after" or "before", not both; remove one`)
	case anchor == nil:
		p.problems.Errorf(name.Place, "unknown-element", "there is no element %q to put this one %s%s", problem.Short(name.Text), name.Key, p.suggest(name.Text))
	case anchor.omittedAt != nil:
		p.problems.Errorf(name.Place, "unknown-element", `%q is left out by "omit" on line %d; name an element that remains`, anchor.id, anchor.omittedAt.Place.Line)
	case anchor == m:
		p.problems.Errorf(name.Place, "unknown-element", "an element cannot come %s itself; name another one", name.Key)
	default:
		if !anchor.inherited {
			p.move(anchor) // a new element further down the file has no place until it is put somewhere
		}
		p.insert(m, anchor, name.Key == "after")
	}
}

func (p placer) insert(m, anchor *member, after bool) {
	from := slices.Index(p.members, m)
	p.members = slices.Delete(p.members, from, from+1)
	to := slices.Index(p.members, anchor)
	if after {
		// Elements put after the same one keep the order in which the file gives them.
		for run := map[*member]bool{anchor: true}; to+1 < len(p.members) && run[p.follows[p.members[to+1]]]; to++ {
			run[p.members[to+1]] = true
		}
		to++
		p.follows[m] = anchor
	}
	p.members = slices.Insert(p.members, to, m)
}
