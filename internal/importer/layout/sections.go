package layout

import (
	"slices"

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
