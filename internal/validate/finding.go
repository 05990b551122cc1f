package validate

import (
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/values"
)

// The rules about a record or a file. Package values has those about a value.
const (
	MissingValue    values.Rule = "missing-value"
	MissingColumn   values.Rule = "missing-column"
	UnknownColumn   values.Rule = "unknown-column"
	AmbiguousColumn values.Rule = "ambiguous-column"
	DuplicateColumn values.Rule = "duplicate-column"
	ExtraCells      values.Rule = "extra-cells"
	RepeatedHeader  values.Rule = "repeated-header"
	OtherSheet      values.Rule = "other-sheet"
	NoRecords       values.Rule = "no-records"
)

// RuleInfo describes a rule, for reports and for the manual.
type RuleInfo struct {
	ID      values.Rule
	Level   problem.Level
	Summary string
}

// Rules lists every rule, in the order that reports show them.
var Rules = []RuleInfo{
	{MissingColumn, problem.Error, "A required element has no column"},
	{MissingValue, problem.Error, "A required value is missing"},
	valueRule(values.NotRepeatable, "Several values where one is allowed"),
	valueRule(values.UnknownTerm, "A value is not in the closed list"),
	valueRule(values.WrongSyntax, "A value is not in the required form"),
	valueRule(values.WrongPattern, "A value does not match the pattern"),
	valueRule(values.TermCase, "A value differs from a term only in capitals"),
	valueRule(values.MaybeRepeated, "Perhaps several values where one is allowed"),
	{AmbiguousColumn, problem.Warning, "A column fits more than one element"},
	{UnknownColumn, problem.Warning, "A column fits no element"},
	{DuplicateColumn, problem.Warning, "An element has more than one column"},
	{ExtraCells, problem.Warning, "A value has no heading above it"},
	{RepeatedHeader, problem.Warning, "The header appears again"},
	{OtherSheet, problem.Warning, "Another sheet seems to hold records"},
	{NoRecords, problem.Warning, "There are no records"},
}

func valueRule(rule values.Rule, summary string) RuleInfo {
	return RuleInfo{rule, rule.Level(), summary}
}

// ruleOrder gives each rule's index in Rules.
var ruleOrder = func() map[values.Rule]int {
	order := map[values.Rule]int{}
	for i, rule := range Rules {
		order[rule.ID] = i
	}
	return order
}()

// noColumn is the column of a finding about no cell in particular.
const noColumn = -1

// Finding is one thing wrong with a record, or with the file's columns.
type Finding struct {
	Rule    values.Rule
	Row     int              // as the spreadsheet numbers it; the header's, for a finding about a column
	Column  int              // from 0, or noColumn
	Element *profile.Element // nil if it concerns none
	Value   string

	message string          // or else
	checker *values.Checker // words it on demand, as most findings of a large file are only counted
}

// Level says whether the finding makes records invalid.
func (f *Finding) Level() problem.Level { return Rules[ruleOrder[f.Rule]].Level }

// Message says what is wrong, and what to do where that is known.
func (f *Finding) Message() string {
	if f.checker != nil {
		return f.checker.Message(values.Fault{Rule: f.Rule, Value: f.Value})
	}
	return f.message
}

func (f *Finding) elementID() string {
	if f.Element == nil {
		return ""
	}
	return f.Element.ID
}
