package lint

import (
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

func checkConditions(s *survey) {
	for i := range s.profile.Elements {
		if e := &s.profile.Elements[i]; e.Obligation == profile.Required && e.Condition != "" {
			s.warn(fault{at: e.Source.At("condition"), causes: []problem.Place{e.Source.At("obligation")}},
				`%q is required, so a record that lacks it is invalid whatever this condition says; write "obligation: conditional", or move these words to "guidelines"`, problem.Short(e.Label))
		}
	}
}
