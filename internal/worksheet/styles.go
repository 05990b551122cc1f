package worksheet

import "github.com/xuri/excelize/v2"

// styles are the ids of a workbook's cell styles.
type styles struct{ text, heading, requiredHeading, title, note, guideLabel, guideText int }

func (b *book) addStyles() {
	const (
		textFormat        = 49 // Excel's "@"
		dark, light, line = "1F3A5F", "E3EAF3", "B8C4D2"
	)
	var (
		wrapped = &excelize.Alignment{Vertical: "top", WrapText: true}
		centred = &excelize.Alignment{Vertical: "center", WrapText: true}
		ruled   = []excelize.Border{{Type: "bottom", Color: line, Style: 1}, {Type: "right", Color: line, Style: 1}}
	)
	bold := func(size float64, colour string) *excelize.Font {
		return &excelize.Font{Family: "Calibri", Size: size, Bold: true, Color: colour}
	}
	fill := func(colour string) excelize.Fill {
		return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
	}
	add := func(style excelize.Style) int {
		style.NumFmt = textFormat
		id, err := b.file.NewStyle(&style)
		b.try(err)
		return id
	}
	b.styles = styles{
		text:            add(excelize.Style{Alignment: wrapped}),
		heading:         add(excelize.Style{Alignment: centred, Border: ruled, Font: bold(11, dark), Fill: fill(light)}),
		requiredHeading: add(excelize.Style{Alignment: centred, Border: ruled, Font: bold(11, "FFFFFF"), Fill: fill(dark)}),
		title:           add(excelize.Style{Font: bold(15, dark)}),
		note:            add(excelize.Style{}),
		guideLabel:      add(excelize.Style{Alignment: wrapped, Border: ruled, Font: bold(11, dark)}),
		guideText:       add(excelize.Style{Alignment: wrapped, Border: ruled}),
	}
}
