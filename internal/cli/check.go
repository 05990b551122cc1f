package cli

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"mapdoc/internal/build"
	"mapdoc/internal/lint"
	"mapdoc/internal/load"
	"mapdoc/internal/pdf"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/site"
)

func checkCommand(a *app) *cobra.Command {
	format, strict := "text", false
	command := &cobra.Command{
		Use:   "check [PROFILE...]",
		Short: "Find errors and likely mistakes in profiles",
		Long: `Check reads the profiles that you name, or the whole project, and reports errors
and warnings with their file, line and column. It writes no files.`,
		Example: `  mapdoc check
  mapdoc check photographs --strict`,
		ValidArgsFunction: a.completeProfiles,
		RunE: func(_ *cobra.Command, names []string) error {
			project, err := a.project()
			if err != nil {
				return err
			}
			contents := project.Contents(names...)
			problems := inspectInFull(project, contents)
			if err := a.printProblems(problems, format); err != nil {
				return err
			}
			if err := a.verdict(problems, strict); err != nil {
				return err
			}
			if format == "text" {
				a.sayf("Checked %s: %s.", problem.Plural(len(contents.Profiles), "profile"), tally(problems))
			}
			return nil
		},
	}
	command.Flags().BoolVar(&strict, "strict", false, "fail on warnings too")
	choiceFlag(command, &format, "format", "how to print the problems", "text", "json", "github")
	return command
}

// inspect gathers every problem of a project's contents, and returns the job that would build them.
func inspect(project *load.Project, contents load.Contents, withDownloads bool) (build.Job, problem.List) {
	job := build.Job{Settings: project.Settings, Contents: contents, Progress: func() {}}
	var themeProblems, fontProblems, textProblems problem.List
	job.Theme, themeProblems = site.ReadTheme(project)
	if withDownloads {
		job.Printer, fontProblems = pdf.NewPrinter(project.Settings)
		textProblems = job.Printer.Check(contents.Profiles...)
	}
	var others []*profile.Profile
	if !contents.Whole { // they may use a vocabulary of those named; a second reading keeps their own problems out
		others = load.New(project.Files, "").Profiles()
	}
	warnings := lint.Check(contents.Profiles, contents.Releases, project.Settings, others...)
	return job, lint.Filter(slices.Concat(project.Problems(), themeProblems, fontProblems, textProblems, warnings), project.Settings).Sorted()
}

// inspectInFull is inspect for a command that builds nothing, and so would miss the faults that a template shows only when it runs.
func inspectInFull(project *load.Project, contents load.Contents) problem.List {
	job, problems := inspect(project, contents, true)
	if problems.HasErrors() {
		return problems
	}
	return append(problems, job.Theme.Rehearse(project.Settings, contents)...).Sorted()
}

func (a *app) printProblems(problems problem.List, format string) error {
	switch format {
	case "json":
		data, err := problems.JSON()
		if err != nil {
			return err
		}
		return a.output("", data)
	case "github":
		return a.output("", []byte(problems.GitHub(a.folderInRepository())))
	}
	var rules []string
	for _, p := range problems {
		if p.Level == problem.Warning && !slices.Contains(rules, p.Rule) {
			rules = append(rules, p.Rule)
		}
	}
	if len(problems) > 0 {
		a.sayf("%s", problems.Text())
	}
	if len(rules) > 0 {
		a.sayf("To silence a kind of warning, list it under \"lint\", \"off\" in %s: %s.", load.SettingsFile, strings.Join(rules, ", "))
	}
	return nil
}

// verdict fails, with a last line that says why, on errors, and under strict on warnings.
func (a *app) verdict(problems problem.List, strict bool) error {
	switch {
	case problems.HasErrors():
		a.sayf("Found %s.", tally(problems))
	case strict && len(problems) > 0:
		a.sayf("Found %s, and --strict allows none.", tally(problems))
	default:
		return nil
	}
	return badInput
}

func tally(problems problem.List) string {
	errors, warnings := problems.Count(problem.Error), problems.Count(problem.Warning)
	switch {
	case errors+warnings == 0:
		return "no problems"
	case warnings == 0:
		return problem.Plural(errors, "error")
	case errors == 0:
		return problem.Plural(warnings, "warning")
	}
	return problem.Plural(errors, "error") + " and " + problem.Plural(warnings, "warning")
}

// folderInRepository returns the project's path from the top of its git repository, or "" if it is in none.
func (a *app) folderInRepository() string {
	dir, err := filepath.Abs(a.dir)
	if err != nil {
		return ""
	}
	for top := dir; top != filepath.Dir(top); top = filepath.Dir(top) {
		if _, err := os.Lstat(filepath.Join(top, ".git")); err == nil {
			folder, _ := filepath.Rel(top, dir) // top is above dir
			return filepath.ToSlash(folder)
		}
	}
	return ""
}
