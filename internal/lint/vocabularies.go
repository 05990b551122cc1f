package lint

import (
	"mapdoc/internal/problem"
)

// declaration names one vocabulary of one profile.
type declaration struct {
	profileID, id string
}

func checkVocabularies(s *survey) {
	p := s.profile
	for i := range p.Vocabularies {
		v := &p.Vocabularies[i]
		// An inherited one is the parent's affair: a child cannot leave it out.
		if at := v.Source.At("id"); s.owns(at) && !s.isUsed(declaration{p.ID, v.ID}) {
			s.warn(fault{at: at}, `no element uses the vocabulary %q; name it under an element's "vocabularies", or remove it`, problem.Short(v.ID))
		}
	}
}

// isUsed reports whether a profile's own elements, or those of a profile below it, name one of its vocabularies.
func (l *linter) isUsed(vocabulary declaration) bool {
	if l.usedVocabularies == nil {
		l.usedVocabularies = map[declaration]bool{}
		for _, user := range l.profiles {
			for i := range user.Elements {
				for _, id := range user.Elements[i].Vocabularies {
					for p := user; p != nil; p = p.Parent {
						l.usedVocabularies[declaration{p.ID, id}] = true
					}
				}
			}
		}
	}
	return l.usedVocabularies[vocabulary]
}
