package markdown

import (
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/rich"
)

// caution is how much of a paragraph's punctuation is escaped.
type caution int

const (
	asTyped     caution = iota
	marks               // those that can start markup
	punctuation         // all of it, and emphasis is given up
)

var (
	inlineMark  = regexp.MustCompile("[\\\\`*\\[\\]<~$]|&[#\\w]+;|\\b_+|_+\\b")
	blockMark   = regexp.MustCompile(`(?m)^(?:[-+#>=|:]|\d+[.)](?: |$))`)
	anyMark     = regexp.MustCompile(`[[:punct:]]`)
	bareAddress = regexp.MustCompile(`https?://[^\s<>\\|]*[\w/]`)
	lineEdges   = regexp.MustCompile(`[ \t]*\n[ \t]*`)
	destination = strings.NewReplacer(" ", "%20", "(", "%28", ")", "%29", "<", "%3C", ">", "%3E", `\`, "%5C", "\n", "%0A", "\t", "%09", "|", "%7C")
)

// paragraph tries each degree of caution until what it wrote reads back as the same words.
func (w Writer) paragraph(spans []rich.Span) string {
	spans = w.joinAlike(spans)
	words := strings.Fields(rich.Line(spans...).String())
	first := asTyped
	if w.Portable {
		first = marks
	}
	for c := first; c < punctuation; c++ {
		written := w.inline(spans, c)
		if isPlain(written) && len(spans) == 1 || CheckLimits(written) != nil {
			return written
		}
		if read := Parse(written); len(read) == 1 && read[0].Kind == rich.Paragraph && slices.Equal(strings.Fields(read.String()), words) {
			return written
		}
	}
	return w.inline(spans, punctuation)
}

func (w Writer) oneLine(spans []rich.Span) string {
	return strings.NewReplacer("<br>\n", "<br>", "\n", "<br>").Replace(w.paragraph(spans))
}

// joinAlike makes one span of neighbours that look the same, which Word splits at every edit.
func (w Writer) joinAlike(spans []rich.Span) []rich.Span {
	var joined []rich.Span
	var text strings.Builder
	for _, span := range spans {
		if span.Style &= rich.Bold | rich.Italic | rich.Mono; w.address(span.Link) == "" {
			span.Link = rich.Link{}
		}
		last := len(joined) - 1
		if last < 0 || span.Style != joined[last].Style || span.Link != joined[last].Link || span.Image != "" || joined[last].Image != "" {
			joined, last = append(joined, span), last+1
			text.Reset()
		}
		text.WriteString(span.Text)
		joined[last].Text = text.String()
	}
	return joined
}

func (w Writer) address(link rich.Link) string {
	switch {
	case link.Kind == rich.NoLink:
		return ""
	case w.Address != nil:
		return w.Address(link)
	case link.Kind == rich.ToElement:
		return "#" + link.Target
	}
	return link.Target
}

func (w Writer) inline(spans []rich.Span, c caution) string {
	var out strings.Builder
	for _, span := range spans {
		// Marks do not work next to a space on their inner side.
		core := strings.TrimSpace(span.Text)
		before, after, _ := strings.Cut(span.Text, core)
		out.WriteString(before + w.span(span, core, c) + after)
	}
	written := lineEdges.ReplaceAllString(strings.TrimSpace(out.String()), "\n")
	if c != asTyped {
		written = blockMark.ReplaceAllStringFunc(written, func(start string) string {
			at := strings.IndexFunc(start, func(r rune) bool { return r < '0' || r > '9' })
			return start[:at] + `\` + start[at:]
		})
	}
	if w.Portable {
		return strings.ReplaceAll(strings.ReplaceAll(written, "\n", "<br>\n"), "\n<br>", "<br>")
	}
	return strings.ReplaceAll(written, "\n\n", "<br><br>")
}

func (w Writer) span(span rich.Span, text string, c caution) string {
	address := w.address(span.Link)
	switch {
	case span.Image != "":
		text = "![" + escapeMarks(text) + "](" + destination.Replace("assets/"+span.Image) + ")"
	case text == "":
		return ""
	case span.Style&rich.Mono != 0 && c != punctuation:
		text = codeSpans(text)
	case c == punctuation:
		text = anyMark.ReplaceAllString(text, `\$0`)
	case text == address && bareAddress.FindString(text) == text:
		text, address = escapeAroundAddresses(text), ""
	case c == marks && address != "":
		text = escapeMarks(text)
	case c == marks:
		text = escapeAroundAddresses(text)
	}
	if address != "" {
		text = "[" + text + "](" + destination.Replace(address) + ")"
	}
	if c != punctuation {
		stars := map[rich.Style]string{rich.Italic: "*", rich.Bold: "**", rich.Bold | rich.Italic: "***"}[span.Style&^rich.Mono]
		text = stars + text + stars
	}
	return text
}

func escapeMarks(text string) string {
	return inlineMark.ReplaceAllStringFunc(text, func(mark string) string {
		if mark[0] == '_' {
			return strings.Repeat(`\_`, len(mark))
		}
		return `\` + mark
	})
}

// escapeAroundAddresses puts web addresses in angle brackets, since a backslash would become part of them.
func escapeAroundAddresses(text string) string {
	var out strings.Builder
	done := 0
	for _, found := range bareAddress.FindAllStringIndex(text, -1) {
		out.WriteString(escapeMarks(text[done:found[0]]) + "<" + text[found[0]:found[1]] + ">")
		done = found[1]
	}
	return out.String() + escapeMarks(text[done:])
}

// codeSpans writes each line as code of its own, because code turns a line break into a space.
func codeSpans(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		ticks := strings.Repeat("`", longestBackticks(line)+1)
		if len(ticks) > 1 {
			line = " " + line + " "
		}
		if strings.TrimSpace(line) != "" {
			lines[i] = ticks + line + ticks
		}
	}
	return strings.Join(lines, "\n")
}

func longestBackticks(text string) int {
	longest := 0
	for run := range strings.FieldsFuncSeq(text, func(r rune) bool { return r != '`' }) {
		longest = max(longest, len(run))
	}
	return longest
}
