package pdf_test

import (
	"maps"
	"strconv"
	"strings"
	"testing"

	"mapdoc/internal/pdf"
	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/layout"
	"mapdoc/internal/pdf/layout/layouttest"
	"mapdoc/internal/pdf/picture"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
)

// FuzzMarkdown puts text wherever a profile can have it. What the loader accepts must be set soundly, and printed.
func FuzzMarkdown(f *testing.F) {
	for i, seed := range []string{
		"Plain **bold** *italic* `code` [link](#a) <https://example.org/é> www.example.org<br>&amp; &#x1F4F7;",
		"# One\n### Three\n\n- a\n  1. b\n\n     > c\n-\n\n---\n\n```\n\tx\n\n```",
		"| a | b |\n|:-:|-:|\n| ![x](few.gif) | |\n\n> | a |\n> |-|",
		"[![x](few.gif)](https://example.org) ![](turned.jpg) ![y](drawing.svg)",
		"東京、📷 עברית t͡s r̥̄ \u0301 \u00AD\uFEFF\uE000\u2028\x01",
		strings.Repeat("> - ", 9) + "999999999. " + strings.Repeat("W", 200),
		strings.Repeat("word\n", 120),
	} {
		f.Add(seed, "Label", i%2 == 0)
		f.Add("Text", seed, i%2 == 1)
	}
	assets := pictures(f)
	f.Fuzz(func(t *testing.T, markdown, plain string, grid bool) {
		files := maps.Clone(assets)
		files["profiles/test.yaml"] = strings.NewReplacer("MARKDOWN", strconv.Quote(markdown), "PLAIN", strconv.Quote(plain)).Replace(fuzzedProfile)
		project := profiletest.Project(files)
		if project.Profile("test"); project.Problems().HasErrors() {
			return
		}
		d, set := documentOf(t, project, "test"), fonts.NewSet(nil)
		book := layout.Book(d, layout.Options{Grid: grid, Fonts: set, Picture: func(image profile.Image) *picture.Picture {
			read, _ := picture.Read(image.Data) // one that cannot be read is left out
			return read
		}})
		layouttest.Geometry(t, book, set)
		layouttest.Keeps(t, book, d.Description, d.Elements[0].Rows[0].Value)

		printer, _ := pdf.NewPrinter(d.Settings)
		printer.Check(d.Profile)
		printed(t, d, pdf.Options{Layout: map[bool]string{true: profile.LayoutGrid}[grid]})
	})
}

const fuzzedProfile = `title: PLAIN
organization: PLAIN
description: MARKDOWN
repository: {name: PLAIN, statement: MARKDOWN}
vocabularies:
  - {id: v, label: PLAIN, group: PLAIN, terms: [{label: PLAIN, description: MARKDOWN}]}
elements:
  - {id: a, label: PLAIN, group: PLAIN, definition: MARKDOWN, examples: PLAIN, obligation: conditional, vocabularies: v, mappings: {mods: PLAIN}}
`
