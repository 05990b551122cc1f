package cli_test

import (
	"path/filepath"
	"strings"
	"testing"

	"mapdoc/internal/cli"
	"mapdoc/internal/golden"
	"mapdoc/internal/profiletest"
)

// A script cannot take git away, because it finds mapdoc on the same PATH.
func TestDiffWithoutGit(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	var out strings.Builder
	if status := cli.Run([]string{"-C", profiletest.Repository(), "diff", "--base", "main"}, &out, &out); status != 1 || !strings.Contains(out.String(), "needs git, which is not installed") {
		t.Errorf("exit status %d: %s", status, &out)
	}
	if status := cli.Run([]string{"-C", profiletest.Repository(), "diff", "fhsu-core@2.0", "fhsu-core"}, &out, &out); status != 0 {
		t.Errorf("comparing releases needs no git, but: %s", &out)
	}
}

func TestTheManualShowsARealDiff(t *testing.T) {
	const command = "diff fhsu-core@2.0 fhsu-core@2.1"
	var out strings.Builder
	if cli.Run(append([]string{"-C", profiletest.Repository()}, strings.Fields(command)...), &out, &out) != 0 {
		t.Fatal(out.String())
	}
	golden.Section(t, filepath.Join(profiletest.Repository(), "docs", "versions.md"), "example", "```console\n$ mapdoc "+command+"\n"+out.String()+"```")
}
