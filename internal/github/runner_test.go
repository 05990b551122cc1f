package github_test

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/problem"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/tree"
	"mapdoc/internal/yamlfile"
)

var expression = regexp.MustCompile(`\$\{\{\s*(.*?)\s*\}\}`)

func readYAML(t *testing.T, name string) *tree.Node {
	t.Helper()
	root, problems := yamlfile.Parse(&problem.File{Name: name, Text: read(t, filepath.Join(profiletest.Repository(), name))})
	if problems.HasErrors() {
		t.Fatal(problems.Text())
	}
	return root
}

// read returns "" for a file that does not exist.
func read(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		t.Fatal(err)
	}
	return string(data)
}

// run is one run of action.yml, by as much of GitHub's runner as the action needs.
// Its scripts run as they stand; GitHub's own actions are only recorded.
type run struct {
	t       *testing.T
	context map[string]string // the values of expressions, such as inputs.command

	log, summary string
	status       int      // of the last step that failed
	uploaded     []string // the files of the artifact
}

// runAction builds mapdoc only in the first run that is given a folder for tools.
func runAction(t *testing.T, workspace, tools string, environment []string, inputs map[string]string) *run {
	t.Helper()
	action, files := readYAML(t, "action.yml"), t.TempDir()
	pathFile := filepath.Join(tools, "path")
	r := &run{t: t, context: map[string]string{"github.action_path": profiletest.Repository(), "github.token": jobToken}}
	for _, input := range action.Get("inputs").Children() {
		r.context["inputs."+input.Key] = r.fill(input.Get("default").Value())
	}
	for name, value := range inputs {
		r.value("inputs." + name)
		r.context["inputs."+name] = value
	}
	environment = append(slices.Clone(environment), "GITHUB_ACTION_PATH="+profiletest.Repository(), "GITHUB_WORKSPACE="+workspace,
		"GITHUB_PATH="+pathFile, "GITHUB_STEP_SUMMARY="+filepath.Join(files, "summary"))
	for _, step := range action.Get("runs", "steps").Children() {
		id := "steps." + step.Get("id").Value()
		switch r.context[id+".outcome"] = "skipped"; {
		case !r.holds(step.Get("if").Value()):
		case id == "steps.tool" && read(t, pathFile) != "":
			r.context[id+".outcome"] = "success"
		case step.Get("run") != nil:
			path := "PATH=" + strings.ReplaceAll(read(t, pathFile), "\n", string(os.PathListSeparator)) + os.Getenv("PATH")
			r.script(step, id, workspace, append(slices.Clone(environment), path))
		case strings.HasPrefix(step.Get("uses").Value(), "actions/upload-artifact@"):
			site := os.DirFS(r.fill(step.Get("with", "path").Value()))
			r.uploaded, _ = fs.Glob(site, "*/*") // the pattern is sound
			r.context[id+".outputs.artifact-url"] = "https://github.example/artifacts/1"
		case read(t, r.fill(step.Get("with", "go-version-file").Value())) == "":
			t.Fatalf("the step %q is not understood", step.Get("name").Value())
		}
	}
	r.summary, r.context["site"] = read(t, filepath.Join(files, "summary")), r.fill(action.Get("outputs", "site", "value").Value())
	return r
}

func (r *run) script(step *tree.Node, id, workspace string, environment []string) {
	outputs := filepath.Join(r.t.TempDir(), "outputs")
	command := exec.Command(step.Get("shell").Value(), "--noprofile", "--norc", "-eo", "pipefail", "-c", r.fill(step.Get("run").Value()))
	command.Dir, command.Env = workspace, append(slices.Clone(environment), "GITHUB_OUTPUT="+outputs)
	for _, variable := range step.Get("env").Children() {
		command.Env = append(command.Env, variable.Key+"="+r.fill(variable.Text))
	}
	out, err := command.CombinedOutput()
	r.log, r.context[id+".outcome"] = r.log+string(out), "success"
	if err != nil {
		r.status, r.context[id+".outcome"] = command.ProcessState.ExitCode(), "failure"
	}
	for line := range strings.Lines(read(r.t, outputs)) {
		name, value, _ := strings.Cut(strings.TrimSpace(line), "=")
		r.context[id+".outputs."+name] = value
	}
}

func (r *run) value(name string) string {
	value, known := r.context[name]
	if !known && !strings.Contains(name, ".outputs.") { // a step that did not run has none
		r.t.Fatalf("%s is not among %q", name, slices.Sorted(maps.Keys(r.context)))
	}
	return value
}

func (r *run) fill(text string) string {
	return expression.ReplaceAllStringFunc(text, func(found string) string { return r.value(expression.FindStringSubmatch(found)[1]) })
}

// holds evaluates comparisons joined by &&. Without !cancelled(), a step needs those before it to have succeeded.
func (r *run) holds(condition string) bool {
	condition = expression.ReplaceAllString(condition, "$1")
	result := r.status == 0 || strings.Contains(condition, "!cancelled()")
	for term := range strings.SplitSeq(condition, " && ") {
		if words := strings.Fields(term); len(words) == 3 {
			result = result && (r.value(words[0]) == strings.Trim(words[2], "'")) == (words[1] == "==")
		}
	}
	return result
}
