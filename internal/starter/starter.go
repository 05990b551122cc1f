// Package starter writes the files that a new project begins with. It never overwrites one.
package starter

import (
	_ "embed" // for the starter's files
	"errors"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"

	"mapdoc/internal/load"
	"mapdoc/internal/problem"
	"mapdoc/internal/schema"
)

// ProfileFile is where the starter's profile goes.
const ProfileFile = load.ProfilesFolder + "/core.yaml"

var (
	//go:embed files/mapdoc.yaml
	settingsText string
	//go:embed files/core.yaml
	profileText string
)

// File is one file of a project.
type File struct {
	Path string // with forward slashes
	Text string
}

// Files returns the starter project.
func Files() ([]File, error) {
	files := []File{
		{load.SettingsFile, settingsText},
		{ProfileFile, profileText},
		{".gitignore", "# \"mapdoc build\" makes this folder anew.\n/site/\n"},
	}
	for _, s := range schema.All {
		data, err := s.JSON()
		if err != nil {
			return nil, err
		}
		files = append(files, File{s.File(), string(data)})
	}
	return files, nil
}

// Result says what became of the files, by their paths.
type Result struct {
	Written []string
	Kept    []string // what was there already, in place of one of the files
}

// Write adds to a folder the files that it lacks, and makes the folder if need be.
// If it fails it takes back the files that it wrote, and its error is a problem.Problem.
func Write(dir string, files []File) (Result, error) {
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return Result{}, problem.Errorf(problem.In(dir), "unwritable-file", "this is a file, and a project needs a folder; choose another name")
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return Result{}, problem.Unwritable(dir, err)
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return Result{}, problem.Unwritable(dir, err)
	}
	defer root.Close()

	var result Result
	for _, file := range files {
		if present := inPlaceOf(root, file.Path); present != "" {
			result.Kept = append(result.Kept, present)
			continue
		}
		if err := create(root, file); err != nil {
			for _, name := range result.Written {
				_ = root.Remove(name) // the first error is the one to report
			}
			return Result{}, problem.Unwritable(path.Join(dir, file.Path), err)
		}
		result.Written = append(result.Written, file.Path)
	}
	return result, nil
}

// inPlaceOf returns what a folder already has for a file, or "". That may be spelt another way, as mapdoc.yml is.
// Any profile stands in place of the starter's, which a project under way has no use for.
func inPlaceOf(root *os.Root, name string) string {
	entries, _ := fs.ReadDir(root.FS(), path.Dir(name)) // create reports a folder that cannot be used
	stem := func(name string) string { return strings.TrimSuffix(path.Base(name), path.Ext(name)) }
	found := slices.IndexFunc(entries, func(entry fs.DirEntry) bool {
		if load.IsYAMLName(name) && load.IsYAMLName(entry.Name()) {
			return strings.EqualFold(stem(entry.Name()), stem(name)) || (name == ProfileFile && entry.Name()[0] != '.')
		}
		return entry.Name() == path.Base(name)
	})
	if found < 0 {
		return ""
	}
	return path.Join(path.Dir(name), entries[found].Name())
}

// create fails if the file exists, even as a link or one made a moment ago.
func create(root *os.Root, file File) error {
	if err := root.MkdirAll(path.Dir(file.Path), 0o777); errors.Is(err, fs.ErrExist) {
		return errors.New("a file has the name of its folder; rename that file")
	} else if err != nil {
		return err
	}
	out, err := root.OpenFile(file.Path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = out.WriteString(file.Text)
	if closeErr := out.Close(); err == nil {
		err = closeErr
	}
	if err != nil {
		_ = root.Remove(file.Path) // a second run would keep half a file
	}
	return err
}
