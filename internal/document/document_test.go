package document_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mapdoc/internal/document"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/rich"
)

func of(t *testing.T, text string) *document.Document {
	t.Helper()
	return document.New(profiletest.Load(t, "title: Maps\n"+text), nil, document.History{})
}

func rows(rows []document.Row) string {
	var lines []string
	for _, row := range rows {
		lines = append(lines, row.Heading+" = "+strings.ReplaceAll(row.Value.String(), "\n", " / "))
	}
	return strings.Join(lines, " | ")
}

func groups(groups []document.Group) string {
	var lines []string
	for _, group := range groups {
		line := group.Heading + ":"
		for _, e := range group.Elements {
			line += " " + e.Heading()
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, " | ")
}

func equal(t *testing.T, input, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s\n got %q\nwant %q", input, got, want)
	}
}

func TestRows(t *testing.T) {
	for _, c := range []struct{ element, display, want string }{
		{"", "", ""},
		{"repeatable: no, vocabularies: []", "", "Repeatable = No | Controlled vocabulary = None"},
		{"vocabularies: kinds", "", "Controlled vocabulary = Kinds: Map; Plan"},
		{"obligation: conditional", "", "Obligation = Required if applicable"},
		{"obligation: conditional, condition: if known, automated: yes", "", "Obligation = Required (if known; automated)"},
		{"obligation: conditional, condition: if known", "rows: condition", "Condition = if known | Obligation = Required if applicable"},
		{"obligation: conditional", "wording: {obligations: {required: 'Yes', conditional: 'Yes'}}", "Obligation = Yes (if applicable)"},
		{"obligation: conditional, condition: if known", "wording: {obligations: {conditional: Mandatory (some)}}", "Obligation = Mandatory (some): if known"},
		{"condition: if known, automated: yes", "", "Condition = if known | Supplied by the system = Yes"},
		{"definition: A., range: B, public: yes", "rows: [public, range]", "Public = Yes | Range = B | Definition = A."},
		{"definition: A., public: yes, mappings: {mods: b}", "hide_rows: [public, mappings]", "Definition = A."},
		{"definition: A., guidelines: B., examples: c", "wording: {rows: {definition: Use, guidelines: Use, examples: Use}}", "Use = A. / B. / Example: c"},
		{"mappings: {dc: 'dc:date', ead: b}", "wording: {rows: {mappings: Maps to}}", "Maps to = Dublin Core: dc:date / ead: b"},
		{"extra: {Second: b, First: a}", "", "Second = b | First = a"},
		{"contentdm: {type: date}", "", "CONTENTdm properties = Field Name: Date / DC map: None / Data type: Date"},
		{
			"obligation: required, public: no, searchable: yes, mappings: {dc: 'dcterms:created'}, contentdm: {name: Made, required: no, vocab: shared}", "hide_rows: [obligation, public, searchable, dc]",
			"CONTENTdm properties = Field Name: Made / DC map: Date-Created / Search: Yes / Hide: Yes / Required: No / Vocab: Yes-shared",
		},
	} {
		text := fmt.Sprintf("vocabularies: [{label: Kinds, terms: [Map, Plan]}]\ndisplay: {%s}\nelements: [{label: Date, %s}]", c.display, c.element)
		equal(t, text, rows(of(t, text).Elements[0].Rows), c.want)
	}
}

func TestOrderAndGroups(t *testing.T) {
	const elements = `elements:
  - {label: Zone, obligation: optional, group: Where}
  - {label: Part 10, obligation: required, group: Where}
  - {label: Étage, obligation: optional}
  - {label: part 9, obligation: required}
  - {label: Area}
`
	const byObligation = "Required: part 9 Part 10 | Optional: Étage Zone | Obligation not stated: Area"
	for display, want := range map[string]string{
		"":                                   "Where: Zone Part 10 | Other elements: Étage part 9 Area",
		"order: obligation":                  byObligation,
		"order: alphabetical, numbered: yes": ": 1. Area 2. Étage 3. part 9 4. Part 10 5. Zone",
	} {
		equal(t, display, groups(of(t, elements+"display: {"+display+"}").Groups), want)
	}
	equal(t, "a bare Yes or No", groups(of(t, elements+"display: {wording: {obligations: {required: 'Yes', optional: 'No'}}}").QuickLook), byObligation)
	equal(t, "Swedish", groups(of(t, "language: sv\nelements: [År, Zon, Alder]").QuickLook), "Obligation not stated: Alder Zon År")
}

