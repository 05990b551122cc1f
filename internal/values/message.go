package values

import (
	"strconv"
	"strings"

	"mapdoc/internal/problem"
)

// Message says what is wrong with a value and, where it can, what was meant. It starts with the quoted value.
func (c *Checker) Message(f Fault) string {
	value := Quote(f.Value)
	switch f.Rule {
	case NotRepeatable:
		return value + " holds " + strconv.Itoa(len(c.Split(f.Value))) + " values, but only one is allowed"
	case MaybeRepeated:
		return value + " may hold several values, but only one is allowed"
	case WrongSyntax:
		return value + " is not " + c.expected + c.syntaxHint(f.Value)
	case WrongPattern:
		return value + " does not match the pattern " + problem.Short(c.element.Pattern)
	case TermCase:
		term, _ := c.list.find(f.Value)
		return value + " differs only in capitals from the term " + Quote(term)
	default:
		return value + " is not a term of " + c.list.name + c.list.suggest(f.Value)
	}
}

func (c *Checker) syntaxHint(value string) string {
	for _, s := range c.syntaxes {
		if s.hint == nil {
			continue
		}
		if hint := s.hint(value); hint != "" {
			return "; " + hint
		}
	}
	for _, s := range c.syntaxes {
		if s.mend == nil {
			continue
		}
		if meant := s.mend(value); meant != "" && c.fits(meant) {
			return "; did you mean " + Quote(meant) + "?"
		}
	}
	return ""
}

// Quote puts a user's value in a message: cut short, in quotes, and with any invisible character spelt out.
func Quote(value string) string {
	value = problem.Short(value)
	if strings.ContainsFunc(value, func(r rune) bool { return !strconv.IsPrint(r) }) {
		return strconv.Quote(value)
	}
	return `"` + value + `"`
}

// either joins alternatives: "a, b or c".
func either(words []string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " or " + words[len(words)-1]
}
