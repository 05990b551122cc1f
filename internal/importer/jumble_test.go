package importer_test

import (
	"fmt"
	"html"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mapdoc/internal/profiletest"
)

// pieces are headings and values that the importer gives a meaning to. Changing bytes at random seldom arrives at them.
var pieces = strings.Split(`||||||Element|Field name|Label|Name|ID|Property|propertyID|shapeID|shapeLabel|Group|Definition|Description|Notes|Obligation|Required|`+
	`Optional|Recommended|Status|Repeatable|Cardinality|Vocabulary|Allowed values|Syntax|Pattern|Examples|DC map|MODS|Mapping|Hide|Large|Data type|Vocab|`+
	`CONTENTdm properties|valueConstraint|valueConstraintType|valueDataType|severity|mapdoc ID|Vocabulary details|Order of rows|Extra: a|Mapping: dc|Mapping: DC|(continued)|`+
	`Version|Date|Change log|Contents|Title|Title*|title|dc:title|Yes|No|X|R|M|0..n|1|None|-|*|?|:|picklist|pattern|[|a, b|1. a|- a|v1.0|1.0|2020-01-02|`+
	`Required (automated)|Yes (if known)|Search: Yes Hide: No|Field Name: a Required: x|Definition: a|Obligation: Required|Required fields|null|id: a|label:a|`+
	"Version: 2|Title: a|R = Required|http://example.org/|\u0301|\u200b|a\nb|Name of the field", "|")

func TestAnyJumbleOfTablesIsRefusedOrSound(t *testing.T) {
	piece := rapid.Map(rapid.SampledFrom(pieces), func(text string) string { return strings.ReplaceAll(html.EscapeString(text), "\n", "<br>") })
	cell := rapid.Custom(func(t *rapid.T) string {
		span := rapid.SampledFrom([]string{"", "", "", "", "", "", "", "", " colspan=2", " rowspan=2"}).Draw(t, "span")
		return "<td" + span + ">" + piece.Draw(t, "cell")
	})
	row := rapid.Map(rapid.SliceOfN(cell, 1, 6), func(cells []string) string { return "<tr>" + strings.Join(cells, "") })
	block := rapid.Custom(func(t *rapid.T) string {
		shape := rapid.SampledFrom([]string{"", "", "", "<h1>%s</h1>", "<h2>%s</h2>", "<p>%s</p>", "<p><b>%s</b></p>", "<ul><li>%s</ul>"}).Draw(t, "shape")
		if shape == "" {
			return "<table>" + strings.Join(rapid.SliceOfN(row, 1, 6).Draw(t, "rows"), "") + "</table>"
		}
		return fmt.Sprintf(shape, piece.Draw(t, "text"))
	})
	profiletest.Check(t, func(t *rapid.T) {
		refusedOrSound(t, "a.html", []byte("<html>"+strings.Join(rapid.SliceOfN(block, 1, 8).Draw(t, "blocks"), "")))
	})
}
