package diff

import (
	"fmt"

	"mapdoc/internal/profile"
)

// Family compares profiles that may extend others, and says in which of them each change was made.
// It compares a parent once, however many children it has. The zero value is ready for use.
type Family struct {
	compared map[pair[profile.Profile]]*traced
}

type traced struct {
	changes []Change
	origins map[string]string // the id of the profile in which a change was made, by its Identity
}

// Compare is the package's Compare, with InheritedFrom filled in.
func (f *Family) Compare(before, after *profile.Profile) []Change {
	return f.trace(before, after).changes
}

func (f *Family) trace(before, after *profile.Profile) *traced {
	key := pair[profile.Profile]{before, after}
	if known := f.compared[key]; known != nil {
		return known
	}
	t := &traced{changes: Compare(before, after)}
	if len(t.changes) > 0 && before != nil && after != nil && before.Parent != nil && after.Parent != nil && before.Parent.ID == after.Parent.ID {
		origins := f.origins(before.Parent, after.Parent)
		for i := range t.changes {
			if c := &t.changes[i]; c.isInheritable() {
				c.InheritedFrom = origins[c.Identity()]
			}
		}
	}
	if f.compared == nil {
		f.compared = map[pair[profile.Profile]]*traced{}
	}
	f.compared[key] = t
	return t
}

func (f *Family) origins(before, after *profile.Profile) map[string]string {
	t := f.trace(before, after)
	if t.origins == nil {
		t.origins = make(map[string]string, len(t.changes))
		for _, c := range t.changes {
			if t.origins[c.Identity()] = c.InheritedFrom; c.InheritedFrom == "" {
				t.origins[c.Identity()] = after.ID
			}
		}
	}
	return t.origins
}

func (d *Difference) isInheritable() bool {
	if d.Element != "" || d.Vocabulary != "" {
		return true
	}
	key := profile.Format.Key(d.path[0].name)
	return key == nil || key.Inherited
}

// Identity is the same for one difference in a profile and in those that inherit it.
func (d *Difference) Identity() string {
	identity := fmt.Sprintf("%d %q %q %q", d.kind, d.Element, d.Vocabulary, d.Key)
	if d.kind == moved || d.kind == reordered { // a child's own members shift the places
		return identity
	}
	return fmt.Sprintf("%s %q %q", identity, d.Old, d.New)
}
