package review

import (
	"io"
	"slices"

	"mapdoc/internal/diff"
	"mapdoc/internal/validate"
)

// Count is the records that one change affects.
type Count = validate.Count

// Records is what a profile's changes do to a file of its records.
type Records struct {
	File         string
	Total        int
	NewlyInvalid int
}

// causes says, for each rule that can make a record invalid, how it does. No causes stands for any.
var causes = map[diff.Rule][]validate.Cause{
	diff.RequiredElementAdded: {validate.Missing},
	diff.ObligationTightened:  {validate.Missing},
	diff.AutomationRemoved:    {validate.Missing},
	diff.ElementRemoved:       {validate.Removed},
	diff.LabelChanged:         {validate.Unmatched},
	diff.SystemNameChanged:    {validate.Unmatched},
	diff.NoLongerRepeatable:   {validate.Repeated},
	diff.SyntaxNarrowed:       {validate.Syntax},
	diff.PatternChanged:       {validate.Pattern},
	diff.VocabularyNarrowed:   {validate.Term},
	diff.ListClosed:           {validate.Term},
	diff.TermRemoved:          {validate.Term},
	diff.TermURIChanged:       {validate.Term},
	diff.TermSplit:            {validate.Repeated, validate.Syntax, validate.Pattern},
	diff.ColumnRematched:      nil,
	diff.ShapeChanged:         nil,
}

// CanAffectRecords reports whether there is anything to count for a profile.
func (p *Profile) CanAffectRecords() bool {
	return p.Status() == Changed && slices.ContainsFunc(p.Changes, func(c Change) bool { return c.Level() == diff.Breaking })
}

// CountRecords reads a file of the profile's records, and gives each breaking change its count. The error is a problem.Problem.
func (p *Profile) CountRecords(name string, records io.Reader) error {
	impact, err := validate.Compare(p.Old, p.New, name, records)
	if err != nil {
		return err
	}
	p.Records = &Records{File: name, Total: impact.Records, NewlyInvalid: impact.NewlyInvalid}
	repeats := repeatChangesIn(p.Changes)
	byVocabulary := map[string]*Count{} // all the changes to one share a count, and may be thousands
	for i := range p.Changes {
		c := &p.Changes[i]
		switch {
		case c.Level() != diff.Breaking:
		case c.Vocabulary == "":
			c.Affected = affected(impact, c.Change, repeats)
		default:
			if byVocabulary[c.Vocabulary] == nil {
				byVocabulary[c.Vocabulary] = affected(impact, c.Change, repeats)
			}
			c.Affected = byVocabulary[c.Vocabulary]
		}
	}
	return nil
}

// repeatChanges are the changes that by themselves can leave a cell with more values than it may have.
type repeatChanges struct {
	separator bool
	elements  map[string]bool // the ids of those that no longer repeat
}

func repeatChangesIn(changes []Change) repeatChanges {
	found := repeatChanges{elements: map[string]bool{}}
	for _, c := range changes {
		found.separator = found.separator || c.Rule == diff.SeparatorChanged
		if c.Rule == diff.NoLongerRepeatable {
			found.elements[c.Element] = true
		}
	}
	return found
}

func (r repeatChanges) bearOn(ids []string) bool {
	return r.separator || slices.ContainsFunc(ids, func(id string) bool { return r.elements[id] })
}

func isAboutOneValue(cause validate.Cause) bool {
	return cause == validate.Syntax || cause == validate.Pattern || cause == validate.Term
}

func affected(impact *validate.Impact, c diff.Change, repeats repeatChanges) *Count {
	var count Count // a new mapping, say, breaks the records' consumers, and no record
	switch how, canInvalidate := causes[c.Rule]; {
	case c.Rule == diff.SeparatorChanged:
		count = impact.Resplit()
	case c.Rule == diff.ShapeChanged && c.Element == "":
		count.Fitted = impact.NewlyInvalid
	case canInvalidate && c.Key != "contentdm.required":
		// A stricter rule can turn a sentence with a semicolon into two values. That is its doing, unless another change explains it.
		users := c.Users()
		if slices.ContainsFunc(how, isAboutOneValue) && !repeats.bearOn(users) {
			how = append(slices.Clone(how), validate.Repeated)
		}
		count = impact.Affected(users, how...)
	}
	return &count
}
