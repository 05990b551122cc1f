package site_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"mapdoc/internal/diff"
	"mapdoc/internal/export"
	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/schema"
)

// outputs returns a profile whose element states one value for a field, and each output's text for it.
func outputs(t *testing.T, field profile.Field, value string) (*profile.Profile, files) {
	p := profiletest.Load(t, tiny+"vocabularies: [alpha, omega]\n")
	if field.Key == "id" {
		p.Display.Rows = []string{"id"} // it is otherwise an anchor
	}
	field.Set(&p.Elements[0], []string{value})
	yaml, err := export.YAML(p)
	if err != nil {
		t.Fatal(err)
	}
	b := build(t, files{"profiles/maps.yaml": string(yaml)})
	d := b.documents[0]
	texts := files{"the page": b.page("maps/elements.html").find("[data-group]")[0], "the PDF": pdfText(d)}
	for _, format := range export.Formats {
		if format.Name == "dctap" || format.Name == "template" { // their columns are not the profile's keys
			continue
		}
		data, err := format.Write(d)
		if err != nil {
			t.Fatal(err)
		}
		if texts[format.Name] = string(data); format.Binary {
			texts[format.Name] = firstSheet(t, data)
		}
	}
	return d.Profile, texts
}

func firstSheet(t *testing.T, data []byte) string {
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := book.GetRows(book.GetSheetName(0))
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprint(rows)
}

// schemaNode is as much of a JSON Schema as it takes to find a key.
type schemaNode struct {
	Properties  map[string]json.RawMessage
	Definitions map[string]schemaNode
}

func TestEveryElementKeyReachesEveryOutput(t *testing.T) {
	var described schemaNode
	data, err := schema.All[0].JSON()
	if err == nil {
		err = json.Unmarshal(data, &described)
	}
	if err != nil {
		t.Fatal(err)
	}
	for _, field := range profiletest.Fields() {
		t.Run(field.Key, func(t *testing.T) {
			values := []string{"alpha", "omega"}
			switch {
			case field.Choices != nil:
				values = field.Choices
			case field.Is == keys.Flag:
				values = []string{string(profile.Yes), string(profile.No)}
			}
			before, first := outputs(t, field, values[0])
			after, second := outputs(t, field, values[1])
			for output, text := range second {
				if text == first[output] {
					t.Errorf("%s is the same for %q and %q", output, values[0], values[1])
				}
				if values[1] == "omega" && strings.Count(text, "omega") <= strings.Count(first[output], "omega") {
					t.Errorf("%s lacks the value:\n%s", output, text)
				}
			}
			if changes := diff.Compare(before, after); !slices.ContainsFunc(changes, func(c diff.Change) bool { return c.Key == field.Key }) {
				t.Errorf("the diff has %d changes, and none of this key", len(changes))
			}
			entry := described.Definitions["element"].Properties[field.Parent()]
			if entry == nil || field.Parent() == "contentdm" && !bytes.Contains(entry, fmt.Appendf(nil, "%q: {", field.Name())) {
				t.Error("the schema lacks it")
			}
		})
	}
}
