package values

import (
	"regexp"
	"strings"
)

var (
	// longYear matches Y170000002, Y-17E7, 1950S2 and Y3388E2S3.
	longYear = regexp.MustCompile(`^(Y-?([1-9]\d{4,}|[1-9]\d*E[1-9]\d*)(S[1-9]\d*)?|-?\d{4}S[1-9]\d*)$`)
	circa    = regexp.MustCompile(`(?i)^(?:circa|ca?\.?) ?(\d{4})$`)
)

// isEDTF takes levels 0 to 2 of the Library of Congress's Extended Date/Time Format (2019).
// It takes every time that iso8601 does, though EDTF itself wants whole seconds.
func isEDTF(value string) bool {
	if isISO8601(value) {
		return true
	}
	if last := len(value) - 1; last > 0 && (value[0] == '[' && value[last] == ']' || value[0] == '{' && value[last] == '}') {
		return isDateSet(value[1:last])
	}
	if from, to, found := strings.Cut(value, "/"); found {
		return isInterval(from, to)
	}
	return isExtendedDate(value)
}

func isInterval(from, to string) bool {
	switch {
	case from == "" || from == "..":
		return isExtendedDate(to)
	case to == "" || to == "..":
		return isExtendedDate(from)
	}
	return isExtendedDate(from) && isExtendedDate(to) && !isBackwards(from, to)
}

// isBackwards reports whether two dates are certainly in the wrong order.
func isBackwards(from, to string) bool {
	from, to = strings.TrimRight(from, "?~%"), strings.TrimRight(to, "?~%")
	shared := min(len(from), len(to))
	return isISO8601(from) && isISO8601(to) && from[:shared] > to[:shared]
}

// isDateSet takes the inside of [1667,1670..1672] or {..1984}. Only the set's own ends may be open.
func isDateSet(inside string) bool {
	members := strings.Split(inside, ",")
	for i, member := range members {
		member = strings.TrimSpace(member)
		from, to, isRange := strings.Cut(member, "..")
		switch {
		case !isRange && !isExtendedDate(member),
			isRange && (from == ".." || to == ".." || !isInterval(from, to)),
			isRange && from == "" && i > 0,
			isRange && to == "" && i < len(members)-1:
			return false
		}
	}
	return true
}

// isExtendedDate takes one date whose parts may be qualified (?, ~, %) or have unspecified digits (X).
func isExtendedDate(text string) bool {
	if strings.ContainsAny(text, "YS") {
		return longYear.MatchString(text)
	}
	text, negative := strings.CutPrefix(cutQualifier(text), "-")
	year, rest, hasMonth := strings.Cut(text, "-")
	month, day, hasDay := strings.Cut(rest, "-")
	year, month, day = cutLastQualifier(year), cutLastQualifier(cutQualifier(month)), cutLastQualifier(cutQualifier(day))
	switch {
	case len(year) != 4 || strings.Trim(year, "0123456789X") != "" || (negative && year == "0000"):
		return false
	case !hasMonth:
		return true
	case !hasDay:
		return couldBe(month, 1, 12) || isTwoDigits(month, 21, 41) // seasons, quarters and the like
	}
	someYear := 2000 // a leap year, since an unspecified one may be
	if isDigits(year) {
		someYear = number(year)
	}
	for m := 1; m <= 12; m++ {
		if couldBe(month, m, m) && couldBe(day, 1, daysIn(someYear, m)) {
			return true
		}
	}
	return false
}

func cutQualifier(part string) string {
	if part != "" && strings.IndexByte("?~%", part[0]) >= 0 {
		return part[1:]
	}
	return part
}

func cutLastQualifier(part string) string {
	if last := len(part) - 1; last >= 0 && strings.IndexByte("?~%", part[last]) >= 0 {
		return part[:last]
	}
	return part
}

// couldBe reports whether two digits, of which any may be X, can stand for a number in a range.
func couldBe(digits string, least, most int) bool {
	for n := least; n <= most && len(digits) == 2; n++ {
		if (digits[0] == 'X' || int(digits[0]-'0') == n/10) && (digits[1] == 'X' || int(digits[1]-'0') == n%10) {
			return true
		}
	}
	return false
}

// mendEDTF rewrites the older ways of saying what EDTF says: ca. 1975, 1970s, 197u and 1970-1979.
func mendEDTF(value string) string {
	if year := circa.FindStringSubmatch(value); year != nil {
		return year[1] + "~"
	}
	if years := mendRange(value); years != "" {
		return strings.Replace(years, "-", "/", 1)
	}
	if decade, found := strings.CutSuffix(value, "0s"); found && len(decade) == 3 && decade[2] != '0' {
		return decade + "X"
	}
	if date := mendDate(value); date != "" {
		return date
	}
	return strings.ReplaceAll(strings.ReplaceAll(value, "u", "X"), "x", "X")
}
