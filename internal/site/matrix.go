package site

import (
	"html/template"
	"slices"
	"strconv"
	"strings"

	"mapdoc/internal/document"
	"mapdoc/internal/markdown"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// profilesPerTable keeps the matrix of a large family readable.
const profilesPerTable = 5

// MatrixPage is what matrix.html sees.
type MatrixPage struct {
	*Page
	NameHeading string   `help:"The heading of the column of labels."`
	Tables      []Matrix `help:"One table for every five profiles that extend this one."`
}

// Matrix is a profile's elements against some of the profiles that extend it.
type Matrix struct {
	Profiles []Link          `help:"The columns. Each one's Note counts what it overrides, omits and adds."`
	Rows     []MatrixRow     `help:"A row for each element."`
	Added    []template.HTML `help:"For each column, the elements that it adds."`
}

// MatrixRow is what becomes of one element.
type MatrixRow struct {
	Element Link   `help:"The element."`
	Fates   []Fate `help:"A cell for each column."`
}

// Fate is what one profile does with an element that it inherits.
type Fate struct {
	Kind    string `help:"kept, overridden or omitted."`
	Text    string `help:"That, in words."`
	Address string `help:"The address of the overriding element."`
	Rows    string `help:"The rows that it overrides."`
}

func (s *Site) writeMatrices(put Put) error {
	for _, parent := range s.contents.All() {
		if len(s.children[parent]) == 0 {
			continue
		}
		words := wording.For(s.settings, parent)
		page := s.profilePage("matrix", parent, words)
		page.Intro, page.Wide = page.html.prose(s.looseText(words.Get(wording.Intros, "matrix")), 1), true
		data := MatrixPage{Page: page, NameHeading: words.Row("label")}
		for children := range slices.Chunk(s.children[parent], profilesPerTable) {
			data.Tables = append(data.Tables, matrix(page, parent, children))
		}
		if err := s.write(put, page, data); err != nil {
			return err
		}
	}
	return nil
}

// looseText reads Markdown that belongs to no document, where only the settings' images exist.
func (s *Site) looseText(source string) rich.Text {
	text := markdown.Parse(source)
	for span := range text.Spans() {
		if s.settings.Images[span.Image].Data == nil {
			span.Image = ""
		}
	}
	return text
}

func matrix(page *Page, parent *profile.Profile, children []*profile.Profile) Matrix {
	table := Matrix{Rows: make([]MatrixRow, len(parent.Elements))}
	inherited := parent.ElementsByID()
	for i, e := range parent.Elements {
		table.Rows[i].Element = Link{Text: e.Label, Address: "elements.html" + fragment(e.ID)}
	}
	for _, child := range children {
		link := func(id string) rich.Link {
			return rich.Link{Kind: rich.ToSite, Target: document.Folder(child) + "elements.html#" + id}
		}
		tally := map[string]int{}
		own, fields := child.ElementsByID(), profile.Fields(parent.Elements, child.Elements)
		for i := range parent.Elements {
			fate := Fate{Kind: "omitted"}
			if e := own[profile.FoldID(parent.Elements[i].ID)]; e != nil {
				fate.Kind = "kept"
				if rows := document.OverriddenRows(page.words, fields, &parent.Elements[i], e); rows != nil {
					fate = Fate{Kind: "overridden", Address: page.html.address(link(e.ID)), Rows: strings.Join(rows, "; ")}
				}
			}
			tally[fate.Kind]++
			fate.Text = page.words.Say("matrix_" + fate.Kind)
			table.Rows[i].Fates = append(table.Rows[i].Fates, fate)
		}
		added := rich.Block{Kind: rich.BulletList}
		for _, e := range child.Elements {
			if inherited[profile.FoldID(e.ID)] == nil {
				added.Items = append(added.Items, rich.Line(rich.Span{Text: e.Label, Link: link(e.ID)}))
			}
		}
		cell := rich.Text{added}
		if added.Items == nil {
			cell = rich.Plain(page.words.Get(wording.Values, "none"))
		}
		table.Added = append(table.Added, page.html.cell(cell, 1))
		tally["added"] = len(added.Items)
		table.Profiles = append(table.Profiles, Link{
			Text: child.FullTitle(), Note: tallyInWords(page.words, tally), Address: page.Root + escapePath(document.Folder(child)) + "index.html",
		})
	}
	return table
}

func tallyInWords(words wording.Words, tally map[string]int) string {
	var parts []string
	for _, kind := range []string{"kept", "overridden", "omitted", "added"} {
		if tally[kind] > 0 {
			parts = append(parts, words.Named(words.Say("matrix_"+kind), strconv.Itoa(tally[kind])))
		}
	}
	return strings.Join(parts, " · ")
}
