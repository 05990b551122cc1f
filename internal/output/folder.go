// Package output keeps a site's folder. New files wait in a staging folder until all of them are made, so a build
// that fails changes nothing. A list of the files is written before them; only listed files are replaced or removed.
package output

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"sync"

	"mapdoc/internal/problem"
)

const staging = ".mapdoc-staging"

// Folder is an output folder during one build. Put and Reuse are safe for concurrent use.
type Folder struct {
	dir, shownAs string
	created      bool
	root         *os.Root
	previous     list
	byInputs     map[Hash][]string
	byLowerCase  map[string]string
	wasEmpty     bool

	lock    sync.Mutex
	next    list
	staged  int
	folders map[string]bool // those that exist under staging
}

// Open prepares a folder, and creates it if need be. Its errors, and those of the methods, are problem.Problems.
func Open(dir, shownAs string) (*Folder, error) {
	f := &Folder{dir: dir, shownAs: shownAs, byInputs: map[Hash][]string{}, byLowerCase: map[string]string{}, next: list{}, folders: map[string]bool{}}
	info, err := os.Lstat(dir)
	if err == nil && info.Mode().IsRegular() {
		return nil, problem.Errorf(problem.In(shownAs), "output-folder", "this is a file, not a folder; name a folder with --out")
	}
	f.created = errors.Is(err, fs.ErrNotExist)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, problem.Unwritable(shownAs, err)
	}
	if f.root, err = os.OpenRoot(dir); err != nil {
		return nil, problem.Unwritable(shownAs, err)
	}
	if err = f.readList(); err == nil {
		err = f.failure(staging, f.root.RemoveAll(staging)) // a killed build leaves one
	}
	if err != nil {
		_ = f.root.Close()
		return nil, err
	}
	return f, nil
}

func (f *Folder) readList() error {
	text, err := f.root.ReadFile(ListName)
	if err == nil {
		f.previous = parseList(string(text))
		for name, r := range f.previous {
			f.byInputs[r.inputs], f.byLowerCase[strings.ToLower(name)] = append(f.byInputs[r.inputs], name), name
		}
		return nil
	}
	if !errors.Is(err, fs.ErrNotExist) {
		return problem.Unreadable(f.shown(ListName), err)
	}
	entries, err := fs.ReadDir(f.root.FS(), ".")
	if err != nil {
		return problem.Unreadable(f.shownAs, err)
	}
	for _, entry := range entries {
		if !survives(entry.Name()) {
			return problem.Errorf(problem.In(f.shownAs), "output-folder",
				"this folder holds files that mapdoc did not write, such as %q, so nothing was changed; name a new or empty folder with --out, or empty this one", entry.Name())
		}
	}
	f.wasEmpty = true
	return nil
}

func (f *Folder) shown(name string) string { return path.Join(filepath.ToSlash(f.shownAs), name) }

func (f *Folder) failure(name string, err error) error {
	if err == nil {
		return nil
	}
	if name == staging {
		name = "."
	}
	return problem.Unwritable(f.shown(name), err)
}

// Reuse keeps the files that the last build made from the same inputs, and reports whether they are all there, unchanged.
func (f *Folder) Reuse(inputs Hash) bool {
	names := f.byInputs[inputs]
	for _, name := range names {
		if !f.isIntact(name) {
			return false
		}
	}
	f.lock.Lock()
	defer f.lock.Unlock()
	for _, name := range names {
		f.next[name] = f.previous[name]
	}
	return len(names) > 0
}

// A rebuild reads the whole site, and fresh memory for each file would cost more than the reading.
var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

func (f *Folder) isIntact(name string) bool {
	file, err := f.root.Open(name)
	if err != nil {
		return false
	}
	defer file.Close()
	buffer := buffers.Get().(*bytes.Buffer)
	defer buffers.Put(buffer)
	buffer.Reset()
	_, err = buffer.ReadFrom(file)
	return err == nil && HashOf(buffer.Bytes()) == f.previous[name].content
}

// Put adds a file to the site. One that is there already with the same content is left untouched.
func (f *Folder) Put(name string, data []byte, inputs Hash) error {
	f.lock.Lock()
	_, repeated := f.next[name]
	f.next[name] = record{HashOf(data), inputs}
	f.lock.Unlock()
	if repeated { // an image that several profiles show
		return nil
	}
	if !f.wasEmpty && !f.respelt(name) {
		existing, err := f.root.ReadFile(name)
		if err == nil && bytes.Equal(existing, data) {
			return nil
		}
		if _, listed := f.previous[name]; !listed && !errors.Is(err, fs.ErrNotExist) {
			return f.inTheWay(name)
		}
	}
	return f.failure(name, f.stage(path.Join(staging, name), data))
}

// respelt reports whether name reaches a listed file whose name differs in case, as it does on Windows and macOS.
func (f *Folder) respelt(name string) bool {
	listed, found := f.byLowerCase[strings.ToLower(name)]
	if !found || listed == name {
		return false
	}
	old, oldErr := f.root.Lstat(listed)
	now, nowErr := f.root.Lstat(name)
	return oldErr == nil && nowErr == nil && os.SameFile(old, now)
}

func (f *Folder) inTheWay(name string) error {
	return problem.Errorf(problem.In(f.shown(name)), "output-folder",
		"the site needs this address, but a file or link that mapdoc did not write is in the way; move it, or name another folder with --out")
}

func (f *Folder) stage(name string, data []byte) error {
	f.lock.Lock()
	exists := f.folders[path.Dir(name)]
	f.staged++
	f.lock.Unlock()
	if !exists {
		if err := f.root.MkdirAll(path.Dir(name), 0o777); err != nil {
			return err
		}
		f.lock.Lock()
		f.folders[path.Dir(name)] = true
		f.lock.Unlock()
	}
	return f.root.WriteFile(name, data, 0o666)
}

// Close drops whatever was not committed.
func (f *Folder) Close() {
	_ = f.root.RemoveAll(staging) // if this fails, the next build tries again
	_ = f.root.Close()
	if f.created {
		_ = os.Remove(f.dir) // succeeds only if it is still empty
	}
}
