package load

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"golang.org/x/text/language"

	"mapdoc/internal/dublincore"
	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/tree"
)

var (
	hexColour     = regexp.MustCompile(`^#?([0-9a-fA-F]{3}|[0-9a-fA-F]{6})$`)
	conditionWord = regexp.MustCompile(`(?i)\b(?:if|when|whenever|where|unless|except|for|only|applicable|available|known|conditional)\b`)
	choiceGaps    = strings.NewReplacer(" ", "", "-", "", "_", "")
)

// maxPattern is the most characters in a pattern. Each is compiled, and may be tried on a million values.
const maxPattern = 10_000

// canonicalText returns a scalar's canonical spelling, or else what is wrong with it and perhaps a stand-in.
func canonicalText(text string, t *keys.Type, key string) (canonical, advice string) {
	quoted := func() string { return problem.Quote(text) }
	switch t.Is {
	case keys.Flag:
		if flag, ok := profile.ParseFlag(text); ok {
			return string(flag), ""
		}
		return "", fmt.Sprintf("%q takes yes or no, not %s%s", key, quoted(), nearest(text, "yes", "no", "true", "false"))
	case keys.Obligation:
		if advice := obligationAdvice(text, t.Choices); advice != "" {
			return "", advice
		}
		return text, "" // conformer.element spreads what it says over several keys
	case keys.Number:
		if number, err := strconv.Atoi(text); err != nil || number < 1 {
			return "", fmt.Sprintf("%q takes a whole number, not %s; write %d, or leave the line out", key, quoted(), profile.FormatVersion)
		}
	case keys.Date:
		if _, err := time.Parse(time.DateOnly[:min(len(text), len(time.DateOnly))], text); err != nil || len(text)%3 != 1 || len(text) < 4 {
			return "", quoted() + " is not a date; write year, month and day as 2026-03-02, or just 2026-03 or 2026"
		}
	case keys.Version:
		if !profile.IsName(text) {
			return "", quoted() + ` cannot be a version, which names a folder; use only letters, digits, ".", "_" and "-", and start with a letter or digit, as in 2.1 or 2.1-draft`
		}
	case keys.ID:
		if !profile.IsID(text) {
			return profile.Slug(text), quoted() + ` cannot be an id; use only letters, digits, ".", ":", "_" and "-", and start with a letter or digit` + nearest(text, profile.Slug(text))
		}
	case keys.Pattern:
		if advice := patternAdvice(text); advice != "" {
			return "", advice
		}
	case keys.Language:
		if _, err := language.Parse(text); err != nil {
			return "", quoted() + " is not a language code; write one such as en, es or fr-CA"
		}
		return strings.ReplaceAll(text, "_", "-"), ""
	case keys.Address:
		if !IsWebAddress(text) {
			return "", quoted() + " is not a web address; write it in full, starting with https://"
		}
	case keys.Colour:
		return canonicalColour(text)
	case keys.Plain, keys.Markdown, keys.Separator:
	}
	return canonicalChoice(text, t.Choices, key)
}

// IsWebAddress reports whether text is a whole http or https address.
func IsWebAddress(text string) bool {
	return rich.WebLink(text).Kind == rich.ToWeb && !strings.HasPrefix(strings.ToLower(text), "mailto:")
}

func nearest(text string, candidates ...string) string {
	if meant := problem.Nearest(text, candidates); meant != "" {
		return fmt.Sprintf("; did you mean %q?", meant)
	}
	return ""
}

func canonicalChoice(text string, choices []string, key string) (canonical, advice string) {
	if choices == nil {
		return text, ""
	}
	if choice := matchingChoice(text, choices); choice != "" {
		return choice, ""
	}
	advice = listAdvice(text, func(part string) bool {
		return (key == "syntax" || key == "parts") && matchingChoice(part, choices) != ""
	})
	return "", fmt.Sprintf("unknown %s %s%s", key, problem.Quote(text), cmp.Or(advice, problem.Suggest(text, choices)))
}

func matchingChoice(text string, choices []string) string {
	if slices.Contains(choices, text) {
		return text
	}
	text = choiceGaps.Replace(text)
	for _, choice := range choices {
		if strings.EqualFold(text, choiceGaps.Replace(choice)) {
			return choice
		}
	}
	return ""
}

func obligationAdvice(text string, levels []string) string {
	if slices.Contains(levels, text) {
		return ""
	}
	says, known := profile.ParseObligation(text)
	word, _, _ := strings.Cut(strings.ReplaceAll(text, "[", "("), "(")
	switch alone, _ := profile.ParseObligation(word); {
	case strings.EqualFold(text, "r"):
		return `"R" means required in some profiles and recommended in others; write "required" or "recommended"`
	case !known:
		return fmt.Sprintf("unknown obligation %s%s", problem.Quote(text), problem.Suggest(text, levels))
	case alone.Obligation == profile.Required && says.Condition != "" && !conditionWord.MatchString(says.Condition):
		return fmt.Sprintf(`it is not clear whether %s is a condition; write "conditional" here and the words under "condition", or "required" and the words under "guidelines"`,
			problem.Quote(says.Condition))
	}
	return ""
}

