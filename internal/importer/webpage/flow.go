package webpage

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"mapdoc/internal/importer/source"
	"mapdoc/internal/rich"
)

// deepestList keeps lists within what a profile's Markdown may hold. The items of deeper ones become paragraphs.
const deepestList = 8

var (
	spaces        = regexp.MustCompile(`[ \t\n\r\f]+`)
	wordListLevel = regexp.MustCompile(`mso-list:l\d+level(\d)`)
	noteMark      = regexp.MustCompile(`^\[?\d+\]?$`)
	numberMarker  = regexp.MustCompile(`^\w+[.)]`)
	blockTags     = strings.Fields("p div section article header footer aside center details summary figure figcaption address form fieldset li dt dd")
)

// flow gathers the blocks inside one element.
type flow struct {
	*reader
	done   []source.Block
	spans  []rich.Span // of the open paragraph
	marker string      // the bullet or number that Word wrote before it
}

func (r *reader) blocks(parent *html.Node, around rich.Span) []source.Block {
	f := flow{reader: r}
	f.children(parent, around)
	f.endParagraph()
	return f.done
}

func (f *flow) children(parent *html.Node, around rich.Span) {
	for n := range parent.ChildNodes() {
		if n.Type == html.TextNode {
			f.text(spaces.ReplaceAllString(n.Data, " "), around)
		} else if n.Type == html.ElementNode && !isFurniture(n) {
			f.element(n, around)
		}
	}
}

func (f *flow) text(text string, like rich.Span) {
	if last := len(f.spans) - 1; last >= 0 && strings.TrimRight(f.spans[last].Text, " \n") != f.spans[last].Text {
		text = strings.TrimPrefix(text, " ")
	}
	if like.Text = text; text != "" {
		f.spans = append(f.spans, like)
	}
}

func (f *flow) endParagraph() {
	f.done, f.spans = append(f.done, source.Blocks(source.Paragraphs(f.spans))...), nil
}

func (f *flow) add(blocks ...source.Block) {
	f.endParagraph()
	f.done = append(f.done, blocks...)
}

func (f *flow) element(n *html.Node, around rich.Span) {
	style := f.declarations(n)
	around = restyle(n, style, around)
	switch level, isHeading := headingLevel(n); {
	case strings.Contains(style, "display:none") && n.Data != "div", n.Data == "del" && attribute(n, "datetime") != "":
	case n.Data == "del" || n.Data == "s" || n.Data == "strike" || strings.Contains(style, "line-through"):
		f.document.StruckOut++
	case strings.Contains(style, "mso-list:ignore"):
		f.marker = strings.TrimSpace(textOf(n))
	case n.Data == "br":
		f.text("\n", around)
	case n.Data == "sup" && noteMark.MatchString(textOf(n)) && n.FirstChild.Data == "a":
		f.text("["+strings.Trim(textOf(n), "[] ")+"]", around)
	case n.Data == "img":
		f.document.Pictures++
	case isHeading:
		blocks := f.blocks(n, around)
		if len(blocks) > 0 && blocks[0].Table == nil && blocks[0].Kind == rich.Paragraph {
			blocks[0].Kind, blocks[0].Level = rich.Heading, level
		}
		f.add(blocks...)
	default:
		f.container(n, style, around)
	}
}

func (f *flow) container(n *html.Node, style string, around rich.Span) {
	switch {
	case n.Data == "table":
		f.add(f.table(n, around)...)
	case n.Data == "dl":
		f.add(f.Table(f.definitions(nil, n, around))...)
	case n.Data == "pre":
		if code := strings.Trim(textOf(n), "\n"); strings.TrimSpace(code) != "" {
			f.add(source.Block{Block: rich.Block{Kind: rich.Code, Spans: []rich.Span{{Text: code, Style: rich.Mono}}}})
		}
	case (n.Data == "ul" || n.Data == "ol") && f.lists < deepestList:
		f.list(n, around)
	case slices.Contains(blockTags, n.Data) || n.Data == "hr" || n.Data == "blockquote":
		f.endParagraph()
		f.children(n, around)
		if level := wordListLevel.FindStringSubmatch(style); level != nil && source.Paragraphs(f.spans) != nil {
			f.done, f.spans = source.AddItem(f.done, listKind(numberMarker.MatchString(f.marker)), int(level[1][0]-'1'), source.Paragraphs(f.spans)), nil
		}
		f.endParagraph()
	default:
		f.children(n, around)
	}
}

func listKind(numbered bool) rich.Kind {
	if numbered {
		return rich.OrderedList
	}
	return rich.BulletList
}

func (f *flow) list(n *html.Node, around rich.Span) {
	f.lists++
	defer func() { f.lists-- }()
	f.endParagraph()
	kind, before := listKind(n.Data == "ol"), len(f.done)
	for item := range n.ChildNodes() {
		blocks, depth := f.blocks(item, around), googleListDepth(n)
		if item.Type == html.TextNode {
			blocks = source.Blocks(rich.Plain(strings.TrimSpace(item.Data)))
		}
		if item.Data == "ul" || item.Data == "ol" { // a list straight inside a list
			depth++
		}
		if slices.ContainsFunc(blocks, func(b source.Block) bool { return b.Table != nil || b.IsHeading() }) {
			f.add(blocks...) // Google Docs numbers headings with lists
		} else if len(blocks) > 0 {
			f.done = source.AddItem(f.done, kind, depth, source.Prose(blocks))
		}
	}
	if len(f.done) > before {
		f.done[before].Start = cmp.Or(number(n, "start"), 1)
	}
}

func textOf(n *html.Node) string {
	var text strings.Builder
	for inner := range n.Descendants() {
		if inner.Type == html.TextNode {
			text.WriteString(inner.Data)
		} else if inner.Data == "br" {
			text.WriteString("\n")
		}
	}
	return text.String()
}
