package elements

import (
	"cmp"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/profilesheet"
)

// markExported finds the columns that mapdoc wrote. Any that the user added are read like those of any other sheet.
func (s *sheet) markExported() {
	for _, c := range s.columns {
		key := profilesheet.Key(c.heading)
		switch c.heading {
		case profilesheet.OrderHeading:
			key, s.order = ownKey, c
		case profilesheet.DetailsHeading, profilesheet.ContinuedHeading:
			key = ownKey
		}
		if key != "" && !c.Chosen {
			c.Meaning, c.exact = heading.Meaning{Key: key, Rank: -2}, true
		}
	}
}

// exactText returns a cell as it was before it was exported.
func (s *sheet) exactText(c *column, entry *layout.Entry) string {
	text := profilesheet.Unguard(entry.Cell(c.index).Typed)
	for i := c.index + 1; i < len(s.Headings) && s.Headings[i] == profilesheet.ContinuedHeading; i++ {
		text += profilesheet.Unguard(entry.Cell(i).Typed)
	}
	return strings.TrimSpace(text)
}

func (s *sheet) reorder(e *profile.Element, entry *layout.Entry) {
	profilesheet.Reorder(e, s.exactText(s.order, entry))
}

// readDetails registers the vocabularies that an export describes, before any row names them.
func (r *reader) readDetails(s *sheet) {
	for _, c := range s.withKey(ownKey) {
		for _, entry := range s.Entries {
			if c.heading != profilesheet.DetailsHeading || entry.Cell(c.index).Typed == "" {
				continue
			}
			described, ok := profilesheet.Details(s.exactText(c, entry))
			if !ok {
				r.addRemark(entry.Cell(c.index).Rich())
				r.report.Warnf(entry.Place, "import-unread", "cannot read the cell under %q, so its text is kept in the overview; describe those vocabularies in the profile", c.heading)
			}
			for _, vocabulary := range described {
				r.vocabularies.put(vocabulary)
			}
		}
	}
}

func (v value) readExported() {
	d, f, text := v.draft, field(v.column.Key), v.draft.sheet.exactText(v.column, v.entry)
	switch {
	case text == "" || v.column.Key == ownKey || v.column.Key == "label":
	case f.Is == keys.Flag || f.Is == keys.ID || f.Choices != nil:
		v.Typed = text
		v.settle(v.read())
	case f.Is == keys.Pattern:
		v.settle(d.setPattern(text))
	case f.Is == keys.Markdown:
		f.Set(&d.Element, []string{strings.Join(append(f.Get(&d.Element), text), "\n\n")})
	case f.List:
		values := profilesheet.List(f, text)
		for i, name := range values {
			if f.Key == "vocabularies" {
				values[i] = v.vocabularies.exported(name)
			}
		}
		v.settle(d.extend(f.Key, values))
	default:
		v.settle(d.set(f.Key, text, cells.Whole))
	}
}

// exported is named for an export, which gives an id where a label could mean two vocabularies.
func (r *register) exported(name string) string {
	if v := cmp.Or(r.byID[profile.FoldID(name)], r.byLabel[profile.FoldID(name)]); v != nil {
		return v.ID
	}
	return r.add(profile.Vocabulary{Label: name})
}
