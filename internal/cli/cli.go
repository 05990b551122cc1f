// Package cli is the command line, which is mapdoc's public interface. Each command has a file.
package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"mapdoc/internal/problem"
)

// exitStatus ends a command that has already said why.
type exitStatus int

// The exit statuses other than 0.
const (
	badInput    exitStatus = 1
	wrongCall   exitStatus = 2
	gateTripped exitStatus = 3
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// callError is a mistake in the command line itself.
type callError struct{ error }

func wrongCallf(format string, args ...any) error { return callError{fmt.Errorf(format, args...)} }

// Run carries out one command line, and returns its exit status.
func Run(args []string, stdout, stderr io.Writer) int {
	a := &app{stdout: stdout, stderr: stderr}
	defer a.close()
	root := rootCommand(a)
	root.SetArgs(append([]string{}, args...)) // cobra reads os.Args when given nil
	command, err := root.ExecuteC()
	if err == nil {
		return 0
	}
	if status, ok := errors.AsType[exitStatus](err); ok {
		return int(status)
	}
	if found, ok := errors.AsType[problem.Problem](err); ok {
		a.sayf("%s", strings.TrimSuffix(problem.List{found}.Text(), "\n"))
		return int(badInput)
	}
	if _, isCall := errors.AsType[callError](err); isCall || !a.started {
		a.sayf("error: %s\nRun \"%s --help\" to see how it is used.", strings.TrimSpace(err.Error()), command.CommandPath())
		return int(wrongCall)
	}
	a.sayf("error: %s", problem.Printable(err.Error()))
	return int(badInput)
}

func rootCommand(a *app) *cobra.Command {
	root := &cobra.Command{
		Use:   "mapdoc",
		Short: "Turn metadata application profiles into a site, PDFs and change reports",
		Long: `mapdoc turns metadata application profiles into a site, PDFs and change reports.

A project is a folder that holds profiles/<id>.yaml. Where a command takes a
PROFILE, give its id, a release as id@version, or the path of a YAML file.`,
		Example: `  mapdoc init my-profiles
  mapdoc -C my-profiles serve`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
		PersistentPreRunE: func(command *cobra.Command, _ []string) error {
			err := errors.Join(command.ValidateRequiredFlags(), command.ValidateFlagGroups())
			a.started = err == nil
			return err
		},
	}
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.SetVersionTemplate("mapdoc {{.Version}}\n")
	root.SetFlagErrorFunc(explainFlagError)
	root.PersistentFlags().StringVarP(&a.dir, "directory", "C", ".", "run as if started in `DIR`")
	root.AddCommand(
		initCommand(a), importCommand(a), checkCommand(a), serveCommand(a), buildCommand(a), pdfCommand(a), exportCommand(a),
		releaseCommand(a), diffCommand(a), pullRequestCommand(a), validateCommand(a), schemaCommand(a), wordingCommand(a), themeCommand(a), versionCommand(a), completionCommand(),
	)
	return root
}
