package values

import (
	"cmp"
	_ "embed" // the code lists
	"strings"
	"sync"
)

var (
	//go:embed iso639-2.tsv
	iso6392List string
	//go:embed iso639-3.txt
	iso6393List string
)

type languageCodes struct {
	part2, part3 map[string]bool
	byName       map[string]string // a code, by its language's other codes and English names in lower case
	forLibraries map[string]string // the bibliographic code of ISO 639-2, for the twenty languages that have one
}

var languages = sync.OnceValue(func() languageCodes {
	codes := languageCodes{map[string]bool{}, map[string]bool{}, map[string]string{}, map[string]string{}}
	for line := range strings.Lines(iso6392List) {
		if line[0] == '#' {
			continue
		}
		fields := strings.Split(strings.ToLower(strings.TrimSpace(line)), "\t")
		for _, name := range append(strings.Split(fields[3], "; "), fields[:3]...) {
			codes.byName[name] = fields[0]
		}
		codes.part2[fields[0]], codes.part2[fields[1]] = true, true
		codes.forLibraries[fields[0]] = fields[1]
	}
	delete(codes.part2, "")
	for line := range strings.Lines(iso6393List) {
		if line[0] == '#' {
			continue
		}
		for code := range strings.FieldsSeq(line) {
			codes.part3[code] = true
		}
	}
	return codes
})

func isISO6392(value string) bool { return languages().part2[value] || isLocalCode(value) }

func isISO6393(value string) bool { return languages().part3[value] || isLocalCode(value) }

// isLocalCode reports whether a code is among qaa to qtz, which both standards keep for local use.
func isLocalCode(code string) bool {
	return len(code) == 3 && code[0] == 'q' && 'a' <= code[1] && code[1] <= 't' && 'a' <= code[2] && code[2] <= 'z'
}

// languageCode turns "English", "en" or "ENG" into "eng".
func languageCode(value string) string {
	value = strings.ToLower(value)
	if code := languages().byName[value]; code != "" {
		return code
	}
	return value
}

// libraryLanguageCode prefers "fre" to "fra", as MARC does.
func libraryLanguageCode(value string) string {
	if lower := strings.ToLower(value); isISO6392(lower) {
		return lower
	}
	code := languageCode(value)
	return cmp.Or(languages().forLibraries[code], code)
}
