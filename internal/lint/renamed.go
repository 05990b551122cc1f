package lint

import (
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// checkRenamed finds a child's element that was written as an override, before the parent gave its own a new label.
func checkRenamed(s *survey) {
	if s.parent == nil {
		return
	}
	inherited, kept := s.profile.Parent.ElementsByID(), s.profile.ElementsByID()
	renamed := map[string]*profile.Element{}
	for i := range s.profile.Parent.Elements {
		e := &s.profile.Parent.Elements[i]
		for _, label := range e.PreviousLabels {
			if slug := profile.Slug(label); slug != profile.Slug(e.Label) && kept[profile.FoldID(e.ID)] != nil {
				renamed[slug] = e
			}
		}
	}
	for i := range s.profile.Elements {
		e := &s.profile.Elements[i]
		at := e.Source.At("label")
		if !s.owns(at) {
			continue
		}
		now, overrides := renamed[profile.Slug(e.Label)], inherited[profile.FoldID(e.ID)]
		var effect string
		switch {
		case now == nil:
			continue
		case overrides == nil && e.Definition == "": // one with a definition stands on its own
			effect = "adds a second element"
		case overrides == now && e.Source.At().Line == at.Line: // one that starts with its id is relabelled on purpose
			effect = "gives it its old label back"
		default:
			continue
		}
		s.warn(fault{at: at}, `%q now calls this element %q, so this line %s; write "id: %s" in its place`,
			s.profile.Parent.Ref(), problem.Short(now.Label), effect, now.ID)
	}
}
