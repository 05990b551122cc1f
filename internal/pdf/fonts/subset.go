package fonts

import (
	"crypto/sha256"
	"iter"
	"strings"
	"unicode/utf8"
)

// The codes of a subset. In a font's first subset, printable ASCII stands for itself.
const (
	FirstCode = ' '
	Codes     = 256
)

// mostMarks is how many marks one glyph takes. Further ones are glyphs of their own.
const mostMarks = 4

// Subset is the glyphs of one font that a document uses, or as many of them as one-byte codes can name.
type Subset struct {
	Index  int
	Texts  [Codes]string // what each code stands for; "" if it is not used
	Widths [Codes]int    // in thousandths of the size

	font  *Font
	faces [Codes]Face
	next  int
}

// clusterKey names a character with its marks.
type clusterKey struct {
	face Face
	text string
}

type code struct {
	subset *Subset
	value  byte
}

// Stretch is text that one subset can draw.
type Stretch struct {
	Subset *Subset
	Codes  []byte  // valid until the next stretch
	Width  float64 // at a size of one point
}

// Use adds the glyphs of a line of clean text to the subsets.
func (s *Set) Use(face Face, text string) {
	for text != "" {
		length := s.clusterLength(face, text)
		s.code(face, text[:length])
		text = text[length:]
	}
}

// Encode turns a line of clean text, which Use has seen, into codes.
func (s *Set) Encode(face Face, text string) iter.Seq[Stretch] {
	return func(yield func(Stretch) bool) {
		stretch := Stretch{Codes: make([]byte, 0, len(text))}
		for text != "" {
			length := s.clusterLength(face, text)
			next := s.code(face, text[:length])
			if stretch.Subset != nil && next.subset != stretch.Subset {
				if !yield(stretch) {
					return
				}
				stretch = Stretch{Codes: stretch.Codes[:0]}
			}
			stretch.Subset, stretch.Codes = next.subset, append(stretch.Codes, next.value)
			stretch.Width += float64(next.subset.Widths[next.value]) / 1000
			text = text[length:]
		}
		if stretch.Subset != nil {
			yield(stretch)
		}
	}
}

// Subsets returns the subsets that Use has made.
func (s *Set) Subsets() []*Subset { return s.subsets }

func (s *Set) clusterLength(face Face, text string) int {
	_, length := utf8.DecodeRuneInString(text)
	for marks := 0; marks < mostMarks && length < len(text) && text[length] >= utf8.RuneSelf; marks++ {
		r, size := utf8.DecodeRuneInString(text[length:])
		if !IsMark(r) || s.glyph(face, r).missing {
			break
		}
		length += size
	}
	return length
}

func (s *Set) code(face Face, cluster string) code {
	if c := cluster[0]; len(cluster) == 1 && FirstCode <= c && c <= '~' {
		subset := s.firstSubset(face)
		if subset.Texts[c] == "" {
			subset.Texts[c], subset.Widths[c], subset.faces[c] = cluster, s.glyph(face, rune(c)).width, face
		}
		return code{subset, c}
	}
	key := clusterKey{face, cluster}
	if known, found := s.codes[key]; found {
		return known
	}
	r, _ := utf8.DecodeRuneInString(cluster)
	base := s.glyph(face, r)
	subset := s.latest[base.font]
	if subset == nil || subset.next == Codes {
		subset = s.newSubset(base.font, FirstCode+1)
	}
	subset.Texts[subset.next], subset.Widths[subset.next], subset.faces[subset.next] = cluster, base.width, face
	s.codes[key] = code{subset, byte(subset.next)}
	subset.next++
	return s.codes[key]
}

func (s *Set) firstSubset(face Face) *Subset {
	if s.first[face] == nil {
		s.first[face] = s.newSubset(builtIn[face](), '~'+1)
	}
	return s.first[face]
}

func (s *Set) newSubset(font *Font, firstFree int) *Subset {
	subset := &Subset{Index: len(s.subsets), font: font, next: firstFree}
	s.subsets, s.latest[font] = append(s.subsets, subset), subset
	return subset
}

// Name returns the font's name behind the six letters that tell its subsets apart.
func (u *Subset) Name() string {
	sum := sha256.Sum256([]byte(string(rune(u.Index)) + strings.Join(u.Texts[:], "\x00")))
	for i := range 6 {
		sum[i] = 'A' + sum[i]%26
	}
	return string(sum[:6]) + "+" + u.font.name
}

// Slant returns the angle of the font's upright strokes, in degrees from the vertical.
func (u *Subset) Slant() float64 {
	if post := u.font.file.PostTable(); post != nil {
		return post.ItalicAngle
	}
	return 0
}
