package site_test

import (
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"

	"mapdoc/internal/document"
	"mapdoc/internal/history"
	"mapdoc/internal/load"
	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/layout"
	"mapdoc/internal/pdf/picture"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/site"
)

// files is a project's, or a site's, by their paths.
type files = map[string]string

const (
	tiny = "title: Maps\nelements:\n  - label: Title\n"
	svg  = `<svg xmlns="http://www.w3.org/2000/svg"/>`
)

// built is a site in memory. Its downloads are empty files.
type built struct {
	t         *testing.T
	files     files
	documents []*document.Document
}

func build(t *testing.T, project files) built {
	t.Helper()
	return mustBuild(t, profiletest.Project(project))
}

func mustBuild(t *testing.T, project *load.Project) built {
	t.Helper()
	b, problems := tryBuild(t, project)
	if problems.HasErrors() {
		t.Fatalf("the site was not built:\n%s", problems.Text())
	}
	return b
}

func tryBuild(t *testing.T, project *load.Project) (built, problem.List) {
	b, contents := built{t: t, files: files{}}, project.Contents()
	theme, problems := site.ReadTheme(project)
	if problems = append(problems, project.Problems()...); problems.HasErrors() {
		return b, problems
	}
	put := func(name string, data []byte) error {
		b.files[name] = string(data)
		return nil
	}
	pages := site.New(theme, project.Settings, contents)
	for _, p := range contents.All() {
		d := document.New(p, project.Settings, history.Of(p, contents.Releases[p.ID], project.Settings))
		b.documents, b.files[document.Folder(p)+document.PDFName(p)] = append(b.documents, d), ""
		if err := pages.WriteProfile(d, []site.Download{{Kind: "pdf", File: document.PDFName(p)}}, put); err != nil {
			return b, append(problems, problem.Of(err))
		}
	}
	if err := pages.WriteShared(put); err != nil {
		problems = append(problems, problem.Of(err))
	}
	return b, problems
}

func (b built) pages() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(b.files)), func(name string) bool { return !strings.HasSuffix(name, ".html") })
}

type page struct {
	t    *testing.T
	name string
	root *html.Node
}

func (b built) page(name string) page {
	b.t.Helper()
	root, err := html.Parse(strings.NewReader(b.files[name]))
	if err != nil || b.files[name] == "" {
		b.t.Fatalf("%s is not among %v (%v)", name, b.pages(), err)
	}
	return page{b.t, name, root}
}

// find returns the text of what a selector matches, or with "selector @name", an attribute.
func (p page) find(query string) []string {
	selector, attribute, _ := strings.Cut(query, " @")
	var found []string
	for _, node := range cascadia.MustCompile(selector).MatchAll(p.root) {
		if attribute == "" {
			found = append(found, textOf(node))
		}
		for _, a := range node.Attr {
			if a.Key == attribute {
				found = append(found, a.Val)
			}
		}
	}
	return found
}

// has demands that a query finds exactly these, in this order.
func (p page) has(query string, want ...string) {
	p.t.Helper()
	if got := p.find(query); !slices.Equal(got, want) {
		p.t.Errorf("%s: %s\n got %q\nwant %q", p.name, query, got, want)
	}
}

func textOf(node *html.Node) string {
	var text strings.Builder
	for inner := range node.Descendants() {
		if inner.Type == html.TextNode && inner.Parent.Data != "style" {
			text.WriteString(inner.Data)
		} else if !slices.Contains([]string{"a", "em", "strong", "code", "ins", "del"}, inner.Data) {
			text.WriteByte(' ')
		}
	}
	return strings.Join(strings.Fields(text.String()), " ")
}

// pdfText returns the words that a document's PDF shows, and those that it gives to screen readers.
func pdfText(d *document.Document) string {
	book := layout.Book(d, layout.Options{Grid: d.IsGrid(), Fonts: fonts.NewSet(nil), Picture: func(profile.Image) *picture.Picture { return nil }})
	var words, spoken []string
	for _, sheet := range book.Pages {
		for i, run := range sheet.Runs {
			if before := sheet.Runs[max(i-1, 0)]; i > 0 && before.Y == run.Y && math.Abs(before.X+before.Width-run.X) < 0.5 {
				words[len(words)-1] += run.Text
			} else {
				words = append(words, run.Text)
			}
			for tag := run.Content; tag != nil; tag = tag.Parent {
				if tag.Detail != nil {
					spoken = append(spoken, tag.Detail.Alt)
				}
			}
		}
	}
	for _, bookmark := range book.Bookmarks {
		spoken = append(spoken, bookmark.Title)
	}
	return strings.Join(strings.Fields(strings.Join(append(words, spoken...), " ")), " ")
}
