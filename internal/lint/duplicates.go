package lint

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// longDefinition is in characters. Shorter ones, such as Dublin Core's own, are shared on purpose.
const longDefinition = 60

func checkDefinitions(s *survey) {
	for e, other := range s.repeats(func(e *profile.Element) (likeness, bool) {
		return likeness{shape: e.Shape, text: loosely(e.Definition)}, utf8.RuneCountInString(e.Definition) >= longDefinition
	}, "definition") {
		at := e.Source.At("definition")
		if at == other.Source.At("definition") || shareProperty(e, other) {
			continue // shared on purpose: by a YAML alias, or as two uses of one property
		}
		s.warn(fault{at: at, causes: []problem.Place{e.Source.At(), other.Source.At()}},
			"%q has the same definition as %q %s; if it was copied, say what sets this element apart",
			problem.Short(e.Label), problem.Short(other.Label), whereFrom(at, other.Source.At("definition")))
	}
}

func checkLabels(s *survey) {
	for e, other := range s.repeats(func(e *profile.Element) (likeness, bool) {
		return likeness{shape: e.Shape, group: e.Group, text: loosely(profile.FoldID(e.Label))}, true
	}, "label") {
		if shareProperty(e, other) {
			continue
		}
		at := e.Source.At("label")
		s.warn(fault{at: at, causes: []problem.Place{e.Source.At(), other.Source.At()}},
			`the element %s is also labelled %q, so readers cannot tell the two apart; relabel one, or give each its own "group"`,
			whereFrom(at, other.Source.At("label")), problem.Short(other.Label))
	}
}

// shareProperty recognises two uses of one property, such as DCTAP's rows for a literal and for a URI.
func shareProperty(a, b *profile.Element) bool { return a.Property != "" && a.Property == b.Property }

// likeness is what two elements must share for one to repeat the other.
type likeness struct{ shape, group, text string }

// repeats yields each element that repeats another's value at path, with the one that was typed first.
func (s *survey) repeats(likenessOf func(*profile.Element) (likeness, bool), path ...string) iter.Seq2[*profile.Element, *profile.Element] {
	return func(yield func(e, first *profile.Element) bool) {
		seen := make(map[likeness]*profile.Element, len(s.profile.Elements))
		repeated := map[*profile.Element][]*profile.Element{}
		for i := range s.profile.Elements {
			e := &s.profile.Elements[i]
			switch like, counts := likenessOf(e); {
			case !counts:
			case seen[like] == nil:
				seen[like] = e
			default:
				repeated[seen[like]] = append(repeated[seen[like]], e)
			}
		}
		for one, others := range repeated { // Check sorts the warnings
			alike := s.inOrderTyped(slices.Insert(others, 0, one), path...)
			for _, e := range alike[1:] {
				if !yield(e, alike[0]) {
					return
				}
			}
		}
	}
}

// loosely drops the differences that a reader would not notice: capitals, line breaks and a last full stop.
func loosely(text string) string {
	if strings.Contains(text, "\n") || strings.Contains(text, "  ") {
		text = strings.Join(strings.Fields(text), " ")
	}
	return strings.ToLower(strings.TrimSuffix(text, "."))
}
