package git_test

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"mapdoc/internal/git"
)

// commit makes a repository with files, and with links whose text is their target, and opens its one commit.
func commit(t *testing.T, files, links map[string]string) *git.Revision {
	t.Helper()
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	t.Setenv("GIT_CONFIG_NOSYSTEM", "1")
	dir := t.TempDir()
	run := func(input string, args ...string) string {
		command := exec.Command("git", append([]string{"-C", dir, "-c", "user.name=Test", "-c", "user.email=test@example.org"}, args...)...)
		command.Stdin = strings.NewReader(input)
		out, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("git %s: %v\n%s", args, err, out)
		}
		return strings.TrimSpace(string(out))
	}
	run("", "init", "-q")
	for mode, entries := range map[string]map[string]string{"100644": files, "120000": links} {
		for name, text := range entries {
			run("", "update-index", "--add", "--cacheinfo", mode+","+run(text, "hash-object", "-w", "--stdin")+","+name)
		}
	}
	run("", "commit", "-q", "-m", "First")
	inner := filepath.Join(dir, "mes données", "b")
	if err := os.MkdirAll(inner, 0o777); err != nil {
		t.Fatal(err)
	}
	repository, err := git.Open(inner)
	if err != nil || repository.Folder != "mes données/b" {
		t.Fatalf("%+v, %v", repository, err)
	}
	id, err := repository.Commit("HEAD")
	if err != nil {
		t.Fatal(err)
	}
	revision, err := repository.Files(id)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(revision.Close)
	return revision
}

func TestARevisionIsAFileSystem(t *testing.T) {
	files := map[string]string{"a.yaml": "title: A\n", "a/empty": "", "mes données/b/été.png": strings.Repeat("\x00\n\xff", 100_000)}
	revision := commit(t, files, nil)
	if err := fstest.TestFS(revision, "a.yaml", "a/empty", "mes données/b/été.png"); err != nil {
		t.Error(err)
	}
	for name, want := range files {
		if got, err := fs.ReadFile(revision, name); err != nil || string(got) != want {
			t.Errorf("%s: %d bytes, %v", name, len(got), err)
		}
	}
}

func TestLinksLeadOnlyWithinTheRepository(t *testing.T) {
	revision := commit(t, map[string]string{"shared/core.yaml": "core"}, map[string]string{
		"profiles/core.yaml": "../shared/core.yaml", "folder": "shared", "up": "../shared/core.yaml", "absolute": "/shared/core.yaml", "circle": "circle",
	})
	for _, name := range []string{"profiles/core.yaml", "folder/core.yaml"} {
		if got, err := fs.ReadFile(revision, name); string(got) != "core" {
			t.Errorf("%s: %q, %v", name, got, err)
		}
	}
	for _, name := range []string{"up", "absolute", "circle"} {
		if _, err := fs.ReadFile(revision, name); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
