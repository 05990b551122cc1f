package profile

import (
	"regexp"
	"slices"
	"strings"
)

// Obligation says whether a record must have an element.
type Obligation string

// The levels.
const (
	Required            Obligation = "required"
	Conditional         Obligation = "conditional"
	StronglyRecommended Obligation = "strongly-recommended"
	Recommended         Obligation = "recommended"
	Optional            Obligation = "optional"
)

// Obligations lists the levels from the strictest, and then the unstated one.
var Obligations = []Obligation{Required, Conditional, StronglyRecommended, Recommended, Optional, ""}

// Rank is the level's index in Obligations: the lower, the stricter.
func (o Obligation) Rank() int { return slices.Index(Obligations, o) }

// Requirement is all that one spelling of an obligation says.
type Requirement struct {
	Obligation Obligation
	Condition  string // "if known", from "Yes (if known)"
	Automated  Flag   // from "Required (automated)"
	Repeatable Flag   // from a cardinality such as {0..n}
}

var (
	obligationWords = map[string]Obligation{
		"required": Required, "mandatory": Required, "m": Required, "yes": Required, "y": Required,
		"x": Required, "true": Required, "1": Required,
		"conditional": Conditional, "conditionallyrequired": Conditional, "ma": Conditional, "m/a": Conditional,
		"stronglyrecommended": StronglyRecommended, "highlyrecommended": StronglyRecommended,
		"recommended": Recommended, "suggested": Recommended,
		"optional": Optional, "o": Optional, "no": Optional, "n": Optional, "false": Optional, "0": Optional,
		"notrequired": Optional,
	}
	wordGaps    = strings.NewReplacer(" ", "", "-", "", "_", "")
	camelHump   = regexp.MustCompile(`\p{Ll}(If|When|Where)\p{Lu}`)
	qualifier   = regexp.MustCompile(`(?i)^(.+?)(?:\s*[(\[]\s*(.+?)\s*[)\]]|[\s,:;_-]+((?:if|when|where|unless)[\s_-].+))$`)
	cardinality = regexp.MustCompile(`^[{\[(]?\s*([01])\s*(?:(?:\.{2,3}|…|,|-)\s*([nNmM*]|[1-9]\d*))?\s*[}\])]?$`)
)

// ParseObligation reads the spellings that real profiles use. A bare "R" is not among them:
// it means Required in some profiles and Recommended in others.
func ParseObligation(text string) (Requirement, bool) {
	text = strings.Join(strings.Fields(text), " ")
	if level, ok := obligationWord(text); ok {
		return Requirement{Obligation: level}, true
	}
	if bounds := cardinality.FindStringSubmatch(text); bounds != nil {
		return Requirement{Obligation: obligationWords[bounds[1]], Repeatable: FlagOf(bounds[2] != "" && bounds[2] != "1")}, true
	}
	if hump := camelHump.FindStringSubmatchIndex(text); hump != nil {
		text = strings.ToLower(text[:hump[2]] + " " + text[hump[2]:hump[3]] + " " + text[hump[3]:])
	}
	parts := qualifier.FindStringSubmatch(text)
	if parts == nil {
		return Requirement{}, false
	}
	level, ok := obligationWord(parts[1])
	if !ok {
		return Requirement{}, false
	}
	if !strings.Contains(text, " ") {
		parts[3] = strings.NewReplacer("-", " ", "_", " ").Replace(parts[3])
	}
	return qualify(level, parts[2]+parts[3]), true
}

func obligationWord(text string) (Obligation, bool) {
	level, ok := obligationWords[wordGaps.Replace(strings.ToLower(text))]
	return level, ok && text[0] != '-'
}

func qualify(level Obligation, condition string) Requirement {
	lower := strings.ToLower(condition)
	if slices.Contains([]string{"automated", "automatic", "derived", "system-generated", "system generated"}, lower) {
		return Requirement{Obligation: level, Automated: Yes}
	}
	if level == Required {
		level = Conditional
	}
	if level == Conditional && lower == "if applicable" {
		condition = "" // this is all that the level itself says
	}
	return Requirement{Obligation: level, Condition: condition}
}
