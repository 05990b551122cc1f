package textfile_test

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"mapdoc/internal/textfile"
)

func saved(t *testing.T, as encoding.Encoding, text string) string {
	t.Helper()
	data, err := as.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestWholeFilesAndStreamsAreDecodedAlike(t *testing.T) {
	const text = "title: École “Müller”, 5 €\nlabel: Año «\u00a0créé\u00a0» ¿Él? ©® 8½×11 ±2° m³\n"
	for name, data := range map[string]string{
		"UTF-8":                   text,
		"two marks":               "\ufeff\ufeff" + text,
		"Windows-1252":            saved(t, charmap.Windows1252, text),
		"one pasted Windows byte": strings.Replace(text, "ñ", "\xf1", 1),
		"UTF-16LE":                saved(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), text),
		"UTF-16BE without a mark": saved(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), text),
		"UTF-32LE":                saved(t, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), text),
		"UTF-32BE":                saved(t, utf32.UTF32(utf32.BigEndian, utf32.UseBOM), text),
	} {
		if got, err := textfile.Decode("a.yaml", []byte(data)); got != text {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
		stream, err := textfile.NewReader("a.yaml", iotest.OneByteReader(strings.NewReader(data)))
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if got, err := io.ReadAll(stream); string(got) != text {
			t.Errorf("%s as a stream: got %q, %v", name, got, err)
		}
	}
}

func TestOtherEncodingsAreRefusedWithTheirPlace(t *testing.T) {
	for data, want := range map[string]string{
		saved(t, charmap.Macintosh, "a: b\r\nc: Café\r\n"): "a.yaml:2:7: error: this file's encoding is neither",
		saved(t, charmap.CodePage850, "a: Müller\n"):       "a.yaml:1:5: error: this file's encoding is neither",
		saved(t, charmap.Windows1251, "a: Москва\n"):       "a.yaml:1:8: error: this file's encoding is neither",
		saved(t, charmap.Windows1250, "a: Wrocław\n"):      "a.yaml:1:8: error: this file's encoding is neither",
		saved(t, japanese.ShiftJIS, "a: 写真、資料\n"):          "error: this file's encoding is neither",
		saved(t, korean.EUCKR, "a: 겔등념\n"):                 "error: this file's encoding is neither",
		saved(t, simplifiedchinese.GBK, "a: Définition\n"): "a.yaml:1:5: error: this file's encoding is neither",
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR":              "a.yaml: error: this is not a text file",
	} {
		if got, err := textfile.Decode("a.yaml", []byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %q, %v; want %q", data, got, err, want)
		}
	}
}

func TestAStrayZeroByteLeavesAFileText(t *testing.T) {
	for _, text := range []string{"title: Photo\x00graphs\n", "title: Photographs\n" + strings.Repeat("\x00", 4)} {
		if got, err := textfile.Decode("a.yaml", []byte(text)); got != text {
			t.Errorf("%q: got %q, %v", text, got, err)
		}
	}
}
