package markdown

import (
	"bytes"
	"html"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	tableast "github.com/yuin/goldmark/extension/ast"
	htmlrenderer "github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/text"

	"mapdoc/internal/rich"
)

// shortestWrappedLine tells lines that an editor wrapped from lines that their author ended.
const shortestWrappedLine = 50

var (
	tagStart  = regexp.MustCompile(`</?([A-Za-z][\w:.-]*)`)
	htmlTable = regexp.MustCompile(`(?im)^ {0,3}</?(?:table|tbody|tr|div)[\s>].*(?:\n.*\S.*)*`)

	// formattingTags are those that authors use in Markdown. Any other, such as <title>, is an element that they are naming.
	formattingTags = strings.Fields(`a b blockquote br caption center code col colgroup dd del details div dl dt em font
		h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre s section small span strike strong sub summary sup
		table tbody td tfoot th thead tr tt u ul`)
)

// ForeignHTML turns a Markdown document that was not written for mapdoc into HTML, much as GitHub does.
// The result keeps the document's own HTML, so it is for reading, and never for publishing.
func ForeignHTML(document string) (string, error) {
	if err := CheckLimits(htmlTable.ReplaceAllString(document, "")); err != nil {
		return "", err
	}
	source := []byte(document)
	converter := goldmark.New(goldmark.WithExtensions(extension.Table, extension.Strikethrough), goldmark.WithRendererOptions(htmlrenderer.WithUnsafe()))
	root := converter.Parser().Parse(text.NewReader(source))
	keepWhatIsTyped(root, source)
	var out bytes.Buffer
	if err := converter.Renderer().Render(&out, source, root); err != nil {
		return "", err
	}
	page := out.String()
	tags := slices.Clip(formattingTags)
	for _, name := range []string{"script", "style"} {
		if strings.Contains(page, "</"+name+">") {
			tags = append(tags, name)
		}
	}
	return tagStart.ReplaceAllStringFunc(page, func(tag string) string {
		if slices.Contains(tags, strings.ToLower(strings.TrimLeft(tag, "</"))) {
			return tag
		}
		return html.EscapeString(tag)
	}), nil
}

// keepWhatIsTyped rescues what rendering would lose: deliberate line breaks, the brackets of <mods:title>, and a row's surplus cells.
func keepWhatIsTyped(parent ast.Node, source []byte) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch node := node.(type) {
		case *ast.Text:
			if node.SoftLineBreak() {
				end := node.Segment.Stop
				_, next, _ := bytes.Cut(source[end:], []byte("\n"))
				node.SetHardLineBreak(end-bytes.LastIndexByte(source[:end], '\n') < shortestWrappedLine || bytes.HasPrefix(next, []byte("**")))
			}
		case *ast.AutoLink:
			if node.AutoLinkType == ast.AutoLinkURL && rich.WebLink(string(node.URL(source))).Kind == rich.NoLink {
				parent.InsertBefore(parent, node, ast.NewString([]byte("<")))
				parent.InsertAfter(parent, node, ast.NewString([]byte(">")))
			}
		case *tableast.TableRow:
			if last := node.LastChild(); last != nil && last.Lines().Len() > 0 {
				rest, _, _ := bytes.Cut(source[last.Lines().At(0).Stop:], []byte("\n"))
				if rest = bytes.Trim(rest, "| \t"); len(rest) > 0 {
					last.AppendChild(last, ast.NewString(append([]byte(" | "), rest...)))
				}
			}
		}
		keepWhatIsTyped(node, source)
	}
}
