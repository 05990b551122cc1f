package layout

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"mapdoc/internal/pdf/page"
)

const (
	chapterGap  = 34
	columnGap   = 36
	chapterRoom = 0.42 // a chapter follows another on a page if this much of it is left, or if it fits
)

// paginator places flows on pages.
type paginator struct {
	*composer
	page   *page.Page
	folios []folio
}

// folio is a run that waits for the number of the page that an anchor is on.
type folio struct {
	page   *page.Page
	run    int
	anchor string
	leader bool
}

func (c *composer) paginate(chapters []chapter) {
	p := &paginator{composer: c}
	top, bottom := c.body.Y, c.body.Y+c.body.Height
	y := math.Inf(1)
	for _, chapter := range chapters {
		y += chapterGap
		for rest := chapter.flow; !rest.isBlank(); chapter.opening = 0 {
			fresh := chapter.alone || bottom-y < min(chapterRoom*c.body.Height, rest.heightUpTo(c.body.Height))
			if fresh {
				p.turn()
				p.furnish(!chapter.alone)
				y = top
			}
			rest.makeRoom(bottom-y, c.body.Height)
			end, start := rest.cut(bottom-y, fresh), y
			if fresh && end.isEmpty() {
				end.count = 1 // no piece is made this tall; but never loop
			}
			rest, y = p.place(rest, end, y, bottom)
			if chapter.twoColumns && !end.isEmpty() {
				var reach float64
				rest, reach = p.placeBeside(rest, start+chapter.opening, bottom)
				y = max(y, reach)
			}
			if len(rest) > 0 || chapter.alone || chapter.closes {
				y = math.Inf(1)
			}
		}
	}
	p.keep()
	for _, folio := range p.folios {
		p.number(folio)
	}
}

// turn starts a page.
func (p *paginator) turn() {
	spare := p.keep()
	p.page = &page.Page{Cells: spare.Cells[:0], Fills: spare.Fills[:0], Runs: spare.Runs[:0]}
	p.book.Pages = append(p.book.Pages, p.page)
}

// keep copies a finished page into slices of its own size, and returns those that it grew in, for the next.
func (p *paginator) keep() (spare page.Page) {
	if p.page != nil {
		spare = *p.page
		*p.page = page.Page{Cells: slices.Clone(spare.Cells), Fills: slices.Clone(spare.Fills), Runs: slices.Clone(spare.Runs)}
	}
	return spare
}

// placeBeside is place for the second column of a page. The flow was composed for the first.
func (p *paginator) placeBeside(f flow, y, bottom float64) (flow, float64) {
	sheet, shift := p.page, (p.body.Width+columnGap)/2
	cells, fills, runs := len(sheet.Cells), len(sheet.Fills), len(sheet.Runs)
	f, y = p.place(f, f.cut(bottom-y, false), y, bottom)
	for i := cells; i < len(sheet.Cells); i++ {
		sheet.Cells[i].X += shift
	}
	for i := fills; i < len(sheet.Fills); i++ {
		sheet.Fills[i].X += shift
	}
	for i := runs; i < len(sheet.Runs); i++ {
		sheet.Runs[i].X += shift
	}
	return f, y
}

func (p *paginator) number(f folio) {
	run := &f.page.Runs[f.run]
	right := run.X
	run.Text = strconv.Itoa(p.book.Anchors[f.anchor].Page + 1)
	run.Width = p.Fonts.Width(run.Face, run.Text) * run.Size
	run.X -= run.Width
	if f.leader { // all of them end in line
		leader := &f.page.Runs[f.run-1]
		dot := p.Fonts.Advance(leader.Face, '.') * leader.Size
		stop := right - (p.Fonts.Width(run.Face, strconv.Itoa(len(p.book.Pages)))+0.5)*run.Size
		dots := max(int((stop-leader.X)/dot), 0)
		leader.Text, leader.Width = strings.Repeat(".", dots), float64(dots)*dot
		leader.X = stop - leader.Width
	}
}

