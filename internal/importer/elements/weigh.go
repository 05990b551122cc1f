package elements

import (
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/dctap"
	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/profile"
)

// Shares of a column's values.
const (
	half = 0.5
	most = 0.8
)

var (
	machineName = regexp.MustCompile(`^(?:[a-z]\S*|\S+[_.:]\S+)$`)
	qualified   = regexp.MustCompile(`^<?(?:[A-Za-z]\w*:|dc\w*\.|\w*/)\S`)
	number      = regexp.MustCompile(`^[\d.]+$`)
	manyValues  = regexp.MustCompile(`(?i)^(?:many|multiple|unlimited|unbounded|\*|[2-9])$`)
	shortCode   = regexp.MustCompile(`^\p{Lu}{1,3}\+?$`)
)

// isQualified recognises a name with its schema, such as dc:title or dc.title, and an address.
func isQualified(text string) bool { return qualified.MatchString(text) }

func isNumber(text string) bool { return number.MatchString(text) }

func isFlag(text string) bool {
	_, reading := cells.Flag(text)
	return reading == cells.Whole
}

func isWorded(text string) bool {
	_, reading := cells.Obligation(text)
	return reading != cells.Unread && !isFlag(text) && cells.NamesLevel(text)
}

// isBounds recognises a cardinality such as 0..n, but not a lone number or letter.
func isBounds(text string) bool {
	says, _ := cells.Cardinality(text)
	return says.Obligation != "" && len(text) > 1
}

func areCounts(values []string) bool {
	return slices.ContainsFunc(values, manyValues.MatchString) && !slices.ContainsFunc(values, func(value string) bool {
		return isFlag(value) && value != "1" && !strings.EqualFold(value, "n")
	})
}

func isShort(text string) bool { return strings.Count(text, " ") < 8 && !strings.Contains(text, "\n") }

// share returns the part of a column's values that pass a test. All of none do.
func (c *column) share(test func(string) bool) float64 {
	if len(c.values) == 0 {
		return 1
	}
	passed := 0
	for _, value := range c.values {
		if test(value) {
			passed++
		}
	}
	return float64(passed) / float64(len(c.values))
}

func (c *column) isMachineNames() bool { return c.share(machineName.MatchString) >= most }

func (c *column) holdsIDs() bool {
	distinct := slices.Compact(slices.Sorted(slices.Values(c.values)))
	return len(distinct) == len(c.values) && c.share(profile.IsID) == 1 && c.share(isNumber) < half
}

// weigh corrects the key that a heading suggests by what its column holds.
func (r *reader) weigh(s *sheet, c *column) {
	switch {
	case c.Key == heading.Mappings && c.share(cells.IsDublinCore) >= half:
		c.Key, c.Rank = "mappings.dc", max(c.Rank, 5)
	case c.Key == heading.Mappings:
		c.Key = "mappings." + c.heading
	case c.Chosen && c.Key == "obligation" && len(s.withKey("obligation")) > 1 && c.share(isSeverity) == 1:
		c.Key = severityKey
	case c.Chosen:
	case c.Key == "obligation" && len(c.values) > 0 && c.share(isBounds) >= half && s.first(heading.Cardinality) == nil:
		c.Key = heading.Cardinality
	case c.Key == heading.Kept:
		c.Key, c.heading = heading.Extra, dctapName(c.heading)
	case (c.Key == "" || (c.Key == "guidelines" && !c.Sure)) && r.holdsObligations(c):
		c.Key, c.Rank = "obligation", c.Rank+heading.Doubtful
	case s.dctap && heading.Fold(c.heading) == "note" && s.first("definition") == nil:
		c.Key = "definition"
	case c.Key == "shape" && !c.Sure:
		c.Key = "group"
	}
	if !c.Chosen && !r.fits(s, c) {
		c.Key = heading.Extra
	}
}

func dctapName(text string) string {
	if heading.Fold(text) == heading.Fold(dctap.NodeType) {
		return dctap.NodeType
	}
	return dctap.ValueShape
}

