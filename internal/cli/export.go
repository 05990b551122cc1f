package cli

import (
	"slices"

	"github.com/spf13/cobra"

	"mapdoc/internal/export"
)

func exportCommand(a *app) *cobra.Command {
	var to, file string
	command := &cobra.Command{
		Use:   "export PROFILE --to FORMAT",
		Short: "Write a profile in another form",
		Long:  `Export writes a profile with its inheritance resolved, so that it stands alone.`,
		Example: `  mapdoc export photographs --to json
  mapdoc export photographs --to yaml -o photographs.yaml`,
		Args:              takes("PROFILE"),
		ValidArgsFunction: a.completeProfiles,
		RunE: func(_ *cobra.Command, args []string) error {
			chosen := slices.IndexFunc(export.Formats, func(f export.Format) bool { return f.Name == to })
			if chosen < 0 {
				return wrongCallf("say which form to write, for example with --to json")
			}
			d, err := a.document(args[0])
			if err != nil {
				return err
			}
			data, err := export.Formats[chosen].Write(d)
			if err != nil {
				return err
			}
			return a.output(file, data)
		},
	}
	var names []string
	for _, format := range export.Formats {
		names = append(names, format.Name)
	}
	choiceFlag(command, &to, "to", "the form to write", names...)
	command.Flags().StringVarP(&file, "output", "o", "", "write to `FILE`")
	return command
}
