package webpage

import (
	"net/url"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"mapdoc/internal/rich"
)

var (
	classRule   = regexp.MustCompile(`(?:^|[}\s])\.(c\d+)\s*\{([^{}]*)`) // Google Docs keeps all formatting in such classes
	formatting  = regexp.MustCompile(`font-weight:(?:bold|[6-9]00|normal|400)|font-style:italic|line-through`)
	bold        = regexp.MustCompile(`(?:^|;)font-weight:(?:bold|[6-9]00)`)
	googleList  = regexp.MustCompile(`lst-kix_\w+-(\d)`)
	notContent  = regexp.MustCompile(`(?i)(?:^|\s)(?:toc|MsoToc\w+|msoDel|msocom\w+|MsoComment\w+|sdcomment|headerlink|mw-editsection|breadcrumbs?)(?:\s|$)`)
	unreadTags  = strings.Fields("head script style noscript template nav svg button select iframe object xml comment")
	styleOfTags = map[string]rich.Style{
		"b": rich.Bold, "strong": rich.Bold, "i": rich.Italic, "em": rich.Italic, "cite": rich.Italic, "code": rich.Mono, "tt": rich.Mono, "kbd": rich.Mono,
	}
)

func compact(css string) string { return strings.ToLower(strings.Join(strings.Fields(css), "")) }

func (r *reader) readStyleSheet(css string) {
	for _, rule := range classRule.FindAllStringSubmatch(css, -1) {
		found := formatting.FindAllString(compact(rule[2]), 3)
		r.classes[rule[1]] = strings.Join(found, ";")
	}
}

// declarations returns the CSS that applies to an element, without spaces.
func (r *reader) declarations(n *html.Node) string {
	all := []string{compact(attribute(n, "style"))}
	for class := range strings.FieldsSeq(attribute(n, "class")) {
		all = append(all, r.classes[class])
	}
	return strings.Join(all, ";")
}

// restyle returns the look of the text inside an element.
func restyle(n *html.Node, css string, around rich.Span) rich.Span {
	around.Style |= styleOfTags[n.Data]
	if bold.MatchString(css) {
		around.Style |= rich.Bold
	} else if strings.HasPrefix(css, "font-weight:normal") { // around all that is pasted from Google Docs
		around.Style &^= rich.Bold
	}
	if strings.Contains(";"+css, ";font-style:italic") {
		around.Style |= rich.Italic
	}
	if address := strings.TrimSpace(attribute(n, "href")); n.Data == "a" && address != "" {
		if parsed, err := url.Parse(address); err == nil && parsed.Host == "www.google.com" && parsed.Path == "/url" {
			address = parsed.Query().Get("q")
		}
		around.Link = rich.ParseLink(address)
	}
	return around
}

// isFurniture recognises what a page has besides its text: menus, tables of contents and reviewers' comments.
func isFurniture(n *html.Node) bool {
	if slices.Contains(unreadTags, n.Data) || attribute(n, "role") == "navigation" || attribute(n, "id") == "toc" ||
		(notContent.MatchString(attribute(n, "class")) && n.Data != "body" && n.Data != "html") || strings.Contains(attribute(n, "style"), "mso-element:comment") {
		return true
	}
	// Google Docs marks a comment with a link, and gives its text in a box that starts with a link back.
	if n.Data == "div" && n.FirstChild != nil && n.FirstChild.FirstChild != nil {
		return strings.HasPrefix(attribute(n.FirstChild.FirstChild, "href"), "#cmnt_ref")
	}
	return strings.HasPrefix(attribute(n, "href"), "#cmnt")
}

func headingLevel(n *html.Node) (level int, isHeading bool) {
	if len(n.Data) == 2 && n.Data[0] == 'h' && '1' <= n.Data[1] && n.Data[1] <= '6' {
		return int(n.Data[1] - '0'), true
	}
	classes := strings.Fields(attribute(n, "class"))
	return 0, n.Data == "p" && (slices.Contains(classes, "title") || slices.Contains(classes, "MsoTitle"))
}

// googleListDepth reads the depth of a list from its class, since Google Docs does not nest them.
func googleListDepth(list *html.Node) int {
	if found := googleList.FindStringSubmatch(attribute(list, "class")); found != nil {
		return int(found[1][0] - '0')
	}
	return 0
}
