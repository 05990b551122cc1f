// Package webpage reads HTML, also as Word and Google Docs save it, and Markdown by way of HTML.
package webpage

import (
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"mapdoc/internal/importer/source"
	"mapdoc/internal/rich"
)

type reader struct {
	source.Builder
	document source.Document
	classes  map[string]string // the declarations of each class in the page's style sheets
	lists    int               // how many are open
}

// Read returns a page's content, without its menus, comments and deleted text. Its error is a problem.Problem.
func Read(name, page string) (*source.Document, error) {
	if strings.Count(page, "<")-strings.Count(page, "</") > source.MaxTags/2 { // HTML needs far fewer than Word does
		return nil, source.TooMany(name, source.MaxTags/2, "tags")
	}
	root, err := html.Parse(strings.NewReader(page))
	if err != nil || depth(root) > source.MaxNesting { // text in memory fails only by passing the parser's own, higher limit
		return nil, source.TooDeep(name)
	}
	r := &reader{Builder: source.Builder{Name: name}, classes: map[string]string{}}
	content := root
	for n := range root.Descendants() {
		switch {
		case n.Type != html.ElementNode || n.FirstChild == nil:
		case n.Data == "style":
			r.readStyleSheet(n.FirstChild.Data)
		case n.Data == "title" && r.document.Title == "":
			r.document.Title = n.FirstChild.Data
		case n.Data == "main" && content == root:
			content = n
		}
	}
	r.document.Blocks = r.blocks(content, rich.Span{})
	return &r.document, r.Finish(r.document.Blocks)
}

func depth(n *html.Node) int {
	deepest := 0
	for child := range n.ChildNodes() {
		deepest = max(deepest, depth(child))
	}
	return deepest + 1
}

func attribute(n *html.Node, name string) string {
	for _, a := range n.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

// number returns 0 for an attribute that is missing or not a number.
func number(n *html.Node, name string) int {
	value, _ := strconv.Atoi(strings.TrimSpace(attribute(n, name)))
	return min(max(value, 0), source.MaxCells)
}

func (r *reader) table(n *html.Node, around rich.Span) []source.Block {
	var caption []source.Block
	var rows [][]source.DrawnCell
	for part := range n.ChildNodes() {
		if part.Data == "caption" {
			caption = r.blocks(part, around)
			continue
		}
		for row := range part.ChildNodes() {
			var cells []source.DrawnCell
			for cell := range row.ChildNodes() {
				if cell.Type == html.ElementNode && (cell.Data == "td" || cell.Data == "th") {
					cells = append(cells, source.DrawnCell{Blocks: r.blocks(cell, around), Across: number(cell, "colspan"), Down: number(cell, "rowspan")})
				}
			}
			if row.Type == html.ElementNode && row.Data == "tr" {
				rows = append(rows, cells)
			}
		}
	}
	if len(caption) == 1 && caption[0].Table == nil && caption[0].Kind == rich.Paragraph {
		caption[0].Kind, caption[0].Level = rich.Heading, captionLevel
	}
	return append(caption, r.Table(rows)...)
}

// captionLevel puts a table's caption under every real heading.
const captionLevel = 7

// definitions makes a table of two columns from a definition list.
func (r *reader) definitions(rows [][]source.DrawnCell, list *html.Node, around rich.Span) [][]source.DrawnCell {
	for n := range list.ChildNodes() {
		switch {
		case n.Type != html.ElementNode:
		case n.Data == "div":
			rows = r.definitions(rows, n, around)
		case n.Data == "dt" || len(rows) == 0:
			rows = append(rows, []source.DrawnCell{{Blocks: r.blocks(n, around)}, {}})
		default:
			cell := &rows[len(rows)-1][1]
			cell.Blocks = append(cell.Blocks, r.blocks(n, around)...)
		}
	}
	return rows
}
