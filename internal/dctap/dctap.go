// Package dctap holds what importing and exporting must agree on about DC Tabular Application Profiles.
package dctap

import (
	"regexp"
	"slices"
	"strings"
)

// The columns that mapdoc has no key for. Import keeps them as extra rows of these names, and export writes those back.
const (
	NodeType       = "valueNodeType"
	Constraint     = "valueConstraint"
	ConstraintType = "valueConstraintType"
	ValueShape     = "valueShape"
)

// datatypes pairs a syntax with a datatype that says the same. Export takes a syntax's first.
var datatypes = [][2]string{
	{"iso8601", "dcterms:W3CDTF"}, {"iso8601", "xsd:date"}, {"iso8601", "xsd:dateTime"}, {"iso8601", "xsd:gYearMonth"}, {"year", "xsd:gYear"},
	{"edtf", "http://id.loc.gov/datatypes/edtf/EDTF"}, {"edtf", "edtf:EDTF"}, {"integer", "xsd:integer"}, {"uri", "xsd:anyURI"},
	{"iso639-2", "dcterms:ISO639-2"}, {"iso639-3", "dcterms:ISO639-3"},
}

var term = regexp.MustCompile(`^[A-Za-z][\w.-]*:[^\s,;|]+$`)

// Datatype returns the datatype for a syntax, or "" if there is none.
func Datatype(syntax string) string {
	for _, pair := range datatypes {
		if pair[0] == syntax {
			return pair[1]
		}
	}
	return ""
}

// Syntax returns the syntax for a datatype, or "" if there is none.
func Syntax(datatype string) string {
	for _, pair := range datatypes {
		if strings.EqualFold(pair[1], datatype) {
			return pair[0]
		}
	}
	return ""
}

// Terms returns the prefixed names or addresses that a cell lists, or nil if it holds anything else.
func Terms(cell string) []string {
	parts := strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(" \n,;|", r) })
	if len(parts) == 0 || slices.ContainsFunc(parts, func(part string) bool { return !term.MatchString(part) }) {
		return nil
	}
	return parts
}

// Separator returns what stands between a picklist's values, or "" if it may be spaces. DCTAP fixes none.
func Separator(picklist string) string {
	for _, separator := range []string{"\n", "|", ";", ","} {
		if strings.Contains(picklist, separator) {
			return separator
		}
	}
	return ""
}

// Picklist joins several values so that Separator finds what is between them.
func Picklist(values []string) string {
	if slices.ContainsFunc(values, func(value string) bool { return strings.Contains(value, "|") }) {
		return strings.Join(values, "\n")
	}
	return strings.Join(values, "|")
}

// Unslash takes off the slashes that a pattern may be wrapped in.
func Unslash(pattern string) string {
	if len(pattern) > 2 && pattern[0] == '/' && pattern[len(pattern)-1] == '/' {
		return pattern[1 : len(pattern)-1]
	}
	return pattern
}
