package validate

import (
	"slices"
	"strings"
	"unicode"

	"mapdoc/internal/profile"
)

// requiredMark follows the heading of a required column in a cataloguing sheet.
const requiredMark = "*"

// A heading is looked up in each of these ways in turn, and the first that finds anything decides.
const (
	byLabelAndID = iota // "Date [date-2]", for elements that share a label
	byExactLabel
	byExactID
	byLabel
	byOtherName // id, or CONTENTdm's name or nick
	byPreviousLabel
	byWordsAlone // label or id, with any punctuation
	ways
)

// headings finds the elements that a column's heading may stand for.
type headings [ways]map[string][]int

// Checked reports whether records are checked against an element: whether it is of the profile's first shape, or of none.
func Checked(p *profile.Profile, e *profile.Element) bool {
	return e.Shape == "" || e.Shape == p.Elements[0].Shape
}

// MustBeFilled reports whether a record is invalid without a value for an element.
func MustBeFilled(e *profile.Element) bool {
	return e.Obligation == profile.Required && e.Automated != profile.Yes
}

// Headings returns a heading for each of a profile's elements that is sure to be matched to it,
// with the required ones marked. Those that are not Checked get "".
func Headings(p *profile.Profile) []string {
	index, found := newHeadings(p), make([]string, len(p.Elements))
	for i := range p.Elements {
		e, mark := &p.Elements[i], ""
		if !Checked(p, e) {
			continue
		}
		if MustBeFilled(e) {
			mark = " " + requiredMark
		}
		found[i] = e.Label + mark
		if elements, _ := index.find(found[i]); !slices.Equal(elements, []int{i}) || systemColumn(found[i]) >= 0 {
			found[i] = LabelAndID(e) + mark
		}
	}
	return found
}

// LabelAndID names an element whose label another has too. A column may be headed so.
func LabelAndID(e *profile.Element) string { return e.Label + " [" + e.ID + "]" }

func newHeadings(p *profile.Profile) *headings {
	var h headings
	for way := range h {
		h[way] = map[string][]int{}
	}
	for i := range p.Elements {
		e := &p.Elements[i]
		if !Checked(p, e) {
			continue
		}
		h.add(byLabelAndID, i, LabelAndID(e))
		h.add(byExactLabel, i, e.Label)
		h.add(byExactID, i, e.ID)
		h.add(byLabel, i, e.Label)
		h.add(byOtherName, i, e.ID, e.ContentDM.Name, e.ContentDM.Nick)
		h.add(byPreviousLabel, i, e.PreviousLabels...)
		h.add(byWordsAlone, i, e.Label, e.ID)
	}
	return &h
}

func (h *headings) add(way, element int, names ...string) {
	for _, name := range names {
		key := headingKey(way, name)
		if known := h[way][key]; key != "" && (known == nil || known[len(known)-1] != element) {
			h[way][key] = append(known, element)
		}
	}
}

func headingKey(way int, name string) string {
	switch way {
	case byLabelAndID, byExactLabel, byExactID:
		return strings.TrimSpace(name)
	case byWordsAlone:
		return strings.ReplaceAll(profile.Slug(name), "-", "")
	}
	return fold(name)
}

// fold makes a name blind to case and spacing.
func fold(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '_' || r == '-' || unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, profile.FoldID(name))
}

// find returns the indexes of the elements that a heading fits, and the way in which it does.
func (h *headings) find(heading string) (elements []int, way int) {
	const longest = 1000 // spares the search for a header from folding whole transcripts
	if len(heading) > longest {
		return h[byExactLabel][strings.TrimSpace(heading)], byExactLabel
	}
	unmarked := strings.TrimSuffix(strings.TrimSpace(heading), requiredMark)
	for way := range h {
		for _, name := range []string{heading, unmarked} {
			if elements := h[way][headingKey(way, name)]; elements != nil {
				return elements, way
			}
		}
	}
	return nil, ways
}
