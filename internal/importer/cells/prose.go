package cells

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"mapdoc/internal/importer/source"
	"mapdoc/internal/markdown"
	"mapdoc/internal/rich"
)

var (
	typedMarkdown = regexp.MustCompile("\\[[^\\[\\]]+\\]\\([^\\s()]+\\)|\\*\\*\\pL[^*\n]*\\*\\*|`[^`\n]+`")
	typedNumber   = regexp.MustCompile(`^\d{1,2}[.)]\s+`)
)

// Prose returns a cell as formatted text. Bullets and numbers that were typed by hand become lists.
func Prose(cell source.Cell) rich.Text {
	if cell.Formatted == nil && typedMarkdown.MatchString(cell.Typed) && markdown.CheckLimits(cell.Typed) == nil {
		return markdown.Parse(cell.Text())
	}
	return WithLists(cell.Rich())
}

// WithLists makes lists of the lines that start with a bullet, or that count up from 1.
func WithLists(text rich.Text) rich.Text {
	var blocks []source.Block
	for _, block := range text {
		if block.Kind != rich.Paragraph {
			blocks = append(blocks, source.Block{Block: block})
			continue
		}
		var paragraph []rich.Span
		for line := range source.Lines(block.Spans) {
			kind, marker := listMarker(line[0].Text, blocks)
			if marker == "" {
				paragraph = append(paragraph, line...)
				continue
			}
			line[0].Text = strings.TrimPrefix(strings.TrimLeft(line[0].Text, " \t"), marker)
			blocks, paragraph = append(blocks, source.Blocks(source.Paragraphs(paragraph))...), nil
			blocks = source.AddItem(blocks, kind, 0, source.Paragraphs(line))
		}
		blocks = append(blocks, source.Blocks(source.Paragraphs(paragraph))...)
	}
	return source.Prose(blocks)
}

func listMarker(line string, before []source.Block) (rich.Kind, string) {
	line = strings.TrimLeft(line, " \t")
	marker := typedNumber.FindString(line)
	if marker == "" {
		return rich.BulletList, bullet.FindString(line)
	}
	next := 1
	if last := len(before) - 1; last >= 0 && before[last].Kind == rich.OrderedList {
		next += len(before[last].Items)
	}
	if strings.TrimRight(marker, ".) \t\n") != strconv.Itoa(next) {
		marker = ""
	}
	return rich.OrderedList, marker
}

// Continue adds more to a text: to its last sentence if that was cut off, as at the foot of a page.
func Continue(text, more rich.Text) rich.Text {
	last := len(text) - 1
	if last < 0 || len(more) == 0 || text[last].Kind != rich.Paragraph || more[0].Kind != rich.Paragraph || len(text[last].Spans) == 0 {
		return append(text, more...)
	}
	end, _ := utf8.DecodeLastRuneInString(text[last].Spans[len(text[last].Spans)-1].Text)
	start, _ := utf8.DecodeRuneInString(more[:1].String())
	if strings.ContainsRune(".!?:", end) || !unicode.IsLower(start) || (len(text[last].Spans) == 1 && !strings.Contains(text[last].Spans[0].Text, " ")) {
		return append(text, more...)
	}
	text[last].Spans = append(append(text[last].Spans, rich.Span{Text: " "}), more[0].Spans...)
	return append(text, more[1:]...)
}
