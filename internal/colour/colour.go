// Package colour makes a palette from an institution's colour, in which all text keeps its contrast.
package colour

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
)

const (
	defaultBrand = "#1f4468"
	// inkContrast is above the 4.5 that WCAG AA asks, so that ink also reads on tints and panels.
	inkContrast = 6.5
)

// RGB is an sRGB colour.
type RGB struct{ R, G, B uint8 }

// The backgrounds that inks are made for.
var (
	White = RGB{255, 255, 255}
	Night = RGB{0x15, 0x19, 0x1e}
)

// Palette is the colours that follow from one.
type Palette struct {
	Brand     RGB // as given
	OnBrand   RGB // text on Brand
	Ink       RGB // text on White or Tint
	Tint      RGB
	NightInk  RGB // text on Night or NightTint
	NightTint RGB
}

// Of returns the palette of a colour written as #rrggbb, or the built-in palette for "".
func Of(hex string) Palette {
	value, _ := strconv.ParseUint(strings.TrimPrefix(cmp.Or(hex, defaultBrand), "#"), 16, 24) // the loader has checked it
	brand, black := RGB{uint8(value >> 16), uint8(value >> 8), uint8(value)}, RGB{}
	p := Palette{Brand: brand, OnBrand: White, Ink: brand.readableOn(White, black), NightInk: brand.brightened().readableOn(Night, White)}
	if Contrast(brand, White) < 4.5 {
		p.OnBrand = black
	}
	p.Tint, p.NightTint = White.mix(brand, 0.08), Night.mix(p.NightInk, 0.12)
	return p
}

// String returns the colour as #rrggbb.
func (c RGB) String() string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// readableOn moves a colour toward another until it stands out from a background.
func (c RGB) readableOn(background, toward RGB) RGB {
	for percent := 0; percent < 100; percent += 2 {
		if mixed := c.mix(toward, float64(percent)/100); Contrast(mixed, background) >= inkContrast {
			return mixed
		}
	}
	return toward
}

// brightened raises a dark colour without washing out its hue, as mixing with white alone would.
func (c RGB) brightened() RGB {
	const bright = 225
	top := max(c.R, c.G, c.B)
	if top == 0 || top >= bright {
		return c
	}
	raise := func(channel uint8) uint8 { return uint8(int(channel) * bright / int(top)) }
	return RGB{raise(c.R), raise(c.G), raise(c.B)}
}

func (c RGB) mix(other RGB, share float64) RGB {
	channel := func(from, to uint8) uint8 {
		return uint8(math.Round(float64(from) + float64((float64(to)-float64(from))*share)))
	}
	return RGB{channel(c.R, other.R), channel(c.G, other.G), channel(c.B, other.B)}
}

// Contrast returns the contrast ratio of two colours, as WCAG defines it.
func Contrast(a, b RGB) float64 {
	x, y := a.luminance()+0.05, b.luminance()+0.05
	return max(x, y) / min(x, y)
}

func (c RGB) luminance() float64 {
	linear := func(channel uint8) float64 {
		value := float64(channel) / 255
		if value <= 0.04045 {
			return value / 12.92
		}
		return math.Pow((value+0.055)/1.055, 2.4)
	}
	return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B)
}
