package schema_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/golden"
	"mapdoc/internal/keys"
	"mapdoc/internal/lint"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/wording"
)

var manual = filepath.Join(profiletest.Repository(), "docs", "format.md")

// TestManualListsEveryKey demands a table for each kind of record that the formats have.
func TestManualListsEveryKey(t *testing.T) {
	listed := map[string]bool{}
	var list func(format *keys.Type)
	list = func(format *keys.Type) {
		if format.Item != nil {
			list(format.Item)
		}
		if format.Kind != keys.Record || listed[format.Name] {
			return
		}
		listed[format.Name] = true
		golden.Section(t, manual, format.Name, keyTable(format))
		for _, key := range format.Keys {
			list(key.Type)
		}
	}
	list(profile.Format)
	list(profile.SettingsFormat)

	var inherited []string
	for _, key := range profile.Format.Keys {
		if key.Inherited {
			inherited = append(inherited, key.Name)
		}
	}
	golden.Section(t, manual, "inherited", "A child takes these from its parent: "+asCode(inherited)+".")

	syntaxes := "| `syntax` | A value must be |\n|---|---|\n"
	syntax, _ := profile.FieldByKey("syntax")
	for _, name := range syntax.Choices {
		syntaxes += fmt.Sprintf("| `%s` | %s |\n", name, wording.Default(wording.Values, name))
	}
	golden.Section(t, manual, "syntaxes", syntaxes)
}

func keyTable(record *keys.Type) string {
	table := "| Key | Takes | Meaning |\n|---|---|---|\n"
	for _, key := range record.Keys {
		help := key.Help
		if key.Needed {
			help += " **Needed.**"
		}
		table += fmt.Sprintf("| `%s` | %s | %s |\n", key.Name, takes(key.Type), help)
	}
	return table
}

func takes(t *keys.Type) string {
	switch {
	case t.Kind == keys.Record:
		return fmt.Sprintf("[keys](#%s)", t.Name)
	case t.Kind == keys.List && t.Item.Kind == keys.Record:
		return fmt.Sprintf("list, each item [one %s](#%[1]s)", t.Item.Name)
	case t.Kind == keys.List:
		return "list of " + takes(t.Item)
	case t.Kind == keys.Table:
		return "names, each with " + takes(t.Item)
	case t.Choices != nil:
		return asCode(t.Choices)
	}
	switch t.Is {
	case keys.Plain, keys.Separator:
		return "text"
	case keys.Markdown:
		return "Markdown"
	case keys.Flag:
		return "yes or no"
	default:
		return string(t.Is)
	}
}

func asCode(words []string) string { return "`" + strings.Join(words, "`, `") + "`" }

// A block of YAML in the manual that starts with a file's name is that file. Together they make a sound project.
func TestManualsExamplesLoad(t *testing.T) {
	page, err := os.ReadFile(manual)
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]string{}
	for _, block := range regexp.MustCompile("(?s)```yaml\n# (\\S+\\.yaml)\n(.*?)```").FindAllStringSubmatch(string(page), -1) {
		files[block[1]] = block[2]
	}
	project := profiletest.Project(files)
	profiles := project.Profiles()
	if problems := append(project.Problems(), lint.Check(profiles, nil, project.Settings)...); len(problems) > 0 {
		t.Fatal(problems.Text())
	}
	var labels []string
	for _, e := range profiletest.Must(t, project, "photographs").Elements {
		labels = append(labels, e.Label)
	}
	if want := []string{"Title", "Photographer", "Date", "Medium"}; !slices.Equal(labels, want) {
		t.Errorf("the child has %q, and the manual says %q", labels, want)
	}
}
