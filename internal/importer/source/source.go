// Package source is the form that every kind of file takes before elements are looked for in it:
// headings, prose and tables of cells.
package source

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"mapdoc/internal/markdown"
	"mapdoc/internal/rich"
)

// Document is the content of a file, or of one sheet.
type Document struct {
	Title  string // from the file's properties, for when its text has none
	Blocks []Block
	LeftOut
}

// LeftOut counts what a reader met and could not bring in.
type LeftOut struct {
	Pictures     int
	StruckOut    int      // runs of text with a line through them
	SystemFields []string // CONTENTdm's own
}

// Block is a table, or else a block of prose. A heading's Level is as the file gives it, and 0 for the title.
type Block struct {
	rich.Block
	Table *Table
}

// IsHeading reports whether the block is a heading.
func (b Block) IsHeading() bool { return b.Table == nil && b.Kind == rich.Heading }

// Table is rows of cells. The rows may differ in length.
type Table struct {
	Name string // for messages, such as `sheet "Fields"` or "table 3"; "" if it is all of its file
	Rows []Row
}

// Row is a row that is not blank.
type Row struct {
	Number int
	Cells  []Cell
}

// Cell is the content of one cell.
type Cell struct {
	Typed     string    // its words alone, with a line for each paragraph and list item
	Formatted rich.Text // nil if Typed says it all
	FromLeft  bool      // it is covered by a merged cell on its left, and is empty
	FromAbove bool      // it is covered by a merged cell above it, and repeats that
}

// CellOf makes a cell from formatted text.
func CellOf(text rich.Text) Cell { return Cell{Typed: text.String(), Formatted: text} }

// invisible are the characters that pasting leaves behind.
var invisible = strings.NewReplacer("\u200b", "", "\ufeff", "", "\u00ad", "", "\u00a0", " ", "\u202f", " ", "\v", "\n", "\u2028", "\n", "\x00", "")

// Text returns the cell's words, without spaces around them or characters that cannot be seen.
func (c Cell) Text() string { return strings.TrimSpace(visible(c.Typed)) }

func visible(text string) string {
	for i := range len(text) {
		if text[i] >= 0xC2 || text[i] == '\v' || text[i] == 0 {
			return invisible.Replace(text)
		}
	}
	return text
}

// Line returns the cell's words on one line.
func (c Cell) Line() string { return strings.Join(strings.Fields(c.Text()), " ") }

// Rich returns the cell's content as blocks.
func (c Cell) Rich() rich.Text {
	if c.Formatted != nil {
		return c.Formatted
	}
	return Paragraphs([]rich.Span{{Text: c.Typed}})
}

// Cell returns the cell in a column, which may lie outside the row.
func (r Row) Cell(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// Filled returns the columns that hold text of their own.
func (r Row) Filled() []int {
	var columns []int
	for i, cell := range r.Cells {
		if !cell.FromAbove && cell.Text() != "" {
			columns = append(columns, i)
		}
	}
	return columns
}

// Place names a row for a message.
func (t *Table) Place(row Row) string {
	return strings.TrimPrefix(fmt.Sprintf("%s, row %d", t.Name, row.Number), ", ")
}

// Width is the length of the longest row.
func (t *Table) Width() int {
	width := 0
	for _, row := range t.Rows {
		width = max(width, len(row.Cells))
	}
	return width
}

// Prose returns blocks as formatted text, with their tables as tables of it.
func Prose(blocks []Block) rich.Text {
	var text rich.Text
	for _, block := range blocks {
		if block.Table == nil {
			text = append(text, block.Block)
			continue
		}
		table := rich.Block{Kind: rich.Table}
		for _, row := range block.Table.Rows {
			cells := make([]rich.Cell, len(row.Cells))
			for i, cell := range row.Cells {
				cells[i] = markdown.Flatten(cell.Rich())
			}
			table.Rows = append(table.Rows, cells)
		}
		text = append(text, table)
	}
	return text
}

// Blocks is the reverse of Prose, for text without tables.
func Blocks(text rich.Text) []Block {
	blocks := make([]Block, len(text))
	for i, block := range text {
		blocks[i].Block = block
	}
	return blocks
}

// Paragraphs cuts spans at their blank lines, and drops the spaces around each paragraph.
func Paragraphs(spans []rich.Span) rich.Text {
	var text rich.Text
	var paragraph []rich.Span
	end := func() {
		if paragraph = trim(paragraph); len(paragraph) > 0 {
			text = append(text, rich.Block{Spans: paragraph})
		}
		paragraph = nil
	}
	lineIsBlank := true
	for _, span := range spans {
		for line := range strings.Lines(visible(span.Text)) {
			lineIsBlank = lineIsBlank && strings.TrimSpace(line) == ""
			span.Text = line
			paragraph = append(paragraph, span)
			if strings.HasSuffix(line, "\n") {
				if lineIsBlank {
					end()
				}
				lineIsBlank = true
			}
		}
	}
	end()
	return text
}

func trim(spans []rich.Span) []rich.Span {
	hasWords := func(span rich.Span) bool { return strings.TrimSpace(span.Text) != "" }
	first := slices.IndexFunc(spans, hasWords)
	if first < 0 {
		return nil
	}
	for spans = spans[first:]; !hasWords(spans[len(spans)-1]); {
		spans = spans[:len(spans)-1]
	}
	spans[0].Text = strings.TrimLeft(spans[0].Text, " \t\n")
	spans[len(spans)-1].Text = strings.TrimRight(spans[len(spans)-1].Text, " \t\n")
	return spans
}

// Lines yields a paragraph's lines, each with the line break that ends it. They are copies.
func Lines(spans []rich.Span) iter.Seq[[]rich.Span] {
	return func(yield func([]rich.Span) bool) {
		var line []rich.Span
		for _, span := range spans {
			for text := range strings.Lines(span.Text) {
				span.Text = text
				if line = append(line, span); strings.HasSuffix(text, "\n") {
					if !yield(line) {
						return
					}
					line = nil
				}
			}
		}
		if line != nil {
			yield(line)
		}
	}
}

// IsBold reports whether all the words of a text are bold.
func IsBold(text rich.Text) bool {
	for span := range text.Spans() {
		if span.Style&rich.Bold == 0 && strings.TrimSpace(span.Text) != "" {
			return false
		}
	}
	return len(text) > 0
}

// WithoutOverallEmphasis takes off the bold or italics that a whole cell is set in, which is the table's style and not the text's.
func WithoutOverallEmphasis(cell Cell) Cell {
	overall := rich.Bold | rich.Italic
	for span := range cell.Formatted.Spans() {
		if strings.TrimSpace(span.Text) != "" {
			overall &= span.Style
		}
	}
	for span := range cell.Formatted.Spans() {
		span.Style &^= overall
	}
	return cell
}

// After returns what is left of a paragraph without the first bytes of its words.
func After(spans []rich.Span, skipped int) rich.Text {
	spans = slices.Clone(spans)
	for i := range spans {
		cut := min(skipped, len(spans[i].Text))
		spans[i].Text, skipped = spans[i].Text[cut:], skipped-cut
	}
	return Paragraphs(spans)
}
