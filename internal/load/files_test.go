package load_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"mapdoc/internal/load"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/tree"
)

func TestFilesReadAlikeHoweverTheyWereSaved(t *testing.T) {
	const text = "title: Café “Müller” – 5 €\ndescription: |\n  One\n\n  Two\nelements:\n  - label: Créé\n    definition: é box #3\n"
	clean := profiletest.Project(map[string]string{"profiles/a.yaml": text})
	want := profiletest.Must(t, clean, "a").Tree()
	for name, saved := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE without a mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			data, err := saved.NewEncoder().String(strings.ReplaceAll(text, "\n", lineEnd))
			if err != nil {
				t.Fatal(err)
			}
			project := profiletest.Project(map[string]string{"profiles/a.yaml": data})
			if got := profiletest.Must(t, project, "a").Tree(); !tree.Equal(got, want) || project.Problems().Text() != clean.Problems().Text() {
				t.Errorf("%s with %q gives\n%s%s", name, lineEnd, got.JSON(), project.Problems().Text())
			}
		}
	}
}

func TestLinksLeadNowhereOutsideTheProject(t *testing.T) {
	const sound = "title: Secret\nversion: 1\nelements: A\n"
	for link, c := range map[string]struct{ target, file, text string }{
		"profiles/a.yaml":            {target: "1.yaml"},
		"profiles":                   {target: "."},
		"mapdoc.yaml":                {target: "1.yaml"},
		"profiles/releases":          {target: "."},
		"profiles/releases/b":        {target: "."},
		"profiles/releases/b/1.yaml": {target: "1.yaml"},
		"assets/a.png":               {"a.png", "profiles/a.yaml", "title: T\nelements: A\ndescription: '![a](a.png)'\n"},
		"assets":                     {".", "mapdoc.yaml", "logo: a.png\n"},
		"assets/a.css":               {"a.png", "mapdoc.yaml", "stylesheet: a.css\n"},
	} {
		t.Run(link, func(t *testing.T) {
			dir := t.TempDir()
			for name, text := range map[string]string{"outside/1.yaml": sound, "outside/a.png": "Secret", filepath.Join("project", c.file): c.text} {
				if text != "" {
					must(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777))
					must(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
				}
			}
			must(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, "project", link)), 0o777))
			up := strings.Repeat("../", strings.Count(link, "/")+1)
			must(t, os.Symlink(filepath.Join(up, "outside", c.target), filepath.Join(dir, "project", link)))
			project, err := load.Open(filepath.Join(dir, "project"))
			must(t, err)
			defer project.Close()
			read := project.Settings.Title + string(project.Settings.LogoImage.Data) + string(project.Settings.StylesheetData)
			for _, p := range project.Contents().All() {
				read += p.Title + string(p.Images["a.png"].Data)
			}
			if told := project.Problems().Text(); strings.Contains(read+told, "Secret") || !strings.Contains(told, "a link that leads outside") {
				t.Errorf("read %q, and told:\n%s", read, told)
			}
		})
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
