package github_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

const (
	photographs = "title: Photographs\nversion: 1.0\nelements:\n  - label: Title\n  - label: Date\n    obligation: optional\n"
	project     = "my profiles; $(exit 9)" // a folder's name must never be read as a command
)

var stricter = strings.Replace(photographs, "optional", "required", 1)

// pullRequest is a checkout of a pull request, and what GitHub knows of it.
type pullRequest struct {
	t                *testing.T
	api              *standIn
	workspace, tools string
	from             string // the repository of its branch
}

func (p *pullRequest) write(name, text string) {
	name = filepath.Join(p.workspace, project, name)
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		p.t.Fatal(err)
	}
	if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
		p.t.Fatal(err)
	}
}

// environment passes on nothing of a real job's, so that these tests can run in one.
func (p *pullRequest) environment() []string {
	own := slices.DeleteFunc(os.Environ(), func(entry string) bool {
		return strings.HasPrefix(entry, "GITHUB_") || strings.HasPrefix(entry, "GIT_")
	})
	return append(own, "GIT_CONFIG_NOSYSTEM=1", "GIT_CONFIG_GLOBAL="+os.DevNull, "RUNNER_TEMP="+p.tools,
		"GITHUB_API_URL="+p.api.URL+"/api/v3", "GITHUB_SERVER_URL=https://github.example", "GITHUB_REPOSITORY=library/profiles", "GITHUB_RUN_ID=42",
		"GITHUB_EVENT_PATH="+filepath.Join(p.workspace, project, "event.json"))
}

func newPullRequest(t *testing.T, tools string) *pullRequest {
	p := &pullRequest{t: t, api: newStandIn(t), workspace: t.TempDir(), tools: tools, from: "library/profiles"}
	p.write("profiles/photographs.yaml", photographs)
	p.write("mapdoc.yaml", "records:\n  photographs: export.csv\n")
	p.write("export.csv", "Title,Date\nQuad,1975\nLibrary,\nGym,\n")
	for _, args := range []string{"init -q", "add .", "-c user.name=Test -c user.email=test@example.org commit -q -m First", "update-ref refs/remotes/origin/main HEAD"} {
		command := exec.Command("git", strings.Fields(args)...)
		command.Dir, command.Env = p.workspace, p.environment()
		if out, err := command.CombinedOutput(); err != nil {
			t.Fatalf("git %s: %v\n%s", args, err, out)
		}
	}
	return p
}

// push runs the action on a new text of the profile, and demands a status. Inputs are names and values in turn.
func (p *pullRequest) push(profile string, status int, inputs ...string) *run {
	p.t.Helper()
	p.write("profiles/photographs.yaml", profile)
	p.write("event.json", fmt.Sprintf(`{"pull_request": {"number": 7, "base": {"ref": "main", "repo": {"full_name": "library/profiles"}},
		"head": {"ref": "edit", "repo": {"full_name": %q}}}}`, p.from))
	with := map[string]string{"directory": project}
	for _, input := range readYAML(p.t, ".github/workflows/pull-request.yml").Get("jobs", "review", "steps").Item(1).Get("with").Children() {
		with[input.Key] = input.Text
	}
	for pair := range slices.Chunk(inputs, 2) {
		with[pair[0]] = pair[1]
	}
	p.api.requests = nil
	p.api.Unlock()
	defer p.api.Lock()
	r := runAction(p.t, p.workspace, p.tools, p.environment(), with)
	if r.status != status {
		p.t.Fatalf("exit status %d, want %d:\n%s", r.status, status, r.log)
	}
	return r
}

// expect demands the methods of the last run's requests, and the number of comments.
func (p *pullRequest) expect(requests string, comments int) {
	p.t.Helper()
	if got := strings.Join(p.api.requests, " "); got != requests || len(p.api.comments) != comments {
		p.t.Fatalf("requests %q and %d comments, want %q and %d", got, len(p.api.comments), requests, comments)
	}
}

func (p *pullRequest) holds(text string, parts ...string) {
	p.t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			p.t.Errorf("%q is not in:\n%.3000s", part, text)
		}
	}
}

func TestAction(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil || runtime.GOOS == "windows" {
		t.Skip("the action's steps need bash")
	}
	tools := t.TempDir() // shared, so that mapdoc is linked once
	for _, test := range []struct {
		name string
		run  func(*pullRequest)
	}{
		{"one comment follows the pull request", oneCommentFollows}, {"paged comments", pagedComments}, {"an oversized diff", oversizedDiff},
		{"no way to comment", noWayToComment}, {"building for Pages", buildingForPages},
	} {
		t.Run(test.name, func(t *testing.T) { test.run(newPullRequest(t, tools)) })
	}
}

