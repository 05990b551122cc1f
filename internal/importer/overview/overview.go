// Package overview reads what a document says besides its elements: its title, version and date, its prose and its change log.
package overview

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/markdown"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
)

var (
	contentsLine = regexp.MustCompile(`(?:\.{3,}|…+|(?:\. ){3,})\s*\d+$`)
	pageNumber   = regexp.MustCompile(`\s\d{1,3}$`)
)

type reader struct {
	*profile.Profile
	writer markdown.Writer
}

// Read fills in a profile from the prose that is left in an outline.
func Read(p *profile.Profile, outline *layout.Outline, writer markdown.Writer) {
	r := reader{p, writer}
	prose := withoutContents(outline.Prose)
	r.readNamespaces(prose)
	blocks := r.takeFacts(r.takeTitle(prose))
	r.addProse(layout.WithoutEmptySections(blocks), outline.Remarks)
	r.readChanges(outline.Changes)
}

// withoutContents drops a table of contents: the site makes its own.
func withoutContents(prose []layout.Block) []layout.Block {
	inContents := false
	return slices.DeleteFunc(slices.Clone(prose), func(block layout.Block) bool {
		text := source.Prose([]source.Block{block.Block})
		if block.IsHeading() {
			inContents = layout.IsContents(block.Block)
			return inContents
		}
		words := text.String()
		isEntry := block.Kind == rich.Paragraph && block.Table == nil && contentsLine.MatchString(words)
		inContents = inContents && (isEntry || block.Items != nil || pageNumber.MatchString(words) || layout.OnlyLinks(text, rich.ToRelative))
		return inContents || isEntry || layout.IsWayBack(block.Block) || layout.OnlyLinks(text, rich.ToElement)
	})
}

// addProse makes a section of each main heading. What stands above the first is the description.
func (r reader) addProse(blocks []source.Block, remarks rich.Text) {
	write := func(blocks []source.Block) string {
		return r.writer.Text(cells.WithLists(layout.Relevelled(source.Prose(blocks))))
	}
	start := slices.IndexFunc(blocks, source.Block.IsHeading)
	if start < 0 {
		start = len(blocks)
	}
	r.Description = strings.TrimSpace(r.Description + "\n\n" + write(blocks[:start]))
	for start < len(blocks) {
		end := layout.SectionEnd(len(blocks), start, func(i int) source.Block { return blocks[i] })
		r.Sections = append(r.Sections, profile.Section{Title: cmp.Or(layout.Words(blocks[start]), "Notes"), Text: write(blocks[start+1 : end])})
		start = end
	}
	if text := r.writer.Text(remarks); text != "" {
		r.Sections = append(r.Sections, profile.Section{Title: "Notes on the elements", Text: text})
	}
}
