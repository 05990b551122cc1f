package load

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/text/language"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
)

var (
	hexColour  = regexp.MustCompile(`^#?([0-9a-fA-F]{3}|[0-9a-fA-F]{6})$`)
	choiceGaps = strings.NewReplacer(" ", "", "-", "", "_", "")
)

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
		tag, err := language.Raw.Parse(text)
		if err != nil {
			return "", quoted() + " is not a language code; write one such as en, es or fr-CA"
		}
		if text = strings.ReplaceAll(text, "_", "-"); strings.EqualFold(text, tag.String()) {
			return tag.String(), ""
		}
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
		return problem.DidYouMean(meant)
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
	if meant := otherSyntaxes[profile.Slug(text)]; key == "syntax" && meant != "" {
		advice = problem.DidYouMean(meant)
	}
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
