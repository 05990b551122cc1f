package output

import (
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cespare/xxhash/v2"
)

// ListName is the file in which a folder's list is kept.
const ListName = ".mapdoc-files"

const listHeading = "# The files that mapdoc wrote here: the hash of each, the hash of what it was made from, and its path.\n"

// Hash identifies content. It guards against accidents, not forgery.
type Hash uint64

// HashOf returns the hash of data.
func HashOf(data []byte) Hash { return Hash(xxhash.Sum64(data)) }

func (h Hash) String() string { return fmt.Sprintf("%016x", uint64(h)) }

// record is what the list says of one file. The zero record claims a path and vouches for nothing.
type record struct{ content, inputs Hash }

type list map[string]record

// parseList skips lines that it cannot read, and paths that are never mapdoc's to remove.
func parseList(text string) list {
	records := list{}
	for line := range strings.Lines(text) {
		fields := strings.SplitN(strings.TrimRight(line, "\r\n"), " ", 3)
		if len(fields) < 3 || !fs.ValidPath(fields[2]) || survives(fields[2]) {
			continue
		}
		content, contentErr := strconv.ParseUint(fields[0], 16, 64)
		inputs, inputsErr := strconv.ParseUint(fields[1], 16, 64)
		if contentErr == nil && inputsErr == nil {
			records[fields[2]] = record{Hash(content), Hash(inputs)}
		}
	}
	return records
}

// survives reports whether a path belongs to the host or to git, and so outlives every build.
func survives(path string) bool {
	return path == "CNAME" || strings.HasPrefix(path, ".") || strings.Contains(path, "/.")
}

func (l list) bytes() []byte {
	out := []byte(listHeading)
	for _, path := range slices.Sorted(maps.Keys(l)) {
		out = fmt.Appendf(out, "%016x %016x %s\n", uint64(l[path].content), uint64(l[path].inputs), path)
	}
	return out
}
