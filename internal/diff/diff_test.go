package diff_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/diff"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/wording"
)

const base = `title: Photographs
version: 1.0
description: Pictures of the campus, from *every* decade. See [Date](#date).
namespaces:
  ex: https://example.org/a/
  idle: https://example.org/idle/
sections:
  - title: Feedback
    text: Write to the metadata unit.
vocabularies:
  - id: medium
    label: Medium
    terms:
      - Photograph
      - label: Postcard
        uri: https://example.org/postcard
      - Slide
  - id: small
    terms: [Photograph]
  - id: large
    terms: [Photograph, Postcard, "https://example.org/postcard", Slide, Map]
  - id: lcsh
    label: LCSH
elements:
  - label: Title
    previous_labels: [Caption]
    definition: The name that the photographer or the cataloguer gave to the picture when it first came to the archive.
    obligation: required
    repeatable: false
    mappings: {dc: "dcterms:title"}
  - label: Date
    obligation: optional
    syntax: [iso8601]
    examples: ["1975", "1980"]
  - id: kind
    label: Medium
    vocabularies: [medium]
    repeatable: true
    contentdm: {nick: med}
  - label: Subject
    previous_labels: [Topic]
    vocabularies: [lcsh]
    property: ex:subject
  - label: Number
    obligation: required
    automated: true
    pattern: '\d+'
`

// edit is a change to base: each old text is replaced by the new one after it.
type edit []string

func (e edit) apply(t *testing.T) string {
	t.Helper()
	text := base
	for pair := range slices.Chunk(e, 2) {
		if !strings.Contains(text, pair[0]) {
			t.Fatalf("the profile does not hold %q", pair[0])
		}
		text = strings.Replace(text, pair[0], pair[1], 1)
	}
	return text
}

func told(changes []diff.Change) []string {
	var lines []string
	for _, c := range changes {
		lines = append(lines, fmt.Sprintf("%s %s", c.Rule, diff.Plain(c.Message(wording.Words{}))))
	}
	return lines
}

const last = "    pattern: '\\d+'\n"

