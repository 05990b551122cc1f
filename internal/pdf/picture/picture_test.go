package picture

import (
	"bytes"
	"compress/zlib"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io"
	"slices"
	"strings"
	"testing"
)

// files returns a red pixel beside a half-clear blue one as a PNG, and as a JPEG that its camera asks to be turned right.
func files(tb testing.TB) (translucent, turned []byte) {
	tb.Helper()
	pixels := image.NewNRGBA(image.Rect(0, 0, 2, 1))
	pixels.Set(0, 0, color.NRGBA{R: 255, A: 255})
	pixels.Set(1, 0, color.NRGBA{B: 255, A: 128})
	var asPNG, asJPEG bytes.Buffer
	if png.Encode(&asPNG, pixels) != nil || jpeg.Encode(&asJPEG, pixels, nil) != nil {
		tb.Fatal("cannot make the pictures")
	}
	const exif = "\xFF\xE1\x00\x22Exif\x00\x00II*\x00\x08\x00\x00\x00\x01\x00\x12\x01\x03\x00\x01\x00\x00\x00\x06\x00\x00\x00\x00\x00\x00\x00"
	return asPNG.Bytes(), slices.Insert(asJPEG.Bytes(), 2, []byte(exif)...)
}

func inflated(t *testing.T, data []byte) string {
	t.Helper()
	reader, err := zlib.NewReader(bytes.NewReader(data))
	if err == nil {
		data, err = io.ReadAll(reader)
	}
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestRead(t *testing.T) {
	translucent, turned := files(t)
	read, err := Read(translucent)
	if err != nil || inflated(t, read.Data) != "\xFF\x00\x00\x00\x00\xFF" || inflated(t, read.Alpha) != "\xFF\x80" {
		t.Errorf("the PNG reads as %+v (%v)", read, err)
	}
	if read, err = Read(turned); err != nil {
		t.Fatal(err)
	}
	if width, height := read.Size(); !bytes.Equal(read.Data, turned) || read.Orientation != 6 || width != 1 || height != 2 {
		t.Errorf("the JPEG reads as %+v", read)
	}
}

func TestCheckSaysWhy(t *testing.T) {
	translucent, _ := files(t)
	for want, data := range map[string]string{
		"SVG drawing": `<?xml version="1.0"?><svg/>`, "whatever its name says": "", "damaged": string(translucent[:40]),
		"65535 by 65535 pixels": "GIF89a\xFF\xFF\xFF\xFF\x00\x00\x00",
	} {
		if err := Check([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// FuzzRead demands that no picture is left out without Check's warning.
func FuzzRead(f *testing.F) {
	translucent, turned := files(f)
	f.Add(translucent)
	f.Add(turned)
	f.Fuzz(func(t *testing.T, data []byte) {
		if config, _, err := image.DecodeConfig(bytes.NewReader(data)); err == nil && config.Width*config.Height > 1<<16 {
			return // sound, but slow
		}
		if _, err := Read(data); (err == nil) != (Check(data) == nil) {
			t.Errorf("Read gives %v, and Check %v", err, Check(data))
		}
	})
}
