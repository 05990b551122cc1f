package zipfile

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"
)

// claiming returns an archive whose parts each hold the same few bytes, whatever size they state.
func claiming(t *testing.T, headers ...zip.FileHeader) []byte {
	t.Helper()
	const content = "<a>some text</a>"
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, header := range headers {
		header.CompressedSize64 = uint64(len(content))
		part, err := archive.CreateRaw(&header)
		if err == nil {
			_, err = part.Write([]byte(content))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		want  string
		parts []zip.FileHeader
	}{
		{"limit of 200 MB", []zip.FileHeader{{Name: "a", UncompressedSize64: 150 << 20}, {Name: "b", UncompressedSize64: 51 << 20}}},
		{"limit of 200 MB", []zip.FileHeader{{Name: "a", UncompressedSize64: 2}, {Name: "b", UncompressedSize64: 1<<64 - 1}}},
		{"password", []zip.FileHeader{{Name: "a", Flags: 1}}},
		{"damaged", []zip.FileHeader{{Name: "a", UncompressedSize64: 4}}}, // it holds more than it states
		{"its part a is missing", []zip.FileHeader{{Name: "b"}}},
	} {
		archive, err := Open("f", claiming(t, c.parts...))
		if err == nil {
			err = archive.Decode("a", new(string))
		}
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestPartsAreFoundAsOfficeFindsThem(t *testing.T) {
	archive, err := Open("f", claiming(t, zip.FileHeader{Name: `Word\Document.xml`, UncompressedSize64: 16}))
	if err != nil {
		t.Fatal(err)
	}
	var text string
	if err := archive.Decode("/word/document.xml", &text); err != nil || text != "some text" {
		t.Errorf("got %q, %v", text, err)
	}
}
