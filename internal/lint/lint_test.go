package lint_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"mapdoc/internal/golden"
	"mapdoc/internal/lint"
	"mapdoc/internal/pdf"
	"mapdoc/internal/problem"
	"mapdoc/internal/profiletest"
)

// check returns the problems of a project that loads, or of the named profiles in it.
func check(t testing.TB, files map[string]string, names ...string) problem.List {
	t.Helper()
	project := profiletest.Project(files)
	contents := project.Contents(names...)
	if problems := project.Problems(); problems.HasErrors() {
		t.Fatalf("the project does not load:\n%s", problems.Text())
	}
	return lint.Filter(append(project.Problems(), lint.Check(contents.Profiles, contents.Releases, project.Settings)...), project.Settings)
}

// eachCase visits the projects in testdata. A case's last file, "want", holds its warnings.
func eachCase(t *testing.T, visit func(t *testing.T, name string, archive *txtar.Archive, files map[string]string)) {
	t.Helper()
	names, err := filepath.Glob(filepath.Join("testdata", "*.txtar"))
	if err != nil || len(names) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, name := range names {
		t.Run(filepath.Base(name), func(t *testing.T) {
			archive, err := txtar.ParseFile(name)
			if err != nil {
				t.Fatal(err)
			}
			files := map[string]string{}
			for _, file := range archive.Files {
				files[file.Name] = string(file.Data)
			}
			visit(t, name, archive, files)
		})
	}
}

func TestCases(t *testing.T) {
	eachCase(t, func(t *testing.T, name string, archive *txtar.Archive, files map[string]string) {
		var got strings.Builder
		for _, p := range check(t, files) {
			fmt.Fprintf(&got, "[%s] %s", p.Rule, problem.List{p}.Text())
		}
		archive.Files[len(archive.Files)-1].Data = []byte(got.String())
		golden.File(t, name, string(txtar.Format(archive)))
	})
}

func TestTurningARuleOffLeavesTheOthers(t *testing.T) {
	eachCase(t, func(t *testing.T, _ string, _ *txtar.Archive, files map[string]string) {
		all, settings := check(t, files), files["mapdoc.yaml"]
		for _, id := range lint.IDs() {
			files["mapdoc.yaml"] = settings + "lint:\n  off: " + id + "\n"
			want := slices.DeleteFunc(slices.Clone(all), func(p problem.Problem) bool { return p.Rule == id })
			if got := check(t, files); got.Text() != want.Text() {
				t.Errorf("with %s off, got\n%s\nwant\n%s", id, got.Text(), want.Text())
			}
		}
	})
}

func TestANamedChildIsToldOfWhatItInherits(t *testing.T) {
	problems := check(t, map[string]string{
		"profiles/core.yaml":  "title: Core\nvocabularies: unused\nelements:\n  - label: Year\n    syntax: year\n    examples: soon\n",
		"profiles/child.yaml": "title: Child\nextends: core\n",
	}, "child")
	if len(problems) != 1 || problems[0].Place.String() != "profiles/core.yaml:6:15" {
		t.Errorf("got\n%s", problems.Text())
	}
}

func TestAProfileThatIsNotCheckedStillUsesItsParentsVocabulary(t *testing.T) {
	project := profiletest.Project(map[string]string{
		"profiles/core.yaml":  "title: Core\nvocabularies: genres\nelements: Title\n",
		"profiles/child.yaml": "title: Child\nextends: core\nvocabularies: unused\nelements:\n  - label: Genre\n    vocabularies: genres\n",
	})
	if problems := lint.Check(project.Contents("core").Profiles, nil, project.Settings, project.Profiles()...); len(problems) > 0 {
		t.Errorf("got\n%s", problems.Text())
	}
}

func TestFieldCount(t *testing.T) {
	fields := func(from, to int) (text string) {
		for i := from; i <= to; i++ {
			text += fmt.Sprintf("  - Field %d\n", i)
		}
		return text
	}
	problems := check(t, map[string]string{
		"profiles/full.yaml":  "title: T\nelements:\n  - label: First\n    contentdm:\n      type: text\n" + fields(2, 125),
		"profiles/over.yaml":  "title: T\nextends: full\nelements:\n  - label: One more\n    before: first\n",
		"profiles/below.yaml": "title: T\nextends: over\n",
		"profiles/other.yaml": "title: T\nelements:\n" + fields(1, 200),
	})
	want := "profiles/over.yaml:4:12: warning: this profile has 126 elements, and a CONTENTdm collection takes 125 fields at most; merge or leave out 1"
	if len(problems) != 1 || problems[0].Error() != want {
		t.Errorf("got\n%s", problems.Text())
	}
}

func TestFaultsPastTheSearchBudgetAreStillTold(t *testing.T) {
	const count = 1000
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, "  - label: E%d\n    definition: See [it](#gone%d).\n    property: dcterms:nonesuch%d\n", i, i, i)
	}
	problems := check(t, map[string]string{"profiles/a.yaml": "title: T\nelements:\n" + text.String()})
	if len(problems) != 2*count || problems[len(problems)-1].Place.Line != 2+3*count {
		t.Errorf("got %d warnings, want %d, the last on the last line", len(problems), 2*count)
	}
}

func TestFilterKeepsErrors(t *testing.T) {
	project := profiletest.Project(map[string]string{"mapdoc.yaml": "lint:\n  off: unknown-key\nnonesuch: 1\n"})
	if problems := lint.Filter(project.Problems(), project.Settings); !problems.HasErrors() {
		t.Error("an error was turned off")
	}
}

// Other packages do not import this one, so their source is what shows that the ids agree.
func TestOtherPackagesWarningsCanBeTurnedOff(t *testing.T) {
	ruleID := regexp.MustCompile(`Warnf\(.*?, "([a-z]+(?:-[a-z]+)+)",|Rule\w+ += "(pdf-[a-z-]+)"`)
	found := 0
	for _, folder := range []string{"build", "load", "pdf", "release", "site", "yamlfile"} {
		files, _ := filepath.Glob(filepath.Join("..", folder, "*.go"))
		for _, file := range files {
			source, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			for _, match := range ruleID.FindAllStringSubmatch(string(source), -1) {
				found++
				if id := match[1] + match[2]; id != pdf.RuleUnusableFont && !slices.Contains(lint.IDs(), id) { // that one is an error
					t.Errorf("%s warns of %q, which Rules lacks", file, id)
				}
			}
		}
	}
	if found == 0 {
		t.Error("no warnings were found")
	}
}

func TestManualListsTheRules(t *testing.T) {
	table := "| Rule | Warns when |\n|---|---|\n"
	for _, rule := range lint.Rules {
		table += fmt.Sprintf("| `%s` | %s |\n", rule.ID, rule.Summary)
	}
	golden.Section(t, filepath.Join(profiletest.Repository(), "docs", "checks.md"), "rules", table)
}

func BenchmarkCheck(b *testing.B) {
	project := profiletest.Examples()
	contents := project.Contents()
	for b.Loop() {
		lint.Check(contents.Profiles, contents.Releases, project.Settings)
	}
}