// single lists edits that are one change each, with the rule of the opposite edit.
var single = []struct {
	edit   edit
	want   string
	mirror diff.Rule
}{
	{edit{last, last + "  - label: Rights\n    obligation: required\n"}, "required-element-added Rights: new element, Required", diff.ElementRemoved},
	{edit{last, last + "  - label: Rights\n    obligation: Yes (if known)\n"}, "required-element-added Rights: new element, Required (if known)", diff.ElementRemoved},
	{edit{last, last + "  - label: Rights\n    obligation: Required (automated)\n"}, "element-added Rights: new element, Required (automated)", diff.ElementRemoved},
	{edit{"  - label: Date\n", "  - label: Note\n  - label: Date\n"}, "element-added Note: new element", diff.ElementRemoved},
	{edit{last, last + "  - label: Topic\n"}, "column-rematched Topic: new element; a column headed “Topic” now matches Topic", diff.ElementRemoved},
	{edit{last, last + "  - id: second\n    label: Title\n"}, "column-rematched Title [second]: new element; a column headed “Title” no longer matches Title", diff.ElementRemoved},
	{edit{"label: Date\n", "label: Date Made\n    previous_labels: [Date]\n"}, "element-renamed Date Made: renamed from “Date”", ""},
	{edit{"label: Date\n", "id: date\n    label: Date Made\n"}, "label-changed Date Made: renamed from “Date”, which is not among its previous labels", diff.LabelChanged},
	{edit{"label: Title\n", "label: Name\n", "[Caption]", "[Caption, title]"}, "element-renamed Name: renamed from “Title”", ""},
	{edit{"id: kind", "id: sort"}, "element-renamed Medium: ID: kind → sort", diff.ElementRenamed},
	{edit{"[Topic]", "[Topic, Theme]"}, "value-changed Subject: Previous labels: added “Theme”", diff.ValueChanged},
	{edit{"[Caption]", "[]"}, "column-rematched Title: Previous labels: removed “Caption”; a column headed “Caption” no longer matches Title", diff.ValueChanged},
	{edit{"obligation: optional", "obligation: required"}, "obligation-tightened Date: Optional → Required", diff.ObligationRelaxed},
	{edit{"obligation: required", "obligation: Yes (if known)"}, "obligation-relaxed Title: Required → Required (if known)", diff.ObligationTightened},
	{edit{"    obligation: optional\n", ""}, "value-changed Date: Optional → not stated", diff.ValueChanged},
	{edit{"{nick: med}", "{nick: med, required: yes}"}, "obligation-tightened Medium: CONTENTdm properties, Required: not stated → Yes", diff.ValueChanged},
	{edit{"    automated: true\n", ""}, "automation-removed Number: Supplied by the system: Yes → not stated", diff.ValueChanged},
	{edit{"repeatable: true", "repeatable: no"}, "no-longer-repeatable Medium: no longer repeatable", diff.NowRepeatable},
	{edit{"repeatable: false", "repeatable: yes"}, "now-repeatable Title: now repeatable", diff.NoLongerRepeatable},
	{edit{"label: Date\n", "label: Date\n    repeatable: no\n"}, "no-longer-repeatable Date: Repeatable: not stated → No", diff.NowRepeatable},
	{edit{"[iso8601]", "[year]"}, "syntax-narrowed Date: Syntax: ISO 8601 date (YYYY, YYYY-MM or YYYY-MM-DD) → Year (YYYY)", diff.SyntaxWidened},
	{edit{"[iso8601]", "[iso8601, year-range]"}, "syntax-widened Date: Syntax: added Range of years (YYYY-YYYY)", diff.SyntaxNarrowed},
	{edit{`\d+`, `\d{4}`}, `pattern-changed Number: Pattern: \d+ → \d{4}`, diff.PatternChanged},
	{edit{last, ""}, `pattern-removed Number: Pattern: \d+ → not stated`, diff.PatternChanged},
	{edit{"[medium]", "[]"}, "vocabulary-changed Medium: no longer uses the controlled vocabulary Medium", diff.VocabularyNarrowed},
	{edit{"[medium]", "[medium, lcsh]"}, "vocabulary-changed Medium: now uses the controlled vocabulary LCSH", diff.VocabularyNarrowed},
	{edit{"[medium]", "[small]"}, "vocabulary-narrowed Medium: no longer uses the controlled vocabulary Medium; now uses the controlled vocabulary small", diff.VocabularyChanged},
	{edit{"[medium]", "[large]"}, "vocabulary-changed Medium: no longer uses the controlled vocabulary Medium; now uses the controlled vocabulary large", diff.VocabularyNarrowed},
	{edit{"label: Date\n", "label: Date\n    vocabularies: []\n"}, "vocabulary-changed Date: Controlled vocabulary: not stated → None", diff.VocabularyChanged},
	{edit{"      - Slide\n", ""}, "term-removed Vocabulary “Medium”: removed the term “Slide”", diff.TermAdded},
	{edit{"      - Slide\n", "      - Slide\n      - Map\n      - Smith, Ann\n"}, "term-added Vocabulary “Medium”: added 2 terms: “Map”, “Smith, Ann”", diff.TermRemoved},
	{edit{"uri: https://example.org/postcard", "uri: urn:card"}, "term-uri-changed Vocabulary “Medium”: Terms, “Postcard”, URI: https://example.org/postcard → urn:card", diff.TermURIChanged},
	{edit{"label: LCSH\n", "label: LCSH\n    terms: [Cats, Dogs]\n"}, "list-closed Vocabulary “LCSH”: now limited to 2 terms: “Cats”, “Dogs”", diff.ListOpened},
	{edit{"    terms: [Photograph]\n", ""}, "list-opened Vocabulary “small”: no longer limited to a list of terms", diff.UnusedTermsChanged},
	{edit{", Map]", "]"}, "unused-terms-changed Vocabulary “large”: removed the term “Map”", diff.TermAdded},
	{edit{"elements:", "  - label: FAST\nelements:"}, "vocabulary-added Vocabulary “FAST”: added", diff.VocabularyRemoved},
	{edit{"id: lcsh", "id: loc", "[lcsh]", "[loc]"}, "text-edited Vocabulary “LCSH”: ID: lcsh → loc", diff.TextEdited},
	{edit{"dcterms:title", "dcterms:alternative"}, "mapping-changed Title: Dublin Core mapping: “dcterms:title” → “dcterms:alternative”", diff.MappingChanged},
	{edit{`{dc:`, `{mods: titleInfo, dc:`}, "mapping-added Title: MODS mapping: added “titleInfo”", diff.MappingChanged},
	{edit{"ex:subject", "https://example.org/a/subject"}, "text-edited Subject: Property: ex:subject → https://example.org/a/subject", diff.TextEdited},
	{edit{"example.org/a/", "example.org/b/"}, "namespace-changed Profile: Namespaces, “ex”: https://example.org/a/ → https://example.org/b/", diff.NamespaceChanged},
	{edit{"org/idle/", "org/b/"}, "value-changed Profile: Namespaces, “idle”: https://example.org/idle/ → https://example.org/b/", diff.ValueChanged},
	{edit{"version:", "separator: \"\\t\"\nversion:"}, `separator-changed Profile: Separator: not stated → "\t"`, diff.SeparatorChanged},
	{edit{"version:", "separator: '; '\nversion:"}, `text-edited Profile: Separator: not stated → "; "`, diff.TextEdited},
	{edit{"label: Date\n", "label: Date\n    shape: Page\n"}, "shape-changed Date: Shape: not stated → Page", diff.ShapeChanged},
	{edit{"nick: med", "nick: mediu"}, "system-name-changed Medium: CONTENTdm properties, Nickname: med → mediu", diff.SystemNameChanged},
	{edit{"or the cataloguer gave", "assigned"}, "text-edited Title: Definition: The name that the photographer [-or the cataloguer gave-] {+assigned+} to the picture when it first …", diff.TextEdited},
	{edit{"(#date)", "(#title)"}, "text-edited Profile: Description: … from every decade. See Date {+(#title)+}.", diff.TextEdited},
	{edit{"metadata unit.", "metadata unit, or call."}, "text-edited Profile: Sections, “Feedback”, Text: Write to the metadata unit{+, or call+}.", diff.TextEdited},
	{edit{"*every*", "**every**"}, "text-edited Profile: Description: the same words, formatted differently", diff.TextEdited},
	{edit{"metadata unit", "archivist"}, "text-edited Profile: Sections, “Feedback”, Text: Write to the [-metadata unit-] {+archivist+}.", diff.TextEdited},
	{edit{"label: Date\n", "label: Date\n    extra: {Solr field: date_t}\n"}, "text-edited Date: Solr field: {+date_t+}", diff.TextEdited},
	{edit{`"1980"`, `"1990"`}, "examples-changed Date: Examples: removed “1980”; added “1990”", diff.ExamplesChanged},
	{edit{`"1975", "1980"`, `"1980", "1975"`}, "list-reordered Date: Examples: in a new order", diff.ListReordered},
	{edit{"      - Photograph\n", "", "      - Slide\n", "      - Slide\n      - Photograph\n"}, "list-reordered Vocabulary “Medium”: Terms: in a new order", diff.ListReordered},
	{edit{"label: Title\n", "label: Title\n    after: subject\n"}, "element-moved Title: moved to follow Subject", diff.ElementMoved},
	{edit{"label: Number\n", "label: Number\n    before: title\n"}, "element-moved Number: moved to the start", diff.ElementMoved},
	{edit{"version:", "display: {wording: {rows: {guidelines: Use}}}\nversion:"}, "display-changed Profile: Display, wording.rows.guidelines: not stated → Use", diff.DisplayChanged},
	{edit{"version: 1.0", "version: 1.00"}, "version-changed Profile: Version: 1.0 → 1.00", diff.VersionChanged},
	{edit{"version:", "repository: Scholars\nversion:"}, "deposit-changed Profile: Repository, Name: not stated → Scholars", diff.DepositChanged},
	{edit{"version:", "status: draft\nversion:"}, "status-changed Profile: Status: not stated → Draft", diff.StatusChanged},
	{edit{"elements:", "changes: [{version: 1.0, notes: First.}]\nelements:"}, "notes-changed Profile: Change log: added the note on version 1.0", diff.NotesChanged},
}

