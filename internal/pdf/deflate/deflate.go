// Package deflate compresses the streams of a PDF.
package deflate

import (
	"bytes"
	"compress/zlib"
	"sync"
)

// A new writer clears a megabyte, which takes longer than compressing a page.
var writers = sync.Pool{New: func() any {
	writer, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // fails only for a level that does not exist
	return writer
}}

// Bytes returns data as the filter FlateDecode reads it.
func Bytes(data []byte) []byte {
	out := bytes.NewBuffer(make([]byte, 0, len(data)/3+64))
	writer := writers.Get().(*zlib.Writer)
	defer writers.Put(writer)
	writer.Reset(out)
	_, _ = writer.Write(data) // a buffer does not fail
	_ = writer.Close()
	return out.Bytes()
}
