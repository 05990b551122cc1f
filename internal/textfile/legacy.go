package textfile

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"
)

// mostlyUTF8 tells UTF-8 with a few pasted-in Windows characters from a file in a code page.
func mostlyUTF8(sample []byte) bool {
	if utf8.Valid(sample) {
		return true
	}
	valid, stray := 0, 0
	for i := 0; i < len(sample); {
		r, size := utf8.DecodeRune(sample[i:])
		switch {
		case size > 1:
			valid++
		case r == utf8.RuneError && (len(sample) != sampleSize || utf8.FullRune(sample[i:])):
			stray++
		}
		i += size
	}
	return valid >= stray
}

// firstUnlikelyWestern finds a byte that Western text does not have in that position, or returns -1.
// Such a byte gives away a Mac, DOS, Central European, Cyrillic or Asian code page.
func firstUnlikelyWestern(sample []byte) int {
	const (
		unassigned   = "\x81\x8d\x8f\x90\x9d"
		neverInWords = "\x80\x82\x83\x84\x86\x87\x88\x89\x8b\x98\x9b\xa1\xa2\xa3\xa4\xa5\xa6\xa8\xac\xaf\xb1\xb3\xb6\xb8\xb9\xbc\xbd\xbe\xbf"
		capitals     = "\x8a\x8c\x8e\x9f"
		punctuation  = "\xa0\xab\xb4\xb7\xbb"
		longestRun   = 4
	)
	lower := func(i int) bool { return i >= 0 && i < len(sample) && 'a' <= sample[i] && sample[i] <= 'z' }
	never := func(i int) bool { return i < len(sample) && strings.IndexByte(neverInWords, sample[i]) >= 0 }
	run, symbols := 0, 0 // of letters and of symbols, since the last ASCII character
	for i, b := range sample {
		if b < utf8.RuneSelf {
			run, symbols = 0, 0
			continue
		}
		if b >= 0xc0 {
			run++
		} else if b > 0xa0 && strings.IndexByte(punctuation, b) < 0 {
			symbols++
		}
		capital := strings.IndexByte(capitals, b) >= 0 || (0xc0 <= b && b <= 0xde && b != 0xd7)
		switch {
		case run > longestRun,
			run > 0 && symbols > 0 && run+symbols >= longestRun, // two bytes for each Chinese or Korean character
			lower(i-1) && never(i) && never(i+1),
			never(i) && never(i+1) && lower(i+2),
			strings.IndexByte(unassigned, b) >= 0,
			lower(i-1) && (capital || b == 0x82),
			lower(i-1) && lower(i+1) && never(i):
			return i
		}
	}
	return -1
}

// mendedUTF8 passes UTF-8 through and reads each stray byte as Windows-1252.
type mendedUTF8 struct{ transform.NopResetter }

func (mendedUTF8) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	if len(src) <= len(dst) && utf8.Valid(src) {
		return copy(dst, src), len(src), nil
	}
	for read < len(src) {
		if !atEOF && !utf8.FullRune(src[read:]) {
			return written, read, transform.ErrShortSrc
		}
		r, size := utf8.DecodeRune(src[read:])
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(src[read])
		}
		if written+utf8.RuneLen(r) > len(dst) {
			return written, read, transform.ErrShortDst
		}
		written += utf8.EncodeRune(dst[written:], r)
		read += size
	}
	return written, read, nil
}
