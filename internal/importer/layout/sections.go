package layout

import (
	"regexp"
	"slices"

	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/rich"
)

// WithoutEmptySections drops the places where elements stood, and the headings and rules that then have nothing under them.
func WithoutEmptySections(blocks []source.Block) []source.Block {
	var kept []source.Block
	for _, block := range slices.Backward(blocks) {
		next := len(kept) - 1
		isLast := next < 0 || (kept[next].IsHeading() && (!block.IsHeading() || kept[next].Level <= block.Level))
		switch {
		case block.Table == nil && block.Kind == rich.Paragraph && len(block.Spans) == 0:
		case isLast && (block.IsHeading() || block.Kind == rich.Rule):
		default:
			kept = append(kept, block)
		}
	}
	slices.Reverse(kept)
	return kept
}

var (
	wayBack = regexp.MustCompile(`(?i)^\PL*(?:return|back|home|next|previous|top|go to|jump to)\b`)
	backTo  = regexp.MustCompile(`(?i)^\PL*(?:return|back) to `)
)

// IsWayBack recognises a link such as "Back to top". The link may be only its last words.
func IsWayBack(block source.Block) bool {
	line := rich.Line(block.Spans...)
	if !IsShortLine(block) || !wayBack.MatchString(line.String()) {
		return false
	}
	return OnlyLinks(line, rich.ToRelative) || (backTo.MatchString(line.String()) && OnlyLinks(rich.Line(block.Spans[len(block.Spans)-1]), rich.ToRelative))
}

// OnlyLinks reports whether a text has no words but those of links within the page, or of another kind.
func OnlyLinks(text rich.Text, kind rich.LinkKind) bool {
	links := 0
	for span := range text.Spans() {
		if span.Link.Kind == rich.ToElement || span.Link.Kind == kind {
			links++
		} else if heading.Fold(span.Text) != "" {
			return false
		}
	}
	return links > 0
}

// Relevelled numbers a text's headings from 1, with no level skipped, and takes the bold off them.
func Relevelled(text rich.Text) rich.Text {
	var above []int
	for i, block := range text {
		if block.Kind != rich.Heading {
			continue
		}
		above = append(slices.DeleteFunc(above, func(level int) bool { return level >= block.Level }), block.Level)
		text[i].Level, text[i].Spans = len(above), slices.Clone(block.Spans)
		for j := range block.Spans {
			text[i].Spans[j].Style &^= rich.Bold
		}
	}
	return text
}
