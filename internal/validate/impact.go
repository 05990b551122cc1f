package validate

import (
	"encoding/binary"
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

// Count is the records that a change affects.
type Count struct {
	Fitted         int // those that were valid before it
	AlreadyInvalid int // those that had some other error
}

func (c Count) plus(other Count) Count {
	return Count{c.Fitted + other.Fitted, c.AlreadyInvalid + other.AlreadyInvalid}
}

// Impact is what a change to a profile does to a file of records.
type Impact struct {
	Records      int
	NewlyInvalid int // records that were valid, and no longer are

	elements map[string]*pair  // by old and by new id
	harms    map[string]*Count // records, by all the harm that each takes: see harmSize
	resplit  Count
}

// harmSize is the bytes of one harm in a key of Impact.harms: a pair's index in two, and its causes in one.
const harmSize = 3

// Affected counts the records in which any of the elements newly fails for one of the causes, or for any
// if none is given. Each record counts once. An id may be the old or the new one.
func (i *Impact) Affected(elementIDs []string, causes ...Cause) Count {
	var anyOf Cause
	for _, cause := range causes {
		anyOf |= cause
	}
	if causes == nil {
		anyOf = ^anyOf
	}
	asked := map[uint16]bool{}
	for _, id := range elementIDs {
		if p := i.elements[profile.FoldID(id)]; p != nil {
			asked[p.index] = true
		}
	}
	var total Count
	for harms, count := range i.harms {
		for harm := range slices.Chunk([]byte(harms), harmSize) {
			if asked[binary.BigEndian.Uint16(harm)] && Cause(harm[2])&anyOf != 0 {
				total = total.plus(*count)
				break
			}
		}
	}
	return total
}

// Resplit counts the records with a cell that the new separator divides differently.
func (i *Impact) Resplit() Count { return i.resplit }

func (i *Impact) add(harms []byte, one Count) {
	count := i.harms[string(harms)]
	if count == nil {
		count = &Count{}
		i.harms[string(harms)] = count
	}
	*count = count.plus(one)
}
