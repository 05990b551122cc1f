package yamlfile

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
)

// meantAsText matches what follows "box" in "box #3", "Call # 12" and "Accession #", and not in "box  # a remark".
var meantAsText = regexp.MustCompile(`^(?: #[^\s#]| # ?\d| #\s*$|\s+#\d)`)

// warnIfCutByComment warns when the end of an unquoted value was read as a comment.
func warnIfCutByComment(n *tree.Node, problems *problem.List) {
	source := n.Place.Rest()
	rest, found := strings.CutPrefix(source, n.Text)
	if !found { // the value is wrapped over several lines
		for word := range strings.FieldsSeq(n.Text) {
			_, rest, _ = strings.Cut(rest, word)
		}
	}
	after, _, _ := strings.Cut(rest, "\n")
	if !strings.Contains(after, "#") || !meantAsText.MatchString(after) {
		return
	}
	before := source[:len(source)-len(rest)+strings.IndexByte(after, '#')]
	at := n.Place
	if last := strings.LastIndexByte(before, '\n'); last >= 0 {
		at.Line, at.Column, before = at.Line+strings.Count(before, "\n"), 1, before[last+1:]
	}
	at.Column += utf8.RuneCountInString(before)
	problems.Warnf(at, "value-cut-short",
		`%q is left out of this value, because a "#" after a space starts a comment; put the whole value in double quotes to keep it`,
		problem.Short(strings.TrimSpace(after)))
}
