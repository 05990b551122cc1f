package layout

import (
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/rich"
)

// IsShortLine reports whether a block is a few words that are no sentence, as a title is.
func IsShortLine(block source.Block) bool {
	if block.Table != nil || block.Kind != rich.Paragraph || len(block.Spans) == 0 {
		return false
	}
	text := rich.Line(block.Spans...).String()
	return strings.Count(text, " ") < longestTitle && !strings.Contains(text, "\n") && !strings.HasSuffix(text, ".")
}

// markHeadings makes headings of the lines that are only set in bold, or that can be nothing else.
func (f *finder) markHeadings(blocks []source.Block) []source.Block {
	blocks, opening := f.splitOffNames(blocks), ""
	for i, block := range blocks {
		if text, _ := f.cutHeading(block.Spans); opening == "" && block.Kind == rich.Paragraph && f.startsElement(text) {
			opening = text
		}
		if !IsShortLine(block) {
			continue
		}
		text, next := rich.Line(block.Spans...).String(), ""
		if i+1 < len(blocks) && blocks[i+1].Kind == rich.Paragraph {
			next, _ = f.cutHeading(blocks[i+1].Spans)
		}
		isName := f.startsElement(next) && f.keyOf(next) != "label" && (opening == "" || opening == next) && (i == 0 || !blocks[i-1].IsHeading() || blocks[i-1].Level < 2)
		mayBe := !strings.Contains(text, ": ") && !strings.HasSuffix(text, ":") && cells.Date(text) == ""
		if IsChangeLog(block) || IsContents(block) || (mayBe && (isName || source.IsBold(rich.Line(block.Spans...)))) {
			blocks[i].Kind, blocks[i].Level = rich.Heading, InformalLevel
		}
	}
	return blocks
}

// startsElement reports whether a heading before a colon could open an element's lines.
func (f *finder) startsElement(text string) bool {
	m := f.meaning(source.Cell{Typed: text})
	return (m.Sure && m.Key != "examples") || m.Key == "definition"
}

// splitOffNames makes a paragraph of a first line that stands right above lines such as "Definition: ...".
func (f *finder) splitOffNames(blocks []source.Block) []source.Block {
	var done []source.Block
	for _, block := range blocks {
		var lines [][]rich.Span
		if block.Kind == rich.Paragraph {
			lines = slices.Collect(source.Lines(block.Spans))
		}
		if len(lines) > 1 && !strings.Contains(rich.Line(lines[0]...).String(), ":") {
			if text, _ := f.cutHeading(lines[1]); f.startsElement(text) {
				done = append(done, source.Blocks(append(source.Paragraphs(lines[0]), source.Paragraphs(slices.Concat(lines[1:]...))...))...)
				continue
			}
		}
		done = append(done, block)
	}
	return done
}

type subheading struct {
	level int
	words string
}

func subheadingOf(block source.Block) subheading {
	return subheading{block.Level, heading.Fold(Words(block))}
}

// flattenSubheadings turns the headings that come again under each element, such as "Definition", into lines such as "Definition:".
// One that only gathers such lines, as "About" may, is dropped.
func (f *finder) flattenSubheadings(blocks []source.Block) []source.Block {
	uses := map[subheading]int{}
	for _, block := range blocks {
		if block.IsHeading() {
			uses[subheadingOf(block)]++
		}
	}
	var done []source.Block
	for start := 0; start < len(blocks); {
		end, title := start+1, blocks[start]
		var flat []source.Block
		seen, evidence := map[subheading]bool{}, 0
		for depth, isPart := 0, false; end < len(blocks) && title.IsHeading(); end++ {
			block := blocks[end]
			if !block.IsHeading() || (depth > 0 && block.Level > depth && block.Level < InformalLevel) {
				text, _ := f.cutHeading(block.Spans)
				if len(block.Items) > 0 && len(block.Items[0]) > 0 {
					text, _ = f.cutHeading(block.Items[0][0].Spans)
				}
				if len(seen) > 0 && f.startsElement(text) {
					evidence++
				}
				if block.IsHeading() { // it is inside a row now
					block, isPart = boldLine(Words(block)), true
				} else if isPart && text != "" { // a part's own "Definition:" is not the element's
					block.Block = rich.Block{Kind: rich.Quote, Items: []rich.Text{{block.Block}}}
				}
				flat = append(flat, block)
				continue
			}
			name, m := subheadingOf(block), f.meaning(source.Cell{Typed: Words(block)})
			isRow := block.Level > title.Level || (block.Level == InformalLevel && m.Key != "")
			if !isRow || seen[name] || uses[name] < 2 {
				break
			}
			if seen[name], depth, isPart = true, block.Level, false; m.Sure {
				evidence++
			}
			flat = append(flat, boldLine(Words(block)+":"))
		}
		if evidence == 0 {
			done, start = append(done, title), start+1
			continue
		}
		done, start = append(append(done, title), flat...), end
	}
	return done
}

func boldLine(text string) source.Block {
	return source.Block{Block: rich.Block{Spans: []rich.Span{{Text: text, Style: rich.Bold}}}}
}
