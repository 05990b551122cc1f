package webpage

import (
	"fmt"
	"regexp"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"mapdoc/internal/importer/heading"
)

var declaredCharset = regexp.MustCompile(`(?i)<meta[^>]+charset=["']?([\w-]+)`)

// InUTF8 decodes a page that declares an encoding such as windows-1251, as Word's do. It returns anything else as it is.
func InUTF8(page []byte) []byte {
	const head = 4096
	declared := declaredCharset.FindSubmatch(page[:min(len(page), head)])
	if declared == nil || utf8.Valid(page) {
		return page
	}
	name := heading.Fold(string(declared[1]))
	for _, encoding := range charmap.All {
		if heading.Fold(fmt.Sprint(encoding)) == name && name != "iso88591" { // browsers read that one as Windows-1252
			decoded, _ := encoding.NewDecoder().Bytes(page) // every byte has a character
			return decoded
		}
	}
	return page
}
