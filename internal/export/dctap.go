package export

import (
	"cmp"
	"slices"
	"strings"

	"mapdoc/internal/dctap"
	"mapdoc/internal/document"
	"mapdoc/internal/markdown"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/table"
)

// dctapHeadings are DCTAP's own, and then ours. A row has one constraint, so "pattern" holds that of an element with a picklist.
var dctapHeadings = []string{
	"shapeID", "shapeLabel", "propertyID", "propertyLabel", "mandatory", "repeatable", dctap.NodeType, "valueDataType",
	dctap.Constraint, dctap.ConstraintType, dctap.ValueShape, "note", "obligation", "condition", "pattern",
}

func writeDCTAP(d *document.Document) ([]byte, error) {
	p := d.Profile
	vocabularies, labels := p.VocabulariesByID(), shapeLabels(p)
	rows := [][]string{slices.Clone(dctapHeadings)}
	firstShape := ""
	for i := range p.Elements {
		e := &p.Elements[i]
		firstShape = cmp.Or(firstShape, e.Shape)
		shape := cmp.Or(e.Shape, firstShape) // a blank one would continue the shape above
		mandatory := profile.Flag("")
		if e.Obligation != "" {
			mandatory = profile.FlagOf(e.Obligation == profile.Required)
		}
		constraint, kind, pattern := constraints(e, vocabularies)
		rows = append(rows, []string{
			shape, labels[shape], propertyID(e), e.Label, string(mandatory), string(e.Repeatable), extraText(e, dctap.NodeType), datatype(e),
			constraint, kind, extraText(e, dctap.ValueShape), plainText(e.Definition, e.Guidelines), string(e.Obligation), e.Condition, pattern,
		})
	}
	return delimited("", rows, table.Guard)
}

// shapeLabels takes a shape's label from the group that all its elements stand under.
func shapeLabels(p *profile.Profile) map[string]string {
	labels := map[string]string{}
	for _, e := range p.Elements {
		if label, seen := labels[e.Shape]; e.Shape == "" || (seen && label != e.Group) {
			e.Group = ""
		}
		labels[e.Shape] = e.Group
	}
	return labels
}

// propertyID is the one thing that DCTAP cannot do without, so the element's id is the last resort.
func propertyID(e *profile.Element) string {
	candidates := append([]string{e.Property}, e.Mappings.Get("dc")...)
	for _, mapping := range e.Mappings {
		if len(mapping.Value) > 0 && len(dctap.Terms(mapping.Value[0])) == 1 {
			candidates = append(candidates, mapping.Value[0])
		}
	}
	return cmp.Or(append(candidates, e.ID)...)
}

func datatype(e *profile.Element) string {
	if dctap.Terms(e.Range) != nil {
		return e.Range
	}
	var datatypes []string
	for _, syntax := range e.Syntax {
		if datatypes = append(datatypes, dctap.Datatype(syntax)); dctap.Datatype(syntax) == "" {
			return "" // naming the others alone would forbid what this one allows
		}
	}
	return strings.Join(datatypes, " ")
}

func constraints(e *profile.Element, vocabularies map[string]*profile.Vocabulary) (constraint, kind, pattern string) {
	if pattern = e.Pattern; dctap.Unslash(pattern) != pattern {
		pattern = "/" + pattern + "/"
	}
	switch terms := closedList(e, vocabularies); {
	case len(terms) == 1: // with no type, it is the one allowed value
		return terms[0], "", pattern
	case len(terms) > 1:
		return dctap.Picklist(terms), "picklist", pattern
	case pattern != "" && e.Extra.Get(dctap.Constraint) == "":
		return pattern, "pattern", ""
	}
	return extraText(e, dctap.Constraint), extraText(e, dctap.ConstraintType), pattern
}

// closedList returns all the values that an element allows, or nil if one of its vocabularies is open.
func closedList(e *profile.Element, vocabularies map[string]*profile.Vocabulary) []string {
	var labels []string
	seen := map[string]bool{}
	for _, id := range e.Vocabularies {
		if len(vocabularies[id].Terms) == 0 {
			return nil
		}
		for _, term := range vocabularies[id].Terms {
			if !seen[term.Label] {
				seen[term.Label], labels = true, append(labels, strings.ReplaceAll(term.Label, "\n", " "))
			}
		}
	}
	return labels
}

func extraText(e *profile.Element, name string) string { return plainText(e.Extra.Get(name)) }

// plainText gives Markdown as its words, with the addresses of its links.
func plainText(sources ...string) string {
	var text rich.Text
	for _, source := range sources {
		text = append(text, markdown.Parse(source)...)
	}
	return markdown.Words(text)
}
