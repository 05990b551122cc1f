package markdown

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"

	"mapdoc/internal/rich"
)

// CommonMark drops two kinds of text without a word. Here they are kept, as they were typed.

// unusedDefinition returns a line such as "[Untitled]: avoid", which looks like the definition of a link that nothing uses.
func (r *reader) unusedDefinition(node *ast.LinkReferenceDefinition) []rich.Span {
	if r.usedLabels == nil {
		r.usedLabels = map[string]bool{}
		_ = ast.Walk(node.OwnerDocument(), func(n ast.Node, _ bool) (ast.WalkStatus, error) { // the visit returns no error
			var reference *ast.ReferenceLink
			switch n := n.(type) {
			case *ast.Link:
				reference = n.Reference
			case *ast.Image:
				reference = n.Reference
			}
			if reference != nil {
				r.usedLabels[util.ToLinkReference(reference.Value)] = true
			}
			return ast.WalkContinue, nil
		})
	}
	if r.usedLabels[util.ToLinkReference(node.Label)] {
		return nil
	}
	lines := make([]string, node.Lines().Len())
	for i := range lines {
		line := node.Lines().At(i)
		lines[i] = strings.TrimSpace(string(line.Value(r.source)))
	}
	return add(nil, rich.Span{}, strings.Join(lines, "\n"))
}

// surplusCells returns what follows the last cell of a row that has more cells than its table's header.
func (r *reader) surplusCells(last ast.Node) string {
	if last.Lines().Len() == 0 {
		return ""
	}
	rest, _, _ := bytes.Cut(r.source[last.Lines().At(0).Stop:], []byte("\n"))
	return strings.TrimRight(string(rest), "| \t\r")
}
