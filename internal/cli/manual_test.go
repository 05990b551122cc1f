package cli

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"mapdoc/internal/golden"
	"mapdoc/internal/profiletest"
)

func publicCommands() []*cobra.Command {
	var public []*cobra.Command
	for _, command := range rootCommand(&app{stdout: io.Discard, stderr: io.Discard}).Commands() {
		if !command.Hidden {
			public = append(public, command)
		}
	}
	return public
}

func TestManualListsTheCommands(t *testing.T) {
	var summary, details strings.Builder
	summary.WriteString("| Command | Does |\n|---|---|\n")
	for _, command := range publicCommands() {
		fmt.Fprintf(&summary, "| [`%s`](#%[1]s) | %s |\n", command.Name(), command.Short)
		fmt.Fprintf(&details, "\n## %s\n\n```text\nmapdoc %s\n```\n\n", command.Name(), command.Use)
		description := command.Long
		if description == "" {
			description = command.Short + "."
		}
		for paragraph := range strings.SplitSeq(description, "\n\n") {
			if strings.HasPrefix(paragraph, "  ") {
				paragraph = "```text\n" + unindented(paragraph) + "\n```"
			} else {
				paragraph = strings.NewReplacer("<", `\<`, "*", `\*`).Replace(paragraph)
			}
			details.WriteString(paragraph + "\n\n")
		}
		if command.LocalNonPersistentFlags().HasAvailableFlags() {
			details.WriteString("| Flag | Meaning |\n|---|---|\n")
			command.LocalNonPersistentFlags().VisitAll(func(flag *pflag.Flag) { details.WriteString(flagRow(flag)) })
			details.WriteString("\n")
		}
		fmt.Fprintf(&details, "```sh\n%s\n```\n", unindented(command.Example))
	}
	golden.Section(t, filepath.Join(profiletest.Repository(), "docs", "commands.md"), "commands", summary.String()+details.String())
}

func unindented(text string) string { return strings.ReplaceAll("\n"+text, "\n  ", "\n")[1:] }

func flagRow(flag *pflag.Flag) string {
	value, usage := pflag.UnquoteUsage(flag)
	name := strings.TrimSpace("--" + flag.Name + " " + value)
	if flag.Shorthand != "" {
		name = "-" + flag.Shorthand + ", " + name
	}
	if flag.DefValue != "" && flag.DefValue != "false" && flag.DefValue != "[]" {
		usage += " (default: `" + flag.DefValue + "`)"
	}
	cell := strings.NewReplacer("|", `\|`, "<", `\<`)
	return fmt.Sprintf("| `%s` | %s |\n", cell.Replace(name), cell.Replace(strings.ToUpper(usage[:1])+usage[1:]))
}

func TestEachCommandsHelpHasAnExampleOfIt(t *testing.T) {
	for _, command := range rootCommand(&app{}).Commands() {
		if !strings.Contains(command.Example, "mapdoc "+command.Name()) {
			t.Errorf("%s has no example", command.Name())
		}
	}
}
