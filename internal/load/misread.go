package load

import (
	"regexp"
	"strings"

	"mapdoc/internal/markdown"
	"mapdoc/internal/problem"
	"mapdoc/internal/rich"
	"mapdoc/internal/tree"
)

var (
	networkPath = regexp.MustCompile(`(?:^|[^\\])(\\\\\w[\w.-]*\\\w)`)
	// spacedAddress matches a link or an image that Markdown leaves as text, since its file's name has a space.
	spacedAddress = regexp.MustCompile(`\]\(([^()<>\n]* [^()<>\n]*\.[A-Za-z]{3,4})\)`)
)

// warnOfMisreadMarkdown finds text that Markdown shows otherwise than its author meant. It tells of each kind once.
func warnOfMisreadMarkdown(n *tree.Node, problems *problem.List) {
	const rule = "markdown-misread"
	if strings.Contains(n.Text, `\\`) {
		if path := networkPath.FindStringSubmatch(n.Text); path != nil && !strings.Contains(markdown.Parse(n.Text).String(), path[1]) {
			problems.Warnf(n.Place.Find(path[1]), rule, "two backslashes are shown as one; to keep both, put the whole path between backticks (`)")
		}
	}
	if !strings.Contains(n.Text, "](") {
		return
	}
	if file := spacedAddress.FindStringSubmatch(n.Text); file != nil && !strings.Contains(n.Text, `\[`) && hasSpan(n.Text, func(span *rich.Span) bool {
		return span.Style&rich.Mono == 0 && strings.Contains(span.Text, file[0])
	}) {
		problems.Warnf(n.Place.Find(file[1]), rule, "this is shown as typed, because the address has a space in it; write it as (<%s>)", problem.Short(file[1]))
	}
	if strings.Contains(n.Text, "](www.") && hasSpan(n.Text, func(span *rich.Span) bool {
		return span.Link.Kind == rich.ToRelative && strings.HasPrefix(span.Link.Target, "www.")
	}) {
		problems.Warnf(n.Place.Find("](www.").After("]("), rule, "this link leads to a file of your own site; to leave the site, start the address with https://")
	}
}

func hasSpan(text string, matches func(*rich.Span) bool) bool {
	for span := range markdown.Parse(text).Spans() {
		if matches(span) {
			return true
		}
	}
	return false
}
