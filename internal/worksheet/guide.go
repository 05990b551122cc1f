package worksheet

import (
	"math"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"mapdoc/internal/table"
)

// firstWideCharacter is where the scripts of East Asia begin, which take the room of two letters.
const firstWideCharacter = 0x2E80

// guideWidths names the rows of the site that a cataloguer needs, with the width of each as a column.
var guideWidths = map[string]float64{
	"definition": 45, "guidelines": 70, "obligation": 20, "condition": 20, "automated": 14, "repeatable": 13,
	"range": 20, "vocabularies": 32, "syntax": 30, "pattern": 24, "examples": 36,
}

// addGuide writes a sheet that says in full what the hints have to cut short.
func (b *book) addGuide() {
	const headerRow, labelWidth, titleHeight = 4, 28, 24
	about := slices.DeleteFunc([]string{b.Version, b.Date, b.Address}, func(fact string) bool { return fact == "" })
	b.put(b.guide, 0, 1, b.Title, b.styles.title)
	b.try(b.file.SetRowHeight(b.guide, 1, titleHeight))
	b.put(b.guide, 0, 2, strings.Join(about, " · "), b.styles.note)
	b.put(b.guide, 0, 3, b.Words.Say("sheet_intro", "sheet", b.records), b.styles.note)
	b.put(b.guide, 0, headerRow, b.NameHeading, b.styles.requiredHeading)
	b.try(b.file.SetColWidth(b.guide, "A", "A", labelWidth))
	b.freeze(b.guide, 0, headerRow)
	var keys []string
	headerHeight := heightOf(b.NameHeading, labelWidth)
	for _, c := range b.Columns {
		if width := guideWidths[c.Key]; width > 0 {
			keys = append(keys, c.Key)
			name := table.ColumnName(len(keys))
			b.try(b.file.SetColWidth(b.guide, name, name, width))
			b.put(b.guide, len(keys), headerRow, c.Heading, b.styles.requiredHeading)
			headerHeight = max(headerHeight, heightOf(c.Heading, width))
		}
	}
	b.try(b.file.SetRowHeight(b.guide, headerRow, headerHeight))
	for i, c := range b.columns {
		b.put(b.guide, 0, headerRow+1+i, c.heading, b.styles.guideLabel)
		height := heightOf(c.heading, labelWidth)
		for j, key := range keys {
			text := c.row(key)
			b.put(b.guide, j+1, headerRow+1+i, text, b.styles.guideText)
			height = max(height, heightOf(text, guideWidths[key]))
		}
		b.try(b.file.SetRowHeight(b.guide, headerRow+1+i, height))
	}
	b.try(b.file.SetSheetProps(b.guide, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.try(b.file.SetPageLayout(b.guide, &excelize.PageLayoutOptions{Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}))
}

// heightOf estimates the points that text needs in a column. Not every program fits rows to their text as it opens a workbook.
func heightOf(text string, width float64) float64 {
	const lineHeight, padding, used = 15, 4, 0.9 // words seldom fill a line
	lines := 0.0
	for line := range strings.SplitSeq(text, "\n") {
		characters := 0.0
		for _, r := range line {
			if characters++; r >= firstWideCharacter {
				characters++
			}
		}
		lines += max(1, math.Ceil(characters/(used*width)))
	}
	return min(lines*lineHeight+padding, excelize.MaxRowHeight)
}
