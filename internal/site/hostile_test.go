package site_test

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/wording"
)

// filler writes a value into every key of a format that takes free text. Each value has its own number.
type filler struct {
	text   string
	values files // by key
}

func (f filler) fill(t *keys.Type, key string) any {
	names := []string{"rows", "hide_rows", "logo", "stylesheet", "fonts", "records", "lint", "elements.vocabularies"} // of other things
	switch {
	case slices.Contains(names, strings.TrimPrefix(key, "display.")):
		return nil
	case t.Name == "wording":
		kinds := map[wording.Kind]files{}
		for _, kind := range wording.Kinds {
			kinds[kind] = files{}
			for _, phrase := range wording.Keys(kind) {
				kinds[kind][phrase] = f.text + " " + wording.Default(kind, phrase)
			}
		}
		return kinds
	case t.Kind == keys.Record:
		record := map[string]any{}
		for _, inner := range t.Keys {
			if inner.Authoring {
				continue
			}
			if value := f.fill(inner.Type, strings.TrimPrefix(key+"."+inner.Name, ".")); value != nil {
				record[inner.Name] = value
			}
		}
		return record
	case t.Kind == keys.List:
		return f.fill(t.Item, key) // one value stands for a list
	case t.Kind == keys.Table && key == "namespaces":
		return map[string]any{"x": f.fill(t.Item, key)}
	case t.Kind == keys.Table:
		return map[string]any{f.value(key + " name"): f.fill(t.Item, key)}
	case t.Choices == nil && (t.Is == keys.Plain || t.Is == keys.Markdown || t.Is == keys.Pattern):
		return f.value(key)
	}
	return nil
}

func (f filler) value(key string) string {
	f.values[key] = fmt.Sprintf("%s %d.", f.text, len(f.values)+100)
	return f.values[key]
}

func (f filler) file(t *testing.T, format *keys.Type) string {
	data, err := json.Marshal(f.fill(format, "")) // JSON is YAML
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

var safeAddress = regexp.MustCompile(`^(?:https?://|mailto:|data:,$|[^:]*$)`)

func TestHostileTextInEveryKeyStaysText(t *testing.T) {
	for _, c := range []struct {
		text     string
		markdown bool // Markdown reads it, and shows less than was typed
	}{
		{text: `</title></textarea></script><script>alert(1)</script>`},
		{text: `"'><img src=x onerror=alert(1)><!--`},
		{text: `" autofocus onfocus="alert(1)`},
		{text: `{{.Title}} {{template "layout.html"}} {% x %} ${Y}`},
		{text: `javascript:alert(1)`},
		{text: `[a](javascript:alert(1)) [b](JaVa&#x53;cript:x) [c](data:text/html,x) <vbscript:x> [d](//example.net/x)`, markdown: true},
	} {
		own, settings := filler{c.text, files{}}, filler{c.text, files{}}
		text := own.file(t, profile.Format)
		b := build(t, files{
			"mapdoc.yaml": settings.file(t, profile.SettingsFormat), "profiles/maps.yaml": text,
			"profiles/child.yaml":           "title: Child\nextends: maps\ndisplay:\n  layout: grid\n  legend: yes\n",
			"profiles/releases/maps/1.yaml": tiny + "version: 1\n", // so that the change log quotes the text too
		})
		var shown strings.Builder
		for _, name := range b.pages() {
			p := b.page(name)
			p.has("script:not([src]), img, [onfocus], [onerror], [autofocus]")
			if len(p.find("body > footer")) != 1 || len(p.find("head > title")) != 1 {
				t.Errorf("%s is cut short by %s", name, c.text)
			}
			for _, address := range append(p.find("[href] @href"), p.find("[src] @src")...) {
				if !safeAddress.MatchString(address) || strings.HasPrefix(address, "//") {
					t.Errorf("%s links to %s", name, address)
				}
			}
			shown.WriteString(p.find("body")[0])
		}
		if len(own.values) < 40 || len(b.searchIndex()) != 2 || strings.Contains(b.files["_mapdoc/search-index.js"], "<") {
			t.Errorf("%d keys were filled, and the search index is %s", len(own.values), b.files["_mapdoc/search-index.js"])
		}
		for _, filled := range []filler{own, settings} {
			for key, value := range filled.values {
				if !c.markdown && !strings.Contains(shown.String(), value) {
					t.Errorf("no page shows %s as typed: %s", key, value)
				}
			}
		}
	}
}
