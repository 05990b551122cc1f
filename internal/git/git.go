// Package git reads the files of past revisions through the git program. Its errors are advice for someone who seldom uses git.
package git

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"

	"mapdoc/internal/problem"
)

// Repository is the repository that a folder is in.
type Repository struct {
	Folder string // the folder's path from the top of the repository, with forward slashes; "." at the top

	dir       string
	isShallow bool
}

// Open finds the repository around a folder.
func Open(dir string) (*Repository, error) {
	if _, err := exec.LookPath("git"); err != nil {
		return nil, errors.New(`comparing with a revision needs git, which is not installed or not on the PATH; install it from https://git-scm.com, or compare two files or releases, as in "mapdoc diff core@1.0 core"`)
	}
	r := &Repository{dir: dir}
	out, err := r.run("rev-parse", "--is-shallow-repository", "--show-prefix")
	if err != nil && strings.Contains(err.Error(), "not a git repository") {
		return nil, errors.New(`this folder is not in a git repository, so it has no revisions; run mapdoc in a clone, or compare two files or releases, as in "mapdoc diff core@1.0 core"`)
	} else if err != nil {
		return nil, err
	}
	shallow, prefix, _ := strings.Cut(out, "\n")
	if r.isShallow, r.Folder = shallow == "true", strings.TrimSuffix(prefix, "/"); r.Folder == "" {
		r.Folder = "."
	}
	return r, nil
}

func (r *Repository) command(args ...string) *exec.Cmd {
	command := exec.Command("git", args...)
	command.Dir = r.dir
	command.Env = append(os.Environ(), "LC_ALL=C", "GIT_TERMINAL_PROMPT=0")
	return command
}

// run returns what git prints, without the last line end.
func (r *Repository) run(args ...string) (string, error) {
	var complaint bytes.Buffer
	command := r.command(args...)
	command.Stderr = &complaint
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("git failed (%w): %s", err, strings.Join(strings.Fields(complaint.String()), " "))
	}
	return strings.TrimSuffix(string(out), "\n"), nil
}

// Commit returns the id of the commit that a revision names.
func (r *Repository) Commit(revision string) (string, error) {
	if commit := r.lookUp(revision); commit != "" {
		return commit, nil
	}
	return "", fmt.Errorf("git knows no revision %q%s", problem.Short(revision), r.advise(revision))
}

// lookUp returns "" for an unknown revision. Git would take one that starts with a hyphen for an option, and ^ for "not".
func (r *Repository) lookUp(revision string) string {
	if revision == "" || strings.ContainsAny(revision[:1], "-^") {
		return ""
	}
	commit, _ := r.run("rev-parse", "--verify", "--quiet", revision+"^{commit}") // it fails without a word
	return commit
}

func (r *Repository) advise(revision string) string {
	switch {
	case r.lookUp("origin/"+revision) != "":
		return problem.DidYouMean("origin/" + revision)
	case strings.Contains(revision, ".."):
		return "; name one branch, tag or commit, and not a range of them"
	case r.isShallow:
		return ": " + r.adviseOnHistory()
	case r.hasOneBranch():
		return `: this clone has only one branch; to get the others, run ` + widen + `, and then "git fetch"`
	}
	names, _ := r.run("for-each-ref", "--format=%(refname:short)", "refs/heads", "refs/tags", "refs/remotes") // only to suggest one
	if names == "" {
		return "; this repository has no commits yet, so commit your profiles first"
	}
	if meant := problem.Nearest(revision, strings.Fields(names)); meant != "" {
		return problem.DidYouMean(meant)
	}
	return `; name a branch, a tag or a commit ("git branch --all" lists the branches, and "git fetch" brings new ones)`
}

// widen makes a clone fetch every branch. It stands without quotes around it, because it needs its own.
const widen = `git remote set-branches origin "*"`

// hasOneBranch reports whether fetching leaves out the other branches, as it does after "git clone --depth 1".
func (r *Repository) hasOneBranch() bool {
	fetched, err := r.run("config", "--get-all", "remote.origin.fetch")
	return err == nil && !strings.Contains(fetched, "*")
}

func (r *Repository) adviseOnHistory() string {
	steps := `"git fetch --unshallow"`
	if r.hasOneBranch() {
		steps = widen + ", and then " + steps
	}
	return "this is a shallow clone, which lacks the history; run " + steps + `, or in a GitHub workflow give actions/checkout "fetch-depth: 0"`
}

// MergeBase returns the id of the commit at which the current branch left a revision.
func (r *Repository) MergeBase(revision string) (string, error) {
	commit, err := r.Commit(revision)
	if err != nil {
		return "", err
	}
	if base, err := r.run("merge-base", commit, "HEAD"); err == nil {
		return base, nil
	}
	if r.isShallow {
		return "", fmt.Errorf("cannot find where this branch left %q: %s", revision, r.adviseOnHistory())
	}
	return "", fmt.Errorf(`this branch shares no history with %q; name the branch that it was started from, or compare one profile, as in "mapdoc diff %s:core core"`, revision, revision)
}
