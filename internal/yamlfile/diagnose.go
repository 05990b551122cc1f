package yamlfile

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const (
	noBreakSpace       = "\u00a0"
	noBreakSpaceAdvice = "this line has no-break spaces where YAML needs ordinary ones, as pasting from Word or a web page can leave; delete them and type spaces"
	colonAdvice        = `this text holds a colon that YAML takes for the end of a key; put the whole text in double quotes, or write "|" after the key and the text on indented lines below`
	// lookBack is how far above the line where parsing failed its cause is looked for.
	lookBack = 200
)

var (
	tooDeep = fmt.Sprintf("values are nested more than %d deep here, which is the limit; check the indentation and brackets", maxDepth)

	// lineParts splits a line into its indentation and dashes, its key, and its value.
	lineParts    = regexp.MustCompile(`^( *(?:- +)*)((?:[\p{L}\p{N}_][^:#"]{0,60}):(?: +|$))?(.*)$`)
	missingSpace = regexp.MustCompile(`^ *(?:(?:- +)?[a-z_]+:[^\s/]|-[\p{L}"'])`)
	structureGap = regexp.MustCompile(`^[ -]*(?:[a-z_]+:)?` + noBreakSpace)
	blockHeader  = regexp.MustCompile(`^[|>][-+\d]*\s*(?:#.*)?$`)
)

// fault is a syntax error in words that its author can act on.
type fault struct {
	line, offset int // from 0, in bytes
	rule, advice string
	mended       string // the line as it was probably meant, or "" if that is not known
}

func syntaxFault(line, offset int, advice, mended string) fault {
	return fault{line, offset, "yaml-syntax", advice, mended}
}

func startsWithAdvice(character string) string {
	return fmt.Sprintf(`text that starts with %q means something else in YAML; put the whole text in double quotes, or write "|" after the key and the text on indented lines below`, character)
}

// diagnose names the cause of a failure to parse at lines[at].
func diagnose(lines []string, at int, complaint string) fault {
	if strings.Contains(complaint, "max depth") {
		return fault{line: at, rule: "limit", advice: tooDeep}
	}
	if i := slices.IndexFunc(lines, func(line string) bool { return strings.HasPrefix(line, "<<<<<<< ") }); i >= 0 {
		return syntaxFault(i, 0, `this is left from a merge conflict in git; keep one of the two versions below, and delete the lines of "<<<<<<<", "=======" and ">>>>>>>"`, "")
	}
	above := at - 1
	for above >= 0 && (strings.TrimSpace(lines[above]) == "" || strings.HasPrefix(strings.TrimSpace(lines[above]), "#")) {
		above--
	}
	if f, found := wrongSpaces(lines, at); found {
		return f
	}
	if f, found := openQuoteAbove(lines, at); found {
		return f
	}
	if f, found := badValue(lines, at); found {
		return f
	}
	for _, i := range []int{at, above} {
		if f, found := missingPunctuation(lines, i); found {
			return f
		}
	}
	return badIndentation(lines, at, above, complaint)
}

