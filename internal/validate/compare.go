package validate

import (
	"encoding/binary"
	"io"
	"slices"

	"mapdoc/internal/profile"
	"mapdoc/internal/values"
)

// pair is an element before and after. Either may be nil.
type pair struct {
	index         uint16 // two profiles have at most 10,000 elements
	before, after *field
	lost          []int // the columns that held it, and no longer do
}

// Compare reads a file of records once, and checks each against both profiles. The error is a problem.Problem.
func Compare(before, after *profile.Profile, name string, records io.Reader) (*Impact, error) {
	source, err := openSource(File{Name: name, Reader: records}, before, after)
	if err != nil {
		return nil, err
	}
	impact := &Impact{elements: map[string]*pair{}, harms: map[string]*Count{}}
	old := newLayout(before, source.header).fields
	pairs := pairFields(old, newLayout(after, source.header).fields, impact.elements)
	var reseparated []field
	if !values.SameSeparator(before.ValueSeparator(), after.ValueSeparator()) {
		changed := *before
		changed.Separator = after.Separator
		reseparated = newLayout(&changed, source.header).fields
	}
	var cells cellChecker
	var harms []byte
	err = source.each(func(rec record) {
		impact.Records++
		harms = harms[:0]
		var failedBefore, failsAfter Cause
		for _, p := range pairs {
			was, is := cells.causes(p.before, rec), cells.causes(p.after, rec)
			failedBefore, failsAfter = failedBefore|was, failsAfter|is
			if causes := is&^was | p.loss(rec); causes != 0 {
				harms = append(binary.BigEndian.AppendUint16(harms, p.index), byte(causes))
			}
		}
		one := Count{Fitted: 1}
		if failedBefore != 0 {
			one = Count{AlreadyInvalid: 1}
		}
		impact.add(harms, one)
		if failedBefore == 0 && failsAfter != 0 {
			impact.NewlyInvalid++
		}
		if dividesDifferently(rec, old, reseparated) {
			impact.resplit = impact.resplit.plus(one)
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
			p = &pair{index: uint16(len(pairs))}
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

// loss returns Removed or Unmatched if a value of the record loses its place.
func (p *pair) loss(rec record) Cause {
	switch {
	case !slices.ContainsFunc(p.lost, func(column int) bool { return !p.before.checker.IsBlank(rec.Cell(column)) }):
		return 0
	case p.after == nil:
		return Removed
	}
	return Unmatched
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
