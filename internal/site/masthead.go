package site

import (
	"html/template"
	"slices"

	"mapdoc/internal/document"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// profilePages are the pages that every profile has.
var profilePages = []string{"overview", "quick-look", "elements", "vocabularies", "crosswalk", "changes"}

// Masthead is what stands above each of a profile's pages.
type Masthead struct {
	ID           string        `help:"The profile's id."`
	Title        string        `help:"Its title, behind its code."`
	Organization string        `help:"Who publishes it."`
	Version      string        `help:"Its version, as in Version 2.1."`
	Date         string        `help:"Its date, spelt out."`
	Status       string        `help:"Draft or Superseded, if it is either."`
	Notice       template.HTML `help:"What a reader should know first, such as that a newer version exists."`
	Pages        []Link        `help:"The profile's pages."`
	Versions     []Link        `help:"The profile and its releases, newest first, if it has releases."`
}

func fileOf(kind string) string {
	if kind == "overview" {
		return "index.html"
	}
	return kind + ".html"
}

func (s *Site) pageKindsOf(p *profile.Profile) []string {
	if len(s.children[p]) == 0 {
		return profilePages
	}
	return slices.Insert(slices.Clone(profilePages), len(profilePages)-1, "matrix")
}

// profilePage starts one of a profile's pages.
func (s *Site) profilePage(kind string, p *profile.Profile, words wording.Words) *Page {
	page := s.newPage(kind, document.Folder(p)+fileOf(kind), words, p)
	page.Profile = &Masthead{ID: p.ID, Title: p.FullTitle(), Organization: p.Organization, Date: words.Date(p.Date), Status: s.status(p, words)}
	if p.Version != "" {
		page.Profile.Version = words.Say("version_number", "version", p.Version)
	}
	for _, other := range s.pageKindsOf(p) {
		page.Profile.Pages = append(page.Profile.Pages, Link{Text: words.Get(wording.Pages, other), Address: fileOf(other), Current: other == kind})
	}
	page.Profile.Versions = s.switcher(page, p)
	page.Profile.Notice = page.html.cell(s.notice(p, words), 1)
	return page
}

func (s *Site) status(p *profile.Profile, words wording.Words) string {
	switch {
	case p.Released && s.successor(p) != nil:
		return words.Get(wording.Values, "superseded")
	case p.Status == "published":
		return ""
	}
	return words.Get(wording.Values, p.Status)
}

// successor returns what a reader of a release should use instead, or nil. A draft supersedes nothing.
func (s *Site) successor(release *profile.Profile) *profile.Profile {
	newest := release
	for _, other := range s.contents.Releases[release.ID] {
		if other.Status != "draft" && profile.CompareVersions(other.Version, newest.Version) > 0 {
			newest = other
		}
	}
	if current := s.current[release.ID]; current != nil && current.Status != "draft" &&
		profile.CompareVersions(current.Version, newest.Version) >= 0 && current.Version != release.Version {
		return current
	}
	if newest == release {
		return nil
	}
	return newest
}

func (s *Site) notice(p *profile.Profile, words wording.Words) rich.Text {
	say := func(key, text string, target *profile.Profile) rich.Text {
		link := rich.Span{Text: text, Link: rich.Link{Kind: rich.ToSite, Target: document.Folder(target) + "index.html"}}
		return rich.Line(words.Spans(wording.Interface, key, map[string][]rich.Span{"version": {{Text: p.Version}}, "link": {link}})...)
	}
	if p.Released {
		if successor := s.successor(p); successor != nil {
			return say("superseded_release", words.Say("version_number", "version", successor.Version), successor)
		}
	}
	switch {
	case p.Status == "draft":
		return rich.Plain(words.Say("draft_notice"))
	case p.Status == "superseded":
		return rich.Plain(words.Say("superseded_notice"))
	case p.Released && s.current[p.ID] != nil:
		return say("release_notice", words.Say("current_version"), s.current[p.ID])
	}
	return nil
}

// switcher links to the same page of each version.
func (s *Site) switcher(page *Page, shown *profile.Profile) []Link {
	if len(s.contents.Releases[shown.ID]) == 0 {
		return nil
	}
	var links []Link
	for _, p := range slices.Backward(s.Versions(shown.ID)) {
		kind := page.Kind
		if !slices.Contains(s.pageKindsOf(p), kind) {
			kind = "overview"
		}
		link := Link{Text: page.words.Say("current_version"), Note: p.Version, Address: page.Root + escapePath(document.Folder(p)+fileOf(kind)), Current: p == shown}
		if p.Released {
			link.Text, link.Note = page.words.Say("version_number", "version", p.Version), page.words.Date(p.Date)
		}
		links = append(links, link)
	}
	return links
}
