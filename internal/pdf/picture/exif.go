package picture

import (
	"bytes"
	"encoding/binary"
)

// orientation returns how a camera asks for its JPEG to be turned. Browsers obey that, and PDF viewers do not.
func orientation(file []byte) int {
	const application1, startOfScan = 0xE1, 0xDA
	for rest := file[2:]; len(rest) >= 4 && rest[0] == 0xFF && rest[1] != startOfScan; {
		end := min(max(2+int(binary.BigEndian.Uint16(rest[2:])), 4), len(rest))
		if exif, found := bytes.CutPrefix(rest[4:end], []byte("Exif\x00\x00")); found && rest[1] == application1 {
			return exifOrientation(exif)
		}
		rest = rest[end:]
	}
	return 1
}

func exifOrientation(exif []byte) int {
	const orientationTag, entrySize = 0x112, 12
	if len(exif) < 8 {
		return 1
	}
	var order binary.ByteOrder = binary.BigEndian
	if exif[0] == 'I' {
		order = binary.LittleEndian
	}
	start := uint64(order.Uint32(exif[4:]))
	if start+2 > uint64(len(exif)) {
		return 1
	}
	entries := exif[start+2:]
	for range min(int(order.Uint16(exif[start:])), len(entries)/entrySize) {
		if value := int(order.Uint16(entries[8:])); order.Uint16(entries) == orientationTag && 1 <= value && value <= 8 {
			return value
		}
		entries = entries[entrySize:]
	}
	return 1
}
