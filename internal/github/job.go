package github

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"

	"mapdoc/internal/problem"
)

// GitHub's limits. It counts a comment in characters, so counting bytes errs on the safe side.
const (
	mostCommentBytes = 65536
	mostSummaryBytes = 1 << 20
)

// Job is a run of a workflow for a pull request.
type Job struct {
	Base     string // the revision that the pull request would be merged into
	FromFork bool

	number      int
	repository  string
	api, token  string
	runAddress  string
	summaryFile string
}

// CurrentJob reads the environment that GitHub gives each step.
func CurrentJob(getenv func(string) string) (*Job, error) {
	const advice = `; to see the same report anywhere else, run "mapdoc diff --base main"`
	if getenv("GITHUB_EVENT_PATH") == "" {
		return nil, errors.New("this command is for a GitHub workflow, and GITHUB_EVENT_PATH is not set" + advice)
	}
	data, err := os.ReadFile(getenv("GITHUB_EVENT_PATH"))
	if err != nil {
		return nil, problem.Unreadable(getenv("GITHUB_EVENT_PATH"), err)
	}
	type side struct {
		Ref  string `json:"ref"`
		Repo struct {
			FullName string `json:"full_name"`
		} `json:"repo"`
	}
	var event struct {
		PullRequest struct {
			Number int  `json:"number"`
			Base   side `json:"base"`
			Head   side `json:"head"`
		} `json:"pull_request"`
	}
	if err := json.Unmarshal(data, &event); err != nil || event.PullRequest.Number == 0 {
		return nil, errors.New(`this run is not for a pull request; start the workflow with "on: pull_request"` + advice)
	}
	request, repository := event.PullRequest, getenv("GITHUB_REPOSITORY")
	return &Job{
		// The branch, because the event's commit can be older than the merge that was checked out.
		Base:     "origin/" + cmp.Or(request.Base.Ref, getenv("GITHUB_BASE_REF")),
		FromFork: request.Head.Repo.FullName != request.Base.Repo.FullName,
		number:   request.Number, repository: repository,
		api: strings.TrimSuffix(getenv("GITHUB_API_URL"), "/"), token: getenv("GITHUB_TOKEN"),
		runAddress:  fmt.Sprintf("%s/%s/actions/runs/%s", getenv("GITHUB_SERVER_URL"), repository, getenv("GITHUB_RUN_ID")),
		summaryFile: getenv("GITHUB_STEP_SUMMARY"),
	}, nil
}

// Summarise adds Markdown to the job's summary.
func (j *Job) Summarise(markdown string) error {
	const pointer = "\n**This report is too long to show in full.** To read it all, run `mapdoc diff --base` on your own computer.\n"
	file, err := os.OpenFile(j.summaryFile, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o666)
	if err == nil {
		_, err = file.WriteString(cut(markdown, mostSummaryBytes, pointer))
		err = cmp.Or(err, file.Close())
	}
	if err != nil {
		return fmt.Errorf("cannot write the job summary that GITHUB_STEP_SUMMARY names: %s", problem.Cause(err))
	}
	return nil
}

// cut keeps the whole lines that fit in a limit together with a pointer to the rest.
func cut(markdown string, limit int, pointer string) string {
	if len(markdown) <= limit {
		return markdown
	}
	return markdown[:strings.LastIndexByte(markdown[:limit-len(pointer)], '\n')+1] + pointer
}
