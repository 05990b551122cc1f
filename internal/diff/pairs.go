package diff

import (
	"strings"
	"sync"

	"mapdoc/internal/profile"
	"mapdoc/internal/values"
)

// pair is something before and after. One side is nil if it was added or removed.
type pair[T any] struct{ old, new *T }

// latest returns the new side, or the old one of something removed.
func (p pair[T]) latest() *T {
	if p.new != nil {
		return p.new
	}
	return p.old
}

// comparison is two profiles, with what finding and judging both need to know of them.
type comparison struct {
	old, new     *profile.Profile
	elements     *pairing[profile.Element]
	vocabularies *pairing[profile.Vocabulary]
	found        []Difference

	oldVocabularies, newVocabularies map[string]*profile.Vocabulary

	// These are worked out when a difference first calls for them.
	users         func() map[string][]string // the ids of the new elements, by those of their vocabularies
	rematched     func() map[string]rematch
	prefixes      func() map[string]bool
	compoundTerms func() map[*profile.Vocabulary][]string
	checkers      func() map[string]pair[values.Checker]
	sharedLabels  func() map[*profile.Element]bool
	narrowed      map[string]bool
}

func newComparison(before, after *profile.Profile) *comparison {
	c := &comparison{
		old: before, new: after, narrowed: map[string]bool{},
		elements: pairElements(before.Elements, after.Elements), vocabularies: pairVocabularies(before.Vocabularies, after.Vocabularies),
		oldVocabularies: before.VocabulariesByID(), newVocabularies: after.VocabulariesByID(),
	}
	c.users, c.rematched, c.prefixes = sync.OnceValue(c.findUsers), sync.OnceValue(c.findRematched), sync.OnceValue(c.findPrefixes)
	c.sharedLabels = sync.OnceValue(c.findSharedLabels)
	c.compoundTerms, c.checkers = sync.OnceValue(c.findCompoundTerms), sync.OnceValue(c.findCheckers)
	return c
}

// pairing says which members of an old list are which of a new one.
type pairing[T any] struct {
	old, new []T
	from     []int // for each new member, the index of the old one, or -1
	to       []int // the reverse
	unpaired int   // on the shorter side
}

func newPairing[T any](before, after []T) *pairing[T] {
	p := &pairing[T]{old: before, new: after, from: make([]int, len(after)), to: make([]int, len(before)), unpaired: min(len(before), len(after))}
	for _, indexes := range [][]int{p.from, p.to} {
		for i := range indexes {
			indexes[i] = -1
		}
	}
	return p
}

// by pairs the members that are still single and have the same name. Namesakes pair in their order.
func (p *pairing[T]) by(name func(*T) string) *pairing[T] {
	return p.byAny(name, func(member *T) []string { return []string{name(member)} })
}

// byAny is by, for new members that may answer to several names.
func (p *pairing[T]) byAny(oldName func(*T) string, newNames func(*T) []string) *pairing[T] {
	if p.unpaired == 0 {
		return p
	}
	single := make(map[string][]int, p.unpaired)
	for i := range p.old {
		if p.to[i] < 0 {
			name := oldName(&p.old[i])
			single[name] = append(single[name], i)
		}
	}
	for j := range p.new {
		if p.from[j] >= 0 {
			continue
		}
		for _, name := range newNames(&p.new[j]) {
			if waiting := single[name]; len(waiting) > 0 {
				p.from[j], p.to[waiting[0]], single[name] = waiting[0], j, waiting[1:]
				p.unpaired--
				break
			}
		}
	}
	return p
}

// all returns a pair for each new member, and then one for each old member that is gone.
func (p *pairing[T]) all() []pair[T] {
	pairs := make([]pair[T], len(p.new))
	for j, i := range p.from {
		if pairs[j].new = &p.new[j]; i >= 0 {
			pairs[j].old = &p.old[i]
		}
	}
	for i, j := range p.to {
		if j < 0 {
			pairs = append(pairs, pair[T]{old: &p.old[i]})
		}
	}
	return pairs
}

// pairElements knows an element by its id, then by its label, and then by a previous label.
func pairElements(before, after []profile.Element) *pairing[profile.Element] {
	label := func(e *profile.Element) string { return foldLabel(e.Label) }
	return newPairing(before, after).
		by(func(e *profile.Element) string { return profile.FoldID(e.ID) }).
		by(func(e *profile.Element) string { return e.Shape + "\n" + label(e) }).
		by(label).
		byAny(label, func(e *profile.Element) []string { return each(e.PreviousLabels, foldLabel) })
}

func pairVocabularies(before, after []profile.Vocabulary) *pairing[profile.Vocabulary] {
	return newPairing(before, after).
		by(func(v *profile.Vocabulary) string { return profile.FoldID(v.ID) }).
		by(func(v *profile.Vocabulary) string { return foldLabel(v.Label) })
}

func foldLabel(label string) string { return strings.Join(strings.Fields(profile.FoldID(label)), " ") }

// each maps a list, and keeps nil apart from empty.
func each[T, U any](list []T, convert func(T) U) []U {
	if list == nil {
		return nil
	}
	converted := make([]U, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}

// without returns the items of a list that another lacks. An item counts as often as it occurs.
func without(list, other []string, canonical func(string) string) []string {
	counts := make(map[string]int, len(other))
	for _, item := range other {
		counts[canonical(item)]++
	}
	var rest []string
	for _, item := range list {
		key := canonical(item)
		if counts[key]--; counts[key] < 0 {
			rest = append(rest, item)
		}
	}
	return rest
}
