// Package word reads a Word document (.docx) as it would look with every tracked change accepted, and without its comments.
package word

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"mapdoc/internal/importer/source"
	"mapdoc/internal/rich"
	"mapdoc/internal/zipfile"
)

type reader struct {
	source.Builder
	archive         *zipfile.Archive
	tags, textBytes int
	document        source.Document
	styles          styles
	links           map[string]zipfile.Relationship // of the part being read

	spans  []rich.Span    // of the paragraph being read
	fields []field        // those that are open, the innermost last
	boxes  []*node        // the paragraph's text boxes
	notes  map[string]int // the number shown for each footnote and endnote
}

// Read returns a document's content. Its error is a problem.Problem.
func Read(name string, data []byte) (*source.Document, error) {
	archive, err := zipfile.Open(name, data)
	if err != nil {
		return nil, err
	}
	r := &reader{Builder: source.Builder{Name: name}, archive: archive, notes: map[string]int{}}
	if r.links, err = archive.Relationships(""); err != nil {
		return nil, err
	}
	main := cmp.Or(zipfile.PartOfType(r.links, "officeDocument"), "word/document.xml")
	if r.links, err = archive.Relationships(main); err != nil {
		return nil, err
	}
	names := map[string]string{"document": main, "properties": "docProps/core.xml"}
	parts := map[string]*node{}
	for _, kind := range []string{"document", "properties", "styles", "numbering", "footnotes", "endnotes"} {
		names[kind] = cmp.Or(names[kind], zipfile.PartOfType(r.links, kind), "word/"+kind+".xml")
		if parts[kind], err = r.readPart(names[kind]); err != nil {
			return nil, err
		}
	}
	if parts["document"] == nil {
		return nil, archive.Damaged(errors.New("its text is missing"))
	}
	if title := parts["properties"].child("title"); title != nil {
		r.document.Title = string(title.text)
	}
	r.styles = newStyles(parts["styles"], parts["numbering"])
	r.document.Blocks = r.blocks(nil, parts["document"].child("body"))
	for _, kind := range []string{"footnotes", "endnotes"} {
		if r.links, err = archive.Relationships(names[kind]); err != nil {
			return nil, err
		}
		r.addNotes(strings.ToUpper(kind[:1])+kind[1:], parts[kind])
	}
	return &r.document, r.Finish(r.document.Blocks)
}

// addNotes ends the document with the notes that its text refers to.
func (r *reader) addNotes(heading string, part *node) {
	var text rich.Text
	for _, note := range part.all() {
		if number := r.notes[note.name+note.attribute("id")]; number > 0 {
			r.spans = []rich.Span{{Text: "[" + strconv.Itoa(number) + "] "}}
			text = append(text, source.Prose(r.blocks(nil, note))...)
		}
	}
	if text != nil {
		title := rich.Text{{Kind: rich.Heading, Level: 1, Spans: []rich.Span{{Text: heading}}}}
		r.document.Blocks = append(r.document.Blocks, source.Blocks(append(title, text...))...)
	}
}

// content returns the children that have one of some names, looking through content controls and tracked insertions.
func content(parent *node, names ...string) []*node {
	var found []*node
	for _, child := range parent.all() {
		switch child.name {
		case "sdt":
			if child.child("sdtPr", "docPartObj", "docPartGallery").value() != "Table of Contents" {
				found = append(found, content(child.child("sdtContent"), names...)...)
			}
		case "customXml", "ins", "moveTo":
			found = append(found, content(child, names...)...)
		case names[0], names[len(names)-1]:
			found = append(found, child)
		}
	}
	return found
}

func (r *reader) blocks(blocks []source.Block, parent *node) []source.Block {
	for _, child := range content(parent, "p", "tbl") {
		if child.name == "tbl" {
			blocks = append(r.endParagraph(blocks, nil), r.table(child)...)
			continue
		}
		r.inline(child, rich.Link{})
		// A paragraph whose end is deleted runs on into the next.
		if properties := child.child("pPr"); properties.child("rPr", "del") == nil && properties.child("rPr", "moveFrom") == nil {
			blocks = r.endParagraph(blocks, properties)
		}
	}
	return r.endParagraph(blocks, nil)
}

func (r *reader) endParagraph(blocks []source.Block, properties *node) []source.Block {
	text, boxes := source.Paragraphs(r.spans), r.boxes
	r.spans, r.boxes = nil, nil
	switch look := r.styles.paragraph(properties); {
	case len(text) == 0 || look.contents:
	case look.heading:
		text[0].Kind, text[0].Level = rich.Heading, look.level
		blocks = append(blocks, source.Blocks(text)...)
	case look.list != rich.Paragraph:
		blocks = source.AddItem(blocks, look.list, look.level, text)
	default:
		blocks = append(blocks, source.Blocks(text)...)
	}
	for _, box := range boxes {
		blocks = r.blocks(blocks, box)
	}
	return blocks
}

func (r *reader) table(table *node) []source.Block {
	var rows [][]source.DrawnCell
	for _, row := range content(table, "tr") {
		if row.child("trPr", "del") != nil {
			continue
		}
		var cells []source.DrawnCell
		if skipped := row.child("trPr", "gridBefore").number(); skipped > 0 {
			cells = append(cells, source.DrawnCell{Across: skipped})
		}
		for _, cell := range content(row, "tc") {
			properties := cell.child("tcPr")
			if merge := properties.child("vMerge"); properties.child("cellDel") == nil {
				cells = append(cells, source.DrawnCell{
					Blocks: r.blocks(nil, cell), Across: properties.child("gridSpan").number(), Continues: merge != nil && merge.value() != "restart",
				})
			}
		}
		rows = append(rows, cells)
	}
	return r.Table(rows)
}
