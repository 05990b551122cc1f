package fonts

import (
	"bytes"
	"encoding/binary"
	"image"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font/sfnt"
)

func TestBuiltInFontsCover(t *testing.T) {
	set := NewSet(nil)
	for face := range faces {
		for _, r := range "Tiếng Việt Ơưđ Ελλάδα ἀρχή Москва їґ Hawaiʻi ʾʿʹʺ Ḥḍṣṭẓ łøþœ \u0325\u0361\uFE20\uFE21 ✓✗☐♭♯℗→≥ \u2011\u202F Հայ ქარ ᐃᓄ" {
			if set.glyph(face, r).missing {
				t.Errorf("face %d lacks %c", face, r)
			}
		}
	}
	for _, r := range "東📷😀ع\uEF00\x01" {
		if set.Covers(r) {
			t.Errorf("%U counts as covered", r)
		}
	}
}

func TestClean(t *testing.T) {
	for text, want := range map[string]string{
		"e\u0301": "é", "\uFEFFa\u00ADb\u200B": "ab", "a\tb": "a    b", "a\r\nb\u2028c": "a\nb\nc", "\xFF\x00": "\uFFFD\uFFFD", "❤\uFE0F": "❤",
	} {
		if got := Clean(text); got != want {
			t.Errorf("Clean(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestSubsetsHoldEveryCharacter(t *testing.T) {
	text := "Plain r̥̄ 📷"
	for r := 'Ѐ'; r < 'Ѐ'+0x80; r++ { // more than one subset holds
		text += string([]rune{r, r - 0x300})
	}
	set, read := NewSet(nil), ""
	set.Use(Italic, text)
	for stretch := range set.Encode(Italic, text) {
		data, _ := set.TrueType(stretch.Subset)
		file, err := sfnt.Parse(data)
		if err != nil {
			t.Fatal(err)
		}
		for _, code := range stretch.Codes {
			characters := stretch.Subset.Texts[code]
			read += characters
			index, _ := file.GlyphIndex(nil, 0xF000+rune(code))
			if shape, err := file.LoadGlyph(nil, index, em, nil); err != nil || index == 0 || (len(shape) == 0) != (characters == " ") {
				t.Errorf("%q has glyph %d, of %d segments (%v)", characters, index, len(shape), err)
			}
		}
	}
	if read != text || len(set.Subsets()) < 2 {
		t.Errorf("%d subsets read back as %q", len(set.Subsets()), read)
	}
}

func TestHalvesOfATieMeet(t *testing.T) {
	set := NewSet(nil)
	tie := func(face Face, cluster string) image.Rectangle {
		shape := set.clusterOutline(face, cluster)
		return shape[len(shape)-1:].bounds()
	}
	for face := range faces {
		left, right := tie(face, "T\uFE20"), tie(face, "s\uFE21")
		if left.Max.X != set.glyph(face, 'T').width*em/1000 || right.Min.X != 0 || left.Min.Y != right.Min.Y {
			t.Errorf("face %d draws the halves at %v and %v", face, left, right)
		}
	}
}

func TestOpenSaysWhyAFontCannotBeUsed(t *testing.T) {
	sound := liberationsansregular.TTF
	restricted := slices.Clone(sound)
	binary.BigEndian.PutUint16(table(restricted, "OS/2")[8:], 2)
	for want, data := range map[string][]byte{
		"web font": []byte("wOF2...."), "damaged": sound[:2000], "not a TrueType": {}, "licence": restricted,
		"colour pictures": bytes.Replace(sound, []byte("FFTM"), []byte("CBDT"), 1),
	} {
		if _, err := Open(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// FuzzOpen sets text in any font that Open accepts. The subsets must be sound fonts, whatever it held.
func FuzzOpen(f *testing.F) {
	seed := NewSet(nil)
	seed.Use(Regular, "AB8 é")
	small, _ := seed.TrueType(seed.Subsets()[0])
	f.Add(small, "\uF041\u0301\uF042\uF038\uF07F") // where a subset keeps its glyphs
	f.Fuzz(func(t *testing.T, data []byte, text string) {
		font, err := Open(data)
		if err != nil {
			return
		}
		set := NewSet([]*Font{font})
		set.Use(Bold, Clean(text))
		for _, subset := range set.Subsets() {
			written, _ := set.TrueType(subset)
			file, err := sfnt.Parse(written)
			for i := 0; err == nil && i < file.NumGlyphs(); i++ {
				_, err = file.LoadGlyph(nil, sfnt.GlyphIndex(i), em, nil)
			}
			if err != nil {
				t.Fatalf("%s: %v", subset.Name(), err)
			}
		}
	})
}
