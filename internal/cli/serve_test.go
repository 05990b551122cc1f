package cli_test

import (
	"bufio"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestServePreviewsOnLoopbackAndLeavesNothingBehind(t *testing.T) {
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	project, temporary := t.TempDir(), t.TempDir()
	save := func(text string) {
		check(os.WriteFile(filepath.Join(project, "draft"), []byte("title: Maps\nelements:\n  - label: "+text), 0o666))
		check(os.Rename(filepath.Join(project, "draft"), filepath.Join(project, "profiles", "maps.yaml")))
	}
	check(os.Mkdir(filepath.Join(project, "profiles"), 0o777))
	save("Scale")

	server := exec.CommandContext(t.Context(), "mapdoc", "-C", project, "serve", "--addr", ":0") // TestMain puts it on the path
	server.Env = append(os.Environ(), "TMPDIR="+temporary)
	said, err := server.StderrPipe()
	check(err)
	check(server.Start())
	defer time.AfterFunc(2*time.Minute, func() { _ = server.Process.Kill() }).Stop() // or a missing line would hang the test
	lines := bufio.NewScanner(said)
	await := func(start string) string {
		t.Helper()
		for lines.Scan() {
			if rest, found := strings.CutPrefix(lines.Text(), start); found {
				return rest
			}
		}
		t.Fatalf("it never said %q", start)
		return ""
	}
	port, _, _ := strings.Cut(await("Previewing at http://127.0.0.1:"), "/")
	get := func(address string, status int, text string) {
		t.Helper()
		answer, err := http.Get("http://127.0.0.1:" + port + address)
		check(err)
		defer answer.Body.Close()
		if body, _ := io.ReadAll(answer.Body); answer.StatusCode != status || !strings.Contains(string(body), text) {
			t.Errorf("%s gave %d, and should give %d with %q", address, answer.StatusCode, status, text)
		}
	}
	get("/maps/elements.html", 200, "Scale")
	get("/maps/maps.pdf", 200, "%PDF")
	get("/profiles/maps.yaml", 404, "Page not found")

	save("Relief\n    obligation: requird")
	await("profiles/maps.yaml:4:17: error: ")
	await("Not rebuilt: 1 error.")
	get("/maps/elements.html", 200, "Scale")
	save("Relief")
	await("Built at ")
	get("/maps/elements.html", 200, "Relief")

	second, _ := exec.CommandContext(t.Context(), "mapdoc", "-C", project, "serve", "--addr", "127.0.0.1:"+port).CombinedOutput()
	if !strings.Contains(string(second), "choose another port with --addr") {
		t.Errorf("on a port in use it said %q", second)
	}
	check(server.Process.Signal(os.Interrupt))
	check(server.Wait())
	inProject, _ := os.ReadDir(project)
	if left, _ := os.ReadDir(temporary); len(left) > 0 || len(inProject) != 1 {
		t.Errorf("it left %v, and the project holds %v", left, inProject)
	}
}
