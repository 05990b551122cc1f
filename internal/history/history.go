// Package history works out a profile's change log: for each version, the author's notes and the computed changes.
package history

import (
	"cmp"
	"maps"
	"slices"

	"mapdoc/internal/diff"
	"mapdoc/internal/document"
	"mapdoc/internal/profile"
	"mapdoc/internal/wording"
)

// Of returns the change log of p, which is a profile or one of its releases. Releases are all of them, oldest first.
// The log of a release stops at that release, so nothing that happens later alters it.
func Of(p *profile.Profile, releases []*profile.Profile, settings *profile.Settings) document.History {
	if p.Released {
		releases = slices.DeleteFunc(slices.Clone(releases), func(r *profile.Profile) bool { return profile.CompareVersions(r.Version, p.Version) > 0 })
	}
	l := log{}
	for i, release := range releases {
		v := l.version(release.Version)
		v.released, v.date = true, release.Date
		if i > 0 {
			v.compare(releases[i-1], release)
		}
	}
	if !p.Released && len(releases) > 0 {
		l.addUnreleased(p, releases)
	}
	l.addNotes(p, releases)

	words := wording.For(settings, p)
	history := document.History{LastChanged: map[string]string{}}
	versions := l.newestFirst()
	for i, v := range versions {
		skipsVersions := v.since != "" && v.number != "" && versions[i+1].number != v.since
		history.Entries = append(history.Entries, v.entry(words, skipsVersions))
		v.markChanged(history.LastChanged)
	}
	return history
}

// log is the versions of a profile, by number. Changes that have no number yet are under "".
type log map[string]*version

type version struct {
	number     string
	date       string
	released   bool
	unreleased bool // it is the working profile, and there are releases to tell it from
	notes      []profile.Change
	since      string // the release that it is compared with, or ""
	changes    []diff.Change
}

func (l log) version(number string) *version {
	if l[number] == nil {
		l[number] = &version{number: number}
	}
	return l[number]
}

func (l log) newestFirst() []*version {
	return slices.SortedFunc(maps.Values(l), func(a, b *version) int {
		if a.number == "" || b.number == "" {
			return cmp.Compare(a.number, b.number)
		}
		return profile.CompareVersions(b.number, a.number)
	})
}

func (v *version) compare(before, after *profile.Profile) {
	v.since, v.changes = before.Version, diff.Content(diff.Compare(before, after))
}

// addUnreleased compares the working profile with the release that it grew from.
func (l log) addUnreleased(p *profile.Profile, releases []*profile.Profile) {
	v := &version{number: p.Version, date: p.Date, unreleased: true}
	if base := baseOf(p, releases); base != nil {
		v.compare(base, p)
	}
	if v.number == "" || v.number == v.since {
		if v.number, v.date = "", ""; len(v.changes) == 0 {
			return
		}
	}
	l[v.number] = v
}

// baseOf returns the release that a profile grew from: that of its own version, or else the one before it.
// It returns nil if there is none. Releases are oldest first.
func baseOf(p *profile.Profile, releases []*profile.Profile) *profile.Profile {
	for _, release := range slices.Backward(releases) {
		if p.Version == "" || profile.CompareVersions(release.Version, p.Version) <= 0 {
			return release
		}
	}
	return nil
}

// addNotes gives each version the notes that p has on it, or else those of the newest release that has any.
func (l log) addNotes(p *profile.Profile, releases []*profile.Profile) {
	for _, source := range append(slices.Clone(releases), p) {
		for _, note := range source.Changes {
			// A note that the author has since withdrawn stays only with a version that was released.
			if note.Version == "" || (source != p && (l[note.Version] == nil || !l[note.Version].released)) {
				continue
			}
			v := l.version(note.Version)
			if v.date = cmp.Or(note.Date, v.date); note.Notes != "" {
				v.notes = []profile.Change{{Notes: note.Notes}}
			}
		}
	}
	for _, note := range p.Changes {
		if note.Version == "" {
			v := l.version(l.homeOf(note, p, releases))
			v.notes = append(v.notes, note)
		}
	}
	if v := l[p.Version]; v != nil && p.Version != "" && !v.released {
		v.date = cmp.Or(v.date, p.Date)
	}
}

// homeOf finds the version for a note that names none: the first that was released with it, or else the newest.
func (l log) homeOf(note profile.Change, p *profile.Profile, releases []*profile.Profile) string {
	for _, release := range releases {
		if slices.Contains(release.Changes, note) {
			return release.Version
		}
	}
	if l[""] != nil {
		return ""
	}
	return p.Version
}

// markChanged enters the version for each element that it changed, unless a newer one did.
func (v *version) markChanged(lastChanged map[string]string) {
	marked := map[string]bool{} // vocabularies
	for _, change := range v.changes {
		if change.Vocabulary != "" {
			if marked[change.Vocabulary] || change.Level() == diff.Editorial {
				continue
			}
			marked[change.Vocabulary] = true
		}
		for _, id := range changedElements(change) {
			if _, newer := lastChanged[id]; !newer {
				lastChanged[id] = v.number
			}
		}
	}
}

func changedElements(change diff.Change) []string {
	if change.Element != "" {
		return []string{change.Element}
	}
	return change.Users()
}
