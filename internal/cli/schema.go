package cli

import (
	"slices"

	"github.com/spf13/cobra"

	"mapdoc/internal/problem"
	"mapdoc/internal/schema"
)

func schemaCommand(a *app) *cobra.Command {
	var names []string
	for _, s := range schema.All {
		names = append(names, s.Name)
	}
	file, write := "", false
	command := &cobra.Command{
		Use:   "schema [profile|settings]",
		Short: "Print a JSON Schema, for completion and help in your editor",
		Long: `Schema prints the JSON Schema of a profile, or of the settings in mapdoc.yaml.
With --write it saves both in the project's schemas folder instead. Do that
after you upgrade mapdoc, so that your editor knows the new keys.

An editor with YAML support finds the schema by a profile's first line:

  # yaml-language-server: $schema=../` + schema.Profile.File(),
		Example: `  mapdoc schema --write
  mapdoc schema settings -o settings.schema.json`,
		Args:      takesAtMost("KIND"),
		ValidArgs: names,
		RunE: func(_ *cobra.Command, args []string) error {
			chosen := schema.All
			if len(args) > 0 {
				i := slices.Index(names, args[0])
				if i < 0 {
					return wrongCallf("there is no schema %q%s", args[0], problem.Suggest(args[0], names))
				}
				chosen = chosen[i : i+1]
			}
			if err := a.checkOutputFile(file); err != nil {
				return err
			}
			if !write {
				return a.writeSchema(chosen[0], file)
			}
			for _, s := range chosen {
				if err := a.writeSchema(s, s.File()); err != nil {
					return err
				}
				a.sayf("Wrote %s.", s.File())
			}
			return nil
		},
	}
	command.Flags().StringVarP(&file, "output", "o", "", "write to `FILE`")
	command.Flags().BoolVar(&write, "write", false, "save in the project's schemas folder")
	command.MarkFlagsMutuallyExclusive("output", "write")
	return command
}

func (a *app) writeSchema(s schema.Schema, file string) error {
	data, err := s.JSON()
	if err != nil {
		return err
	}
	return a.output(file, data)
}

// takesAtMost allows the named arguments, or fewer.
func takesAtMost(names ...string) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		return takes(names[:min(len(args), len(names))]...)(command, args)
	}
}
