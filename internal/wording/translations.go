package wording

import (
	"embed"
	"strings"
)

//go:embed translations
var translations embed.FS

// Translations lists the languages, by their codes, in which every phrase has been written.
func Translations() []string {
	entries, _ := translations.ReadDir("translations") // it is embedded
	codes := make([]string, len(entries))
	for i, entry := range entries {
		codes[i] = strings.TrimSuffix(entry.Name(), ".yaml")
	}
	return codes
}

// Translation returns a "wording" setting in one of those languages, as YAML, or nil.
func Translation(code string) []byte {
	data, _ := translations.ReadFile("translations/" + code + ".yaml")
	return data
}
