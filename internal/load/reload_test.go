package load_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/tree"
	"mapdoc/internal/yamlfile"
)

func asYAML(t profiletest.T, root *tree.Node) string {
	t.Helper()
	data, err := yamlfile.Encode(root)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return string(data)
}

// mustReload demands that the resolved form, as YAML and as JSON, stands alone and is the same profile.
func mustReload(t profiletest.T, p *profile.Profile) {
	t.Helper()
	for _, text := range []string{asYAML(t, p.Tree()), string(p.Tree().JSON())} {
		project := profiletest.Project(map[string]string{"profiles/test.yaml": text})
		if again := project.Profile("test"); again == nil {
			t.Fatalf("this does not load:\n%s\n%s", text, project.Problems().Text())
		} else if !tree.Equal(again.Tree(), p.Tree()) {
			t.Fatalf("this:\n%s\nreloads as:\n%s", text, again.Tree().JSON())
		}
	}
}

func TestResolvedFormReloads(t *testing.T) {
	profiletest.Check(t, func(t *rapid.T) { mustReload(t, profiletest.Profile().Draw(t, "profile")) })
}

func TestAChildHasItsOwnValuesAndElseItsParents(t *testing.T) {
	profiletest.Check(t, func(t *rapid.T) {
		parent := profiletest.Profile().Draw(t, "parent")
		index := rapid.IntRange(0, len(parent.Elements)-1).Draw(t, "element")
		want := parent.Elements[index]
		own := profile.Element{ID: want.ID}
		for _, field := range profiletest.Fields() {
			if field.Key == "id" || !rapid.Bool().Draw(t, "overrides "+field.Key) {
				continue
			}
			values := profiletest.Values(parent, field).Draw(t, field.Key)
			if field.Key == "obligation" && values[0] != string(want.Obligation) {
				want.Condition = ""
			}
			field.Set(&own, values)
			field.Set(&want, values)
		}
		project := profiletest.Project(map[string]string{
			"profiles/parent.yaml": asYAML(t, parent.Tree()),
			"profiles/child.yaml":  "extends: parent\n" + asYAML(t, (&profile.Profile{Title: "Child", Elements: []profile.Element{own}}).Tree()),
		})
		child := profiletest.Must(t, project, "child")
		for _, field := range profiletest.Fields() {
			got := &child.Elements[index]
			if !field.Same(got, &want) {
				t.Fatalf("%s is %q, want %q", field.Key, field.Get(got), field.Get(&want))
			}
			if typedInChild := field.Get(&own) != nil; field.Get(got) != nil && field.Key != "id" && typedInChild != (child.Owner(field.Place(got)) == child) {
				t.Fatalf("%s is said to come from %s", field.Key, field.Place(got))
			}
		}
		if !tree.Equal(child.Parent.Tree(), parent.Tree()) {
			t.Fatalf("resolving the child changed its parent to\n%s", child.Parent.Tree().JSON())
		}
		mustReload(t, child)
	})
}

// FuzzProfile demands of any file that it loads and reloads, or else has an error that points into it.
func FuzzProfile(f *testing.F) {
	for _, archive := range archives(f) {
		for _, c := range casesIn(archive) {
			f.Add(c.files["profiles/a.yaml"])
		}
	}
	core := frozenFile(f, "profiles/core.yaml")
	f.Add(core)
	f.Add(frozenFile(f, "profiles/photographs.yml"))
	f.Fuzz(func(t *testing.T, text string) {
		files := map[string]string{"profiles/a.yaml": text}
		if strings.Contains(text, "extends") {
			files["profiles/core.yaml"] = core
		}
		project := profiletest.Project(files)
		p, problems := project.Profile("a"), project.Problems()
		mustPointIntoFiles(t, problems)
		if (p == nil) != problems.HasErrors() {
			t.Fatalf("loaded: %v, with these problems:\n%s", p != nil, problems.Text())
		}
		if p != nil {
			mustReload(t, p)
		}
	})
}

func FuzzSettings(f *testing.F) {
	f.Add(frozenFile(f, "mapdoc.yaml"))
	f.Add("description: '![a](../b.png)'\nfonts: a.ttf\nwording:\n  interface:\n    version_number: v{n}\n")
	f.Fuzz(func(t *testing.T, text string) {
		text = strings.NewReplacer("fonts", "logo", "font", "logo").Replace(text) // a font's full path would be read from the real disk
		mustPointIntoFiles(t, profiletest.Project(map[string]string{"mapdoc.yaml": text}).Problems())
	})
}

func mustPointIntoFiles(t *testing.T, problems problem.List) {
	t.Helper()
	for _, p := range problems {
		at := p.Place
		switch {
		case at.File == nil || p.Message == "" || !utf8.ValidString(problem.List{p}.Text()):
			t.Fatalf("this cannot be shown: %q", p.Error())
		case at.File.Text != "" && (at.Line > strings.Count(at.File.Text, "\n")+2 || at.Column > utf8.RuneCountInString(at.File.Line(at.Line))+2):
			t.Fatalf("this points outside its file: %v", p)
		}
	}
}
