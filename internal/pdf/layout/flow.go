package layout

import (
	"slices"

	"mapdoc/internal/pdf/page"
)

// slack forgives the rounding of sums of lengths.
const slack = 0.001

// flow is a column of pieces, which a page may end between.
type flow []piece

// piece is a line of text, a picture, a rule or a table's row.
type piece struct {
	gap     float64 // above it, unless it is the first on its page or in its cell
	height  float64
	bond    bond
	runs    []page.Run  // their Y is from the top of the piece
	fills   []page.Fill // likewise
	stripes []stripe
	row     *row
	anchor  string
	pageOf  string // its last run is to be the page number of this anchor, aligned right
	leader  bool   // and the run before that is to be dots
}

// bond says how firmly a piece holds on to the next.
type bond uint8

const (
	loose    bond = iota
	together      // unless the whole is longer than a page
	glued         // as a heading is to what it heads
)

// stripe is a band of colour as tall as its piece, such as the bar beside a quotation.
type stripe struct {
	x, width float64
	colour   page.Colour
	joined   bool // it covers the gap above as well
}

// then appends another flow, a gap further down.
func (f flow) then(gap float64, next flow) flow {
	if len(next) > 0 {
		next[0].gap = max(next[0].gap, gap)
	}
	if len(f) == 0 {
		return next
	}
	return append(f, next...)
}

// bonded makes each piece hold on to the next, the last one too.
func (f flow) bonded(firmness bond) flow {
	for i := range f {
		f[i].bond = max(f[i].bond, firmness)
	}
	return f
}

// whole keeps a flow on one page.
func (f flow) whole() flow {
	f[:max(len(f)-1, 0)].bonded(together)
	return f
}

func (f flow) striped(x, width float64, colour page.Colour) flow {
	for i := range f {
		f[i].stripes = append(f[i].stripes, stripe{x, width, colour, i > 0})
	}
	return f
}

func space(height float64) flow { return flow{{height: height}} }

func rule(x, width, thickness float64, colour page.Colour) flow {
	return flow{{height: thickness, fills: []page.Fill{{Box: page.Box{X: x, Width: width, Height: thickness}, Colour: colour}}}}
}

// heightUpTo returns a flow's height, or some height above limit. A cell of a thousand pages is asked once for each.
func (f flow) heightUpTo(limit float64) float64 {
	height := f.headerHeight()
	for i := 0; i < len(f) && height <= limit; i++ {
		height += f.gapAt(i) + f[i].height
	}
	return height
}

// isBlank reports whether a flow is only spaces and rules, which are not worth a page.
func (f flow) isBlank() bool {
	return !slices.ContainsFunc(f, func(p piece) bool { return p.runs != nil || p.row != nil || p.anchor != "" })
}

func (f flow) gapAt(i int) float64 {
	if i == 0 {
		return 0
	}
	return f[i].gap
}

// header returns the rows to repeat above a flow that starts in the middle of a table.
func (f flow) header() flow {
	if len(f) == 0 || f[0].row == nil || f[0].row.header == nil {
		return nil
	}
	return f[0].row.header()
}

func (f flow) headerHeight() (height float64) {
	for _, repeated := range f.header() {
		height += repeated.height
	}
	return height
}

// cut is where a flow ends on a page.
type cut struct {
	count  int  // of whole pieces
	partly bool // the row after those starts on the page too
	forced bool // and its cells' bonds give way as on a fresh page
}

func (c cut) isEmpty() bool { return c.count == 0 && !c.partly }

// cut chooses how much of a flow goes into room. When the page is fresh, the next would be no better, so bonds give way.
func (f flow) cut(room float64, fresh bool) cut {
	room -= f.headerHeight()
	count := 0
	for ; count < len(f); count++ {
		if room -= f.gapAt(count); f[count].height > room+slack {
			break
		}
		room -= f[count].height
	}
	if count == len(f) {
		return cut{count: count}
	}
	next := f[count].row
	if next != nil && next.divisible && room >= leastPart && next.canStart(room, false) {
		return cut{count: count, partly: true}
	}
	if last := f.lastBreak(count, loose); last > 0 || !fresh {
		return cut{count: last}
	}
	if last := f.lastBreak(count, together); last > 0 {
		return cut{count: last}
	}
	if next != nil && next.canStart(room, true) {
		return cut{count: count, partly: true, forced: true}
	}
	return cut{count: count}
}

func (f flow) lastBreak(count int, firmest bond) int {
	for count > 0 && f[count-1].bond > firmest {
		count--
	}
	return count
}
