package word

import (
	"encoding/xml"
	"errors"
	"io"
	"strconv"

	"mapdoc/internal/importer/source"
	"mapdoc/internal/zipfile"
)

// manyAttributes take as much memory as a tag, and count as one.
const manyAttributes = 4

// node is an XML element, known by its name without the namespace. Its methods accept nil.
type node struct {
	name       string
	attributes []xml.Attr
	children   []*node
	text       []byte
}

// readPart returns the root of a part, or nil if the document has no such part.
func (r *reader) readPart(part string) (*node, error) {
	if part == "" || !r.archive.Has(part) {
		return nil, nil
	}
	file, err := r.archive.Open(part)
	if err != nil {
		return nil, r.archive.Damaged(err)
	}
	defer file.Close()
	decoder, open := zipfile.NewDecoder(file), []*node{{}}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && len(open[0].children) > 0 {
			return open[0].children[0], nil
		} else if err != nil {
			return nil, r.archive.Damaged(err)
		}
		switch current := open[len(open)-1]; token := token.(type) {
		case xml.StartElement:
			child := &node{name: token.Name.Local}
			if child.name != "p" && child.name != "r" && child.name != "t" { // theirs only trace edits
				child.attributes = token.Attr
			}
			current.children, open = append(current.children, child), append(open, child)
			if r.tags += 1 + len(child.attributes)/manyAttributes; r.tags > source.MaxTags {
				return nil, source.TooMany(r.Name, source.MaxTags, "tags")
			} else if len(open) > source.MaxNesting {
				return nil, source.TooDeep(r.Name)
			}
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if current.name != "t" && current.name != "instrText" && current.name != "title" {
				continue
			}
			current.text = append(current.text, token...)
			if r.textBytes += len(token); r.textBytes > source.MaxTextBytes {
				return nil, source.TooMany(r.Name, source.MaxTextBytes>>20, "MB of text")
			}
		}
	}
}

func (n *node) all() []*node {
	if n == nil {
		return nil
	}
	return n.children
}

// child follows a path of names.
func (n *node) child(path ...string) *node {
	if len(path) == 0 {
		return n
	}
	for _, child := range n.all() {
		if child.name == path[0] {
			return child.child(path[1:]...)
		}
	}
	return nil
}

func (n *node) attribute(name string) string {
	if n != nil {
		for _, attribute := range n.attributes {
			if attribute.Name.Local == name {
				return attribute.Value
			}
		}
	}
	return ""
}

func (n *node) value() string { return n.attribute("val") }

// number returns 0 for a value that is missing or not a number.
func (n *node) number() int {
	number, _ := strconv.Atoi(n.value())
	return number
}

// isOn reads a switch such as <w:b/>.
func (n *node) isOn() bool {
	return n != nil && n.value() != "0" && n.value() != "false" && n.value() != "off"
}
