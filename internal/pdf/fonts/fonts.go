// Package fonts finds a glyph for each character, measures text, and makes the small fonts that a PDF embeds.
//
// Those are written anew from the glyphs' outlines. So any font that x/image reads can serve, a character
// that no font has gets a box that still copies as that character, and the PDF library never reads a user's file.
package fonts

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/liberation/liberationmonobold"
	"codeberg.org/go-fonts/liberation/liberationmonobolditalic"
	"codeberg.org/go-fonts/liberation/liberationmonoitalic"
	"codeberg.org/go-fonts/liberation/liberationmonoregular"
	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansbolditalic"
	"codeberg.org/go-fonts/liberation/liberationsansitalic"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
	"golang.org/x/image/font/sfnt"
)

// Face is one of the built-in fonts.
type Face uint8

// Bold, Italic and Mono can be combined. Serif, which is for titles, stands alone.
const (
	Regular Face = 0
	Bold    Face = 1
	Italic  Face = 2
	Mono    Face = 4
	Serif   Face = 8

	faces = Serif + 1
)

// Font is a font file that has been read. It is safe for concurrent use.
type Font struct {
	file *sfnt.Font
	name string
}

// builtIn reads each face when it is first used.
var builtIn = func() (open [faces]func() *Font) {
	for face, data := range [faces][]byte{
		liberationsansregular.TTF, liberationsansbold.TTF, liberationsansitalic.TTF, liberationsansbolditalic.TTF,
		liberationmonoregular.TTF, liberationmonobold.TTF, liberationmonoitalic.TTF, liberationmonobolditalic.TTF,
		liberationserifregular.TTF,
	} {
		open[face] = whenNeeded(data)
	}
	return open
}()

// spare is the last font to be tried. It has ticks, boxes, musical signs and rarer letters.
var spare = whenNeeded(dejavusans.TTF)

// isSpare leaves out the spare font's Arabic, its private characters and its few emoji, which would mislead where a box warns.
func isSpare(r rune) bool { return 0x180 <= r && r < 0x590 || 0x10A0 <= r && r < 0xD800 }

func whenNeeded(data []byte) func() *Font {
	return sync.OnceValue(func() *Font {
		font, _ := Open(data) // tests use every built-in font
		return font
	})
}

// Open reads a TrueType or OpenType font, or the first font of a collection. Its error completes "the font cannot be used:".
func Open(data []byte) (*Font, error) {
	if bytes.HasPrefix(data, []byte("wOF")) {
		return nil, errors.New("it is a web font (WOFF); name the .ttf or .otf file of the same font")
	}
	var file *sfnt.Font
	collection, err := sfnt.ParseCollection(data)
	if err == nil {
		file, err = collection.Font(0)
	}
	if err != nil {
		return nil, fmt.Errorf("it is damaged, or is not a TrueType or OpenType font (%s); name a .ttf, .otf or .ttc file", strings.TrimPrefix(err.Error(), "sfnt: "))
	}
	if table(data, "CBDT") != nil || table(data, "sbix") != nil {
		return nil, errors.New("its characters are colour pictures; name a black-and-white font, such as Noto Emoji")
	}
	if metrics := table(data, "OS/2"); len(metrics) >= 10 && forbidsEmbedding(binary.BigEndian.Uint16(metrics[8:])) {
		return nil, errors.New("its licence does not allow it to be embedded in a PDF; name a free font, such as one of the Noto family")
	}
	name, _ := file.Name(nil, sfnt.NameIDPostScript) // a font without a name is still usable
	return &Font{file: file, name: plainName(name)}, nil
}

func forbidsEmbedding(permissions uint16) bool {
	const usage, restricted, noSubsets, bitmapsOnly = 0xF, 0x2, 0x100, 0x200
	return permissions&usage == restricted || permissions&(noSubsets|bitmapsOnly) != 0
}

// table returns a font's data from the start of one of its tables, or nil.
func table(data []byte, tag string) []byte {
	from := func(offset uint32) []byte { return data[min(uint64(offset), uint64(len(data))):] }
	directory := data
	if bytes.HasPrefix(data, []byte("ttcf")) && len(data) >= 16 {
		directory = from(binary.BigEndian.Uint32(data[12:]))
	}
	if len(directory) < 12 {
		return nil
	}
	records := directory[12:]
	for range min(int(binary.BigEndian.Uint16(directory[4:])), len(records)/16) {
		if string(records[:4]) == tag {
			return from(binary.BigEndian.Uint32(records[8:]))
		}
		records = records[16:]
	}
	return nil
}

// plainName keeps what a PDF name can hold unescaped.
func plainName(name string) string {
	name = strings.Map(func(r rune) rune {
		if r == '-' || '0' <= r && r <= '9' || 'a' <= r|0x20 && r|0x20 <= 'z' {
			return r
		}
		return -1
	}, name)
	if name == "" {
		return "Font"
	}
	return name[:min(len(name), 63)]
}