// holdsObligations recognises "Required" and "Optional", or "MA" and "R", under a heading that does not promise them.
func (r *reader) holdsObligations(c *column) bool {
	isKnown := func(text string) bool {
		_, reading := r.obligation(text)
		return reading == cells.Whole && !isFlag(text) && !isNumber(text) && isShort(text)
	}
	return len(c.values) > 1 && c.share(isKnown) >= 0.3 && c.share(func(text string) bool { return isKnown(text) || shortCode.MatchString(text) }) >= most
}

func (r *reader) fits(s *sheet, c *column) bool {
	isRead := func(read func(string) (profile.Flag, cells.Reading)) bool {
		return c.Sure || c.share(func(text string) bool { _, reading := read(text); return reading != cells.Unread }) >= half
	}
	switch c.Key {
	case "", heading.Severity:
		return false
	case "obligation":
		return c.Sure || c.share(func(text string) bool {
			_, reading := r.obligation(text)
			return (reading != cells.Unread && !isNumber(text)) || shortCode.MatchString(text)
		}) >= half
	case "repeatable", heading.Cardinality:
		return isRead(cells.Repeatable)
	case heading.Most:
		return c.Sure || (s.first("repeatable") == nil && slices.Contains(c.values, "1"))
	case "public", "searchable", "automated", "contentdm.large", heading.Hidden, heading.Single:
		return isRead(cells.Flag)
	case "id":
		return c.holdsIDs()
	case "group":
		return s.dctap || (c.share(isShort) == 1 && c.share(isFlag) < half && s.standsTogether(c))
	case "property":
		return s.dctap || (c.Sure && s.first("label") == nil) || c.share(func(text string) bool { return !strings.Contains(text, " ") || dctap.Terms(text) != nil }) >= half
	case "range", "condition":
		return c.Sure || (s.dctap && c.Key == "condition") || (c.share(isShort) >= most && c.share(isFlag) < half)
	case "syntax":
		return c.share(func(text string) bool { return cells.IsNone(text) || cells.Choices(field("syntax"), text) != nil }) >= most
	case "pattern":
		return c.Sure || s.dctap || c.share(func(text string) bool { return strings.ContainsAny(text, `\^$`) }) >= half
	case heading.ContentDM:
		return c.share(func(text string) bool { return properties(text) != nil }) >= half
	case heading.Constraint:
		return c.Sure || s.dctap
	case heading.ConstraintType:
		return s.first(heading.Constraint) != nil
	case "label":
		return (c.share(isFlag) < most || len(c.values) < 2) && (c.Sure || !s.Cards || c.share(isShort) >= half)
	case "vocabularies", heading.Terms:
		if c.Key == heading.Terms && !c.Sure && c.share(func(text string) bool { return cells.Terms(source.Cell{Typed: text}) != nil }) < half {
			return false
		}
		return c.share(func(text string) bool {
			flag, reading := cells.Flag(text)
			return flag == profile.Yes && reading == cells.Whole
		}) <= c.share(func(text string) bool { return !isFlag(text) })/2
	}
	return !strings.HasPrefix(c.Key, "mappings.") || c.share(func(text string) bool { return isWorded(text) || (isFlag(text) && !cells.IsNone(text)) }) < half
}

// standsTogether reports whether each value of a column has one run of rows, so that it can be their heading.
func (s *sheet) standsTogether(c *column) bool {
	runs := slices.Compact(slices.Clone(c.values))
	count := len(runs)
	slices.Sort(runs)
	return len(slices.Compact(runs)) == count && count < max(len(s.Entries), 2)
}

// chooseObligation prefers a column of words to one of marks. Columns of marks, such as "Mandatory" and "Suggested", work together.
func (r *reader) chooseObligation(s *sheet) {
	columns := slices.DeleteFunc(s.withKey("obligation"), func(c *column) bool { return len(c.values) == 0 })
	for _, c := range columns {
		if says, isLevel := heading.Level(c.heading); isLevel && !c.exact && c.share(isFlag) >= most && (len(columns) > 1 || says.Obligation != profile.Required) {
			c.Key = markKey
		}
	}
	if len(s.withKey(markKey)) == 0 {
		return
	}
	// A column that only its values spoke for must then be the institution's own, and not an aggregator's.
	for _, c := range s.withKey("obligation") {
		if c.IsOthers() || (c.Rank >= heading.Doubtful && !s.dctap && c.share(isWorded) < half) {
			c.Key = heading.Extra
		}
	}
}
