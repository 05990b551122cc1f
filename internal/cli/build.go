package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"mapdoc/internal/load"
	"mapdoc/internal/output"
	"mapdoc/internal/problem"
	"mapdoc/internal/site"
)

func buildCommand(a *app) *cobra.Command {
	var out, baseURL string
	var pagesOnly, strict bool
	command := &cobra.Command{
		Use:   "build",
		Short: "Build the site, with its PDFs and other downloads",
		Long: `Build writes the site of all the project's profiles and releases. It remakes only
what changed, and removes only files that it wrote itself. If the project has
errors, the site stays as it was.`,
		Example: `  mapdoc build
  mapdoc build --out public --base-url https://example.org/profiles/`,
		Args: takes(),
		RunE: func(*cobra.Command, []string) error {
			if baseURL != "" && !load.IsWebAddress(baseURL) {
				return wrongCallf("--base-url %q is not a web address; write it in full, starting with https://", baseURL)
			}
			if out == "" {
				return wrongCallf("--out needs the name of a folder")
			}
			started := time.Now()
			project, err := a.project()
			if err != nil {
				return err
			}
			if baseURL != "" {
				project.Settings.BaseURL = baseURL
			}
			defer spareMemory(len(project.IDs()))()
			job, problems := inspect(project, project.Contents(), !pagesOnly)
			_ = a.report(problems) // the verdict comes next
			if err := a.verdict(problems, strict); err != nil {
				return err
			}
			if err := a.checkOutput(out); err != nil {
				return err
			}
			folder, err := output.Open(a.path(out), out)
			if err != nil {
				return err
			}
			defer folder.Close()
			bar := a.progress("Building", int64(len(job.Contents.All())))
			job.Progress = func() { bar.add(1) }
			counts, err := job.Run(folder)
			bar.clear()
			if err != nil {
				return err
			}
			a.sayf("Built %s into %s in %.1f s: %s.", contentsInWords(job.Contents), problem.Printable(a.path(out)), time.Since(started).Seconds(), countsInWords(counts, problems))
			return nil
		},
	}
	command.Flags().StringVar(&out, "out", "site", "write the site into `DIR`")
	command.Flags().StringVar(&baseURL, "base-url", "", "the site's public address, in place of base_url in mapdoc.yaml (`URL`)")
	command.Flags().BoolVar(&pagesOnly, "pages-only", false, "leave out the PDFs and other downloads")
	command.Flags().BoolVar(&strict, "strict", false, "fail on warnings too")
	return command
}

// spareMemory collects garbage sooner in a large project, whose profiles all stay loaded: Go would otherwise
// let the heap grow to twice their size. It returns the function that undoes this.
func spareMemory(profiles int) func() {
	const large, growth = 300, 60
	if profiles < large || os.Getenv("GOGC") != "" {
		return func() {}
	}
	before := debug.SetGCPercent(growth)
	return func() { debug.SetGCPercent(before) }
}

// checkOutput refuses a folder that holds the project's own files, or that a link in the project leads out to.
func (a *app) checkOutput(out string) error {
	refuse := func(reason string) error {
		return problem.Errorf(problem.In(out), "output-folder", "%s, so nothing was changed; name another folder with --out", reason)
	}
	project, target := realPath(a.dir), realPath(a.path(out))
	switch {
	case contains(target, project):
		return refuse("this folder holds the project itself")
	case filepath.IsLocal(out) && !contains(project, target):
		return refuse("this is a link that leads outside the project")
	}
	for _, source := range []string{load.ProfilesFolder, load.AssetsFolder, site.TemplatesFolder} {
		if contains(strings.ToLower(filepath.Join(project, source)), strings.ToLower(target)) {
			return refuse("the " + source + " folder is for your own files")
		}
	}
	return nil
}

// realPath returns an absolute path with the links in its existing part followed.
func realPath(name string) string {
	name, _ = filepath.Abs(name) // fails only without a working folder, and then opening it fails too
	if followed, err := filepath.EvalSymlinks(name); err == nil || name == filepath.Dir(name) {
		return followed
	}
	if target, err := os.Readlink(name); err == nil && filepath.IsAbs(target) {
		return target
	}
	return filepath.Join(realPath(filepath.Dir(name)), filepath.Base(name))
}

func contains(folder, name string) bool {
	inside, err := filepath.Rel(folder, name)
	return err == nil && filepath.IsLocal(inside)
}

func contentsInWords(contents load.Contents) string {
	words := problem.Plural(len(contents.Profiles), "profile")
	if releases := len(contents.All()) - len(contents.Profiles); releases > 0 {
		words += " and " + problem.Plural(releases, "release")
	}
	return words
}

func countsInWords(counts output.Counts, problems problem.List) string {
	words := fmt.Sprintf("%s written, %d unchanged", problem.Plural(counts.Written, "file"), counts.Unchanged)
	if counts.Removed > 0 {
		words += fmt.Sprintf(", %d removed", counts.Removed)
	}
	if len(problems) > 0 {
		words += "; " + tally(problems)
	}
	return words
}
