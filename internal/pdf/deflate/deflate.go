// Package deflate compresses the streams of a PDF.
package deflate

import (
	"bytes"
	"compress/zlib"
	"sync"
)

type compressor struct {
	writer *zlib.Writer
	out    bytes.Buffer
}

// A new writer clears a megabyte, which takes longer than compressing a page.
var compressors = sync.Pool{New: func() any {
	writer, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // fails only for a level that does not exist
	return &compressor{writer: writer}
}}

// Bytes returns the parts, joined, as the filter FlateDecode reads them.
func Bytes(parts ...[]byte) []byte {
	c := compressors.Get().(*compressor)
	defer compressors.Put(c)
	c.out.Reset()
	c.writer.Reset(&c.out)
	for _, part := range parts {
		_, _ = c.writer.Write(part) // a buffer does not fail
	}
	_ = c.writer.Close()
	return bytes.Clone(c.out.Bytes())
}
