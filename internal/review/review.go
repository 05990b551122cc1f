// Package review gathers what a reviewer needs to know of a change to one profile or to a whole project:
// the changes, where they were made and how far they reach, the records that they affect, and the version that they call for.
package review

import (
	"fmt"
	"slices"

	"mapdoc/internal/diff"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// Review is the profiles that changed.
type Review struct {
	Profiles    []*Profile
	NotCompared []string     // the ids of profiles whose earlier state has errors
	BaseErrors  problem.List // why
	Notes       []string     // sentences about the project as a whole
}

// Status says what became of a profile.
type Status string

// The statuses.
const (
	Added   Status = "added"
	Removed Status = "removed"
	Changed Status = "changed"
)

// Profile is one profile that changed. Old is nil if it was added, and New if it was removed.
type Profile struct {
	ID       string // or id@version, for a release that was altered
	Old, New *profile.Profile
	Changes  []Change

	Advice      string // a sentence about its version, or ""
	NextVersion string // the one that Advice suggests, or ""
	Records     *Records
}

// Change is one change to one profile.
type Change struct {
	diff.Change
	Affected *Count // nil unless it is breaking, and records were read

	ToldAbove bool    // the review has the same change under the profile in which it was made
	Reaches   []Reach // the profiles that have it as ToldAbove

	// Gravest is the change where it matters most. A parent may lose a term that only its children use.
	Gravest *diff.Change
}

// Reach is a change as a profile inherits it.
type Reach struct {
	Profile *Profile
	Change  *Change
}

// Status says what became of the profile.
func (p *Profile) Status() Status {
	switch {
	case p.Old == nil:
		return Added
	case p.New == nil:
		return Removed
	}
	return Changed
}

// Versions returns the version before and after. Either may be "".
func (p *Profile) Versions() (before, after string) {
	if p.Old != nil {
		before = p.Old.Version
	}
	if p.New != nil {
		after = p.New.Version
	}
	return before, after
}

// Told returns the changes that a report tells under this profile, the gravest first.
func (p *Profile) Told() []*Change {
	var told []*Change
	for _, level := range diff.Levels {
		for i := range p.Changes {
			if c := &p.Changes[i]; c.Gravest.Level() == level && !c.ToldAbove {
				told = append(told, c)
			}
		}
	}
	return told
}

// Count returns the number of changes of one level. A change that profiles inherit counts once.
func (r *Review) Count(level diff.Level) int {
	count := 0
	for _, p := range r.Profiles {
		for i := range p.Changes {
			if c := &p.Changes[i]; c.Gravest.Level() == level && !c.ToldAbove {
				count++
			}
		}
	}
	return count
}

// Reaches reports whether any change is of a level, or above it.
func (r *Review) Reaches(level diff.Level) bool {
	return slices.ContainsFunc(diff.Levels, func(l diff.Level) bool { return l >= level && r.Count(l) > 0 })
}

// IsEmpty reports whether there is nothing to tell.
func (r *Review) IsEmpty() bool { return len(r.Profiles)+len(r.NotCompared)+len(r.Notes) == 0 }

// OfPair reviews the way from one profile to another. Releases are the new one's.
func OfPair(before, after *profile.Profile, releases []*profile.Profile) *Review {
	r := &Review{}
	r.add(after.ID, before, after, new(diff.Family), releases)
	return r
}

// add returns nil if the profile has not changed.
func (r *Review) add(id string, before, after *profile.Profile, family *diff.Family, releases []*profile.Profile) *Profile {
	changes := family.Compare(before, after)
	if len(changes) == 0 {
		return nil
	}
	p := &Profile{ID: id, Old: before, New: after, Changes: make([]Change, len(changes))}
	for i := range changes {
		p.Changes[i] = Change{Change: changes[i], Gravest: &changes[i]}
	}
	if p.Status() == Changed && (before.ID == after.ID || before.Title == after.Title) {
		p.adviseOnVersion(diff.Worst(diff.NeedingVersion(changes)), releases)
	}
	r.Profiles = append(r.Profiles, p)
	return p
}

func (p *Profile) adviseOnVersion(worst diff.Level, releases []*profile.Profile) {
	version := p.New.Version
	if version != "" && p.Old.Version != "" && !p.New.Released && !p.Old.Released && profile.CompareVersions(version, p.Old.Version) < 0 {
		p.Advice = fmt.Sprintf("The version went down, from %s to %s.", p.Old.Version, version)
	}
	if worst == 0 || version == "" || version != p.Old.Version || p.New.Released {
		return
	}
	remedy := "Give it a new version."
	if p.NextVersion = diff.NextVersion(version, worst, releases); p.NextVersion != "" {
		remedy = "Suggested next version: " + p.NextVersion + "."
	}
	p.Advice = fmt.Sprintf("The content changed, but the version is still %s. %s", version, remedy)
}