func canonicalColour(text string) (canonical, advice string) {
	parts := hexColour.FindStringSubmatch(strings.ToLower(text))
	if parts == nil {
		return "", problem.Quote(text) + ` is not a colour code; write the colour's hex code in quotes, such as "#003366"`
	}
	if d := parts[1]; len(d) == 3 {
		return string([]byte{'#', d[0], d[0], d[1], d[1], d[2], d[2]}), ""
	}
	return "#" + parts[1], ""
}

func patternAdvice(pattern string) string {
	if utf8.RuneCountInString(pattern) > maxPattern {
		return fmt.Sprintf(`this pattern has more than %s characters, which is the limit; to allow a long list of values, make them the "terms" of a vocabulary`, problem.Grouped(maxPattern))
	}
	_, err := syntax.Parse(pattern, syntax.Perl)
	fault, broken := errors.AsType[*syntax.Error](err)
	if !broken {
		return ""
	}
	part := problem.Quote(fault.Expr)
	switch fault.Code {
	case syntax.ErrInvalidPerlOp, syntax.ErrInvalidNamedCapture:
		return "this pattern uses " + part + ", and look-ahead and look-behind are not supported; describe the whole value without them"
	case syntax.ErrMissingParen, syntax.ErrUnexpectedParen, syntax.ErrMissingBracket:
		return `a bracket in this pattern has no partner; add it, or put a backslash before a bracket that stands for itself, as in \(`
	case syntax.ErrMissingRepeatArgument:
		return "in a pattern, " + part + ` repeats what stands before it, and here nothing does; write .* for any text, or put a backslash before it if it stands for itself`
	case syntax.ErrInvalidEscape, syntax.ErrTrailingBackslash:
		return "this pattern has a backslash code that is not supported (" + part + `); write \d for a digit, \s for a space, and \\ for a backslash itself`
	case syntax.ErrInvalidRepeatSize, syntax.ErrLarge, syntax.ErrNestingDepth:
		return "this pattern repeats or nests too much; a count in braces may be 1,000 at most, with the smaller number first"
	default:
		return "this pattern cannot be read at " + part + "; put a backslash before any of . * + ? ( ) [ ] - that should stand for itself"
	}
}

// element canonicalises the values of an element that bear on more than their own key.
func (c conformer) element(n *tree.Node) {
	if typed := n.Get("obligation"); typed != nil && typed.Kind == tree.Text && !slices.Contains(profile.Obligations, profile.Obligation(typed.Text)) {
		says, _ := profile.ParseObligation(typed.Text)
		imply := func(key, value string) {
			switch stated := n.Get(key); {
			case value == "":
			case stated == nil:
				n.Set(key, &tree.Node{Kind: tree.Text, Text: value, Place: typed.Place, KeyPlace: typed.KeyPlace})
			case stated.Text != value:
				c.problems.Errorf(stated.KeyPlace, "invalid-value", "%q disagrees with the obligation %s; say it in one place only", key, problem.Quote(typed.Text))
			}
		}
		imply("condition", says.Condition)
		imply("automated", string(says.Automated))
		imply("repeatable", string(says.Repeatable))
		if says.Condition == "" && n.Get("condition") == nil && strings.Contains(strings.ToLower(typed.Text), "applicable") {
			n.Set("condition", &tree.Node{Kind: tree.Null, Place: typed.Place}) // "if applicable" takes the place of an inherited condition
		}
		typed.Text = string(says.Obligation)
	}
	for _, key := range []string{"vocabularies", "previous_labels"} {
		if list := n.Get(key); saysNone(list) && list.Place == list.Items[0].Place { // "vocabularies: None", with no dash
			list.Items = nil
		}
	}
	mappings := n.Get("mappings")
	for _, scheme := range mappings.Children() {
		if strings.EqualFold(scheme.Key, "dc") && (scheme.Key == "dc" || mappings.Get("dc") == nil) {
			scheme.Key = "dc"
			if saysNone(scheme) { // as CONTENTdm shows an unmapped field
				scheme.Kind, scheme.Items = tree.Null, nil
			}
			for _, term := range scheme.Items {
				term.Text = dublincore.Canonical(term.Text)
			}
		}
	}
}

func saysNone(list *tree.Node) bool {
	return len(list.Children()) == 1 && strings.EqualFold(list.Items[0].Text, "none")
}
