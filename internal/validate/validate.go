// Package validate checks a file of records against a profile, reports what it finds,
// and counts the records that a change to the profile would break. Records are streamed, never kept.
package validate

import (
	"slices"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/table"
	"mapdoc/internal/values"
)

// Result is what is known once all records are read.
type Result struct {
	Profile *profile.Profile
	File    string
	Sheet   string

	Records  int
	Pages    int // the records that are pages of compound objects
	Invalid  int // the records with an error
	Errors   int
	Warnings int
	Elements []Completeness
}

// Completeness is how many items have a value for an element. Pages are not counted.
type Completeness struct {
	Element   *profile.Element
	HasColumn bool
	Filled    int
}

// Items returns the number of records that are not pages.
func (r *Result) Items() int { return r.Records - r.Pages }

// Run checks a file, and calls found for each finding: those about columns, and then row by row.
// A finding is reused after the call. The error is a problem.Problem.
func Run(p *profile.Profile, file File, found func(*Finding)) (*Result, error) {
	source, err := openSource(file, p)
	if err != nil {
		return nil, err
	}
	r := &run{layout: newLayout(p, source.header), found: found, result: &Result{Profile: p, File: file.Name, Sheet: source.Name}}
	for _, f := range r.fields {
		r.result.Elements = append(r.result.Elements, Completeness{Element: f.element, HasColumn: f.columns != nil})
	}
	for column, heading := range source.header.Cells {
		if strings.TrimSpace(heading) == "" {
			r.unheaded = append(r.unheaded, column)
		}
	}
	for _, finding := range slices.Concat(source.findings, r.findings) {
		r.report(finding)
	}
	err = source.each(r.check, func(row int) {
		r.report(Finding{Rule: RepeatedHeader, Row: row, Column: noColumn, message: "this row repeats the header, and is not counted as a record"})
	})
	if err != nil {
		return nil, err
	}
	if r.result.Records == 0 {
		r.report(Finding{Rule: NoRecords, Row: source.header.Number, Column: noColumn, message: "there are no records below the header"})
	}
	return r.result, nil
}

// run is one pass over a file.
type run struct {
	*layout
	found    func(*Finding)
	result   *Result
	unheaded []int // columns with a blank heading, until a value is met in them
	cells    cellChecker
	finding  Finding
}

func (r *run) report(f Finding) {
	if r.finding = f; f.Level() == problem.Error {
		r.result.Errors++
	} else {
		r.result.Warnings++
	}
	r.found(&r.finding)
}

func (r *run) check(rec record) {
	errorsBefore, lacksColumn := r.result.Errors, false
	for i := range r.fields {
		findings, filled := r.cells.check(&r.fields[i], rec)
		if filled && !rec.page {
			r.result.Elements[i].Filled++
		}
		for _, finding := range findings {
			if finding.Rule == MissingColumn { // reported once, at the header
				lacksColumn = true
			} else {
				r.report(finding)
			}
		}
	}
	r.checkStrayCells(rec)
	r.result.Records++
	if rec.page {
		r.result.Pages++
	}
	if lacksColumn || r.result.Errors > errorsBefore {
		r.result.Invalid++
	}
}

// checkStrayCells reports a column with no heading once, and each row that runs past the last column.
func (r *run) checkStrayCells(rec record) {
	r.unheaded = slices.DeleteFunc(r.unheaded, func(column int) bool {
		value := strings.TrimSpace(rec.Cell(column))
		if value != "" {
			r.report(Finding{Rule: ExtraCells, Row: rec.Number, Column: column, Value: value,
				message: "column " + table.ColumnName(column) + " has values but no heading, and is not checked"})
		}
		return value != ""
	})
	for column := len(r.header.Cells); column < len(rec.Cells); column++ {
		if value := strings.TrimSpace(rec.Cells[column]); value != "" {
			r.report(Finding{Rule: ExtraCells, Row: rec.Number, Column: column, Value: value,
				message: values.Quote(value) + " lies past the last heading; check that this row's values are in the right columns"})
			return
		}
	}
}

// cellChecker checks one element of one record, with memory that it reuses.
type cellChecker struct {
	faults   []values.Fault
	findings []Finding
}

// check returns findings that last until its next call, and whether the record has a value for the field.
func (c *cellChecker) check(f *field, rec record) (findings []Finding, filled bool) {
	c.findings = c.findings[:0]
	add := func(finding Finding) {
		finding.Row, finding.Element = rec.Number, f.element
		c.findings = append(c.findings, finding)
	}
	first, repeated := "", false
	for _, column := range f.columns {
		cell := rec.Cell(column)
		if f.checker.IsBlank(cell) {
			continue
		}
		c.faults = f.checker.Check(c.faults[:0], cell)
		for _, fault := range c.faults {
			add(Finding{Rule: fault.Rule, Column: column, Value: fault.Value, checker: f.checker})
		}
		switch cell = strings.TrimSpace(cell); {
		case first == "":
			first = cell
		case f.element.Repeatable == profile.No && cell != first && !repeated:
			repeated = true
			add(Finding{Rule: values.NotRepeatable, Column: column, Value: cell,
				message: values.Quote(cell) + " in column " + table.ColumnName(column) + " is a second value, but only one is allowed"})
		}
	}
	switch {
	case first != "" || rec.page || !MustBeFilled(f.element):
	case f.columns == nil:
		add(Finding{Rule: MissingColumn, Column: noColumn})
	default:
		add(Finding{Rule: MissingValue, Column: f.columns[0], message: f.missing})
	}
	return c.findings, first != ""
}
