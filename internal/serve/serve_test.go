package serve_test

import (
	"bufio"
	"context"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mapdoc/internal/serve"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func write(t *testing.T, dir, name, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777))
	must(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
}

// ask calls the handler itself, so no request leaves the test.
func ask(server *serve.Server, method, host, address string) *httptest.ResponseRecorder {
	request, answer := httptest.NewRequest(method, address, nil), httptest.NewRecorder()
	request.Host = host
	server.ServeHTTP(answer, request)
	return answer
}

func TestServesTheSiteAndNothingElse(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{
		"private.txt": "private", "site/.list": "private", "site/bare/file.txt": "", "site/index.html": "<body>home</body></html>",
		"site/maps/index.html": "<!-- </body> -->maps</body>", "site/maps/maps.pdf": "%PDF", "site/404.html": `<a href="https://example.org/p/index.html">lost</a>`,
	} {
		write(t, dir, name, text)
	}
	must(t, os.Symlink(filepath.Join(dir, "private.txt"), filepath.Join(dir, "site", "link.txt")))
	server := serve.NewServer(filepath.Join(dir, "site"), true)
	const script, lost = `<script src="/_mapdoc/preview/preview.js" data-site=""></script>`, `<a href="/">lost</a>`
	for _, c := range []struct {
		address string
		status  int
		body    string
	}{
		{"/", 200, "<body>home" + script + "</body></html>"},
		{"/maps/?q", 200, "<!-- </body> -->maps" + script + "</body>"},
		{"/maps", 302, `href="/maps/"`},
		{"/maps/maps.pdf", 200, "%PDF"},
		{"/_mapdoc/preview/preview.js", 200, "EventSource"},
		{"/gone/deep.html", 404, lost + script},
		{"/bare/", 404, lost},
		{"/.list", 404, lost},
		{"/link.txt", 404, lost},
		{"/../private.txt", 404, lost},
		{"/%2e%2e/private.txt", 404, lost},
		{"/..%5cprivate.txt", 404, lost},
	} {
		if answer := ask(server, http.MethodGet, "localhost:8000", c.address); answer.Code != c.status || !strings.Contains(answer.Body.String(), c.body) {
			t.Errorf("%s gave %d %q, want %d %q", c.address, answer.Code, answer.Body, c.status, c.body)
		}
	}
	if status := ask(server, http.MethodPut, "localhost", "/").Code; status != http.StatusMethodNotAllowed {
		t.Errorf("PUT gave %d", status)
	}
	for host, want := range map[string]int{"127.0.0.1:8000": 200, "[::1]:8000": 200, "LOCALHOST": 200, "example.org:8000": 403, "localhost.example.org": 403} {
		if status := ask(server, http.MethodGet, host, "/").Code; status != want {
			t.Errorf("under the name %s it gave %d, want %d", host, status, want)
		}
	}
}

func TestOnlyAGoodBuildMakesPagesReload(t *testing.T) {
	pages := serve.NewServer(t.TempDir(), true)
	pages.Announce(serve.Outcome{})
	server := httptest.NewServer(pages)
	defer server.Close()
	answer, err := server.Client().Get(server.URL + "/_mapdoc/preview/events")
	must(t, err)
	defer answer.Body.Close()
	lines := bufio.NewScanner(answer.Body)
	next := func() (outcome, site string) {
		for lines.Scan() && lines.Text() == "" {
			continue
		}
		outcome, site, _ = strings.Cut(lines.Text(), `,"site":`)
		return outcome, site
	}
	_, good := next()
	pages.Announce(serve.Outcome{Failed: true, Problems: "one\ntwo"})
	if outcome, site := next(); outcome != `data: {"failed":true,"problems":"one\ntwo"` || site != good {
		t.Errorf("after a failure: %s, with the site %s and not %s", outcome, site, good)
	}
	pages.Announce(serve.Outcome{})
	if outcome, site := next(); outcome != `data: {"failed":false,"problems":""` || site == good {
		t.Errorf("after a good build: %s, with the site %s", outcome, site)
	}
}

func TestRebuildsOnEveryKindOfSave(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "profiles/maps.yaml", "first")
	watched := []string{"profiles/maps.yaml", "mapdoc.yaml", "profiles/releases/maps/1.yaml", "templates/footer.html", "assets/a/b.png"}
	seen := make(chan string, 100)
	ctx, stop := context.WithCancel(t.Context())
	ended := make(chan error)
	go func() {
		ended <- serve.Watch(ctx, dir, func() {
			for _, name := range watched {
				data, _ := os.ReadFile(filepath.Join(dir, name)) // most do not exist at first
				seen <- string(data)
			}
		})
	}()
	await := func(text string) {
		t.Helper()
		for patience := time.After(30 * time.Second); ; {
			select {
			case got := <-seen:
				if got == text {
					return
				}
			case <-patience:
				t.Fatalf("no build read %q", text)
			}
		}
	}
	await("first")
	for _, name := range watched {
		write(t, dir, name, "in place: "+name)
		await("in place: " + name)
		for _, turn := range []string{"renamed: ", "renamed again: "} {
			write(t, dir, ".draft", turn+name)
			must(t, os.Rename(filepath.Join(dir, ".draft"), filepath.Join(dir, name)))
			await(turn + name)
		}
	}
	must(t, os.RemoveAll(filepath.Join(dir, "profiles")))
	await("")
	write(t, dir, "profiles/maps.yaml", "in a new folder")
	await("in a new folder")
	stop()
	must(t, <-ended)
}
