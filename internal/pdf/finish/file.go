package finish

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"mapdoc/internal/pdf/deflate"
)

// errUnexpected is for a version of the drawing library that writes its file in another way.
var errUnexpected = errors.New("the PDF library's output is not as expected; this is a fault in mapdoc")

// packSize is how many objects share a compressed stream. A viewer unpacks all of them to read one.
const packSize = 500

// file is a PDF as a list of objects, by their numbers. Number 0 is not used.
type file struct{ objects []object }

type object struct {
	body   []byte
	packed bool // it goes into an object stream, where its thousands of likes compress well
}

// split cuts the library's file at the offsets of its cross-reference table.
func split(data []byte) (*file, error) {
	table := bytes.LastIndex(data, []byte("\nxref\n")) + 1
	entries, _, _ := bytes.Cut(data[table:], []byte("trailer"))
	lines := bytes.Split(bytes.TrimSpace(entries), []byte("\n"))
	if table == 0 || len(lines) < 4 {
		return nil, errUnexpected
	}
	var offsets []int
	for _, line := range lines[3:] {
		digits, _, _ := bytes.Cut(line, []byte(" "))
		offset, err := strconv.Atoi(string(digits))
		if err != nil || offset >= table {
			return nil, errUnexpected
		}
		offsets = append(offsets, offset)
	}
	ends := append(slices.Sorted(slices.Values(offsets)), table)
	f := &file{objects: make([]object, 1, len(offsets)+1)}
	for _, offset := range offsets {
		next, _ := slices.BinarySearch(ends, offset+1)
		body, opens := bytes.CutPrefix(data[offset:ends[next]], fmt.Appendf(nil, "%d 0 obj\n", len(f.objects)))
		body, closes := bytes.CutSuffix(body, []byte("\nendobj\n"))
		if !opens || !closes {
			return nil, errUnexpected
		}
		f.objects = append(f.objects, object{body: slices.Clip(body)})
	}
	return f, nil
}

// reserve returns the first of count new numbers.
func (f *file) reserve(count int) int {
	f.objects = append(f.objects, make([]object, count)...)
	return len(f.objects) - count
}

func (f *file) setf(number int, format string, args ...any) {
	f.objects[number].body = fmt.Appendf(nil, format, args...)
}

func (f *file) addf(format string, args ...any) int { return f.add(fmt.Appendf(nil, format, args...)) }

func (f *file) add(body []byte) int {
	f.objects = append(f.objects, object{body: body})
	return len(f.objects) - 1
}

// pack is add for an object that goes into an object stream.
func (f *file) pack(body []byte) int {
	f.objects = append(f.objects, object{body: body, packed: true})
	return len(f.objects) - 1
}

// replace edits one of the library's objects.
func (f *file) replace(number int, old, replacement string) error {
	before, after, found := bytes.Cut(f.objects[number].body, []byte(old))
	if !found {
		return errUnexpected
	}
	f.objects[number].body = slices.Concat(before, []byte(replacement), after)
	return nil
}

func stream(entries string, data []byte) []byte {
	return slices.Concat(fmt.Appendf(nil, "<<%s/Length %d>>\nstream\n", entries, len(data)), data, []byte("\nendstream"))
}

func compressed(entries string, data ...[]byte) []byte {
	return stream(entries+"/Filter/FlateDecode", deflate.Bytes(data...))
}

// bytes writes the file, with a cross-reference stream. Its identifier is a hash of its content.
func (f *file) bytes(catalog, info int) []byte {
	const entrySize = 7
	entries := make([]byte, entrySize*(len(f.objects)+len(f.objects)/packSize+2))
	locate := func(number int, kind byte, at, index int) {
		entry := entries[entrySize*number:]
		entry[0] = kind
		binary.BigEndian.PutUint32(entry[1:], uint32(at))
		binary.BigEndian.PutUint16(entry[5:], uint16(index))
	}
	locate(0, 0, 0, 0xFFFF)

	packed := make([]int, 0, len(f.objects))
	for number := range f.objects {
		if f.objects[number].packed {
			packed = append(packed, number)
		}
	}
	index, bodies := make([]byte, 0, 14*packSize), make([]byte, 0, 128*packSize)
	for numbers := range slices.Chunk(packed, packSize) {
		index, bodies = index[:0], bodies[:0]
		for i, number := range numbers {
			locate(number, 2, len(f.objects), i)
			index = append(appendInt(append(appendInt(index, number), ' '), len(bodies)), ' ')
			bodies = append(append(bodies, f.objects[number].body...), '\n')
		}
		f.add(compressed(fmt.Sprintf("/Type/ObjStm/N %d/First %d", len(numbers), len(index)), index, bodies))
	}

	size := len(entries) + 1000
	for _, object := range f.objects {
		if !object.packed {
			size += len(object.body) + 24
		}
	}
	out := append(make([]byte, 0, size), "%PDF-1.7\n%\xE2\xE3\xCF\xD3\n"...)
	write := func(number int, body []byte) {
		out = append(append(append(appendInt(out, number), " 0 obj\n"...), body...), "\nendobj\n"...)
	}
	for number, object := range f.objects {
		if number > 0 && !object.packed {
			locate(number, 1, len(out), 0)
			write(number, object.body)
		}
	}
	last, start, sum := len(f.objects), len(out), sha256.Sum256(out)
	locate(last, 1, start, 0)
	trailer := fmt.Sprintf("/Type/XRef/W[1 4 2]/Size %d/Root %d 0 R/Info %d 0 R/ID[<%X><%[4]X>]", last+1, catalog, info, sum[:16])
	write(last, compressed(trailer, entries[:entrySize*(last+1)]))
	return fmt.Appendf(out, "startxref\n%d\n%%%%EOF\n", start)
}
