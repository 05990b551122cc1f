package site_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/wording"
)

// readerText returns all that a site's pages, scripts and PDFs can show or say, by file.
func readerText(b built) files {
	texts := files{}
	for _, name := range b.pages() {
		p := b.page(name)
		said := p.find("title, body")
		for node := range p.root.Descendants() {
			for _, a := range node.Attr {
				machines := []string{"data-root", "data-profile", "data-obligation"}
				if slices.Contains([]string{"alt", "title", "placeholder", "aria-label"}, a.Key) || strings.HasPrefix(a.Key, "data-") && !slices.Contains(machines, a.Key) {
					said = append(said, a.Val) // the scripts take their words from data- attributes
				}
			}
		}
		texts[name] = strings.Join(said, " ")
	}
	for _, d := range b.documents {
		texts[d.Profile.Ref()+"'s PDF"] = pdfText(d)
	}
	return texts
}

var (
	word        = regexp.MustCompile(`\pL+`)
	placeholder = regexp.MustCompile(`\{\w+\}`)
	// notWords matches what is the same in every language, and all that the family's authors wrote.
	notWords = regexp.MustCompile(`https?://\S+|dcterms:\w+|français \(fr\)|CONTENTdm|(?i:\bz\pL*)`)
)

// strayWords builds the family with a wording setting, and returns the words that come from neither it nor the profiles.
func strayWords(t *testing.T, setting string) (built, []string) {
	project := family(t)
	project["mapdoc.yaml"] += setting
	b := build(t, project)
	known := map[string]bool{"Title": true} // CONTENTdm's own name for dcterms:title
	for _, kind := range b.documents[0].Settings.Source.Get("wording").Children() {
		for _, phrase := range kind.Children() {
			for _, w := range word.FindAllString(placeholder.ReplaceAllString(phrase.Text, " "), -1) {
				known[w] = true
			}
		}
	}
	var stray []string
	for name, text := range readerText(b) {
		for _, w := range word.FindAllString(notWords.ReplaceAllString(placeholder.ReplaceAllString(text, " "), " "), -1) {
			if !known[w] && !known[strings.ToLower(w)] {
				known[w], stray = true, append(stray, w+" in "+name)
			}
		}
	}
	return b, stray
}

// everyPhrase returns a wording setting in which each phrase is made from the built-in one.
func everyPhrase(reword func(english string) string) string {
	setting := "wording:\n"
	for _, kind := range wording.Kinds {
		setting += fmt.Sprintf("  %s:\n", kind)
		for _, key := range wording.Keys(kind) {
			setting += fmt.Sprintf("    %q: %q\n", key, reword(wording.Default(kind, key)))
		}
	}
	return setting
}

func TestASiteAndItsPDFsCanBeWhollyInFrenchOrSpanish(t *testing.T) {
	for code, want := range map[string][]string{
		"fr": {"Obligatoire (zknown)", "2 mars 2026", "Table des matières", "Ztitle : n’est plus répétable"},
		"es": {"Obligatorio (zknown)", "2 de marzo de 2026", "Índice", "Ztitle: ya no es repetible"},
	} {
		b, stray := strayWords(t, string(wording.Translation(code)))
		if stray != nil {
			t.Errorf("%s: these words are not translated: %q", code, stray)
		}
		b.page("maps/quick-look.html").has("[data-obligation=conditional] td:first-of-type", want[0])
		for _, phrase := range want {
			if text := readerText(b)["maps's PDF"]; !strings.Contains(text, phrase) {
				t.Errorf("%s: the PDF lacks %q:\n%s", code, phrase, text)
			}
		}
	}
}

// French shares words with English, such as "Date" and "Version", so this language shares none.
func TestNoFixedWordEscapesTheWording(t *testing.T) {
	number := 0
	_, stray := strayWords(t, everyPhrase(func(english string) string {
		number++
		return strings.Join(append([]string{fmt.Sprint("qq", number)}, placeholder.FindAllString(english, -1)...), " ")
	}))
	if stray != nil {
		t.Errorf("these words cannot be reworded: %q", stray)
	}
	if _, english := strayWords(t, ""); len(english) < 150 {
		t.Errorf("only %d English words were noticed in a site that is not translated", len(english))
	}
}

func TestTheBuiltInWordsAsASettingChangeNothing(t *testing.T) {
	plain := readerText(build(t, family(t)))
	reworded, _ := strayWords(t, everyPhrase(func(english string) string { return english }))
	for name, text := range readerText(reworded) {
		if text != plain[name] {
			t.Errorf("%s reads\n%s\nin place of\n%s", name, text, plain[name])
		}
	}
}
