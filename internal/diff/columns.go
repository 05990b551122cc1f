package diff

import (
	"slices"
	"strings"

	"mapdoc/internal/profile"
	"mapdoc/internal/validate"
)

// rematch is a heading of records that no longer finds the same element.
type rematch struct {
	heading string
	was, is *profile.Element // both of the new profile; one may be nil
}

// names returns the headings by which a column of records may find an element.
func names(e *profile.Element) []string {
	return append([]string{e.Label, e.ID, e.ContentDM.Name, e.ContentDM.Nick}, e.PreviousLabels...)
}

// looseForm is the same for all the names that one heading could find.
func looseForm(name string) string { return strings.ReplaceAll(profile.Slug(name), "-", "") }

// findRematched returns, by their loose forms, the old headings whose columns can make a good record invalid:
// they are now checked as another element, or leave a required element without its values.
func (c *comparison) findRematched() map[string]rematch {
	was, is := validate.Matcher(c.old), validate.Matcher(c.new)
	heirs := make(map[*profile.Element]*profile.Element, len(c.old.Elements))
	for _, e := range c.elements.all() {
		heirs[e.old] = e.new
	}
	delete(heirs, nil)
	rematched := map[string]rematch{}
	try := func(heading string, blame ...string) {
		heir, now := heirs[was(heading)], is(heading)
		if now == heir || (now == nil && !validate.MustBeFilled(heir)) {
			return
		}
		for _, name := range blame {
			if key := looseForm(name); rematched[key].heading == "" {
				rematched[key] = rematch{heading, heir, now}
			}
		}
	}
	for i := range c.old.Elements {
		e := &c.old.Elements[i]
		if !validate.Checked(c.old, e) {
			continue
		}
		for _, name := range names(e) {
			if name != "" {
				try(name, name)
			}
		}
		if was(e.Label) != e { // elements that share a label are told apart by their ids
			try(validate.LabelAndID(e), e.Label, e.ID)
		}
	}
	return rematched
}

// rematchedBy returns a rematched heading that a difference gives to an element or takes from it, if there is one.
func (c *comparison) rematchedBy(d *Difference) rematch {
	var changed []string
	before, after := d.element.old, d.element.new
	same := func(name string) string { return name }
	switch d.Key {
	case "":
		if d.kind == added {
			changed = names(after)
		}
	case "label": // with all that a rename brings
		changed = slices.Concat(without(names(before), names(after), same), without(names(after), names(before), same), d.Old, d.New)
	case "id", "previous_labels", "contentdm.name", "contentdm.nick":
		changed = slices.Concat(without(d.Old, d.New, same), without(d.New, d.Old, same))
	}
	for _, name := range changed {
		if found := c.rematched()[looseForm(name)]; name != "" && found.heading != "" {
			return found
		}
	}
	return rematch{}
}
