package github_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strconv"
	"sync"
	"testing"
	"unicode/utf8"
)

// The tokens that the stand-in knows.
const (
	jobToken      = "job-token"
	readOnlyToken = "read-only-token"
	personalToken = "personal-token"
	outageToken   = "outage-token" // every request with it fails
)

type author struct {
	Login string `json:"login"`
	Type  string `json:"type"`
}

type storedComment struct {
	ID   int    `json:"id"`
	Body string `json:"body"`
	User author `json:"user"`
}

// standIn is the part of GitHub's API that holds the comments on pull request 7 of library/profiles.
type standIn struct {
	*httptest.Server
	sync.Mutex // the test holds it, except while the action runs
	comments   []storedComment
	requests   []string // their methods
}

func newStandIn(t *testing.T) *standIn {
	s := &standIn{}
	const issues = "/api/v3/repos/library/profiles/issues"
	routes := http.NewServeMux()
	routes.HandleFunc("GET "+issues+"/7/comments", s.list)
	routes.HandleFunc("POST "+issues+"/7/comments", s.write)
	routes.HandleFunc("PATCH "+issues+"/comments/{id}", s.write)
	routes.HandleFunc("GET /api/v3/user", func(w http.ResponseWriter, r *http.Request) {
		if authorOf(r).Type == "Bot" {
			refuse(w, http.StatusForbidden, "Resource not accessible by integration")
		} else {
			answer(w, http.StatusOK, authorOf(r))
		}
	})
	s.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s.Lock()
		defer s.Unlock()
		s.requests = append(s.requests, r.Method)
		switch token := r.Header.Get("Authorization"); {
		case token == "Bearer "+readOnlyToken && r.Method != http.MethodGet:
			refuse(w, http.StatusForbidden, "Resource not accessible by integration")
		case token == "Bearer "+outageToken:
			w.WriteHeader(http.StatusBadGateway)
		case token == "Bearer "+jobToken, token == "Bearer "+readOnlyToken, token == "Bearer "+personalToken:
			routes.ServeHTTP(w, r)
		default:
			refuse(w, http.StatusUnauthorized, "Bad credentials")
		}
	}))
	s.Lock()
	t.Cleanup(s.Close)
	return s
}

func authorOf(r *http.Request) author {
	if r.Header.Get("Authorization") == "Bearer "+personalToken {
		return author{"metadata-unit", "User"}
	}
	return author{"github-actions[bot]", "Bot"}
}

func answer(w http.ResponseWriter, status int, value any) {
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // the client's side of the test fails if this does
}

func refuse(w http.ResponseWriter, status int, message string) {
	answer(w, status, map[string]string{"message": message})
}

func (s *standIn) add(body string, by author) {
	s.comments = append(s.comments, storedComment{ID: len(s.comments) + 1, Body: body, User: by})
}

func (s *standIn) list(w http.ResponseWriter, r *http.Request) {
	size, err := strconv.Atoi(r.FormValue("per_page"))
	if err != nil {
		size = 30
	}
	page, _ := strconv.Atoi(r.FormValue("page"))
	size, page = min(size, 100), max(page, 1)
	if page*size < len(s.comments) {
		w.Header().Set("Link", fmt.Sprintf(`<%s%s?per_page=%d&page=%d>; rel="next"`, s.URL, r.URL.Path, size, page+1))
	}
	answer(w, http.StatusOK, s.comments[min((page-1)*size, len(s.comments)):min(page*size, len(s.comments))])
}

func (s *standIn) write(w http.ResponseWriter, r *http.Request) {
	var sent storedComment
	id, _ := strconv.Atoi(r.PathValue("id"))
	switch err := json.NewDecoder(r.Body).Decode(&sent); {
	case err != nil || sent.Body == "" || utf8.RuneCountInString(sent.Body) > 65536:
		refuse(w, http.StatusUnprocessableEntity, "Validation Failed")
	case r.Method == http.MethodPost:
		s.add(sent.Body, authorOf(r))
		answer(w, http.StatusCreated, s.comments[len(s.comments)-1])
	case id < 1 || id > len(s.comments):
		refuse(w, http.StatusNotFound, "Not Found")
	default:
		s.comments[id-1].Body = sent.Body
		answer(w, http.StatusOK, s.comments[id-1])
	}
}
