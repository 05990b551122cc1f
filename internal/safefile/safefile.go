// Package safefile writes a file so that it is whole or absent, whatever stops the program.
package safefile

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// TemporarySuffix ends the name of a file that is being written. A run that is killed can leave one; the next one replaces it.
const TemporarySuffix = ".mapdoc-tmp"

// Temporary returns the name under which a file is written before it takes its own.
func Temporary(name string) string {
	return filepath.Join(filepath.Dir(name), "."+filepath.Base(name)+TemporarySuffix)
}

// Write puts data in a file under root, whose folder must exist.
func Write(root *os.Root, name string, data []byte) error {
	return replace(root, name, func(file *os.File) error {
		_, err := file.Write(data)
		return err
	})
}

// Stream is Write for content that is made as it is written. If fill fails, the file stays as it was.
func Stream(root *os.Root, name string, fill func(io.Writer) error) error {
	return replace(root, name, func(file *os.File) error {
		buffered := bufio.NewWriterSize(file, 1<<16)
		if err := fill(buffered); err != nil {
			return err
		}
		return buffered.Flush()
	})
}

func replace(root *os.Root, name string, fill func(*os.File) error) error {
	temporary := Temporary(name)
	create := func() (*os.File, error) { // exclusive, so that no link is followed
		return root.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	}
	file, err := create()
	if errors.Is(err, fs.ErrExist) && root.Remove(temporary) == nil {
		file, err = create()
	}
	if err != nil {
		return err
	}
	err = fill(file)
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	if err == nil {
		err = root.Rename(temporary, name)
	}
	if err != nil {
		_ = root.Remove(temporary) // the first error is the one to report
	}
	return err
}
