package site_test

import (
	"strings"
	"testing"

	"mapdoc/internal/colour"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/site"
)

func TestLogoColourAndStylesheet(t *testing.T) {
	b := build(t, files{
		"mapdoc.yaml":         "logo: our logo.svg\ncolour: \"#fc0\"\nstylesheet: ours.css\n",
		"assets/our logo.svg": svg, "assets/ours.css": "h1 { content: '</style><script>' }", "profiles/maps.yaml": tiny,
	})
	p := b.page("maps/elements.html")
	p.has(".home img @src", "../_mapdoc/our%20logo.svg")
	p.has("link[rel=icon] @href", "../_mapdoc/our%20logo.svg")
	p.has("link[rel=stylesheet] @href", "../_mapdoc/colours.css", "../_mapdoc/mapdoc.css", "../_mapdoc/ours.css")
	if want := "--brand: #ffcc00; --on-brand: #000000; --ink: " + colour.Of("#ffcc00").Ink.String(); !strings.Contains(b.files["_mapdoc/colours.css"], want) {
		t.Errorf("colours.css lacks %q:\n%s", want, b.files["_mapdoc/colours.css"])
	}
	b.page("404.html").has("script, img, link[rel=stylesheet]")
	if !strings.Contains(b.files["404.html"], "h1 { content:") {
		t.Error("the 404 page lacks the project's stylesheet")
	}
	b.checkLinks()
}

func TestOwnFilesReplaceBuiltInOnes(t *testing.T) {
	b := build(t, files{
		"profiles/maps.yaml":     tiny,
		"templates/footer.html":  "\ufeff<footer>{{template \"address.html\" .}} {{.Say \"all_profiles\"}}{{with .Profile}} {{.Title | printf \"%q\"}}{{end}}</footer>\r\n",
		"templates/address.html": "Caf\xe9 Street",
		"templates/filter.html":  "",
		"assets/mapdoc.css":      "body { margin: 0 }",
		"assets/guide.pdf":       "%PDF", "assets/tool.go": "package x", "assets/.secret": "x", "assets/.git/config": "x", "assets/old.css~": "x",
	})
	b.page("index.html").has("footer", "Café Street All profiles")
	b.page("maps/elements.html").has("footer", `Café Street All profiles "Maps"`)
	b.page("maps/elements.html").has(".filter, h1", "Elements")
	for name, want := range (files{"mapdoc.css": "body { margin: 0 }", "guide.pdf": "%PDF", "tool.go": "", ".secret": "", ".git/config": "", "old.css~": ""}) {
		if got := b.files["_mapdoc/"+name]; got != want {
			t.Errorf("_mapdoc/%s holds %q, want %q", name, got, want)
		}
	}
}

func TestBrokenTemplatesAreReportedByFileAndLine(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"footer.html", "<p>\n  é {{.Titel}}", `footer.html:2:7: error: this template is broken: there is no .Titel here; did you mean "Title"?`},
		{"footer.html", "<p>\n{{.words}}", `footer.html:2:3: error: this template is broken: there is no .words here`},
		{"element.html", "\n{{.Lable}}", `element.html:2:3: error: this template is broken: there is no .Lable here; did you mean "Label"?`},
		{"footer.html", "<p>\n{{if .Edit}}\n{{with .Title}}{{end}}\n</p>", "footer.html:2: error: this template is broken: this {{if}} lacks its {{end}}"},
		{"footer.html", "<p>\n{{end}}", "footer.html:2: error: this template is broken: this {{end}} belongs to no {{if}}"},
		{"footer.html", "<p>\n{{.Title}\n</p>", "footer.html:2: error: this template is broken: a {{ lacks its }}"},
		{"footer.html", "<p>\n{{.Title</p>", "footer.html:2: error: this template is broken: a {{ lacks its }}"},
		{"footer.html", "<p>\n{{Title}}", "footer.html:2: error: this template is broken: the name of a value starts with a dot, as in {{.Title}}"},
		{"footer.html", "<p>\n{{ site.title }}", `footer.html:2: error: this template is broken: templates know no "site"`},
		{"footer.html", "<p>\n{{.Say “edit”}}", "footer.html:2: error: this template is broken: curly quotation marks"},
		{"footer.html", "<p>\n{{if\u00a0.Edit}}{{end}}", "footer.html:2: error: this template is broken: a no-break space"},
		{"footer.html", "<p>\n{{.Say \"edt\"}}", `footer.html:2:3: error: this template is broken: there is no phrase "edt"; did you mean "edit"?`},
		{"footer.html", "<p>\n{{.Profile.Title}}", "footer.html:2:11: error: this template is broken: some pages belong to no profile, so write {{with .Profile}}{{.Title}}{{end}}"},
		{"footer.html", "<p>\n{{range .Title}}{{end}}", "footer.html:2:9: error: this template is broken: {{range}} needs a list"},
		{"footer.html", "<p>\n{{template \"none.html\" .}}", `footer.html:2:12: error: this template is broken: no such template "none.html"`},
		{"footer.html", "<p\n  class=x>\n<a href=\"{{.Edit}}>x</a>\n</p>", "footer.html:3: error: this template is broken: a tag, a quotation mark or a comment is left open"},
		{"header.html", "<p>\n<a href=\"x>x</a>\n</p>", "header.html:2: error: this template is broken: a tag"},
		{"footer.html", "<p>\n<!-- x\n</p>", "footer.html:2: error: this template is broken: a tag"},
		{"footer.html", "<p>\n{{if .Edit}}<a href=\"x{{end}}", "footer.html:2:6: error: this template is broken: a tag"},
		{"element.html", "<p>\n{{template \"rows.html\" .Label}}", "element.html:2: error: the built-in rows.html cannot be used in this way: {{range}} needs a list"},
		{"Footer.html", "x", `Footer.html: warning: no template has this name, so this file replaces nothing; did you mean "footer.html"?`},
		{"footer.htm", "x", `footer.htm: warning: no template has this name, so this file replaces nothing; did you mean "footer.html"?`},
		{"footer.html.txt", "{{", `footer.html.txt: warning: no template has this name, so this file replaces nothing; did you mean "footer.html"?`},
	} {
		project := profiletest.Project(files{"profiles/maps.yaml": tiny, "templates/" + c.name: c.text})
		theme, rehearsed := site.ReadTheme(project)
		if !rehearsed.HasErrors() {
			rehearsed = append(rehearsed, theme.Rehearse(project.Settings, project.Contents())...)
		}
		_, problems := tryBuild(t, project)
		if len(problems) != 1 || !strings.HasPrefix(problems.Text(), "templates/"+c.want) || rehearsed.Text() != problems.Text() {
			t.Errorf("%q\n  built: %s\nchecked: %s\n   want: templates/%s", c.text, problems.Text(), rehearsed.Text(), c.want)
		}
	}
}
