package github

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"
)

const (
	requestTime      = 30 * time.Second
	mostCommentPages = 100
	mostAnswerBytes  = 64 << 20
)

// ErrReadOnly means that the token may not write comments, as on pull requests from forks and from Dependabot.
var ErrReadOnly = errors.New("the token may not write comments")

type comment struct {
	ID   int64  `json:"id"`
	Body string `json:"body"`
	User user   `json:"user"`
}

type user struct {
	Login string `json:"login"`
	Type  string `json:"type"`
}

// Comment keeps one comment on the pull request for the project in a folder. A report that is no news
// only replaces an earlier one, so that a pull request that leaves the profiles alone gets no comment.
func (j *Job) Comment(ctx context.Context, folder, markdown string, isNews bool) error {
	if j.api == "" || j.token == "" {
		return errors.New("GITHUB_API_URL or GITHUB_TOKEN is not set")
	}
	marker := "<!-- mapdoc: " + url.PathEscape(folder) + " -->\n"
	pointer := fmt.Sprintf("\n**This report is too long for a comment.** The rest is in [the job summary](%s).\n", j.runAddress)
	update := struct {
		Body string `json:"body"`
	}{cut(marker+markdown, mostCommentBytes, pointer)}

	earlier, err := j.findComment(ctx, marker)
	switch {
	case err != nil:
	case earlier == nil && isNews:
		_, err = j.call(ctx, http.MethodPost, j.commentsPath(), update, nil)
	case earlier != nil && earlier.Body != update.Body:
		_, err = j.call(ctx, http.MethodPatch, fmt.Sprintf("/repos/%s/issues/comments/%d", j.repository, earlier.ID), update, nil)
	}
	return err
}

func (j *Job) commentsPath() string {
	return fmt.Sprintf("/repos/%s/issues/%d/comments", j.repository, j.number)
}

// findComment counts the pages itself, so that the token goes to no address but the API's.
func (j *Job) findComment(ctx context.Context, marker string) (*comment, error) {
	for page := 1; page <= mostCommentPages; page++ {
		var comments []comment
		header, err := j.call(ctx, http.MethodGet, fmt.Sprintf("%s?per_page=100&page=%d", j.commentsPath(), page), nil, &comments)
		if err != nil {
			return nil, err
		}
		for _, c := range comments {
			if strings.HasPrefix(c.Body, strings.TrimSpace(marker)) && j.isOwn(ctx, c.User) {
				return &c, nil
			}
		}
		if !strings.Contains(header.Get("Link"), `rel="next"`) {
			break
		}
	}
	return nil, nil
}

// isOwn keeps a person's comment from being overwritten because they pasted the report, marker and all.
func (j *Job) isOwn(ctx context.Context, author user) bool {
	if author.Type == "Bot" {
		return true
	}
	var self user
	_, err := j.call(ctx, http.MethodGet, "/user", nil, &self) // only a person's token has a user
	return err == nil && self.Login == author.Login
}

// call sends one request. Sent and answer are JSON values, and either may be nil.
func (j *Job) call(ctx context.Context, method, path string, sent, answer any) (http.Header, error) {
	var body bytes.Buffer
	if sent != nil {
		if err := json.NewEncoder(&body).Encode(sent); err != nil {
			return nil, err
		}
	}
	ctx, cancel := context.WithTimeout(ctx, requestTime)
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, method, j.api+path, &body)
	if err != nil {
		return nil, err
	}
	request.Header.Set("Authorization", "Bearer "+j.token)
	request.Header.Set("Accept", "application/vnd.github+json")
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("User-Agent", "mapdoc")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	decoder := json.NewDecoder(io.LimitReader(response.Body, mostAnswerBytes))
	if response.StatusCode >= http.StatusMultipleChoices {
		return nil, refusal(response, decoder)
	}
	if answer != nil {
		if err := decoder.Decode(answer); err != nil {
			return nil, fmt.Errorf("GitHub's answer cannot be read: %w", err)
		}
	}
	return response.Header, nil
}

func refusal(response *http.Response, body *json.Decoder) error {
	var reason struct {
		Message string `json:"message"`
	}
	_ = body.Decode(&reason) // the status alone will do
	if response.StatusCode == http.StatusForbidden && strings.Contains(reason.Message, "not accessible") {
		return ErrReadOnly
	}
	return errors.New(strings.TrimSuffix(fmt.Sprintf("GitHub answered %s: %s", response.Status, reason.Message), ": "))
}
