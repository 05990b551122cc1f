package site

import (
	"cmp"
	"encoding/xml"
	"html/template"
	"maps"
	"slices"
	"strings"

	"mapdoc/internal/document"
	"mapdoc/internal/markdown"
	"mapdoc/internal/profile"
	"mapdoc/internal/wording"
)

// IndexPage is what index.html sees.
type IndexPage struct {
	*Page
	Profiles []Card `help:"The profiles that extend no other, each with those that extend it."`
}

// Card is what card.html sees.
type Card struct {
	ID       string   `help:"The profile's id."`
	Title    string   `help:"Its title, behind its code."`
	Address  string   `help:"The address of its overview."`
	Language string   `help:"The language of its title and summary."`
	Level    int      `help:"The level of its heading: 2, or 3 below another profile."`
	Status   string   `help:"Draft or Superseded, if it is either."`
	Facts    []string `help:"Its publisher, version, date and number of elements."`
	Summary  string   `help:"The start of its description."`
	Extends  string   `help:"What it extends, in words."`
	Pages    []Link   `help:"Its most used pages."`
	Children []Card   `help:"The profiles that extend it."`
}

func (s *Site) writeIndex(put Put) error {
	page := s.newPage("index", "index.html", s.words, nil)
	page.Title, page.Heading = page.SiteTitle, page.SiteTitle
	page.Intro = page.html.prose(s.looseText(s.settings.Description), 1)
	if description := summary(markdown.Parse(s.settings.Description)); description != "" {
		page.Meta = []Meta{{"description", description}}
	}
	listed := slices.Clone(s.contents.Profiles)
	for _, id := range slices.Sorted(maps.Keys(s.contents.Releases)) {
		if releases := s.contents.Releases[id]; s.current[id] == nil && len(releases) > 0 {
			listed = append(listed, releases[len(releases)-1])
		}
	}
	below := map[string][]*profile.Profile{} // by the parent's id, whichever of its versions is extended
	for _, p := range listed {
		parent := ""
		if p.Parent != nil && !s.extendsItself(p) {
			parent = p.Parent.ID
		}
		below[parent] = append(below[parent], p)
	}
	return s.write(put, page, IndexPage{page, s.cards(page, below, "")})
}

// extendsItself reports whether following parents by id, which a release can do, leads back to p.
func (s *Site) extendsItself(p *profile.Profile) bool {
	seen := map[string]bool{}
	for above := p; above != nil && above.Parent != nil && !seen[above.ID]; above = s.current[above.Parent.ID] {
		if seen[above.ID] = true; above.Parent.ID == p.ID {
			return true
		}
	}
	return false
}

func (s *Site) cards(page *Page, below map[string][]*profile.Profile, parent string) []Card {
	var cards []Card
	for _, p := range below[parent] {
		folder := escapePath(document.Folder(p))
		card := Card{
			ID: p.ID, Title: p.FullTitle(), Address: folder + "index.html", Language: cmp.Or(p.Language, page.Language), Level: levelUnder(parent),
			Status: s.status(p, s.words), Summary: summary(markdown.Parse(p.Description)), Children: s.cards(page, below, p.ID),
		}
		version := ""
		if p.Version != "" {
			version = s.words.Say("version_number", "version", p.Version)
		}
		card.Facts = slices.DeleteFunc([]string{p.Organization, version, s.words.Date(p.Date), s.words.Count(wording.Interface, "elements", len(p.Elements))},
			func(fact string) bool { return fact == "" })
		if p.Parent != nil {
			card.Extends = s.words.Say("extends", "profile", fullTitle(p.Parent))
		}
		for _, kind := range []string{"quick-look", "elements"} {
			card.Pages = append(card.Pages, Link{Text: s.words.Get(wording.Pages, kind), Address: folder + fileOf(kind)})
		}
		cards = append(cards, card)
	}
	return cards
}

// writeNotFound makes a page that needs no other file, since hosts show it at addresses of any depth.
func (s *Site) writeNotFound(put Put) error {
	page := s.newPage("not-found", "404.html", s.words, nil)
	page.Root, page.Logo, page.Stylesheets, page.Canonical = document.PublicAddress(s.settings, ""), "", nil, ""
	for _, name := range s.stylesheets() {
		page.Styles += template.CSS(strings.ReplaceAll(string(s.theme.Assets[name]), "</", `<\/`))
	}
	page.Intro = page.html.prose(s.looseText(s.words.Get(wording.Intros, "not-found")), 1)
	return s.write(put, page, page)
}

func (s *Site) writeSitemap(put Put) error {
	if s.settings.BaseURL == "" {
		return nil
	}
	type entry struct {
		Address string `xml:"loc"`
	}
	sitemap := struct {
		XMLName xml.Name `xml:"http://www.sitemaps.org/schemas/sitemap/0.9 urlset"`
		Entries []entry  `xml:"url"`
	}{Entries: []entry{{document.PublicAddress(s.settings, "")}}}
	for _, p := range s.contents.All() {
		for _, kind := range s.pageKindsOf(p) {
			sitemap.Entries = append(sitemap.Entries, entry{document.PublicAddress(s.settings, document.Folder(p)+strings.TrimSuffix(fileOf(kind), "index.html"))})
		}
	}
	data, err := xml.MarshalIndent(sitemap, "", "  ")
	if err != nil {
		return err
	}
	return put("sitemap.xml", slices.Concat([]byte(xml.Header), data, []byte("\n")))
}
