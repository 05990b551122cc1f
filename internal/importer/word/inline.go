package word

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"mapdoc/internal/importer/source"
	"mapdoc/internal/rich"
)

var hyperlinkField = regexp.MustCompile(`^\s*HYPERLINK\s+"?([^"\s]+)`)

// symbols are the characters of the Wingdings and Symbol fonts that say something in a table.
var symbols = map[string]string{"F0FC": "✓", "F0FE": "☑", "F0FD": "☒", "F0A8": "☐", "F0FB": "✗", "F0B7": "•", "F0A7": "•", "F0E0": "→"}

// field is a field code that spans several runs.
type field struct {
	code []byte
	link rich.Link
}

func fieldLink(code string) rich.Link {
	if found := hyperlinkField.FindStringSubmatch(code); found != nil {
		return rich.WebLink(found[1])
	}
	return rich.Link{}
}

func (r *reader) inline(parent *node, link rich.Link) {
	for _, child := range parent.all() {
		switch child.name {
		case "del", "moveFrom", "pPr", "Fallback":
		case "r":
			r.run(child, link)
		case "hyperlink":
			address := r.links[child.attribute("id")].Target
			switch anchor := child.attribute("anchor"); {
			case anchor == "":
				r.inline(child, rich.WebLink(address))
			case address == "": // Word names a heading's bookmark after its words
				r.inline(child, rich.Link{Kind: rich.ToElement, Target: anchor})
			default:
				r.inline(child, rich.WebLink(address+"#"+anchor))
			}
		case "fldSimple":
			r.inline(child, fieldLink(child.attribute("instr")))
		case "sdt":
			if !child.child("sdtPr", "showingPlcHdr").isOn() { // "Click here to enter text"
				r.inline(child, link)
			}
		default:
			r.inline(child, link)
		}
	}
}

func (r *reader) run(run *node, link rich.Link) {
	var text strings.Builder
	for _, child := range run.children {
		switch child.name {
		case "t":
			text.WriteString(strings.ReplaceAll(string(child.text), "\n", " "))
		case "tab", "ptab":
			text.WriteString(" ")
		case "br", "cr":
			text.WriteString("\n")
		case "noBreakHyphen":
			text.WriteString("-")
		case "sym":
			text.WriteString(symbols[strings.ToUpper(child.attribute("char"))])
		case "footnoteReference", "endnoteReference":
			note := strings.TrimSuffix(child.name, "Reference") + child.attribute("id")
			r.notes[note] = cmp.Or(r.notes[note], len(r.notes)+1)
			text.WriteString("[" + strconv.Itoa(r.notes[note]) + "]")
		case "fldChar", "instrText":
			r.fieldPart(child)
		case "drawing", "pict", "object", "AlternateContent":
			r.drawing(child)
		}
	}
	if len(r.fields) > 0 {
		link = cmp.Or(link, r.fields[len(r.fields)-1].link)
	}
	switch properties := run.child("rPr"); {
	case text.Len() == 0 || properties.child("vanish").isOn():
	case properties.child("strike").isOn() || properties.child("dstrike").isOn():
		r.document.StruckOut++
	default:
		r.spans = append(r.spans, rich.Span{Text: text.String(), Style: r.styles.run(properties), Link: link})
	}
}

func (r *reader) fieldPart(part *node) {
	last := len(r.fields) - 1
	switch kind := part.attribute("fldCharType"); {
	case kind == "begin" && last < source.MaxNesting:
		r.fields = append(r.fields, field{})
	case last < 0:
	case kind == "separate":
		r.fields[last] = field{link: fieldLink(string(r.fields[last].code))}
	case kind == "end":
		r.fields = r.fields[:last]
	default:
		r.fields[last].code = append(r.fields[last].code, part.text...)
	}
}

// drawing keeps text boxes for the end of the paragraph, and counts pictures.
func (r *reader) drawing(parent *node) {
	for _, child := range parent.children {
		switch child.name {
		case "Fallback": // the same again, for older programs
		case "txbxContent":
			r.boxes = append(r.boxes, child)
		case "blip", "imagedata":
			r.document.Pictures++
		default:
			r.drawing(child)
		}
	}
}
