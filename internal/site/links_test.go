package site_test

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/profiletest"
)

const baseURL = "https://example.org/our profiles/"

type indexed struct {
	ID      string
	Entries []struct{ Address, Label, Names, Text string }
}

func (b built) searchIndex() []indexed {
	b.t.Helper()
	var index []indexed
	_, list, _ := strings.Cut(b.files["_mapdoc/search-index.js"], "window.mapdocIndex[0] = ")
	if err := json.Unmarshal([]byte(strings.TrimSuffix(list, ",];\n")+"]"), &index); err != nil {
		b.t.Fatal(err)
	}
	return index
}

// deadLinks follows every address in the pages and the search index that stays in the site. It also reports repeated ids.
func (b built) deadLinks() (dead []string, followed int) {
	root, _ := url.Parse(baseURL)
	ids, links := map[string][]string{}, map[string][]string{}
	for _, name := range b.pages() {
		p := b.page(name)
		ids[name], links[name] = p.find("[id] @id"), append(p.find("[href] @href"), p.find("[src] @src")...)
		if len(slices.Compact(slices.Sorted(slices.Values(ids[name])))) != len(ids[name]) {
			dead = append(dead, name+" repeats an id")
		}
	}
	for _, p := range b.searchIndex() {
		for _, entry := range p.Entries {
			links["index.html"] = append(links["index.html"], p.ID+"/"+entry.Address)
		}
	}
	for name, addresses := range links {
		for _, address := range addresses {
			target, err := root.JoinPath(name).Parse(address)
			if err != nil {
				dead = append(dead, fmt.Sprint(name, ": ", err))
				continue
			}
			file, inside := strings.CutPrefix(target.Path, root.Path)
			if written, _ := url.Parse(address); written.IsAbs() && (target.Host != root.Host || !inside) {
				continue
			}
			if file == "" || strings.HasSuffix(file, "/") {
				file += "index.html"
			}
			followed++
			if _, exists := b.files[file]; !exists || (target.Fragment != "" && !slices.Contains(ids[file], target.Fragment)) {
				dead = append(dead, name+": "+address)
			}
		}
	}
	return dead, followed
}

func (b built) checkLinks() {
	b.t.Helper()
	if dead, followed := b.deadLinks(); dead != nil || followed < 10*len(b.pages()) {
		b.t.Errorf("of %d links, these lead nowhere:\n%s", followed, strings.Join(dead, "\n"))
	}
}

func TestEveryLinkOfTheExamplesResolves(t *testing.T) {
	project := profiletest.Examples()
	project.Settings.BaseURL = baseURL
	b := mustBuild(t, project)
	b.page("fhsu-core/v/2.0/elements.html").has(".status", "Superseded")
	b.checkLinks()

	var sitemap struct {
		Addresses []string `xml:"url>loc"`
	}
	if err := xml.Unmarshal([]byte(b.files["sitemap.xml"]), &sitemap); err != nil {
		t.Fatal(err)
	}
	var canonical []string
	for _, name := range b.pages() {
		canonical = append(canonical, b.page(name).find("link[rel=canonical] @href")...)
	}
	slices.Sort(canonical)
	if slices.Sort(sitemap.Addresses); !slices.Equal(sitemap.Addresses, canonical) || len(canonical) != len(b.pages())-1 {
		t.Errorf("the sitemap lists\n%q\nand the pages but 404 are\n%q", sitemap.Addresses, canonical)
	}
}

func TestDeadLinksAreNoticed(t *testing.T) {
	b := build(t, files{"profiles/maps.yaml": tiny + "description: '[a](gone.html) [b](elements.html#gone) [c](../../index.html) [d](elements.html#title)'"})
	if dead, _ := b.deadLinks(); len(dead) != 3 {
		t.Errorf("found %q", dead)
	}
}

func TestAuthorsLinksResolveFromEveryPageAndRelease(t *testing.T) {
	text := `title: Maps
version: %s
description: "[Date](#ДАТА) [other](../other/elements.html#title) [here](./quick-look.html) [pdf](maps.pdf) [old](v/1/index.html) [guide](assets/a%%20guide.pdf) ![Key](key.svg)"
vocabularies:
  - label: Kinds
    description: For [dates](#дата), not [this](#gone).
elements:
  - label: Дата
    definition: See [the overview](index.html).
    vocabularies: kinds
changes:
  - version: 1
    notes: Added [it](#дата).
`
	b := build(t, files{
		"profiles/maps.yaml": fmt.Sprintf(text, "2"), "profiles/releases/maps/1.yaml": fmt.Sprintf(text, "1"), "profiles/other.yaml": tiny,
		"assets/a guide.pdf": "%PDF", "assets/key.svg": svg, "profiles/releases/maps/1.assets/key.svg": svg + "\n",
	})
	b.checkLinks()
	b.page("maps/vocabularies.html").has("main td a", "dates", "Дата")
	release := b.page("maps/v/1/index.html")
	release.has(".prose > p a @href", "elements.html#%D0%B4%D0%B0%D1%82%D0%B0", "../../../other/elements.html#title", "./quick-look.html",
		"maps-v1.pdf", "../../v/1/index.html", "../../../_mapdoc/a%20guide.pdf")
	if image := strings.TrimPrefix(release.find("main img @src")[0], "../../../"); b.files[image] != svg+"\n" {
		t.Errorf("the release shows %s, which is not its frozen picture", image)
	}
}

func TestOnlyListsGrowWithTheNumberOfProfiles(t *testing.T) {
	family := func(children int) built {
		project := files{"mapdoc.yaml": "base_url: https://example.org/\n", "profiles/core.yaml": tiny}
		for i := range children {
			project[fmt.Sprintf("profiles/child-%d.yaml", i)] = "title: Child\nextends: core\n"
		}
		return build(t, project)
	}
	few, many := family(1), family(12)
	var grown []string
	for name, text := range few.files {
		if many.files[name] != text {
			grown = append(grown, name)
		}
	}
	if slices.Sort(grown); !slices.Equal(grown, []string{"_mapdoc/search-index.js", "core/index.html", "core/matrix.html", "index.html", "sitemap.xml"}) {
		t.Errorf("these files changed: %q", grown)
	}
	if tables := len(many.page("core/matrix.html").find("table")); tables != 3 {
		t.Errorf("twelve profiles are compared in %d tables", tables)
	}
}
