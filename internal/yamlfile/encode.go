package yamlfile

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"mapdoc/internal/tree"
)

// longLine is the length from which prose is written as a block, where it needs no quoting.
const longLine = 80

// notText matches what some YAML reader would take for a number, a date, a boolean or a merge.
var notText = regexp.MustCompile(`(?i)^(?:[-+.]?\d[\w.:+-]*|y|n|yes|no|on|off|<<|=)$`)

// standInMark is a character for private use.
const standInMark = '\uE000'

var standIn = regexp.MustCompile(string(standInMark) + `[0-9A-F]{6}`)

// Encode writes a map in block style, with a blank line between the records of its lists.
func Encode(root *tree.Node) ([]byte, error) {
	var out bytes.Buffer
	for _, entry := range root.Items {
		if entry.Kind != tree.List || !slices.ContainsFunc(entry.Items, func(item *tree.Node) bool { return len(item.Items) > 1 }) {
			text, err := encodeEntry(entry)
			if err != nil {
				return nil, err
			}
			out.Write(text)
			continue
		}
		// One record at a time, because the encoder keeps all that it has written in memory, at many times the size.
		for i, item := range entry.Items {
			text, err := encodeEntry(&tree.Node{Kind: tree.List, Key: entry.Key, Items: []*tree.Node{item}})
			if err != nil {
				return nil, err
			} else if i > 0 {
				_, text, _ = bytes.Cut(text, []byte("\n"))
			}
			out.WriteByte('\n')
			out.Write(text)
		}
	}
	return bytes.TrimLeft(out.Bytes(), "\n"), nil
}

func encodeEntry(entry *tree.Node) ([]byte, error) {
	var out bytes.Buffer
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	if err := encoder.Encode(toYAML(&tree.Node{Kind: tree.Map, Items: []*tree.Node{entry}})); err != nil {
		return nil, fmt.Errorf("cannot write %q as YAML: %w", entry.Key, err)
	}
	if !bytes.ContainsRune(out.Bytes(), standInMark) {
		return out.Bytes(), nil
	}
	return standIn.ReplaceAllFunc(out.Bytes(), func(code []byte) []byte {
		character, _ := strconv.ParseInt(string(code[utf8.RuneLen(standInMark):]), 16, 32) // the pattern matched
		return []byte(string(rune(character)))
	}), nil
}

// withStandIns hides emoji and rare ideographs from the encoder, which would write each as an escape, and its whole text on one line.
func withStandIns(text string) string {
	needsOne := func(r rune) bool { return r > 0xFFFF || r == standInMark }
	if !strings.ContainsFunc(text, needsOne) || strings.HasPrefix(text, "\ufeff") { // after that mark it escapes everything
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if needsOne(r) {
			fmt.Fprintf(&out, "%c%06X", standInMark, r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

func toYAML(n *tree.Node) *yaml.Node {
	switch n.Kind {
	case tree.Blank, tree.Null:
		return &yaml.Node{Kind: yaml.ScalarNode, Value: "null"}
	case tree.Literal:
		return &yaml.Node{Kind: yaml.ScalarNode, Value: n.Text}
	case tree.Text:
		return textNode(n.Text, true)
	case tree.List, tree.Map:
	}
	out := &yaml.Node{Kind: yaml.SequenceNode}
	if n.Kind == tree.Map {
		out.Kind = yaml.MappingNode
	}
	for _, item := range n.Items {
		if n.Kind == tree.Map {
			out.Content = append(out.Content, textNode(item.Key, false))
		}
		out.Content = append(out.Content, toYAML(item))
	}
	return out
}

func textNode(text string, mayBeBlock bool) *yaml.Node {
	out := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: withStandIns(text)}
	multiline := strings.Contains(text, "\n")
	switch {
	case notText.MatchString(text), text != strings.TrimSpace(text), multiline && !mayBeBlock,
		strings.ContainsFunc(text, func(r rune) bool { return r != '\n' && (tree.NeedsEscape(r) || r == '\ufeff') }):
		out.Style = yaml.DoubleQuotedStyle
	case mayBeBlock && (multiline || (len(text) > longLine && strings.Contains(text, " "))):
		out.Style = yaml.LiteralStyle
	}
	return out
}
