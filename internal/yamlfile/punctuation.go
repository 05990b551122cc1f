package yamlfile

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"
)

var (
	unspacedMark = regexp.MustCompile(`^ *(?:(?:- +)?[a-z_]+:|-)([^\s/-])`)
	unmarkedKey  = regexp.MustCompile(`^([a-z][a-z_]*)(?:\s*[=;]\s*|\s+|$)`)
)

// InCurlyQuotes reports whether text stands in the quotation marks that word processors type.
func InCurlyQuotes(text string) bool {
	return strings.HasPrefix(text, "“") && strings.HasSuffix(text, "”") || strings.HasPrefix(text, "‘") && strings.HasSuffix(text, "’")
}

// QuoteAdvice says how to keep YAML from reading the punctuation in text.
func QuoteAdvice(text string) string {
	switch {
	case InCurlyQuotes(text):
		return `YAML does not know curly quotes, so type straight ones (") around the text`
	case !strings.ContainsAny(text, `"\`):
		return "put the whole text in double quotes"
	case !strings.Contains(text, "'"):
		return "put the whole text in single quotes"
	}
	return `write "|" in place of the text, and the text on an indented line below`
}

// ColonAdvice explains why text with a colon was not read as text.
func ColonAdvice(text string) string {
	return "this text holds a colon, which YAML takes for the end of a key; " + QuoteAdvice(text)
}

func startsWithAdvice(text string) string {
	first, _ := utf8.DecodeRuneInString(text)
	return fmt.Sprintf(`text cannot start with "%c", which has a meaning of its own in YAML; %s`, first, QuoteAdvice(text))
}

var escapes = strings.NewReplacer(`\\`, "", `\"`, "")

// isOpenQuote reports whether text starts with a quotation mark, and does not close it.
func isOpenQuote(text string) bool {
	if rest, found := strings.CutPrefix(text, "'"); found {
		return !strings.Contains(strings.ReplaceAll(rest, "''", ""), "'")
	}
	rest, found := strings.CutPrefix(text, `"`)
	return found && !strings.Contains(escapes.Replace(rest), `"`)
}

func openQuoteAdvice(text string) string {
	if strings.HasSuffix(text, "”") || strings.HasSuffix(text, "’") {
		return fmt.Sprintf("this text opens with a straight quotation mark and ends with a curly one, which YAML does not know; type a straight one (%s) in its place", text[:1])
	}
	return fmt.Sprintf("the quotation mark (%s) that opens this text is not closed; add one at the end of the text", text[:1])
}

// openQuotes finds the quotation marks that were not closed, and so ran on to the next one in the file.
func (d draft) openQuotes(at int) []fault {
	var faults []fault
	for i := 0; i <= at && len(faults) < mostGuesses; i++ {
		if !strings.ContainsAny(d[i], `"'`) {
			continue
		}
		l := readLine(d[i])
		if (l.key != "" || l.hasDash()) && isOpenQuote(l.value) && isOpenQuote(l.value+" "+strings.Join(d[i+1:d.end(i, l.margin())], " ")) {
			faults = append(faults, fault{i, l.valueAt, openQuoteAdvice(l.value), d.quoted(i), true})
		}
	}
	return faults
}

// textFaults lists the ways in which punctuation may have made line at fail.
func (d draft) textFaults(at int) []fault {
	faults := d.missingSpace(at)
	if f, found := d.badValue(at); found {
		faults = append(faults, f)
	}
	for _, i := range d.ancestors(d.neighbour(at, -1)) {
		if readLine(d[i]).key == "" && !d.continuesText(i) {
			faults = append(faults, d.missingSpace(i)...)
		}
	}
	return faults
}

// missingSpace finds a dash or a colon without its space.
func (d draft) missingSpace(at int) []fault {
	text := d[at]
	if found := unspacedMark.FindStringSubmatchIndex(text); found != nil {
		mark := found[2]
		return []fault{{at, mark, fmt.Sprintf("a space is missing after the %q", text[mark-1:mark]), edits{at: text[:mark] + " " + text[mark:]}, true}}
	}
	return nil
}

func (d draft) missingColon(at int) []fault {
	l := readLine(d[at])
	parts := unmarkedKey.FindStringSubmatch(d[at][l.keyAt:])
	if parts == nil || l.key != "" && !strings.Contains(l.key, " ") {
		return nil
	}
	end := l.keyAt + len(parts[1])
	advice := fmt.Sprintf(`a colon is missing after %q; write the line as "key: value", or indent it further if it continues the text above`, parts[1])
	return []fault{{at, end, advice, edits{at: d[at][:end] + ": " + d[at][l.keyAt+len(parts[0]):]}, false}}
}

// badValue explains a value that is not YAML even on its own.
func (d draft) badValue(at int) (fault, bool) {
	l := readLine(d[at])
	alone := search{draft: draft{"key: " + l.value}}
	complaint, _ := alone.parse(nil, 1)
	if complaint == "" || l.opensBlock() || (l.key == "" && !l.hasDash()) {
		return fault{}, false
	}
	f := fault{at, l.valueAt, startsWithAdvice(l.value), d.quoted(at), true}
	switch first, colon := l.value[:1], strings.Index(strings.ReplaceAll(l.value, "\t", " ")+" ", ": "); {
	case first == `"` && (strings.Contains(complaint, "escape") || strings.Contains(complaint, "hexdecimal")):
		f.offset += max(strings.IndexByte(l.value, '\\'), 0)
		f.advice = backslashAdvice
	case first == "'" && strings.HasSuffix(l.value, "'") && len(l.value) > 1:
		f.advice = "the apostrophe in this text ends its single quotes early; use double quotes around it, or type the apostrophe twice"
	case first == `"` && strings.HasSuffix(l.value, `"`) && len(l.value) > 1:
		f.advice = "the double quotes in this text end the outer ones early; use single quotes for the outer pair"
	case first == `"` || first == "'":
		f.advice = "this text starts with a quotation mark, so YAML ends it at the next one; " + QuoteAdvice(l.value)
	case first == "|" || first == ">":
		f.advice = fmt.Sprintf("text cannot follow %q on the same line; move it to an indented line below, or %s", first, QuoteAdvice(l.value))
	case first == "[" || first == "{":
		f.advice = fmt.Sprintf(`YAML takes text that starts with %q for a list; %s, or, if it is a list, give each item a line of its own that starts with "- "`, first, QuoteAdvice(l.value))
	case !strings.ContainsAny(first, "*&!%@`,]}") && colon >= 0:
		f.offset, f.advice = f.offset+colon, ColonAdvice(l.value)
	}
	return f, true
}

// owner returns the nearest line that line at stands under, and that has a key or a dash, or -1.
func (d draft) owner(at int) int {
	for _, i := range d.ancestors(at)[1:] {
		if l := readLine(d[i]); (l.key != "" || l.hasDash()) && l.margin() < indentOf(d[at]) {
			return i
		}
	}
	return -1
}

// continuesText reports whether YAML reads line at as more of a text that starts above it.
func (d draft) continuesText(at int) bool {
	owner := d.owner(at)
	return owner >= 0 && readLine(d[owner]).value != ""
}

// colonInLaterLine finds a colon in a text that is wrapped over several lines.
func (d draft) colonInLaterLine(at int) []fault {
	colon, owner, above := strings.Index(d[at]+" ", ": "), d.owner(at), d.neighbour(at, -1)
	if colon < 0 || owner < 0 || readLine(d[owner]).opensBlock() {
		return nil
	}
	wrapped := above != owner && readLine(d[above]).key == "" && !readLine(d[above]).hasDash() && indentOf(d[above]) == indentOf(d[at])
	if !wrapped && (!readLine(d[at]).isProse() || !d.continuesText(at) && readLine(d[at]).key != "") {
		return nil
	}
	advice := fmt.Sprintf(`this text holds a colon, which YAML takes for the end of a key; put the whole text in double quotes, or write "|" after the key on line %d and all the text on indented lines below`, owner+1)
	return []fault{{at, colon, advice, d.quoted(owner), true}}
}
