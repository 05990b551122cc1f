package load

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/language"

	"mapdoc/internal/dublincore"
	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/tree"
)

var (
	hexColour  = regexp.MustCompile(`^#?([0-9a-fA-F]{3}|[0-9a-fA-F]{6})$`)
	choiceGaps = strings.NewReplacer(" ", "", "-", "", "_", "")
)

// canonicalText returns a scalar's canonical spelling, or else what is wrong with it.
func canonicalText(text string, t *keys.Type, key string) (canonical, advice string) {
	quoted := func() string { return strconv.Quote(problem.Short(text)) }
	switch t.Is {
	case keys.Flag:
		if flag, ok := profile.ParseFlag(text); ok {
			return string(flag), ""
		}
		return "", fmt.Sprintf("%q takes yes or no, not %s%s", key, quoted(), nearest(text, "yes", "no", "true", "false"))
	case keys.Obligation:
		if _, ok := profile.ParseObligation(text); ok {
			return text, "" // conformer.element spreads what it says over several keys
		}
		if strings.EqualFold(text, "r") {
			return "", `"R" means required in some profiles and recommended in others; write "required" or "recommended"`
		}
		return "", fmt.Sprintf("unknown obligation %s%s", quoted(), problem.Suggest(text, t.Choices))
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
			return "", quoted() + ` cannot be an id; use only letters, digits, ".", ":", "_" and "-", and start with a letter or digit` + nearest(text, profile.Slug(text))
		}
	case keys.Pattern:
		return text, patternAdvice(text)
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
	for _, choice := range choices {
		if strings.EqualFold(choiceGaps.Replace(text), choiceGaps.Replace(choice)) {
			return choice, ""
		}
	}
	return "", fmt.Sprintf("unknown %s %q%s", key, problem.Short(text), problem.Suggest(text, choices))
}

func canonicalColour(text string) (canonical, advice string) {
	parts := hexColour.FindStringSubmatch(strings.ToLower(text))
	if parts == nil {
		return "", fmt.Sprintf(`%q is not a colour code; write six hexadecimal digits in quotes, such as "#003366"`, problem.Short(text))
	}
	if d := parts[1]; len(d) == 3 {
		return string([]byte{'#', d[0], d[0], d[1], d[1], d[2], d[2]}), ""
	}
	return "#" + parts[1], ""
}

func patternAdvice(pattern string) string {
	_, err := regexp.Compile(pattern)
	fault, broken := errors.AsType[*syntax.Error](err)
	switch {
	case !broken:
		return ""
	case fault.Code == syntax.ErrInvalidPerlOp || fault.Code == syntax.ErrInvalidNamedCapture:
		return fmt.Sprintf("this pattern uses %q, and look-ahead and look-behind are not supported; describe the whole value without them", problem.Short(fault.Expr))
	}
	return fmt.Sprintf("this pattern is not a regular expression (%s in %q); put a backslash before any of . * + ? ( ) [ ] that should stand for itself",
		fault.Code, problem.Short(fault.Expr))
}

// element canonicalises the values of an element that bear on more than their own key.
func (c conformer) element(n *tree.Node) {
	if typed := n.Get("obligation"); typed.Value() != "" && typed.Kind == tree.Text {
		says, _ := profile.ParseObligation(typed.Text)
		imply := func(key, value string) {
			switch stated := n.Get(key); {
			case value == "":
			case stated == nil:
				n.Set(key, &tree.Node{Kind: tree.Text, Text: value, Place: typed.Place, KeyPlace: typed.KeyPlace})
			case stated.Text != value:
				c.problems.Errorf(stated.KeyPlace, "invalid-value", "%q disagrees with the obligation %q; say it in one place only", key, problem.Short(typed.Text))
			}
		}
		imply("condition", says.Condition)
		imply("automated", string(says.Automated))
		imply("repeatable", string(says.Repeatable))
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
