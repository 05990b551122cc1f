package cells

import (
	"regexp"
	"strings"

	"mapdoc/internal/profile"
	"mapdoc/internal/wording"
)

var (
	syntaxGap = regexp.MustCompile(`\s*[;|\n]\s*|\s+or\s+`)

	// spellings are what people and CONTENTdm call a field's choices, by profile.Slug without its hyphens.
	spellings = map[string]map[string]string{
		"contentdm.type":  {"fts": "full-text"},
		"contentdm.vocab": {"y": "local", "n": "none", "true": "local", "false": "none", "yeslocal": "local"},
		"syntax": {
			"w3cdtf": "iso8601", "iso8601w3cdtf": "iso8601", "w3cdtfiso8601": "iso8601", "yyyymmdd": "iso8601", "yyyy": "year", "yyyyyyyy": "year-range",
			"extendeddatetimeformat": "edtf", "hhmmss": "duration", "url": "uri", "iri": "uri",
			"imt": "media-type", "mime": "media-type", "mimetype": "media-type", "internetmediatype": "media-type", "ianamediatype": "media-type",
		},
	}
)

func squeeze(text string) string { return strings.ReplaceAll(profile.Slug(text), "-", "") }

// Choices reads one of a field's choices, or several if it takes a list. It returns nil unless it knows them all.
func Choices(field profile.Field, text string) []string {
	parts := []string{text}
	if field.List {
		parts = syntaxGap.Split(text, -1)
	}
	var found []string
	for _, part := range parts {
		if found = append(found, choice(field, squeeze(part))); found[len(found)-1] == "" {
			return nil
		}
	}
	return found
}

func choice(field profile.Field, squeezed string) string {
	for _, choice := range field.Choices {
		if squeezed == squeeze(choice) || squeezed == squeeze(wording.Words{}.Value(field, choice)) {
			return choice
		}
	}
	return spellings[field.Key][squeezed]
}
