package finish

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"mapdoc/internal/pdf/draw"
	"mapdoc/internal/pdf/fonts"
)

// finishFonts gives each font, among the objects from first to before end, a map to Unicode.
// That takes the place of the library's encoding, which does not describe a subset.
func (f *finisher) finishFonts(first, end int) error {
	for _, subset := range f.drawing.Fonts {
		opening := []byte("<</Type /Font\n/BaseFont /" + subset.Name() + "\n")
		i := slices.IndexFunc(f.objects[first:end], func(o object) bool { return bytes.HasPrefix(o.body, opening) })
		if i < 0 {
			return errUnexpected
		}
		entry := fmt.Sprintf("/ToUnicode %d 0 R", f.add(compressed("", unicodeMap(subset))))
		if err := f.replace(first+i, "/Encoding /WinAnsiEncoding", entry); err != nil {
			return err
		}
	}
	return nil
}

func unicodeMap(subset *fonts.Subset) []byte {
	const mostInSection = 100
	var entries []string
	for code, characters := range subset.Texts {
		if characters != "" {
			entries = append(entries, fmt.Sprintf("<%02X> <%s>\n", code, draw.UTF16(characters)))
		}
	}
	out := []byte("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n" +
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n" +
		"/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n1 begincodespacerange\n<00> <FF>\nendcodespacerange\n")
	for section := range slices.Chunk(entries, mostInSection) {
		out = fmt.Appendf(out, "%d beginbfchar\n%sendbfchar\n", len(section), strings.Join(section, ""))
	}
	return append(out, "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n"...)
}

func (f *finisher) addPictures() error {
	const opening = "/XObject <<"
	names := []byte(opening)
	for i, picture := range f.drawing.Pictures {
		shape := fmt.Sprintf("/Type/XObject/Subtype/Image/Width %d/Height %d/BitsPerComponent 8", picture.Width, picture.Height)
		space, filter, mask := "DeviceRGB", "FlateDecode", ""
		if picture.Grey {
			space = "DeviceGray"
		}
		if picture.JPEG {
			filter = "DCTDecode"
		}
		if picture.Alpha != nil {
			mask = fmt.Sprintf("/SMask %d 0 R", f.add(stream(shape+"/ColorSpace/DeviceGray/Filter/FlateDecode", picture.Alpha)))
		}
		names = fmt.Appendf(names, "/Im%d %d 0 R", i, f.add(stream(shape+"/ColorSpace/"+space+"/Filter/"+filter+mask, picture.Data)))
	}
	return f.replace(resourcesObject, opening, string(names))
}
