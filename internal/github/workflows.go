// Package github holds what mapdoc knows of GitHub: the workflows that call its action, and how a job reports on a pull request.
package github

import (
	_ "embed" // for the workflows
	"fmt"
	"regexp"
	"strings"

	"mapdoc/internal/problem"
)

var (
	//go:embed workflows/pages.yml
	pagesWorkflow string
	//go:embed workflows/pull-request.yml
	pullRequestWorkflow string

	actionReference = regexp.MustCompile(`^[A-Za-z0-9][\w-]*(/[\w.-]+)+@\w[\w.+-]*(/[\w.+-]+)*$`)
)

// OwnAction is how the repository that holds the action refers to it.
const OwnAction = "./"

// Workflow is a file for a project's repository.
type Workflow struct {
	Path string // from the top of the repository, with forward slashes
	Text string
}

// Workflows returns the two workflows that publish to Pages and review pull requests, for the action at OWNER/REPO@REF.
func Workflows(action string) ([]Workflow, error) {
	if action != OwnAction && (!actionReference.MatchString(action) || strings.Contains(action, "..")) {
		return nil, fmt.Errorf("%q does not name an action; write OWNER/REPO@REF: the GitHub repository that holds mapdoc, without https://github.com/, then @ and one of its tags, branches or commits",
			problem.Short(action))
	}
	using := strings.NewReplacer("uses: "+OwnAction+"\n", "uses: "+action+"\n")
	return []Workflow{
		{".github/workflows/pages.yml", using.Replace(pagesWorkflow)},
		{".github/workflows/pull-request.yml", using.Replace(pullRequestWorkflow)},
	}, nil
}