func TestOneEditIsOneChange(t *testing.T) {
	before := profiletest.Load(t, base)
	for _, test := range single {
		t.Run(test.want, func(t *testing.T) {
			after := profiletest.Load(t, test.edit.apply(t))
			if got := told(diff.Compare(before, after)); !slices.Equal(got, []string{test.want}) {
				t.Errorf("got %q", got)
			}
			if back := diff.Compare(after, before); test.mirror != "" && (len(back) != 1 || back[0].Rule != test.mirror) {
				t.Errorf("the opposite edit gives %q, want %s", told(back), test.mirror)
			}
		})
	}
}

func TestEveryRuleIsListedAndTried(t *testing.T) {
	// These need another starting point, and are tried with it.
	tried := map[diff.Rule]bool{diff.ProfileAdded: true, diff.ProfileRemoved: true, diff.ImageChanged: true, diff.TermSplit: true}
	for _, test := range single {
		rule, _, _ := strings.Cut(test.want, " ")
		tried[diff.Rule(rule)], tried[test.mirror] = true, true
	}
	delete(tried, "")
	for _, row := range diff.Rules {
		if !tried[row.Rule] {
			t.Errorf("%s is listed twice, or no edit tries it", row.Rule)
		}
		delete(tried, row.Rule)
	}
	if len(tried) > 0 {
		t.Errorf("not in the table: %v", tried)
	}
}

