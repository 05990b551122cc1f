package cli

import (
	"fmt"
	"io"
	"os"
	"path/filepath"

	"golang.org/x/term"

	"mapdoc/internal/document"
	"mapdoc/internal/history"
	"mapdoc/internal/lint"
	"mapdoc/internal/load"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/safefile"
)

// mostPrinted keeps a file with thousands of faults from flooding the terminal.
const mostPrinted = 200

// app is what all commands share.
type app struct {
	stdout, stderr io.Writer
	dir            string // -C
	started        bool   // the call was understood
	opened         *load.Project
}

// project opens the project in the -C folder.
func (a *app) project() (*load.Project, error) {
	var err error
	if a.opened == nil {
		a.opened, err = load.Open(a.dir)
	}
	return a.opened, err
}

func (a *app) close() {
	if a.opened != nil {
		a.opened.Close()
	}
}

// path returns where a file that the command line names is.
func (a *app) path(name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(a.dir, name)
}

// sayf prints a line on standard error.
func (a *app) sayf(format string, args ...any) {
	_, _ = fmt.Fprintf(a.stderr, format+"\n", args...) // there is nowhere to report a failure to
}

// report prints problems on standard error, and fails if any of them is an error.
func (a *app) report(problems problem.List) error {
	if a.opened != nil {
		problems = lint.Filter(problems, a.opened.Settings)
	}
	problems = problems.Sorted()
	shown := problems.Shortened(mostPrinted)
	_, _ = io.WriteString(a.stderr, shown.Text())
	if len(shown) < len(problems) {
		a.sayf("... and %d more; \"mapdoc check\" lists them all.", len(problems)-len(shown))
	}
	if problems.HasErrors() {
		return badInput
	}
	return nil
}

// profile loads the PROFILE of a command line, and reports the problems that loading finds.
func (a *app) profile(name string) (*profile.Profile, *profile.Settings, error) {
	project, err := a.project()
	if err != nil {
		return nil, nil, err
	}
	p := project.Named(name)
	return p, project.Settings, a.report(project.Problems())
}

// document is profile for commands that show the profile, with its change log.
func (a *app) document(name string) (*document.Document, error) {
	project, err := a.project()
	if err != nil {
		return nil, err
	}
	p := project.Named(name)
	var releases []*profile.Profile
	if p != nil {
		releases = project.ReleasesOf(p)
	}
	if err := a.report(project.Problems()); err != nil {
		return nil, err
	}
	return document.New(p, project.Settings, history.Of(p, releases, project.Settings)), nil
}

// output writes a result to the file that -o names, whole or not at all. With no name, or "-", it goes to standard output.
func (a *app) output(name string, data []byte) error {
	return a.stream(name, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// stream is output for a result that is made as it is written.
func (a *app) stream(name string, fill func(io.Writer) error) error {
	if name == "" || name == "-" {
		return fill(a.stdout)
	}
	var fillErr error
	err := writeFile(a.path(name), func(w io.Writer) error {
		fillErr = fill(w)
		return fillErr
	})
	if _, isProblem := fillErr.(problem.Problem); err != nil && !isProblem { //nolint:errorlint // only fill's own problems pass
		return problem.Unwritable(name, err)
	}
	return err
}

func writeFile(file string, fill func(io.Writer) error) error {
	if info, err := os.Stat(file); err == nil && !info.Mode().IsRegular() { // such as /dev/stdout, which must not be replaced
		device, err := os.OpenFile(file, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		defer device.Close()
		return fill(device)
	}
	if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
		return err
	}
	root, err := os.OpenRoot(filepath.Dir(file))
	if err != nil {
		return err
	}
	defer root.Close()
	return safefile.Stream(root, filepath.Base(file), fill)
}

// isTerminal reports whether a person is watching w.
func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}
