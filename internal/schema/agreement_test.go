package schema_test

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mapdoc/internal/keys"
	"mapdoc/internal/lint"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/schema"
	"mapdoc/internal/wording"
	"mapdoc/internal/yamlfile"
)

// spellings are what people type for each syntax, in YAML.
var spellings = map[keys.Syntax]struct{ good, bad []string }{
	keys.Plain:     {good: []string{"x", "007", "1.10", "No", "true"}},
	keys.Markdown:  {good: []string{"x", "12"}},
	keys.Separator: {good: []string{`";"`, `" | "`}},
	keys.Pattern:   {good: []string{`'\d+'`, "12"}},
	keys.Flag:      {[]string{"true", "False", "Yes", "NO", "y", "N", `"tRuE"`, `" yes "`}, []string{"maybe", "1", "on", "yess"}},
	keys.Number:    {[]string{"1", `"1"`}, []string{"2", "0", "one", "1.5", `"2"`}},
	keys.Date:      {[]string{"2026-03-02", "2026-03", "2026", `"2026"`}, []string{"3/2/2026", "2026-13", "2026-3-2", "26", "43013", "2026.5"}},
	keys.Version:   {[]string{"1", "1.10", "2.0-beta", "v2_1", "été"}, []string{"1 beta", "../1", ".1", "a:b"}},
	keys.ID:        {[]string{"x", "007", "dc:title", "a.b_c-d", "日付"}, []string{"two words", "_x", "a/b"}},
	keys.Language:  {[]string{"en", "fr-CA", "pt_BR", "zh-Hant-TW", "no", "haw"}, []string{"English", "1", "en us"}},
	keys.Address:   {[]string{"https://example.org/a", "HTTP://example.org"}, []string{"example.org", "mailto:a@example.org", "https://"}},
	keys.Colour:    {[]string{`"#003366"`, `"#FA0"`, "a1b2c3", "112233"}, []string{"navy", `"#12345"`}},
	keys.Obligation: {
		[]string{
			"Mandatory", "M", "Yes", "X", "true", "1", "0", "Strongly Recommended", "stronglyRecommended", "Mandatory if applicable",
			`"Required, when available"`, "requiredWhenAvailable", "required-if-known", "Yes (if known)", `"Required [automated]"`, "M/A",
			`"{1..n}"`, `"{0,1}"`, "1...1", "Recommended if available",
		},
		[]string{"requird", "R", "2", "sometimes (if known)", "required always"},
	},
}

// references are sound values for the keys that name something else.
var references = map[string][]string{
	"extends": {"core"}, "omit": {"y"}, "elements.after": {"x"}, "elements.before": {"x"}, "elements.vocabularies": {"x"},
	"display.rows": {"definition", "mappings.mods"}, "display.hide_rows": {"contentdm"},
	"logo": {"x.png"}, "stylesheet": {"x.png"}, "fonts": {"x.png"}, "lint.off": lint.IDs(),
}

// embed returns a whole file with a value at one place in it.
type embed func(value string) string

// visitKeys tries sound and unsound values at every place that a format has.
func visitKeys(t *testing.T, j judge, format *keys.Type, path string, file embed) {
	try := func(sound bool, values ...string) {
		t.Helper()
		for _, value := range values {
			j.agree(t, file(value), sound)
		}
	}
	switch format.Kind {
	case keys.Text:
		typed, known := spellings[format.Is]
		if !known {
			t.Fatalf("no spellings of %q to try", format.Is)
		}
		if format.Choices != nil && format.Is == keys.Plain {
			typed.good, typed.bad = []string{strings.ToUpper(strings.ReplaceAll(format.Choices[len(format.Choices)-1], "-", " "))}, []string{"nonesuch", "1", "true"}
		}
		if references[path] != nil {
			typed.good = references[path]
		}
		try(true, slices.Concat(typed.good, format.Choices)...)
		try(false, append(typed.bad, "{a: b}")...)
	case keys.List:
		visitKeys(t, j, format.Item, path, func(value string) string { return file("[" + value + "]") })
		visitKeys(t, j, format.Item, path, file) // one value where a list is expected
		try(false, "[[x]]")
	case keys.Table:
		try(false, "x", "[x]")
		names := []string{"own"}
		if _, kind, found := strings.Cut(path, "wording."); found {
			names = wording.Keys(wording.Kind(kind))
			try(true, "{"+strings.Join(append(names, ""), ": x, ")+"}")
			if kind != string(wording.Rows) && kind != string(wording.Legend) {
				try(false, "{nonesuch: x}")
			}
		}
		for _, name := range names[:min(1, len(names))] {
			visitKeys(t, j, format.Item, path+".*", func(value string) string { return file("{" + name + ": " + value + "}") })
		}
	case keys.Record:
		visitRecord(t, j, format, path, file)
	}
}

