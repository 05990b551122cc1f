//go:build external

package github_test

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"mapdoc/internal/cli"
	"mapdoc/internal/profiletest"
)

// In this repository, actionlint also reads action.yml, and checks the inputs and outputs that the workflows use.
func TestExternalActionlint(t *testing.T) {
	started := t.TempDir()
	var messages strings.Builder
	if cli.Run([]string{"init", started, "--action", "library/mapdoc@v1"}, &messages, &messages) != 0 {
		t.Fatal(messages.String())
	}
	for _, dir := range []string{profiletest.Repository(), started} {
		workflows, err := filepath.Glob(filepath.Join(dir, ".github", "workflows", "*.yml"))
		if err != nil || len(workflows) < 2 {
			t.Fatalf("%s has the workflows %q: %v", dir, workflows, err)
		}
		command := exec.Command("actionlint", workflows...)
		command.Dir = dir
		if out, err := command.CombinedOutput(); err != nil {
			t.Errorf("%v\n%s", err, out)
		}
	}
}
