package word

import (
	"cmp"
	"strconv"
	"strings"

	"mapdoc/internal/rich"
)

const (
	longestStyleChain = 10 // styles based on styles; it also ends a circle of them
	bodyTextLevel     = 9  // the outline level of what is no heading
)

// styles says what a paragraph or a run looks like. Styles are known by name, because Word translates their ids.
type styles struct {
	byID     map[string]*node
	numbered map[listLevel]bool
	lists    map[string]string // the id of each list's definition
}

type listLevel struct{ definition, level string }

// look is what kind of paragraph one is.
type look struct {
	contents bool // a line of the table of contents
	heading  bool
	list     rich.Kind
	level    int
}

func newStyles(definitions, numbering *node) styles {
	s := styles{byID: map[string]*node{}, numbered: map[listLevel]bool{}, lists: map[string]string{}}
	for _, style := range content(definitions, "style") {
		s.byID[style.attribute("styleId")] = style
	}
	for _, list := range content(numbering, "num") {
		s.lists[list.attribute("numId")] = list.child("abstractNumId").value()
	}
	for _, definition := range content(numbering, "abstractNum") {
		for _, level := range content(definition, "lvl") {
			format := level.child("numFmt").value()
			s.numbered[listLevel{definition.attribute("abstractNumId"), level.attribute("ilvl")}] = format != "bullet" && format != "none"
		}
	}
	return s
}

// property looks in a paragraph's or a run's own properties, and then in its style and those which that is based on.
func (s styles) property(own *node, styleTag, name string) *node {
	found, id := own.child(name), own.child(styleTag).value()
	for i := 0; found == nil && id != "" && i < longestStyleChain; i++ {
		found, id = s.byID[id].child(own.name, name), s.byID[id].child("basedOn").value()
	}
	return found
}

func (s styles) paragraph(properties *node) look {
	id := properties.child("pStyle").value()
	name := strings.ReplaceAll(strings.ToLower(cmp.Or(s.byID[id].child("name").value(), id)), " ", "")
	level, err := strconv.Atoi(strings.TrimPrefix(name, "heading"))
	outline, list := s.property(properties, "pStyle", "outlineLvl"), s.property(properties, "pStyle", "numPr")
	switch listID := list.child("numId").value(); {
	case strings.HasPrefix(name, "toc"):
		return look{contents: true}
	case name == "title":
		return look{heading: true}
	case strings.HasPrefix(name, "heading") && err == nil:
		return look{heading: true, level: max(level, 1)}
	case outline != nil && outline.number() >= 0 && outline.number() < bodyTextLevel:
		return look{heading: true, level: outline.number() + 1}
	case listID == "" || listID == "0":
		return look{}
	case s.numbered[listLevel{s.lists[listID], cmp.Or(list.child("ilvl").value(), "0")}]:
		return look{list: rich.OrderedList, level: list.child("ilvl").number()}
	}
	return look{list: rich.BulletList, level: list.child("ilvl").number()}
}

func (s styles) run(properties *node) rich.Style {
	var style rich.Style
	if s.property(properties, "rStyle", "b").isOn() {
		style |= rich.Bold
	}
	if s.property(properties, "rStyle", "i").isOn() {
		style |= rich.Italic
	}
	if font := s.property(properties, "rStyle", "rFonts").attribute("ascii"); strings.HasPrefix(font, "Courier") || font == "Consolas" {
		style |= rich.Mono
	}
	return style
}
