package yamlfile

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"gopkg.in/yaml.v3"

	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
)

const backslashAdvice = "inside double quotes a backslash starts a code, such as \\n for a new line; put this text in single quotes, which leave backslashes alone"

var (
	// meantAsText matches what follows "box" in "box #3", "Call # 12" and "Accession #", and not in "box  # a remark".
	meantAsText = regexp.MustCompile(`^(?: #[^\s#]| # ?\d| #\s*$|\s+#\d)`)
	// numbered holds words after which a lone "#" stands for "number".
	numbered = strings.Fields("a accession box call catalog catalogue folder id inventory item job negative oclc page phone reel serial the")

	windowsPath  = regexp.MustCompile(`^"[A-Za-z]:\\[a-z]`)
	standardTags = strings.Fields("!!str !!int !!float !!bool !!null !!map !!seq !!timestamp !!merge")
)

// checkText looks for text that is sound YAML, but is not read as its author meant. Most values are passed by a glance at their text.
func (c *converter) checkText(out *tree.Node, n *yaml.Node) {
	switch n.Style {
	case 0:
		if c.hasComments {
			c.warnIfCutByComment(out)
		}
		if strings.Contains(n.Value, "- ") {
			c.warnIfItemIsJoined(out)
		}
		if c.hasLoneBang && strings.HasPrefix(out.Place.Rest(), "! ") {
			c.problems.Errorf(out.Place, RuleSyntax, "%s", startsWithAdvice("!"+n.Value))
		}
	case yaml.DoubleQuotedStyle, yaml.SingleQuotedStyle:
		if strings.Contains(n.Value, ": ") || strings.Contains(n.Value, "- ") {
			c.checkQuoteIsClosed(out)
		}
		if n.Style == yaml.DoubleQuotedStyle && strings.ContainsFunc(n.Value, unicode.IsControl) {
			c.warnOfBackslash(out)
		}
	default:
	}
}

// plainEnd returns the offset, in what follows the start of an unquoted value, of the value's end.
func plainEnd(n *tree.Node, source string) int {
	rest, found := strings.CutPrefix(source, n.Text)
	if !found { // the value is wrapped over several lines
		for word := range strings.FieldsSeq(n.Text) {
			_, rest, _ = strings.Cut(rest, word)
		}
	}
	return len(source) - len(rest)
}

// warnIfCutByComment warns when the end of an unquoted value was read as a comment.
func (c *converter) warnIfCutByComment(n *tree.Node) {
	source := n.Place.Rest()
	end := plainEnd(n, source)
	after, below, _ := strings.Cut(source[end:], "\n")
	indent := indentOf(below)
	switch {
	case strings.Contains(after, "#"):
		lastWord := strings.ToLower(n.Text[strings.LastIndexByte(n.Text, ' ')+1:])
		if !meantAsText.MatchString(after) && (!strings.HasPrefix(after, " # ") || len(lastWord) == len(n.Text) || !slices.Contains(numbered, lastWord)) {
			return
		}
	case len(below) > indent+1 && below[indent] == '#' && unicode.IsDigit(rune(below[indent+1])) &&
		n.Text != "" && indent > readLine(n.Place.File.Line(n.Place.Line)).margin():
		after, _, _ = strings.Cut(below, "\n")
	default:
		return
	}
	c.problems.Warnf(n.Place.After(source[:end+strings.IndexByte(source[end:], '#')]), "value-cut-short",
		`%s is left out of this value, because a "#" after a space starts a comment; to keep it, %s`,
		problem.Quote(strings.TrimSpace(after)), QuoteAdvice(n.Text+after))
}

// warnIfItemIsJoined warns of a line that starts with a dash, and is indented so far that it continues the text above.
func (c *converter) warnIfItemIsJoined(n *tree.Node) {
	source := n.Place.Rest()
	offset := 0
	for text := range strings.Lines(source[:plainEnd(n, source)]) {
		if indent := indentOf(text); offset > 0 && strings.HasPrefix(text[indent:], "- ") {
			c.problems.Warnf(n.Place.After(source[:offset+indent]), RuleMisread,
				`this line is read as more of the text on line %d; in a list, give each item a dash, and line the dashes up; for bullet points in a text, write "|" after the key and all the text below it`, n.Place.Line)
			return
		}
		offset += len(text)
	}
}

// checkQuoteIsClosed finds a quotation mark that is closed only by chance, by one in a later value.
func (c *converter) checkQuoteIsClosed(n *tree.Node) {
	source := n.Place.Rest()
	first, below, _ := strings.Cut(source, "\n")
	if first == "" || !isOpenQuote(first) {
		return
	}
	margin := readLine(n.Place.File.Line(n.Place.Line)).margin()
	for text := range strings.Lines(below) {
		if l := readLine(strings.TrimSuffix(text, "\n")); l.indent <= margin && !l.isProse() {
			c.problems.Errorf(n.Place, RuleSyntax, "%s", openQuoteAdvice(first))
			c.refused = true // it has swallowed other keys
			return
		}
		if !isOpenQuote(first[:1] + text) {
			return
		}
	}
}

// warnOfBackslash catches a pattern or a Windows path in which YAML found codes such as \b and \t.
func (c *converter) warnOfBackslash(n *tree.Node) {
	source := n.Place.Rest()
	if strings.ContainsAny(n.Text, "\a\b\x1b") || windowsPath.MatchString(source[:min(len(source), 8)]) {
		c.problems.Warnf(n.Place.Find(`\`), RuleMisread, "%s", backslashAdvice)
	}
}

// warnOfUnusedAnchors catches text such as "&c and so on", whose first word YAML takes for a name.
func (c *converter) warnOfUnusedAnchors() {
	for _, n := range c.anchoredText {
		if !c.aliased[n] {
			c.problems.Warnf(c.place(n), "value-cut-short",
				`%s is left out of this value, because YAML takes a first word with "&" for a name; to keep it, %s`, problem.Quote("&"+n.Anchor), QuoteAdvice(n.Value))
		}
	}
}
