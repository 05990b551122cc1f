package profile

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var (
	fileName  = regexp.MustCompile(`^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]*$`)
	elementID = regexp.MustCompile(`^[\p{L}\p{M}\p{N}][\p{L}\p{M}\p{N}._:-]*$`)
	digitRuns = regexp.MustCompile(`\d+|[^\d._-]+`)
)

// Slug makes an id from a label: its letters, marks and digits in lower case, with a hyphen for each gap.
func Slug(label string) string {
	words := strings.FieldsFunc(FoldID(label), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsMark(r) && !unicode.IsNumber(r)
	})
	return strings.Join(words, "-")
}

// FoldID returns the form in which ids are compared.
func FoldID(id string) string { return norm.NFC.String(strings.ToLower(norm.NFC.String(id))) }

// IsName reports whether text can be a profile's id or a version. Both name files and folders.
func IsName(text string) bool { return len(text) <= 100 && fileName.MatchString(text) }

// IsID reports whether text can be the id of an element or a vocabulary.
func IsID(text string) bool { return elementID.MatchString(text) }

// CompareVersions orders versions as people expect: 1.9, 1.10, 2.0-beta, 2.0, 2.0a, 2.0.1.
func CompareVersions(a, b string) int {
	releaseA, previewA := versionParts(a)
	releaseB, previewB := versionParts(b)
	if order := compareParts(releaseA, releaseB); order != 0 {
		return order
	}
	if (previewA == nil) != (previewB == nil) {
		return cmp.Compare(len(previewB), len(previewA))
	}
	return cmp.Or(compareParts(previewA, previewB), cmp.Compare(a, b))
}

// versionParts splits off a preview's suffix, which starts at a word such as "beta" or "rc".
func versionParts(version string) (release, preview []string) {
	parts := digitRuns.FindAllString(strings.ToLower(version), -1)
	if len(parts) > 1 && parts[0] == "v" {
		parts = parts[1:]
	}
	for i, part := range parts {
		switch part {
		case "alpha", "beta", "rc", "draft", "pre", "preview", "dev":
			return parts[:i], parts[i:]
		}
	}
	return parts, nil
}

func compareParts(a, b []string) int {
	for i := range min(len(a), len(b)) {
		numberA, numberB := a[i][0] <= '9', b[i][0] <= '9'
		order := cmp.Compare(a[i], b[i])
		if numberA && numberB {
			x, y := strings.TrimLeft(a[i], "0"), strings.TrimLeft(b[i], "0")
			order = cmp.Or(cmp.Compare(len(x), len(y)), cmp.Compare(x, y))
		} else if numberA != numberB {
			order = -order
		}
		if order != 0 {
			return order
		}
	}
	return cmp.Compare(len(a), len(b))
}
