package cli_test

import (
	"bytes"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"mapdoc/internal/cli"
)

// mustRun runs mapdoc in a folder, and demands success.
func mustRun(t *testing.T, dir string, args ...string) {
	t.Helper()
	var messages bytes.Buffer
	if status := cli.Run(append([]string{"-C", dir}, args...), &messages, &messages); status != 0 {
		t.Fatalf("mapdoc %v: exit status %d\n%s", args, status, &messages)
	}
}

// folder holds the contents of files by their paths.
type folder map[string]string

func readFolder(t *testing.T, dir string) folder {
	t.Helper()
	files := folder{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		files[name] = string(data)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// save writes the files under dir. One that is empty is removed instead.
func (f folder) save(t *testing.T, dir string) {
	t.Helper()
	for name, text := range f {
		file := filepath.Join(dir, name)
		err := os.MkdirAll(filepath.Dir(file), 0o777)
		if err == nil && text == "" {
			err = os.Remove(file)
		} else if err == nil {
			err = os.WriteFile(file, []byte(text), 0o666)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

// differences names the files that the two do not have alike.
func (f folder) differences(other folder) []string {
	all := maps.Clone(f)
	maps.Copy(all, other)
	return slices.DeleteFunc(slices.Sorted(maps.Keys(all)), func(name string) bool {
		a, inOne := f[name]
		b, inOther := other[name]
		return inOne == inOther && a == b
	})
}

// cleanBuild returns the site that a project gives in an empty folder.
func cleanBuild(t *testing.T, dir string, flags ...string) folder {
	t.Helper()
	out := t.TempDir()
	mustRun(t, dir, append([]string{"build", "--out", out}, flags...)...)
	return readFolder(t, out)
}
