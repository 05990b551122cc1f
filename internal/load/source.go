package load

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
	"mapdoc/internal/yamlfile"
)

// maxExtends is how many profiles may stand above one.
const maxExtends = 32

// source is one profile file on its way to the model.
type source struct {
	project  *Project
	path     string
	id       string
	released bool

	isRead   bool
	own      *tree.Node       // conformed; nil if the file could not be parsed
	settled  bool             // resolving is over, whatever came of it
	profile  *profile.Profile // may be set despite errors, so that its children are checked too
	failed   bool             // it, or a profile above it, has errors
	depth    int
	problems problem.List
}

func (p *Project) source(file string) *source {
	if p.sources[file] == nil {
		s := &source{project: p, path: file, id: stem(file), released: path.Dir(path.Dir(file)) == ReleasesFolder}
		if s.released {
			s.id = path.Base(path.Dir(file))
			if current := p.folder(ProfilesFolder).paths[profile.FoldID(s.id)]; current != "" {
				s.id = stem(current) // whose case may differ
			}
		}
		if !profile.IsName(s.id) {
			s.id = usableID(s.id)
		}
		p.sources[file] = s
	}
	return p.sources[file]
}

// read does all that needs no other source, so that sources can be read side by side.
func (s *source) read() {
	if s.isRead {
		return
	}
	s.isRead = true
	root := s.project.readYAML(s.path, profile.Format, &s.problems)
	switch {
	case root == nil:
	case s.id == stem(SettingsFile) && root.Get("elements") == nil && root.Get("extends") == nil:
		s.problems.Errorf(problem.Place{File: root.Place.File}, "wrong-shape", "this file holds settings, and is not a profile; its place is beside the %s folder, where every command reads it", ProfilesFolder)
	case s.withinLimits(root):
		s.own = conformFile(root, profile.Format, &s.problems)
	}
	if s.released { // nobody typed it, and nobody may edit it
		s.problems = slices.DeleteFunc(s.problems, func(p problem.Problem) bool { return p.Rule == yamlfile.RuleMisread })
	}
	switch extends := s.own.Get("extends"); {
	case s.own == nil:
		s.settled, s.failed = true, true
	case extends != nil && extends.Kind == tree.Blank:
		s.giveUp()
	case extends == nil || extends.Kind == tree.Null:
		s.resolve(nil)
	case s.released:
		s.fail("invalid-value", `a release stands alone, so it cannot have "extends"; delete this file and make it again with "mapdoc release"`)
	}
}

func (s *source) withinLimits(root *tree.Node) bool {
	if format, err := strconv.ParseFloat(root.Get("format").Value(), 64); err == nil && format >= profile.FormatVersion+1 {
		s.problems.Errorf(root.At("format"), "newer-format", "this profile is in format %s, and this mapdoc reads format %d; upgrade mapdoc",
			problem.Short(root.Get("format").Text), profile.FormatVersion)
		return false
	}
	if count := len(root.Get("elements").Children()); count > profile.MaxElements {
		at := root.Get("elements").Item(profile.MaxElements).Place
		if at.File != root.Place.File { // an inherited element was pushed past the limit
			at = root.At("elements")
		}
		s.problems.Errorf(at, "limit", "this profile has %s elements, and the limit is %s; split it into several profiles", problem.Grouped(count), problem.Grouped(profile.MaxElements))
		return false
	}
	return true
}

func (s *source) fail(rule, format string, args ...any) {
	s.problems.Errorf(s.own.At("extends"), rule, format, args...)
	s.giveUp()
}

// giveUp checks what can be checked of a profile whose parent cannot be had.
func (s *source) giveUp() {
	var found problem.List
	newRoster("element", nil, nil).override(s.own.Get("elements"), &found)
	newRoster("vocabulary", nil, nil).override(s.own.Get("vocabularies"), &found)
	s.problems = append(s.problems, slices.DeleteFunc(found, func(p problem.Problem) bool { return p.Rule != "duplicate-id" })...)
	checkOwn(s.own, &s.problems)
	s.settled, s.failed = true, true
}

// load returns the resolved profile, or nil if there are errors.
func (s *source) load() *profile.Profile {
	s.settle(nil)
	if s.failed {
		return nil
	}
	return s.profile
}

// settle resolves the source after those above it. Below holds the sources that wait for it.
func (s *source) settle(below []*source) {
	if s.read(); s.settled {
		return
	}
	below = append(below, s)
	parent, advice := s.project.lookUp(s.own.Get("extends").Text, path.Dir(s.path))
	if parent == nil {
		s.fail("unknown-profile", "%s", advice)
		return
	}
	if parent == s {
		s.fail("extends-cycle", `"extends" goes round in a cycle: %s extends itself; name another profile, or remove this line`, s.id)
		return
	}
	if start := slices.Index(below, parent); start >= 0 {
		var circle []string
		for _, member := range below[start:] {
			circle = append(circle, member.id)
		}
		s.fail("extends-cycle", `"extends" goes round in a cycle: %s extends %s; remove one of these "extends" lines`, s.id, strings.Join(circle, ", which extends "))
		return
	}
	parent.settle(below)
	switch s.depth = parent.depth + 1; {
	case parent.profile == nil:
		s.giveUp()
	case s.depth > maxExtends:
		s.fail("limit", `"extends" goes %d profiles deep here, and the limit is %d; extend a profile nearer the top`, s.depth, maxExtends)
	default:
		s.resolve(parent.profile)
		s.failed = s.failed || parent.failed
	}
}

func (s *source) resolve(parent *profile.Profile) {
	var inherited *tree.Node
	if parent != nil {
		inherited = parent.Source
	}
	checkDisplay(s.own, inherited, &s.problems)
	resolved := inherit(inherited, s.own, &s.problems)
	if parent == nil || len(parent.Elements) <= profile.MaxElements {
		s.withinLimits(resolved)
	}
	linkVocabularies(s.own, resolved, &s.problems)
	checkOwn(s.own, &s.problems)
	if parent == nil || len(parent.Elements) > 0 {
		checkHasElements(s.own, resolved, &s.problems)
	}

	s.profile = &profile.Profile{ID: s.id, Released: s.released, Parent: parent}
	profile.Format.Bind(resolved, s.profile)
	assets := AssetsFolder
	if s.released {
		assets = ReleaseAssetsFolder(s.id, stem(s.path))
		if s.profile.Version != stem(s.path) {
			s.problems.Errorf(resolved.At("version"), "invalid-value", `a release is named after its version, so this file should say "version: %s"; correct that, or rename the file`, stem(s.path))
		}
	}
	s.profile.Images = s.project.readMarkdown(resolved, profile.Format, assets, parent, &s.problems)
	s.settled, s.failed = true, s.problems.HasErrors()
}
