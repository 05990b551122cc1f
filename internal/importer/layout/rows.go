package layout

import (
	"slices"
	"strings"

	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/profilesheet"
	"mapdoc/internal/rich"
	"mapdoc/internal/table"
)

// isExported recognises the header of a sheet that mapdoc wrote.
func isExported(header source.Row) bool {
	return slices.ContainsFunc(header.Cells, func(cell source.Cell) bool { return cell.Text() == profilesheet.IDHeading })
}

// addRows takes a table that has a row for each element.
func (f *finder) addRows(grid *source.Table, s shape) {
	header, rows := grid.Rows[s.header], grid.Rows[s.header+1:]
	titles := grid.Rows[:s.header]
	listing := &Listing{Name: grid.Name, Headings: make([]string, grid.Width())}
	exact := isExported(header)
	for i := range listing.Headings {
		if listing.Headings[i] = headingText(header.Cell(i)); exact {
			listing.Headings[i] = strings.TrimSpace(header.Cell(i).Typed)
		}
	}
	if !exact {
		titles, rows = f.completeHeader(listing, titles, header, rows)
	}
	for i, text := range listing.Headings {
		if text == "" && i > 0 && header.Cell(i).FromLeft {
			listing.Headings[i] = listing.Headings[i-1]
		} else if text == "" {
			listing.Headings[i] = "Column " + table.ColumnName(i)
		}
	}
	f.addTitles(titles)
	f.Prose = append(f.Prose, Block{Elements: true})
	if len(rows) > 1 && !exact && f.takeLegend(listing.Headings, rows[0], "") {
		rows = rows[1:]
	}
	previous, group, repeated := 0, f.headingAbove(0), signature(header)
	for _, row := range rows {
		if exact || signature(row) != repeated {
			f.add(listing, &Entry{Row: row, Place: grid.Place(row), Group: group, AfterGap: previous == 0 || row.Number > previous+1})
			previous = row.Number
		}
	}
}

// completeHeader reads a header that has two rows, such as "Mappings" over "DC" and "MODS".
func (f *finder) completeHeader(listing *Listing, titles []source.Row, header source.Row, rows []source.Row) (above, below []source.Row) {
	spans := func(row source.Row) bool {
		return slices.ContainsFunc(row.Cells, func(c source.Cell) bool { return c.FromLeft || c.FromAbove })
	}
	if t := f.tally(rows[0].Cells); len(rows) > 1 && t.known*2 > t.filled && rows[0].Cell(0).Line() == "" || spans(header) && rows[0].Cell(firstFilled(header)).FromAbove {
		for _, i := range rows[0].Filled() {
			upper := i
			for header.Cell(upper).FromLeft {
				upper--
			}
			listing.Headings[i] = headingText(rows[0].Cells[i])
			if f.meaning(rows[0].Cells[i]).Key == "" {
				listing.Headings[i] = strings.TrimSpace(headingText(header.Cell(upper)) + " " + listing.Headings[i])
			}
		}
		rows = rows[1:]
	} else if last := len(titles) - 1; last >= 0 && titles[last].Number == header.Number-1 && len(titles[last].Filled()) > 1 {
		if blank := slices.Index(listing.Headings, ""); spans(header) || (blank >= 0 && titles[last].Cell(blank).Text() != "") {
			for _, i := range titles[last].Filled() {
				if listing.Headings[i] == "" {
					listing.Headings[i] = headingText(titles[last].Cells[i])
				}
			}
			titles = titles[:last]
		}
	}
	return titles, rows
}

// addTitles keeps the rows above a header as prose.
func (f *finder) addTitles(rows []source.Row) {
	for _, row := range rows {
		filled := row.Filled()
		if len(filled) == 2 {
			f.Prose = append(f.Prose, Block{Block: source.Block{Table: &source.Table{Rows: []source.Row{{Cells: []source.Cell{row.Cells[filled[0]], row.Cells[filled[1]]}}}}}})
			continue
		}
		for _, i := range filled {
			row.Cells[i].Typed = strings.TrimPrefix(row.Cells[i].Typed, "# ") // a comment in a CSV file
			for _, block := range source.Blocks(row.Cells[i].Rich()) {
				f.Prose = append(f.Prose, Block{Block: block})
			}
		}
	}
}

// continuesListing takes a table that was split from the one before it at the end of a page, and has no header.
func (f *finder) continuesListing(grid *source.Table) bool {
	if grid == nil || len(f.Listings) == 0 || !f.Prose[len(f.Prose)-1].Elements {
		return false
	}
	listing := f.Listings[len(f.Listings)-1]
	if listing.Cards || len(listing.Headings) < 3 || grid.Width() != len(listing.Headings) {
		return false
	}
	for _, row := range grid.Rows {
		f.add(listing, &Entry{Row: row, Place: grid.Place(row), Group: listing.Entries[0].Group})
	}
	return true
}

// appendCell adds the text of a cell to that of another, as further paragraphs.
func appendCell(to *source.Cell, more source.Cell) {
	if to.Typed == "" {
		*to = more
	} else if more.Text() != "" {
		to.Formatted = append(slices.Grow[rich.Text](to.Rich(), 1), more.Rich()...)
		if len(to.Typed) < source.MaxTextBytes/100 { // past this it is prose, which is read from Formatted
			to.Typed += "\n" + more.Typed
		}
	}
}

func (f *finder) keyOf(text string) string { return f.meaning(source.Cell{Typed: text}).Key }

func (f *finder) addToLegend(headings []string, row source.Row) {
	for _, i := range row.Filled() {
		f.Legend[heading.Fold(headings[i])] = row.Cells[i]
	}
}
