package layout

import (
	"slices"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/source"
)

// setAsideStrays leaves as prose the wide tables that list something other than the document's elements:
// the parts of one element, under its heading, or another body's fields.
func (f *finder) setAsideStrays(blocks []source.Block, shapes []shape) {
	const fewestCards = 2
	known, cards := map[string]bool{}, 0
	for i, s := range shapes {
		if s.evidence > Slight && s.kind != rowEach {
			cards++
		}
		if s.evidence == plenty || (s.evidence == some && s.kind != rowEach) {
			for _, name := range f.namesIn(blocks, i, s) {
				known[name] = true
			}
		}
	}
	underCard, level := false, 0
	for i, s := range shapes {
		switch block := blocks[i]; {
		case block.IsHeading() && (!underCard || block.Level <= level):
			underCard, level = false, block.Level
		case s.evidence > Slight && s.kind != rowEach:
			underCard = underCard || (cards >= fewestCards && known[nameAbove(blocks, i)])
		case s.evidence > Slight && underCard:
			shapes[i].evidence = none
		case s.evidence == some && len(known) > 0:
			names := f.namesIn(blocks, i, s)
			shared := len(slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !known[name] }))
			if shared*2 < min(len(names), len(known)) && len(names) < 2*len(known) && !f.isNameColumn(block.Table, s) {
				shapes[i].evidence = none
			}
		}
	}
}

// isNameColumn reports whether a table says that it lists elements or fields.
func (f *finder) isNameColumn(table *source.Table, s shape) bool {
	return f.tally(table.Rows[s.header].Cells).surelyNamed
}

// nameAbove returns the nearest heading, by heading.Fold.
func nameAbove(blocks []source.Block, at int) string {
	const furthest = 10
	for i := at - 1; i >= max(at-furthest, 0); i-- {
		if blocks[i].IsHeading() && !generalHeading.MatchString(Words(blocks[i])) {
			return heading.Fold(Words(blocks[i]))
		} else if blocks[i].IsHeading() {
			break
		}
	}
	return ""
}

// namesIn returns what a table seems to call its elements, by heading.Fold.
func (f *finder) namesIn(blocks []source.Block, at int, s shape) []string {
	var names []string
	add := func(name string) {
		if name != "" {
			names = append(names, name)
		}
	}
	rows := blocks[at].Table.Rows
	if s.kind != rowEach {
		add(nameAbove(blocks, at))
		for _, row := range rows {
			if s.kind != oneRow && f.meaning(row.Cell(s.header)).IsName() {
				add(heading.Fold(cells.Name(row.Cell(s.header + 1))))
			}
		}
		return names
	}
	column := max(slices.IndexFunc(rows[s.header].Cells, func(cell source.Cell) bool { return f.meaning(cell).IsName() }), 0)
	for _, row := range rows[s.header+1:] {
		add(heading.Fold(cells.Name(row.Cell(column))))
	}
	return names
}
