package cli

import (
	"github.com/spf13/cobra"

	"mapdoc/internal/document"
	"mapdoc/internal/pdf"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

func pdfCommand(a *app) *cobra.Command {
	var file string
	var options pdf.Options
	command := &cobra.Command{
		Use:   "pdf PROFILE",
		Short: "Make a profile's PDF, ready to deposit",
		Long: `Pdf makes an accessible, archival PDF of one profile (PDF/UA-1 and PDF/A-3a).
Without -o it writes <id>.pdf in the working folder; "-o -" writes to standard output.`,
		Example: `  mapdoc pdf photographs
  mapdoc pdf photographs@1.0 --paper a4 -o deposit.pdf`,
		Args:              takes("PROFILE"),
		ValidArgsFunction: a.completeProfiles,
		RunE: func(_ *cobra.Command, args []string) error {
			if file == "-" && isTerminal(a.stdout) {
				return wrongCallf("a PDF cannot be shown in a terminal; name a file with -o")
			}
			d, err := a.document(args[0])
			if err != nil {
				return err
			}
			if err := a.checkOutputFile(file); err != nil {
				return err
			}
			printer, problems := pdf.NewPrinter(d.Settings)
			if err := a.report(append(problems, printer.Check(d.Profile)...)); err != nil {
				return err
			}
			data, err := printer.Print(d, options)
			if err != nil {
				return err
			}
			if file != "" {
				return a.output(file, data)
			}
			name := document.PDFName(d.Profile)
			if err := a.output(name, data); err != nil {
				return err
			}
			a.sayf("Wrote %s.", problem.Printable(a.path(name)))
			return nil
		},
	}
	command.Flags().StringVarP(&file, "output", "o", "", "write to `FILE`")
	choiceFlag(command, &options.Paper, "paper", "the paper size, in place of the project's", "letter", "a4")
	choiceFlag(command, &options.Layout, "layout", "the layout of the elements, in place of the profile's", profile.LayoutTables, profile.LayoutGrid)
	return command
}
