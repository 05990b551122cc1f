package markdown

import (
	"errors"
	"fmt"
	"strings"
	"sync"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"mapdoc/internal/problem"
)

// The limits on one Markdown value. Past them, the parser's time or its result grows much faster than the text.
const (
	maxNesting     = 20      // lists and quotes inside each other
	maxMarks       = 2000    // in one paragraph, list item or cell
	maxParts       = 250_000 // lines and marks in all
	maxCells       = 200_000
	maxOddments    = 5000    // escaped bars and link definitions, each of which is compared with all the others
	maxReusedLinks = 100_000 // bytes of addresses that references repeat, beyond ten times the text
	maxAddedCells  = 1000    // beyond one for each byte of the text
)

// blocksAlone finds the paragraphs of a text, and spends no time on what is in them.
var blocksAlone = sync.OnceValue(func() parser.Parser { return newParser() })

// CheckLimits returns an error that names the limit which source passes, or nil. It parses only unusual texts.
func CheckLimits(source string) error {
	if len(source) < maxNesting {
		return nil
	}
	marks := 0
	if len(source) > maxMarks {
		marks = countMarks(source)
	}
	if err := checkLines(source, marks); err != nil {
		return err
	}
	if len(source) > maxOddments && strings.Count(source, `\|`)+strings.Count(source, "]:") > maxOddments {
		return fmt.Errorf(`this text has more than %s escaped bars (\|) and link definitions, which is the limit; split it`, problem.Grouped(maxOddments))
	}
	if marks > maxMarks || strings.Contains(source, "]:") && strings.Count(source, "[")*len(source) > maxReusedLinks {
		return checkBlocks(source)
	}
	return nil
}

func countMarks(text string) int {
	marks := 0
	for i := range len(text) {
		switch text[i] {
		case '*', '_', '`', '[', ']', '<':
			marks++
		}
	}
	return marks
}

// checkLines guards the reading of blocks, so it goes by the look of each line.
func checkLines(source string, parts int) error {
	depth, columns, cells := 0, 0, 0
	for line := range strings.Lines(source) {
		reach, text := nesting(line)
		if reach > maxNesting {
			return fmt.Errorf("this text nests lists or quotes more than %d deep, which is the limit; flatten them", maxNesting)
		}
		if strings.Trim(line, " \t\n") == "" {
			columns = 0
		} else {
			depth = reach
		}
		if parts += max(depth, 1); parts > maxParts {
			return fmt.Errorf("this text has more than %s lines and marks, which is the limit; split it", problem.Grouped(maxParts))
		}
		if bars := strings.Count(text, "|"); bars > 0 && strings.Trim(text, "|-: \t\r\n") == "" && strings.Contains(text, "-") {
			columns = max(columns, strings.Count(strings.Trim(text, "| \t\r\n"), "|")+1)
		}
		switch cells += columns; {
		case cells > maxCells:
			return fmt.Errorf("the tables in this text have more than %s cells, which is the limit; split it", problem.Grouped(maxCells))
		case cells > len(source)+maxAddedCells:
			return errors.New("a table in this text passes the limit for cells that its rows leave out; give each row all its cells, or end the table with a blank line")
		}
	}
	return nil
}

func checkBlocks(source string) error {
	context := parser.NewContext()
	root := blocksAlone().Parse(text.NewReader([]byte(source)), parser.WithContext(context))
	uses := strings.Count(source, "[")
	for _, reference := range context.References() {
		if uses*len(reference.Destination()) > maxReusedLinks+10*len(source) {
			return errors.New("the links of this text repeat a very long address past the limit; shorten the address")
		}
	}
	return ast.Walk(root, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering || node.Type() != ast.TypeBlock || node.IsRaw() {
			return ast.WalkContinue, nil
		}
		marks := 0
		for i := range node.Lines().Len() {
			line := node.Lines().At(i)
			marks += countMarks(source[line.Start:line.Stop])
		}
		if marks > maxMarks {
			return ast.WalkStop, fmt.Errorf("a paragraph of this text has more than %s of the marks * _ ` [ ] <, which is the limit; split it with blank lines", problem.Grouped(maxMarks))
		}
		return ast.WalkContinue, nil
	})
}

// nesting returns how deep the quote and list markers that open a line can reach, and the text after them.
func nesting(line string) (depth int, text string) {
	if strings.Trim(line, "-* \n") == "" && strings.Count(line, "-")*strings.Count(line, "*") == 0 && strings.Count(line, " ") < len(line)*2/3 {
		return 0, line // a rule
	}
	text, spaces := line, 0
	for {
		trimmed := strings.TrimLeft(text, " \t")
		gap := text[:len(text)-len(trimmed)]
		afterNumber := strings.TrimLeft(trimmed, "0123456789")
		switch {
		case strings.HasPrefix(trimmed, ">"):
			text = trimmed[1:]
		case len(trimmed) > 1 && strings.ContainsAny(trimmed[:1], "-*+") && trimmed[1] <= ' ':
			text = trimmed[1:]
		case len(afterNumber) < len(trimmed) && len(afterNumber) > 1 && strings.ContainsAny(afterNumber[:1], ".)") && afterNumber[1] <= ' ':
			text = afterNumber[1:]
		default:
			return depth + spaces/4, trimmed
		}
		depth++
		spaces += max(len(gap)+3*strings.Count(gap, "\t")-1, 0)
	}
}
