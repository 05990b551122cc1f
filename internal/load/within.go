package load

import (
	"io/fs"
	"path"
)

// Within opens the project that holds a file of a larger tree, such as a whole repository.
// It also returns the file's name in that project.
func Within(tree fs.FS, file, shownAs string) (project *Project, name string, err error) {
	home := homeOf(file)
	files, err := fs.Sub(tree, path.Clean(home))
	if err != nil {
		return nil, "", err
	}
	return bare(files, shownAs+home), file[len(home):], nil
}
