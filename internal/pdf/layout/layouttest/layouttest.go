// Package layouttest states what must hold of every laid-out book, for property tests and fuzzing.
package layouttest

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/page"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/rich"
)

const (
	tolerance = 0.02
	margin    = 18 // a quarter of an inch, which printers leave blank
	gapLost   = 12 // between two paragraphs, where a page ends
	smallest  = 7  // points of type
)

func holds(outer, inner page.Box) bool {
	return inner.X >= outer.X-tolerance && inner.X+inner.Width <= outer.X+outer.Width+tolerance &&
		inner.Y >= outer.Y-tolerance && inner.Y+inner.Height <= outer.Y+outer.Height+tolerance
}

func overlap(a, b page.Box) bool {
	return min(a.X+a.Width, b.X+b.Width)-max(a.X, b.X) > tolerance && min(a.Y+a.Height, b.Y+b.Height)-max(a.Y, b.Y) > tolerance
}

// Geometry fails if text leaves its page or its cell, overlaps other text, or is too small to read.
func Geometry(t profiletest.T, book *page.Book, set *fonts.Set) {
	t.Helper()
	printable := page.Box{X: margin, Y: margin, Width: book.Width - 2*margin, Height: book.Height - 2*margin}
	for number, sheet := range book.Pages {
		fail := func(run *page.Run, fault string) {
			t.Helper()
			t.Fatalf("page %d: %q at %+v %s", number+1, run.Text, run.Box(), fault)
		}
		runs := slices.SortedStableFunc(slices.Values(sheet.Runs), func(a, b page.Run) int { return cmp.Compare(a.Box().Y, b.Box().Y) })
		for i := range runs {
			run, box := &runs[i], runs[i].Box()
			switch {
			case run.Picture == nil && set.Width(run.Face, strings.TrimRight(run.Text, " "))*run.Size > run.Width+tolerance:
				fail(run, "is wider than it claims")
			case run.Picture == nil && run.Size < smallest:
				fail(run, "is too small to read")
			case !holds(printable, box):
				fail(run, "leaves the page")
			case !inItsCell(run, sheet.Cells):
				fail(run, "leaves its cell")
			}
			for j := i + 1; j < len(runs) && runs[j].Box().Y < box.Y+box.Height; j++ {
				if overlap(box, runs[j].Box()) {
					fail(run, "overlaps "+runs[j].Text)
				}
			}
		}
	}
}

// inItsCell reports whether a run crosses no cell's edge, and lies in the cell that its tags name.
func inItsCell(run *page.Run, cells []page.Cell) bool {
	own, box := run.Content, run.Box()
	for own != nil && own.Role != "TD" && own.Role != "TH" {
		own = own.Parent
	}
	found := own == nil
	for _, cell := range cells {
		inside := holds(cell.Box, box)
		if !inside && overlap(cell.Box, box) {
			return false
		}
		found = found || inside && cell.Tag == own
	}
	return found
}

// Text returns what a screen reader reads of a book, with a line for each block.
func Text(book *page.Book) string {
	texts := make([][]string, book.Tags)
	for _, sheet := range book.Pages {
		for _, run := range sheet.Runs {
			if run.Content != nil {
				texts[run.Content.Number] = append(texts[run.Content.Number], run.Text)
			}
		}
	}
	var out strings.Builder
	var read func(*page.Tag)
	read = func(tag *page.Tag) {
		out.WriteString(strings.Join(texts[tag.Number], ""))
		for _, kid := range tag.Kids {
			read(kid)
		}
		if inline := []page.Role{page.Content, "Link", "Span", "Lbl"}; !slices.Contains(inline, tag.Role) && !strings.HasSuffix(out.String(), "\n") {
			out.WriteByte('\n')
		}
	}
	read(book.Root)
	return out.String()
}

// Words fails unless a screen reader meets each word whole, and apart from its neighbours.
func Words(t profiletest.T, book *page.Book, words []string) {
	t.Helper()
	read := map[string]bool{}
	for word := range strings.FieldsSeq(Text(book)) {
		read[word], read[strings.TrimRight(word, ".,:;")] = true, true
	}
	for _, word := range words {
		if !read[fonts.Clean(word)] {
			t.Fatalf("the word %q is lost", word)
		}
	}
}

// Keeps fails unless a screen reader meets all the characters of each span, in order.
func Keeps(t profiletest.T, book *page.Book, texts ...rich.Text) {
	t.Helper()
	squeezed := func(text string) string { return strings.Join(strings.Fields(text), "") }
	read := squeezed(Text(book))
	for _, text := range texts {
		for span := range text.Spans() {
			if span.Image == "" && !strings.Contains(read, squeezed(fonts.Clean(span.Text))) {
				t.Fatalf("the text %q is lost", span.Text)
			}
		}
	}
}

// Breaks fails if a page is blank or ends with a heading, or if a link or a bookmark leads nowhere.
func Breaks(t profiletest.T, book *page.Book) {
	t.Helper()
	for number, sheet := range book.Pages {
		lowest, depth := (*page.Tag)(nil), math.Inf(-1)
		for _, run := range sheet.Runs {
			if run.Content == nil {
				continue
			}
			if run.Y > depth {
				lowest, depth = run.Content, run.Y
			}
			if link := run.Content.Within("Link"); link != nil && link.Detail.Address == "" {
				mustReach(t, book, link.Detail.Anchor)
			}
		}
		switch {
		case lowest == nil && len(sheet.Cells) == 0:
			t.Fatalf("page %d is blank", number+1)
		case lowest != nil && isStranded(lowest.Parent):
			t.Fatalf("page %d ends with a heading", number+1)
		}
	}
	for _, bookmark := range book.Bookmarks {
		mustReach(t, book, bookmark.Anchor)
	}
	tablesAreWhole(t, book)
}

// tablesAreWhole fails if a table is split although it would fit on a page. One that follows a heading may have to be.
func tablesAreWhole(t profiletest.T, book *page.Book) {
	t.Helper()
	const margins = 132
	heights, lastPage, split := map[*page.Tag]float64{}, map[*page.Tag]int{}, []*page.Tag{}
	for number, sheet := range book.Pages {
		for _, cell := range sheet.Cells {
			if cell.Tag == nil || cell.Tag != cell.Tag.Parent.Kids[0] {
				continue
			}
			table := cell.Tag.Parent.Parent
			if last, seen := lastPage[table]; seen && last != number {
				split = append(split, table)
			}
			heights[table], lastPage[table] = heights[table]+cell.Height, number
		}
	}
	for _, table := range split {
		before := slices.Index(table.Parent.Kids, table) - 1
		if table.Parent.Role == "Sect" && before >= 0 && table.Parent.Kids[before].Role == "Table" && heights[table] < book.Height-margins-gapLost {
			t.Fatalf("a table of %.0f points that ends on page %d is split", heights[table], lastPage[table]+1)
		}
	}
}

// isStranded reports whether the last thing on a page is a heading that something follows.
func isStranded(tag *page.Tag) bool {
	siblings := tag.Parent.Kids
	return "H2" <= tag.Role && tag.Role <= "H6" && tag != siblings[len(siblings)-1] && tag.Parent.Role == "Sect"
}

func mustReach(t profiletest.T, book *page.Book, anchor string) {
	t.Helper()
	if _, found := book.Anchors[anchor]; !found {
		t.Fatalf("nothing has the anchor %q", anchor)
	}
}
