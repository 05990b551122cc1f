// Package worksheet makes a profile's cataloguing sheet: an Excel workbook with a column for each element,
// hints and drop-down lists, which package validate can check once it is filled in.
package worksheet

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"

	"mapdoc/internal/document"
	"mapdoc/internal/profile"
	"mapdoc/internal/table"
	"mapdoc/internal/validate"
	"mapdoc/internal/values"
)

// column is an element that records hold.
type column struct {
	*document.Element
	heading string
	terms   []string
}

// book is a workbook in the making.
type book struct {
	*document.Document
	file    *excelize.File
	columns []column
	styles  styles
	err     error // the first that excelize gave

	records, guide, lists string            // the sheets' names
	listRanges            map[string]string // where each list of terms is, by its vocabularies
	listRows              int
}

// Template returns the workbook. The same profile always gives the same bytes.
func Template(d *document.Document) ([]byte, error) {
	b := &book{Document: d, file: excelize.NewFile(), columns: columnsOf(d), listRanges: map[string]string{}}
	b.nameSheets()
	b.addStyles()
	b.addRecords()
	b.addGuide()
	b.try(b.file.SetDocProps(&excelize.DocProperties{
		Title: d.Title, Creator: cmp.Or(d.Profile.Organization, "mapdoc"), Language: d.Language, Version: d.Profile.Version,
	}))
	data, err := b.file.WriteToBuffer()
	if err = errors.Join(b.err, err, b.file.Close()); err != nil {
		return nil, fmt.Errorf("cannot make the cataloguing sheet: %w", err)
	}
	return data.Bytes(), nil
}

func (b *book) try(err error) {
	if b.err == nil {
		b.err = err
	}
}

func columnsOf(d *document.Document) []column {
	p := d.Profile
	headings, checkers := validate.Headings(p), values.Checkers(p)
	indexes := make(map[string]int, len(p.Elements))
	for i := range p.Elements {
		indexes[p.Elements[i].ID] = i
	}
	var columns []column
	for _, e := range d.Elements {
		if i := indexes[e.ID]; headings[i] != "" {
			columns = append(columns, column{e, headings[i], checkers[i].Terms()})
		}
	}
	return columns
}

// nameSheets makes the names, which a project may have reworded, fit Excel's rules.
func (b *book) nameSheets() {
	taken := map[string]bool{"": true, "history": true} // Excel keeps that one for itself
	name := func(key string) string {
		allowed := strings.Map(func(r rune) rune {
			if r < ' ' || strings.ContainsRune(`:\/?*[]'`, r) {
				return ' '
			}
			return r
		}, b.Words.Say(key))
		allowed = strings.TrimSpace(cut(allowed, excelize.MaxSheetNameLength-3, ""))
		for taken[strings.ToLower(allowed)] {
			allowed += "_"
		}
		taken[strings.ToLower(allowed)] = true
		return allowed
	}
	b.records, b.guide, b.lists = name("sheet_records"), name("sheet_guide"), name("sheet_lists")
	b.try(b.file.SetSheetName(b.file.GetSheetName(0), b.records))
	b.addSheet(b.guide)
}

func (b *book) addSheet(name string) {
	_, err := b.file.NewSheet(name)
	b.try(err)
}

// put writes text, which is never taken for a formula or a number. Columns count from 0, and rows from 1.
func (b *book) put(sheet string, column, row int, text string, style int) {
	cell := fmt.Sprint(table.ColumnName(column), row)
	if text != "" {
		b.try(b.file.SetCellStr(sheet, cell, cut(text, excelize.TotalCellChars, "…")))
	}
	b.try(b.file.SetCellStyle(sheet, cell, cell, style))
}

func (b *book) freeze(sheet string, columns, rows int) {
	pane, corner := "bottomLeft", fmt.Sprint(table.ColumnName(columns), rows+1)
	if columns > 0 {
		pane = "bottomRight"
	}
	b.try(b.file.SetPanes(sheet, &excelize.Panes{
		Freeze: true, XSplit: columns, YSplit: rows, TopLeftCell: corner, ActivePane: pane,
		Selection: []excelize.Selection{{SQRef: corner, ActiveCell: corner, Pane: pane}},
	}))
}

// addRecords lays out the sheet to fill in. Whole columns are formatted as text, so that a date stays as typed.
func (b *book) addRecords() {
	const width, headerHeight = 28, 34
	last := table.ColumnName(max(len(b.columns)-1, 0))
	b.try(b.file.SetColWidth(b.records, "A", last, width))
	b.try(b.file.SetColStyle(b.records, "A:"+last, b.styles.text))
	b.try(b.file.SetRowHeight(b.records, 1, headerHeight))
	b.freeze(b.records, 0, 1)
	for i, c := range b.columns {
		style := b.styles.heading
		if validate.MustBeFilled(c.Source) {
			style = b.styles.requiredHeading
		}
		b.put(b.records, i, 1, c.heading, style)
		name := table.ColumnName(i)
		rule := excelize.NewDataValidation(true)
		rule.SetSqref(fmt.Sprintf("%s2:%s%d", name, name, excelize.TotalRows))
		rule.SetInput(cut(c.Label, longestTitle, "…"), b.hint(c))
		b.addDropDown(rule, c)
		b.try(b.file.AddDataValidation(b.records, rule))
	}
}

// addDropDown offers a closed list. Excel knows nothing of several terms in a cell, so where they are allowed it only warns.
func (b *book) addDropDown(rule *excelize.DataValidation, c column) {
	cells := b.listRange(c)
	if cells == "" {
		return
	}
	rule.SetSqrefDropList(cells)
	style, message := excelize.DataValidationErrorStyleWarning, b.Words.Say("sheet_not_one_term", "separator", b.separator())
	if c.Source.Repeatable == profile.No {
		style, message = excelize.DataValidationErrorStyleStop, b.Words.Say("sheet_not_a_term")
	}
	rule.SetError(style, cut(c.Label, longestTitle, "…"), cut(message, longestAlert, "…"))
}

// listRange returns the cells of a hidden sheet that hold a column's terms, or "" if it has none or the sheet is full.
// A list typed into the rule itself could hold only 255 characters, and no term with a comma.
func (b *book) listRange(c column) string {
	if c.terms == nil {
		return ""
	}
	key := strings.Join(c.Source.Vocabularies, "\n") + "\n" + c.terms[0]
	if cells, known := b.listRanges[key]; known || b.listRows+len(c.terms) > excelize.TotalRows {
		return cells
	}
	if b.listRows == 0 {
		b.addSheet(b.lists)
		b.try(b.file.SetSheetVisible(b.lists, false))
	}
	for i, term := range c.terms {
		b.put(b.lists, 0, b.listRows+i+1, term, b.styles.text)
	}
	cells := fmt.Sprintf("'%s'!$A$%d:$A$%d", xmlText.Replace(b.lists), b.listRows+1, b.listRows+len(c.terms))
	b.listRanges[key], b.listRows = cells, b.listRows+len(c.terms)
	return cells
}

// xmlText escapes a rule's formula, which excelize writes as it is given.
var xmlText = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
