// Package rich is formatted text that belongs to no medium. Markdown is read into it once,
// and the site, the PDF and the exports each draw it.
package rich

import (
	"iter"
	"strings"
)

// Text is a sequence of blocks.
type Text []Block

// Kind is the kind of a block.
type Kind uint8

// The kinds, each with the fields of Block that it uses.
const (
	Paragraph   Kind = iota // Spans
	Heading                 // Spans, Level
	Code                    // Spans: one span, whose lines and indentation are kept
	Quote                   // Items: one item
	BulletList              // Items
	OrderedList             // Items, Start
	Table                   // Rows, of which the first is the header, and Align
	Rule
)

// Align is the alignment of a table's column.
type Align uint8

// The alignments.
const (
	Left Align = iota
	Centre
	Right
)

// Block is a paragraph or something that stands in place of one.
type Block struct {
	Kind  Kind
	Level int // 1 is just below the heading that the text stands under; no level is skipped
	Start int
	Spans []Span
	Items []Text
	Rows  [][]Cell
	Align []Align
}

// Cell is the content of a table's cell.
type Cell []Span

// Style is a set of marks on a span.
type Style uint8

// The marks. Inserted and Deleted show edits in a change log.
const (
	Bold Style = 1 << iota
	Italic
	Mono
	Inserted
	Deleted
)

// Span is a run of text in one style. A "\n" in it is a line break.
type Span struct {
	Text  string
	Style Style
	Link  Link
	Image string // the image's name under assets/; Text is then its alternative text
}

// Plain returns text as one paragraph, or nothing for "".
func Plain(text string) Text {
	if text == "" {
		return nil
	}
	return Line(Span{Text: text})
}

// Line returns spans as one paragraph.
func Line(spans ...Span) Text { return Text{{Kind: Paragraph, Spans: spans}} }

// Spans yields every span in reading order, so that it can be read or changed.
func (t Text) Spans() iter.Seq[*Span] {
	return func(yield func(*Span) bool) {
		t.runs(func(spans []Span) bool {
			for i := range spans {
				if !yield(&spans[i]) {
					return false
				}
			}
			return true
		})
	}
}

// runs visits each paragraph, heading and table cell.
func (t Text) runs(visit func([]Span) bool) bool {
	for i := range t {
		block := &t[i]
		if len(block.Spans) > 0 && !visit(block.Spans) {
			return false
		}
		for _, item := range block.Items {
			if !item.runs(visit) {
				return false
			}
		}
		for _, row := range block.Rows {
			for _, cell := range row {
				if !visit(cell) {
					return false
				}
			}
		}
	}
	return true
}

// String returns the words alone, with a line for each paragraph, list item and cell.
func (t Text) String() string {
	var out strings.Builder
	t.runs(func(spans []Span) bool {
		if out.Len() > 0 {
			out.WriteByte('\n')
		}
		for i := range spans {
			out.WriteString(spans[i].Text)
		}
		return true
	})
	return out.String()
}
