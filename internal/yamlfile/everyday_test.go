package yamlfile

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
	"pgregory.net/rapid"
)

// outline prints all that the converter reads of a node.
func outline(n *yaml.Node) string {
	text := fmt.Sprintf("%d:%d kind %d, style %d, null %v, merge %v, %q %q\n",
		n.Line, n.Column, n.Kind, n.Style, n.Tag == "!!null", n.Tag == "!!merge", n.Anchor, n.Value)
	for _, child := range n.Content {
		text += outline(child)
	}
	return text + "end\n"
}

// takesShortCut fails the test if the short cut reads a text otherwise than the library does.
func takesShortCut(t rapid.TB, reader *everyday, text string) bool {
	t.Helper()
	if !utf8.ValidString(text) || hasForbidden(text) {
		return false
	}
	got := reader.read(text)
	if got == nil {
		return false
	}
	want, err := decode(text)
	if err != nil || len(want) != 1 {
		t.Fatalf("%q was read, and the library gives %d documents, %v", text, len(want), err)
	}
	if outline(got) != outline(want[0]) {
		t.Fatalf("%q was read as\n%s\nand by the library as\n%s", text, outline(got), outline(want[0]))
	}
	return true
}

var everydaySamples = []string{
	"# a remark\ntitle: Café\n\nelements:\n  - label: Été\n    examples: [a, \"b, c\", 'd']\n    none: []\n    blank:\n    cleared: null\n",
	"list:\n- a\n- |-\n  b\n\n   c\n# a remark\n- k: |\n    d\n  l: http://example.org/#e\nlast: '1.10'",
	"a: >\n  b\n  c\n\n  d\n\ne:\n  f: >-\n    g\n",
}

func TestShortCutIsTakenForEverydayFiles(t *testing.T) {
	names, _ := filepath.Glob("../../profiles/releases/*/*.yaml")
	texts := everydaySamples
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, string(data))
	}
	reader := &everyday{}
	for _, text := range texts {
		if !takesShortCut(t, reader, text) {
			t.Errorf("gave up at line %d of\n%.300s", reader.number, text)
		}
	}
}

func TestShortCutAgreesWithTheLibrary(t *testing.T) {
	pieces := rapid.SampledFrom(strings.Split("\n¦\n¦\n  ¦\n    ¦\n ¦ ¦- ¦-¦a: ¦b:¦:¦é¦#¦ #¦|¦|-¦>¦\"¦'¦[¦]¦, ¦{¦\\¦~¦<<¦---¦...¦&a¦*a¦?¦!¦%¦", "¦"))
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" && seed.Set("1") != nil {
		t.Fatal("cannot set the seed")
	}
	reader := &everyday{}
	rapid.Check(t, func(t *rapid.T) {
		for range 100 {
			text := rapid.SampledFrom(everydaySamples).Draw(t, "sample")
			for range rapid.IntRange(1, 3).Draw(t, "edits") {
				at := int(rapid.Uint32().Draw(t, "at")*2654435761>>8) % (len(text) + 1) // spread evenly
				text = text[:at] + pieces.Draw(t, "typed") + text[min(at+rapid.IntRange(0, 3).Draw(t, "deleted"), len(text)):]
			}
			takesShortCut(t, reader, text)
		}
	})
}

func FuzzShortCut(f *testing.F) {
	for _, text := range everydaySamples {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) { takesShortCut(t, &everyday{}, text) })
}
