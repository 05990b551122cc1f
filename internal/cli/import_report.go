package cli

import (
	"path"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"mapdoc/internal/importer"
	"mapdoc/internal/load"
	"mapdoc/internal/problem"
)

// sayImported prints which heading became which key, what needs a look, and what to do next.
func (a *app) sayImported(call importCall, result *importer.Result) {
	shown, width := make([]string, len(result.Columns)), 0
	for i, column := range result.Columns {
		shown[i] = problem.Printable(problem.Short(column.Heading))
		width = max(width, utf8.RuneCountInString(shown[i]))
	}
	if len(shown) > 0 {
		a.sayf("Headings, and the keys that they became (--map HEADING=key changes one):")
		for i, column := range result.Columns {
			a.sayf("  %-*s -> %s", width, shown[i], problem.Printable(column.Key))
		}
		a.sayf("")
	}
	for _, note := range result.Notes {
		a.sayf("%s", problem.Printable(note))
	}
	warnings := result.Warnings(filepath.ToSlash(call.file))
	const mostWarnings = 50
	if len(warnings) > 0 {
		a.sayf("%s", strings.TrimSuffix(warnings.Shortened(mostWarnings).Text(), "\n"))
	}
	if len(warnings) > mostWarnings {
		a.sayf("... and %s more.", problem.Grouped(len(warnings)-mostWarnings))
	}
	if len(warnings)+len(result.Notes) > 0 {
		a.sayf("")
	}
	if tally := result.Family; call.Parent != nil {
		a.sayf("Compared with %s: %d the same, %d changed, %d added, %d left out.", call.Parent.Ref(), tally.Same, tally.Changed, tally.Added, tally.Omitted)
	}
	count, output := problem.Counted(result.Elements, "element"), problem.Printable(filepath.ToSlash(call.output))
	switch {
	case call.output == "-":
		a.sayf("Imported %s.", count)
	case path.Base(path.Dir(output)) == load.ProfilesFolder && load.IsYAMLName(output):
		a.sayf("Imported %s to %s. Read it through; \"mapdoc build\" then makes the site.", count, output)
	default:
		a.sayf("Imported %s to %s. To publish it, save it as %s/NAME.yaml.", count, output, load.ProfilesFolder)
	}
}
