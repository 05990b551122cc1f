package load

import (
	"cmp"
	"container/list"
	"slices"

	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
)

// placer applies "after" and "before" in file order.
type placer struct {
	*roster
	problems *problem.List
	order    list.List
	slots    map[*member]*slot
}

// slot is a member's place in the order.
type slot struct {
	*list.Element
	moving, moved bool
	follower      *member // the last one that was put after it
}

func placeElements(r *roster, problems *problem.List) {
	var moving []*member
	for _, m := range r.members {
		if m.own.Get("after") != nil || m.own.Get("before") != nil {
			moving = append(moving, m)
		}
	}
	if moving == nil {
		return
	}
	slices.SortStableFunc(moving, func(a, b *member) int {
		return cmp.Or(cmp.Compare(a.own.Place.Line, b.own.Place.Line), cmp.Compare(a.own.Place.Column, b.own.Place.Column))
	})
	p := &placer{roster: r, problems: problems, slots: make(map[*member]*slot, len(r.members))}
	for _, m := range r.members {
		p.slots[m] = &slot{Element: p.order.PushBack(m)}
	}
	for _, m := range moving {
		p.move(m)
	}
	r.members = r.members[:0]
	for e := p.order.Front(); e != nil; e = e.Next() {
		if m, ok := e.Value.(*member); ok {
			r.members = append(r.members, m)
		}
	}
}

func (p *placer) move(m *member) {
	name, own := cmp.Or(m.own.Get("after"), m.own.Get("before")), p.slots[m]
	if name == nil || name.Kind != tree.Text || own.moved {
		return
	}
	own.moving, own.moved = true, true
	defer func() { own.moving = false }()
	anchor := p.find(name.Text)
	switch {
	case m.own.Get("after") != nil && m.own.Get("before") != nil:
		p.problems.Errorf(m.own.Get("before").KeyPlace, "invalid-value", `an element takes "after" or "before", not both; remove one`)
	case anchor == nil:
		p.problems.Errorf(name.Place, "unknown-element", "there is no element %s to put this one %s%s", problem.Quote(name.Text), name.Key, p.suggest(name.Text))
	case anchor.omittedAt != nil:
		p.problems.Errorf(name.Place, "unknown-element", `%q is left out by "omit" on line %d; name an element that remains`, anchor.id, anchor.omittedAt.Place.Line)
	case anchor == m:
		p.problems.Errorf(name.Place, "unknown-element", "an element cannot come %s itself; name another one", name.Key)
	case p.slots[anchor].moving && !anchor.inherited:
		p.problems.Errorf(name.Place, "invalid-value", `the place of %q depends on this element's, so this one cannot be placed by it; remove one of their "after" and "before" lines`, anchor.id)
	default:
		if !anchor.inherited {
			p.move(anchor) // a new element further down the file has no place until it is put somewhere
		}
		own.follower = nil // those that were put after it stay behind
		p.insert(m, anchor, name.Key == "after")
	}
}

func (p *placer) insert(m, anchor *member, after bool) {
	if !after {
		p.order.MoveBefore(p.slots[m].Element, p.slots[anchor].Element)
		return
	}
	// Elements put after the same one keep the order in which the file gives them.
	last := p.slots[anchor]
	for last.follower != nil {
		last = p.slots[last.follower]
	}
	p.order.MoveAfter(p.slots[m].Element, last.Element)
	p.slots[anchor].follower = m
}
