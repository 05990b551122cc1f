package fonts

import (
	"image"
	"slices"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// point is a point of a TrueType contour, whose y grows upwards.
type point struct {
	image.Point
	onCurve bool
}

type outline [][]point

// boxWidth is the width, in thousandths, of the box that stands for a missing character.
const boxWidth = 750

func box() outline {
	corners := func(xy ...int) (contour []point) {
		for pair := range slices.Chunk(xy, 2) {
			contour = append(contour, point{image.Pt(pair[0], pair[1]), true})
		}
		return contour
	}
	return outline{corners(200, 0, 200, 1400, 1336, 1400, 1336, 0), corners(320, 120, 1216, 120, 1216, 1280, 320, 1280)}
}

// clusterOutline draws a character with its marks.
func (s *Set) clusterOutline(face Face, cluster string) outline {
	var whole outline
	advance := 0
	for i, r := range cluster {
		found := s.glyph(face, r)
		part := s.outline(found)
		if i == 0 {
			advance = found.width * em / 1000
		} else {
			part.move(markOffset(r, part.bounds(), whole.bounds(), advance))
		}
		whole = append(whole, part...)
	}
	return whole
}

// markOffset puts an accent in the middle of its letter, and clear of it. Fonts draw accents to suit a small "o".
func markOffset(r rune, mark, base image.Rectangle, advance int) image.Point {
	const clearance = em / 16
	offset := image.Pt(advance, 0)
	if mark.Min.X >= 0 { // as in a monospaced font, where it is drawn in a cell of its own
		offset.X = 0
	}
	// The halves of a tie, as in romanised Russian, meet between their letters and above the tallest.
	const aboveAll = em * 3 / 4
	switch besides := r == 0x315 || r == 0x31B || r == 0x358; {
	case r == 0xFE20 || r == 0xFE22:
		return image.Pt(advance-mark.Max.X, aboveAll-mark.Min.Y)
	case r == 0xFE21 || r == 0xFE23:
		return image.Pt(-mark.Min.X, aboveAll-mark.Min.Y)
	case base.Empty() || r > 0x36F || besides:
		return offset
	case 0x35C <= r && r <= 0x362: // a whole tie
		offset.X = advance - (mark.Min.X+mark.Max.X)/2
	default:
		offset.X = (base.Min.X + base.Max.X - mark.Min.X - mark.Max.X) / 2
	}
	switch {
	case mark.Min.Y > em*2/5:
		offset.Y = max(0, base.Max.Y+clearance-mark.Min.Y)
	case mark.Max.Y < 0:
		offset.Y = min(0, base.Min.Y-clearance-mark.Max.Y)
	}
	return offset
}

func (s *Set) outline(g glyph) outline {
	if g.missing {
		return box()
	}
	segments, _ := g.font.file.LoadGlyph(&s.buffer, g.index, em, nil) // lookUp has tried it
	at := func(p fixed.Point26_6) image.Point { return image.Pt(int(p.X), -int(p.Y)) }
	var contours outline
	free := make([]point, 0, 2*len(segments)) // enough, unless there are cubic curves
	for _, segment := range segments {
		if segment.Op == sfnt.SegmentOpMoveTo || contours == nil {
			if last := len(contours) - 1; last >= 0 {
				free = contours[last][len(contours[last]):]
			}
			contours = append(contours, append(free, point{at(segment.Args[0]), true}))
			continue
		}
		contour := &contours[len(contours)-1]
		switch a, b, c := at(segment.Args[0]), at(segment.Args[1]), at(segment.Args[2]); segment.Op {
		case sfnt.SegmentOpQuadTo:
			*contour = append(*contour, point{a, false}, point{b, true})
		case sfnt.SegmentOpCubeTo:
			*contour = appendCubic(*contour, a, b, c)
		default:
			*contour = append(*contour, point{a, true})
		}
	}
	for i, contour := range contours {
		if last := len(contour) - 1; last > 0 && contour[last] == contour[0] {
			contours[i] = contour[:last]
		}
	}
	return contours
}

// appendCubic follows a cubic curve with four quadratic ones, which is all that TrueType has.
// The points between their control points are implied.
func appendCubic(contour []point, b, c, d image.Point) []point {
	a := contour[len(contour)-1].Point
	for _, w := range [4][4]int{{80, 48, 0, 0}, {28, 64, 32, 4}, {4, 32, 64, 28}, {0, 0, 48, 80}} {
		contour = append(contour, point{a.Mul(w[0]).Add(b.Mul(w[1])).Add(c.Mul(w[2])).Add(d.Mul(w[3])).Div(128), false})
	}
	return append(contour, point{d, true})
}

func (o outline) move(by image.Point) {
	for _, contour := range o {
		for i := range contour {
			contour[i].Point = contour[i].Add(by)
		}
	}
}

func (o outline) bounds() (bounds image.Rectangle) {
	if len(o) > 0 {
		bounds = image.Rectangle{Min: o[0][0].Point, Max: o[0][0].Point}
	}
	for _, contour := range o {
		for _, p := range contour {
			bounds.Min = image.Pt(min(bounds.Min.X, p.X), min(bounds.Min.Y, p.Y))
			bounds.Max = image.Pt(max(bounds.Max.X, p.X), max(bounds.Max.Y, p.Y))
		}
	}
	return bounds
}
