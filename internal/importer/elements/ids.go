package elements

import (
	"cmp"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// giveIDs makes an id from each label that has none. Where labels repeat, and in DCTAP's further shapes, it adds what tells
// the elements apart, so that the ids stay the same in a later version of the document.
func (r *reader) giveIDs() {
	inherited := r.inheritedIDs()
	taken, uses := names{}, map[string]int{}
	for _, d := range r.drafts {
		if uses[profile.Slug(d.Label)]++; taken.has(d.ID) {
			r.report.Warnf(d.place(), "import-same-id", "an element above has the id %q too, so this one has another", problem.Short(d.ID))
			d.ID = ""
		}
		if own := inherited[profile.FoldID(d.ID)]; own != "" {
			d.ID = own
		} else if id := inherited["label "+profile.Slug(d.Label)]; id != "" && !taken.has(id) && (!d.sheet.exact || d.ID == "") {
			d.ID = id
		}
		if d.ID != "" {
			taken.take(d.ID)
		}
	}
	for _, d := range r.drafts {
		if d.ID != "" {
			continue
		}
		slug := profile.Slug(d.Label)
		id, part := cmp.Or(slug, profile.Slug(d.Property), "element"), cmp.Or(d.Shape, d.Group)
		if (uses[slug] > 1 || (d.sheet.dctap && d.Shape != "")) && part != cmp.Or(r.drafts[0].Shape, r.drafts[0].Group) {
			id = profile.Slug(part + " " + id)
		}
		if taken.has(id) && !d.sheet.dctap {
			r.report.Warnf(d.place(), "import-same-label", "an element above is also called %q, and says something else, so there are two", problem.Short(d.Label))
		} else if taken.has(id) {
			id = profile.Slug(id + " " + d.nodeType)
		}
		d.ID = taken.free(id)
	}
}

// inheritedIDs finds the parent's ids by profile.FoldID, and by "label " and a label's slug.
func (r *reader) inheritedIDs() map[string]string {
	ids := map[string]string{}
	if r.Parent != nil {
		for _, e := range r.Parent.Elements {
			ids[profile.FoldID(e.ID)] = e.ID
			if label := "label " + profile.Slug(e.Label); label != "label " {
				ids[label] = cmp.Or(ids[label], e.ID)
			}
		}
	}
	return ids
}
