package cli

import (
	"os"
	"slices"

	"mapdoc/internal/export"
	"mapdoc/internal/load"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/profilesheet"
	"mapdoc/internal/table"
)

// checkOutputFile refuses a file that -o names, if it is a profile or records: no report or PDF could be meant to replace those.
func (a *app) checkOutputFile(file string) error {
	if reason := a.ownWorkIn(file, false); reason != "" {
		return problem.Errorf(problem.In(file), "file-exists", "%s; give -o another name", reason)
	}
	return nil
}

// checkExportFile refuses a file that holds work which no export gives back.
func (a *app) checkExportFile(file string, p *profile.Profile, format export.Format, force bool) error {
	if a.isFile(file) && contains(realPath(a.path(load.ReleasesFolder)), realPath(a.path(file))) {
		return problem.Errorf(problem.In(file), "file-exists", "a release is never replaced; give -o another name")
	}
	reason := a.ownWorkIn(file, format.Name == "yaml" || format.Name == "json")
	for ; p != nil; p = p.Parent {
		if a.isSameFile(file, p.Source.At().FileName()) {
			reason = "the export is made from this file, and would not keep its comments or what it extends"
		}
	}
	if format.Binary && a.isFile(file) {
		if header, filled := a.firstSheet(file); filled && (format.Name != "xlsx" || !slices.Contains(header, profilesheet.IDHeading)) {
			reason = "this workbook is filled in, and the export would not keep its rows"
		}
	}
	if reason == "" || force {
		return nil
	}
	return problem.Errorf(problem.In(file), "file-exists", "%s; give -o another name, or add --force to replace it", reason)
}

// ownWorkIn says why a file is not to be replaced, or returns "".
func (a *app) ownWorkIn(file string, writesProfile bool) string {
	if !writesProfile && load.IsYAMLName(file) && a.isFile(file) {
		return "this file seems to be a profile, or the settings"
	}
	if a.opened != nil {
		for _, records := range a.opened.Settings.Records {
			if a.isSameFile(file, recordsPath(records.Value)) {
				return "this file holds the records that " + load.SettingsFile + " names"
			}
		}
	}
	return ""
}

// isFile is false for a device, such as /dev/stdout.
func (a *app) isFile(name string) bool {
	info, err := os.Stat(a.path(name))
	return err == nil && info.Mode().IsRegular()
}

func (a *app) isSameFile(first, second string) bool {
	one, oneErr := os.Stat(a.path(first))
	other, otherErr := os.Stat(a.path(second))
	return oneErr == nil && otherErr == nil && one.Mode().IsRegular() && os.SameFile(one, other)
}

// firstSheet returns the headings of a workbook's first sheet, and whether anything stands below them.
func (a *app) firstSheet(name string) (header []string, filled bool) {
	file, err := os.Open(a.path(name))
	if err != nil {
		return nil, false
	}
	defer file.Close()
	sheets, err := table.Open(name, file, func(string) bool { return false })
	if err != nil || len(sheets) == 0 || sheets[0].Name == "" {
		return nil, false
	}
	for row, err := range sheets[0].Rows {
		if header != nil || err != nil {
			return header, true
		}
		header = slices.Clone(row.Cells)
	}
	return header, false
}
