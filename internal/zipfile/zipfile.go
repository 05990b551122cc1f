// Package zipfile opens the zip archives that Word and Excel files are, within a limit on their unpacked size.
package zipfile

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"mapdoc/internal/problem"
)

// MaxUnpacked is the most bytes that an archive may hold once unpacked.
const MaxUnpacked = 200 << 20

// Archive is an opened file. The names of its parts compare without case, as Office compares them.
type Archive struct {
	name  string
	parts map[string]*zip.File
}

// Is reports whether a file starts as zip archives do.
func Is(start []byte) bool {
	return bytes.HasPrefix(start, []byte("PK\x03\x04")) || bytes.HasPrefix(start, []byte("PK\x05\x06"))
}

// Open reads an archive's list of parts. Its error is a problem.Problem.
func Open(name string, data []byte) (*Archive, error) {
	archive := &Archive{name: name, parts: map[string]*zip.File{}}
	if len(data) > MaxUnpacked {
		return nil, tooLarge(name)
	}
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written to disk
		return nil, archive.Damaged(errors.New("it is cut short, or is not what it seems"))
	}
	// The stated sizes can be trusted, because package zip fails a part that outgrows its own.
	room := uint64(MaxUnpacked)
	for _, part := range reader.File {
		if part.UncompressedSize64 > room {
			return nil, tooLarge(name)
		}
		if part.Flags&1 != 0 {
			return nil, Encrypted(name)
		}
		room -= part.UncompressedSize64
		archive.parts[partKey(part.Name)] = part
	}
	return archive, nil
}

func partKey(part string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(part, `\`, "/"), "/"))
}

// Has reports whether the archive has a part, such as "word/document.xml".
func (a *Archive) Has(part string) bool { return a.parts[partKey(part)] != nil }

// Open unpacks a part as it is read. Pass any error of its, or of the reader's, to Damaged.
func (a *Archive) Open(part string) (io.ReadCloser, error) {
	if !a.Has(part) {
		return nil, fmt.Errorf("its part %s is missing", problem.Short(part))
	}
	return a.parts[partKey(part)].Open()
}

// Damaged turns an error met inside the archive into a problem.Problem. One that is a problem already is kept.
func (a *Archive) Damaged(cause error) error {
	if _, explained := errors.AsType[problem.Problem](cause); explained {
		return cause
	}
	return problem.Errorf(problem.In(a.name), "damaged-file",
		"this file is damaged (%v); download it again, or open it in the program that made it and save a new copy", cause)
}

// Encrypted is the problem of a file that needs a password.
func Encrypted(name string) error {
	return problem.Errorf(problem.In(name), "encrypted-file",
		"this file is protected by a password; open it, remove the password and save a copy")
}

func tooLarge(name string) error {
	return problem.Errorf(problem.In(name), "too-large",
		"this file unpacks to more than the limit of %d MB; save a copy with only the part that is needed, or save a sheet as CSV", MaxUnpacked>>20)
}
