package schema_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"mapdoc/internal/golden"
	"mapdoc/internal/lint"
	"mapdoc/internal/load"
	"mapdoc/internal/problem"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/schema"
	"mapdoc/internal/tree"
	"mapdoc/internal/yamlfile"
)

// judge gives the schema's and the loader's verdicts on one kind of file.
type judge struct {
	compiled *jsonschema.Schema
	file     string
}

func newJudge(t *testing.T, s schema.Schema) judge {
	t.Helper()
	data, err := s.JSON()
	if err != nil {
		t.Fatal(err)
	}
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	compiler := jsonschema.NewCompiler()
	if err := compiler.AddResource(s.File(), document); err != nil {
		t.Fatal(err)
	}
	j := judge{file: "profiles/test.yaml"}
	if s == schema.Settings {
		j.file = load.SettingsFile
	}
	if j.compiled, err = compiler.Compile(s.File()); err != nil {
		t.Fatal(err)
	}
	return j
}

func (j judge) bySchema(t profiletest.T, text string) error {
	root, problems := yamlfile.Parse(&problem.File{Name: j.file, Text: text})
	if problems.HasErrors() {
		t.Fatalf("not YAML:\n%s", problems.Text())
	}
	return j.compiled.Validate(asEditorsRead(root))
}

// byLoader returns the errors of a file in a project that has whatever the tests' files refer to.
func (j judge) byLoader(text string) problem.List {
	project := profiletest.Project(map[string]string{
		j.file: text, "profiles/core.yaml": "title: Core\nvocabularies: x\nelements:\n  - label: x\n    definition: Inherited.\n  - y\n",
		"assets/x.png": "picture",
	})
	project.Profiles()
	problems := append(project.Problems(), lint.Check(nil, nil, project.Settings)...)
	return slices.DeleteFunc(problems, func(p problem.Problem) bool { return p.Level != problem.Error })
}

// agree demands that both accept the file, or that both refuse it.
func (j judge) agree(t profiletest.T, text string, sound bool) {
	t.Helper()
	if err := j.bySchema(t, text); (err == nil) != sound {
		t.Fatalf("the schema says %v of\n%s", err, text)
	}
	if problems := j.byLoader(text); (len(problems) == 0) != sound {
		t.Fatalf("the loader says %q of\n%s", problems.Text(), text)
	}
}

var plainNumber = regexp.MustCompile(`^\d+(\.\d+)?$`)

// asEditorsRead gives unquoted scalars the types of YAML 1.2.
func asEditorsRead(n *tree.Node) any {
	switch n.Kind {
	case tree.Map:
		entries := map[string]any{}
		for _, item := range n.Items {
			entries[item.Key] = asEditorsRead(item)
		}
		return entries
	case tree.List:
		items := []any{}
		for _, item := range n.Items {
			items = append(items, asEditorsRead(item))
		}
		return items
	case tree.Blank, tree.Null:
		return nil
	default:
	}
	switch {
	case !strings.HasPrefix(n.Place.Rest(), n.Text): // quoted
	case plainNumber.MatchString(n.Text):
		return json.Number(n.Text)
	case slices.Contains([]string{"true", "True", "TRUE", "false", "False", "FALSE"}, n.Text):
		return strings.EqualFold(n.Text, "true")
	}
	return n.Text
}

func TestCommittedSchemasAreCurrent(t *testing.T) {
	for _, s := range schema.All {
		data, err := s.JSON()
		if err != nil {
			t.Fatal(err)
		}
		golden.File(t, filepath.Join(profiletest.Repository(), s.File()), string(data))
	}
}

func TestThisRepositorysFilesFit(t *testing.T) {
	j := newJudge(t, schema.Profile)
	for _, p := range profiletest.Examples().Contents().All() {
		if err := j.bySchema(t, p.Source.At().File.Text); err != nil {
			t.Errorf("%s: %v", p.Ref(), err)
		}
	}
	if settings, err := os.ReadFile(filepath.Join(profiletest.Repository(), load.SettingsFile)); err == nil {
		if err := newJudge(t, schema.Settings).bySchema(t, string(settings)); err != nil {
			t.Error(err)
		}
	}
}
