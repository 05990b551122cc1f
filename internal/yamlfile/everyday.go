package yamlfile

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
)

// everyday is a short cut past the library, which would be a third of a large build. It makes the library's nodes
// from the layout that nearly all profiles have: keys, dashes, values on one line, blocks of text and whole-line comments.
// It judges nothing: at anything else, sound or not, it gives up and the library reads the file.
type everyday struct {
	line, rest string // the line being read, and those below it
	number, at int    // the line's number, and the offset in it of what is not yet read; at is -1 past the last line
	gaveUp     bool
	nodes      []*yaml.Node // kept from file to file
	used       int
}

var everydayReaders = sync.Pool{New: func() any { return &everyday{} }}

// read returns nil if it gives up. The nodes last until the next call. Text must have no forbidden characters.
func (r *everyday) read(text string) *yaml.Node {
	*r = everyday{rest: text, nodes: r.nodes}
	if r.nextContent(); r.at != 0 || strings.Contains(text, "\t") {
		return nil
	}
	if root := r.mapping(0); !r.gaveUp {
		return root
	}
	return nil
}

func (r *everyday) nextLine() {
	if r.rest == "" {
		r.line, r.at = "", -1
		return
	}
	r.line, r.rest, _ = strings.Cut(r.rest, "\n")
	r.number, r.at = r.number+1, 0
	r.skipSpaces()
}

func (r *everyday) nextContent() {
	r.nextLine()
	r.skipToContent()
}

func (r *everyday) skipToContent() {
	for r.at == len(r.line) || r.at >= 0 && r.line[r.at] == '#' {
		r.nextLine()
	}
}

func (r *everyday) skipSpaces() {
	for r.at < len(r.line) && r.line[r.at] == ' ' {
		r.at++
	}
}

func (r *everyday) node(kind yaml.Kind, style yaml.Style) *yaml.Node {
	if r.used++; r.used > len(r.nodes) {
		r.nodes = append(r.nodes, &yaml.Node{})
	}
	n := r.nodes[r.used-1]
	*n = yaml.Node{Kind: kind, Style: style, Line: r.number, Column: utf8.RuneCountInString(r.line[:r.at]) + 1, Content: n.Content[:0]}
	return n
}

func (r *everyday) atDash() bool { return r.at >= 0 && strings.HasPrefix(r.line[r.at:], "- ") }

// key returns the key that starts here, or "".
func (r *everyday) key() string {
	const longest = 200
	key, after, found := strings.Cut(r.line[r.at:], ":")
	if !found || len(key) > longest || after != "" && after[0] != ' ' || !isEverydayText(key) {
		return ""
	}
	return key
}

func (r *everyday) mapping(depth int) *yaml.Node {
	n, indent := r.node(yaml.MappingNode, 0), r.at
	for r.at >= indent && !r.gaveUp {
		key := r.key()
		if r.gaveUp = key == "" || r.at > indent || depth > maxDepth; r.gaveUp {
			break
		}
		name := r.plain(key)
		r.at++
		n.Content = append(n.Content, name, r.valueOfKey(indent, depth))
	}
	return n
}

func (r *everyday) valueOfKey(indent, depth int) *yaml.Node {
	if strings.Trim(r.line[r.at:], " ") != "" {
		r.skipSpaces()
		return r.value(indent)
	}
	blank := r.plain("")
	switch r.nextContent(); {
	case r.at >= indent && r.atDash():
		return r.list(depth + 1)
	case r.at > indent:
		return r.mapping(depth + 1)
	}
	return blank
}

func (r *everyday) list(depth int) *yaml.Node {
	n, indent := r.node(yaml.SequenceNode, 0), r.at
	for r.at == indent && r.atDash() && !r.gaveUp {
		r.at++
		if r.skipSpaces(); r.key() != "" {
			n.Content = append(n.Content, r.mapping(depth+1))
		} else {
			n.Content = append(n.Content, r.value(indent))
		}
	}
	r.gaveUp = r.gaveUp || r.at > indent
	return n
}

