package cli

import (
	"github.com/spf13/cobra"

	"mapdoc/internal/problem"
)

func completionCommand() *cobra.Command {
	shells := []string{"bash", "zsh", "fish", "powershell"}
	return &cobra.Command{
		Use:   "completion SHELL",
		Short: "Print a script that completes commands and profile ids in your shell",
		Long:  "Completion prints a script for bash, zsh, fish or powershell. Load it in your\nshell's start-up file.",
		Example: `  source <(mapdoc completion bash)
  mapdoc completion powershell | Out-String | Invoke-Expression`,
		Args:      takes("SHELL"),
		ValidArgs: shells,
		RunE: func(command *cobra.Command, args []string) error {
			root, out := command.Root(), command.OutOrStdout()
			switch args[0] {
			case "bash":
				return root.GenBashCompletionV2(out, true)
			case "zsh":
				return root.GenZshCompletion(out)
			case "fish":
				return root.GenFishCompletion(out, true)
			case "powershell":
				return root.GenPowerShellCompletionWithDesc(out)
			}
			return wrongCallf("unknown shell %q%s", args[0], problem.Suggest(args[0], shells))
		},
	}
}
