//go:build unix

package cli_test

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// editedProject makes a project in dir whose site is out of date in every way: files to replace, to add and to remove.
func editedProject(t *testing.T, dir string) (site string, old, wanted folder) {
	t.Helper()
	const profiles = 20
	for i := range profiles {
		folder{fmt.Sprintf("profiles/p%02d.yaml", i): "title: Old\nelements:\n  - label: Title\n"}.save(t, dir)
	}
	mustRun(t, dir, "build", "--pages-only")
	for i := range profiles {
		folder{fmt.Sprintf("profiles/p%02d.yaml", i+1): "title: New\nelements:\n  - label: Title\n    guidelines: " + strings.Repeat("word ", 4000)}.save(t, dir)
	}
	folder{"profiles/p00.yaml": ""}.save(t, dir)
	site = filepath.Join(dir, "site")
	return site, readFolder(t, site), cleanBuild(t, dir, "--pages-only")
}

func mustMend(t *testing.T, dir string, wanted folder) {
	t.Helper()
	mustRun(t, dir, "build", "--pages-only")
	if differ := readFolder(t, filepath.Join(dir, "site")).differences(wanted); len(differ) > 0 {
		t.Errorf("after the next build, these differ from a clean one: %v", differ)
	}
}

func TestKilledBuildLeavesWholeFiles(t *testing.T) {
	exists := func(name string) bool {
		_, err := os.Stat(name)
		return err == nil
	}
	for moment, reached := range map[string]func(site string) bool{
		"while making files":   func(site string) bool { return exists(site + "/.mapdoc-staging/p03") },
		"while removing files": func(site string) bool { return !exists(site + "/p00/changes.html") },
		"while moving files": func(site string) bool {
			return !exists(site+"/p00") && !exists(site+"/.mapdoc-staging/p01/index.html")
		},
	} {
		t.Run(moment, func(t *testing.T) {
			dir := t.TempDir()
			site, old, wanted := editedProject(t, dir)
			build := exec.Command("mapdoc", "-C", dir, "build", "--pages-only")
			if err := build.Start(); err != nil {
				t.Fatal(err)
			}
			ended := make(chan error, 1)
			go func() { ended <- build.Wait() }()
			for len(ended) == 0 {
				if reached(site) {
					_ = build.Process.Kill() // it may have just ended
				}
			}

			published := readFolder(t, site)
			maps.DeleteFunc(published, func(name, _ string) bool { return strings.HasPrefix(name, ".") })
			for name, text := range published {
				if text != old[name] && text != wanted[name] {
					t.Errorf("%s is neither the old file nor the new one", name)
				}
			}
			mustMend(t, dir, wanted)
		})
	}
}

func mustFailAndKeep(t *testing.T, build *exec.Cmd, message, site string, old folder) {
	t.Helper()
	messages, _ := build.CombinedOutput()
	if build.ProcessState.ExitCode() != 1 || !strings.Contains(string(messages), message) {
		t.Errorf("%v:\n%s", build.ProcessState, messages)
	}
	if differ := readFolder(t, site).differences(old); len(differ) > 0 {
		t.Errorf("the failed build changed %v", differ)
	}
}

// A limit on the size of files cuts a write short as a full disk does, and needs no privilege.
func TestFullDiskLeavesTheSiteAsItWas(t *testing.T) {
	dir := t.TempDir()
	site, old, wanted := editedProject(t, dir)
	build := exec.Command("sh", "-c", `ulimit -f 16 && exec mapdoc -C "$0" build --pages-only`, dir)
	mustFailAndKeep(t, build, "error: cannot write here", site, old)
	mustMend(t, dir, wanted)
}

func TestReadOnlyFolderLeavesTheSiteAsItWas(t *testing.T) {
	top := t.TempDir()
	dir := filepath.Join(top, "project")
	site, old, wanted := editedProject(t, dir)
	chmod := func(name string, mode os.FileMode) {
		if err := os.Chmod(name, mode); err != nil {
			t.Fatal(err)
		}
	}
	build := exec.Command("mapdoc", "-C", dir, "build", "--pages-only")
	if os.Geteuid() == 0 { // root may write anywhere, so a copy of the program runs as the user "nobody"
		program, err := os.ReadFile(build.Path)
		if err != nil {
			t.Fatal(err)
		}
		folder{"mapdoc": string(program)}.save(t, top)
		build.Path, build.SysProcAttr = filepath.Join(top, "mapdoc"), &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: 65534, Gid: 65534}}
		for _, name := range []string{filepath.Dir(top), top, build.Path} {
			chmod(name, 0o755)
		}
	}
	chmod(site, 0o555)
	mustFailAndKeep(t, build, "cannot write here: permission is denied", site, old)
	chmod(site, 0o755)
	mustMend(t, dir, wanted)
}
