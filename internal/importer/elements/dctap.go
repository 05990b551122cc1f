package elements

import (
	"cmp"
	"slices"
	"strings"

	"mapdoc/internal/dctap"
	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/table"
)

func (c *column) line(entry *layout.Entry) string {
	if c == nil {
		return ""
	}
	return entry.Cell(c.index).Line()
}

// readDCTAP makes an element of each row that has a property. A blank shape continues the one above.
func (r *reader) readDCTAP(s *sheet) {
	shapes, labels, properties := s.first("shape"), s.first("group"), s.first("property")
	shape, shapeLabels, start := "", map[string]string{}, len(r.drafts)
	var current *draft
	for _, entry := range s.Entries {
		if len(r.drafts) > mostEntries {
			return
		}
		for i, cell := range entry.Cells {
			entry.Cells[i].Typed = table.Unguard(cell.Typed)
		}
		if named := shapes.line(entry); named != "" && named != shape {
			shape, current = named, nil
		}
		shapeLabels[shape] = cmp.Or(shapeLabels[shape], labels.line(entry))
		if property := properties.line(entry); property != "" {
			current = r.newDraft(s, entry, cmp.Or(s.first("label").line(entry), localName(property)))
			current.Shape, current.Property = shape, property
			r.fill(current, entry)
			current.nodeType = current.prose.Get("extra." + dctap.NodeType).String()
			r.noteSeverity(current, entry)
		} else {
			r.readWithoutProperty(s, entry, current, cmp.Or(shapeLabels[shape], shape))
		}
	}
	drafts := r.drafts[start:]
	several := slices.ContainsFunc(drafts, func(d *draft) bool { return d.Shape != drafts[0].Shape })
	for _, d := range drafts {
		if d.Group = cmp.Or(d.Group, shapeLabels[d.Shape]); several {
			d.Group = cmp.Or(d.Group, d.Shape)
		}
	}
}

// localName shortens a whole address to its last part.
func localName(property string) string {
	if !strings.Contains(property, "://") {
		return property
	}
	return cmp.Or(property[strings.LastIndexAny(property, "/#")+1:], property)
}

// readWithoutProperty keeps a row that DCTAP does not count: with the element above it, or else as a note on its shape.
func (r *reader) readWithoutProperty(s *sheet, entry *layout.Entry, above *draft, shape string) {
	name := s.first("label").line(entry)
	text := s.asLines(entry, s.first("shape"), s.first("group"), s.first("label"))
	switch {
	case text == nil && name == "":
	case above == nil:
		title := rich.Line(rich.Span{Text: cmp.Or(strings.TrimSpace(shape+" "+name), entry.Place), Style: rich.Bold})
		r.addRemark(append(title, text...))
	default:
		if name != "" {
			text = append(rich.Line(rich.Span{Text: name, Style: rich.Bold}), text...)
		}
		above.prose.Set("extra.Further rows", append(above.prose.Get("extra.Further rows"), text...))
		r.report.Warnf(entry.Place, "import-no-name", `this row has no propertyID, so it is not an element; it is kept under "extra" of the element above it`)
	}
}

func (r *reader) noteSeverity(d *draft, entry *layout.Entry) {
	for _, c := range d.sheet.columns {
		if c.Key == heading.Extra && d.Obligation == profile.Required && heading.Fold(c.heading) == "severity" && strings.EqualFold(c.line(entry), "warning") {
			r.report.Warnf(entry.Place, "import-severity",
				"this row is mandatory, so it became required, but its severity is only Warning; to make such rows recommended, add --map %s=obligation", c.heading)
		}
	}
}

func (v value) readDatatype() cells.Reading {
	var syntaxes, written []string
	for _, datatype := range dctap.Terms(v.Line()) {
		if syntax := dctap.Syntax(datatype); !slices.Contains(syntaxes, syntax) {
			syntaxes, written = append(syntaxes, syntax), append(written, dctap.Datatype(syntax))
		}
	}
	if syntaxes != nil && !slices.Contains(syntaxes, "") {
		if v.draft.extend("syntax", syntaxes); strings.Join(written, " ") == v.Line() {
			return cells.Whole
		}
	}
	return v.draft.set("range", v.Line(), cells.Whole)
}

func (v value) readConstraint() cells.Reading {
	kind := v.draft.sheet.first(heading.ConstraintType).line(v.entry)
	switch heading.Fold(kind) {
	case "picklist":
		return v.readPicklist()
	case "":
		if terms := dctap.Terms(v.Text()); terms != nil {
			return v.addTerms(terms)
		}
		return v.addTerms([]string{v.Line()})
	case "pattern", "regex":
		if v.draft.setPattern(dctap.Unslash(v.Text())) == cells.Whole {
			return cells.Whole
		}
		v.report.Warnf(v.entry.Place, "import-unread", `cannot read %q as a regular expression, so it is kept under "extra"`, problem.Short(v.Line()))
	default:
		v.report.Notef(`Constraints of the type %q are kept under "extra": they are shown and exported, but records are not checked against them.`, problem.Short(kind))
	}
	v.draft.addProse("extra."+dctap.Constraint, source.Cell{Typed: v.Typed}.Rich())
	v.draft.addProse("extra."+dctap.ConstraintType, rich.Plain(kind))
	return cells.Whole
}

// readPicklist cuts at spaces only in a file whose other picklists have no better separator.
func (v value) readPicklist() cells.Reading {
	terms := []string{v.Line()}
	if separator := dctap.Separator(v.Text()); separator != "" {
		terms = nil
		for term := range strings.SplitSeq(v.Text(), separator) {
			if term = strings.TrimSpace(term); term != "" {
				terms = append(terms, term)
			}
		}
	} else if dctap.Terms(v.Line()) != nil || (isTerm(v.Line()) && !slices.ContainsFunc(v.column.values, func(text string) bool { return strings.Contains(text, ", ") })) {
		if terms = strings.Fields(v.Line()); len(terms) > 1 && dctap.Terms(v.Line()) == nil {
			v.report.Notef("Picklists with no commas, semicolons or bars are cut into terms at their spaces.")
		}
	}
	switch {
	case terms == nil:
		return cells.Whole
	case slices.ContainsFunc(terms, isTerm):
		return v.addTerms(terms)
	}
	var named []cells.Vocabulary
	for _, name := range terms {
		named = append(named, cells.Vocabulary{Label: name})
	}
	return v.addVocabularies(named)
}
