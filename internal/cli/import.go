package cli

import (
	"errors"
	"io"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"mapdoc/internal/importer"
	"mapdoc/internal/load"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/schema"
)

type importCall struct {
	importer.Options
	file, output, extends string
	force                 bool
}

func importCommand(a *app) *cobra.Command {
	var call importCall
	var maps, codes []string
	command := &cobra.Command{
		Use:   "import FILE",
		Short: "Make a profile from a Word, Excel, CSV, Markdown or other file",
		Long: `Import makes a profile from the document that you already have: Word (.docx),
Excel (.xlsx), CSV or tab-delimited text, DCTAP, Markdown, a saved web page, or
CONTENTdm's list of fields in JSON. It tells the kind from the content.

It writes profiles/<id>.yaml, with an id made from the file's name, and says
which heading became which key. A heading or a value that it cannot read is
kept under "extra". Correct a heading with --map, and run it again with --force.`,
		Example: `  mapdoc import "Photographs MAP.docx"
  mapdoc import fields.xlsx --sheet Elements --map "Input rules=guidelines"
  mapdoc import rare-books.docx --extends core -o profiles/books.yaml`,
		Args: takes("FILE"),
		RunE: func(_ *cobra.Command, args []string) error {
			var mistakes []error
			for _, pair := range maps {
				mistakes = append(mistakes, call.Map(pair))
			}
			for _, pair := range codes {
				mistakes = append(mistakes, call.Explain(pair))
			}
			if err := errors.Join(mistakes...); err != nil {
				return callError{err}
			}
			call.file = args[0]
			return a.importFile(call)
		},
	}
	flags := command.Flags()
	flags.StringVarP(&call.output, "output", "o", "", "write to `FILE`, or with - to standard output (default profiles/<id>.yaml)")
	flags.StringArrayVar(&call.Sheets, "sheet", nil, "read the sheet `NAME` of a workbook; repeat it to join several")
	flags.StringArrayVar(&maps, "map", nil, "give a heading another key, as `HEADING=key`; may be repeated")
	flags.StringArrayVar(&codes, "obligation", nil, "say what a code means, as `CODE=obligation`, such as R=recommended; may be repeated")
	flags.StringVar(&call.extends, "extends", "", "write only what differs from the profile `ID`")
	flags.BoolVar(&call.force, "force", false, "replace the output file if it exists")
	_ = command.RegisterFlagCompletionFunc("extends", a.completeProfiles) // it fails only for a flag that does not exist
	return command
}

func (a *app) importFile(call importCall) error {
	data, err := a.readImported(call.file)
	if err != nil {
		return err
	}
	if call.output == "" {
		call.output = a.profileFile(importer.ID(call.file))
	}
	if call.extends != "" {
		if call.Parent, err = a.importParent(call); err != nil {
			return err
		}
	}
	result, err := importer.Import(filepath.ToSlash(call.file), data, call.Options)
	if err != nil {
		return err
	}
	if err := a.checkImportOutput(call); err != nil {
		return err
	}
	if err := a.output(call.output, append([]byte(a.schemaLine(call.output)), result.YAML...)); err != nil {
		return err
	}
	a.sayImported(call, result)
	return nil
}

func (a *app) readImported(name string) ([]byte, error) {
	if strings.HasPrefix(name, "http://") || strings.HasPrefix(name, "https://") {
		return nil, wrongCallf("mapdoc fetches nothing from the web; save the page or download the document, and name that file")
	}
	file, err := os.Open(a.path(name))
	if err != nil {
		return nil, problem.Unreadable(name, err)
	}
	defer file.Close()
	tooLarge := problem.Errorf(problem.In(name), "too-large",
		"this file is larger than the limit of %d MB; save a copy with only the part that describes the elements", importer.MaxFileBytes>>20)
	if info, err := file.Stat(); err == nil && info.Size() > importer.MaxFileBytes {
		return nil, tooLarge
	}
	data, err := io.ReadAll(io.LimitReader(file, importer.MaxFileBytes+1))
	if err != nil {
		return nil, problem.Unreadable(name, err)
	} else if len(data) > importer.MaxFileBytes {
		return nil, tooLarge
	}
	return data, nil
}

// profileFile returns the file of the profile with an id, however its name is spelt, or else the name for a new one.
func (a *app) profileFile(id string) string {
	entries, _ := os.ReadDir(a.path(load.ProfilesFolder)) // there need be no such folder yet
	for _, entry := range entries {
		if name := entry.Name(); load.IsYAMLName(name) && profile.FoldID(strings.TrimSuffix(name, path.Ext(name))) == id {
			return path.Join(load.ProfilesFolder, name)
		}
	}
	return path.Join(load.ProfilesFolder, id+".yaml")
}

func (a *app) importParent(call importCall) (*profile.Profile, error) {
	project, err := a.project()
	if err != nil {
		return nil, err
	}
	parent := project.Profile(call.extends)
	if parent == nil {
		return nil, a.report(project.Problems())
	}
	for above := parent; above != nil && !above.Released; above = above.Parent {
		if a.isSameFile(call.output, a.profileFile(profile.FoldID(above.ID))) {
			return nil, wrongCallf("the new profile would replace %s, which it is to inherit from; give it another name with -o %s/NAME.yaml", call.output, load.ProfilesFolder)
		}
	}
	return parent, nil
}

func (a *app) checkImportOutput(call importCall) error {
	entry, _ := os.Lstat(a.path(call.output)) // writing reports any fault
	target, _ := os.Stat(a.path(call.output))
	switch {
	case call.output == "-" || entry == nil || (target != nil && !target.Mode().IsRegular()):
		return nil
	case a.isSameFile(call.output, call.file):
		return wrongCallf("-o names the file that is being imported; give the profile a name of its own, which ends in .yaml")
	case !call.force:
		return problem.Errorf(problem.In(call.output), "file-exists", "this file exists already; add --force to replace it, or give the profile another name with -o")
	}
	return nil
}

// schemaLine points an editor to the project's schema, if it has one.
func (a *app) schemaLine(output string) string {
	if _, err := os.Stat(a.path(schema.Profile.File())); err != nil || path.Dir(filepath.ToSlash(output)) != load.ProfilesFolder {
		return ""
	}
	return "# yaml-language-server: $schema=../" + schema.Profile.File() + "\n"
}
