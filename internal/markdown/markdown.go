// Package markdown reads the Markdown of profiles into rich text. It is CommonMark with tables and
// bare links; a single line break is kept, and HTML other than <br> stays as typed.
package markdown

import (
	"slices"
	"strings"
	"sync"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	tableast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"mapdoc/internal/rich"
)

var (
	commonMark = sync.OnceValue(func() parser.Parser {
		return newParser(append(parser.DefaultInlineParsers(), util.Prioritized(extension.NewLinkifyParser(), 999))...)
	})
	// withoutBareLinks is twice as fast, because looking for bare links means stopping at every space.
	withoutBareLinks = sync.OnceValue(func() parser.Parser { return newParser(parser.DefaultInlineParsers()...) })
)

// newParser lacks the parser of HTML blocks, so that a paragraph may start with a tag such as <title>.
func newParser(inlines ...util.PrioritizedValue) parser.Parser {
	blocks := slices.DeleteFunc(parser.DefaultBlockParsers(), func(p util.PrioritizedValue) bool {
		return p.Value == parser.NewHTMLBlockParser()
	})
	return parser.NewParser(
		parser.WithBlockParsers(blocks...),
		parser.WithInlineParsers(inlines...),
		parser.WithParagraphTransformers(append(parser.DefaultParagraphTransformers(),
			util.Prioritized(extension.NewTableParagraphTransformer(), 200))...),
		parser.WithASTTransformers(util.Prioritized(extension.NewTableASTTransformer(), 0)),
	)
}

// Parse reads Markdown.
func Parse(source string) rich.Text {
	if isPlain(source) {
		return rich.Plain(source)
	}
	if !mayHoldBareLink(source) {
		if parsed := parseWith(withoutBareLinks(), source); !strings.Contains(source, "://") || !showsAddress(parsed) {
			return parsed
		}
	}
	return parseWith(commonMark(), source)
}

func parseWith(p parser.Parser, source string) rich.Text {
	r := reader{source: []byte(source)}
	return r.blocks(p.Parse(text.NewReader(r.source)))
}

// showsAddress finds an address that looked like a link's, but whose link is broken.
func showsAddress(parsed rich.Text) bool {
	for span := range parsed.Spans() {
		if strings.Contains(span.Text, "://") {
			return true
		}
	}
	return false
}

func mayHoldBareLink(source string) bool {
	return strings.Contains(source, "@") || strings.Count(source, "www.") > strings.Count(source, "://www.") ||
		strings.Count(source, "://") > strings.Count(source, "](https://")+strings.Count(source, "](http://")
}

// isPlain recognises a line with no markup, which most definitions are.
func isPlain(source string) bool {
	if source == "" {
		return true
	}
	first := source[0] | 0x20
	return 'a' <= first && first <= 'z' && source[len(source)-1] > ' ' &&
		!strings.ContainsAny(source, "\n\r\x00*_`[<&\\@:") && !strings.Contains(source, "www.")
}

type reader struct {
	source   []byte
	headings []int // the levels, as typed, of the headings that the current one stands under

	usedLabels map[string]bool // of link definitions
}

func (r *reader) blocks(parent ast.Node) rich.Text {
	blocks := make(rich.Text, 0, parent.ChildCount())
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		block := r.block(node)
		if (block.Kind != rich.Paragraph && block.Kind != rich.Heading) || len(block.Spans) > 0 {
			blocks = append(blocks, block)
		}
	}
	return blocks
}

func (r *reader) block(node ast.Node) rich.Block {
	switch node := node.(type) {
	case *ast.Heading:
		return r.heading(node)
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		code := strings.TrimRight(string(node.Lines().Value(r.source)), "\n")
		return rich.Block{Kind: rich.Code, Spans: []rich.Span{{Text: code, Style: rich.Mono}}}
	case *ast.Blockquote:
		return rich.Block{Kind: rich.Quote, Items: []rich.Text{r.blocks(node)}}
	case *ast.List:
		list := rich.Block{Kind: rich.BulletList, Items: make([]rich.Text, 0, node.ChildCount())}
		if node.IsOrdered() {
			list.Kind, list.Start = rich.OrderedList, node.Start
		}
		for item := node.FirstChild(); item != nil; item = item.NextSibling() {
			list.Items = append(list.Items, r.blocks(item))
		}
		return list
	case *ast.ThematicBreak:
		return rich.Block{Kind: rich.Rule}
	case *ast.LinkReferenceDefinition:
		return rich.Block{Kind: rich.Paragraph, Spans: r.unusedDefinition(node)}
	case *tableast.Table:
		return r.table(node)
	}
	return rich.Block{Kind: rich.Paragraph, Spans: r.spans(nil, node, rich.Span{})}
}

func (r *reader) heading(node *ast.Heading) rich.Block {
	spans := r.spans(nil, node, rich.Span{})
	if len(spans) > 0 {
		r.headings = slices.DeleteFunc(r.headings, func(level int) bool { return level >= node.Level })
		r.headings = append(r.headings, node.Level)
	}
	return rich.Block{Kind: rich.Heading, Level: len(r.headings), Spans: spans}
}

func (r *reader) table(node *tableast.Table) rich.Block {
	table := rich.Block{Kind: rich.Table, Align: make([]rich.Align, len(node.Alignments))}
	for i, alignment := range node.Alignments {
		switch alignment {
		case tableast.AlignCenter:
			table.Align[i] = rich.Centre
		case tableast.AlignRight:
			table.Align[i] = rich.Right
		default:
		}
	}
	for row := node.FirstChild(); row != nil; row = row.NextSibling() {
		var cells []rich.Cell
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			cells = append(cells, r.spans(nil, cell, rich.Span{}))
		}
		if last := len(cells) - 1; last >= 0 {
			cells[last] = add(cells[last], rich.Span{}, r.surplusCells(row.LastChild()))
		}
		table.Rows = append(table.Rows, cells)
	}
	return table
}
