package importer_test

import (
	"path"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"mapdoc/internal/golden"
	"mapdoc/internal/importer"
	"mapdoc/internal/profiletest"
)

// A quirk is a file in testdata. Its comment may have lines such as "--map Rules=guidelines", and its first file is the input.
// An input that ends in .docx is a document's body, and the files after it are its other parts. One that ends in .xlsx has
// sheets as the function xlsx takes them, between lines of "====". The files "account" and "profile" are what is expected.
type quirk struct {
	file    string
	archive *txtar.Archive
	name    string
	data    []byte
	options importer.Options
}

func quirks(tb testing.TB) []quirk {
	tb.Helper()
	files, err := filepath.Glob("testdata/*.txtar")
	must(tb, err)
	var all []quirk
	for _, file := range files {
		archive, err := txtar.ParseFile(file)
		must(tb, err)
		q := quirk{file: file, archive: archive, name: archive.Files[0].Name, data: archive.Files[0].Data}
		inputs, parts := archive.Files[:1], map[string]string{}
		for _, part := range archive.Files[1:] {
			if part.Name != "account" && part.Name != "profile" {
				inputs, parts[part.Name] = append(inputs, part), string(part.Data)
			}
		}
		switch archive.Files = inputs; path.Ext(q.name) {
		case ".docx":
			q.data = docx(tb, string(q.data), parts)
		case ".xlsx":
			q.data = xlsx(tb, strings.Split(string(q.data), "====\n")...)
		}
		for line := range strings.Lines(string(archive.Comment)) {
			switch flag, value, _ := strings.Cut(strings.TrimSpace(line), " "); flag {
			case "--map":
				must(tb, q.options.Map(value))
			case "--obligation":
				must(tb, q.options.Explain(value))
			case "--sheet":
				q.options.Sheets = append(q.options.Sheets, value)
			}
		}
		all = append(all, q)
	}
	return all
}

func TestQuirks(t *testing.T) {
	for _, q := range quirks(t) {
		t.Run(strings.TrimSuffix(filepath.Base(q.file), ".txtar"), func(t *testing.T) {
			result, err := importer.Import(q.name, q.data, q.options)
			must(t, err)
			if p := profiletest.Load(t, string(result.YAML)); len(p.Elements) != result.Elements {
				t.Errorf("the profile has %d elements, and the account says %d", len(p.Elements), result.Elements)
			}
			q.archive.Files = append(q.archive.Files, txtar.File{Name: "account", Data: []byte(account(q.name, result))}, txtar.File{Name: "profile", Data: result.YAML})
			golden.File(t, q.file, string(txtar.Format(q.archive)))
		})
	}
}
