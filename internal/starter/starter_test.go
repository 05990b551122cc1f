package starter_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/lint"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/starter"
)

func starterFiles(t *testing.T) []starter.File {
	t.Helper()
	files, err := starter.Files()
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// The comments invite the user to turn lines on, so those lines must be right too.
func TestWhatTheCommentsSuggestPasses(t *testing.T) {
	turnedOff := regexp.MustCompile(`(?m)^# ([a-z_]+:.*|  +(- [a-z]|[a-z]).*)$`)
	files := map[string]string{"assets/logo.png": "picture"}
	for _, file := range starterFiles(t) {
		text, child, hasChild := strings.Cut(file.Text, "profiles/photographs.yaml:\n")
		files[file.Path] = turnedOff.ReplaceAllString(text, "$1")
		if hasChild {
			files["profiles/photographs.yaml"] = turnedOff.ReplaceAllString(child, "$1")
		}
	}
	project := profiletest.Project(files)
	profiles := project.Profiles()
	if problems := append(project.Problems(), lint.Check(profiles, nil, project.Settings)...); len(problems) > 0 {
		t.Fatal(problems.Text())
	}
	if len(profiles) != 2 || len(profiles[0].Authors) != 1 || project.Settings.Colour == "" || len(project.Settings.Lint.Off) != 1 {
		t.Error("not every suggestion was turned on")
	}
}

func TestEachYAMLFileNamesASchemaThatIsWritten(t *testing.T) {
	dir := t.TempDir()
	files := starterFiles(t)
	if _, err := starter.Write(dir, files); err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		if filepath.Ext(file.Path) != ".yaml" {
			continue
		}
		first, _, _ := strings.Cut(file.Text, "\n")
		schema, named := strings.CutPrefix(first, "# yaml-language-server: $schema=")
		if _, err := os.Stat(filepath.Join(dir, filepath.Dir(file.Path), schema)); !named || err != nil {
			t.Errorf("%s starts with %q: %v", file.Path, first, err)
		}
	}
}

func TestAFailureLeavesNoFileBehind(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "schemas"), []byte("mine"), 0o666); err != nil {
		t.Fatal(err)
	}
	if _, err := starter.Write(dir, starterFiles(t)); err == nil || !strings.Contains(err.Error(), "a file has the name of its folder") {
		t.Errorf("got %v", err)
	}
	if slices.ContainsFunc(starterFiles(t), func(file starter.File) bool {
		_, err := os.Stat(filepath.Join(dir, file.Path))
		return err == nil
	}) {
		t.Error("a file was left")
	}
}
