package cells

import (
	"regexp"
	"strings"
	"time"
)

var (
	ordinal  = regexp.MustCompile(`(\d)(?:st|nd|rd|th)\b`)
	dateGaps = strings.NewReplacer(",", " ", ".", " ", "/", " ", "-", " ", "Sept ", "Sep ", "Sept.", "Sep ")

	// dateLayouts pairs the ways that people write a date with how much of it a profile then states.
	dateLayouts = [][2]string{
		{"2006 1 2", time.DateOnly}, {"January 2 2006", time.DateOnly}, {"Jan 2 2006", time.DateOnly},
		{"2 January 2006", time.DateOnly}, {"2 Jan 2006", time.DateOnly}, {"2006 January 2", time.DateOnly},
		{"1 2 2006", time.DateOnly}, {"2 1 2006", time.DateOnly},
		{"2006 01", "2006-01"}, {"January 2006", "2006-01"}, {"Jan 2006", "2006-01"}, {"2006", "2006"},
	}
)

// Date returns a date as a profile states it. It returns "" for anything else, and for 03/04/2026, which is two dates.
func Date(text string) string {
	const longest = 40
	if len(text) > longest {
		return ""
	}
	if day, _, timed := strings.Cut(text, "T"); timed && len(day) == len(time.DateOnly) {
		text = day
	}
	text = strings.Join(strings.Fields(dateGaps.Replace(ordinal.ReplaceAllString(text, "$1"))), " ")
	date := ""
	for _, layout := range dateLayouts {
		if day, err := time.Parse(layout[0], text); err == nil && day.Year() >= 1900 && day.Year() < 2200 {
			if date != "" && date != day.Format(layout[1]) {
				return ""
			}
			date = day.Format(layout[1])
		}
	}
	return date
}
