package fonts

import (
	"encoding/binary"
	"image"
	"math/bits"
	"slices"
	"unicode/utf16"
)

// The heights of the built-in sans serif, in thousandths. Viewers use them to size a selection.
const (
	Ascent    = 905
	Descent   = -212
	CapHeight = 688
)

type fontTable struct {
	tag  string
	data []byte
}

// TrueType returns a subset as a font file, and the box around all its glyphs in thousandths.
func (s *Set) TrueType(subset *Subset) (file []byte, bounds image.Rectangle) {
	var glyphs, offsets, metrics []byte
	var indexes [Codes]int
	count, mostPoints, mostContours, widest := 0, 0, 0, 0
	add := func(shape outline, width int) {
		box, points := shape.bounds(), 0
		for _, contour := range shape {
			points += len(contour)
		}
		advance := (width*em + 500) / 1000
		offsets = binary.BigEndian.AppendUint32(offsets, uint32(len(glyphs)))
		glyphs, metrics = appendGlyph(glyphs, shape, box), words(metrics, advance, box.Min.X)
		bounds, widest = bounds.Union(box), max(widest, advance)
		count, mostPoints, mostContours = count+1, max(mostPoints, points), max(mostContours, len(shape))
	}
	add(box(), boxWidth)
	for code, text := range subset.Texts {
		if text != "" {
			indexes[code] = count
			add(s.clusterOutline(subset.faces[code], text), subset.Widths[code])
		}
	}
	offsets = binary.BigEndian.AppendUint32(offsets, uint32(len(glyphs)))

	head := words(nil, 1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 3, em, 0, 0, 0, 0, 0, 0, 0, 0)
	head = words(head, bounds.Min.X, bounds.Min.Y, bounds.Max.X, bounds.Max.Y, 0, 8, 2, 1, 0)
	file = assemble([]fontTable{
		{"cmap", characterMap(indexes[:])},
		{"glyf", glyphs},
		{"head", head},
		{"hhea", words(nil, 1, 0, Ascent*em/1000, Descent*em/1000, 0, widest, bounds.Min.X, 0, bounds.Max.X, 1, 0, 0, 0, 0, 0, 0, 0, count)},
		{"hmtx", metrics},
		{"loca", offsets},
		{"maxp", words(nil, 1, 0, count, mostPoints, mostContours, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0)},
		{"name", nameTable(subset.Name())},
		{"post", append(words(nil, 3), make([]byte, 30)...)},
	})
	return file, image.Rectangle{Min: bounds.Min.Mul(1000).Div(em), Max: bounds.Max.Mul(1000).Div(em)}
}

// words appends 16-bit numbers, which is what most of a font is.
func words(out []byte, values ...int) []byte {
	for _, value := range values {
		out = binary.BigEndian.AppendUint16(out, uint16(value))
	}
	return out
}

func padded(data []byte) []byte { return append(data, make([]byte, -len(data)&3)...) }

func appendGlyph(out []byte, shape outline, box image.Rectangle) []byte {
	if len(shape) == 0 {
		return out
	}
	out = words(out, len(shape), box.Min.X, box.Min.Y, box.Max.X, box.Max.Y)
	var flags, xs, ys []byte
	var last image.Point
	for _, contour := range shape {
		for _, p := range contour {
			var xFlag, yFlag byte
			xs, xFlag = appendStep(xs, p.X-last.X)
			ys, yFlag = appendStep(ys, p.Y-last.Y)
			flag := xFlag | yFlag<<1
			if p.onCurve {
				flag |= 1
			}
			flags, last = append(flags, flag), p.Point
		}
		out = words(out, len(flags)-1)
	}
	return padded(append(append(append(words(out, 0), flags...), xs...), ys...))
}

// appendStep writes a step in as few bytes as it needs, and returns the flags that say so for x.
func appendStep(out []byte, step int) ([]byte, byte) {
	const short, sameOrPositive = 0x02, 0x10
	switch {
	case step == 0:
		return out, sameOrPositive
	case 0 < step && step < 256:
		return append(out, byte(step)), short | sameOrPositive
	case -256 < step && step < 0:
		return append(out, byte(-step)), short
	}
	return words(out, step), 0
}

// characterMap maps codes to glyphs in both the ways that viewers look for in a symbolic font: Macintosh and Windows Symbol.
func characterMap(indexes []int) []byte {
	mac := words(words(nil, 6, 10+2*Codes, 0, 0, Codes), indexes...)
	symbol := words(nil, 4, 32+2*Codes, 0, 4, 4, 1, 0, 0xF0FF, 0xFFFF, 0, 0xF000, 0xFFFF, 0, 1, 4, 0)
	return slices.Concat(words(nil, 0, 2, 1, 0, 0, 20, 3, 0, 0, 20+len(mac)), mac, words(symbol, indexes...))
}

func nameTable(name string) []byte {
	out := words(nil, 0, 1, 18, 3, 1, 0x409, 6, 2*len(name), 0)
	for _, unit := range utf16.Encode([]rune(name)) {
		out = words(out, int(unit))
	}
	return out
}

// assemble joins tables, which are in the order of their tags.
func assemble(tables []fontTable) []byte {
	power := bits.Len(uint(len(tables))) - 1
	file := words(nil, 1, 0, len(tables), 16<<power, power, 16*len(tables)-16<<power)
	var body []byte
	head := 0
	for _, table := range tables {
		offset, data := 12+16*len(tables)+len(body), padded(table.data)
		if table.tag == "head" {
			head = offset
		}
		file = append(file, table.tag...)
		for _, value := range []uint32{checksum(data), uint32(offset), uint32(len(table.data))} {
			file = binary.BigEndian.AppendUint32(file, value)
		}
		body = append(body, data...)
	}
	file = append(file, body...)
	binary.BigEndian.PutUint32(file[head+8:], 0xB1B0AFBA-checksum(file))
	return file
}

func checksum(data []byte) (sum uint32) {
	for ; len(data) > 0; data = data[4:] {
		sum += binary.BigEndian.Uint32(data)
	}
	return sum
}
