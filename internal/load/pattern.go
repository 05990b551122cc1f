package load

import (
	"errors"
	"fmt"
	"regexp/syntax"
	"unicode/utf8"

	"mapdoc/internal/problem"
)

// maxPattern is the most characters in a pattern, with its repeats written out. Each is compiled, and may be tried on a million values.
const maxPattern = 10_000

var patternTooLong = fmt.Sprintf(`this pattern has more than %s characters with its repeats written out, which is the limit; to allow a long list of values, make them the "terms" of a vocabulary`,
	problem.Grouped(maxPattern))

func writtenOut(r *syntax.Regexp) int {
	size := 0
	if r.Op == syntax.OpLiteral {
		size = len(r.Rune)
	}
	for _, part := range r.Sub {
		size += writtenOut(part)
	}
	return max(size, 1) * max(r.Min, r.Max, 1)
}

func patternAdvice(pattern string) string {
	if utf8.RuneCountInString(pattern) > maxPattern {
		return patternTooLong
	}
	parsed, err := syntax.Parse(pattern, syntax.Perl)
	if err == nil && writtenOut(parsed) > maxPattern {
		return patternTooLong
	}
	fault, broken := errors.AsType[*syntax.Error](err)
	if !broken {
		return ""
	}
	part := problem.Quote(fault.Expr)
	switch fault.Code {
	case syntax.ErrInvalidPerlOp, syntax.ErrInvalidNamedCapture:
		return "this pattern uses " + part + ", and look-ahead and look-behind are not supported; describe the whole value without them"
	case syntax.ErrMissingParen, syntax.ErrUnexpectedParen, syntax.ErrMissingBracket:
		return `a bracket in this pattern has no partner; add it, or put a backslash before a bracket that stands for itself, as in \(`
	case syntax.ErrMissingRepeatArgument:
		return "in a pattern, " + part + ` repeats what stands before it, and here nothing does; write .* for any text, or put a backslash before it if it stands for itself`
	case syntax.ErrInvalidEscape, syntax.ErrTrailingBackslash:
		return "this pattern has a backslash code that is not supported (" + part + `); write \d for a digit, \s for a space, and \\ for a backslash itself`
	case syntax.ErrInvalidRepeatSize, syntax.ErrLarge, syntax.ErrNestingDepth:
		return "this pattern repeats or nests too much; a count in braces may be 1,000 at most, with the smaller number first"
	default:
		return "this pattern cannot be read at " + part + "; put a backslash before any of . * + ? ( ) [ ] - that should stand for itself"
	}
}