// place puts the start of a flow on the page, and returns the rest, and how far down it reached.
func (p *paginator) place(f flow, end cut, y, bottom float64) (flow, float64) {
	if end.isEmpty() {
		return f, y
	}
	header := f.header()
	for i := range header {
		p.placeWhole(&header[i], y)
		p.placeStripes(&f[0], y, 0, header[i].height)
		y += header[i].height
	}
	if first := f[0].row; header == nil && first != nil && first.topRule == 0 {
		first.topRule = hairline
	}
	for i := range end.count {
		y += f.gapAt(i)
		p.placeStripes(&f[i], y, f.gapAt(i), f[i].height)
		p.placeWhole(&f[i], y)
		y += f[i].height
	}
	if end.partly {
		divided := &f[end.count]
		y += f.gapAt(end.count)
		height := p.placeRow(divided.row, y, bottom, end.forced)
		p.placeStripes(divided, y, f.gapAt(end.count), height)
		divided.height = divided.row.resume(p.body.Height)
		y += height
	}
	return f[end.count:], y
}

func (p *paginator) placeWhole(piece *piece, y float64) {
	if piece.row != nil {
		whole := *piece.row // a header is placed many times
		whole.cells = append([]placedCell(nil), whole.cells...)
		p.placeRow(&whole, y, math.Inf(1), false)
		return
	}
	for _, fill := range piece.fills {
		fill.Y += y
		p.page.Fills = append(p.page.Fills, fill)
	}
	for _, run := range piece.runs {
		run.Y += y
		p.page.Runs = append(p.page.Runs, run)
	}
	if piece.anchor != "" {
		p.book.Anchors[piece.anchor] = page.Place{Page: len(p.book.Pages) - 1, Y: y}
	}
	if piece.pageOf != "" {
		p.folios = append(p.folios, folio{p.page, len(p.page.Runs) - 1, piece.pageOf, piece.leader})
	}
}

// placeStripes lengthens a stripe from the piece before where it can, since viewers show a seam between two.
func (p *paginator) placeStripes(piece *piece, y, gap, height float64) {
	for _, s := range piece.stripes {
		box := page.Box{X: s.x, Y: y, Width: s.width, Height: height}
		if s.joined {
			box.Y, box.Height = y-gap, height+gap
		}
		if above := p.fillAbove(box, s.colour); above != nil {
			above.Height += box.Height
		} else {
			p.page.Fills = append(p.page.Fills, page.Fill{Box: box, Colour: s.colour})
		}
	}
}

func (p *paginator) fillAbove(box page.Box, colour page.Colour) *page.Fill {
	for i := len(p.page.Fills) - 1; i >= 0; i-- {
		if fill := &p.page.Fills[i]; fill.X == box.X && fill.Width == box.Width && fill.Colour == colour && math.Abs(fill.Y+fill.Height-box.Y) < slack {
			return fill
		}
	}
	return nil
}

// placeRow places as much of each cell as fits, leaves the rest in the row, and returns the height that it took.
func (p *paginator) placeRow(r *row, top, bottom float64, forced bool) float64 {
	first, y, reach := len(p.page.Cells), top+r.above, top+r.above
	for _, cell := range r.cells { // before any table inside them
		p.page.Cells = append(p.page.Cells, page.Cell{Fill: page.Fill{Box: page.Box{X: cell.x, Y: top, Width: cell.width}, Colour: cell.shade}, Tag: cell.tag})
	}
	for i := range r.cells {
		cell := &r.cells[i]
		rest, end := p.place(cell.flow, cell.flow.cut(bottom-r.below-y, forced), y, bottom-r.below)
		cell.flow, reach = rest, max(reach, end)
	}
	height := reach + r.below - top
	for i := range r.cells {
		p.page.Cells[first+i].Height = height
	}
	left, last := r.cells[0].x, r.cells[len(r.cells)-1]
	line := func(y, thickness float64, colour page.Colour) {
		p.page.Fills = append(p.page.Fills, page.Fill{Box: page.Box{X: left, Y: y, Width: last.x + last.width - left, Height: thickness}, Colour: colour})
	}
	if r.topRule > 0 {
		line(top, r.topRule, p.ink)
	}
	if !r.open {
		line(top+height-hairline, hairline, ruleGrey)
	}
	return height
}
