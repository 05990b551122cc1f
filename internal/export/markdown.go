package export

import (
	"html"
	"net/url"
	"strings"

	"mapdoc/internal/document"
	"mapdoc/internal/markdown"
	"mapdoc/internal/rich"
)

// page is a whole profile as one Markdown file, such as GitHub shows.
type page struct {
	*document.Document
	parts []string
	level int // of the last heading
}

func writeMarkdown(d *document.Document) ([]byte, error) {
	p := &page{Document: d}
	p.overview()
	p.quickLook()
	p.elements()
	p.vocabularies()
	if len(d.Crosswalk) > 0 {
		p.part("crosswalk")
		p.text(rich.Text{d.CrosswalkTable()})
	}
	if len(d.Changes) > 0 {
		p.part("changes")
	}
	for _, entry := range d.Changes {
		p.heading(3, entry.Heading, entry.Anchor())
		p.text(append(rich.Plain(entry.Date), entry.Text...))
	}
	return []byte(strings.Join(p.parts, "\n\n") + "\n"), nil
}

func (p *page) text(text rich.Text) {
	if written := (markdown.Writer{Portable: true, Address: p.address, HeadingsUnder: p.level}).Text(text); written != "" {
		p.parts = append(p.parts, written)
	}
}

func (p *page) address(link rich.Link) string {
	anchor := link.Target
	switch link.Kind {
	case rich.ToVocabulary:
		anchor = document.VocabularyAnchor(link.Target)
	case rich.ToVersion:
		anchor = document.VersionAnchor(link.Target)
	case rich.ToSite:
		return p.PublicAddress(link.Target)
	case rich.ToElement:
	default:
		return link.Target
	}
	return (&url.URL{Fragment: anchor}).String()
}

// heading has an anchor of its own, since those that GitHub makes follow the words and not the id.
func (p *page) heading(level int, words, anchor string) {
	if anchor != "" {
		p.parts = append(p.parts, `<a id="`+html.EscapeString(anchor)+`"></a>`)
	}
	p.level = 0
	p.text(rich.Text{{Kind: rich.Heading, Level: level, Spans: []rich.Span{{Text: words}}}})
	p.level = level
}

func (p *page) part(name string) {
	p.heading(2, p.PageTitle(name), "")
	p.text(p.Intro(name))
}

// groupHeading returns the level of the headings that stand under it.
func (p *page) groupHeading(words string) int {
	if words == "" {
		return 3
	}
	p.heading(3, words, "")
	return 4
}

func plainCell(text string) rich.Cell { return rich.Cell{{Text: text}} }

// rows writes a table of headings and their values, under a header of two cells.
func (p *page) rows(left, right string, rows []document.Row) {
	table := rich.Block{Kind: rich.Table, Rows: [][]rich.Cell{{plainCell(left), plainCell(right)}}}
	for _, row := range rows {
		table.Rows = append(table.Rows, []rich.Cell{{{Text: row.Heading, Style: rich.Bold}}, markdown.Flatten(row.Value)})
	}
	p.text(rich.Text{table})
}

func (p *page) overview() {
	p.heading(1, p.Title, "")
	if len(p.Facts) > 0 {
		p.rows("", "", p.Facts)
	}
	p.text(p.Description)
	for _, section := range p.Sections {
		p.heading(2, section.Title, "")
		p.text(section.Text)
	}
}

func (p *page) quickLook() {
	p.part("quick-look")
	list := rich.Block{Kind: rich.BulletList}
	for _, group := range p.QuickLook {
		name := []rich.Span{{Text: group.Heading + ":", Style: rich.Bold}, {Text: " "}}
		list.Items = append(list.Items, rich.Line(append(name, markdown.Flatten(document.LinkList(group.Elements))...)...))
	}
	p.text(rich.Text{list})
}

func (p *page) elements() {
	if len(p.Legend) > 0 {
		p.heading(2, p.PageTitle("legend"), "")
		p.rows("", "", p.Legend)
	}
	p.part("elements")
	for _, group := range p.Groups {
		level := p.groupHeading(group.Heading)
		if p.IsGrid() {
			p.grid(group.Elements)
			continue
		}
		for _, element := range group.Elements {
			p.heading(level, element.Heading(), element.ID)
			p.rows(p.NameHeading, element.Label, element.Rows)
			p.text(element.Note)
		}
	}
}

func (p *page) grid(elements []*document.Element) {
	header := []rich.Cell{plainCell(p.NameHeading)}
	for _, column := range p.Columns {
		header = append(header, plainCell(column.Heading))
	}
	table := rich.Block{Kind: rich.Table, Rows: [][]rich.Cell{header}}
	for _, element := range elements {
		cells := make([]rich.Cell, len(header))
		cells[0] = markdown.Flatten(append(rich.Line(rich.Span{Text: element.Heading(), Style: rich.Bold}), element.Note...))
		for _, row := range element.Rows {
			cells[row.Column+1] = markdown.Flatten(row.Value)
		}
		table.Rows = append(table.Rows, cells)
	}
	p.text(rich.Text{table})
	const headerLines = 2
	lines := strings.Split(p.parts[len(p.parts)-1], "\n")
	for i, element := range elements {
		lines[headerLines+i] = `| <a id="` + html.EscapeString(element.ID) + `"></a>` + strings.TrimPrefix(lines[headerLines+i], "| ")
	}
	p.parts[len(p.parts)-1] = strings.Join(lines, "\n")
}

func (p *page) vocabularies() {
	if len(p.Vocabularies) > 0 {
		p.part("vocabularies")
	}
	for _, group := range p.Vocabularies {
		level := p.groupHeading(group.Heading)
		for _, vocabulary := range group.Vocabularies {
			p.heading(level, vocabulary.Label, vocabulary.Anchor)
			if len(vocabulary.Rows) > 0 {
				p.rows("", "", vocabulary.Rows)
			}
		}
	}
}
