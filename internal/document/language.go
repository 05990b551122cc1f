package document

import "strings"

// ownNames are what common languages call themselves, and so need no translating. The PDF's built-in fonts can set them all.
var ownNames = map[string]string{
	"ca": "català", "cs": "čeština", "cy": "Cymraeg", "da": "dansk", "de": "Deutsch", "el": "Ελληνικά", "en": "English",
	"es": "español", "et": "eesti", "eu": "euskara", "fi": "suomi", "fr": "français", "ga": "Gaeilge", "gl": "galego",
	"hr": "hrvatski", "hu": "magyar", "id": "Bahasa Indonesia", "is": "íslenska", "it": "italiano", "lt": "lietuvių",
	"lv": "latviešu", "mi": "te reo Māori", "nb": "norsk bokmål", "nl": "Nederlands", "no": "norsk", "pl": "polski",
	"pt": "português", "ro": "română", "ru": "русский", "sk": "slovenčina", "sl": "slovenščina", "sv": "svenska",
	"tr": "Türkçe", "uk": "українська", "vi": "Tiếng Việt",
}

// languageName returns "français (fr-CA)" for fr-CA, and the code alone for a language whose name is not known.
func languageName(code string) string {
	language, _, _ := strings.Cut(strings.ToLower(code), "-")
	if name := ownNames[language]; name != "" {
		return name + " (" + code + ")"
	}
	return code
}
