package elements

import (
	"cmp"
	"regexp"
	"slices"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/problem"
	"mapdoc/internal/rich"
)

var aside = regexp.MustCompile(`\s*[(\[][^()\[\]]*[)\]]$`)

// takeProse moves the text under a heading that names an element to that element's guidelines.
func (r *reader) takeProse() {
	prose, owners := r.outline.Prose, r.owners()
	var rest []layout.Block
	moved := 0
	for i := 0; i < len(prose); i++ {
		d := owners[i]
		if d == nil {
			rest = append(rest, prose[i])
			continue
		}
		var text []source.Block
		for title := prose[i]; title.IsHeading() && i+1 < len(prose) && owners[i+1] == nil && (!prose[i+1].IsHeading() || prose[i+1].Level > title.Level); i++ {
			text = append(text, prose[i+1].Block)
		}
		if d.addText(layout.WithoutEmptySections(text)) {
			moved++
		}
		rest = append(rest, layout.Block{Elements: true})
	}
	if r.outline.Prose = rest; moved > 0 {
		r.report.Notef("The text under the headings of %s went to those elements.", problem.Counted(moved, "element"))
	}
}

// owners finds the element that each heading names, by its index in the prose.
// A heading such as "Rights" counts only at a level where other elements have headings too.
func (r *reader) owners() map[int]*draft {
	byEntry, byLabel := map[*layout.Entry]*draft{}, map[string]*draft{}
	for _, d := range slices.Backward(r.drafts) {
		byLabel[heading.Fold(d.Label)] = d
		for _, entry := range d.entries {
			byEntry[entry] = d
		}
	}
	owners, atLevel := map[int]*draft{}, map[int]int{}
	for i, block := range r.outline.Prose {
		d := byEntry[block.Titles]
		if d == nil && block.IsHeading() && block.Level > 0 {
			words := layout.Words(block.Block)
			d = cmp.Or(byLabel[heading.Fold(words)], byLabel[heading.Fold(aside.ReplaceAllString(words, ""))])
		}
		if d != nil {
			owners[i] = d
			atLevel[block.Level]++
		}
	}
	needed := min(max(len(r.drafts)/4, 2), 4)
	for i := range owners {
		if block := r.outline.Prose[i]; block.Titles == nil && atLevel[block.Level] < needed {
			delete(owners, i)
		}
	}
	return owners
}

// takeObligation reads a line that only states the element's obligation, and reports whether it did.
func (d *draft) takeObligation(line string) bool {
	says, reading := cells.Obligation(line)
	return reading == cells.Whole && cells.NamesLevel(line) && (d.Obligation == "" || d.Obligation == says.Obligation) && d.require(says, reading) == cells.Whole
}

// addText takes a first paragraph for the definition of an element that has none.
func (d *draft) addText(blocks []source.Block) bool {
	blocks = slices.DeleteFunc(blocks, func(block source.Block) bool {
		return layout.IsShortLine(block) && (layout.IsWayBack(block) || d.takeObligation(layout.Words(block)))
	})
	text := cells.WithLists(layout.Relevelled(source.Prose(blocks)))
	if len(text) == 0 {
		return false
	}
	if d.prose.Get("definition") == nil && text[0].Kind == rich.Paragraph {
		d.prose.Set("definition", text[:1:1])
		text = text[1:]
	}
	if len(text) > 0 {
		d.prose.Set("guidelines", append(d.prose.Get("guidelines"), text...))
	}
	return true
}
