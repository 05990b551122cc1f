package layout

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/rich"
	"mapdoc/internal/table"
)

// card is one element's headings, each with its value.
type card struct {
	title, place string
	headings     []string
	values       source.Row
	seen         map[string]int // by heading.Fold
}

func (c *card) add(text string, value source.Cell) {
	folded := heading.Fold(text)
	if at, repeated := c.seen[folded]; repeated {
		appendCell(&c.values.Cells[at], value)
		return
	}
	if c.seen == nil {
		c.seen = map[string]int{}
	}
	value.FromAbove = false
	c.seen[folded], c.headings, c.values.Cells = len(c.headings), append(c.headings, text), append(c.values.Cells, value)
}

// addCards takes a table whose headings run down its side, or that has one element.
func (f *finder) addCards(grid *source.Table, s shape, alone bool) {
	var cards []*card
	switch s.kind {
	case columnEach:
		cards = f.cardsFromColumns(grid, s.header)
	case oneRow:
		cards = []*card{{place: grid.Name}}
		for _, i := range grid.Rows[1].Filled() {
			cards[0].add(cmp.Or(headingText(grid.Rows[0].Cell(i)), "Column "+table.ColumnName(i)), grid.Rows[1].Cells[i])
		}
	default:
		cards = f.cardsFromPairs(grid, s.header)
	}
	if f.cards == nil {
		f.cards = &Listing{Cards: true}
	}
	for _, c := range cards {
		entry := &Entry{Place: c.place, Title: c.title, Group: f.headingAbove(0)}
		var title *Block
		if len(cards) == 1 {
			title = f.titleOf(c, entry, alone)
		}
		if len(c.headings) == 0 || f.takeLegend(c.headings, c.values, entry.Title) {
			continue
		}
		if title != nil {
			title.Titles = entry
		}
		f.pivot(c, entry)
	}
	f.Prose = append(f.Prose, Block{Elements: true})
}

// titleOf finds the heading or the short line that names a table of one element.
func (f *finder) titleOf(c *card, entry *Entry, alone bool) *Block {
	label := c.title
	if at := slices.IndexFunc(c.headings, func(text string) bool { return f.keyOf(text) == "label" }); at >= 0 {
		label = c.values.Cells[at].Line()
	}
	if last := len(f.Prose) - 1; last >= 0 && !f.Prose[last].Elements && IsShortLine(f.Prose[last].Block) {
		if words := Words(f.Prose[last].Block); (label == "" && (!alone || len(f.above) == 0)) || heading.Fold(words) == heading.Fold(label) {
			entry.Title = words
			return &f.Prose[last]
		}
	}
	if !alone || len(f.above) == 0 || (label != "" && (generalHeading.MatchString(f.headingAbove(0)) || f.above[len(f.above)-1] == 0)) {
		return nil
	}
	entry.Title, entry.Group = cmp.Or(c.title, f.headingAbove(0)), f.headingAbove(1)
	return &f.Prose[f.above[len(f.above)-1]]
}

// pivot makes a card a row of the listing that all cards share.
func (f *finder) pivot(c *card, entry *Entry) {
	for i, text := range c.headings {
		at, known := f.columns[heading.Fold(text)]
		if !known {
			at = len(f.cards.Headings)
			f.columns[heading.Fold(text)], f.cards.Headings = at, append(f.cards.Headings, text)
		}
		if at < source.MaxColumns { // the importer refuses a listing with more
			entry.Cells = append(entry.Cells, make([]source.Cell, max(at+1-len(entry.Cells), 0))...)
			entry.Cells[at] = c.values.Cells[i]
		}
	}
	f.add(f.cards, entry)
}

func (f *finder) cardsFromColumns(grid *source.Table, first int) []*card {
	rows := grid.Rows
	for len(rows[0].Filled()) < 2 && f.meaning(rows[0].Cell(first)).Key == "" {
		f.addTitles(rows[:1])
		rows = rows[1:]
	}
	var cards []*card
	for j := first + 1; j < grid.Width(); j++ {
		c, text := &card{place: strings.TrimPrefix(grid.Name+", column "+table.ColumnName(j), ", ")}, "Element"
		for _, row := range rows {
			if text = cmp.Or(headingText(row.Cell(first)), text); row.Cell(j).Text() != "" {
				c.add(text, row.Cells[j])
			}
		}
		cards = append(cards, c)
	}
	return cards
}

