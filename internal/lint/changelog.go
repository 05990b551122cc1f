package lint

import (
	"slices"

	"mapdoc/internal/profile"
)

func checkChangeLog(s *survey) {
	p := s.profile
	// An entry with no version is about the current one.
	noted := slices.ContainsFunc(p.Changes, func(c profile.Change) bool { return c.Version == p.Version || c.Version == "" })
	if p.Version != "" && len(p.Changes) > 0 && !noted {
		s.warn(fault{at: p.Source.At("version")},
			`"changes" has no entry for version %s; add one that says why it was made, starting "- version: %[1]s"`, p.Version)
	}
}
