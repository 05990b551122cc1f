package safefile_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"mapdoc/internal/safefile"
)

func open(t *testing.T) *os.Root {
	t.Helper()
	root, err := os.OpenRoot(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = root.Close() })
	return root
}

func mustHold(t *testing.T, root *os.Root, name, want string, files int) {
	t.Helper()
	data, _ := root.ReadFile(name)
	entries, _ := os.ReadDir(root.Name())
	if string(data) != want || len(entries) != files {
		t.Errorf("%s holds %q among %v, want %q among %d files", name, data, entries, want, files)
	}
}

func TestAFailureLeavesTheFileAsItWas(t *testing.T) {
	root, failure := open(t), errors.New("the disk is full")
	if err := safefile.Write(root, "a", []byte("old")); err != nil {
		t.Fatal(err)
	}
	err := safefile.Stream(root, "a", func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 1<<20))
		return failure
	})
	if !errors.Is(err, failure) {
		t.Errorf("got %v", err)
	}
	mustHold(t, root, "a", "old", 1)
}

func TestLinksAndLeftoversAreReplacedAndNotFollowed(t *testing.T) {
	root := open(t)
	err := errors.Join(root.WriteFile("other", []byte("kept"), 0o666), root.Symlink("other", "a"), root.Symlink("other", safefile.Temporary("a")),
		safefile.Write(root, "a", []byte("new")))
	if err != nil {
		t.Fatal(err)
	}
	mustHold(t, root, "a", "new", 2)
	mustHold(t, root, "other", "kept", 2)
	if err := safefile.Write(root, filepath.Join("..", "a"), nil); err == nil {
		t.Error("a file was written outside the folder")
	}
}
