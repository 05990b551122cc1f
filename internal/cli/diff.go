package cli

import (
	"errors"
	"io"
	"os"
	"runtime"

	"github.com/spf13/cobra"

	"mapdoc/internal/diff"
	"mapdoc/internal/diffreport"
	"mapdoc/internal/review"
)

// gates are the words of --fail-on, with the least level that trips each.
var gates = map[string]diff.Level{"breaking": diff.Breaking, "notable": diff.Notable, "any": diff.Editorial}

func diffCommand(a *app) *cobra.Command {
	var base, failOn, records string
	format := "text"
	command := &cobra.Command{
		Use:   "diff {OLD NEW | --base REV}",
		Short: "Say what changed, and whether it can break records",
		Long: `Diff compares two profiles, or the whole project with the point at which your git
branch left REV. Each change is breaking, notable or editorial. Comments, quoting,
the order of keys and re-wrapped lines are not changes.

OLD and NEW are each an id, id@version or the path of a YAML file, and may start
with a git revision and a colon.`,
		Example: `  mapdoc diff photographs@1.0 photographs
  mapdoc diff main:profiles/photographs.yaml photographs --records export.csv
  mapdoc diff --base main --fail-on breaking`,
		Args: func(command *cobra.Command, args []string) error {
			switch wholeProject := command.Flags().Changed("base"); {
			case wholeProject && len(args) > 0:
				return errors.New("--base compares the whole project, and takes no profiles; for one profile, write: mapdoc diff REV:ID ID")
			case wholeProject && base == "":
				return errors.New("--base needs a branch, a tag or a commit, as in --base main")
			case wholeProject:
				return nil
			case len(args) == 0:
				return errors.New("say what to compare: two profiles, as in \"mapdoc diff photographs@1.0 photographs\", or a branch, as in \"mapdoc diff --base main\"")
			case len(args) == 1:
				return errors.New("NEW is missing; name two profiles, as in \"mapdoc diff photographs@1.0 photographs\", or a branch, as in \"mapdoc diff --base main\"")
			}
			return takes("OLD", "NEW")(command, args)
		},
		ValidArgsFunction: a.completeProfiles,
		RunE: func(_ *cobra.Command, args []string) error {
			r, err := a.review(base, args)
			if err != nil {
				return err
			}
			if err := a.countRecords(r, records); err != nil {
				return err
			}
			if err := a.printReview(r, format, gates[failOn]); err != nil {
				return err
			}
			return a.gate(r, failOn)
		},
	}
	command.Flags().StringVar(&base, "base", "", "compare the whole project with the git revision `REV`")
	command.Flags().StringVar(&records, "records", "", "count the records in `FILE` that each breaking change affects")
	choiceFlag(command, &format, "format", "how to print the changes", "text", "markdown", "json", "github")
	failOnFlag(command, &failOn)
	return command
}

func failOnFlag(command *cobra.Command, value *string) {
	choiceFlag(command, value, "fail-on", "exit with status 3 on changes of this level or above", "breaking", "notable", "any")
}

func (a *app) gate(r *review.Review, failOn string) error {
	if failOn == "" || !r.Reaches(gates[failOn]) {
		return nil
	}
	a.sayf("These changes do not pass --fail-on %s.", failOn)
	return gateTripped
}

func (a *app) printReview(r *review.Review, format string, failOn diff.Level) error {
	switch format {
	case "json":
		data, err := diffreport.JSON(r)
		if err != nil {
			return err
		}
		return a.output("", data)
	case "markdown":
		return a.output("", []byte(diffreport.Markdown(r, "")))
	case "github":
		return a.output("", []byte(diffreport.GitHub(r, a.folderInRepository(), failOn)))
	}
	return a.output("", []byte(diffreport.Text(r, showsColour(a.stdout))))
}

// showsColour follows the NO_COLOR convention. Windows' old console would print the codes as text.
func showsColour(w io.Writer) bool {
	oldConsole := runtime.GOOS == "windows" && os.Getenv("WT_SESSION") == "" && os.Getenv("TERM") == ""
	return isTerminal(w) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && !oldConsole
}
