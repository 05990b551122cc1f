package heading

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/golden"
)

func TestHeadings(t *testing.T) {
	for key, headings := range map[string][]string{
		"label":         {"Element:", "FIELD NAME", "Local Field Name", "propertyLabel", "display_name", "County Hub Label", "Element Name (local)"},
		"definition":    {"Description", "Description of the field", "Explanation", "Definition\n(what the element means, in a sentence or two of plain words)"},
		"guidelines":    {"How to Use", "Field Instructions", "Notes and Best Practices", "Help Text", "Notes"},
		"obligation":    {"Required?", "Mandatory/Optional", "Hub Status", "Expectation", "Required by the hub", "Is Field Required?"},
		"repeatable":    {"Repeatable? (Y/N)", "Multiple", "Repeatability", "Repeatible"},
		"vocabularies":  {"CV/Syntax", "Vocab/Encoding", "Controlled Vocabularies"},
		"examples":      {"Example(s)", "Sample values"},
		"mappings.dc":   {"DC Map", "Dublin Core Element", "Qualified DC Element", "dc_map"},
		"mappings.mods": {"MODS", "Hub MODS", "MODS XPath"},
		"mappings.dpla": {"DPLA Property"},
		"":              {"Default Value", "Index Type", "dc.title", "Facet"},
	} {
		for _, text := range headings {
			if got := Choices(nil).Meaning(text).Key; got != key {
				t.Errorf("%q stands for %q, want %q", text, got, key)
			}
		}
	}
}

func TestNoHeadingHasTwoKeys(t *testing.T) {
	keys := map[string]string{}
	for _, n := range names {
		for phrase := range strings.SplitSeq(n.sure+","+n.possible, ",") {
			if other := keys[Fold(phrase)]; other != "" && Fold(phrase) != "" {
				t.Errorf("%q is listed for %s and for %s", phrase, other, n.key)
			}
			keys[Fold(phrase)] = n.key
		}
	}
}

func TestManual(t *testing.T) {
	rows := []string{"| Key | Its headings |", "|---|---|"}
	for _, n := range names {
		if slices.Contains([]string{Single, Most, Qualifier, Datatype, Constraint, ConstraintType, Kept, Severity}, n.key) {
			continue // --map does not take these
		}
		var phrases []string
		for phrase := range strings.SplitSeq(n.sure+","+n.possible, ",") {
			if phrase = strings.Join(strings.Fields(phrase), " "); phrase != "" {
				phrases = append(phrases, phrase)
			}
		}
		rows = append(rows, fmt.Sprintf("| `%s` | %s |", n.key, strings.Join(phrases, ", ")))
	}
	golden.Section(t, "../../../docs/importing.md", "headings", strings.Join(rows, "\n"))
}
