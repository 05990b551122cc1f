package layout

import (
	"mapdoc/internal/colour"
	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/page"
	"mapdoc/internal/rich"
)

// style is how a paragraph is set.
type style struct {
	face          fonts.Face
	size, leading float64
	colour        page.Colour
	align         rich.Align
	quietLinks    bool // links are not underlined, because every line is one
}

func (s style) bold() style {
	s.face |= fonts.Bold
	return s
}

func (s style) in(colour page.Colour) style {
	s.colour = colour
	return s
}

// sized changes the size, and the leading with it.
func (s style) sized(size float64) style {
	s.size, s.leading = size, s.leading*size/s.size
	return s
}

func (s style) aligned(align rich.Align) style {
	s.align = align
	return s
}

func (s style) quiet() style {
	s.quietLinks = true
	return s
}

// baseline returns how far below the top of a line its baseline is.
func (s style) baseline() float64 { return s.leading/2 + s.size*0.345 }

// gap returns the space between paragraphs.
func (s style) gap() float64 { return s.size * 0.55 }

// Each colour of text has a contrast of at least 4.5 to 1 with each ground that it is set on.
var (
	black      = page.Colour{R: 0x1B, G: 0x1F, B: 0x24}
	grey       = page.Colour{R: 0x55, G: 0x5C, B: 0x66}
	ruleGrey   = page.Colour{R: 0xC9, G: 0xCE, B: 0xD4}
	leaderGrey = page.Colour{R: 0xA0, G: 0xA6, B: 0xAE}
	paleGrey   = page.Colour{R: 0xF6, G: 0xF7, B: 0xF8}
	codeGrey   = page.Colour{R: 0xEE, G: 0xF0, B: 0xF2}
	green      = page.Colour{R: 0x11, G: 0x63, B: 0x29}
	red        = page.Colour{R: 0xA4, G: 0x0E, B: 0x26}
	amber      = page.Colour{R: 0x6B, G: 0x44, B: 0x00}
	paleAmber  = page.Colour{R: 0xFF, G: 0xEF, B: 0xC2}
)

const hairline = 0.5

// theme is the institution's colours, and the styles that several parts share.
type theme struct {
	brand, onBrand, ink, tint, underline page.Colour

	prose, cell, small, subhead style
}

func newTheme(setting string) theme {
	palette := colour.Of(setting)
	t := theme{brand: page.Colour(palette.Brand), onBrand: page.Colour(palette.OnBrand), ink: page.Colour(palette.Ink), tint: page.Colour(palette.Tint)}
	t.underline = page.Colour{R: t.ink.R/2 + 128, G: t.ink.G/2 + 128, B: t.ink.B/2 + 128}
	t.prose = style{size: 10.5, leading: 15, colour: black}
	t.cell = style{size: 9.5, leading: 13, colour: black}
	t.small = style{size: 8.5, leading: 11.5, colour: grey}
	t.subhead = style{face: fonts.Bold, size: 12.5, leading: 17, colour: t.ink}
	return t
}

func display(size float64, colour page.Colour) style {
	return style{face: fonts.Serif, size: size, leading: size * 1.2, colour: colour}
}
