package elements

import (
	"cmp"
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/profile"
	"mapdoc/internal/profilesheet"
)

// The keys that only a column's values or its neighbours can give it.
const (
	markKey      = "mark"       // its heading is an obligation, and its cells say yes or no
	spareNameKey = "spare-name" // it names the elements whose label is blank
	severityKey  = "lessens"    // SHACL's severity, beside a column that says what is mandatory
	ownKey       = "own"        // one of an export's columns that is not a field
)

// sampleSize is how many of a column's values decide what it is.
const sampleSize = 500

type column struct {
	heading.Meaning
	index   int
	heading string
	values  []string // a sample of those that are not blank
	exact   bool     // mapdoc exported it
	counts  bool     // it says how many values are allowed, so 1 is not "yes" and n is not "no"
}

// sheet is a listing with a key for each column.
type sheet struct {
	*layout.Listing
	columns      []*column
	names        []*column // where a label is looked for, in order
	exact, dctap bool
	order        *column // of an export
}

func (c *column) extraKey() string { return "extra." + c.heading }

// fields lists the fields that a column can fill, the main one first.
func (c *column) fields() []string {
	switch c.Key {
	case "obligation", markKey, severityKey:
		return []string{"obligation", "condition", "automated"}
	case heading.Cardinality:
		return []string{"obligation", "repeatable"}
	case heading.ContentDM:
		return []string{"contentdm.type", "contentdm.name", "contentdm.large", "contentdm.required", "contentdm.vocab", "obligation", "mappings.dc", "public", "searchable"}
	case heading.Terms:
		return []string{"vocabularies"}
	case heading.Constraint:
		return []string{"vocabularies", "pattern"}
	case heading.Datatype:
		return []string{"range", "syntax"}
	case heading.Hidden:
		return []string{"public"}
	case heading.Single, heading.Most:
		return []string{"repeatable"}
	case heading.Extra, spareNameKey:
		return []string{c.extraKey()}
	case heading.Skip, heading.ConstraintType, heading.Qualifier, ownKey:
		return nil
	}
	return []string{c.Key}
}

// becomes says in the user's terms what a column turns into, or "" if its key does.
func (c *column) becomes() string {
	switch c.Key {
	case markKey, severityKey:
		return "obligation"
	case heading.Cardinality:
		return "obligation and repeatable"
	case heading.ContentDM:
		return "contentdm, and the keys that its properties stand for"
	case heading.Terms:
		return "vocabularies, as a list of terms"
	case heading.Constraint, heading.ConstraintType:
		return "vocabularies or pattern"
	case heading.Datatype:
		return "range and syntax"
	case heading.Hidden, heading.Single:
		return c.fields()[0] + ", as its opposite"
	case spareNameKey:
		return "extra, and label where that is blank"
	case heading.Most:
		return "repeatable"
	case heading.Qualifier:
		return "label, after the name"
	case heading.Skip:
		return "left out"
	case ownKey:
		return "read with the other columns"
	}
	if strings.HasPrefix(c.Key, "extra.") {
		return heading.Extra
	}
	return ""
}

func (s *sheet) withKey(key string) []*column {
	return slices.DeleteFunc(slices.Clone(s.columns), func(c *column) bool { return c.Key != key })
}

func (s *sheet) first(key string) *column {
	if at := slices.IndexFunc(s.columns, func(c *column) bool { return c.Key == key }); at >= 0 {
		return s.columns[at]
	}
	return nil
}

func (r *reader) newSheet(listing *layout.Listing) *sheet {
	s := &sheet{Listing: listing, exact: !listing.Cards && slices.Contains(listing.Headings, profilesheet.IDHeading)}
	for i, text := range listing.Headings {
		c := &column{index: i, heading: text, Meaning: r.Choices.Meaning(text)}
		for _, entry := range listing.Entries {
			if value := entry.Cell(i).Text(); len(c.values) < sampleSize && value != "" && (s.exact || !cells.IsBlank(value)) {
				c.values = append(c.values, value)
			}
		}
		s.columns, s.dctap = append(s.columns, c), s.dctap || (heading.Fold(text) == "propertyid" && c.Key == "property" && !listing.Cards && len(c.values) > 0)
	}
	if s.exact {
		s.dctap = false
		s.markExported()
	}
	s.findContentDM()
	for _, c := range s.columns {
		if !c.exact {
			r.weigh(s, c)
			c.counts = c.Key == "repeatable" && areCounts(c.values)
		}
	}
	r.chooseObligation(s)
	s.chooseNames()
	s.weighQualifiers()
	s.keepBestOfEachKey()
	r.sheets = append(r.sheets, s)
	return s
}

