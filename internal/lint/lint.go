// Package lint warns of mistakes in profiles that load.
//
// Each rule looks at one resolved profile. A fault that the profile's parent has too is told once, where
// it was typed. One that arises only in the child is told in the child's file, where it can be mended.
package lint

import (
	"slices"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// Check returns the warnings about profiles. Releases holds each one's releases, oldest first, by its id.
// Others are the rest of the project. They are not checked, but they may use a vocabulary or be linked to.
func Check(profiles []*profile.Profile, releases map[string][]*profile.Profile, settings *profile.Settings, others ...*profile.Profile) problem.List {
	l := &linter{
		profiles: slices.Concat(profiles, others), releases: releases,
		surveys: map[*profile.Profile]*survey{}, links: map[string][]link{},
		elementsOf: map[*profile.Profile]map[string]*profile.Element{},
	}
	for _, rule := range Rules {
		if rule.check != nil && !isOff(rule.ID, settings) {
			l.rules = append(l.rules, rule)
		}
	}
	problems := unknownRules(settings)
	for _, p := range profiles {
		problems = append(problems, l.survey(p).problems...)
	}
	return problems.Sorted()
}

// Filter drops the warnings, from any package, that the settings turn off.
func Filter(problems problem.List, settings *profile.Settings) problem.List {
	return slices.DeleteFunc(slices.Clone(problems), func(p problem.Problem) bool {
		return p.Level == problem.Warning && isOff(p.Rule, settings)
	})
}

func isOff(rule string, settings *profile.Settings) bool {
	return settings != nil && slices.Contains(settings.Lint.Off, rule)
}

func unknownRules(settings *profile.Settings) problem.List {
	if settings == nil {
		return nil
	}
	var problems problem.List
	known := IDs()
	for i, id := range settings.Lint.Off {
		if !slices.Contains(known, id) {
			problems.Errorf(settings.Source.Get("lint", "off").Item(i).At(), "unknown-rule",
				"there is no warning %q to turn off%s", problem.Short(id), problem.Suggest(id, known))
		}
	}
	return problems
}

// linter is what the surveys of one run share.
type linter struct {
	rules    []Rule
	profiles []*profile.Profile // checked or not
	releases map[string][]*profile.Profile

	surveys          map[*profile.Profile]*survey
	links            map[string][]link // by Markdown text, which many profiles may inherit
	usedVocabularies map[declaration]bool
	elementsOf       map[*profile.Profile]map[string]*profile.Element
}

// survey applies the rules to a profile, after those that it extends.
func (l *linter) survey(p *profile.Profile) *survey {
	if known := l.surveys[p]; known != nil {
		return known
	}
	s := &survey{linter: l, profile: p, told: map[faultID]problem.Problem{}}
	if p.Parent != nil {
		s.parent = l.survey(p.Parent)
	}
	for _, rule := range l.rules {
		s.rule = rule.ID
		rule.check(s)
	}
	l.surveys[p] = s
	return s
}
