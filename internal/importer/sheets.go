package importer

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/importer/report"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/problem"
	"mapdoc/internal/rich"
)

// longestNotes is the most rows of another sheet that are taken for notes, and not for data.
const longestNotes = 40

var setAside = regexp.MustCompile(`(?i)\b(?:old|previous|archived?|deprecated|retired|backup|copy|examples?|samples?|legend|key|instructions?|read ?me|changes?|change ?log|history)\b`)

// choose returns the part that has the elements, with a workbook's sheets of notes added to its prose.
func choose(name string, parts []*part, options Options, account *report.Report) (*part, error) {
	chosen, err := named(name, parts, options.Sheets)
	if err != nil {
		return nil, err
	}
	if chosen == nil {
		chosen = []*part{slices.MaxFunc(parts, comparePromise)}
	}
	whole := chosen[0]
	for _, p := range chosen {
		if p.count() == 0 {
			return nil, cmp.Or(p.tooLarge, noElements(name, p))
		}
		if len(chosen) > 1 {
			whole.outline.Join(p.outline, p.sheet)
		}
	}
	if len(parts) > 1 && options.Sheets == nil {
		account.Notef("The elements are from the sheet %q.", problem.Short(whole.sheet))
	}
	var rivals, data []string
	for _, p := range parts {
		switch rows := p.rows(); {
		case p.tooLarge != nil:
			data = append(data, p.sheet)
		case slices.Contains(chosen, p) || len(rows) == 0:
		case p.outline.Evidence > layout.Slight && !layout.IsChangeLog(p.heading()):
			rivals = append(rivals, p.sheet)
		case p.hidden || (len(rows) > longestNotes && !layout.IsChangeLog(p.heading())):
			data = append(data, p.sheet)
		default:
			whole.addNotes(p)
		}
	}
	if rivals != nil && options.Sheets == nil {
		account.Warnf("", "import-other-sheet", "there seem to be elements in %s too; --sheet chooses a sheet, and given more than once it joins several", report.List(rivals))
	}
	if data != nil {
		account.Notef("Sheets that are hidden, or too long to be notes, are left out: %s.", report.List(data))
	}
	return whole, nil
}

// named returns the sheets that the user asked for.
func named(name string, parts []*part, wanted []string) ([]*part, error) {
	var names []string
	for _, p := range parts {
		names = append(names, p.sheet)
	}
	var chosen []*part
	for _, sheet := range wanted {
		at := slices.IndexFunc(names, func(own string) bool { return strings.EqualFold(strings.TrimSpace(own), strings.TrimSpace(sheet)) })
		switch {
		case names[0] == "":
			return nil, problem.Errorf(problem.In(name), "unknown-sheet", "this file is not a workbook, so it has no sheets; leave out --sheet")
		case at < 0:
			return nil, problem.Errorf(problem.In(name), "unknown-sheet", "there is no sheet %q; the sheets are %s", sheet, report.List(names))
		case !slices.Contains(chosen, parts[at]):
			chosen = append(chosen, parts[at])
		}
	}
	return chosen, nil
}

// comparePromise prefers a sheet that plainly has elements, is shown, is not named as an old copy, and is long.
func comparePromise(a, b *part) int {
	marks := func(p *part) []int {
		is := map[bool]int{true: 1}
		return []int{min(p.outline.Evidence, layout.Slight+1), is[p.tooLarge != nil], is[!p.hidden], is[!setAside.MatchString(p.sheet)], p.outline.Evidence, p.count()}
	}
	return slices.Compare(marks(a), marks(b))
}

// rows returns those of a part's longest table.
func (p *part) rows() []source.Row {
	var rows []source.Row
	for _, block := range p.Blocks {
		if block.Table != nil && len(block.Table.Rows) > len(rows) {
			rows = block.Table.Rows
		}
	}
	return rows
}

func (p *part) heading() source.Block {
	return source.Block{Block: rich.Block{Kind: rich.Heading, Level: 1, Spans: []rich.Span{{Text: p.sheet}}}}
}

// addNotes makes a section of another sheet. Its rows of one cell are paragraphs, and the others are tables.
func (p *part) addNotes(notes *part) {
	blocks := []source.Block{notes.heading()}
	for _, row := range notes.rows() {
		filled, last := row.Filled(), blocks[len(blocks)-1].Table
		switch {
		case len(filled) == 1 && (last == nil || last.Rows[len(last.Rows)-1].Number+1 < row.Number):
			blocks = append(blocks, source.Blocks(cells.Prose(row.Cells[filled[0]]))...)
		case last != nil && last.Rows[len(last.Rows)-1].Number+1 == row.Number:
			last.Rows = append(last.Rows, row)
		default:
			blocks = append(blocks, source.Block{Table: &source.Table{Rows: []source.Row{row}}})
		}
	}
	if layout.IsChangeLog(blocks[0]) && p.outline.Changes == nil {
		p.outline.Changes = blocks
		return
	}
	for _, block := range blocks {
		p.outline.Prose = append(p.outline.Prose, layout.Block{Block: block})
	}
}

// noElements says what a file has in place of elements, and what to do.
func noElements(name string, p *part) error {
	const needed = `mapdoc looks for a table with a heading such as "Element" or "Field name", and others such as "Definition" or "Required"`
	var header source.Row
	rows := p.rows()
	for _, row := range rows[:min(len(rows), longestNotes)] {
		if len(row.Filled()) > len(header.Filled()) {
			header = row
		}
	}
	var headings []string
	for _, i := range header.Filled() {
		headings = append(headings, header.Cells[i].Line())
	}
	where := "this file"
	if p.sheet != "" {
		where = "the sheet " + report.List([]string{p.sheet})
	}
	switch {
	case headings == nil:
		return problem.Errorf(problem.In(name), "no-elements", "found no table of elements in %s; %s", where, needed)
	case layout.AreFieldNames(header):
		return problem.Errorf(problem.In(name), "no-elements",
			`%s seems to hold records, with a column for each field, and not a profile that describes the fields; import the data dictionary, or check these records with "mapdoc validate"`, where)
	case len(rows) == 1:
		return problem.Errorf(problem.In(name), "no-elements", "found no elements in %s, which has only one row: %s", where, report.List(headings))
	}
	return problem.Errorf(problem.In(name), "no-elements", "found no table of elements in %s; %s, and the headings here are %s; if one column names the elements, say so with --map %q",
		where, needed, report.List(headings), problem.Short(headings[0])+"=label")
}
