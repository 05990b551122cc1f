package lint

import (
	"cmp"
	"maps"
	"slices"
	"unicode/utf8"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// CONTENTdm's limits on one collection.
const (
	mostFields       = 125
	longestFieldName = 60
)

func usesContentDM(p *profile.Profile) bool {
	return slices.ContainsFunc(p.Elements, func(e profile.Element) bool { return e.ContentDM != profile.ContentDM{} })
}

func checkFieldCount(s *survey) {
	if count := len(s.profile.Elements); count > mostFields && usesContentDM(s.profile) {
		elements := slices.Collect(maps.Values(s.profile.ElementsByID()))
		s.warn(fault{at: s.inOrderTyped(elements, "id")[mostFields].Source.At("id")},
			"this profile has %d elements, and a CONTENTdm collection takes %d fields at most; merge or leave out %d",
			count, mostFields, count-mostFields)
	}
}

func checkFieldNames(s *survey) {
	if !usesContentDM(s.profile) {
		return
	}
	for i := range s.profile.Elements {
		e := &s.profile.Elements[i]
		length := utf8.RuneCountInString(cmp.Or(e.ContentDM.Name, e.Label))
		if length <= longestFieldName {
			continue
		}
		at, advice := e.Source.At("label"), `shorten it, or give a shorter "name" under "contentdm"`
		if e.ContentDM.Name != "" {
			at, advice = e.Source.At("contentdm", "name"), "shorten it"
		}
		s.warn(fault{at: at, causes: []problem.Place{e.Source.At()}},
			"this field name has %d characters, and CONTENTdm allows %d; %s", length, longestFieldName, advice)
	}
}

func checkFullText(s *survey) {
	if !usesContentDM(s.profile) {
		return
	}
	for e, other := range s.repeats(func(e *profile.Element) (likeness, bool) {
		return likeness{}, e.ContentDM.Type == "full-text"
	}, "contentdm", "type") {
		at := e.Source.At("contentdm", "type")
		s.warn(fault{at: at},
			`a CONTENTdm collection has one full-text field, and %q %s is that already; give one of the two "type: text"`,
			problem.Short(other.Label), whereFrom(at, other.Source.At("contentdm", "type")))
	}
}