// cardsFromPairs starts a new card where a heading that an element has only once comes again.
func (f *finder) cardsFromPairs(grid *source.Table, first int) []*card {
	current := &card{place: grid.Name}
	cards, last := []*card{current}, ""
	var banner source.Cell // a row of one cell, which the next row shows to be a title or a note
	flush := func() {
		if banner.Text() != "" && strings.Count(banner.Line(), " ") >= 3 {
			current.add("Note", banner)
		}
		banner = source.Cell{}
	}
	for i, row := range grid.Rows {
		key, filled := row.Cell(first), row.Filled()
		m := f.meaning(key)
		switch {
		case len(filled) == 0 || (i == 0 && f.isHeaderOfPairs(grid, first)):
		case (key.Text() == "" || key.FromAbove) && last != "":
			f.addPairs(current, last, row, first)
		case len(filled) == 1 && f.addLine(current, key):
		case len(filled) == 1 && (m.Key == "" || (i == 0 || row.Cell(first+1).FromLeft) && !m.Sure):
			flush()
			banner = row.Cells[filled[0]]
		default:
			at, repeated := current.seen[heading.Fold(headingText(key))]
			if repeated && (at == 0 || m.IsName() || banner.Text() != "") && m.Key != "examples" {
				current = &card{place: grid.Place(row)}
				cards = append(cards, current)
			}
			if current.headings == nil {
				current.title, banner = Words(source.Block{Block: rich.Block{Spans: []rich.Span{{Text: banner.Typed}}}}), source.Cell{}
			}
			flush()
			last = f.addPairs(current, cmp.Or(headingText(key), "Element"), row, first)
		}
	}
	flush()
	if len(cards) > 1 || grid.Name == "" {
		cards[0].place = grid.Place(grid.Rows[0])
	}
	return cards
}

// addLine adds a cell that has both a heading and, after a colon or a line break, its value. It reports whether the cell is such.
func (f *finder) addLine(c *card, cell source.Cell) bool {
	text := cell.Rich()
	if c.headings == nil || len(text) == 0 || text[0].Kind != rich.Paragraph {
		return false
	}
	first := text[:1].String()
	end := strings.IndexAny(first+":", ":\n")
	value := append(source.After(text[0].Spans, end+1), text[1:]...)
	if len(value) == 0 || !f.meaning(source.Cell{Typed: first[:end]}).Sure || remark.FindString(value.String()) == value.String() {
		return false
	}
	c.add(strings.TrimSpace(first[:end]), source.CellOf(value))
	return true
}

// addPairs adds a row's value, and any further headings and values beside it. It returns the last heading.
func (f *finder) addPairs(c *card, text string, row source.Row, first int) string {
	c.add(text, source.Cell{})
	hasValue := false
	for _, i := range row.Filled() {
		switch cell := row.Cells[i]; {
		case i <= first:
		case (hasValue || i > first+1) && i+1 < len(row.Cells) && (f.meaning(cell).Sure || strings.HasSuffix(cell.Text(), ":")):
			text, hasValue = cmp.Or(headingText(cell), text), false
		default:
			c.add(text, cell)
			hasValue = true
		}
	}
	return text
}

// isHeaderOfPairs recognises a first row such as "Attribute | Value".
func (f *finder) isHeaderOfPairs(grid *source.Table, first int) bool {
	top := grid.Rows[0]
	value := top.Cell(first + 1)
	isDescriptive := slices.Contains([]string{"definition", "guidelines"}, f.meaning(value).Key)
	hasOtherName := slices.ContainsFunc(grid.Rows[1:], func(row source.Row) bool { return f.meaning(row.Cell(first)).Key == "label" })
	key := f.meaning(top.Cell(first))
	return (key.IsName() || key.Key == "") && (isColumnTitle(value) || (isDescriptive && (hasOtherName || f.firstRows[signature(top)] > 1 || key.Key == "property")))
}

var (
	aboutElements = regexp.MustCompile(`(?i)\b(?:element|field|term|property)s?\b`)
	aboutNames    = regexp.MustCompile(`(?i)\b(?:name|label)s?\b`)
	legendTitle   = regexp.MustCompile(`(?i)\b(?:legend|key|template|how to read|explanation|conventions)\b`)
	wordRun       = regexp.MustCompile(`\pL+`)
)

// takeLegend keeps an entry that explains the headings instead of describing an element, and reports whether it is one.
func (f *finder) takeLegend(headings []string, row source.Row, title string) bool {
	label, explained, stated := "", 0, 0
	for _, i := range row.Filled() {
		var reading cells.Reading
		text := row.Cells[i].Line()
		switch f.keyOf(headings[i]) {
		case "label":
			label = cmp.Or(label, text)
			continue
		case "obligation":
			_, reading = cells.Obligation(text)
		case "repeatable", heading.Cardinality, "public", "searchable":
			_, reading = cells.Repeatable(text)
		default:
			continue
		}
		if reading == cells.Whole || len(wordRun.FindAllString(text, 2)) < 2 {
			stated++
		} else if reading == cells.Unread {
			explained++
		}
	}
	isAbout := aboutElements.MatchString(label) || aboutNames.MatchString(label) || f.keyOf(label) == "definition" || (label == "" && legendTitle.MatchString(title))
	describesName := aboutElements.MatchString(label) && aboutNames.MatchString(label) && (strings.Count(label, " ") >= 2 || f.keyOf(label) == "label")
	explains := describesName || explained >= 2 || (isAbout && (explained == 1 || label == ""))
	if stated > 0 || !explains {
		return false
	}
	f.addToLegend(headings, row)
	return true
}
