package diff

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"mapdoc/internal/keys"
	"mapdoc/internal/markdown"
	"mapdoc/internal/rich"
)

// compareValues says whether two values of a key differ in more than how they were typed, and how.
func compareValues(before, after []string, is keys.Syntax) (how kind, differs bool) {
	if (before == nil) != (after == nil) {
		return edited, true
	}
	form := formOf(is)
	before, after = each(before, form), each(after, form)
	if slices.Equal(before, after) {
		return edited, false
	}
	slices.Sort(before)
	slices.Sort(after)
	if slices.Equal(before, after) {
		return reordered, true
	}
	return edited, true
}

// formOf returns the function that gives all spellings of one value the same form.
func formOf(is keys.Syntax) func(string) string {
	switch is {
	case keys.Markdown:
		return proseForm
	case keys.Pattern, keys.Separator: // a space counts
		return func(text string) string { return text }
	default:
		return plainForm
	}
}

// exactForm is for names that records must spell, space for space.
func exactForm(text string) string { return norm.NFC.String(strings.TrimSpace(text)) }

func plainForm(text string) string { return strings.Join(strings.Fields(norm.NFC.String(text)), " ") }

// proseForm holds Markdown's words and formatting, but not where its lines break or which marks were used.
func proseForm(source string) string {
	var out strings.Builder
	writeBlocks(&out, markdown.Parse(norm.NFC.String(source)))
	return out.String()
}

func writeBlocks(out *strings.Builder, text rich.Text) {
	for _, block := range text {
		fmt.Fprintf(out, "\x00%d %d %d %d", block.Kind, block.Level, block.Start, block.Align)
		if block.Kind == rich.Code {
			out.WriteString(block.Spans[0].Text)
			continue
		}
		writeSpans(out, block.Spans)
		for _, item := range block.Items {
			out.WriteString("\x00(")
			writeBlocks(out, item)
			out.WriteString("\x00)")
		}
		for _, cell := range slices.Concat(block.Rows...) {
			out.WriteString("\x00|")
			writeSpans(out, cell)
		}
	}
}

func writeSpans(out *strings.Builder, spans []rich.Span) {
	var current rich.Span // the look of what is being written
	started, gap := false, false
	for _, span := range spans {
		look := span
		if look.Text = ""; span.Image != "" {
			span.Text = "!" + span.Text // an image may have no description
		}
		for _, r := range span.Text {
			if unicode.IsSpace(r) {
				gap = started
				continue
			}
			if gap {
				out.WriteByte(' ')
			}
			if look != current {
				fmt.Fprint(out, "\x00", look)
			}
			out.WriteRune(r)
			current, started, gap = look, true, false
		}
	}
}
