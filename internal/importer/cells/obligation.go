// Package cells reads values as people type them in the cells of a profile.
package cells

import (
	"cmp"
	"regexp"
	"strings"

	"mapdoc/internal/profile"
)

// Reading says how much of a cell was understood.
type Reading int

// The readings. What is not read whole is also kept as it was typed.
const (
	Unread    Reading = iota
	Disagrees         // with another cell of the element
	Partly
	Whole
)

const (
	level      = `(?:strongly |highly )?recommended|required|mandatory|optional|suggested|conditional`
	longestCue = 300 // bytes of a cell that can state an obligation or a flag
)

var (
	footnote      = regexp.MustCompile(`(?:\s*(?:\[\d+\]|[*†‡¹²³]))+$`)
	levelWord     = regexp.MustCompile(`(?i)` + level)
	levelFirst    = regexp.MustCompile(`(?i)^(` + level + `|yes|no)\b[\s,;:./|–—-]*(.*)$`)
	codeFirst     = regexp.MustCompile(`^(?:\p{Lu}{1,3}\+?|MUST|SHOULD)\s*(?:[=:–-]\s*(.+)|\((.+)\))$`)
	condition     = regexp.MustCompile(`(?i)^(?:to|for|on|with|in|as|only|except) [^.;]+$`)
	onlyCondition = regexp.MustCompile(`(?i)^(?:if|when|where) (?:known|available|applicable|present)$`)
	bySystem      = regexp.MustCompile(`(?i)^(?:(?-i:[A-Z]{3,} )?derived|automat(?:ed|ic)|(?:auto|system|automatically)[ -]?(?:generated|supplied|assigned))$`)
	bounds        = regexp.MustCompile(`(?i)^[{\[(]?\s*(?:(?:min:?\s*)?(\d+)\s*(?:\.{2,3}|…|,|-|–|:|to|or)\s*(?:max:?\s*)?|max:?\s*)?(\d+|[nm*∞]|many|more|unbounded|unlimited)\s*[}\])]?$`)
	numberWord    = strings.NewReplacer("exactly ", "", "0+", "0..n", "1+", "1..n", "at least one", "1..n", "at most one", "0..1", "zero", "0", "one", "1")
	flagFirst     = regexp.MustCompile(`(?i)^(yes|no|true|false|(?:not |non-?)?repeatable)\b\s*[,;:.(\[–—-]\s*\S`)
)

// keywords are those of RFC 2119, and of the languages whose headings are known.
var keywords = map[string]profile.Obligation{
	"must": profile.Required, "should": profile.Recommended, "may": profile.Optional, "obligatory": profile.Required, "compulsory": profile.Required,
	"req": profile.Required, "opt": profile.Optional, "rec": profile.Recommended,
	"obligatorio": profile.Required, "obligatoire": profile.Required, "pflicht": profile.Required, "verpflichtend": profile.Required,
	"recomendado": profile.Recommended, "recommandé": profile.Recommended, "empfohlen": profile.Recommended,
	"opcional": profile.Optional, "facultatif": profile.Optional, "optionnel": profile.Optional,
}

// SplitFootnote takes the marks of footnotes off the end of a text.
func SplitFootnote(text string) (bare, marks string) {
	if at := footnote.FindStringIndex(text); at != nil && at[0] > 0 && !strings.ContainsAny(text[at[0]-1:at[0]], ".-,") {
		return text[:at[0]], strings.TrimSpace(text[at[0]:])
	}
	return text, ""
}

// IsBlank reports whether a cell holds only what people type to leave it empty.
func IsBlank(text string) bool { return strings.Trim(text, "-–—_ ") == "" }

// IsNone reports whether a cell says that there is nothing.
func IsNone(text string) bool {
	const longest = 40
	if len(text) > longest {
		return false
	}
	switch squeeze(text) {
	case "none", "no", "n", "false", "na", "notapplicable", "novocabulary", "nocontrolledvocabulary", "notmapped", "unmapped", "nomapping", "blank":
		return true
	}
	return false
}

// Flag reads a yes or a no.
func Flag(text string) (profile.Flag, Reading) {
	text, marks := SplitFootnote(text)
	whole := Whole
	if marks != "" {
		whole = Partly
	}
	if flag, ok := profile.ParseFlag(text); ok {
		return flag, whole
	}
	switch strings.ToLower(strings.TrimRight(text, ".")) {
	case "yes", "x", "1", "t", "✓", "✔", "✔️", "✅", "☑", "☒", "√", "•", "●", "sí", "si", "oui", "ja", "repeatable", "searchable", "public", "visible":
		return profile.Yes, whole
	case "no", "0", "f", "✗", "✘", "❌", "☐", "non", "nein", "not repeatable", "non-repeatable", "nonrepeatable", "non repeatable", "not searchable":
		return profile.No, whole
	}
	if first := flagFirst.FindStringSubmatch(text); first != nil {
		flag, _ := Flag(first[1])
		return flag, Partly
	}
	return "", Unread
}

