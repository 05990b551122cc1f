package site

import (
	"html/template"
	"strings"

	"mapdoc/internal/document"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// OverviewPage is what overview.html sees.
type OverviewPage struct {
	*Page
	Description template.HTML `help:"The profile's description."`
	Sections    []Section     `help:"Its further sections."`
	Outline     []Link        `help:"Links to those sections, if there are several."`
	Counts      []Count       `help:"How many elements have each obligation."`
	Facts       []Row         `help:"Its version, authors, licence and the like."`
	Citation    template.HTML `help:"The recommended citation."`
	Downloads   []Link        `help:"The PDF and the exports."`
	Children    []Link        `help:"The profiles that extend it."`
}

// Count is the number of elements with one obligation.
type Count struct {
	Obligation string `help:"The obligation as it is written in a profile, or unstated."`
	Heading    string `help:"Its name."`
	Count      int    `help:"The number of elements."`
	Address    string `help:"The address of their group in the quick look."`
}

func counts(d *document.Document) []Count {
	var counts []Count
	for _, group := range d.QuickLook {
		counts = append(counts, Count{levelName(group.Obligation), group.Heading, len(group.Elements), "quick-look.html" + fragment(group.Anchor)})
	}
	return counts
}

func (s *Site) overview(page *Page, d *document.Document, downloads []Download) OverviewPage {
	page.Title = fullTitle(d.Profile)
	data := OverviewPage{
		Page: page, Description: page.html.prose(d.Description, 1), Counts: counts(d),
		Facts: page.rows(d.Facts, 2), Citation: page.html.cell(d.Citation, 2),
	}
	for _, section := range d.Sections {
		data.Sections = append(data.Sections, Section{section.Anchor, section.Title, page.html.prose(section.Text, 2)})
		if len(d.Sections) > 2 {
			data.Outline = append(data.Outline, Link{Text: section.Title, Address: fragment(section.Anchor)})
		}
	}
	for i, fact := range data.Facts {
		if fact.Key == "status" && page.Profile.Status != "" { // a release was frozen before it was superseded
			data.Facts[i].Value = page.html.cell(rich.Plain(page.Profile.Status), 2)
		}
	}
	pdf := ""
	for _, download := range downloads {
		key := "download_" + download.Kind
		data.Downloads = append(data.Downloads, Link{Text: d.Words.Say(key), Note: d.Words.Say(key + "_note"), Address: escapePath(download.File)})
		if download.Kind == "pdf" {
			pdf = d.PublicAddress(document.Folder(d.Profile) + download.File)
		}
	}
	for _, child := range s.children[d.Profile] {
		data.Children = append(data.Children, Link{
			Text: child.FullTitle(), Note: d.Words.Count(wording.Interface, "elements", len(child.Elements)),
			Address: page.Root + escapePath(document.Folder(child)) + "index.html",
		})
	}
	page.Meta = scholarTags(d, pdf)
	return data
}

// scholarTags returns the tags that Google Scholar indexes a technical report by.
func scholarTags(d *document.Document, pdf string) []Meta {
	var tags []Meta
	add := func(name, content string) {
		if content != "" {
			tags = append(tags, Meta{name, content})
		}
	}
	p := d.Profile
	add("description", summary(d.Description))
	add("citation_title", d.Title)
	for _, author := range p.Authors {
		add("citation_author", author.Name)
	}
	add("citation_publication_date", strings.ReplaceAll(p.Date, "-", "/"))
	add("citation_technical_report_institution", p.Organization)
	add("citation_technical_report_number", p.Code)
	add("citation_language", p.Language)
	add("citation_pdf_url", pdf)
	return tags
}

// summary returns the start of a text's first paragraph, cut between words.
func summary(text rich.Text) string {
	const longest = 240
	if len(text) == 0 || text[0].Kind != rich.Paragraph {
		return ""
	}
	words := []rune(strings.Join(strings.Fields(text[:1].String()), " "))
	if len(words) <= longest {
		return string(words)
	}
	start := string(words[:longest])
	if space := strings.LastIndexByte(start, ' '); space > 0 {
		start = start[:space]
	}
	return strings.TrimRight(start, ".,;:") + "…"
}
