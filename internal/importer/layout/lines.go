package layout

import (
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/rich"
)

const (
	longestTitle   = 10 // words
	longestHeading = 60 // bytes before the colon of a line

	// InformalLevel is that of a line which only looks like a heading. It is under every real one.
	InformalLevel = 8
)

// IsShortLine reports whether a block is a few words that are no sentence, as a title is.
func IsShortLine(block source.Block) bool {
	if block.Table != nil || block.Kind != rich.Paragraph {
		return false
	}
	text := rich.Line(block.Spans...).String()
	return strings.Count(text, " ") < longestTitle && !strings.Contains(text, "\n") && !strings.HasSuffix(text, ".")
}

// markHeadings makes headings of the lines that are only set in bold, or that can be nothing else.
func markHeadings(blocks []source.Block) []source.Block {
	blocks = slices.Clone(blocks)
	for i, block := range blocks {
		if !IsShortLine(block) {
			continue
		}
		text := rich.Line(block.Spans...).String()
		if IsChangeLog(block) || IsContents(block) {
			blocks[i].Kind, blocks[i].Level = rich.Heading, InformalLevel
		} else if source.IsBold(rich.Line(block.Spans...)) && !strings.Contains(text, ":") && cells.Date(text) == "" {
			blocks[i].Kind, blocks[i].Level = rich.Heading, InformalLevel
		}
	}
	return blocks
}

// tablesFromLines makes a table of the lines such as "Obligation: Required" under each heading that has some.
func (f *finder) tablesFromLines(blocks []source.Block) []source.Block {
	var done []source.Block
	for start := 0; start < len(blocks); {
		end := start + 1
		for end < len(blocks) && !blocks[end].IsHeading() {
			end++
		}
		done = append(done, f.tableFromLines(blocks[start:end])...)
		start = end
	}
	return done
}

func (f *finder) tableFromLines(section []source.Block) []source.Block {
	grid := &source.Table{Name: "the lines at the top"}
	if section[0].IsHeading() {
		grid.Name = `the lines under "` + Words(section[0]) + `"`
	}
	var before []source.Block
	add := func(text rich.Text) {
		if len(grid.Rows) == 0 {
			before = append(before, source.Blocks(text)...)
		} else {
			appendCell(&grid.Rows[len(grid.Rows)-1].Cells[1], source.CellOf(text))
		}
	}
	var read func(rich.Text)
	read = func(text rich.Text) {
		for _, block := range text {
			if f.startsWithHeading(block) {
				f.readLines(grid, block.Spans)
			} else if block.Kind == rich.BulletList && slices.ContainsFunc(block.Items, func(item rich.Text) bool { return len(item) > 0 && f.startsWithHeading(item[0]) }) {
				read(slices.Concat(block.Items...))
			} else {
				add(rich.Text{block})
			}
		}
	}
	for _, block := range section {
		if block.Table != nil && len(block.Table.Rows) > 0 && f.shapeOf(block.Table).evidence > Slight {
			return section
		}
		read(source.Prose([]source.Block{block}))
	}
	if t := f.tally(column(grid, 0)); t.onlyProse || t.known < 2 || t.evidence() < some {
		return section
	}
	return append(before, source.Block{Table: grid})
}

func (f *finder) startsWithHeading(block rich.Block) bool {
	text, _ := f.cutHeading(block.Spans)
	return block.Kind == rich.Paragraph && text != ""
}

// readLines adds a row for each line of a paragraph that starts with a heading. The first one does.
func (f *finder) readLines(grid *source.Table, spans []rich.Span) {
	var value []rich.Span
	end := func() {
		if len(grid.Rows) > 0 && value != nil {
			grid.Rows[len(grid.Rows)-1].Cells[1] = source.CellOf(source.Paragraphs(value))
		}
	}
	for len(spans) > 0 {
		length := 1 + slices.IndexFunc(spans, func(span rich.Span) bool { return strings.HasSuffix(span.Text, "\n") })
		if length == 0 {
			length = len(spans)
		}
		line := spans[:length]
		if text, rest := f.cutHeading(line); text != "" {
			end()
			grid.Rows = append(grid.Rows, source.Row{Number: len(grid.Rows) + 1, Cells: []source.Cell{{Typed: text}, {}}})
			value, line = nil, rest
		}
		value, spans = append(value, line...), spans[length:]
	}
	end()
}

// cutHeading splits a line at the colon after a known or a bold heading. It returns "" if there is none.
func (f *finder) cutHeading(line []rich.Span) (text string, rest []rich.Span) {
	isBold := true
	for i, span := range line {
		before, after, found := strings.Cut(span.Text, ":")
		text, isBold = text+before, isBold && (span.Style&rich.Bold != 0 || before == "")
		if len(text) > longestHeading || strings.Contains(text, "\n") {
			break
		}
		if found && (isBold || f.keyOf(text) != "") && (after == "" || after[0] == ' ' || after[0] == '\n') {
			span.Text = after
			return strings.TrimSpace(text), append([]rich.Span{span}, line[i+1:]...)
		} else if found {
			break
		}
	}
	return "", nil
}
