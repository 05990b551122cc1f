package elements

import (
	"cmp"
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// family is the elements of the tables that have the same columns, such as all the parts of a summary.
type family struct {
	drafts []*draft
	detail int
}

// signature leaves out the names of the columns, which may differ from table to table.
func (s *sheet) signature() string {
	if s.Cards {
		return ""
	}
	var found []string
	for _, c := range s.columns {
		if c.Key != heading.Extra {
			found = append(found, c.Key)
		}
	}
	slices.Sort(found)
	return "|" + strings.Join(found, "|")
}

// families returns the longest family first. Of those nearly as long, the most detailed comes first: a summary gives way.
func (r *reader) families() []*family {
	var all []*family
	signatures, bySignature, longest := map[*sheet]string{}, map[string]*family{}, 0
	for _, s := range r.sheets {
		if signatures[s] = s.signature(); bySignature[signatures[s]] == nil {
			bySignature[signatures[s]] = &family{detail: len(s.columns) + count(s.Cards)*len(s.columns)}
			all = append(all, bySignature[signatures[s]])
		}
	}
	for _, d := range r.drafts {
		f := bySignature[signatures[d.sheet]]
		f.drafts = append(f.drafts, d)
		longest = max(longest, len(f.drafts))
	}
	slices.SortStableFunc(all, func(a, b *family) int {
		isLong := func(f *family) int { return count(len(f.drafts)*4 >= longest*3) }
		return cmp.Or(isLong(b)-isLong(a), b.detail-a.detail)
	})
	return all
}

// mergeRepeats makes one element of those that a document lists twice. Two in one kind of table that disagree stay two.
func (r *reader) mergeRepeats() {
	var kept []*draft
	byLabel, overlap := map[string]*draft{}, false
	for _, f := range r.families() {
		own, start := map[*draft]bool{}, len(kept)
		for _, d := range f.drafts {
			name := cmp.Or(heading.Fold(d.Label), d.Label)
			switch first := byLabel[name]; {
			case first == nil || d.sheet.exact || d.sheet.dctap || (own[first] && !first.agrees(d)):
				kept, own[d], byLabel[name] = append(kept, d), true, cmp.Or(first, d)
			case own[first]:
				r.report.Notef("An element that is listed twice is imported once.")
				r.merge(first, d)
			default:
				overlap, own[first] = true, true
				r.merge(first, d)
			}
		}
		if alone := kept[start:]; start > 0 && len(alone)*2 < len(f.drafts) {
			for _, d := range alone {
				r.report.Warnf(d.place(), "import-listed-once", "%q is not in the document's other list of elements, and comes last; if it is another name for one there, join the two", problem.Short(d.Label))
			}
		}
	}
	if r.drafts = kept; !overlap {
		slices.SortStableFunc(kept, func(a, b *draft) int { return a.entries[0].Position - b.entries[0].Position })
	}
}

func (d *draft) fieldsWith(other *draft) []profile.Field {
	return slices.DeleteFunc(profile.Fields([]profile.Element{d.Element, other.Element}), func(f profile.Field) bool { return f.Key == "label" || f.Key == "group" })
}

// agrees reports whether two elements state nothing differently.
func (d *draft) agrees(other *draft) bool {
	for _, f := range d.fieldsWith(other) {
		if f.Get(&d.Element) != nil && f.Get(&other.Element) != nil && !f.Same(&d.Element, &other.Element) {
			return false
		}
	}
	for _, entry := range other.prose {
		if own := d.prose.Get(entry.Name); own != nil && own.String() != entry.Value.String() {
			return false
		}
	}
	return true
}

func (r *reader) merge(d, other *draft) {
	d.entries, d.Group = append(d.entries, other.entries...), cmp.Or(d.Group, other.Group)
	if other.implied && d.imply(false) == cells.Whole {
		other.Obligation = ""
	} else if d.implied && other.Obligation != "" && other.Obligation != profile.Required {
		d.Obligation, d.implied = "", false
	}
	for _, f := range d.fieldsWith(other) {
		switch values := f.Get(&other.Element); {
		case values == nil || f.Same(&d.Element, &other.Element):
		case f.Get(&d.Element) == nil:
			f.Set(&d.Element, values)
		case f.List:
			d.extend(f.Key, slices.DeleteFunc(slices.Clone(values), func(text string) bool { return slices.Contains(f.Get(&d.Element), text) }))
		default:
			var words wording.Words
			name, text := words.Row(f.Key)+" elsewhere", words.Value(f, values[0])
			d.addProse("extra."+name, rich.Plain(text))
			r.report.Warnf(other.place(), "import-disagreement", `%q has the %s %q here, and %q in %s; this one is kept under "extra"`,
				problem.Short(d.Label), f.Key, problem.Short(text), problem.Short(words.Value(f, f.Get(&d.Element)[0])), d.place())
		}
	}
	for _, entry := range other.prose {
		switch own, more := heading.Fold(d.prose.Get(entry.Name).String()), heading.Fold(entry.Value.String()); {
		case own != "" && strings.Contains(own, more):
		case strings.Contains(more, own):
			d.prose.Set(entry.Name, entry.Value)
		default:
			d.prose.Set(entry.Name, append(d.prose.Get(entry.Name), entry.Value...))
		}
	}
}
