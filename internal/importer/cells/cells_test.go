package cells_test

import (
	"fmt"
	"strings"
	"testing"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/source"
)

func TestObligations(t *testing.T) {
	readings := map[cells.Reading]string{cells.Unread: "unread", cells.Partly: "partly"}
	for text, want := range map[string]string{
		"Mandatory": "required", "✓": "required", "MUST": "required", "Mandatory (M)": "required", "R (Recommended)": "recommended",
		"No (recommended)": "recommended", "Required, if applicable": "conditional", "Yes (if known)": "conditional if known",
		"Required for maps": "conditional for maps", "Recommended if available": "recommended if available",
		"Required (DPLA Derived)": "required automated:true", "Required; not repeatable": "required repeatable:false",
		"0..*": "optional repeatable:true", "2..5": "required repeatable:true partly", "Optional*": "optional partly",
		"Optional or Derived": "optional partly", "Required. Ask first": "required partly",
		"R": "unread", "Required or recommended": "unread", "n/a": "unread", "Repeatable": "unread",
	} {
		says, reading := cells.Obligation(text)
		got := fmt.Sprint(says.Obligation, " ", says.Condition)
		if says.Automated != "" {
			got += " automated:" + string(says.Automated)
		}
		if says.Repeatable != "" {
			got += " repeatable:" + string(says.Repeatable)
		}
		if got = strings.Join(strings.Fields(got+" "+readings[reading]), " "); got != want {
			t.Errorf("%q is read as %q, want %q", text, got, want)
		}
	}
}

func TestDates(t *testing.T) {
	for text, want := range map[string]string{
		"2024-03-04": "2024-03-04", "March 4th, 2024": "2024-03-04", "4 Mar 2024": "2024-03-04", "Sept. 2024": "2024-09", "2024": "2024",
		"13/04/2024": "2024-04-13", "04/13/2024": "2024-04-13", "04/04/2024": "2024-04-04", "03/04/2024": "", "2024-02-30": "", "1.2": "",
	} {
		if got := cells.Date(text); got != want {
			t.Errorf("%q is read as %q, want %q", text, got, want)
		}
	}
}

func TestLists(t *testing.T) {
	cell := func(text string) source.Cell { return source.Cell{Typed: text} }
	for want, got := range map[string]any{
		`["a" "b, c"]`:                           cells.Examples(cell("a; b, c")),
		`["a; b" "c"]`:                           cells.Examples(cell("• a; b\n• c")),
		`["12 p. ; 20 cm"]`:                      cells.Examples(cell("12 p. ; 20 cm")),
		`["It rained; we left."]`:                cells.Examples(cell("It rained; we left.")),
		`["ink (red, black)" "wash"]`:            cells.Terms(cell("ink (red, black), wash")),
		`[{"LCSH" "https://example.org/s"}]`:     cells.Vocabularies(cell("LCSH\nhttps://example.org/s")),
		`[]`:                                     cells.Vocabularies(cell("Use the local list.")),
		`["dcterms:spatial" "dc:title"]`:         cells.Mappings("dc", "Coverage (Spatial), dc:Title"),
		`["dcterms:isPartOf" "dc.date.scanned"]`: cells.Mappings("dc", "Relation.IsPartOf\ndc.date.scanned"),
		`["100 $a, $d" "700"]`:                   cells.Mappings("marc", "100 $a, $d; 700"),
	} {
		if fmt.Sprintf("%q", got) != want {
			t.Errorf("got %q, want %s", got, want)
		}
	}
}
