package yamlfile_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mapdoc/internal/problem"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/tree"
	"mapdoc/internal/yamlfile"
)

func records(t profiletest.T, key string, texts ...string) string {
	t.Helper()
	list := &tree.Node{Kind: tree.List, Key: "items"}
	for _, text := range texts {
		list.Items = append(list.Items, &tree.Node{Kind: tree.Map, Items: []*tree.Node{{Kind: tree.Text, Key: key, Text: text}, {Kind: tree.Literal, Key: "ok", Text: "true"}}})
	}
	data, err := yamlfile.Encode(&tree.Node{Kind: tree.Map, Items: []*tree.Node{list}})
	if err != nil {
		t.Fatalf("%v", err)
	}
	return string(data)
}

func TestEncodedRecordsAreEasyToRead(t *testing.T) {
	want := "items:\n  - text: \"1.10\"\n    ok: true\n\n  - text: |-\n      𠮷 📚\n      - two\n    ok: true\n"
	if got := records(t, "text", "1.10", "𠮷 📚\n- two"); got != want {
		t.Errorf("got:\n%s", got)
	}
}

func TestEncodedTextReadsBackTheSame(t *testing.T) {
	pieces := []string{"a", " ", "\n", "\t", ": ", " #", "- ", "'", `"`, `\`, "~", "null", "1", "📚", "\uE000", "01F4DA", "\u0085", "\u2028", "\x01", "\ufeff", "&", "*"}
	text := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 6), func(drawn []string) string { return strings.Join(drawn, "") })
	profiletest.Check(t, func(t *rapid.T) {
		key, value := "k"+text.Draw(t, "key")+"k", text.Draw(t, "value")
		written := records(t, key, value, value)
		root, problems := yamlfile.Parse(&problem.File{Text: written})
		if got := root.Get("items").Item(1).Item(0); got == nil || got.Key != key || got.Text != value {
			t.Fatalf("%s reads back as %+v\n%s", written, got, problems.Text())
		}
	})
}
