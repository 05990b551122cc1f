// Package profiletest gives tests their profiles: typed in, from the examples, or drawn at random.
package profiletest

import (
	"flag"
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"

	"pgregory.net/rapid"

	"mapdoc/internal/load"
	"mapdoc/internal/profile"
)

// T is what testing.T, testing.B and rapid.T share.
type T interface {
	Helper()
	Fatalf(format string, args ...any)
}

// Project returns a project that holds files, by their paths.
func Project(files map[string]string) *load.Project {
	system := fstest.MapFS{}
	for name, text := range files {
		system[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return load.New(system, "")
}

// Load returns the profile that text describes, with the id "test". It fails the test on an error.
func Load(t T, text string) *profile.Profile {
	t.Helper()
	return Must(t, Project(map[string]string{"profiles/test.yaml": text}), "test")
}

// Must returns one of a project's profiles, and fails the test on an error.
func Must(t T, project *load.Project, ref string) *profile.Profile {
	t.Helper()
	p := project.Profile(ref)
	if problems := project.Problems(); problems.HasErrors() {
		t.Fatalf("%s does not load:\n%s", ref, problems.Text())
	}
	return p
}

// Repository returns the folder of this repository.
func Repository() string { return repository }

// A test starts in its package's folder, and may leave it.
var repository = func() string {
	dir, _ := os.Getwd()
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
	}
	return dir
}()

// Examples returns this repository as a project.
func Examples() *load.Project { return load.New(os.DirFS(Repository()), "") }

// Shared returns a path in the folder of other people's files, and skips the test if MAPDOC_SHARED does not name one.
func Shared(tb testing.TB, path ...string) string {
	tb.Helper()
	dir := os.Getenv("MAPDOC_SHARED")
	if dir == "" {
		tb.Skip("MAPDOC_SHARED is not set")
	}
	return filepath.Join(append([]string{dir}, path...)...)
}

// Check tests a property with a fixed seed, unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed"); seed.Value.String() == "0" {
		if err := seed.Value.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	if err := flag.Set("rapid.nofailfile", "true"); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, property)
}
