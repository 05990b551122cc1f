// Package serve previews a site on this computer: it rebuilds when a file is saved, and tells the open pages.
package serve

import (
	"bytes"
	_ "embed" // for the preview's script
	"encoding/json"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"os"
	"path"
	"regexp"
	"strings"
	"sync"
	"time"
)

const (
	eventsAddress = "/_mapdoc/preview/events"
	scriptAddress = "/_mapdoc/preview/preview.js"
	emptyPage     = `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark"><title>No site yet</title></head><body style="margin: 0; font-family: system-ui, sans-serif">
<main style="padding: 1rem 1.5rem"><h1>No site yet</h1><p>It will appear here as soon as the project has no errors.</p></main></body></html>`
)

// homeLink matches the 404 page's way out, which is relative or leads to the published site.
var homeLink = regexp.MustCompile(`href="[^"]*index\.html"`)

//go:embed preview.js
var script []byte

// Outcome is what came of one build.
type Outcome struct {
	Failed   bool   `json:"failed"`
	Problems string `json:"problems"` // as the terminal shows them
}

// state is what open pages are told.
type state struct {
	Outcome
	Site string `json:"site"` // names the last good build; a page from another one reloads
}

// Server serves the files of one folder, and nothing else.
type Server struct {
	dir      string
	loopback bool

	lock    sync.Mutex
	state   state
	changed chan struct{} // closed, and replaced, when state changes
}

// NewServer serves the site that is built into dir. On a loopback address it answers only to local host names,
// so that a page from elsewhere cannot read it under a name of its own.
func NewServer(dir string, loopback bool) *Server {
	return &Server{dir: dir, loopback: loopback, changed: make(chan struct{})}
}

// Announce tells the open pages of a build.
func (s *Server) Announce(outcome Outcome) {
	s.lock.Lock()
	defer s.lock.Unlock()
	if s.state.Outcome = outcome; !outcome.Failed {
		s.state.Site = fmt.Sprint(time.Now().UnixNano())
	}
	close(s.changed)
	s.changed = make(chan struct{})
}

func (s *Server) current() (state, <-chan struct{}) {
	s.lock.Lock()
	defer s.lock.Unlock()
	return s.state, s.changed
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Cache-Control", "no-store")
	switch {
	case s.loopback && !isLocalName(r.Host):
		http.Error(w, "This preview answers only to localhost.", http.StatusForbidden)
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		http.Error(w, "This preview can only be read.", http.StatusMethodNotAllowed)
	case r.URL.Path == eventsAddress:
		s.sendEvents(w, r)
	case r.URL.Path == scriptAddress:
		http.ServeContent(w, r, scriptAddress, time.Time{}, bytes.NewReader(script))
	default:
		s.sendFile(w, r)
	}
}

func isLocalName(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	return strings.EqualFold(host, "localhost") || net.ParseIP(strings.Trim(host, "[]")).IsLoopback()
}

func (s *Server) sendEvents(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	for {
		now, changed := s.current()
		data, _ := json.Marshal(now) // it holds only text and a flag
		if _, err := fmt.Fprintf(w, "data: %s\n\n", data); err != nil || http.NewResponseController(w).Flush() != nil {
			return
		}
		select {
		case <-changed:
		case <-r.Context().Done():
			return
		}
	}
}

func (s *Server) sendFile(w http.ResponseWriter, r *http.Request) {
	now, _ := s.current() // before the file is read, so that a page is never taken for newer than it is
	address := path.Clean("/" + r.URL.Path)
	if strings.HasSuffix(r.URL.Path, "/") {
		address = path.Join(address, "index.html")
	}
	data, err := s.read(address)
	status := http.StatusOK
	if err != nil {
		if _, err := s.read(path.Join(address, "index.html")); err == nil {
			http.Redirect(w, r, address+"/", http.StatusFound)
			return
		}
		status, address = http.StatusNotFound, "/404.html"
		if data, err = s.read(address); err != nil { // no build has succeeded yet
			status, data = http.StatusServiceUnavailable, []byte(emptyPage)
		}
		data = homeLink.ReplaceAll(data, []byte(`href="/"`))
	}
	if path.Ext(address) != ".html" {
		http.ServeContent(w, r, address, time.Time{}, bytes.NewReader(data))
		return
	}
	page, end := data, []byte(nil)
	if i := bytes.LastIndex(data, []byte("</body>")); i >= 0 {
		page, end = data[:i], data[i:]
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = fmt.Fprintf(w, `%s<script src="%s" data-site="%s"></script>%s`, page, scriptAddress, now.Site, end) // the reader may have left
}

func (s *Server) read(address string) ([]byte, error) {
	if strings.Contains(address, "/.") || strings.Contains(address, `\`) {
		return nil, fs.ErrNotExist
	}
	root, err := os.OpenRoot(s.dir)
	if err != nil {
		return nil, err
	}
	defer root.Close()
	return root.ReadFile(address[1:])
}
