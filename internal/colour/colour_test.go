package colour_test

import (
	"math"
	"testing"

	"mapdoc/internal/colour"
)

func TestContrastAgreesWithWCAG(t *testing.T) {
	for grey, want := range map[uint8]float64{0: 21, 0x76: 4.54, 0xff: 1} {
		if got := colour.Contrast(colour.RGB{R: grey, G: grey, B: grey}, colour.White); math.Abs(got-want) > 0.01 {
			t.Errorf("grey %#x on white: got %.2f, want %.2f", grey, got, want)
		}
	}
}

func TestEveryPaletteIsReadable(t *testing.T) {
	for i := range 16 * 16 * 16 {
		brand := colour.RGB{R: uint8(i/256) * 17, G: uint8(i/16%16) * 17, B: uint8(i%16) * 17}
		p := colour.Of(brand.String())
		if p.Brand != brand {
			t.Fatalf("%s became %s", brand, p.Brand)
		}
		for _, pair := range [][2]colour.RGB{{p.OnBrand, p.Brand}, {p.Ink, colour.White}, {p.Ink, p.Tint}, {p.NightInk, colour.Night}, {p.NightInk, p.NightTint}} {
			if ratio := colour.Contrast(pair[0], pair[1]); ratio < 4.5 {
				t.Fatalf("%s: %s on %s has contrast %.2f", brand, pair[0], pair[1], ratio)
			}
		}
	}
}
