package site_test

import (
	"fmt"
	"html/template"
	"io/fs"
	"os"
	"path"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"mapdoc"
	"mapdoc/internal/golden"
	"mapdoc/internal/site"
)

const manual = "../../docs/theming.md"

func holds(t reflect.Type) string {
	switch {
	case t == reflect.TypeFor[template.HTML]():
		return "HTML"
	case t.Kind() == reflect.Pointer:
		return holds(t.Elem())
	case t.Kind() == reflect.Slice:
		return "list of " + holds(t.Elem())
	case t.Kind() == reflect.Struct:
		return fmt.Sprintf("[%s](#%s)", t.Name(), strings.ToLower(t.Name()))
	}
	return map[reflect.Kind]string{reflect.String: "text", reflect.Int: "number", reflect.Bool: "yes or no"}[t.Kind()]
}

// Users' templates depend on every name in the reference, so a change that removes one from it breaks their sites.
func TestManualListsTheTemplateData(t *testing.T) {
	var out strings.Builder
	for _, data := range site.DataTypes() {
		var rows strings.Builder
		fmt.Fprintf(&out, "\n### %s\n\n", data.Name())
		for field := range data.Fields() {
			switch help := field.Tag.Get("help"); {
			case field.Anonymous:
				fmt.Fprintf(&out, "All that %s has, and:\n\n", holds(field.Type))
			case !field.IsExported():
			case help == "" || holds(field.Type) == "":
				t.Errorf("%s.%s needs a help tag, and a type that the manual can name", data.Name(), field.Name)
			default:
				fmt.Fprintf(&rows, "| `.%s` | %s | %s |\n", field.Name, holds(field.Type), help)
			}
		}
		out.WriteString("| Name | Holds | Meaning |\n|---|---|---|\n" + rows.String())
	}
	golden.Section(t, manual, "template data", out.String())
}

func TestManualNamesEveryBuiltInFileAndItsExamplesWork(t *testing.T) {
	text, err := os.ReadFile(manual)
	if err != nil {
		t.Fatal(err)
	}
	names, _ := fs.Glob(mapdoc.Theme, "*/*")
	for _, name := range names {
		if !strings.Contains(string(text), "`"+path.Base(name)+"`") {
			t.Errorf("the manual does not name %s", name)
		}
	}
	project := files{"profiles/maps.yaml": tiny, "assets/logo.png": "png"}
	for _, block := range regexp.MustCompile("(?s)`([\\w./]+)`:\n\n```\\w+\n(.*?)```").FindAllStringSubmatch(string(text), -1) {
		project[block[1]] += block[2] // each example follows the name of its file
	}
	b := build(t, project)
	p := b.page("maps/quick-look.html")
	p.has("footer p", "Maps is kept by the Metadata Unit.")
	p.has("h1", "At a glance")
	p.has("link[rel=stylesheet]:last-of-type @href", "../_mapdoc/library.css")
	for _, variable := range regexp.MustCompile("`--[a-z-]+`").FindAllString(string(text), -1) {
		if name := strings.Trim(variable, "`"); !strings.Contains(b.files["_mapdoc/mapdoc.css"], "var("+name+")") {
			t.Errorf("the stylesheet does not use %s", name)
		}
	}
}
