package worksheet

import (
	"slices"
	"strings"

	"mapdoc/internal/table"
)

// guideWidths names the rows of the site that a cataloguer needs, with the width of each as a column.
var guideWidths = map[string]float64{
	"definition": 45, "guidelines": 70, "obligation": 20, "condition": 20, "automated": 14, "repeatable": 13,
	"range": 20, "vocabularies": 32, "syntax": 30, "pattern": 24, "examples": 36,
}

// addGuide writes a sheet that says in full what the hints have to cut short.
func (b *book) addGuide() {
	const headerRow, labelWidth = 4, 28
	about := slices.DeleteFunc([]string{b.Version, b.Date, b.Address}, func(fact string) bool { return fact == "" })
	b.put(b.guide, 0, 1, b.Title, b.styles.title)
	b.put(b.guide, 0, 2, strings.Join(about, " · "), b.styles.note)
	b.put(b.guide, 0, 3, b.Words.Say("sheet_intro", "sheet", b.records), b.styles.note)
	b.put(b.guide, 0, headerRow, b.NameHeading, b.styles.requiredHeading)
	b.try(b.file.SetColWidth(b.guide, "A", "A", labelWidth))
	b.freeze(b.guide, 0, headerRow)
	var keys []string
	for _, c := range b.Columns {
		if width := guideWidths[c.Key]; width > 0 {
			keys = append(keys, c.Key)
			name := table.ColumnName(len(keys))
			b.try(b.file.SetColWidth(b.guide, name, name, width))
			b.put(b.guide, len(keys), headerRow, c.Heading, b.styles.requiredHeading)
		}
	}
	for i, c := range b.columns {
		b.put(b.guide, 0, headerRow+1+i, c.heading, b.styles.guideLabel)
		for j, key := range keys {
			b.put(b.guide, j+1, headerRow+1+i, c.row(key), b.styles.guideText)
		}
	}
}
