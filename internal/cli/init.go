package cli

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"mapdoc/internal/github"
	"mapdoc/internal/load"
	"mapdoc/internal/problem"
	"mapdoc/internal/starter"
)

// needsNoQuotes matches a path that every shell passes on as it is.
var needsNoQuotes = regexp.MustCompile(`^[\pL\pN./:_-]+$`)

func initCommand(a *app) *cobra.Command {
	var action string
	command := &cobra.Command{
		Use:   "init [DIR]",
		Short: "Start a project, with a small Dublin Core profile to edit",
		Long: `Init starts a project in DIR, or in the current folder: a small, commented Dublin
Core profile, the settings, and schemas that give your editor completion and help.

It overwrites nothing. In a project that is under way, it adds only what is missing.

With --action it also writes two GitHub workflows: one publishes the site to GitHub
Pages, and the other reviews pull requests.`,
		Example: `  mapdoc init my-profiles
  mapdoc init --action OWNER/REPO@REF`,
		Args: takesAtMost("DIR"),
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return nil, cobra.ShellCompDirectiveFilterDirs
		},
		RunE: func(command *cobra.Command, args []string) error {
			files, err := starter.Files()
			if err != nil {
				return err
			}
			if command.Flags().Changed("action") {
				workflows, err := github.Workflows(action)
				if err != nil {
					return callError{err}
				}
				for _, workflow := range workflows {
					files = append(files, starter.File(workflow))
				}
			}
			if len(args) > 0 {
				a.dir = a.path(args[0])
			}
			if isProfilesFolder(a.dir) {
				return problem.Errorf(problem.Place{}, "no-profiles", `this is the profiles folder of a project; run "mapdoc init" in the folder above it`)
			}
			result, err := starter.Write(filepath.ToSlash(a.dir), files)
			if err != nil {
				return err
			}
			a.sayStarted(result)
			if action == "OWNER/REPO@REF" {
				a.sayf("The workflows still say %s; put in its place the GitHub repository that holds mapdoc, and a tag of it.", action)
			}
			return nil
		},
	}
	command.Flags().StringVar(&action, "action", "", "also write GitHub workflows, which run mapdoc from `OWNER/REPO@REF`")
	return command
}

// isProfilesFolder tells a project's folder of profiles from a project that has that name itself.
func isProfilesFolder(dir string) bool {
	entries, _ := os.ReadDir(dir) // a folder that is not there yet has none
	return filepath.Base(realPath(dir)) == load.ProfilesFolder &&
		slices.ContainsFunc(entries, func(e os.DirEntry) bool { return load.IsYAMLName(e.Name()) }) &&
		!slices.ContainsFunc(entries, func(e os.DirEntry) bool { return e.Name() == load.ProfilesFolder })
}

func (a *app) sayStarted(result starter.Result) {
	shown := func(name string) string { return problem.Printable(filepath.ToSlash(a.path(name))) }
	for _, name := range result.Written {
		a.sayf("Wrote %s", shown(name))
	}
	for _, name := range result.Kept {
		a.sayf("Kept  %s, which was there already", shown(name))
	}
	if len(result.Written) == 0 {
		a.sayf("\nThere was nothing to add, and nothing was changed.")
		return
	}
	if slices.Contains(result.Written, starter.ProfileFile) {
		run := "mapdoc"
		if dir := shown("."); !needsNoQuotes.MatchString(dir) {
			run += " -C " + quotedFolder(dir)
		} else if dir != "." {
			run += " -C " + dir
		}
		a.sayf("\nNext, edit %s, and:", shown(starter.ProfileFile))
		a.sayf("  %s check    to find mistakes\n  %[1]s serve    to see the site as you work\n  %[1]s build    to make the site and its PDFs", run)
		a.sayf("If you already have a profile in Word or Excel, see \"mapdoc import --help\".")
	}
	if slices.ContainsFunc(result.Written, func(name string) bool { return strings.HasPrefix(name, ".github/") }) {
		a.sayf("\nTo publish, push this folder to GitHub. In the repository's Settings, under Pages,\nset Source to \"GitHub Actions\".")
		if folder := a.folderInRepository(); folder != "" && folder != "." {
			a.sayf("GitHub reads workflows only at the top of a repository. Move .github there, and under\neach mapdoc step's \"with\" add \"directory: %s\".", problem.Printable(folder))
		}
	}
}

// quotedFolder uses double quotes, which Windows reads too, unless a shell would expand something inside them.
func quotedFolder(dir string) string {
	if strings.ContainsAny(dir, "\"$`\\!") {
		return "'" + strings.ReplaceAll(dir, "'", `'\''`) + "'"
	}
	return `"` + dir + `"`
}
