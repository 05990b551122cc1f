package markdown_test

import (
	"fmt"
	"net/url"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/rogpeppe/go-internal/txtar"

	"mapdoc/internal/golden"
	"mapdoc/internal/markdown"
	"mapdoc/internal/rich"
)

// In this file each source is followed by a part named "want": its blocks, and its spans with their styles and links.
var parseCases = filepath.Join("testdata", "parse.txtar")

func readParseCases(tb testing.TB) *txtar.Archive {
	tb.Helper()
	archive, err := txtar.ParseFile(parseCases)
	if err != nil {
		tb.Fatal(err)
	}
	return archive
}

func TestParse(t *testing.T) {
	archive := readParseCases(t)
	for i := 0; i < len(archive.Files); i += 2 {
		source := strings.TrimSpace(string(archive.Files[i].Data))
		if err := markdown.CheckLimits(source); err != nil {
			t.Errorf("%s: %v", archive.Files[i].Name, err)
		}
		archive.Files[i+1].Data = []byte(outlineOf(markdown.Parse(source), ""))
	}
	golden.File(t, parseCases, string(txtar.Format(archive)))
}

func outlineOf(text rich.Text, indent string) (outline string) {
	kinds := []string{"paragraph", "heading", "code", "quote", "bullets", "numbers", "table", "rule"}
	for _, block := range text {
		outline += indent + kinds[block.Kind]
		if number := block.Level + block.Start; number > 0 {
			outline += fmt.Sprint(" ", number)
		}
		if block.Kind == rich.Table {
			outline += fmt.Sprintf(" %d", block.Align)
		}
		outline += outlineOfSpans(block.Spans) + "\n"
		for _, item := range block.Items {
			outline += indent + "  item\n" + outlineOf(item, indent+"    ")
		}
		for _, row := range block.Rows {
			outline += indent + "  |"
			for _, cell := range row {
				outline += outlineOfSpans(cell) + " |"
			}
			outline += "\n"
		}
	}
	return outline
}

func outlineOfSpans(spans []rich.Span) (outline string) {
	for _, span := range spans {
		outline += fmt.Sprintf(" %q", span.Text)
		for i, name := range []string{"bold", "italic", "mono"} {
			if span.Style&(1<<i) != 0 {
				outline += ":" + name
			}
		}
		if span.Link.Kind != rich.NoLink {
			outline += fmt.Sprintf(":%s(%s)", []string{"", "web", "relative", "element"}[span.Link.Kind], span.Link.Target)
		}
		if span.Image != "" {
			outline += ":image(" + span.Image + ")"
		}
	}
	return outline
}

func TestLimits(t *testing.T) {
	times := strings.Repeat
	for name, c := range map[string]struct{ source, want string }{
		"quotes at the limit":      {times("> ", 20) + "a", ""},
		"quotes":                   {times(">", 21) + " a", "more than 20 deep"},
		"lists":                    {times("- ", 50_000) + "a", "more than 20 deep"},
		"numbered lists":           {times("1. ", 50_000) + "a", "more than 20 deep"},
		"a long rule":              {times("- ", 40) + "-", ""},
		"marks at the limit":       {times("*a* ", 1000), ""},
		"marks":                    {times("*a_ ", 1001), "more than 2,000 of the marks"},
		"brackets":                 {times("[", 50_000), "more than 2,000 of the marks"},
		"marks in a long list":     {times("1. [a](#b) `c`\n   - *d*\n", 1000), ""},
		"marks in a long table":    {"a | b\n--|--\n" + times("`c` | *d*\n", 2000), ""},
		"marks in code":            {"```\n" + times("<a_b>\n", 2000) + "```", ""},
		"marks in what is no list": {times("*a_ \n2. \n", 2000), "more than 2,000 of the marks"},
		"marks in no table":        {"a|b|c\n-|-\n" + times("*a_ |\n", 2000), "more than 2,000 of the marks"},
		"lines":                    {times("a\n", 250_001), "more than 250,000 lines and marks"},
		"blank lines in a list":    {times("- ", 19) + "a" + times("\n", 50_000), "more than 250,000 lines and marks"},
		"cells":                    {"a|b|c|d\n-|-|-|-\n" + times("1|2|3|4\n", 50_000), "more than 200,000 cells"},
		"cells left out":           {times("a|", 400) + "\n" + times("-|", 400) + "\n" + times("c\n", 400), "cells that its rows leave out"},
		"escaped bars":             {"a|b\n-|-\n" + times("`\\|`|b\n", 5001), "more than 5,000 escaped bars"},
		"link definitions":         {times("[a]: b\n", 5001), "more than 5,000 escaped bars (\\|) and link definitions"},
		"a reference used often":   {"[a]: https://example.org/a\n\n" + times("See [a].\n\n", 2000), ""},
		"a long address repeated":  {"[a]: https://example.org/" + times("a", 10_000) + "\n\n" + times("[a]\n\n", 500), "a very long address"},
	} {
		err := markdown.CheckLimits(c.source)
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", name, err, c.want)
		}
	}
}

// FuzzParse demands of any text that its links are harmless and its tables whole, and that no shortcut changes how it is read.
func FuzzParse(f *testing.F) {
	for _, file := range readParseCases(f).Files {
		if file.Name != "want" {
			f.Add(string(file.Data))
		}
	}
	f.Fuzz(func(t *testing.T, source string) {
		source = strings.TrimSpace(source) // as the loader hands it over
		if !utf8.ValidString(source) || markdown.CheckLimits(source) != nil {
			return
		}
		text := markdown.Parse(source)
		for span := range text.Spans() {
			if !utf8.ValidString(span.Text) || !isHarmless(span.Link) {
				t.Fatalf("got the span %+v", *span)
			}
		}
		for _, block := range text {
			for _, row := range block.Rows {
				if len(row) != len(block.Align) {
					t.Fatalf("a row has %d cells of %d", len(row), len(block.Align))
				}
			}
		}
		// The shortcuts may miss a bare link inside a broken one, and a long text is cut into spans by its size.
		if source == "" || strings.Contains(source, "](http") || len(source) > 2000 {
			return
		}
		// A first paragraph with a bare link sends the rest through the whole parser, which may keep spaces that end a line.
		whole := markdown.Parse("www.example.org\n\n" + source)[1:]
		if alone, after := outlineOf(text, ""), outlineOf(whole, ""); blanks.Replace(alone) != blanks.Replace(after) {
			t.Fatalf("alone it is\n%sand after a paragraph it is\n%s", alone, after)
		}
	})
}

var blanks = strings.NewReplacer(" ", "", `\t`, "", `\r`, "")

func isHarmless(link rich.Link) bool {
	if link.Kind != rich.ToWeb && link.Kind != rich.ToRelative {
		return true
	}
	parsed, err := url.Parse(link.Target)
	if err != nil {
		return false
	}
	if link.Kind == rich.ToRelative {
		return parsed.Scheme == "" && parsed.Host == "" && !strings.ContainsAny(link.Target, "\\\t\n")
	}
	return parsed.Scheme == "http" || parsed.Scheme == "https" || parsed.Scheme == "mailto"
}
