// Package values checks the values of records and examples against an element's rules:
// its syntax, its pattern, its closed list and whether it repeats.
package values

import (
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

// Rule is the stable id of one way in which a value can be wrong.
type Rule string

// The rules.
const (
	NotRepeatable Rule = "not-repeatable"
	MaybeRepeated Rule = "maybe-repeated"
	WrongSyntax   Rule = "syntax"
	WrongPattern  Rule = "pattern"
	UnknownTerm   Rule = "unknown-term"
	TermCase      Rule = "term-case"
)

// Level says whether breaking the rule makes a record invalid.
func (r Rule) Level() problem.Level {
	if r == TermCase || r == MaybeRepeated {
		return problem.Warning
	}
	return problem.Error
}

// Fault is a rule that a value breaks. Checker.Message puts it in words.
type Fault struct {
	Rule  Rule
	Value string
}

// Checker checks the values of one element. It is not safe for concurrent use.
type Checker struct {
	element   *profile.Element
	separator separator
	syntaxes  []syntax
	pattern   *regexp.Regexp
	list      *closedList
	expected  string   // the syntaxes, in words
	values    []string // reused from cell to cell
}

// Checkers returns a checker for each of a profile's elements, in their order.
// A pattern or a syntax that the loader would refuse is not checked.
func Checkers(p *profile.Profile) []*Checker {
	lists := newClosedLists(p)
	checkers := make([]*Checker, len(p.Elements))
	for i := range p.Elements {
		e := &p.Elements[i]
		c := &Checker{element: e, separator: lists.separator, syntaxes: syntaxesNamed(e.Syntax), list: lists.of(e)}
		if e.Pattern != "" {
			c.pattern, _ = CompilePattern(e.Pattern) // the loader reports a broken one
		}
		c.expected = describe(c.syntaxes)
		checkers[i] = c
	}
	return checkers
}

// CompilePattern compiles an element's pattern so that it must match a whole value, line breaks included.
func CompilePattern(pattern string) (*regexp.Regexp, error) {
	if _, err := regexp.Compile(pattern); err != nil {
		return nil, err
	}
	if whole, err := regexp.Compile(`^(?s:` + pattern + `)$`); err == nil {
		return whole, nil
	}
	return regexp.Compile(`^(?s:` + pattern + `\E)$`) // it ends in literal text, after \Q
}

// IsBlank reports whether a cell holds no value: nothing but spaces and separators.
func (c *Checker) IsBlank(cell string) bool { return c.separator.trim(cell) == "" }

// Check appends the faults of a cell, or of an example, which may hold several values.
func (c *Checker) Check(faults []Fault, cell string) []Fault {
	single := c.element.Repeatable == profile.No
	if !single && c.takesAnything() {
		return faults
	}
	values := c.Split(cell)
	switch {
	case single && len(values) > 1:
		faults = append(faults, Fault{NotRepeatable, strings.TrimSpace(cell)})
	case single && len(values) == 1 && c.mayBeSeveral(values[0]):
		faults = append(faults, Fault{MaybeRepeated, values[0]})
	}
	for _, value := range values {
		faults = c.checkValue(faults, value)
	}
	return faults
}

func (c *Checker) takesAnything() bool {
	return c.syntaxes == nil && c.pattern == nil && c.list == nil
}

func (c *Checker) checkValue(faults []Fault, value string) []Fault {
	if c.syntaxes != nil && !slices.ContainsFunc(c.syntaxes, func(s syntax) bool { return s.fits(value) }) {
		faults = append(faults, Fault{WrongSyntax, value})
	}
	if c.pattern != nil && !c.pattern.MatchString(value) {
		faults = append(faults, Fault{WrongPattern, value})
	}
	if c.list != nil {
		if term, exact := c.list.find(value); term == "" {
			faults = append(faults, Fault{UnknownTerm, value})
		} else if !exact {
			faults = append(faults, Fault{TermCase, value})
		}
	}
	return faults
}

// fits reports whether text would do as one value.
func (c *Checker) fits(text string) bool {
	var room [3]Fault
	return !slices.ContainsFunc(c.checkValue(room[:0], text), func(f Fault) bool { return f.Rule.Level() == problem.Error })
}

// Terms returns the labels of the element's closed list, each once, or their URIs if its syntax is uri alone.
// It returns nil if the element's values are not limited to a list.
func (c *Checker) Terms() []string {
	switch {
	case c.list == nil:
		return nil
	case c.list.uris != nil && slices.Equal(c.element.Syntax, []string{"uri"}):
		return c.list.uris
	}
	return c.list.labels
}
