package load_test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"mapdoc/internal/golden"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/tree"
)

// A file in testdata/cases is a series of small projects. Each starts at a part named "case: ...", which is
// profiles/a.yaml, and may have other files. It ends at a part that holds what must come of it:
//
//	want      the messages
//	resolved  the messages, and then each value of the profile "a" with the place that it came from
//
// In the files, <U+0009> and the like stand for characters that cannot be seen.
type testCase struct {
	name   string
	files  map[string]string
	result *txtar.File
}

var codePoint = regexp.MustCompile(`<U\+([0-9A-F]{4})>`)

func casesIn(archive *txtar.Archive) []testCase {
	var cases []testCase
	for i, file := range archive.Files {
		if name, starts := strings.CutPrefix(file.Name, "case: "); starts {
			cases, file.Name = append(cases, testCase{name: name, files: map[string]string{}}), "profiles/a.yaml"
		}
		current := &cases[len(cases)-1]
		if file.Name == "want" || file.Name == "resolved" {
			current.result = &archive.Files[i]
			continue
		}
		current.files[file.Name] = codePoint.ReplaceAllStringFunc(string(file.Data), func(match string) string {
			code, _ := strconv.ParseInt(match[3:7], 16, 32)
			return string(rune(code))
		})
	}
	return cases
}

func archives(tb testing.TB) map[string]*txtar.Archive {
	tb.Helper()
	names, err := filepath.Glob(filepath.Join("testdata", "cases", "*.txtar"))
	if err != nil || len(names) == 0 {
		tb.Fatalf("no cases: %v", err)
	}
	found := map[string]*txtar.Archive{}
	for _, name := range names {
		if found[name], err = txtar.ParseFile(name); err != nil {
			tb.Fatal(err)
		}
	}
	return found
}

func TestCases(t *testing.T) {
	for name, archive := range archives(t) {
		t.Run(filepath.Base(name), func(t *testing.T) {
			for _, c := range casesIn(archive) {
				if c.result == nil {
					t.Fatalf("%q has no result", c.name)
				}
				c.result.Data = []byte(c.run())
			}
			golden.File(t, name, string(txtar.Format(archive)))
		})
	}
}

func (c testCase) run() string {
	project := profiletest.Project(c.files)
	contents := project.Contents()
	var out strings.Builder
	for _, p := range project.Problems() {
		fmt.Fprintf(&out, "[%s] %s", p.Rule, strings.TrimPrefix(problem.List{p}.Text(), "profiles/"))
	}
	for _, p := range contents.Profiles {
		if p.ID == "a" && c.result.Name == "resolved" {
			listValues(&out, "", p.Tree(), p.Source, p)
		}
	}
	return out.String()
}

// listValues gives a line to each value, and names its file if that is not the profile's own.
func listValues(out *strings.Builder, path string, value, source *tree.Node, p *profile.Profile) {
	if len(value.Items) == 0 {
		fmt.Fprintf(out, "%s = %s", path[1:], strings.TrimSpace(string(value.JSON())))
		if owner := p.Owner(source.At()); owner != p {
			fmt.Fprintf(out, "  (%s:%d)", owner.Ref(), source.At().Line)
		}
		out.WriteString("\n")
	}
	for i, item := range value.Items {
		if value.Kind == tree.List {
			listValues(out, fmt.Sprintf("%s[%d]", path, i+1), item, source.Item(i), p)
		} else {
			listValues(out, path+"."+item.Key, item, source.Get(item.Key), p)
		}
	}
}