// Repeatable is Flag with the further spellings of that key.
func Repeatable(text string) (profile.Flag, Reading) {
	switch strings.ToLower(text) {
	case "r", "multiple", "many", "multi", "repeating", "unlimited":
		return profile.Yes, Whole
	case "nr", "single", "one", "once", "1 only":
		return profile.No, Whole
	}
	if flag, reading := Flag(text); reading != Unread {
		return flag, reading
	}
	says, reading := Cardinality(text)
	return says.Repeatable, reading
}

// Cardinality reads bounds such as 0..n. A lone number or "n" is the upper one, and only {1} says that it is the lower too.
func Cardinality(text string) (profile.Requirement, Reading) {
	found := bounds.FindStringSubmatch(numberWord.Replace(strings.ToLower(text)))
	if found == nil || found[2] == "0" {
		return profile.Requirement{}, Unread
	}
	least, most := found[1], found[2]
	if least == "" && most == "1" && !strings.Contains(strings.ToLower(text), "max") {
		least = most
	}
	says := profile.Requirement{Repeatable: profile.FlagOf(most != "1")}
	if least == "0" {
		says.Obligation = profile.Optional
	} else if least != "" {
		says.Obligation = profile.Required
	}
	if strings.Trim(least, "01") != "" || (most != "1" && strings.Trim(most, "0123456789") == "") {
		return says, Partly // a profile has no key for bounds such as 2..5
	}
	return says, Whole
}

// Obligation reads an obligation, with whatever else the cell says of the element.
func Obligation(text string) (profile.Requirement, Reading) {
	if len(text) > longestCue {
		text, _, _ = strings.Cut(text[:longestCue], ". ")
		says, reading := Obligation(text)
		return says, min(reading, Partly)
	}
	bare, marks := SplitFootnote(text)
	says, reading := obligation(strings.TrimRight(bare, "."))
	if marks != "" {
		reading = min(reading, Partly)
	}
	return says, reading
}

func obligation(text string) (profile.Requirement, Reading) {
	if level, found := keywords[strings.ToLower(text)]; found {
		return profile.Requirement{Obligation: level}, Whole
	}
	if coded := codeFirst.FindStringSubmatch(text); coded != nil && levelWord.MatchString(text) { // "R (Recommended)"
		text = coded[1] + coded[2]
	}
	if onlyCondition.MatchString(text) {
		text = "Required " + strings.ToLower(text)
	}
	if says, ok := profile.ParseObligation(text); ok {
		return unqualify(says)
	}
	if says, reading := Cardinality(text); says.Obligation != "" {
		return says, reading
	}
	if bySystem.MatchString(text) {
		return profile.Requirement{Automated: profile.Yes}, Partly
	}
	parts := levelFirst.FindStringSubmatch(strings.ReplaceAll(text, "_", " "))
	if parts == nil {
		flag, reading := Flag(text)
		if flag == "" || strings.Contains(strings.ToLower(text), "repeat") {
			return profile.Requirement{}, Unread
		}
		says, _ := profile.ParseObligation(string(flag))
		return says, reading
	}
	says, _ := profile.ParseObligation(parts[1])
	switch rest := parts[2]; {
	case levelWord.MatchString(rest) || strings.EqualFold(strings.TrimPrefix(rest, "or "), "no"):
		return profile.Requirement{}, Unread
	case condition.MatchString(rest):
		says, _ = profile.ParseObligation(parts[1] + " (" + rest + ")")
		return says, Whole
	default:
		return withRemark(says, rest)
	}
}

// unqualify undoes a condition that is none, as in "Mandatory (M)", "No (recommended)" or "Required (repeatable)".
func unqualify(says profile.Requirement) (profile.Requirement, Reading) {
	plain := profile.Requirement{Obligation: says.Obligation}
	if says.Obligation == profile.Conditional {
		plain.Obligation = profile.Required
	}
	inner, isLevel := profile.ParseObligation(says.Condition)
	switch {
	case says.Condition == "":
		return says, Whole
	case isLevel && inner.Repeatable == "" && levelWord.MatchString(says.Condition):
		return inner, Whole
	case len(says.Condition) <= 2 && says.Condition == strings.ToUpper(says.Condition):
		return plain, Whole
	}
	if remarked, reading := withRemark(plain, says.Condition); reading == Whole {
		return remarked, Whole
	}
	return says, Whole
}

func withRemark(says profile.Requirement, remark string) (profile.Requirement, Reading) {
	if bySystem.MatchString(remark) {
		says.Automated = profile.Yes
		return says, Whole
	}
	repeatable, reading := Repeatable(strings.TrimPrefix(remark, "and "))
	says.Repeatable = repeatable
	return says, cmp.Or(reading, Partly)
}

// NamesLevel reports whether a text has a word such as "required" or "optional".
func NamesLevel(text string) bool { return levelWord.MatchString(text) }
