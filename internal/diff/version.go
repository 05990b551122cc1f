package diff

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mapdoc/internal/profile"
)

// countedVersion leaves out versions that are dates or names, whose successor only the author knows.
var countedVersion = regexp.MustCompile(`^([vV]?)(\d{1,3}(?:\.\d{1,6}){0,2})$`)

// NextVersion suggests the version for changes of a level, or returns "". A breaking change raises the first number,
// a notable one the second and an editorial one the last. Versions that have been released are passed over.
func NextVersion(version string, level Level, releases []*profile.Profile) string {
	parts := countedVersion.FindStringSubmatch(version)
	if parts == nil {
		return ""
	}
	numbers := strings.Split(parts[2], ".")
	raised := min(int(Breaking-level), len(numbers)-1)
	for i := raised; i < len(numbers); i++ {
		number, _ := strconv.Atoi(numbers[i]) // a few digits
		width := 1
		if numbers[i][0] == '0' {
			width = len(numbers[i])
		}
		if number++; i > raised {
			number = 0
		}
		numbers[i] = fmt.Sprintf("%0*d", width, number)
	}
	next := parts[1] + strings.Join(numbers, ".")
	if slices.ContainsFunc(releases, func(r *profile.Profile) bool { return r.Version == next }) {
		return NextVersion(next, level, releases)
	}
	return next
}
