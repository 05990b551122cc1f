package layout_test

import (
	"fmt"
	"strconv"
	"strings"

	"pgregory.net/rapid"

	"mapdoc/internal/document"
	"mapdoc/internal/history"
	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
)

// author writes a random profile. Each of its words is unique, so that a lost one is noticed.
type author struct {
	t     *rapid.T
	words []string
}

// stems are the shapes of words: short, wide, unbreakable, unspaced, marked, and missing from the fonts.
var stems = []string{
	"a", "of", "the", "record", "collection", "WWWWWWWW", "Việt", "Ελλάδα", "t͡sr̥̄", "📷", "well-known",
	"東京大学附属図書館、貴重な資料。", "https://example.org/" + strings.Repeat("segment/", 12), strings.Repeat("Unbroken", 25),
}

func (a *author) pick(choices ...int) int { return rapid.SampledFrom(choices).Draw(a.t, "choice") }

// line writes so many words. Drawing each of them would make the test slow, so they follow from two draws.
func (a *author) line(count int) string {
	const ordinary = 5
	variety, step := a.pick(ordinary, ordinary, ordinary, len(stems)), a.pick(1, 3, 11)
	start := len(a.words)
	for range count {
		a.words = append(a.words, fmt.Sprintf("%sq%dz", stems[len(a.words)*step%variety], len(a.words)))
	}
	return strings.Join(a.words[start:], " ")
}

func (a *author) name() string { return a.line(a.pick(1, 1, 2, 2, 3, 5, 30)) }

func (a *author) maybe(write func() string) string {
	if a.pick(0, 1) == 0 {
		return ""
	}
	return write()
}

func (a *author) markdown() string { return a.blocks(3) }

func (a *author) blocks(depth int) string {
	blocks := make([]string, a.pick(1, 1, 2, 3))
	for i := range blocks {
		blocks[i] = a.block(depth)
	}
	return strings.Join(blocks, "\n\n")
}

func (a *author) block(depth int) string {
	indented := func(first, others string) string {
		return first + strings.ReplaceAll(a.blocks(depth-1), "\n", "\n"+others)
	}
	switch kind := a.pick(0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9); {
	case kind == 1:
		return fmt.Sprintf("%s **%s** *%s* `%s` [%s](#e0)\n%s", a.name(), a.line(2), a.line(2), a.line(2), a.name(), a.line(1))
	case kind == 2:
		return "## " + a.name() + "\n\n" + a.line(5)
	case kind == 3:
		return "```\n" + a.name() + "\n\n    " + a.name() + "\n```"
	case kind == 4:
		return a.table()
	case kind == 5:
		return fmt.Sprintf("%s ![A picture](%s) %s\n\n***", a.line(1), rapid.SampledFrom([]string{"wide.png", "tall.png"}).Draw(a.t, "picture"), a.line(1))
	case kind == 6 && depth > 0:
		return indented("> ", "> ")
	case kind == 7 && depth > 0:
		return indented("- ", "  ") + "\n- " + a.name()
	case kind == 8 && depth > 0:
		return indented("99. ", "    ") + "\n100. " + a.name()
	}
	return a.line(a.pick(1, 4, 12, 12, 30, 30, 90, 700))
}

func (a *author) table() string {
	columns := a.pick(1, 2, 3, 14)
	var table strings.Builder
	for row := range a.pick(1, 2, 4, 4, 50) {
		for range columns {
			table.WriteString("|" + a.line(1+(row+columns)%3))
		}
		if table.WriteString("|\n"); row == 0 {
			table.WriteString(strings.Repeat([]string{"|-", "|:-:", "|-:"}[columns%3], columns) + "|\n")
		}
	}
	return table.String()
}

func (a *author) element(index int, rows []string) profile.Element {
	e := profile.Element{
		ID: "e" + strconv.Itoa(index), Label: a.name(), Group: a.maybe(a.name), Definition: a.maybe(a.markdown), Guidelines: a.maybe(a.markdown),
		Obligation: rapid.SampledFrom(profile.Obligations).Draw(a.t, "obligation"), Repeatable: profile.Yes, Vocabularies: []string{"terms"},
	}
	for range a.pick(0, 1, 3) {
		e.Examples = append(e.Examples, a.name())
	}
	if a.pick(0, 1) == 1 {
		e.Mappings, e.ContentDM.Type = keys.Map[[]string]{{Name: "mods", Value: []string{a.name()}}}, "text"
	}
	for _, row := range rows {
		e.Extra.Set(row, a.line(3))
	}
	return e
}

func (a *author) document() *document.Document {
	p := &profile.Profile{
		ID: "test", Title: a.name(), Version: "1.0", Date: "2026-03-02", Status: rapid.SampledFrom([]string{"", "draft"}).Draw(a.t, "status"),
		Organization: a.maybe(a.name), Series: a.maybe(a.name), Description: a.maybe(a.markdown),
		Repository: profile.Repository{Name: a.maybe(a.name), Statement: a.maybe(a.markdown)},
		Display:    profile.Display{Legend: profile.Yes, Numbered: profile.Yes},
		Images:     map[string]profile.Image{"wide.png": {Name: "wide", Data: []byte{0}}, "tall.png": {Name: "tall", Data: []byte{0}}},
		Changes:    []profile.Change{{Version: "1.0", Notes: a.markdown()}},
	}
	for range a.pick(0, 1, 2, 30) {
		p.Authors = append(p.Authors, profile.Author{Name: a.line(2), Role: a.line(2)})
	}
	for range a.pick(0, 1, 2) {
		p.Sections = append(p.Sections, profile.Section{Title: a.name(), Text: a.markdown()})
	}
	vocabulary := profile.Vocabulary{ID: "terms", Label: a.name(), Group: a.maybe(a.name), Description: a.maybe(a.markdown)}
	for range a.pick(0, 3, 12, 150) {
		vocabulary.Terms = append(vocabulary.Terms, profile.Term{Label: a.line(1)})
	}
	p.Vocabularies = []profile.Vocabulary{vocabulary}
	rows := make([]string, a.pick(0, 0, 2, 16))
	for i := range rows {
		rows[i] = a.name()
	}
	for i := range a.pick(1, 2, 3, 8) {
		p.Elements = append(p.Elements, a.element(i, rows))
	}
	settings := &profile.Settings{}
	return document.New(p, settings, history.Of(p, nil, settings))
}
