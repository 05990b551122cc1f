package problem

import (
	"errors"
	"io/fs"
	"os"
	"strings"
	"syscall"
)

// Cause says in plain words why a file could not be read or written, without the call and path that Go adds.
func Cause(err error) string {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return "there is no such file or folder"
	case errors.Is(err, fs.ErrPermission):
		return "permission is denied; check who may use the folder, and that no other program has the file open"
	case errors.Is(err, syscall.ENOSPC):
		return "the disk is full; free some space and run the command again"
	case errors.Is(err, syscall.EROFS):
		return "the folder is read-only; choose another"
	case errors.Is(err, syscall.EISDIR):
		return "it is a folder, not a file"
	case strings.Contains(err.Error(), "path escapes from parent"): // os.Root exports no error for this
		return "it is a link that leads outside its folder; put a copy of the file there instead"
	}
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		return inner.Err.Error()
	}
	if inner, ok := errors.AsType[*os.LinkError](err); ok {
		return inner.Err.Error()
	}
	return err.Error()
}

// Unreadable is the problem of a file that could not be read.
func Unreadable(name string, err error) Problem {
	return Errorf(In(name), "unreadable-file", "cannot read this file: %s", Cause(err))
}

// Unwritable is the problem of a file that could not be written.
func Unwritable(name string, err error) Problem {
	return Errorf(In(name), "unwritable-file", "cannot write here: %s", Cause(err))
}
