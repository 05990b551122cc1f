package markdown

import (
	"html"
	"net/url"
	"path"
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"

	"mapdoc/internal/rich"
)

var (
	lineBreakTag = regexp.MustCompile(`(?i)^<br\s*/?>$`)
	escaped      = regexp.MustCompile(`\\[[:punct:]]|&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]*);`)
)

// spans appends the inline content of parent. Each span takes its style and link from around.
func (r *reader) spans(spans []rich.Span, parent ast.Node, around rich.Span) []rich.Span {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		inner := around
		switch node := node.(type) {
		case *ast.Text:
			spans = add(spans, around, r.text(node))
		case *ast.CodeSpan:
			inner.Style |= rich.Mono
			spans = r.spans(spans, node, inner)
		case *ast.Emphasis:
			if node.Level > 1 {
				inner.Style |= rich.Bold
			} else {
				inner.Style |= rich.Italic
			}
			spans = r.spans(spans, node, inner)
		case *ast.Link:
			spans = r.link(spans, node, around, unescape(string(node.Destination)))
		case *ast.Image:
			spans = r.image(spans, node, around)
		case *ast.AutoLink:
			spans = r.autoLink(spans, node, around)
		case *ast.RawHTML:
			spans = add(spans, around, lineBreakTag.ReplaceAllString(string(node.Segments.Value(r.source)), "\n"))
		}
	}
	return spans
}

func (r *reader) text(node *ast.Text) string {
	text := string(node.Segment.Value(r.source))
	if node.IsRaw() {
		return strings.ReplaceAll(text, "\n", " ")
	}
	text = unescape(text)
	if text == "" && r.isLineBreak(node.PreviousSibling()) {
		return "" // <br> at the end of a line is one break, not two
	}
	if node.SoftLineBreak() || node.HardLineBreak() {
		text += "\n"
	}
	return text
}

func (r *reader) isLineBreak(node ast.Node) bool {
	tag, ok := node.(*ast.RawHTML)
	return ok && lineBreakTag.Match(tag.Segments.Value(r.source))
}

func unescape(text string) string {
	if !strings.ContainsAny(text, `\&`) {
		return text
	}
	return escaped.ReplaceAllStringFunc(text, func(match string) string {
		if match[0] == '\\' {
			return match[1:]
		}
		// html reads "&notes;" as "&not" and "es;". CommonMark takes whole names only.
		if resolved := html.UnescapeString(match); resolved == ";" || !strings.HasSuffix(resolved, ";") {
			return resolved
		}
		return match
	})
}

// longestJoin stops add from copying a long paragraph again for each of its lines.
const longestJoin = 2048

// add appends text, joining it to the last span if that looks the same.
func add(spans []rich.Span, like rich.Span, text string) []rich.Span {
	if text == "" {
		return spans
	}
	if n := len(spans); n > 0 {
		if last := &spans[n-1]; last.Style == like.Style && last.Link == like.Link && last.Image == "" && len(last.Text) < longestJoin {
			last.Text += text
			return spans
		}
	}
	like.Text = text
	return append(spans, like)
}

// link keeps one that may not be followed, such as javascript:, as it was typed.
func (r *reader) link(spans []rich.Span, node ast.Node, around rich.Span, destination string) []rich.Span {
	inner := around
	if inner.Link = rich.ParseLink(destination); inner.Link.Kind == rich.NoLink {
		return add(r.spans(add(spans, around, "["), node, around), around, "]("+destination+")")
	}
	if !node.HasChildren() {
		return add(spans, inner, destination)
	}
	return r.spans(spans, node, inner)
}

func (r *reader) autoLink(spans []rich.Span, node *ast.AutoLink, around rich.Span) []rich.Span {
	label, address := string(node.Label(r.source)), string(node.URL(r.source))
	if node.AutoLinkType == ast.AutoLinkEmail {
		address = "mailto:" + address
	}
	link := rich.WebLink(address)
	switch {
	case link.Kind == rich.NoLink && node.Pos() >= 0 && r.source[node.Pos()] == '<':
		label = "<" + label + ">" // such as <mods:title>
	case around.Link.Kind == rich.NoLink:
		around.Link = link
	}
	return add(spans, around, label)
}

// image turns a picture from the web into a link to it: the site and the PDF load nothing from elsewhere.
func (r *reader) image(spans []rich.Span, node *ast.Image, around rich.Span) []rich.Span {
	destination := unescape(string(node.Destination))
	if rich.ParseLink(destination).Kind != rich.ToRelative {
		return r.link(spans, node, around, destination)
	}
	around.Text = rich.Line(r.spans(nil, node, rich.Span{})...).String()
	around.Image = AssetName(destination)
	return append(spans, around)
}

// AssetName returns a file's name under assets/, whether or not the author wrote that folder.
// The name is not checked: it may lead outside the folder.
func AssetName(written string) string {
	if unescaped, err := url.PathUnescape(written); err == nil {
		written = unescaped
	}
	name := path.Clean(strings.ReplaceAll(written, `\`, "/"))
	for _, folder := range []string{"assets/", "../assets/", "/assets/"} {
		if inside, found := strings.CutPrefix(name, folder); found {
			return inside
		}
	}
	return name
}
