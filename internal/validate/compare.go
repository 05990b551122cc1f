package validate

import (
	"io"
	"slices"

	"mapdoc/internal/profile"
	"mapdoc/internal/values"
)

// Cause is a reason why an element of a record stops fitting.
type Cause uint8

// The causes.
const (
	Missing   Cause = 1 << iota // a required value is missing
	Repeated                    // there are several values where one is allowed
	Syntax                      // a value fits no syntax
	Pattern                     // a value does not match the pattern
	Term                        // a value is not in the closed list
	Removed                     // the element is gone, and the record has a value for it
	Unmatched                   // the record has a value in a column that no longer matches the element
)

// causeOf holds the rules that make a record invalid.
var causeOf = map[values.Rule]Cause{
	MissingValue: Missing, MissingColumn: Missing, values.NotRepeatable: Repeated,
	values.WrongSyntax: Syntax, values.WrongPattern: Pattern, values.UnknownTerm: Term,
}

// Impact is what a change to a profile does to a file of records.
type Impact struct {
	Records      int
	NewlyInvalid int // whole records that were valid and no longer are

	elements map[string]*pair // by old and by new id
	resplit  int
}

// Affected returns the number of records in which an element fitted before, and now fails for one of the causes,
// or for any if none is given. Faults in a record's other elements do not hide it. The id is the old or the new one.
func (i *Impact) Affected(elementID string, causes ...Cause) int {
	element := i.elements[profile.FoldID(elementID)]
	if element == nil {
		return 0
	}
	total := 0
	for found, count := range element.counts {
		if causes == nil || slices.ContainsFunc(causes, func(c Cause) bool { return found&c != 0 }) {
			total += count
		}
	}
	return total
}

// Resplit returns the number of records with a cell that the new separator divides differently.
func (i *Impact) Resplit() int { return i.resplit }

// pair is an element before and after. Either may be nil.
type pair struct {
	before, after *field
	lost          []int         // the columns that held it, and no longer do
	counts        map[Cause]int // records, by their set of causes
}

// Compare reads a file of records once, and checks each against both profiles. The error is a problem.Problem.
func Compare(before, after *profile.Profile, name string, records io.Reader) (*Impact, error) {
	source, err := openSource(File{Name: name, Reader: records}, before, after)
	if err != nil {
		return nil, err
	}
	impact := &Impact{elements: map[string]*pair{}}
	old := newLayout(before, source.header).fields
	pairs := pairFields(old, newLayout(after, source.header).fields, impact.elements)
	var reseparated []field
	if !values.SameSeparator(before.ValueSeparator(), after.ValueSeparator()) {
		changed := *before
		changed.Separator = after.Separator
		reseparated = newLayout(&changed, source.header).fields
	}
	var cells cellChecker
	err = source.each(func(rec record) {
		impact.Records++
		var failedBefore, failsAfter Cause
		for _, p := range pairs {
			was, is := cells.causes(p.before, rec), cells.causes(p.after, rec)
			failedBefore, failsAfter = failedBefore|was, failsAfter|is
			p.count(rec, was, is)
		}
		if failedBefore == 0 && failsAfter != 0 {
			impact.NewlyInvalid++
		}
		if dividesDifferently(rec, old, reseparated) {
			impact.resplit++
		}
	}, func(int) {})
	if err != nil {
		return nil, err
	}
	return impact, nil
}

// pairFields pairs elements by id, and then by the column that they share. It fills byID.
func pairFields(before, after []field, byID map[string]*pair) []*pair {
	var pairs []*pair
	add := func(f *field, p *pair) *pair {
		if p == nil {
			p = &pair{counts: map[Cause]int{}}
			pairs = append(pairs, p)
		}
		byID[profile.FoldID(f.element.ID)] = p
		return p
	}
	for i := range after {
		add(&after[i], nil).after = &after[i]
	}
	var gone []*field
	for i := range before {
		if p := byID[profile.FoldID(before[i].element.ID)]; p != nil {
			p.before = &before[i]
		} else {
			gone = append(gone, &before[i])
		}
	}
	added := map[int]*pair{} // by column
	for _, p := range pairs {
		if p.before == nil && p.after.columns != nil {
			added[p.after.columns[0]] = p
		}
	}
	for _, f := range gone {
		var heir *pair
		if f.columns != nil {
			heir = added[f.columns[0]]
		}
		add(f, heir).before = f
	}
	for _, p := range pairs {
		if p.before != nil {
			p.lost = slices.DeleteFunc(slices.Clone(p.before.columns), func(column int) bool {
				return p.after != nil && slices.Contains(p.after.columns, column)
			})
		}
	}
	return pairs
}

func (p *pair) count(rec record, was, is Cause) {
	if was != 0 {
		is = 0
	}
	// A value that loses its place is lost whether or not it was a good one.
	if slices.ContainsFunc(p.lost, func(column int) bool { return !p.before.checker.IsBlank(rec.Cell(column)) }) {
		if p.after == nil {
			is |= Removed
		} else {
			is |= Unmatched
		}
	}
	if is != 0 {
		p.counts[is]++
	}
}

// causes returns why a record's element is invalid, or 0.
func (c *cellChecker) causes(f *field, rec record) Cause {
	if f == nil {
		return 0
	}
	var all Cause
	findings, _ := c.check(f, rec)
	for i := range findings {
		all |= causeOf[findings[i].Rule]
	}
	return all
}

func dividesDifferently(rec record, before, after []field) bool {
	for i := range after {
		for _, column := range after[i].columns {
			if cell := rec.Cell(column); !slices.Equal(before[i].checker.Split(cell), after[i].checker.Split(cell)) {
				return true
			}
		}
	}
	return false
}
