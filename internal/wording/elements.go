package wording

import (
	"cmp"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
)

var rowHeadings = []phrase{
	{"label", "Element"},
	{"id", "ID"},
	{"group", "Group"},
	{"shape", "Shape"},
	{"property", "Property"},
	{"previous_labels", "Previous labels"},
	{"definition", "Definition"},
	{"guidelines", "Guidelines"},
	{"obligation", "Obligation"},
	{"condition", "Condition"},
	{"automated", "Supplied by the system"},
	{"repeatable", "Repeatable"},
	{"range", "Range"},
	{"vocabularies", "Controlled vocabulary"},
	{"syntax", "Syntax"},
	{"pattern", "Pattern"},
	{"examples", "Examples"},
	{"mappings", "Mappings"},
	{"mappings.dc", "Dublin Core"},
	{"mappings.mods", "MODS"},
	{"mappings.marc", "MARC"},
	{"mappings.dpla", "DPLA"},
	{"public", "Public"},
	{"searchable", "Searchable"},
	{"contentdm", "CONTENTdm properties"},
	{"contentdm.name", "Field Name"},
	{"contentdm.nick", "Nickname"},
	{"contentdm.dc", "DC map"},
	{"contentdm.type", "Data type"},
	{"contentdm.large", "Large"},
	{"contentdm.search", "Search"},
	{"contentdm.hide", "Hide"},
	{"contentdm.required", "Required"},
	{"contentdm.vocab", "Vocab"},
	{"extra", "Further rows"},
}

var obligationNames = []phrase{
	{"required", "Required"},
	{"conditional", "Required if applicable"},
	{"strongly-recommended", "Strongly recommended"},
	{"recommended", "Recommended"},
	{"optional", "Optional"},
	{"unstated", "Obligation not stated"},
}

var valueWords = []phrase{
	{"yes", "Yes"},
	{"no", "No"},
	{"none", "None"},
	{"automated", "automated"},
	{"if_applicable", "if applicable"},
	{"draft", "Draft"},
	{"published", "Published"},
	{"superseded", "Superseded"},
	{"text", "Text"},
	{"date", "Date"},
	{"full-text", "Full Text Search"},
	{"local", "Yes"},
	{"shared", "Yes-shared"},
	{"iso8601", "ISO 8601 date (YYYY, YYYY-MM or YYYY-MM-DD)"},
	{"year", "Year (YYYY)"},
	{"year-range", "Range of years (YYYY-YYYY)"},
	{"edtf", "Extended Date/Time Format (EDTF)"},
	{"duration", "Duration (hh:mm:ss)"},
	{"integer", "Whole number"},
	{"uri", "URI"},
	{"media-type", "Media type, such as image/jpeg"},
	{"iso639-2", "ISO 639-2 language code"},
	{"iso639-3", "ISO 639-3 language code"},
	{"day_date", "{month} {day}, {year}"},
	{"month_date", "{month} {year}"},
	{"january", "January"},
	{"february", "February"},
	{"march", "March"},
	{"april", "April"},
	{"may", "May"},
	{"june", "June"},
	{"july", "July"},
	{"august", "August"},
	{"september", "September"},
	{"october", "October"},
	{"november", "November"},
	{"december", "December"},
}

var legendTexts = []phrase{
	{"label", "The element's name, as cataloguers see it."},
	{"id", "The name that links and data files know the element by."},
	{"group", "The group of elements that it belongs to."},
	{"shape", "The kind of thing that the element describes."},
	{"property", "The element's own name in its schema."},
	{"previous_labels", "Names that the element had before."},
	{"definition", "What the element means."},
	{"guidelines", "How to choose and enter a value."},
	{"obligation", "Whether a record must have the element."},
	{"condition", "When the obligation applies."},
	{"automated", "Whether the system fills in the value."},
	{"repeatable", "Whether a record may have more than one value."},
	{"range", "The kind of value that is expected."},
	{"vocabularies", "The lists that values are taken from."},
	{"syntax", "The forms that a value may take."},
	{"pattern", "A regular expression that the whole value must match."},
	{"examples", "Values as they might stand in a record."},
	{"mappings", "The element's counterpart in this scheme."},
	{"public", "Whether the public sees the value."},
	{"searchable", "Whether searches look in the value."},
	{"contentdm", "How the field is set up in CONTENTdm."},
}

// Row returns the heading of a field's row. That of a mapping or an extra row defaults to its name.
func (w Words) Row(key string) string {
	if heading := w.Get(Rows, key); heading != "" {
		return heading
	}
	table, name, _ := strings.Cut(key, ".")
	if table == "mappings" {
		return cmp.Or(Default(Rows, strings.ToLower(key)), name)
	}
	return name
}

// Obligation returns the name of a level, or the words for an unstated one.
func (w Words) Obligation(level profile.Obligation) string {
	return w.Get(Obligations, cmp.Or(string(level), "unstated"))
}

// BeforeCondition returns a level's name for when its condition follows. "Required if applicable" gives way to
// "Required", since the condition says the rest; a name that does not start with that of "required" stays.
func (w Words) BeforeCondition(level profile.Obligation) string {
	name, required := w.Obligation(level), w.Obligation(profile.Required)
	if level == profile.Conditional && (w.Own(Obligations, "conditional") == "" || strings.HasPrefix(name, required+" ")) {
		return required
	}
	return name
}

// Value returns the words for one of a field's choices or flags, and any other value as it is.
func (w Words) Value(field profile.Field, value string) string {
	switch {
	case field.Key == "obligation":
		return w.Obligation(profile.Obligation(value))
	case field.Is == keys.Flag:
		return w.Flag(profile.Flag(value))
	case field.Key == "contentdm.vocab" && value == "none":
		return w.Flag(profile.No)
	case field.Choices != nil:
		return cmp.Or(w.Get(Values, value), value)
	}
	return value
}

// Flag returns Yes, No, or "" for an unstated flag.
func (w Words) Flag(flag profile.Flag) string {
	switch flag {
	case profile.Yes:
		return w.Get(Values, "yes")
	case profile.No:
		return w.Get(Values, "no")
	}
	return ""
}
