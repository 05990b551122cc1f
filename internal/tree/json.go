package tree

import (
	"fmt"
	"unicode"
	"unicode/utf8"
)

// JSON renders the node as indented JSON. Unlike encoding/json it keeps the order of a map's entries.
func (n *Node) JSON() []byte {
	return append(n.appendJSON(nil, 0), '\n')
}

func (n *Node) appendJSON(out []byte, depth int) []byte {
	brackets := "[]"
	switch n.Kind {
	case Blank, Null:
		return append(out, "null"...)
	case Literal:
		return append(out, n.Text...)
	case Text:
		return appendString(out, n.Text)
	case Map:
		brackets = "{}"
	case List:
	}
	out = append(out, brackets[0])
	for i, item := range n.Items {
		if i > 0 {
			out = append(out, ',')
		}
		out = appendIndent(out, depth+1)
		if n.Kind == Map {
			out = append(appendString(out, item.Key), ": "...)
		}
		out = item.appendJSON(out, depth+1)
	}
	if len(n.Items) > 0 {
		out = appendIndent(out, depth)
	}
	return append(out, brackets[1])
}

func appendIndent(out []byte, depth int) []byte {
	out = append(out, '\n')
	for range depth {
		out = append(out, "  "...)
	}
	return out
}

func appendString(out []byte, text string) []byte {
	out = append(out, '"')
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case ' ' <= r && r <= '~':
			out = append(out, byte(r))
		case r == '\n':
			out = append(out, `\n`...)
		case NeedsEscape(r):
			out = fmt.Appendf(out, `\u%04x`, r)
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return append(out, '"')
}

// NeedsEscape reports whether a character cannot stand as itself inside a line of JSON or YAML.
func NeedsEscape(r rune) bool {
	return unicode.IsControl(r) || r == '\u2028' || r == '\u2029' || r == '\ufeff' || r == '\ufffe' || r == '\uffff'
}
