package finish

import (
	"fmt"

	"mapdoc/internal/pdf/page"
)

// mark is a piece of marked content.
type mark struct{ page, id int }

// structure writes the tree of tags.
type structure struct {
	*finisher
	numbers []int    // the object of each tag; for one that only holds runs, that of its parent
	marks   [][]mark // by tag
	links   map[*page.Tag][]link
	figures map[*page.Tag]page.Box
	arena   []byte // holds the objects' bodies
}

func (f *finisher) addStructure(links []link) int {
	s := structure{
		finisher: f, numbers: make([]int, f.book.Tags), marks: make([][]mark, f.book.Tags),
		links: map[*page.Tag][]link{}, figures: map[*page.Tag]page.Box{},
	}
	for i, marked := range f.drawing.Marked {
		for id, tag := range marked {
			s.marks[tag.Number] = append(s.marks[tag.Number], mark{i, id})
		}
		for j := range f.book.Pages[i].Runs {
			if run := &f.book.Pages[i].Runs[j]; run.Picture != nil && run.Content != nil {
				s.figures[run.Content.Parent] = run.Box()
			}
		}
	}
	for _, link := range links {
		s.links[link.tag] = append(s.links[link.tag], link)
	}
	root := f.reserve(1)
	s.write(f.book.Root, root)

	parents := []byte("<</Nums[")
	for i, marked := range f.drawing.Marked {
		owners := []byte("[")
		for _, tag := range marked {
			owners = appendRef(owners, s.numbers[tag.Number])
		}
		parents = appendRef(append(appendInt(parents, i), ' '), f.pack(append(owners, ']')))
	}
	for i, link := range links {
		parents = appendRef(append(appendInt(parents, len(f.book.Pages)+i), ' '), s.numbers[link.tag.Number])
	}
	f.setf(root, "<</Type/StructTreeRoot/K %d 0 R/ParentTree %d 0 R/ParentTreeNextKey %d>>",
		s.numbers[f.book.Root.Number], f.pack(append(parents, "]>>"...)), len(f.book.Pages)+len(links))
	return root
}

func (s *structure) write(tag *page.Tag, parent int) {
	if tag.Role == page.Content {
		s.numbers[tag.Number] = parent
		return
	}
	number := s.reserve(1)
	s.numbers[tag.Number] = number
	for _, kid := range tag.Kids {
		s.write(kid, number)
	}
	if cap(s.arena)-len(s.arena) < 256 {
		s.arena = make([]byte, 0, 1<<16)
	}
	out := append(append(s.arena[len(s.arena):], "<</Type/StructElem/S/"...), tag.Role...)
	out = append(appendRef(append(out, "/P "...), parent), "/K["...)
	home := -1 // the page of its first content
	for _, kid := range tag.Kids {
		if kid.Role != page.Content {
			out = appendRef(out, s.numbers[kid.Number])
		}
		for _, m := range s.marks[kid.Number] {
			if home < 0 {
				home = m.page
			}
			if m.page == home {
				out = append(appendInt(out, m.id), ' ')
			} else {
				out = fmt.Appendf(out, "<</Type/MCR/Pg %d 0 R/MCID %d>>", pageObject(m.page), m.id)
			}
		}
	}
	if tag.Role == "Link" {
		for _, link := range s.links[tag] {
			out = fmt.Appendf(out, "<</Type/OBJR/Pg %d 0 R/Obj %d 0 R>>", pageObject(link.page), link.object)
		}
	}
	out = append(out, ']')
	if home >= 0 {
		out = appendRef(append(out, "/Pg "...), pageObject(home))
	}
	out = append(s.appendDetail(out, tag), ">>"...)
	s.objects[number], s.arena = object{body: out, packed: true}, out
}

func (s *structure) appendDetail(out []byte, tag *page.Tag) []byte {
	detail := tag.Detail
	if detail == nil {
		return out
	}
	if detail.Alt != "" {
		out = append(append(out, "/Alt"...), text(detail.Alt)...)
	}
	switch tag.Role {
	case "L":
		out = append(append(append(out, "/A<</O/List/ListNumbering/"...), detail.Numbering...), ">>"...)
	case "Figure":
		out = fmt.Appendf(out, "/A<</O/Layout/BBox%s>>", s.rectangle(s.figures[tag]))
	case "TH", "TD":
		out = append(out, "/A<</O/Table"...)
		if detail.Scope != "" {
			out = append(append(out, "/Scope/"...), detail.Scope...)
		}
		if detail.ColSpan > 1 {
			out = appendInt(append(out, "/ColSpan "...), detail.ColSpan)
		}
		if detail.RowSpan > 1 {
			out = appendInt(append(out, "/RowSpan "...), detail.RowSpan)
		}
		out = append(out, ">>"...)
	}
	return out
}
