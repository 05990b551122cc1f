package wording_test

import (
	"regexp"
	"slices"
	"testing"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/wording"
)

func TestTranslationsHaveEveryPhraseWithItsPlaceholders(t *testing.T) {
	placeholders := func(text string) []string {
		return slices.Sorted(slices.Values(regexp.MustCompile(`\{\w+\}`).FindAllString(text, -1)))
	}
	if codes := wording.Translations(); !slices.Equal(codes, []string{"es", "fr"}) {
		t.Fatalf("the translations are %v", codes)
	}
	for _, code := range wording.Translations() {
		project := profiletest.Project(map[string]string{"mapdoc.yaml": string(wording.Translation(code))})
		if problems := project.Problems(); len(problems) > 0 {
			t.Errorf("translations/%s.yaml:\n%s", code, problems.Text())
		}
		for _, kind := range wording.Kinds {
			for _, key := range wording.Keys(kind) {
				english, phrase := wording.Default(kind, key), project.Settings.Source.Get("wording").Get(string(kind)).Get(key)
				if phrase == nil {
					t.Errorf("translations/%s.yaml lacks %s.%s: %q", code, kind, key, english)
				} else if !slices.Equal(placeholders(phrase.Text), placeholders(english)) {
					t.Errorf("translations/%s.yaml has %q for %q", code, phrase.Text, english)
				}
			}
		}
	}
}

func TestNoKeyIsListedTwice(t *testing.T) {
	for _, kind := range wording.Kinds {
		sorted := slices.Sorted(slices.Values(wording.Keys(kind)))
		for i := 1; i < len(sorted); i++ {
			if sorted[i] == sorted[i-1] {
				t.Errorf("%s.%s is listed twice", kind, sorted[i])
			}
		}
	}
}

func TestAProfilesWordsLieOverTheProjects(t *testing.T) {
	settings := &profile.Settings{Wording: profile.Wording{Rows: keys.Map[string]{{Name: "range", Value: "Kind"}, {Name: "examples", Value: "Samples"}}}}
	p := &profile.Profile{Display: profile.Display{Wording: profile.Wording{Rows: keys.Map[string]{{Name: "range", Value: "Range"}}}}}
	words := wording.For(settings, p)
	for key, want := range map[string]string{"range": "Range", "examples": "Samples", "syntax": "Syntax", "mappings.MODS": "MODS", "mappings.ead": "ead", "extra.A. B": "A. B"} {
		if got := words.Row(key); got != want {
			t.Errorf("the row %s is headed %q, want %q", key, got, want)
		}
	}
}

func TestPhrasesAreFilledOnce(t *testing.T) {
	french := wording.For(profiletest.Project(map[string]string{"mapdoc.yaml": string(wording.Translation("fr"))}).Settings, nil)
	var english wording.Words
	for _, c := range [][2]string{
		{english.Say("inherited_value", "row", "{value}", "value", "{row} }{"), "{value} (there: {row} }{)"},
		{english.Count(wording.Interface, "elements", 1), "1 element"},
		{english.Count(wording.Interface, "elements", 2), "2 elements"},
		{english.Date("2026-03-02"), "March 2, 2026"},
		{english.Date("2026-03"), "March 2026"},
		{english.Date("2026"), "2026"},
		{french.Date("2026-08-02"), "2 août 2026"},
		{english.Named("Hide", "No"), "Hide: No"},
		{french.Named("Masqué", "Non"), "Masqué\u00a0: Non"},
		{french.BeforeCondition(profile.Conditional), "Obligatoire"},
		{french.BeforeCondition(profile.Recommended), "Recommandé"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
