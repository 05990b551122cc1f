package cli

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"mapdoc/internal/document"
	"mapdoc/internal/export"
	"mapdoc/internal/problem"
)

func exportCommand(a *app) *cobra.Command {
	var to, file string
	var force bool
	command := &cobra.Command{
		Use:   "export PROFILE --to FORMAT",
		Short: "Write a profile in another form",
		Long: `Export writes a profile with its inheritance resolved, so that it stands alone.

  json, yaml   every key of the profile, for other programs
  markdown     what the site shows, as one page for GitHub or a wiki
  csv, xlsx    a row for each element; "mapdoc import" reads every element back
  dctap        a DC Tabular Application Profile
  template     an empty workbook for cataloguers, with a column for each element

The result goes to standard output, or to the file that -o names. On a terminal,
a workbook is saved in the current folder under the profile's id. Only --force
lets an export replace the profile itself, your records or a workbook of your own.`,
		Example: `  mapdoc export photographs --to json
  mapdoc export photographs --to xlsx -o photographs.xlsx`,
		Args:              takes("PROFILE"),
		ValidArgsFunction: a.completeProfiles,
		RunE: func(_ *cobra.Command, args []string) error {
			format, err := exportFormat(to, file)
			if err != nil {
				return err
			}
			d, err := a.document(args[0])
			if err != nil {
				return err
			}
			if err := a.checkExportFile(file, d.Profile, format, force); err != nil {
				return err
			}
			return a.export(d, format, file)
		},
	}
	var names []string
	for _, format := range export.Formats {
		names = append(names, format.Name)
	}
	choiceFlag(command, &to, "to", "the form to write; without it, the ending of the -o file decides", names...)
	command.Flags().StringVarP(&file, "output", "o", "", "write to `FILE`")
	command.Flags().BoolVar(&force, "force", false, "replace the file even if it holds your own work")
	return command
}

// exportFormat returns the form that was asked for, unless no program would open it under the file's name.
func exportFormat(to, file string) (export.Format, error) {
	ending := strings.ToLower(filepath.Ext(file))
	chosen := slices.IndexFunc(export.Formats, func(f export.Format) bool { return f.Name == to || (to == "" && f.Suffix == ending) })
	if chosen < 0 {
		return export.Format{}, wrongCallf("say which form to write, for example with --to json")
	}
	format := export.Formats[chosen]
	own := filepath.Ext(format.Suffix)
	isText := slices.Contains([]string{".csv", ".json", ".md", ".txt", ".yaml", ".yml"}, ending)
	if ending != own && (slices.Contains([]string{".docx", ".pdf", ".xls", ".xlsx"}, ending) || (isText && format.Binary)) {
		return format, wrongCallf("--to %s does not write a %s file; end the name in %s, or choose another form", format.Name, ending, own)
	}
	return format, nil
}

func (a *app) export(d *document.Document, format export.Format, file string) error {
	data, err := format.Write(d)
	if err != nil {
		return err
	}
	if !format.Binary || (file != "" && file != "-") || !isTerminal(a.stdout) {
		return a.output(file, data)
	}
	// The user did not choose this name, so a file that has it may be their own work.
	file = d.Profile.ID + format.Suffix
	if _, err := os.Lstat(a.path(file)); err == nil {
		return problem.Errorf(problem.In(file), "file-exists", "this file exists already; to replace it, add -o %s, or give -o another name", file)
	}
	if err := a.output(file, data); err != nil {
		return err
	}
	a.sayf("Wrote %s.", file)
	return nil
}
