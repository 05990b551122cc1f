package git

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"time"
)

// entry is a file, a link or a folder of a revision. It is both an fs.DirEntry and an fs.FileInfo.
type entry struct {
	name     string
	mode     fs.FileMode
	size     int64
	object   string
	children []fs.DirEntry
}

func (e *entry) Name() string               { return e.name }
func (e *entry) Size() int64                { return e.size }
func (e *entry) Mode() fs.FileMode          { return e.mode }
func (e *entry) Type() fs.FileMode          { return e.mode }
func (e *entry) IsDir() bool                { return e.mode.IsDir() }
func (e *entry) ModTime() time.Time         { return time.Time{} }
func (e *entry) Sys() any                   { return nil }
func (e *entry) Info() (fs.FileInfo, error) { return e, nil }

// file is an open file or folder.
type file struct {
	entry    *entry
	revision *Revision
	content  *bytes.Reader
	unread   []fs.DirEntry
}

func (f *file) Stat() (fs.FileInfo, error) { return f.entry, nil }
func (f *file) Close() error               { return nil }

func (f *file) Read(into []byte) (int, error) {
	if f.entry.IsDir() {
		return 0, errors.New("it is a folder, not a file")
	}
	if f.content == nil {
		data, err := f.revision.read(f.entry)
		if err != nil {
			return 0, err
		}
		f.content = bytes.NewReader(data)
	}
	return f.content.Read(into)
}

func (f *file) ReadDir(most int) ([]fs.DirEntry, error) {
	count := len(f.unread)
	if most > 0 {
		if count = min(count, most); count == 0 {
			return nil, io.EOF
		}
	}
	entries := f.unread[:count]
	f.unread = f.unread[count:]
	return entries, nil
}
