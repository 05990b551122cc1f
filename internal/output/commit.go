package output

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"

	"mapdoc/internal/safefile"
)

// noJekyll stops GitHub Pages, when it publishes a branch, from leaving out folders that start with an underscore.
const noJekyll = ".nojekyll"

// Counts says what a build did to the folder.
type Counts struct{ Written, Unchanged, Removed int }

// Commit moves the staged files into place, and removes the listed files that the site no longer has.
func (f *Folder) Commit() (Counts, error) {
	counts := Counts{Written: f.staged, Unchanged: len(f.next) - f.staged}
	var stale []string
	for name := range f.previous {
		if _, kept := f.next[name]; !kept {
			stale = append(stale, name)
		}
	}
	if f.staged == 0 && maps.Equal(f.previous, f.next) {
		return counts, nil
	}
	// Stale files stay listed until they are gone, so that a build that is stopped here strands none.
	both := maps.Clone(f.next)
	for _, name := range stale {
		both[name] = record{}
	}
	if err := safefile.Write(f.root, ListName, both.bytes()); err != nil {
		return counts, f.failure(ListName, err)
	}
	for _, name := range stale {
		if err := f.remove(name); err != nil {
			return counts, f.failure(name, err)
		}
	}
	if f.staged > 0 {
		if err := f.moveIn("."); err != nil {
			return counts, err
		}
	}
	if marker, err := f.root.OpenFile(noJekyll, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err == nil {
		_ = marker.Close() // it is empty
	}
	if counts.Removed = len(stale); counts.Removed > 0 {
		return counts, f.failure(ListName, safefile.Write(f.root, ListName, f.next.bytes()))
	}
	return counts, nil
}

// remove also takes away the folders that it leaves empty.
func (f *Folder) remove(name string) error {
	if _, err := f.root.Lstat(name); err != nil {
		return nil //nolint:nilerr // it is gone, or now lies behind a link that is not ours to follow
	}
	if err := f.root.Remove(name); err != nil {
		return err
	}
	f.removeIfEmpty(path.Dir(name))
	return nil
}

// removeIfEmpty goes on to the folders above.
func (f *Folder) removeIfEmpty(dir string) {
	for ; dir != "."; dir = path.Dir(dir) {
		if info, err := f.root.Lstat(dir); err != nil || !info.IsDir() || f.root.Remove(dir) != nil {
			return
		}
	}
}

// moveIn moves the staged entries of one folder. A folder that is new moves whole.
func (f *Folder) moveIn(dir string) error {
	entries, err := fs.ReadDir(f.root.FS(), path.Join(staging, dir))
	if err != nil {
		return f.failure(dir, err)
	}
	for _, entry := range entries {
		name := path.Join(dir, entry.Name())
		existing, err := f.root.Lstat(name)
		switch {
		case errors.Is(err, fs.ErrNotExist), err == nil && !entry.IsDir() && !existing.IsDir():
			err = f.failure(name, f.root.Rename(path.Join(staging, name), name))
		case err != nil:
			err = f.failure(name, err)
		case entry.IsDir() && existing.IsDir():
			err = f.moveIn(name)
		default:
			err = f.inTheWay(name)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
