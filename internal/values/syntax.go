package values

import (
	"mime"
	"net/url"
	"slices"
	"strings"
	"unicode"
)

// syntax is one form that an element's values may be told to take.
type syntax struct {
	name   string
	what   string // completes "is not ..."
	fits   func(value string) bool
	within []string                  // the other syntaxes that accept all that this one does
	hint   func(value string) string // why a value does not fit, or ""
	mend   func(value string) string // a guess at what was meant, offered only if it fits
}

var syntaxes = []syntax{
	{name: "iso8601", what: "a date (YYYY, YYYY-MM or YYYY-MM-DD)", fits: isISO8601, within: []string{"edtf"}, hint: dateHint, mend: mendDate},
	{name: "year", what: "a year (YYYY)", fits: isYear, within: []string{"iso8601", "edtf", "integer"}, hint: serialHint},
	{name: "year-range", what: "a range of years (YYYY-YYYY)", fits: isYearRange, hint: rangeHint, mend: mendRange},
	{name: "edtf", what: "an EDTF date (such as 1975-06, 1975~ or 1970/1979)", fits: isEDTF, hint: dateHint, mend: mendEDTF},
	{name: "duration", what: "a duration (hh:mm:ss)", fits: isDuration, mend: func(value string) string { return "0" + value }},
	{name: "integer", what: "a whole number", fits: isInteger},
	{name: "uri", what: "a URI (a full address, with https:// or the like)", fits: isURI, mend: mendURI},
	{name: "media-type", what: "a media type (such as image/jpeg)", fits: isMediaType},
	{name: "iso639-2", what: "an ISO 639-2 language code (such as eng)", fits: isISO6392, mend: libraryLanguageCode},
	{name: "iso639-3", what: "an ISO 639-3 language code (such as eng)", fits: isISO6393, mend: languageCode},
}

func syntaxesNamed(names []string) []syntax {
	var found []syntax
	for _, name := range names {
		if i := slices.IndexFunc(syntaxes, func(s syntax) bool { return s.name == name }); i >= 0 {
			found = append(found, syntaxes[i])
		}
	}
	return found
}

func describe(list []syntax) string {
	words := make([]string, len(list))
	for i, s := range list {
		words[i] = s.what
	}
	return either(words)
}

// SyntaxCovers reports whether the syntax list wide accepts every value that narrow does.
// An empty list accepts anything.
func SyntaxCovers(wide, narrow []string) bool {
	if len(wide) == 0 || len(narrow) == 0 {
		return len(wide) == 0
	}
	return !slices.ContainsFunc(syntaxesNamed(narrow), func(s syntax) bool {
		return !slices.ContainsFunc(wide, func(name string) bool { return name == s.name || slices.Contains(s.within, name) })
	})
}

func isDigits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return text != ""
}

func isInteger(value string) bool {
	return isDigits(value) || (value != "" && (value[0] == '-' || value[0] == '+') && isDigits(value[1:]))
}

func isDuration(value string) bool {
	hours, rest, _ := strings.Cut(value, ":")
	minutes, seconds, _ := strings.Cut(rest, ":")
	return len(hours) >= 2 && isDigits(hours) && isTwoDigits(minutes, 0, 59) && isTwoDigits(seconds, 0, 59)
}

// isURI also takes letters outside ASCII, as IRIs do.
func isURI(value string) bool {
	for _, r := range value {
		switch r {
		case '<', '>', '"', '\\', '^', '`', '{', '|', '}':
			return false
		}
		if r <= ' ' || (r > '~' && !unicode.IsPrint(r)) {
			return false
		}
	}
	address, err := url.Parse(value)
	if err != nil || address.Scheme == "" {
		return false
	}
	if address.Scheme == "http" || address.Scheme == "https" || address.Scheme == "ftp" {
		return address.Hostname() != ""
	}
	return len(value) > len(address.Scheme)+1
}

func mendURI(value string) string {
	if strings.HasPrefix(value, "www.") {
		return "https://" + value
	}
	return ""
}

// topLevelTypes are those that IANA registers.
var topLevelTypes = []string{"image", "application", "text", "audio", "video", "model", "font", "message", "multipart", "haptics", "example"}

func isMediaType(value string) bool {
	name, _, hasParameters := strings.Cut(value, ";")
	if hasParameters {
		if _, _, err := mime.ParseMediaType(value); err != nil {
			return false
		}
	}
	kind, subtype, _ := strings.Cut(strings.ToLower(strings.TrimSpace(name)), "/")
	return slices.Contains(topLevelTypes, kind) && subtype != "" && !strings.ContainsFunc(subtype, func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9') && !strings.ContainsRune("!#$&^_.+-", r)
	})
}
