package github_test

import (
	"path/filepath"
	"strings"
	"testing"

	"mapdoc/internal/github"
	"mapdoc/internal/golden"
	"mapdoc/internal/profiletest"
)

func TestThisRepositoryHasTheSameWorkflows(t *testing.T) {
	workflows, err := github.Workflows(github.OwnAction)
	if err != nil {
		t.Fatal(err)
	}
	for _, workflow := range workflows {
		golden.File(t, filepath.Join(profiletest.Repository(), workflow.Path), workflow.Text)
	}
}

func TestActionReferences(t *testing.T) {
	for _, action := range []string{"a/b@v1", "My-Library/map.doc@v1.2.3+x", "a/tools/mapdoc@release/2026", "a/b@0123456789abcdef0123456789abcdef01234567"} {
		workflows, err := github.Workflows(action)
		if err != nil || len(workflows) != 2 {
			t.Fatalf("%s: %d workflows, %v", action, len(workflows), err)
		}
		for _, workflow := range workflows {
			if !strings.Contains(workflow.Text, "uses: "+action+"\n") || strings.Contains(workflow.Text, "uses: ./") {
				t.Errorf("%s does not use %s", workflow.Path, action)
			}
		}
	}
	for _, action := range []string{"", "mapdoc", "a/b", "a@v1", "a/b@", "https://github.com/a/b@v1", "a/b@v1\n", "a/b@v1 # x", "a/../b@v1", "a/b@${{ x }}", "a/b@-v", "a/b@v1: x"} {
		if _, err := github.Workflows(action); err == nil || !strings.Contains(err.Error(), "OWNER/REPO@REF") {
			t.Errorf("%q: %v", action, err)
		}
	}
}

func TestTheManualListsTheInputs(t *testing.T) {
	table := "| Input | Default | Meaning |\n|---|---|---|\n"
	for _, input := range readYAML(t, "action.yml").Get("inputs").Children() {
		preset := strings.TrimPrefix("`"+input.Get("default").Value()+"`", "``")
		table += "| `" + input.Key + "` | " + preset + " | " + input.Get("description").Value() + " |\n"
	}
	golden.Section(t, filepath.Join(profiletest.Repository(), "docs", "github.md"), "inputs", table)
}
