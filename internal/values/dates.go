package values

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

var (
	numericDate = regexp.MustCompile(`^(\d{1,4})[/.-](\d{1,2})[/.-](\d{1,4})$`)
	looseRange  = regexp.MustCompile(`^(\d\d)(\d\d) ?(?:[-–—/]|to) ?(\d\d)?(\d\d)$`)
)

func isYear(value string) bool { return len(value) == 4 && isDigits(value) }

func isYearRange(value string) bool {
	from, to, _ := strings.Cut(value, "-")
	return isYear(from) && isYear(to) && from <= to
}

// number reads text that is known to be a few digits.
func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

func isTwoDigits(text string, least, most int) bool {
	return len(text) == 2 && isDigits(text) && least <= number(text) && number(text) <= most
}

func daysIn(year, month int) int {
	return time.Date(year, time.Month(month+1), 0, 0, 0, 0, 0, time.UTC).Day()
}

func isISO8601(value string) bool {
	date, clock, timed := strings.Cut(value, "T")
	year, rest, hasMonth := strings.Cut(date, "-")
	month, day, hasDay := strings.Cut(rest, "-")
	return isYear(year) &&
		(!hasMonth || isTwoDigits(month, 1, 12)) &&
		(!hasDay || isTwoDigits(day, 1, daysIn(number(year), number(month)))) &&
		(!timed || (hasDay && isTime(clock)))
}

// isTime takes hh:mm, with optional seconds, fraction and time zone.
func isTime(text string) bool {
	clock, zone := text, ""
	if at := strings.IndexAny(text, "Z+-"); at >= 0 {
		clock, zone = text[:at], text[at:]
	}
	hour, rest, _ := strings.Cut(clock, ":")
	minute, rest, hasSecond := strings.Cut(rest, ":")
	second, fraction, hasFraction := strings.Cut(rest, ".")
	return isTwoDigits(hour, 0, 23) && isTwoDigits(minute, 0, 59) &&
		(!hasSecond || isTwoDigits(second, 0, 60)) && (!hasFraction || isDigits(fraction)) && isZone(zone)
}

func isZone(zone string) bool {
	if zone == "" || zone == "Z" {
		return true
	}
	return len(zone) >= 3 && zone[0] != 'Z' && isTwoDigits(zone[1:3], 0, 14) &&
		(len(zone) == 3 || isTwoDigits(strings.TrimPrefix(zone[3:], ":"), 0, 59))
}

// serialHint recognises the count of days that a spreadsheet shows for a date once its format is lost.
func serialHint(value string) string {
	days, fraction, timed := strings.Cut(value, ".")
	if len(days) != 5 || !isDigits(days) || (timed && !isDigits(fraction)) || days < "10000" || days > "60000" {
		return ""
	}
	date := time.Date(1899, time.December, 30+number(days), 0, 0, 0, 0, time.UTC)
	return "it looks like a spreadsheet's serial number for " + date.Format(time.DateOnly) + ", so format the column as text and type the date again"
}

func dateHint(value string) string {
	if len(value) == len(time.DateOnly) && isISO8601(value[:7]) && value[7] == '-' && isDigits(value[8:]) {
		year, month := number(value[:4]), number(value[5:7])
		return fmt.Sprintf("%s %d has %d days", time.Month(month), year, daysIn(year, month))
	}
	return serialHint(value)
}

func rangeHint(value string) string {
	if from, to, _ := strings.Cut(value, "-"); isYear(from) && isYear(to) {
		return "the earlier year comes first"
	}
	return ""
}

// mendDate rewrites a date that can be read in only one way. 03/04/1975 can be read in two.
func mendDate(value string) string {
	if parts := numericDate.FindStringSubmatch(value); parts != nil {
		a, b, c := number(parts[1]), number(parts[2]), number(parts[3])
		switch {
		case isYear(parts[1]):
			return fmt.Sprintf("%04d-%02d-%02d", a, b, c)
		case isYear(parts[3]) && (a > 12 || a == b):
			return fmt.Sprintf("%04d-%02d-%02d", c, b, a)
		case isYear(parts[3]) && b > 12:
			return fmt.Sprintf("%04d-%02d-%02d", c, a, b)
		}
		return ""
	}
	if len(value) > len(time.DateOnly) && value[len(time.DateOnly)] == ' ' && isISO8601(value[:len(time.DateOnly)]) {
		return strings.Replace(value, " ", "T", 1)
	}
	return mendSpeltDate(value)
}

// mendSpeltDate rewrites "May 3, 1975", "3 May 1975" and "May 1975".
func mendSpeltDate(value string) string {
	if len(value) < len("May 1975") || len(value) > len("September 30, 1975") || !isYear(value[len(value)-4:]) {
		return ""
	}
	month, day := 0, ""
	for word := range strings.FieldsSeq(value[:len(value)-4]) {
		word = strings.TrimRight(word, ".,")
		switch {
		case day == "" && len(word) <= 2 && isDigits(word):
			day = fmt.Sprintf("-%02d", number(word))
		case month == 0 && monthNamed(word) > 0:
			month = monthNamed(word)
		default:
			return ""
		}
	}
	return fmt.Sprintf("%s-%02d%s", value[len(value)-4:], month, day)
}

func monthNamed(word string) int {
	for month := time.January; month <= time.December; month++ {
		if name := month.String(); len(word) >= 3 && len(word) <= len(name) && strings.EqualFold(name[:len(word)], word) {
			return int(month)
		}
	}
	return 0
}

// mendRange rewrites "1970 – 1979" and "1970-79".
func mendRange(value string) string {
	parts := looseRange.FindStringSubmatch(value)
	if parts == nil {
		return ""
	}
	if parts[3] == "" {
		if parts[4] <= "12" { // it may be a month
			return ""
		}
		parts[3] = parts[1]
	}
	return parts[1] + parts[2] + "-" + parts[3] + parts[4]
}
