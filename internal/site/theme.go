package site

import (
	"errors"
	"fmt"
	"html/template"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"mapdoc"
	"mapdoc/internal/colour"
	"mapdoc/internal/load"
	"mapdoc/internal/problem"
	"mapdoc/internal/site/replay"
	"mapdoc/internal/textfile"
)

// TemplatesFolder holds the templates that replace built-in ones.
const TemplatesFolder = "templates"

const layout = "layout.html"

var definition = regexp.MustCompile(`\{\{-?\s*define\s`)

// Theme is the templates and assets of a project's site: the built-in ones, and its own in place of them.
type Theme struct {
	Templates map[string]*problem.File // by name
	Assets    map[string][]byte        // by name under assets/

	own   map[string]bool // the names of the templates that are not as built in
	pages map[string]func() (*replay.Template, error)
}

// ReadTheme reads a project's theme, and parses its templates.
func ReadTheme(project *load.Project) (*Theme, problem.List) {
	t := &Theme{Templates: map[string]*problem.File{}, own: map[string]bool{}, Assets: map[string][]byte{"colours.css": colourRules(project.Settings.Colour)}}
	var problems problem.List
	t.read(mapdoc.Theme, mapdoc.Theme.ReadFile, &problems)
	builtIn := maps.Clone(t.Templates)
	t.read(project.Files, project.ReadFile, &problems)
	if settings := project.Settings; settings.StylesheetData != nil {
		t.Assets[settings.Stylesheet] = settings.StylesheetData
	}

	shared, names := template.New(""), slices.Sorted(maps.Keys(t.Templates))
	for _, name := range names {
		file := t.Templates[name]
		if builtIn[name] == nil && t.mention(names, name).Line == 0 && !definition.MatchString(file.Text) {
			problems.Warnf(problem.In(file.Name), "file-not-read", "no template has this name, so this file replaces nothing%s",
				problem.Suggest(strings.TrimSuffix(name, ".txt"), slices.Sorted(maps.Keys(builtIn))))
			continue
		}
		if builtIn[name] == nil || builtIn[name].Text != file.Text {
			t.own[name] = true
		}
		if _, err := shared.New(name).Parse(file.Text); err != nil {
			problems = append(problems, t.explain(err))
		}
	}
	t.pages = map[string]func() (*replay.Template, error){}
	for _, kind := range pageKinds {
		t.pages[kind] = sync.OnceValues(func() (*replay.Template, error) {
			page, err := shared.Clone()
			if err == nil {
				_, err = page.New("content").Parse(fmt.Sprintf("{{template %q .}}", kind+".html"))
			}
			return replay.New(page, layout), err
		})
	}
	return t, problems
}

func (t *Theme) read(files fs.FS, readFile func(string) ([]byte, error), problems *problem.List) {
	for _, folder := range []string{TemplatesFolder, load.AssetsFolder} {
		_ = fs.WalkDir(files, folder, func(file string, entry fs.DirEntry, err error) error { // faults are kept as problems
			switch {
			case errors.Is(err, fs.ErrNotExist):
			case err != nil:
				*problems = append(*problems, problem.Unreadable(file, err))
			case isPrivate(entry.Name()) && entry.IsDir():
				return fs.SkipDir
			case isPrivate(entry.Name()) || entry.IsDir() || file == folder:
			case folder == load.AssetsFolder || strings.Contains(strings.ToLower(entry.Name()), ".htm"): // footer.html.txt is read, to be warned of
				if err := t.add(file, readFile); err != nil {
					*problems = append(*problems, problem.Of(err))
				}
			}
			return nil
		})
	}
}

// isPrivate recognises what is never published: Go source, and the files that editors and systems leave about.
func isPrivate(name string) bool {
	name = strings.ToLower(name)
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || strings.HasSuffix(name, "~") ||
		strings.HasSuffix(name, ".go") || name == "thumbs.db" || name == "desktop.ini" || strings.ContainsAny(name, "\r\n")
}

func (t *Theme) add(file string, readFile func(string) ([]byte, error)) error {
	data, err := readFile(file)
	if err != nil {
		return err
	}
	folder, name, _ := strings.Cut(file, "/")
	if folder == load.AssetsFolder {
		t.Assets[name] = data
		return nil
	}
	text, err := textfile.Decode(file, data)
	t.Templates[name] = &problem.File{Name: file, Text: strings.TrimRight(text, "\n")}
	return err
}

func colourRules(brand string) []byte {
	p := colour.Of(brand)
	return fmt.Appendf(nil, `/* Made from "colour" in mapdoc.yaml. */
:root { --brand: %s; --on-brand: %s; --ink: %s; --tint: %s; --page: %s; }
@media screen and (prefers-color-scheme: dark) {
  :root { --ink: %s; --tint: %s; --page: %s; }
}
`, p.Brand, p.OnBrand, p.Ink, p.Tint, colour.White, p.NightInk, p.NightTint, colour.Night)
}