// byRank orders the columns that compete for a key, the likeliest first. An empty one never wins.
func byRank(a, b *column) int {
	return cmp.Or(cmp.Compare(min(len(b.values), 1), min(len(a.values), 1)), cmp.Compare(a.Rank, b.Rank))
}

// keepBestOfEachKey makes extra rows of the columns whose key a likelier one has.
func (s *sheet) keepBestOfEachKey() {
	taken := map[string][]*column{}
	for _, c := range slices.SortedStableFunc(slices.Values(s.columns), byRank) {
		rivals := taken[c.Key]
		switch {
		case rivals == nil || c.Chosen || c.exact || s.areOneColumn(rivals, c):
			taken[c.Key] = append(rivals, c)
		case slices.Contains([]string{markKey, spareNameKey, ownKey, heading.Extra, "label"}, c.Key):
		case strings.HasPrefix(c.Key, "mappings."):
			c.Key = "mappings." + c.heading
		default:
			c.Key = heading.Extra
		}
	}
}

// areOneColumn recognises a heading that is repeated, and one that the tables of different elements word differently.
func (s *sheet) areOneColumn(rivals []*column, c *column) bool {
	const mostWordings = 4
	if rivals[0].heading == c.heading {
		return true
	}
	return s.Cards && len(rivals) < mostWordings && !c.IsOthers() && !slices.ContainsFunc(s.Entries, func(entry *layout.Entry) bool {
		return entry.Cell(c.index).Typed != "" && slices.ContainsFunc(rivals, func(rival *column) bool { return entry.Cell(rival.index).Typed != "" })
	})
}

// chooseNames finds the column of labels, where several could be it or none says so.
func (s *sheet) chooseNames() {
	if s.first("label") == nil && !s.dctap && !s.exact {
		for _, c := range s.withKey("property") {
			if !c.Chosen && c.share(isQualified) < half && s.first("label") == nil { // "Property" over "Title" and "Creator"
				c.Key = "label"
			}
		}
	}
	labels := s.withKey("label")
	slices.SortStableFunc(labels, func(a, b *column) int {
		if a.Chosen || b.Chosen || a.IsOthers() || b.IsOthers() || len(a.values)*len(b.values) == 0 || a.isMachineNames() == b.isMachineNames() {
			return byRank(a, b)
		} else if a.isMachineNames() {
			return 1
		}
		return -1
	})
	// A heading in words names its table better than a row such as "Element | dc:title" does.
	titled := !slices.ContainsFunc(s.Entries, func(entry *layout.Entry) bool { return entry.Title == "" || machineName.MatchString(entry.Title) })
	for _, c := range labels {
		switch givesWay := titled && !c.Chosen && c.isMachineNames(); {
		case !givesWay && (s.names == nil || s.areOneColumn(s.names, c)):
			s.names = append(s.names, c)
		case c.IsOthers() || s.exact:
			c.Key = heading.Extra
		case c.share(isQualified) >= most && s.first("property") == nil:
			c.Key = "property"
		case c.isMachineNames() && c.holdsIDs() && s.first("id") == nil:
			c.Key = "id"
		case givesWay:
			c.Key = heading.Extra
		default:
			c.Key = spareNameKey
		}
	}
	s.names = slices.Concat(s.names, s.withKey(spareNameKey), s.withKey("id"), s.withKey("property"))
	if s.Cards || slices.ContainsFunc(s.names, func(c *column) bool { return len(c.values) > 0 }) {
		return
	}
	for _, c := range s.columns {
		isMapping := strings.HasPrefix(c.Key, "mappings.")
		if (isMapping || (c.Key == heading.Extra && !c.Chosen)) && c.share(isNumber) < most && len(c.values) > 0 {
			if s.names = []*column{c}; !isMapping {
				c.Key = "label"
			}
			return
		}
	}
}

// weighQualifiers keeps a column of qualifiers as that only where the names alone do not tell its rows apart.
func (s *sheet) weighQualifiers() {
	for _, c := range s.withKey(heading.Qualifier) {
		seen, needed := map[string]bool{"": true}, false
		for _, entry := range s.Entries {
			name := s.label(entry)
			needed, seen[name] = needed || (seen[name] && c.line(entry) != ""), true
		}
		if !needed || s.Cards || s.dctap || s.exact || c.share(isShort) < 1 {
			c.Key = heading.Extra
		}
	}
}

func field(key string) profile.Field {
	found, _ := profile.FieldByKey(key)
	return found
}