func visitRecord(t *testing.T, j judge, format *keys.Type, path string, file embed) {
	needs := map[string]string{}
	for _, key := range format.Keys {
		if key.Needed || key.Short {
			needs[key.Name] = "own"
		}
	}
	if format == profile.Format {
		needs["extends"] = "core"
	}
	with := func(key, value string) string {
		entries := maps.Clone(needs)
		entries[key] = value
		var pairs []string
		for _, name := range slices.Sorted(maps.Keys(entries)) {
			pairs = append(pairs, name+": "+entries[name])
		}
		return file("{" + strings.Join(pairs, ", ") + "}")
	}
	j.agree(t, with("nonesuch", "x"), false)
	j.agree(t, file("own"), slices.ContainsFunc(format.Keys, func(k keys.Key) bool { return k.Short }))
	for _, key := range format.Keys {
		if needs[key.Name] == "" {
			j.agree(t, with(key.Name, ""), true)
			j.agree(t, with(key.Name, `""`), true)
			if key.Name != "elements" { // that leaves none, and a schema cannot tell null from blank
				j.agree(t, with(key.Name, "null"), true)
			}
		}
		if key.Type.Kind == keys.Text {
			j.agree(t, with(key.Name, "[x]"), false)
		}
		visitKeys(t, j, key.Type, strings.TrimPrefix(path+"."+key.Name, "."), func(value string) string { return with(key.Name, value) })
	}
}

func TestSchemaAndLoaderAgreeOnEveryKey(t *testing.T) {
	whole := func(value string) string { return value }
	t.Run("profile", func(t *testing.T) { visitKeys(t, newJudge(t, schema.Profile), profile.Format, "", whole) })
	t.Run("settings", func(t *testing.T) { visitKeys(t, newJudge(t, schema.Settings), profile.SettingsFormat, "", whole) })
}

func TestSchemaAndLoaderAgreeOnWholeFiles(t *testing.T) {
	profiles, settings := newJudge(t, schema.Profile), newJudge(t, schema.Settings)
	for text, sound := range map[string]bool{
		"title: T\nelements:\n  - Title\n  -\n":                                    true,
		"title: T\nextends: core\nelements:\n  - id: x\n    definition: null\n":    true,
		"title: T\nelements:\n  - label: A\n    vocabularies: None\n":              true,
		"title: T\nelements:\n  - label: A\n    mappings:\n      dc: Date-Created": true,
		"":                          false,
		"title: T\n":                false,
		"elements: Title\n":         false,
		"title:\nelements: Title\n": false,
		"title: T\nelements:\n  - definition: D\n":                                    false,
		"title: T\nelements: A\nsections:\n  - text: T\n":                             false,
		"title: T\nelements: A\nauthors:\n  - role: R\n":                              false,
		"title: T\nelements: A\nvocabularies:\n  - url: U\n":                          false,
		"title: T\nelements: A\nvocabularies:\n  - id: v\n    terms:\n      - uri: U": false,
	} {
		profiles.agree(t, text, sound)
	}
	settings.agree(t, "# Nothing is set.\n", true)
	settings.agree(t, "color: \"#003366\"\n", true)
	settings.agree(t, "lint:\n  off: unused-vocabularies\n", false)
}

func TestExportsFitTheSchema(t *testing.T) {
	j := newJudge(t, schema.Profile)
	profiletest.Check(t, func(t *rapid.T) {
		data, err := yamlfile.Encode(profiletest.Profile().Draw(t, "profile").Tree())
		if err != nil {
			t.Fatal(err)
		}
		j.agree(t, string(data), true)
	})
}

func TestSchemaTakesEveryObligationThatTheLoaderTakes(t *testing.T) {
	j := newJudge(t, schema.Profile)
	word := rapid.SampledFrom(append(profile.ObligationWords(), "Strongly Recommended", "Not_Required", "MANDATORY"))
	rest := rapid.SampledFrom([]string{" ", ",", "-", "_", ": ", "(", ")", "[", "]", "if ", "If", "when_", "Where", "Known", "automated", "..", "n", "}"})
	profiletest.Check(t, func(t *rapid.T) {
		for range 100 {
			typed := word.Draw(t, "word") + strings.Join(rapid.SliceOfN(rest, 0, 4).Draw(t, "rest"), "")
			text := fmt.Sprintf("title: T\nelements:\n  - label: A\n    obligation: %s\n", strconv.Quote(typed))
			if _, ok := profile.ParseObligation(typed); ok && profiletest.Project(map[string]string{"profiles/a.yaml": text}).Profile("a") != nil {
				j.agree(t, text, true)
			}
		}
	})
}
