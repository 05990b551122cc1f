package load_test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"mapdoc/internal/golden"
	"mapdoc/internal/profiletest"
)

// slips are the mistakes of typing, each as a change to one line.
var slips = []struct{ name, from, to string }{
	{"a tab for the indentation", `^ +`, "\t"},
	{"no-break spaces", `^  `, "\u00a0\u00a0"},
	{"a no-break space after the colon", `^([ -]*[a-z_]+): `, "$1:\u00a0"},
	{"a space too many", `^`, " "},
	{"a space too few", `^ `, ""},
	{"two spaces too many", `^`, "  "},
	{"two spaces too few", `^  `, ""},
	{"no indentation", `^ +`, ""},
	{"no space after the colon", `^([ -]*[a-z_]+): `, "$1:"},
	{"no colon", `^([ -]*[a-z_]+):`, "$1"},
	{"no space after the dash", `^( *)- `, "$1-"},
	{"a space for the dash", `^( *)- `, "$1  "},
	{"no dash", `^( *)- `, "$1"},
	{"a bullet", `^( *)- `, "$1• "},
	{"an open quote", `^([ -]*[a-z_]+): (\w[^"]*)$`, `$1: "$2`},
	{"a colon", `^([ -]*[a-z_]+): (\w.*)$`, `$1: Note: $2`},
	{"a star", `^([ -]*[a-z_]+): (\w.*)$`, `$1: *Only* $2`},
	{"a bracket", `^([ -]*[a-z_]+): (\w.*)$`, `$1: [sic] $2`},
}

// TestSlipsAreToldOnTheirOwnLine makes each slip on each line of a sound profile. It should give one problem, on that
// line, or change nothing. Some slips make other sound YAML, or look like a slip on the next line: slips.txt lists those.
func TestSlipsAreToldOnTheirOwnLine(t *testing.T) {
	if testing.Short() {
		t.Skip("it loads a profile over a thousand times")
	}
	text := strings.Replace(frozenFile(t, "profiles/core.yaml"), "![A labelled film can](can.png)", "And no others.", 1)
	clean, lines := string(profiletest.Load(t, text).Tree().JSON()), strings.Split(text, "\n")
	var report strings.Builder
	for _, slip := range slips {
		from, tried := regexp.MustCompile(slip.from), 0
		var misses []string
		for i, line := range lines {
			if line == "" || !from.MatchString(line) {
				continue
			}
			lines[i] = from.ReplaceAllString(line, slip.to)
			project := profiletest.Project(map[string]string{"profiles/test.yaml": strings.Join(lines, "\n")})
			lines[i], tried = line, tried+1
			switch p, problems := project.Profile("test"), project.Problems(); {
			case len(problems) == 0 && string(p.Tree().JSON()) != clean:
				misses = append(misses, fmt.Sprintf("  line %d is read as something else\n", i+1))
			case len(problems) > 0 && problems[0].Place.Line != i+1:
				misses = append(misses, fmt.Sprintf("  line %d is told on line %d\n", i+1, problems[0].Place.Line))
			case len(problems) > 1:
				misses = append(misses, fmt.Sprintf("  line %d is told, and %d more\n", i+1, len(problems)-1))
			}
		}
		fmt.Fprintf(&report, "%s: %d of %d\n%s", slip.name, tried-len(misses), tried, strings.Join(misses, ""))
	}
	golden.File(t, filepath.Join("testdata", "slips.txt"), report.String())
}
