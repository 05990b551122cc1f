package lint

import (
	"cmp"
	"fmt"
	"slices"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// mostSearches bounds, for one profile, the searches that read all its ids or the rest of its file.
const mostSearches = 200

// survey is the rules' look at one profile.
type survey struct {
	*linter
	profile *profile.Profile
	parent  *survey
	rule    string // the one being applied

	problems problem.List
	told     map[faultID]problem.Problem
	searches int

	// Each of these is made when it is first needed.
	vocabularies map[string]*profile.Vocabulary
	changed      map[string]bool // by diff's Identity
}

// fault is something that a rule found.
type fault struct {
	at     problem.Place   // the value at fault, in whichever file it was typed
	part   string          // tells apart the faults of one value
	needle string          // where in a long value to point
	causes []problem.Place // other values that have a share in it, the likeliest first
}

type faultID struct {
	rule string
	at   problem.Place
	part string
}

// warn tells of a fault, unless the parent has told of it already.
func (s *survey) warn(f fault, format string, args ...any) {
	id := faultID{s.rule, f.at, f.part}
	if s.parent != nil {
		if warning, inherited := s.parent.told[id]; inherited {
			s.told[id] = warning
			if !s.profile.Owner(warning.Place).Released { // a release is frozen, so no one could act on it
				s.problems = append(s.problems, warning)
			}
			return
		}
	}
	at, message := f.at, fmt.Sprintf(format, args...)
	if f.needle != "" && s.maySearch() {
		at = at.Find(f.needle)
	}
	if !s.owns(at) {
		at, message = s.firstOwn(f.causes), fmt.Sprintf("%s (inherited from %s)", message, at)
	}
	s.problems.Warnf(at, s.rule, "%s", message)
	s.told[id] = s.problems[len(s.problems)-1]
}

// owns reports whether a place is in the profile's own file.
func (s *survey) owns(at problem.Place) bool { return at.File == s.profile.Source.At().File }

// firstOwn returns the first of the places that is in the profile's own file, or else its "extends" line.
func (s *survey) firstOwn(places []problem.Place) problem.Place {
	for _, at := range places {
		if s.owns(at) {
			return at
		}
	}
	return s.profile.Source.At("based_on")
}

// inOrderTyped sorts elements by where their value at path was typed: in the furthest ancestor first, and
// then in reading order. A child that moves its elements therefore finds the same one of a pair at fault as its parent did.
func (s *survey) inOrderTyped(elements []*profile.Element, path ...string) []*profile.Element {
	generations := map[*problem.File]int{}
	for p := s.profile; p != nil; p = p.Parent {
		generations[p.Source.At().File] = len(generations)
	}
	slices.SortStableFunc(elements, func(a, b *profile.Element) int {
		x, y := a.Source.At(path...), b.Source.At(path...)
		return cmp.Or(cmp.Compare(generations[y.File], generations[x.File]), cmp.Compare(x.Line, y.Line), cmp.Compare(x.Column, y.Column))
	})
	return elements
}

func (s *survey) maySearch() bool {
	s.searches++
	return s.searches <= mostSearches
}

// whereFrom says where another value is, for a message that points at here.
func whereFrom(here, other problem.Place) string {
	if here.File == other.File {
		return fmt.Sprintf("on line %d", other.Line)
	}
	return fmt.Sprintf("in %s:%d", other.FileName(), other.Line)
}
