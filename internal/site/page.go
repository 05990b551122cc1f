package site

import (
	"cmp"
	"fmt"
	"html/template"
	"net/url"
	"slices"
	"strings"

	"mapdoc/internal/document"
	"mapdoc/internal/markdown"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

var rightToLeft = []string{"ar", "dv", "fa", "he", "ps", "ur", "yi"}

// Page is what every template sees.
type Page struct {
	Kind        string        `help:"index, overview, quick-look, elements, vocabularies, crosswalk, matrix, changes or not-found."`
	Language    string        `help:"The page's language code."`
	Direction   string        `help:"ltr or rtl."`
	Title       string        `help:"The title for the browser's tab."`
	Heading     string        `help:"The page's main heading."`
	Intro       template.HTML `help:"The text that opens the page."`
	Root        string        `help:"The address of the site's root from this page, such as ../."`
	Canonical   string        `help:"The page's full address, if the site's is known."`
	Meta        []Meta        `help:"The description and Google Scholar's tags."`
	SiteTitle   string        `help:"The site's title."`
	Logo        string        `help:"The logo's address, if there is one."`
	Stylesheets []string      `help:"The addresses of the stylesheets."`
	Styles      template.CSS  `help:"The stylesheets themselves, on the not-found page, which is shown at any depth."`
	Wide        bool          `help:"Whether the page needs the window's whole width."`
	Contents    []Link        `help:"The contents list of a long page."`
	Profile     *Masthead     `help:"The profile that the page belongs to, if any."`
	Edit        string        `help:"The address at which the profile's file is edited."`
	Feedback    string        `help:"The address at which an issue is opened."`

	file  string
	words wording.Words
	html  *writer
}

// Meta is a meta tag.
type Meta struct {
	Name    string `help:"The tag's name."`
	Content string `help:"Its value."`
}

// Link is an entry of a menu or a list.
type Link struct {
	Text    string `help:"The link's words."`
	Address string `help:"Where it leads."`
	Note    string `help:"A few words to stand beside it, if any."`
	Current bool   `help:"Whether it leads to this page."`
	Links   []Link `help:"The entries below it."`
}

// Row is a heading and its cell.
type Row struct {
	Key     string        `help:"The row's key, such as definition or mappings.dc."`
	Heading string        `help:"The row's heading."`
	Value   template.HTML `help:"The cell."`
	Short   bool          `help:"In a grid, whether its column is a short one."`
}

// Say returns a fixed phrase of the kind "interface", for templates.
func (p *Page) Say(key string) (string, error) {
	if text := p.words.Say(key); text != "" {
		return text, nil
	}
	return "", fmt.Errorf("there is no phrase %q%s", key, problem.Suggest(key, wording.Keys(wording.Interface)))
}

// newPage starts a page. P is the profile that it belongs to, or nil.
func (s *Site) newPage(kind, file string, words wording.Words, p *profile.Profile) *Page {
	page := &Page{
		Kind: kind, Language: cmp.Or(s.settings.Language, "en"), Direction: "ltr", Heading: words.Get(wording.Pages, kind),
		Root: strings.Repeat("../", strings.Count(file, "/")), SiteTitle: s.title(), file: file, words: words,
		Canonical: document.PublicAddress(s.settings, strings.TrimSuffix(file, "index.html")),
	}
	page.Title = page.Heading + " · " + page.SiteTitle
	if p != nil {
		page.Language, page.Title = cmp.Or(p.Language, page.Language), page.Heading+" · "+fullTitle(p)
	}
	if language, _, _ := strings.Cut(page.Language, "-"); slices.Contains(rightToLeft, strings.ToLower(language)) {
		page.Direction = "rtl"
	}
	if s.logo != "" {
		page.Logo = page.Root + escapePath(s.logo)
	}
	for _, name := range s.stylesheets() {
		page.Stylesheets = append(page.Stylesheets, page.Root+escapePath(assetsAddress+name))
	}
	page.Edit, page.Feedback = repositoryLinks(s.settings.RepositoryURL, p)
	page.html = &writer{
		address: func(link rich.Link) string { return s.address(page, p, link) },
		image: func(name string) string {
			if p != nil && p.Images[name].Data != nil {
				return page.Root + escapePath(s.imageFile(p.Images[name], p.Released))
			}
			return page.Root + escapePath(s.imageFile(s.settings.Images[name], false))
		},
	}
	return page
}

func (s *Site) stylesheets() []string {
	names := []string{"colours.css", "mapdoc.css"}
	if s.settings.StylesheetData != nil && !slices.Contains(names, s.settings.Stylesheet) {
		names = append(names, s.settings.Stylesheet)
	}
	return names
}

// fullTitle tells a release from its profile.
func fullTitle(p *profile.Profile) string {
	if p.Released {
		return p.FullTitle() + " " + p.Version
	}
	return p.FullTitle()
}

func (s *Site) address(page *Page, p *profile.Profile, link rich.Link) string {
	within := func(kind, anchor string) string {
		switch {
		case page.Profile == nil:
			return ""
		case page.Kind == kind:
			return fragment(anchor)
		}
		return kind + ".html" + fragment(anchor)
	}
	switch link.Kind {
	case rich.ToElement:
		return within("elements", link.Target)
	case rich.ToVocabulary:
		return within("vocabularies", document.VocabularyAnchor(link.Target))
	case rich.ToVersion:
		return within("changes", document.VersionAnchor(link.Target))
	case rich.ToSite:
		file, anchor, _ := strings.Cut(link.Target, "#")
		return page.Root + escapePath(file) + fragment(anchor)
	case rich.ToRelative:
		if name := markdown.AssetName(link.Target); s.theme.Assets[name] != nil {
			return page.Root + escapePath(assetsAddress+name)
		}
		if p != nil {
			link.Target = document.Relative(p, link.Target)
		}
	case rich.ToWeb, rich.NoLink:
	}
	return strings.ReplaceAll(link.Target, " ", "%20")
}

func fragment(anchor string) string {
	if anchor == "" {
		return ""
	}
	return "#" + (&url.URL{Fragment: anchor}).EscapedFragment()
}

func (p *Page) rows(rows []document.Row, level int) []Row {
	drawn := make([]Row, len(rows))
	for i, row := range rows {
		drawn[i] = Row{Key: row.Key, Heading: row.Heading, Value: p.html.cell(row.Value, level)}
	}
	return drawn
}

// addContents adds entries to the contents list, under a heading if there is one.
func (p *Page) addContents(heading, anchor string, entries []Link) {
	if heading == "" {
		p.Contents = append(p.Contents, entries...)
	} else {
		p.Contents = append(p.Contents, Link{Text: heading, Address: fragment(anchor), Links: entries})
	}
}

// repositoryLinks reads an address such as https://host/owner/name, or https://host/owner/name/tree/branch/folder.
func repositoryLinks(repository string, p *profile.Profile) (edit, feedback string) {
	if repository == "" {
		return "", ""
	}
	base, branchAndFolder, _ := strings.Cut(strings.TrimRight(repository, "/"), "/tree/")
	base = strings.TrimSuffix(base, ".git")
	if strings.Contains(base, "://gitlab.") && !strings.HasSuffix(base, "/-") {
		base += "/-"
	}
	if feedback = base + "/issues/new"; p == nil {
		return "", feedback
	}
	if file := p.Source.At().FileName(); file != "" && !p.Released {
		edit = base + "/edit/" + cmp.Or(branchAndFolder, "main") + "/" + escapePath(file)
	}
	return edit, feedback + "?" + url.Values{"title": {fullTitle(p) + ": "}}.Encode()
}
