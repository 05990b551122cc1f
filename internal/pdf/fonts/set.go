package fonts

import (
	"math"
	"unicode"
	"unicode/utf8"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
)

// em is the size of the grid that outlines are read on. Widths are in thousandths, as in a PDF.
const em = 2048

// glyph is how a character is drawn.
type glyph struct {
	font    *Font // nil until it has been looked up
	index   sfnt.GlyphIndex
	width   int
	missing bool // no font has it, so it is a box
}

type faceRune struct {
	face Face
	r    rune
}

// Set is the built-in faces with a user's fonts behind them. It serves one document, and is not safe for concurrent use.
type Set struct {
	fallbacks []*Font
	buffer    sfnt.Buffer
	ascii     [faces][utf8.RuneSelf]glyph
	others    map[faceRune]glyph

	subsets []*Subset
	latest  map[*Font]*Subset
	first   [faces]*Subset
	codes   map[clusterKey]code
}

// NewSet returns a set that looks in fallbacks, in order, for what the built-in fonts lack.
func NewSet(fallbacks []*Font) *Set {
	return &Set{fallbacks: fallbacks, others: map[faceRune]glyph{}, latest: map[*Font]*Subset{}, codes: map[clusterKey]code{}}
}

// Covers reports whether a character prints in every face. One that a face lacks is taken from the regular one.
func (s *Set) Covers(r rune) bool { return !s.glyph(Regular, r).missing }

// Advance returns the width of a character at a size of one point.
func (s *Set) Advance(face Face, r rune) float64 { return float64(s.glyph(face, r).width) / 1000 }

// Width returns the width of a line of clean text at a size of one point.
func (s *Set) Width(face Face, text string) float64 {
	width := 0
	for _, r := range text {
		width += s.glyph(face, r).width
	}
	return float64(width) / 1000
}

func (s *Set) glyph(face Face, r rune) glyph {
	if r < utf8.RuneSelf {
		if s.ascii[face][r].font == nil {
			s.ascii[face][r] = s.find(face, r)
		}
		return s.ascii[face][r]
	}
	found, known := s.others[faceRune{face, r}]
	if !known {
		found = s.find(face, r)
		s.others[faceRune{face, r}] = found
	}
	return found
}

func (s *Set) find(face Face, r rune) glyph {
	own := builtIn[face]()
	if !unicode.IsControl(r) {
		for _, candidate := range append([]*Font{own, builtIn[Regular]()}, s.fallbacks...) {
			if found, has := s.lookUp(candidate, r); has {
				return found
			}
		}
	}
	if other := lookalike(r); other != 0 {
		return s.glyph(face, other)
	}
	if isSpare(r) {
		if found, has := s.lookUp(spare(), r); has {
			return found
		}
	}
	return glyph{font: own, width: boxWidth, missing: true}
}

func (s *Set) lookUp(in *Font, r rune) (glyph, bool) {
	index, err := in.file.GlyphIndex(&s.buffer, r)
	if err != nil || index == 0 {
		return glyph{}, false
	}
	if r >= utf8.RuneSelf { // a blank or damaged glyph would make the character vanish
		if segments, err := in.file.LoadGlyph(&s.buffer, index, em, nil); err != nil || len(segments) == 0 && !unicode.IsSpace(r) {
			return glyph{}, false
		}
	}
	advance, err := in.file.GlyphAdvance(&s.buffer, index, em, font.HintingNone)
	if err != nil || advance < 0 || advance > 3*em {
		return glyph{}, false
	}
	if IsMark(r) {
		advance = 0
	}
	return glyph{font: in, index: index, width: int(math.Round(float64(advance) * 1000 / em))}, true
}