func indentOf(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

func wrongSpaces(lines []string, at int) (fault, bool) {
	line := lines[at]
	if tab := strings.IndexByte(line, '\t'); tab >= 0 && strings.Trim(line[:tab], " -") == "" {
		advice := "this line is indented with a tab, and YAML allows only spaces; replace each tab with spaces, two for each level"
		for _, later := range lines[at+1:] {
			if strings.HasPrefix(later, "\t") {
				return syntaxFault(at, tab, advice+", here and in the lines below", ""), true
			}
		}
		return syntaxFault(at, tab, advice, "#"), true
	}
	for i := max(at-2, 0); i <= at; i++ {
		if gap := structureGap.FindString(lines[i]); gap != "" {
			return syntaxFault(i, len(gap)-len(noBreakSpace), noBreakSpaceAdvice, ""), true
		}
	}
	return fault{}, false
}

// split returns where a line's value starts, and the value.
func split(line string) (offset int, value string, hasKey bool) {
	parts := lineParts.FindStringSubmatch(line)
	return len(parts[1]) + len(parts[2]), strings.TrimSpace(parts[3]), parts[2] != ""
}

func quoteValue(line string) string {
	offset, value, _ := split(line)
	return line[:offset] + strconv.Quote(value)
}

// openQuoteAbove finds a quote that was not closed, and so ran on to the next quote in the file.
func openQuoteAbove(lines []string, at int) (fault, bool) {
	for i := at; i >= max(at-lookBack, 0); i-- {
		offset, value, _ := split(lines[i])
		if value == "" || (value[0] != '"' && value[0] != '\'') || strings.Count(value, value[:1]) != 1 {
			continue
		}
		if i == at || !strings.Contains(strings.Join(lines[i+1:at], ""), value[:1]) {
			advice := fmt.Sprintf("the quotation mark (%c) that opens this text is not closed; add one at the end of the text", value[0])
			return syntaxFault(i, offset, advice, quoteValue(lines[i])), true
		}
	}
	return fault{}, false
}

// badValue explains a line that is not YAML even on its own.
func badValue(lines []string, at int) (fault, bool) {
	offset, value, _ := split(lines[at])
	_, err := decode("key: " + value)
	if err == nil || blockHeader.MatchString(value) {
		return fault{}, false
	}
	advice := startsWithAdvice(value[:1])
	switch colon := strings.Index(value+" ", ": "); {
	case value[0] == '"' && (strings.Contains(err.Error(), "escape") || strings.Contains(err.Error(), "hexdecimal")):
		offset += max(strings.IndexByte(value, '\\'), 0)
		advice = `inside double quotes a backslash has a special meaning; use single quotes around this text instead: 'like \d this'`
	case value[0] == '"' || value[0] == '\'':
		advice = `this text starts with a quotation mark, so YAML ends it at the next one; write "|" after the key or dash and the text on an indented line below, or put the whole text in the other kind of quotes`
	case value[0] == '|' || value[0] == '>':
		advice = fmt.Sprintf("text cannot follow %q on the same line; move it to an indented line below, or put the whole text in double quotes", value[:1])
	case value[0] == '[' || value[0] == '{':
		advice = fmt.Sprintf(`YAML reads text that starts with %q as a list, and this one is not complete; put the whole text in double quotes, or give a list one line for each item, starting with "- "`, value[:1])
	case !strings.ContainsAny(value[:1], "*&!%@`,]}") && colon >= 0:
		offset, advice = offset+colon, colonAdvice
	}
	return syntaxFault(at, offset, advice, quoteValue(lines[at])), true
}

func missingPunctuation(lines []string, at int) (fault, bool) {
	if at < 0 {
		return fault{}, false
	}
	line := lines[at]
	if start := missingSpace.FindString(line); start != "" {
		mark := strings.LastIndexAny(start[:len(start)-1], ":-") + 1
		return syntaxFault(at, mark, fmt.Sprintf("a space is missing after the %q", line[mark-1:mark]), line[:mark]+" "+line[mark:]), true
	}
	return fault{}, false
}

func badIndentation(lines []string, at, above int, complaint string) fault {
	line := lines[at]
	offset, _, hasKey := split(line)
	indent := indentOf(line)
	if above >= 0 && strings.Contains(complaint, "mapping values are not allowed") {
		aboveOffset, _, aboveHasKey := split(lines[above])
		key := strings.TrimRight(line[indent:offset], ": ")
		switch {
		case !hasKey || key != strings.ToLower(key) || strings.Contains(strings.TrimLeft(key, "- "), " "):
			return syntaxFault(at, max(strings.Index(line+" ", ": "), indent), colonAdvice, "")
		case !aboveHasKey:
			return syntaxFault(above, aboveOffset, `this line has no key, but the one below has; write it as "key: value", with a colon and a space`, "")
		}
		return syntaxFault(at, indent, fmt.Sprintf("this line is indented further than the key on line %d, which already has its value; "+
			"line the two keys up, or put the whole text in double quotes if this line continues it", above+1), "")
	}
	if !hasKey && offset == indent {
		return syntaxFault(at, indent, `this line is neither "key: value" nor an item that starts with "- "; add the missing colon or dash, or indent it further if it continues the text above`, "#")
	}
	return syntaxFault(at, indent, `this line does not line up with those above it; the keys of one item start in the same column, and so do the dashes of one list`, "")
}
