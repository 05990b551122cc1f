package site

import (
	"mapdoc/internal/document"
	"mapdoc/internal/history"
	"mapdoc/internal/load"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// Rehearse draws every page and keeps none, if the project has templates of its own: some of their faults show
// only when they run. The contents and the theme must have no errors.
func (t *Theme) Rehearse(settings *profile.Settings, contents load.Contents) problem.List {
	if len(t.own) == 0 {
		return nil
	}
	s, discard := New(t, settings, contents), func(string, []byte) error { return nil }
	for _, p := range contents.All() {
		d := document.New(p, settings, history.Of(p, contents.Releases[p.ID], settings))
		if err := s.WriteProfile(d, []Download{{Kind: "pdf", File: document.PDFName(p)}}, discard); err != nil {
			return problem.List{problem.Of(err)}
		}
	}
	if err := s.WriteShared(discard); err != nil {
		return problem.List{problem.Of(err)}
	}
	return nil
}