func TestLegendExplainsTheRowsThatAreShown(t *testing.T) {
	d := of(t, "elements: [{label: Date, range: Day, public: no, extra: {Solr: x}}]\ndisplay: {legend: yes, hide_rows: public, wording: {legend: {Solr: Ours.}}}")
	equal(t, "", rows(d.Legend), "Element = The element's name, as cataloguers see it. | Range = The kind of value that is expected. | Solr = Ours.")
}

func TestNotesSayWhereAnElementComesFrom(t *testing.T) {
	project := profiletest.Project(map[string]string{
		"profiles/core.yaml":  "title: Core\nelements: [Title, {label: Date, obligation: optional}, Creator, Steward]",
		"profiles/maps.yaml":  "title: Maps\nextends: core\nelements: [{id: creator, definition: Who.}]",
		"profiles/plans.yaml": "title: Plans\nextends: maps\nomit: steward\nelements: [{id: date, label: Day, obligation: required, guidelines: How.}, Scale]",
	})
	history := document.History{
		Entries: []document.Entry{{Version: "3"}, {Version: "2", Released: true}, {Version: "1", Released: true}}, LastChanged: map[string]string{"scale": "2", "date": ""},
	}
	d := document.New(profiletest.Must(t, project, "plans"), nil, history)
	for i, want := range []string{
		"Inherited from Core. Unchanged since version 1.",
		"Differs from Maps in: Name (there: Date); Guidelines; Obligation (there: Optional). Changed since the last release.",
		"Inherited from Maps. Unchanged since version 1.",
		"Added in this profile. Last changed in version 2.",
	} {
		equal(t, d.Elements[i].Label, d.Elements[i].Note.String(), want)
	}
	equal(t, "facts", rows(d.Facts), "Based on = Maps | Left out = Steward")
}

func TestCitation(t *testing.T) {
	for facts, want := range map[string]string{
		"":                                 "Maps. (n.d.).",
		"organization: Uni\ndate: 2026-03": "Uni. (2026). Maps.",
		"authors: ['Ames, A.', Map Room]\norganization: Uni\nversion: 1.10":       "Ames, A.; Map Room. (n.d.). Maps (Version 1.10). Uni.",
		"code: M1\nrepository: {name: Store, number: 4, url: 'https://x.test/4'}": "M1 Maps. (n.d.). Store, no. 4. https://x.test/4",
	} {
		equal(t, facts, of(t, "elements: Title\n"+facts).Citation.String(), want)
	}
}

func TestVocabulariesAreGroupedAndNameTheirUsers(t *testing.T) {
	d := of(t, "vocabularies: [Local, {label: LCSH, group: LC}, {label: TGM, group: LC}]\nelements: [{label: A, vocabularies: lcsh}, {label: B, vocabularies: [tgm, lcsh]}]")
	var got []string
	for _, group := range d.Vocabularies {
		for _, v := range group.Vocabularies {
			got = append(got, group.Heading+" > "+v.Label+": "+rows(v.Rows))
		}
	}
	equal(t, "", strings.Join(got, "; "), "LC > LCSH: Used by = A, B; LC > TGM: Used by = B; Other vocabularies > Local: ")
}

func TestAnchorsAreUniqueAndLinksLeadToThem(t *testing.T) {
	profiletest.Check(t, func(t *rapid.T) {
		p := profiletest.Profile().Draw(t, "profile")
		p.Description = fmt.Sprintf("[here](#%s) [gone](#no-such-element) ![gone](gone.png)", strings.ToUpper(p.Elements[0].ID))
		p.Sections = []profile.Section{{Title: "Scope"}, {Title: "scope"}, {Title: "?"}, {Title: "!"}}
		d := document.New(p, nil, document.History{})
		var anchors []string
		text := d.Description
		for _, section := range d.Sections {
			anchors = append(anchors, section.Anchor)
		}
		for _, group := range slices.Concat(d.Groups, d.QuickLook) {
			anchors = append(anchors, group.Anchor)
		}
		for _, e := range d.Elements {
			anchors = append(anchors, e.ID)
			for _, row := range e.Rows {
				text = slices.Concat(text, row.Value)
			}
		}
		if len(slices.Compact(slices.Sorted(slices.Values(anchors)))) != len(anchors) {
			t.Fatalf("an anchor is repeated: %q", anchors)
		}
		for span := range text.Spans() {
			if span.Image != "" || span.Link.Kind == rich.ToElement && !slices.Contains(anchors, span.Link.Target) {
				t.Fatalf("%+v leads nowhere", *span)
			}
		}
	})
}