func oneCommentFollows(p *pullRequest) {
	p.holds(p.push(photographs+"# a comment\n", 0).summary, "No changes.")
	p.expect("GET", 0)

	r := p.push(stricter, 0)
	p.expect("GET POST", 1)
	for _, report := range []string{r.summary, p.api.comments[0].Body} {
		p.holds(report, "Date: Optional -> Required<br>Would invalidate 2 of 3 records.", "Suggested next version: 2.0.", "https://github.example/artifacts/1")
	}
	p.holds(r.log, "::warning file="+project+"/profiles/photographs.yaml,line=6,col=17,")
	p.holds(strings.Join(r.uploaded, " "), "photographs/index.html", "photographs/photographs.pdf")

	p.holds(p.push(stricter, 3, "fail-on", "breaking").log, "::error file="+project+"/profiles/photographs.yaml,line=6,")
	p.expect("GET", 1)

	r = p.push(strings.Replace(photographs, "optional", "requird", 1), 1)
	p.expect("GET PATCH", 1)
	p.holds(p.api.comments[0].Body, "The profiles have 1 error.", `did you mean "required"?`)
	p.holds(r.log, "::error file="+project+"/profiles/photographs.yaml,line=6,")

	p.push(photographs, 0)
	p.expect("GET PATCH", 1)
	p.holds(p.api.comments[0].Body, "No changes.")
}

func pagedComments(p *pullRequest) {
	for range 230 {
		p.api.add("Looks good.", author{"reviewer", "User"})
	}
	p.push(stricter, 0, "token", personalToken)
	p.expect("GET GET GET POST", 231)

	pasted := p.api.comments[230].Body
	p.api.comments[3].Body = pasted
	p.api.comments[4] = storedComment{5, "<!-- mapdoc: another-project -->\nNo changes.", author{"github-actions[bot]", "Bot"}}
	p.push(stricter+"  - label: Rights\n", 0, "token", personalToken)
	p.holds(p.api.comments[230].Body, "Rights: new element")
	if len(p.api.comments) != 231 || p.api.comments[3].Body != pasted || !strings.HasSuffix(p.api.comments[4].Body, "No changes.") {
		p.t.Error("a comment was added, or another's was overwritten")
	}
}

func oversizedDiff(p *pullRequest) {
	var elements strings.Builder
	for i := range 400 {
		fmt.Fprintf(&elements, "  - label: Field %d%s\n", i, strings.Repeat(" été", 30))
	}
	r := p.push(stricter+elements.String(), 0)
	p.expect("GET POST", 1)
	p.holds(p.api.comments[0].Body, "401 changes", "Date: Optional -> Required", "Field 200",
		"|\n\n**This report is too long for a comment.** The rest is in [the job summary](https://github.example/library/profiles/actions/runs/42).")
	p.holds(r.summary, "Field 399")
}

func noWayToComment(p *pullRequest) {
	const change = "Date: Optional -> Required"
	r := p.push(stricter, 0, "token", readOnlyToken)
	p.expect("GET POST", 0)
	p.holds(r.summary+r.log, change+"<br>", "::notice title=mapdoc::The report is in the job summary alone, because the token may not write comments")

	p.holds(p.push(stricter, 0, "token", outageToken).log, "::warning title=mapdoc::The report is in the job summary alone, because GitHub answered 502")
	p.holds(p.push(stricter, 0, "comment", "false").summary, change)
	p.expect("", 0)

	p.from = "someone/profiles"
	p.holds(p.push(stricter, 0, "token", readOnlyToken).summary, change)
	p.expect("", 0)
}

func buildingForPages(p *pullRequest) {
	r := p.push(photographs, 0, "command", "build", "base-url", "https://library.example/profiles")
	p.expect("", 0)
	p.holds(read(p.t, filepath.Join(r.context["site"], "photographs", "index.html")), "https://library.example/profiles/photographs/")
	if r.summary != "" || r.uploaded != nil {
		p.t.Error("a build reported on a pull request")
	}
	p.holds(p.push(photographs, 2, "command", "publish").log, "must be build or review")
}

func TestNoExpressionIsPartOfAScript(t *testing.T) {
	scripts := 0
	for _, name := range []string{"action.yml", ".github/workflows/pages.yml", ".github/workflows/pull-request.yml"} {
		for n := range readYAML(t, name).All() {
			if n.Key == "run" {
				if scripts++; strings.Contains(n.Text, "${{") {
					t.Errorf("%s: pass the value in an environment variable", n.Place)
				}
			}
		}
	}
	if scripts == 0 {
		t.Error("no scripts were found")
	}
}
