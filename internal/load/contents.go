package load

import (
	"slices"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// Contents is profiles together with their releases.
type Contents struct {
	Whole    bool // it is all that the project has
	Profiles []*profile.Profile
	Releases map[string][]*profile.Profile // by id, oldest first; a profile that was removed keeps its own
}

// All returns the profiles, and then the releases by id.
func (c Contents) All() []*profile.Profile {
	var releases []*profile.Profile
	for _, list := range c.Releases {
		releases = append(releases, list...)
	}
	slices.SortStableFunc(releases, func(a, b *profile.Profile) int { return strings.Compare(a.ID, b.ID) })
	return slices.Concat(c.Profiles, releases)
}

// Contents returns the profiles that a command line names, or with no names the whole project.
func (p *Project) Contents(names ...string) Contents {
	contents := Contents{Whole: len(names) == 0, Releases: map[string][]*profile.Profile{}}
	for _, name := range names {
		if named := p.Named(name); named != nil && !slices.Contains(contents.Profiles, named) {
			contents.Profiles = append(contents.Profiles, named)
			contents.Releases[named.ID] = p.ReleasesOf(named)
		}
	}
	if !contents.Whole {
		return contents
	}
	contents.Profiles = p.Profiles()
	for _, id := range p.ReleasedIDs() {
		if releases := p.Releases(id); releases != nil {
			contents.Releases[releases[0].ID] = releases
		}
	}
	for _, entry := range p.Settings.Source.Get("records").Children() {
		if !p.isKnown(entry.Key) {
			p.problems.Warnf(entry.KeyPlace, "records-without-profile", "there is no profile %s, so these records are never counted%s", problem.Quote(entry.Key), problem.Suggest(entry.Key, p.IDs()))
		}
	}
	if len(p.IDs()) == 0 && len(p.folder(ProfilesFolder).problems) == 0 {
		p.problems.Errorf(problem.Place{}, "no-profiles", "%s", p.noProfiles())
	}
	return contents
}
