package git

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os/exec"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// mostLinks ends a circle of symbolic links.
const mostLinks = 40

// Revision is the files of one commit, from the top of the repository. However many are read, it takes two git processes.
type Revision struct {
	entries map[string]*entry

	reading  sync.Mutex
	reader   *exec.Cmd
	requests io.WriteCloser
	answers  *bufio.Reader
}

// Files opens a commit, given by its id. The caller closes it.
func (r *Repository) Files(commit string) (*Revision, error) {
	listing, err := r.run("ls-tree", "-r", "-t", "-l", "-z", "--full-tree", commit)
	if err != nil {
		return nil, err
	}
	revision := &Revision{entries: parseListing(listing), reader: r.command("cat-file", "--batch")}
	if revision.requests, err = revision.reader.StdinPipe(); err != nil {
		return nil, err
	}
	answers, err := revision.reader.StdoutPipe()
	if err != nil {
		return nil, err
	}
	revision.answers = bufio.NewReader(answers)
	return revision, revision.reader.Start()
}

// parseListing reads lines of "mode type object size\tpath", in which a folder comes before what it holds.
func parseListing(listing string) map[string]*entry {
	entries := map[string]*entry{".": {name: ".", mode: fs.ModeDir}}
	for line := range strings.SplitSeq(listing, "\x00") {
		about, name, _ := strings.Cut(line, "\t")
		fields, parent := strings.Fields(about), entries[path.Dir(name)]
		if len(fields) != 4 || parent == nil || !fs.ValidPath(name) {
			continue
		}
		e := &entry{name: path.Base(name), object: fields[2]}
		e.size, _ = strconv.ParseInt(fields[3], 10, 64) // a folder has "-"
		if fields[1] != "blob" {
			e.mode = fs.ModeDir // a submodule is an empty one
		} else if fields[0] == "120000" {
			e.mode = fs.ModeSymlink
		}
		entries[name], parent.children = e, append(parent.children, e)
	}
	return entries
}

// Close ends the git process.
func (r *Revision) Close() {
	_ = r.requests.Close() // git ends at the end of its input
	_ = r.reader.Wait()    // and every answer has been checked
}

func (r *Revision) read(e *entry) ([]byte, error) {
	r.reading.Lock()
	defer r.reading.Unlock()
	if _, err := fmt.Fprintln(r.requests, e.object); err != nil {
		return nil, err
	}
	header, err := r.answers.ReadString('\n')
	if err != nil || header != fmt.Sprintf("%s blob %d\n", e.object, e.size) {
		return nil, errors.New(`git does not have its content; run "git fetch"`)
	}
	data := make([]byte, e.size+1) // with a line end
	_, err = io.ReadFull(r.answers, data)
	return data[:e.size], err
}

// find follows symbolic links as far as they stay in the repository.
func (r *Revision) find(name string) (*entry, error) {
	if !fs.ValidPath(name) {
		return nil, fs.ErrInvalid
	}
	at, links := ".", 0
	for rest := strings.Split(name, "/"); len(rest) > 0; {
		next := path.Join(at, rest[0])
		e := r.entries[next]
		if rest = rest[1:]; e == nil {
			return nil, fs.ErrNotExist
		}
		if e.mode != fs.ModeSymlink {
			at = next
			continue
		}
		target, err := r.read(e)
		if links++; err != nil || links > mostLinks || path.IsAbs(string(target)) {
			return nil, fs.ErrNotExist
		}
		rest = append(strings.Split(string(target), "/"), rest...)
	}
	return r.entries[at], nil
}

// Open implements fs.FS. A file's content is fetched when it is first read, so its size can be checked before that.
func (r *Revision) Open(name string) (fs.File, error) {
	e, err := r.find(name)
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: name, Err: err}
	}
	unread := slices.SortedFunc(slices.Values(e.children), func(a, b fs.DirEntry) int { return strings.Compare(a.Name(), b.Name()) })
	return &file{entry: e, revision: r, unread: unread}, nil
}
