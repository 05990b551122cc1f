package elements

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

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

// takeObligation reads a line that only states the element's obligation or whether it repeats, and reports whether it did.
func (d *draft) takeObligation(line string) bool {
	if line = strings.TrimRight(line, ": "); aside.FindString(line) == line {
		line = strings.Trim(line, "()[]")
	}
	if flag, reading := cells.Flag(line); reading == cells.Whole && strings.Contains(strings.ToLower(line), "repeatable") {
		return d.set("repeatable", string(flag), reading) == cells.Whole
	}
	says, reading := cells.Obligation(line)
	return reading == cells.Whole && cells.NamesLevel(line) && (d.Obligation == "" || d.Obligation == says.Obligation) && d.require(says, reading) == cells.Whole
}

// takeStatements reads the paragraphs and bullets that give an obligation or examples, and returns the others.
func (d *draft) takeStatements(text rich.Text) rich.Text {
	var rest rich.Text
	for i := 0; i < len(text); i++ {
		block := text[i]
		line := text[i : i+1].String()
		switch {
		case block.Kind == rich.BulletList:
			block.Items = nil
			for _, item := range text[i].Items {
				if item = d.takeStatements(item); item != nil {
					block.Items = append(block.Items, item)
				}
			}
			if block.Items == nil {
				continue
			}
		case block.Kind == rich.Heading && cells.IsExamples(line+":") && i+1 < len(text) && text[i+1].Kind == rich.BulletList && !hasProse(text[i+2:]):
			i++
			d.extend("examples", cells.Examples(source.CellOf(text[i:i+1])))
			continue
		case block.Kind != rich.Paragraph:
		case isShort(line) && d.takeObligation(line):
			continue
		case cells.IsExamples(line):
			examples := source.After(block.Spans, strings.Index(line, ":")+1)
			if examples == nil && i+1 < len(text) && (text[i+1].Kind == rich.BulletList || text[i+1].Kind == rich.Code) {
				i++
				examples = text[i : i+1]
			}
			if examples != nil {
				d.extend("examples", cells.Examples(source.CellOf(examples)))
				continue
			}
		}
		rest = append(rest, block)
	}
	return rest
}

// hasProse reports whether anything stands before a text's first heading.
func hasProse(text rich.Text) bool { return len(text) > 0 && text[0].Kind != rich.Heading }

// addText takes a first paragraph, or a first bullet, for the definition of an element that has none.
func (d *draft) addText(blocks []source.Block) bool {
	text := d.takeStatements(cells.WithLists(layout.Relevelled(source.Prose(slices.DeleteFunc(blocks, layout.IsWayBack)))))
	if len(text) == 0 {
		return false
	}
	if first := text[0]; d.prose.Get("definition") == nil && first.Kind == rich.BulletList {
		if text[0].Items = first.Items[1:]; len(first.Items) == 1 {
			text = text[1:]
		}
		text = slices.Concat(first.Items[0], text)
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
