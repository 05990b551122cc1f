package lint

import (
	"slices"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/values"
)

func checkExamples(s *survey) {
	p := s.profile
	hasTerms := slices.ContainsFunc(p.Vocabularies, func(v profile.Vocabulary) bool { return len(v.Terms) > 0 })
	var checkers []*values.Checker
	for i := range p.Elements {
		e := &p.Elements[i]
		if len(e.Examples) == 0 || (len(e.Syntax) == 0 && e.Pattern == "" && !hasTerms) {
			continue
		}
		if checkers == nil {
			checkers = values.Checkers(p)
		}
		for j, example := range e.Examples {
			// Authors often list alternatives on one line, so an example is not held to "repeatable".
			faults := slices.DeleteFunc(checkers[i].Check(nil, example), func(f values.Fault) bool {
				return f.Rule == values.NotRepeatable || f.Rule == values.MaybeRepeated
			})
			if len(faults) > 0 {
				s.warn(fault{at: e.Source.Get("examples").Item(j).At(), part: e.ID, causes: s.ruleOf(e, faults[0].Rule)},
					"the example %s", checkers[i].Message(faults[0]))
			}
		}
	}
}

// ruleOf returns the places that state a rule for an element's values.
func (s *survey) ruleOf(e *profile.Element, rule values.Rule) []problem.Place {
	var places []problem.Place
	switch rule {
	case values.WrongSyntax:
		places = append(places, e.Source.At("syntax"))
	case values.WrongPattern:
		places = append(places, e.Source.At("pattern"))
	default:
		places = append(places, e.Source.At("vocabularies"))
		if s.vocabularies == nil {
			s.vocabularies = s.profile.VocabulariesByID()
		}
		for _, id := range e.Vocabularies {
			places = append(places, s.vocabularies[id].Source.At("terms"))
		}
	}
	return append(places, s.profile.Source.At("separator"))
}
