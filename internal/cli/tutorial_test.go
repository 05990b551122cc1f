//go:build unix

package cli_test

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"mapdoc/internal/profiletest"
)

var fenced = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")

// TestTutorial types the tutorial's commands, makes its edits, and expects its answers. A local repository stands in for GitHub.
func TestTutorial(t *testing.T) {
	docs := readFolder(t, filepath.Join(profiletest.Repository(), "docs"))
	dir, remote := t.TempDir(), t.TempDir()
	readFolder(t, filepath.Join(profiletest.Repository(), "docs", "samples")).save(t, dir)
	typeCommand(t, remote, "git init --bare")

	for _, block := range fenced.FindAllStringSubmatch(docs["tutorial.md"], -1) {
		if block[1] == "diff" {
			makeEdit(t, dir, block[2])
			continue
		}
		for _, exchange := range strings.Split("\n"+block[2], "\n$ ")[1:] {
			command, promised, _ := strings.Cut(strings.TrimSpace(exchange), "\n")
			answer := typeCommand(t, dir, strings.ReplaceAll(command, "ADDRESS", remote))
			pattern := strings.NewReplacer(`\.\.\.`+"\n", ".*", `\.\.\.`, ".*").Replace(regexp.QuoteMeta(promised))
			if !regexp.MustCompile(`(?s)\A` + pattern).MatchString(answer) {
				t.Fatalf("$ %s\n%s\nThe tutorial says:\n%s", command, answer, promised)
			}
		}
	}

	mustRun(t, dir, "build", "--strict")
	site := readFolder(t, filepath.Join(dir, "site"))
	if log := site["photographs/changes.html"]; !strings.Contains(log, "state hub") || !strings.Contains(log, "Required") || site["photographs/v/1.0/elements.html"] == "" {
		t.Errorf("the site lacks what the tutorial ends with:\n%s", log)
	}
}

func typeCommand(t *testing.T, dir, line string) string {
	t.Helper()
	command := exec.Command("sh", "-c", "exec "+strings.Replace(line, "mapdoc serve", "mapdoc serve --addr 127.0.0.1:0", 1)+" 2>&1")
	command.Dir, command.Env = dir, append(os.Environ(), isolatedGit(dir)...)
	out, err := command.StdoutPipe()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	var answer strings.Builder
	for lines := bufio.NewScanner(out); lines.Scan(); {
		answer.WriteString(lines.Text() + "\n")
		if strings.Contains(lines.Text(), "Ctrl+C") {
			_ = command.Process.Signal(os.Interrupt) // Wait reports a failure
		}
	}
	if err := command.Wait(); err != nil && !strings.Contains(answer.String(), ": error: ") {
		t.Fatalf("$ %s\n%s%v", line, &answer, err)
	}
	return answer.String()
}

// makeEdit applies the marked lines to the file that holds the lines around them.
func makeEdit(t *testing.T, dir, edit string) {
	t.Helper()
	var before, after string
	for line := range strings.Lines(edit) {
		if line[0] != '+' {
			before += line[1:]
		}
		if line[0] != '-' {
			after += line[1:]
		}
	}
	files := readFolder(t, dir)
	for _, name := range []string{"profiles/photographs.yaml", "mapdoc.yaml"} {
		if strings.Count(files[name], before) == 1 {
			folder{name: strings.Replace(files[name], before, after, 1)}.save(t, dir)
			return
		}
	}
	t.Fatalf("no file has a place for this edit:\n%s", edit)
}
