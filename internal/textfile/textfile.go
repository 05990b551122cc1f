// Package textfile reads text in the encodings that people save it in: UTF-8, UTF-16 and UTF-32,
// with or without a byte-order mark, and Windows-1252.
package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"

	"mapdoc/internal/problem"
)

// sampleSize is how much of a stream decides its encoding.
const sampleSize = 1 << 20

const byteOrderMark = "\xef\xbb\xbf"

var newlines = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Decode returns a file's text as UTF-8 with LF line ends. Its error is a problem.Problem.
func Decode(name string, data []byte) (string, error) {
	decoder, err := detect(name, data)
	if err != nil {
		return "", err
	}
	if _, isUTF8 := decoder.(mendedUTF8); !isUTF8 || !utf8.Valid(data) {
		if data, _, err = transform.Bytes(decoder, data); err != nil {
			return "", problem.Unreadable(name, err)
		}
	}
	text := strings.ReplaceAll(string(data), byteOrderMark, "") // joining files, or pasting from one, leaves marks further in
	if strings.Contains(text, "\r") {
		text = newlines.Replace(text)
	}
	return text, nil
}

// NewReader decodes a stream to UTF-8 and drops its byte-order mark. Line ends are left as they are.
func NewReader(name string, source io.Reader) (io.Reader, error) {
	raw := bufio.NewReaderSize(source, sampleSize)
	sample, err := raw.Peek(sampleSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, problem.Unreadable(name, err)
	}
	decoder, err := detect(name, sample)
	if err != nil {
		return nil, err
	}
	decoded := bufio.NewReader(transform.NewReader(raw, decoder))
	for {
		if start, _ := decoded.Peek(len(byteOrderMark)); string(start) != byteOrderMark {
			return decoded, nil
		}
		_, _ = decoded.Discard(len(byteOrderMark)) // cannot fail: the bytes were just peeked
	}
}

func detect(name string, sample []byte) (transform.Transformer, error) {
	if decoder := wideDecoder(sample); decoder != nil {
		return decoder, nil
	}
	if isBinary(sample) {
		return nil, problem.Errorf(problem.In(name), "encoding", "this is not a text file; save it as plain text in UTF-8")
	}
	if mostlyUTF8(sample) {
		return mendedUTF8{}, nil
	}
	if at := firstUnlikelyWestern(sample); at >= 0 {
		place := problem.In(name)
		place.Line = 1 + strings.Count(newlines.Replace(string(sample[:at])), "\n")
		place.Column = at - bytes.LastIndexAny(sample[:at], "\r\n")
		return nil, problem.Errorf(place, "encoding",
			"this file's encoding is neither Unicode nor Western (Windows-1252), so its letters would come out wrong; "+
				`save it again with the encoding UTF-8 (for a spreadsheet, as "CSV UTF-8")`)
	}
	return charmap.Windows1252.NewDecoder(), nil
}

// isBinary tells a picture or a program from text that has a stray zero byte, or is padded with them.
func isBinary(sample []byte) bool {
	head := sample[:min(len(sample), 1024)]
	text, controls := bytes.TrimRight(head, "\x00"), 0
	for _, b := range text {
		if b < '\t' || ('\r' < b && b < ' ') {
			controls++
		}
	}
	return bytes.IndexByte(head, 0) >= 0 && (len(text) == 0 || controls > max(2, len(text)/32))
}

// wideDecoder recognises UTF-16 and UTF-32 by a byte-order mark, or by the zero halves of ASCII characters.
func wideDecoder(sample []byte) transform.Transformer {
	head := string(sample[:min(len(sample), 1024)])
	var zeros [2]int
	for i := range len(head) {
		if head[i] == 0 {
			zeros[i%2]++
		}
	}
	dominant := func(side int) bool { return zeros[side] > len(head)/8 && zeros[1-side]*8 <= zeros[side] }
	switch {
	case strings.HasPrefix(head, "\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM).NewDecoder()
	case strings.HasPrefix(head, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM).NewDecoder()
	case strings.HasPrefix(head, "\xff\xfe"), dominant(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder()
	case strings.HasPrefix(head, "\xfe\xff"), dominant(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder()
	}
	return nil
}
