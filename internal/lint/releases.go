package lint

import (
	"cmp"
	"fmt"
	"slices"

	"mapdoc/internal/diff"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/wording"
)

// longestChange is how many characters of a change a message quotes.
const longestChange = 120

func checkRelease(s *survey) {
	p, releases := s.profile, s.releases[s.profile.ID]
	same := slices.IndexFunc(releases, func(r *profile.Profile) bool { return profile.FoldID(r.Version) == profile.FoldID(p.Version) })
	if same < 0 || p.Released {
		return
	}
	changes := diff.NeedingVersion(diff.Compare(releases[same], p))
	if len(changes) == 0 {
		return
	}
	slices.SortStableFunc(changes, func(a, b diff.Change) int { return cmp.Compare(b.Level(), a.Level()) }) // the gravest is quoted
	advice := `give it a new "version"`
	if next := diff.NextVersion(p.Version, diff.Worst(changes), releases); next != "" {
		advice += ", such as " + next
	}
	at := fault{at: p.Source.At("version")}
	if own := slices.IndexFunc(changes, func(c diff.Change) bool { return !s.isInherited(&c) }); own >= 0 {
		s.warn(at, "this profile differs from its release %s (%s); %s, or undo the edits that \"mapdoc diff %s@%[1]s %[4]s\" shows",
			releases[same].Version, summarise(changes, own), advice, p.ID)
		return
	}
	s.warn(at, `this profile differs from its release %s only in what it inherits from %q (%s); %s, or extend an earlier release of %q`,
		releases[same].Version, p.Parent.Ref(), summarise(changes, 0), advice, p.Parent.ID)
}

// isInherited reports whether a change's new value was typed in an ancestor's file, or the parent has had
// the same change since one of its releases. The second shows where a removal was made, which has no place.
func (s *survey) isInherited(c *diff.Change) bool {
	if s.parent == nil {
		return false
	}
	return s.profile.Owner(c.Place) != s.profile || s.parent.changesSinceReleases()[c.Identity()]
}

func (s *survey) changesSinceReleases() map[string]bool {
	if s.changed == nil {
		s.changed = map[string]bool{}
		for _, release := range s.releases[s.profile.ID] {
			for _, c := range diff.Compare(release, s.profile) {
				s.changed[c.Identity()] = true
			}
		}
	}
	return s.changed
}

// summarise quotes one change, and counts the rest.
func summarise(changes []diff.Change, quoted int) string {
	text := []rune(diff.Plain(changes[quoted].Message(wording.Words{})))
	if len(text) > longestChange {
		text = append(text[:longestChange], []rune("...")...)
	}
	if len(changes) == 1 {
		return string(text)
	}
	return fmt.Sprintf("%s, and %s", string(text), problem.Plural(len(changes)-1, "other change"))
}
