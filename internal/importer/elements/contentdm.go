package elements

import (
	"regexp"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
)

var (
	propertyName = regexp.MustCompile(`(?i)\b(field name|nick(?:name)?|dc map(?:ping)?|data type|large|search(?:able)?|hid(?:e|den)|required|vocab(?:ulary)?)\s*:\s`)

	// propertyKeys finds a property's key by its first three letters.
	propertyKeys = map[string]string{
		"fie": "contentdm.name", "nic": "contentdm.nick", "dcm": "mappings.dc", "dat": "contentdm.type", "lar": "contentdm.large",
		"sea": "searchable", "hid": heading.Hidden, "req": "contentdm.required", "voc": "contentdm.vocab",
	}
)

// findContentDM recognises the table of CONTENTdm's administration pages, where "Data type" and "Vocab" have meanings of their own.
func (s *sheet) findContentDM() {
	if s.first("contentdm.large") == nil && s.first("contentdm.nick") == nil && s.first(heading.Hidden) == nil {
		return
	}
	for _, c := range s.columns {
		key := map[string]string{"range": "contentdm.type", "vocabularies": "contentdm.vocab"}[c.Key]
		isChoice := func(text string) bool { return cells.Choices(field(key), text) != nil }
		if key != "" && !c.Chosen && !c.exact && len(c.values) > 0 && c.share(isChoice) >= most {
			c.Key = key
		}
	}
}

// properties cuts a cell such as "Search: Yes Hide: No" into values by their keys. The key "" has any text before the first.
func properties(text string) keys.Map[string] {
	const mostProperties = 20
	found := propertyName.FindAllStringSubmatchIndex(text+" ", mostProperties)
	if len(found) < 2 {
		return nil
	}
	values := keys.Map[string]{{Value: strings.TrimSpace(text[:found[0][0]])}}
	for i, at := range found {
		end := len(text)
		if i+1 < len(found) {
			end = found[i+1][0]
		}
		key := propertyKeys[heading.Fold(text[at[2]:at[3]])[:3]]
		values = append(values, keys.Entry[string]{Name: key, Value: strings.Trim(text[min(at[1], end):end], " \t\n;,|•")})
	}
	return values
}

func (v value) readProperties() cells.Reading {
	found := properties(v.Text())
	if found == nil {
		return cells.Unread
	}
	reading, d := cells.Whole, v.draft
	for _, property := range found {
		inner := v
		inner.Cell, inner.column = source.Cell{Typed: property.Value}, &column{Meaning: heading.Meaning{Key: property.Name}}
		required, _ := cells.Flag(property.Value)
		switch {
		case property.Value == "" || (property.Name == "contentdm.name" && property.Value == d.Label):
		case property.Name == "" || strings.Contains(property.Value, "\n"):
			reading = cells.Partly
		case property.Name == "contentdm.required" && required != "" && (d.Obligation == "" || required == profile.FlagOf(d.Obligation == profile.Required)):
			d.imply(required == profile.Yes)
		case inner.read() != cells.Whole:
			reading = cells.Partly
		}
	}
	return reading
}
