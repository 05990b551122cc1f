package markdown

import (
	"slices"
	"strconv"
	"strings"

	"mapdoc/internal/rich"
)

// Writer turns rich text into Markdown that reads the same. The zero value writes for a profile, with
// no more backslashes than Parse needs.
type Writer struct {
	// Portable writes for other programs, such as GitHub, which obey HTML and join the lines of a paragraph.
	Portable bool
	// Address returns where a link leads, or "" to leave its words alone. Nil suits a profile.
	Address func(rich.Link) string
	// HeadingsUnder is the level of the heading that the text stands under.
	HeadingsUnder int
}

// Text writes blocks.
func (w Writer) Text(text rich.Text) string {
	var out strings.Builder
	for i, block := range text {
		// Another marker keeps a list from joining the one before it.
		written := w.block(block, i%2 == 1 && isBesideItsLike(text, i))
		if written != "" && out.Len() > 0 {
			out.WriteString("\n\n")
		}
		out.WriteString(written)
	}
	return out.String()
}

func isBesideItsLike(text rich.Text, i int) bool {
	return text[i-1].Kind == text[i].Kind || (i+1 < len(text) && text[i+1].Kind == text[i].Kind)
}

func (w Writer) block(block rich.Block, otherMarker bool) string {
	switch block.Kind {
	case rich.Heading:
		return strings.Repeat("#", min(max(block.Level, 1)+w.HeadingsUnder, 6)) + " " + strings.ReplaceAll(w.oneLine(block.Spans), " #", ` \#`)
	case rich.Code:
		code := rich.Text{block}.String()
		fence := strings.Repeat("`", max(3, longestBackticks(code)+1))
		return fence + "\n" + code + "\n" + fence
	case rich.Quote:
		return indent(w.Text(block.Items[0]), "> ", "> ")
	case rich.BulletList, rich.OrderedList:
		return w.list(block, otherMarker)
	case rich.Table:
		return w.table(block)
	case rich.Rule:
		return "***"
	case rich.Paragraph:
	}
	return w.paragraph(block.Spans)
}

func (w Writer) list(list rich.Block, otherMarker bool) string {
	bullet, stop := "- ", ". "
	if otherMarker {
		bullet, stop = "+ ", ") "
	}
	if !slices.ContainsFunc(list.Items, func(item rich.Text) bool { return item.String() != "" }) {
		return ""
	}
	items := make([]string, len(list.Items))
	for i, item := range list.Items {
		marker := bullet
		if list.Kind == rich.OrderedList {
			marker = strconv.Itoa(list.Start+i) + stop
		}
		text := w.Text(item)
		if len(item) == 2 && item[0].Kind == rich.Paragraph && item[1].Kind == rich.BulletList {
			text = strings.Replace(text, "\n\n", "\n", 1)
		}
		items[i] = indent(text, marker, strings.Repeat(" ", len(marker)))
	}
	return strings.Join(items, "\n")
}

func indent(text, first, others string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if lines[i] = first + line; line == "" {
			lines[i] = strings.TrimRight(first, " ")
		}
		first = others
	}
	return strings.Join(lines, "\n")
}

func (w Writer) table(table rich.Block) string {
	width := 0
	for _, row := range table.Rows {
		width = max(width, len(row))
	}
	var lines []string
	for i, row := range table.Rows {
		cells := make([]string, len(row), width)
		for j, cell := range row {
			cells[j] = strings.ReplaceAll(w.oneLine(cell), "|", `\|`)
		}
		if i > 0 {
			lines = append(lines, "| "+strings.Join(cells, " | ")+" |")
			continue
		}
		rules := make([]string, width)
		for j := range rules {
			if rules[j] = "---"; j < len(table.Align) {
				rules[j] = [...]string{rich.Left: "---", rich.Centre: ":-:", rich.Right: "--:"}[table.Align[j]]
			}
		}
		lines = append(lines, "| "+strings.Join(cells[:width], " | ")+" |", "| "+strings.Join(rules, " | ")+" |")
	}
	return strings.Join(lines, "\n")
}

// Flatten puts blocks in one run of spans, for the cell of a table, which can hold no blocks.
func Flatten(text rich.Text) rich.Cell {
	var cell rich.Cell
	flatten(&cell, text, "\n\n")
	return cell
}

func flatten(cell *rich.Cell, text rich.Text, gap string) {
	add := func(text string) { *cell = append(*cell, rich.Span{Text: text}) }
	for i, block := range text {
		if i > 0 {
			add(gap)
		}
		*cell = append(*cell, block.Spans...)
		for j, item := range block.Items {
			if j > 0 {
				add("\n")
			}
			switch block.Kind {
			case rich.BulletList:
				add("• ")
			case rich.OrderedList:
				add(strconv.Itoa(block.Start+j) + ". ")
			default:
			}
			flatten(cell, item, "\n")
		}
		for j, row := range block.Rows {
			for k, inner := range row {
				if k > 0 {
					add(" – ")
				} else if j > 0 {
					add("\n")
				}
				*cell = append(*cell, inner...)
			}
		}
	}
}

// Words returns text without its formatting, for places that can hold none. A link's address follows its words.
func Words(text rich.Text) string {
	var out strings.Builder
	spans := Flatten(text)
	for i, span := range spans {
		out.WriteString(span.Text)
		endsLink := span.Link.Kind == rich.ToWeb && (i+1 == len(spans) || spans[i+1].Link != span.Link)
		if endsLink && !strings.HasSuffix(strings.TrimRight(span.Link.Target, "/"), strings.Trim(span.Text, " /")) {
			out.WriteString(" (" + span.Link.Target + ")")
		}
	}
	return out.String()
}
