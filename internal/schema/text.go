package schema

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
)

// anyText is what an editor may take a scalar for. The loader reads each as it was typed.
var anyText = []string{"string", "number", "boolean", "null"}

// The patterns keep to what JavaScript, Go and Python share, so there is no (?i) and no \p{L}.
const (
	gaps        = `[\s_-]*`
	notASCII    = `[^\x00-\x7F]`
	cardinality = `[{\[(]?\s*[01]\s*((\.{2,3}|…|,|-)\s*([nNmM*]|[1-9]\d*))?\s*[}\])]?`
)

func text(t *keys.Type) *node {
	switch t.Is {
	case keys.Flag:
		return matching(anyCase("", "yes", "no", "y", "n", "true", "false"), "Write yes or no.", "boolean")
	case keys.Obligation:
		return obligation(t.Choices)
	case keys.Number:
		n := matching(fmt.Sprintf(`\+?0*[1-%d]`, profile.FormatVersion), "Write 1, or leave the line out.", "integer")
		n.Minimum, n.Maximum = new(1), new(profile.FormatVersion)
		return n
	case keys.Date:
		n := matching(`\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?)?`, "Write a date as 2026-03-02, 2026-03 or 2026.", "integer")
		n.Minimum, n.Maximum = new(1000), new(9999)
		return n
	case keys.Version:
		return name("._-")
	case keys.ID:
		return name(".:_-")
	case keys.Language:
		return matching(`[A-Za-z]{1,3}([_-][A-Za-z0-9]{1,8})*`, "Write a language code, such as en, es or fr-CA.")
	case keys.Address:
		return matching(anyCase("", "http", "https")+`://[^\s/].*`, "Write the address in full, starting with https://")
	case keys.Colour:
		return matching(`#?([0-9a-fA-F]{3}){1,2}`, `Write six hexadecimal digits in quotes, such as "#003366".`, "number")
	case keys.Plain, keys.Markdown, keys.Pattern, keys.Separator:
	}
	if t.Choices == nil {
		return &node{Type: anyText}
	}
	return matching(gaps+anyCase(gaps, t.Choices...)+gaps, chooseFrom(t.Choices)).offering(t.Choices)
}

// matching describes text of one form. An editor may also read that as one of the other types.
func matching(pattern, advice string, otherTypes ...string) *node {
	return &node{
		Type:    append(append([]string{"string"}, otherTypes...), "null"),
		Pattern: `^\s*(` + pattern + `)?\s*$`, PatternMessage: advice,
	}
}

func name(marks string) *node {
	return matching(`([A-Za-z0-9]|`+notASCII+`)([A-Za-z0-9`+marks+`]|`+notASCII+`)*`,
		"Start with a letter or digit, and use only those and "+strings.Join(strings.Split(marks, ""), " "), "number", "boolean")
}

func obligation(levels []string) *node {
	qualifier := `\s*[(\[][\s\S]+[)\]]|[\s,:;_-]*` + anyCase("", "if", "when", "where", "unless") + `[\s\S]+`
	n := matching(gaps+anyCase(gaps, profile.ObligationWords()...)+gaps+`(`+qualifier+`)?|`+cardinality, chooseFrom(levels), "boolean", "integer")
	n.Minimum, n.Maximum = new(0), new(1)
	return n.offering(levels)
}

func chooseFrom(choices []string) string { return "Write one of: " + strings.Join(choices, ", ") + "." }

// anyCase matches any of the words in capitals or not, with gap in place of hyphens and between letters.
func anyCase(gap string, words ...string) string {
	patterns := make([]string, len(words))
	for i, word := range words {
		var letters []string
		for _, r := range strings.ReplaceAll(word, "-", "") {
			if unicode.IsLetter(r) {
				letters = append(letters, "["+string(unicode.ToUpper(r))+string(r)+"]")
			} else {
				letters = append(letters, regexp.QuoteMeta(string(r)))
			}
		}
		patterns[i] = strings.Join(letters, gap)
	}
	return "(" + strings.Join(patterns, "|") + ")"
}
