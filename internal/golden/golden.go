// Package golden keeps generated files, and generated sections of the manual, in step with the code.
// A test fails when one is stale, and rewrites it when run with -update.
package golden

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/aymanbagabas/go-udiff"
)

var update = flag.Bool("update", false, "rewrite generated files")

// Updating reports whether the tests were run with -update.
func Updating() bool { return *update }

// File compares a file with what the code gives.
func File(t *testing.T, name, want string) {
	t.Helper()
	stored, err := os.ReadFile(name)
	switch {
	case err == nil && string(stored) == want:
	case !*update:
		t.Errorf("%s is stale; run this test with -update\n%s", name, udiff.Unified("stored", "generated", string(stored), want))
	default:
		if err = os.MkdirAll(filepath.Dir(name), 0o777); err == nil {
			err = os.WriteFile(name, []byte(want), 0o666)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

// Section compares the part of a page between <!-- generated: NAME --> and <!-- end generated -->.
func Section(t *testing.T, page, name, want string) {
	t.Helper()
	stored, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	start, end := "<!-- generated: "+name+" -->\n", "<!-- end generated -->"
	before, rest, started := strings.Cut(string(stored), start)
	_, after, ended := strings.Cut(rest, end)
	if !started || !ended {
		t.Fatalf("%s has no section between %q and %q", page, start, end)
	}
	File(t, page, before+start+strings.TrimRight(want, "\n")+"\n"+end+after)
}
