package layout

import (
	"slices"
	"strings"

	"mapdoc/internal/importer/source"
	"mapdoc/internal/rich"
)

const (
	longestTitle   = 10 // words
	longestHeading = 60 // bytes before the colon of a line

	// InformalLevel is that of a line which only looks like a heading. It is under every real one.
	InformalLevel = 8
)

// section is a heading and the blocks up to the next, as they are and with its lines as a table.
type section struct {
	blocks, before []source.Block
	grid           *source.Table
	tally
}

// unboxLines takes the text out of the tables whose cells each hold a heading with its value, such as "Obligation: Required".
// Plain cells do not count: they may be lines of text that were cut at their commas.
func (f *finder) unboxLines(blocks []source.Block) []source.Block {
	const widest = 4
	var done []source.Block
	for _, block := range blocks {
		if block.Table == nil || block.Table.Width() > widest {
			done = append(done, block)
			continue
		}
		var content rich.Text
		filled, lines := 0, 0
		for _, row := range block.Table.Rows {
			for _, i := range row.Filled() {
				if text, value := f.cutHeading([]rich.Span{{Text: row.Cells[i].Text()}}); text != "" && value[0].Text != "" && row.Cells[i].Formatted != nil {
					lines++
				}
				content, filled = append(content, row.Cells[i].Rich()...), filled+1
			}
		}
		if lines >= 2 && lines*2 >= filled {
			done = append(done, source.Blocks(content)...)
		} else {
			done = append(done, block)
		}
	}
	return done
}

// tablesFromLines makes a table of the lines such as "Obligation: Required" under each heading that has some.
// One such line is enough under a heading like those that have more.
func (f *finder) tablesFromLines(blocks []source.Block) []source.Block {
	var sections []section
	isPlain := func(s section) bool { return s.known >= 2 && s.sure >= 1 && (!s.onlyProse || s.sure >= 2) }
	best := map[int]int{} // evidence, by the level of the heading
	for start := 0; start < len(blocks); {
		end := start + 1
		for end < len(blocks) && !blocks[end].IsHeading() {
			end++
		}
		s := f.readSection(blocks[start:end])
		if isPlain(s) {
			best[s.blocks[0].Level] = max(best[s.blocks[0].Level], s.evidence())
		}
		sections, start = append(sections, s), end
	}
	var done []source.Block
	for _, s := range sections {
		evidence := best[s.blocks[0].Level]
		if evidence == none || (!isPlain(s) && (s.sure == 0 || !s.blocks[0].IsHeading() || (s.onlyProse && !f.startsElement(s.grid.Rows[0].Cells[0].Typed)))) {
			done = append(done, s.blocks...)
			continue
		}
		f.fromLines[s.grid], done = evidence, append(append(done, s.before...), source.Block{Table: s.grid})
	}
	return done
}

func (f *finder) readSection(blocks []source.Block) section {
	grid := &source.Table{Name: "the lines at the top"}
	if blocks[0].IsHeading() {
		grid.Name = `the lines under "` + Words(blocks[0]) + `"`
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
			switch opensLine := func(item rich.Text) bool { return len(item) > 0 && f.startsWithHeading(item[0]) }; {
			case block.Kind == rich.Rule:
			case f.startsWithHeading(block):
				f.readLines(grid, block.Spans)
			case block.Kind == rich.BulletList && slices.ContainsFunc(block.Items, opensLine):
				read(slices.Concat(block.Items...))
			default:
				add(rich.Text{block})
			}
		}
	}
	for _, block := range blocks {
		if block.Table != nil && len(block.Table.Rows) > 0 {
			if s := f.shapeOf(block.Table); s.evidence > Slight && (s.kind == pairs || s.kind == columnEach || f.tally(column(grid, 0)).evidence() < plenty) {
				return section{blocks: blocks}
			}
		}
		read(source.Prose([]source.Block{block}))
	}
	grid.Rows = slices.DeleteFunc(grid.Rows, func(row source.Row) bool { return row.Cells[1].Typed == "" })
	return section{blocks, before, grid, f.tally(column(grid, 0))}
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
	for line := range source.Lines(spans) {
		if text, rest := f.cutHeading(line); text != "" {
			end()
			grid.Rows = append(grid.Rows, source.Row{Number: len(grid.Rows) + 1, Cells: []source.Cell{{Typed: text}, {}}})
			value, line = nil, rest
		}
		value = append(value, line...)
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
