package review

import (
	"fmt"
	"maps"
	"slices"

	"mapdoc/internal/diff"
	"mapdoc/internal/load"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// OfProject reviews the way from a project's earlier state to its present contents, which must have no errors.
// Errors in the earlier state are told, and stop nothing: the change under review may be what mends them.
func OfProject(base *load.Project, now load.Contents) *Review {
	r := &Review{}
	before := base.Contents()
	var family diff.Family
	earlier := make(map[string]*profile.Profile, len(before.Profiles))
	for _, id := range base.IDs() {
		earlier[id] = nil // until it is seen to load
	}
	for _, p := range before.Profiles {
		earlier[p.ID] = p
	}
	for _, p := range parentsFirst(now.Profiles) {
		if old, existed := earlier[p.ID]; existed && old == nil {
			r.NotCompared = append(r.NotCompared, p.ID)
		} else {
			r.add(p.ID, old, p, &family, now.Releases[p.ID])
		}
		delete(earlier, p.ID)
	}
	for _, id := range slices.Sorted(maps.Keys(earlier)) {
		if earlier[id] == nil {
			earlier[id] = &profile.Profile{ID: id, Title: id}
		}
		r.add(id, earlier[id], nil, &family, nil)
	}
	r.linkInherited()
	r.addReleases(base, before, now, &family)
	if r.NotCompared != nil {
		r.BaseErrors = slices.DeleteFunc(base.Problems(), func(p problem.Problem) bool { return p.Level != problem.Error })
	}
	return r
}

// parentsFirst orders profiles by how many stand above them, and otherwise leaves them as they are.
func parentsFirst(profiles []*profile.Profile) []*profile.Profile {
	depth := func(p *profile.Profile) (n int) {
		for ; p.Parent != nil; p = p.Parent {
			n++
		}
		return n
	}
	return slices.SortedStableFunc(slices.Values(profiles), func(a, b *profile.Profile) int { return depth(a) - depth(b) })
}

// linkInherited ties each inherited change to the same one in the profile where it was made.
func (r *Review) linkInherited() {
	type address struct{ profile, identity string }
	made := map[address]*Change{}
	for _, p := range r.Profiles { // parents come first
		for i := range p.Changes {
			c := &p.Changes[i]
			if c.InheritedFrom == "" {
				made[address{p.ID, c.Identity()}] = c
			} else if source := made[address{c.InheritedFrom, c.Identity()}]; source != nil {
				c.ToldAbove, source.Reaches = true, append(source.Reaches, Reach{p, c})
				if c.Level() > source.Gravest.Level() {
					source.Gravest = &c.Change
				}
			}
		}
	}
}

// addReleases notes new releases, and reports on those that were edited or deleted, which should never happen.
func (r *Review) addReleases(base *load.Project, before, now load.Contents, family *diff.Family) {
	byRef := func(contents load.Contents) map[string]*profile.Profile {
		releases := map[string]*profile.Profile{}
		for _, p := range contents.All() {
			if p.Released {
				releases[p.Ref()] = p
			}
		}
		return releases
	}
	frozen, present := byRef(before), byRef(now)
	for _, ref := range slices.Sorted(maps.Keys(frozen)) {
		if p := r.add(ref, frozen[ref], present[ref], family, nil); p != nil {
			p.Advice = "A release is permanent, and others may cite it. Restore it, and make the change in a new version."
		}
	}
	for _, p := range now.All() {
		if !p.Released || frozen[p.Ref()] != nil {
			continue
		}
		if _, err := base.ReadFile(p.Source.At().FileName()); err != nil { // else it was there, with errors
			r.Notes = append(r.Notes, fmt.Sprintf("Version %s of %s is newly released.", p.Version, p.ID))
		}
	}
}
