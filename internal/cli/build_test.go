package cli_test

import (
	"bytes"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"mapdoc/internal/profiletest"
)

func picture(t *testing.T, width int) string {
	t.Helper()
	var out bytes.Buffer
	if err := png.Encode(&out, image.NewGray(image.Rect(0, 0, width, 4))); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestExamplesGiveTheSameBytesAnywhere(t *testing.T) {
	elsewhere := filepath.Join(t.TempDir(), "Métadonnées de la bibliothèque")
	for name, text := range readFolder(t, filepath.Join(profiletest.Repository(), "profiles")) {
		folder{"profiles/" + name: strings.ReplaceAll(text, "\n", "\r\n")}.save(t, elsewhere)
	}
	settings, err := os.ReadFile(filepath.Join(profiletest.Repository(), "mapdoc.yaml"))
	if err != nil {
		t.Fatal(err)
	}
	folder{"mapdoc.yaml": string(settings)}.save(t, elsewhere)

	here := cleanBuild(t, profiletest.Repository())
	t.Setenv("LC_ALL", "tr_TR.UTF-8")
	if differ := here.differences(cleanBuild(t, elsewhere)); len(differ) > 0 || here["fhsu-core/fhsu-core.pdf"] == "" {
		t.Errorf("of %d files, these differ: %v", len(here), differ)
	}
}

func TestRebuildEqualsCleanBuild(t *testing.T) {
	const (
		core  = "title: Core\nversion: 1.0\nelements:\n  - label: Title\n    guidelines: See ![a page](page.png)\n"
		child = "title: Maps\nextends: core\nelements:\n  - label: Scale\n"
	)
	dir := t.TempDir()
	var before folder
	for _, edit := range []struct {
		name    string
		files   folder
		command []string
		flags   []string
	}{
		{name: "first build", files: folder{"profiles/core.yaml": core, "assets/page.png": picture(t, 4), "profiles/other.yaml": "title: Other\nelements:\n  - label: Note\n"}},
		{name: "first child", files: folder{"profiles/maps.yaml": child}},
		{name: "grandchild", files: folder{"profiles/atlases.yaml": "title: Atlases\nextends: maps\n"}},
		{name: "parent edited", files: folder{"profiles/core.yaml": core + "    obligation: required\n"}},
		{name: "child retitled", files: folder{"profiles/maps.yaml": strings.Replace(child, "Maps", "Charts", 1)}},
		{name: "child overrides", files: folder{"profiles/maps.yaml": child + "  - label: Title\n    repeatable: no\n"}},
		{name: "child's version", files: folder{"profiles/maps.yaml": "version: 3\ncode: M1\n" + child}},
		{name: "image replaced", files: folder{"assets/page.png": picture(t, 8)}},
		{name: "release", command: []string{"release", "core"}},
		{name: "child pinned", files: folder{"profiles/maps.yaml": strings.Replace(child, "core", "core@1.0", 1)}},
		{name: "next version", files: folder{"profiles/core.yaml": strings.Replace(core, "1.0", "2.0", 1)}},
		{name: "second release", command: []string{"release", "core"}},
		{name: "settings", files: folder{"mapdoc.yaml": "colour: '#803000'\nlogo: logo.png\n", "assets/logo.png": picture(t, 16)}},
		{name: "logo replaced", files: folder{"assets/logo.png": picture(t, 32)}},
		{name: "template", files: folder{"templates/footer.html": "<footer>Ours</footer>"}},
		{name: "base URL", flags: []string{"--base-url", "https://example.org/a/"}},
		{name: "pages only", flags: []string{"--pages-only"}},
		{name: "profiles removed", files: folder{"profiles/atlases.yaml": "", "profiles/maps.yaml": ""}},
		{name: "only releases left", files: folder{"profiles/core.yaml": ""}},
	} {
		if edit.files.save(t, dir); edit.command != nil {
			mustRun(t, dir, edit.command...)
		}
		mustRun(t, dir, append([]string{"build"}, edit.flags...)...)
		after := readFolder(t, filepath.Join(dir, "site"))
		if differ := after.differences(cleanBuild(t, dir, edit.flags...)); len(differ) > 0 {
			t.Fatalf("%s: these differ from a clean build: %v", edit.name, differ)
		}
		if len(after.differences(before)) == 0 {
			t.Errorf("%s changed nothing", edit.name)
		}
		before = after
	}
}

func TestUnchangedFilesAreNotRewritten(t *testing.T) {
	const text = "title: A\nelements:\n  - label: Title\n"
	dir := t.TempDir()
	site, longAgo := filepath.Join(dir, "site"), time.Unix(1e9, 0)
	folder{"profiles/a.yaml": text, "profiles/b.yaml": text}.save(t, dir)
	mustRun(t, dir, "build")
	before := readFolder(t, site)
	for name := range before {
		if err := os.Chtimes(filepath.Join(site, name), longAgo, longAgo); err != nil {
			t.Fatal(err)
		}
	}

	folder{"profiles/a.yaml": text + "    guidelines: Transcribe it.\n"}.save(t, dir)
	mustRun(t, dir, "build")
	after := readFolder(t, site)
	changed := after.differences(before)
	for name := range after {
		if info, err := os.Stat(filepath.Join(site, name)); err != nil || info.ModTime().Equal(longAgo) == slices.Contains(changed, name) {
			t.Errorf("%s: rewritten must mean changed (%v)", name, err)
		}
	}
	if !slices.Contains(changed, "a/a.pdf") || slices.Contains(changed, "b/b.pdf") {
		t.Errorf("changed: %v", changed)
	}
}

// Hard links stand in for a file system that ignores case, where both spellings name one file.
func TestProfileRenamedInCaseAlone(t *testing.T) {
	const text = "title: Core\nelements:\n  - label: Title\n"
	dir := t.TempDir()
	site := filepath.Join(dir, "site")
	folder{"profiles/Core.yaml": text}.save(t, dir)
	mustRun(t, dir, "build", "--pages-only")
	if err := os.Mkdir(filepath.Join(site, "core"), 0o777); err == nil {
		for name := range readFolder(t, filepath.Join(site, "Core")) {
			if err := os.Link(filepath.Join(site, "Core", name), filepath.Join(site, "core", name)); err != nil {
				t.Fatal(err)
			}
		}
	}

	folder{"profiles/Core.yaml": ""}.save(t, dir)
	folder{"profiles/core.yaml": strings.Replace(text, "Core", "Renamed", 1)}.save(t, dir)
	mustRun(t, dir, "build", "--pages-only")
	if differ := readFolder(t, site).differences(cleanBuild(t, dir, "--pages-only")); len(differ) > 0 {
		t.Errorf("these differ from a clean build: %v", differ)
	}
}
