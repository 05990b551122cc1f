package cli

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/review"
)

// countRecords counts in the file that --records names, or else in those that the settings name.
func (a *app) countRecords(r *review.Review, file string) error {
	if file == "" {
		a.countOwnRecords(r)
		return nil
	}
	if _, err := os.Stat(a.path(file)); err != nil {
		return problem.Unreadable(file, err)
	}
	// In a whole project, the file need not hold the records of every profile that changed.
	var firstFault error
	var notes []string
	counted := false
	for _, p := range r.Profiles {
		if !p.CanAffectRecords() {
			continue
		}
		err := countIn(p, file, func() (fs.File, error) { return os.Open(a.path(file)) })
		if counted, firstFault = counted || err == nil, cmp.Or(firstFault, err); err != nil {
			notes = append(notes, uncounted(p, err))
		}
	}
	if !counted {
		return firstFault
	}
	r.Notes = append(r.Notes, notes...)
	return nil
}

// recordsPath reads the name of a records file in the settings, which may have been typed on Windows.
func recordsPath(typed string) string { return path.Clean(strings.ReplaceAll(typed, `\`, "/")) }

// countOwnRecords lets no fault in a records file keep a reviewer from seeing the changes.
func (a *app) countOwnRecords(r *review.Review) {
	files := map[string]string{}
	for _, entry := range a.opened.Settings.Records {
		files[profile.FoldID(entry.Name)] = recordsPath(entry.Value)
	}
	for _, p := range r.Profiles {
		file := files[profile.FoldID(p.ID)]
		if file == "" || !p.CanAffectRecords() {
			continue
		}
		var err error = problem.Errorf(problem.In(file), "outside-project", "the records must be a file in the project; put a copy there, or name the file with --records")
		if fs.ValidPath(file) {
			err = countIn(p, file, func() (fs.File, error) { return a.opened.Files.Open(file) })
		}
		if err != nil {
			r.Notes = append(r.Notes, uncounted(p, err))
		}
	}
}

func countIn(p *review.Profile, name string, open func() (fs.File, error)) error {
	records, err := open()
	if err != nil {
		return problem.Unreadable(name, err)
	}
	defer records.Close()
	return p.CountRecords(name, records)
}

func uncounted(p *review.Profile, err error) string {
	return fmt.Sprintf("The records of %s were not counted: %s", p.ID, strings.Replace(err.Error(), ": error: ", ": ", 1))
}
