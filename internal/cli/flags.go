package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"mapdoc/internal/load"
	"mapdoc/internal/problem"
)

// choice is a flag that takes one of a few words.
type choice struct {
	value   *string
	choices []string
}

func (c choice) String() string { return *c.value }
func (c choice) Type() string   { return strings.Join(c.choices, "|") }

func (c choice) Set(typed string) error {
	if !slices.Contains(c.choices, strings.ToLower(typed)) {
		return errors.New(problem.Suggest(typed, c.choices))
	}
	*c.value = strings.ToLower(typed)
	return nil
}

// choiceFlag adds a flag that takes one of choices. Its default is what value holds.
func choiceFlag(command *cobra.Command, value *string, name, usage string, choices ...string) {
	command.Flags().Var(choice{value, choices}, name, usage)
	// This fails only for a flag that does not exist.
	_ = command.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}

func explainFlagError(command *cobra.Command, err error) error {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		if invalid.GetFlag().Name == "to" && strings.EqualFold(invalid.GetValue(), "pdf") {
			return wrongCallf(`PDFs have a command of their own, "mapdoc pdf"`)
		}
		if _, isChoice := invalid.GetFlag().Value.(choice); isChoice {
			return wrongCallf("--%s cannot be %q%v", invalid.GetFlag().Name, invalid.GetValue(), invalid.Unwrap())
		}
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok && unknown.GetSpecifiedShortnames() == "" {
		var names []string
		command.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, "--"+flag.Name) })
		typed := "--" + unknown.GetSpecifiedName()
		return wrongCallf("unknown flag %s%s", typed, problem.Suggest(typed, names))
	}
	return callError{err}
}

// takes demands exactly the named arguments.
func takes(names ...string) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		switch {
		case len(args) < len(names):
			example, _, _ := strings.Cut(strings.TrimSpace(command.Example), "\n")
			return fmt.Errorf("%s is missing; for example: %s", names[len(args)], example)
		case len(args) > 0 && len(names) == 0:
			return fmt.Errorf("%s takes no name such as %q; to work in another folder, name it with -C", command.Name(), args[0])
		case len(args) > len(names):
			return fmt.Errorf("%q is one argument too many; if it is part of a name with spaces, put the name in quotes", args[len(names)])
		}
		return nil
	}
}

// completeProfiles offers the project's ids to the shell.
func (a *app) completeProfiles(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	project, err := load.Open(a.dir)
	if err != nil {
		return nil, cobra.ShellCompDirectiveDefault
	}
	defer project.Close()
	return project.IDs(), cobra.ShellCompDirectiveDefault
}
