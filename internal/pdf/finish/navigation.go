package finish

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"mapdoc/internal/pdf/draw"
	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/page"
)

// link is the clickable area of a link on one line.
type link struct {
	tag    *page.Tag
	box    page.Box
	page   int
	object int
}

// addLinks writes the annotations. Their keys in the parent tree follow those of the pages.
func (f *finisher) addLinks() []link {
	var links []link
	for i, sheet := range f.book.Pages {
		baseline := -1.0
		for j := range sheet.Runs {
			run := &sheet.Runs[j]
			tag := run.Content.Within("Link")
			if tag == nil {
				continue
			}
			if last := len(links) - 1; run.Y == baseline && links[last].tag == tag {
				links[last].box.Width = run.X + run.Width - links[last].box.X
			} else {
				links, baseline = append(links, link{tag: tag, box: run.Box(), page: i}), run.Y
			}
		}
	}
	for i := range links {
		var action string
		detail := links[i].tag.Detail
		if detail.Address != "" {
			action = "/A<</S/URI/URI" + literal(detail.Address) + ">>"
		} else {
			action = "/Dest" + f.destination(detail.Anchor)
		}
		links[i].object = f.pack(fmt.Appendf(nil, "<</Type/Annot/Subtype/Link/Rect%s/Border[0 0 0]/F 4/StructParent %d/Contents%s%s>>",
			f.rectangle(links[i].box), len(f.book.Pages)+i, text(detail.Label), action))
	}
	return links
}

func (f *finisher) rectangle(box page.Box) string {
	return fmt.Sprintf("[%.2f %.2f %.2f %.2f]", box.X, f.book.Height-box.Y-box.Height, box.X+box.Width, f.book.Height-box.Y)
}

func (f *finisher) destination(anchor string) string {
	const headroom = 14
	place := f.book.Anchors[anchor]
	return fmt.Sprintf("[%d 0 R/XYZ null %d null]", pageObject(place.Page), int(f.book.Height-max(place.Y-headroom, 0)))
}

// addDestinations names each anchor, so that an address such as core.pdf#date opens at an element.
func (f *finisher) addDestinations() int {
	byBytes := map[string]string{} // names are sorted by their encoded bytes
	for _, anchor := range slices.Sorted(maps.Keys(f.book.Anchors)) {
		name := oneLine(anchor)
		if !fonts.IsPlain(name) {
			name = "\xFE\xFF" + draw.UTF16(name)
		}
		byBytes[name] = anchor
	}
	var names strings.Builder
	for _, name := range slices.Sorted(maps.Keys(byBytes)) {
		names.WriteString(text(byBytes[name]) + f.destination(byBytes[name]))
	}
	return f.pack([]byte("<</Names[" + names.String() + "]>>"))
}

// addBookmarks writes the outline, all of it open, and returns the catalog's entries for it.
func (f *finisher) addBookmarks() string {
	bookmarks := f.book.Bookmarks
	if len(bookmarks) == 0 {
		return ""
	}
	type item struct{ parent, previous, next, first, last, descendants int } // indexes of items; 0 is the root, or none
	items, path := make([]item, len(bookmarks)+1), []int{0}
	for i := 1; i < len(items); i++ {
		path = path[:bookmarks[i-1].Depth+1]
		for _, ancestor := range path {
			items[ancestor].descendants++
		}
		items[i].parent = path[len(path)-1]
		parent := &items[items[i].parent]
		if parent.first == 0 {
			parent.first = i
		} else {
			items[i].previous, items[parent.last].next = parent.last, i
		}
		parent.last, path = i, append(path, i)
	}
	root := f.reserve(len(items))
	for i, item := range items {
		body := []byte("<</Type/Outlines")
		if i > 0 {
			body = fmt.Appendf(nil, "<</Title%s/Dest%s/Parent %d 0 R", text(bookmarks[i-1].Title), f.destination(bookmarks[i-1].Anchor), root+item.parent)
		}
		if item.previous > 0 {
			body = appendRef(append(body, "/Prev "...), root+item.previous)
		}
		if item.next > 0 {
			body = appendRef(append(body, "/Next "...), root+item.next)
		}
		if item.first > 0 {
			body = fmt.Appendf(body, "/First %d 0 R/Last %d 0 R/Count %d", root+item.first, root+item.last, item.descendants)
		}
		f.objects[root+i] = object{body: append(body, ">>"...), packed: true}
	}
	return fmt.Sprintf("/Outlines %d 0 R/PageMode/UseOutlines", root)
}
