package wording

import (
	"strconv"
	"strings"
	"time"
)

var pageTitles = []phrase{
	{"index", "Metadata application profiles"},
	{"overview", "Overview"},
	{"quick-look", "Quick look"},
	{"legend", "How to read the tables"},
	{"elements", "Elements"},
	{"vocabularies", "Vocabularies"},
	{"crosswalk", "Crosswalk"},
	{"matrix", "Compare profiles"},
	{"changes", "Change log"},
	{"contents", "Contents"},
	{"not-found", "Page not found"},
}

var pageIntros = []phrase{
	{"quick-look", "Every element, grouped by whether a record must have it."},
	{"elements", "What each element means, and how to fill it in."},
	{"vocabularies", "The lists that values are taken from, and the elements that use them."},
	{"crosswalk", "How the elements of this profile correspond to terms in other schemes."},
	{"matrix", "What each profile that extends this one keeps, changes, omits and adds."},
	{"changes", "What changed from one version to the next, newest first."},
	{"not-found", "There is no page at this address. It may have moved when a profile was renamed."},
}

// documentPhrases are shared by the site and the PDF.
var documentPhrases = []phrase{
	{"code", "Collection number"},
	{"version", "Version"},
	{"version_number", "Version {version}"},
	{"date", "Date"},
	{"status", "Status"},
	{"organization", "Published by"},
	{"series", "Series"},
	{"authors", "Authors"},
	{"license", "Licence"},
	{"language", "Language"},
	{"based_on", "Based on"},
	{"omitted", "Left out"},
	{"repository", "Deposited in"},
	{"repository_number", "no. {number}"},
	{"separator", "Between repeated values"},
	{"namespaces", "Namespaces"},
	{"citation", "Recommended citation"},
	{"no_date", "n.d."},
	{"named_value", "{name}: {value}"},
	{"elements_one", "{count} element"},
	{"elements_other", "{count} elements"},
	{"ungrouped_elements", "Other elements"},
	{"ungrouped_vocabularies", "Other vocabularies"},
	{"inherited", "Inherited from {profile}."},
	{"overridden", "Differs from {profile} in: {rows}."},
	{"label_row", "Name"},
	{"inherited_value", "{row} (there: {value})"},
	{"added", "Added in this profile."},
	{"last_changed", "Last changed in version {version}."},
	{"unchanged_since", "Unchanged since version {version}."},
	{"changed_unreleased", "Changed since the last release."},
	{"address", "Address"},
	{"description", "Description"},
	{"terms", "Terms"},
	{"term", "Term"},
	{"mapped_elements", "Elements"},
	{"one_example", "Example"},
	{"used_by", "Used by"},
	{"by_element", "By element"},
	{"by_term", "{scheme}, by term"},
	{"no_vocabularies", "This profile names no controlled vocabularies."},
	{"no_mappings", "This profile maps no elements to other schemes."},
	{"no_changes", "This profile has no change log yet: it has no notes under “changes”, and no releases to compare."},
}

// Named puts a name before its value, with the punctuation of the language.
func (w Words) Named(name, value string) string {
	if w.Own(Interface, "named_value") == "" {
		return name + ": " + value
	}
	return w.Say("named_value", "name", name, "value", value)
}

// Date spells out 2026-03-02 or 2026-03, and returns anything else as it is.
func (w Words) Date(date string) string {
	day, err := time.Parse(time.DateOnly, date)
	key := "day_date"
	if err != nil {
		key = "month_date"
		if day, err = time.Parse("2006-01", date); err != nil {
			return date
		}
	}
	month := w.Get(Values, strings.ToLower(day.Month().String()))
	return w.Get(Values, key, "day", strconv.Itoa(day.Day()), "month", month, "year", date[:4])
}
