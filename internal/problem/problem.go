// Package problem describes what is wrong with a user's file and where, and prints it.
package problem

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// Level says whether a problem stops the work.
type Level string

// The levels.
const (
	Error   Level = "error"
	Warning Level = "warning"
)

// Problem is one thing to mend. As an error it reads "file:line:column: level: message".
type Problem struct {
	Level   Level
	Rule    string // a stable id, such as "unknown-key"
	Place   Place
	Message string
}

// Errorf returns a problem that stops the work.
func Errorf(at Place, rule, format string, args ...any) Problem {
	return Problem{Level: Error, Rule: rule, Place: at, Message: fmt.Sprintf(format, args...)}
}

// Of returns the problem that err is, or else one that quotes it.
func Of(err error) Problem {
	if found, ok := errors.AsType[Problem](err); ok {
		return found
	}
	return Errorf(Place{}, "failure", "%v", err)
}

func (p Problem) Error() string {
	if p.Place.File == nil {
		return fmt.Sprintf("%s: %s", p.Level, p.Message)
	}
	return fmt.Sprintf("%s: %s: %s", p.Place, p.Level, p.Message)
}

// List collects the problems of a run.
type List []Problem

// Errorf adds an error.
func (l *List) Errorf(at Place, rule, format string, args ...any) {
	*l = append(*l, Errorf(at, rule, format, args...))
}

// Warnf adds a warning.
func (l *List) Warnf(at Place, rule, format string, args ...any) {
	*l = append(*l, Problem{Level: Warning, Rule: rule, Place: at, Message: fmt.Sprintf(format, args...)})
}

// Count returns the number of problems of one level.
func (l List) Count(level Level) int {
	count := 0
	for _, p := range l {
		if p.Level == level {
			count++
		}
	}
	return count
}

// HasErrors reports whether any problem stops the work.
func (l List) HasErrors() bool { return l.Count(Error) > 0 }

// Sorted returns the problems in reading order. A problem that several profiles inherit is kept once.
func (l List) Sorted() List {
	compare := func(a, b Problem) int {
		return cmp.Or(
			cmp.Compare(a.Place.FileName(), b.Place.FileName()),
			cmp.Compare(a.Place.Line, b.Place.Line),
			cmp.Compare(a.Place.Column, b.Place.Column),
			cmp.Compare(a.Message, b.Message),
		)
	}
	sorted := slices.Clone(l)
	slices.SortStableFunc(sorted, compare)
	return slices.CompactFunc(sorted, func(a, b Problem) bool { return compare(a, b) == 0 })
}

// Shortened returns at most limit problems, in their order, and leaves out warnings before it leaves out an error.
func (l List) Shortened(limit int) List {
	warnings := limit - l.Count(Error)
	var kept List
	for _, p := range l {
		if p.Level == Warning {
			warnings--
		}
		if len(kept) < limit && (p.Level == Error || warnings >= 0) {
			kept = append(kept, p)
		}
	}
	return kept
}
