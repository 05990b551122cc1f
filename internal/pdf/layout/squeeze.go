package layout

// A little less padding is hard to see, and a page left half empty for want of it is not.

const (
	mostSqueezed = 1.3 // from the padding above and below a row
	leastPadding = 1.7
	wasteful     = 0.2 // of a page, left empty
)

// squeeze takes padding from the rows of a flow to make it lower by excess. It does nothing if they have too little.
func (f flow) squeeze(excess float64) {
	give := func(padding float64) float64 { return min(max(padding-leastPadding, 0), mostSqueezed) }
	total := 0.0
	for i := range f {
		if r := f[i].row; r != nil {
			total += give(r.above) + give(r.below)
		}
	}
	if excess <= 0 || excess > total {
		return
	}
	for i := range f {
		if r := f[i].row; r != nil {
			above, below := give(r.above)*excess/total, give(r.below)*excess/total
			r.above, r.below, f[i].height = r.above-above, r.below-below, f[i].height-above-below
		}
	}
}

// makeRoom squeezes the start of a flow, if one more table then fits on a page that would be left wastefully empty.
func (f flow) makeRoom(room, pageHeight float64) {
	end := f.cut(room, false)
	if end.partly || end.count == len(f) || room-f[:end.count].heightUpTo(room) < wasteful*pageHeight {
		return
	}
	next, height := end.count, 0.0
	for ; next < len(f)-1 && f[next].bond != loose && height <= pageHeight; next++ {
		height += f[next].height
	}
	if wanted := f[:next+1]; height <= pageHeight && f[next].height <= pageHeight {
		wanted.squeeze(wanted.heightUpTo(3*pageHeight) - room)
	}
}

// tighten squeezes a table, if it then fits on one page below the title of its part.
func (t *table) tighten() {
	const title = 60
	t.rows.squeeze(t.rows.heightUpTo(2*t.body.Height) + title - t.body.Height)
}