func TestTypingIsNoChange(t *testing.T) {
	for name, e := range map[string]edit{
		"a comment":           {"elements:", "# the fields\nelements:"},
		"the order of keys":   {"    obligation: required\n    repeatable: false\n", "    repeatable: false\n    obligation: required\n"},
		"the order of a map":  {"  ex: https://example.org/a/\n", "", "sections:", "  ex: https://example.org/a/\nsections:"},
		"quotes":              {"label: Date", `label: "Date"`},
		"other spellings":     {"obligation: required", "obligation: Mandatory", "repeatable: false", "repeatable: N"},
		"a stated id":         {"label: Date\n", "label: Date\n    id: date\n"},
		"folded lines":        {"definition: The name that ", "definition: >\n      The name\n      that "},
		"kept lines":          {"definition: The name that ", "definition: |\n      The name\n      that  "},
		"a wrapped link":      {"description: Pictures", "description: |\n  Pictures", "*every* decade. See ", "_every_\n  decade. See\n  "},
		"a term as an object": {"- Slide", "- label: Slide"},
	} {
		if got := diff.Compare(profiletest.Load(t, base), profiletest.Load(t, e.apply(t))); len(got) > 0 {
			t.Errorf("%s: %q", name, told(got))
		}
	}
}

func TestSeveralFiles(t *testing.T) {
	const parent, child = "title: Core\nlicense: MIT\nelements: [{label: Title, obligation: required}, {label: Date}]\n", "title: Child\nextends: core\n"
	type files = map[string]string
	for name, test := range map[string]struct {
		before, after files
		want          []string
	}{
		"a value moves into the parent": {
			files{"profiles/core.yaml": parent, "profiles/child.yaml": child + "elements: [{id: date, range: Year}]"},
			files{"profiles/core.yaml": strings.Replace(parent, "Date}", "Date, range: Year}", 1), "profiles/child.yaml": child},
			nil,
		},
		"a profile gains a parent": {
			files{"profiles/child.yaml": strings.Replace(parent, "Core", "Child", 1)},
			files{"profiles/core.yaml": parent, "profiles/child.yaml": child},
			nil,
		},
		"a grandparent changes": {
			files{"profiles/top.yaml": parent, "profiles/core.yaml": "title: Core\nversion: 1\nextends: top", "profiles/child.yaml": child + "version: 1"},
			files{"profiles/top.yaml": strings.Replace(parent, "MIT", "CC0", 1), "profiles/core.yaml": "title: Core\nversion: 2\nextends: top", "profiles/child.yaml": child + "version: 2"},
			[]string{"version-changed profiles/child.yaml:3:10 ", "value-changed profiles/top.yaml:2:10 top"},
		},
		"the child drops its own value": {
			files{"profiles/core.yaml": parent, "profiles/child.yaml": child + "license: CC0"},
			files{"profiles/core.yaml": parent, "profiles/child.yaml": child},
			[]string{"value-changed profiles/core.yaml:2:10 "},
		},
		"the child omits an element": {
			files{"profiles/core.yaml": parent, "profiles/child.yaml": child},
			files{"profiles/core.yaml": parent, "profiles/child.yaml": child + "omit: [date]"},
			[]string{"element-removed profiles/child.yaml:3:1 "},
		},
		"another shape comes first": {
			files{"profiles/child.yaml": "title: T\nelements:\n- {label: A, shape: Item}\n- {label: B, shape: Page}"},
			files{"profiles/child.yaml": "title: T\nelements:\n- {label: B, shape: Page}\n- {label: A, shape: Item}"},
			[]string{"element-moved profiles/child.yaml:3:3 ", "shape-changed profiles/child.yaml:3:21 "},
		},
		"a list no longer holds a term together": {
			files{"profiles/child.yaml": "title: T\nelements: [{label: A, repeatable: no, vocabularies: [v]}]\nvocabularies: [{id: v, terms: [b;w]}]"},
			files{"profiles/child.yaml": "title: T\nelements: [{label: A, repeatable: no, vocabularies: [v]}]\nvocabularies: [{id: v}]"},
			[]string{"term-split profiles/child.yaml:3:16 "},
		},
		"a pattern refuses a piece of a term that is no longer held together": {
			files{"profiles/child.yaml": "title: T\nelements: [{label: A, pattern: '.{4,}', vocabularies: [v]}]\nvocabularies: [{id: v, terms: [Ink; wash]}]"},
			files{"profiles/child.yaml": "title: T\nelements: [{label: A, pattern: '.{4,}', vocabularies: [v]}]\nvocabularies: [{id: v}]"},
			[]string{"term-split profiles/child.yaml:3:16 "},
		},
		"a picture is replaced": {
			files{"profiles/child.yaml": parent + "description: '![A can](can.png)'", "assets/can.png": "one"},
			files{"profiles/child.yaml": parent + "description: '![A can](can.png)'", "assets/can.png": "two"},
			[]string{"image-changed profiles/child.yaml:4:24 "},
		},
	} {
		var family diff.Family
		var got []string
		for _, c := range family.Compare(profiletest.Must(t, profiletest.Project(test.before), "child"), profiletest.Must(t, profiletest.Project(test.after), "child")) {
			got = append(got, fmt.Sprintf("%s %s %s", c.Rule, c.Place, c.InheritedFrom))
		}
		if !slices.Equal(got, test.want) {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestTwoExamples(t *testing.T) {
	examples := profiletest.Examples()
	var added, moved []string
	for _, c := range diff.Compare(profiletest.Must(t, examples, "fhsu-core"), profiletest.Must(t, examples, "fhsu-athletic-films")) {
		switch {
		case c.Rule == diff.ElementAdded || c.Rule == diff.RequiredElementAdded:
			added = append(added, c.Element)
		case c.Rule == diff.ElementMoved:
			moved = append(moved, c.Element)
		case c.Element != "" && c.Key != "previous_labels":
			t.Errorf("unexpected: %q", told([]diff.Change{c}))
		}
	}
	if !slices.Equal(added, []string{"duration", "score", "stadium", "roster"}) || !slices.Equal(moved, []string{"date", "description"}) {
		t.Errorf("added %q and moved %q", added, moved)
	}
}
