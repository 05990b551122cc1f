package cli

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"mapdoc/internal/problem"
	"mapdoc/internal/validate"
)

// slowRecords is the size from which a file of records takes long enough to want a progress bar.
const slowRecords = 10 << 20

type validateOptions struct{ format, output, sheet string }

func validateCommand(a *app) *cobra.Command {
	options := validateOptions{format: validate.Formats[0]}
	command := &cobra.Command{
		Use:   "validate PROFILE RECORDS",
		Short: "Check a file of records against a profile",
		Long: `Check a file of records against a profile.

RECORDS is a CSV or tab-delimited file, such as a CONTENTdm export, or an Excel
workbook (.xlsx). It has a row of headings, and then a row for each record.

The text and HTML reports group what is wrong by element, and show how complete
each element is. JSON and CSV list every finding.

The exit status is 3 if any record is invalid.`,
		Example: `  mapdoc validate photographs export.txt
  mapdoc validate photographs records.xlsx -o report.html
  mapdoc validate photographs@2.1 records.csv --format csv -o findings.csv`,
		Args:              takes("PROFILE", "RECORDS"),
		ValidArgsFunction: a.completeProfiles,
		RunE: func(command *cobra.Command, args []string) error {
			if isRecordsName(args[0]) && !isRecordsName(args[1]) {
				return wrongCallf("the profile comes first, and then the records, as in: mapdoc validate %s %s", problem.Printable(args[1]), problem.Printable(args[0]))
			}
			extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(options.output), "."))
			switch {
			case command.Flags().Changed("format"):
			case slices.Contains(validate.Formats, extension):
				options.format = extension
			case extension == "xlsx" || extension == "pdf" || extension == "docx":
				return wrongCallf("a report cannot be written as .%s; end the name in .csv for a spreadsheet, or in .html for a page to read or print", extension)
			}
			return a.validate(args[0], args[1], options)
		},
	}
	choiceFlag(command, &options.format, "format", "the kind of report; without it, the ending of the -o file decides", validate.Formats...)
	command.Flags().StringVarP(&options.output, "output", "o", "", "write the report to `FILE`")
	command.Flags().StringVar(&options.sheet, "sheet", "", "the `NAME` of the workbook's sheet to check, if not the one that fits best")
	return command
}

func isRecordsName(name string) bool {
	return slices.Contains([]string{".csv", ".tsv", ".txt", ".xlsx"}, strings.ToLower(filepath.Ext(name)))
}

func (a *app) validate(profileName, recordsName string, options validateOptions) error {
	p, _, err := a.profile(profileName)
	if err != nil {
		return err
	}
	records, err := os.Open(a.path(recordsName))
	if err != nil {
		return problem.Unreadable(recordsName, err)
	}
	defer records.Close()
	info, err := records.Stat()
	if err != nil {
		return problem.Unreadable(recordsName, err)
	}
	toFile := options.output != "" && options.output != "-"
	if toFile && a.isSameFile(options.output, recordsName) {
		return wrongCallf("the report would replace the records in %s; give -o another name", recordsName)
	}
	if err := a.checkOutputFile(options.output); err != nil {
		return err
	}
	file := validate.File{Name: filepath.ToSlash(recordsName), Reader: records, Sheet: options.sheet}
	// Findings that scroll past are progress enough, and a bar would be drawn among them.
	scrolls := !toFile && isTerminal(a.stdout) && validate.ListsAll(options.format)
	if isTerminal(a.stderr) && info.Size() >= slowRecords && !scrolls {
		bar := progressbar.NewOptions64(info.Size(), progressbar.OptionSetWriter(a.stderr), progressbar.OptionClearOnFinish(),
			progressbar.OptionSetDescription("Checking records"), progressbar.OptionThrottle(100*time.Millisecond))
		defer func() { _ = bar.Finish() }() // a terminal that fails has nothing to clear
		file.Reader = io.TeeReader(records, bar)
	}
	var result *validate.Result
	err = a.stream(options.output, func(out io.Writer) error {
		if toFile && options.format == "csv" { // without this mark, Excel garbles accented letters
			if _, err := io.WriteString(out, "\ufeff"); err != nil {
				return err
			}
		}
		result, err = validate.Report(out, options.format, p, file)
		return err
	})
	switch {
	case err != nil:
		return err
	case toFile:
		a.sayf("%s The report is in %s.", result.Summary(), problem.Printable(options.output))
	case options.format != "text":
		a.sayf("%s", result.Summary())
	}
	if result.Failed() {
		return gateTripped
	}
	return nil
}