// value reads what starts on this line, and moves to the next line that has content.
func (r *everyday) value(indent int) *yaml.Node {
	var n *yaml.Node
	switch r.line = strings.TrimRight(r.line, " "); {
	case r.at >= len(r.line):
		r.gaveUp = true
		return nil
	case slices.Contains([]string{"|", "|-", ">", ">-"}, r.line[r.at:]):
		return r.block(indent)
	case r.line[r.at] == '[':
		n = r.bracketed()
	default:
		n = r.text("")
	}
	r.gaveUp = r.gaveUp || r.at != len(r.line)
	r.nextContent()
	return n
}

func (r *everyday) bracketed() *yaml.Node {
	n := r.node(yaml.SequenceNode, yaml.FlowStyle)
	for r.at++; !r.gaveUp && r.at < len(r.line) && r.line[r.at] != ']'; {
		n.Content = append(n.Content, r.text(",[]{}:?#"))
		if strings.HasPrefix(r.line[r.at:], ", ") {
			r.at += len(", ")
		} else if r.line[r.at:] != "]" {
			r.gaveUp = true
		}
	}
	r.at++
	return n
}

// text reads a quoted value that has no escapes, or else up to one of the stops or the end of the line.
func (r *everyday) text(stops string) *yaml.Node {
	text := r.line[r.at:]
	if text[0] == '"' || text[0] == '\'' {
		n := r.node(yaml.ScalarNode, yaml.SingleQuotedStyle)
		inside, _, closed := strings.Cut(text[1:], text[:1])
		if text[0] == '"' {
			n.Style, closed = yaml.DoubleQuotedStyle, closed && !strings.Contains(inside, `\`)
		}
		r.gaveUp = r.gaveUp || !closed
		n.Value, r.at = inside, min(r.at+len(inside)+2, len(r.line))
		return n
	}
	if end := strings.IndexAny(text, stops); end >= 0 {
		text = text[:end]
	}
	r.gaveUp = r.gaveUp || !isEverydayText(text)
	return r.plain(text)
}

func isEverydayText(text string) bool {
	return text != "" && !strings.ContainsAny(text[:1], "-?:,[]{}#&*!|>'\"%@`<. ") && !strings.ContainsAny(text[len(text)-1:], ": ") &&
		!strings.Contains(text, ": ") && (!strings.Contains(text, "#") || !strings.Contains(text, " #"))
}

func (r *everyday) plain(text string) *yaml.Node {
	n := r.node(yaml.ScalarNode, 0)
	n.Value, r.at = text, r.at+len(text)
	switch text {
	case "", "~", "null", "Null", "NULL":
		n.Tag = "!!null"
	}
	return n
}

// block reads the lines under "|" or ">".
func (r *everyday) block(indent int) *yaml.Node {
	n, below, mark := r.node(yaml.ScalarNode, yaml.LiteralStyle), r.rest, r.line[r.at:]
	r.nextLine()
	margin := r.at
	if r.gaveUp = r.gaveUp || margin <= indent || margin == len(r.line); r.gaveUp {
		return n
	}
	end := 0 // of the last line that is not empty
	for r.at >= margin || r.at == len(r.line) {
		if len(r.line) > margin {
			end = len(below) - len(r.rest)
		}
		r.nextLine()
	}
	r.skipToContent()
	if n.Value = unindented(below[:end], margin); mark[0] == '>' {
		r.gaveUp = r.gaveUp || strings.Contains(n.Value, "\n ") // an indented line is not folded
		n.Style, n.Value = yaml.FoldedStyle, folded(n.Value)
	}
	if len(mark) > 1 {
		n.Value = strings.TrimSuffix(n.Value, "\n")
	}
	return n
}

func unindented(text string, margin int) string {
	if !strings.Contains(text[:len(text)-1], "\n") {
		return text[margin:]
	}
	var out strings.Builder
	out.Grow(len(text))
	for line := range strings.Lines(text) {
		out.WriteString(line[min(margin, len(line)-1):])
	}
	return out.String()
}

// folded joins the lines of each paragraph. The line end before a blank line is dropped.
func folded(text string) string {
	out := make([]byte, 0, len(text))
	for i := range len(text) {
		switch {
		case text[i] != '\n' || i == len(text)-1 || text[i-1] == '\n':
			out = append(out, text[i])
		case text[i+1] != '\n':
			out = append(out, ' ')
		}
	}
	return string(out)
}
