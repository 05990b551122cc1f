package yamlfile

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"mapdoc/internal/problem"
)

const oddSpaceAdvice = "this line has special spaces, such as no-break spaces, where YAML needs ordinary ones; pasting from Word or a web page can leave them, so delete them and type spaces"

var (
	conflictMarker = regexp.MustCompile(`^(?:(?:<{7}|>{7}|\|{7})(?: |$)|={7}$)`)
	// structure matches what stands before a line's value, whatever its spaces.
	structure = regexp.MustCompile(`^[\p{Zs}\x{200b}\x{feff}\t-]*(?:[a-z_]+:[\p{Zs}\x{200b}]*)?`)
	bullet    = regexp.MustCompile(`^( *)([–—−•·▪◦*\x{f0b7}])[\s\p{Zs}]`)
	fence     = regexp.MustCompile("^```")
	tabbed    = regexp.MustCompile(`^[ -]*\t`)
)

// foreignLine explains a failure at line at by what another program left in the file.
func (d draft) foreignLine(at int) (fault, bool) {
	if i := slices.IndexFunc(d, conflictMarker.MatchString); i >= 0 {
		return fault{line: i, advice: `this is left from a merge conflict in git; keep one of the two versions, and delete the lines of "<<<<<<<", "=======" and ">>>>>>>"`}, true
	}
	if strings.HasPrefix(d[0], `{\rtf`) {
		return fault{advice: `this file was saved as rich text (RTF); save it again as plain text (in TextEdit, choose "Make Plain Text" first)`}, true
	}
	if i := slices.IndexFunc(d, fence.MatchString); i >= 0 && d.textAbove(i) < 0 {
		return fault{line: i, advice: "a line of backticks marks where an example starts or ends; delete each such line, and any words that stand outside them"}, true
	}
	if start := tabbed.FindString(d[at]); start != "" {
		mend, lines := d.withoutTabbedLines(at)
		return fault{line: at, offset: len(start) - 1, mend: mend,
			advice: "this line is indented with a tab, and YAML allows only spaces; replace each tab with spaces, two for each level" + alsoOn(lines, at)}, true
	}
	for _, i := range []int{d.neighbour(at, -1), at} {
		if parts := bullet.FindStringSubmatch(d[max(i, 0)]); parts != nil && i >= 0 && !d.continuesText(i) {
			mend, _ := d.every(bullet.MatchString, func(text string) string { return bullet.ReplaceAllString(text, "$1- ") })
			return fault{line: i, offset: len(parts[1]), mend: mend,
				advice: fmt.Sprintf(`each item of a list starts with a plain hyphen and a space ("- "), not with %s`, problem.Quote(parts[2]))}, true
		}
	}
	if oddSpaceAt(d[at]) >= 0 {
		return d.oddSpaces(at)[0], true
	}
	return fault{}, false
}

// oddSpaces finds the first special space that may have made line at fail. In the later lines of a text they do no harm.
func (d draft) oddSpaces(at int) []fault {
	for i := max(at-lookAround, 0); i <= at; i++ {
		if offset := oddSpaceAt(d[i]); offset >= 0 && (i == at || d.textAbove(i) < 0 || !d.continuesText(i)) {
			mend, lines := d.every(func(text string) bool { return oddSpaceAt(text) >= 0 }, plainSpaces)
			return []fault{{i, offset, oddSpaceAdvice + alsoOn(lines, i), mend, true}}
		}
	}
	return nil
}

// withoutTabbedLines drops the lines that tabs indent, from line at on, and what may stand under them: how far a tab reaches is anyone's guess.
func (d draft) withoutTabbedLines(at int) (mend edits, lines []int) {
	mend = edits{}
	margin, dropping := 0, false
	if above := d.neighbour(at, -1); above >= 0 {
		margin = indentOf(d[above])
	}
	for i := at; i < len(d); i++ {
		switch {
		case tabbed.MatchString(d[i]):
			mend[i], lines, dropping = "", append(lines, i), true
			if below := d.neighbour(i, 1); below >= 0 && strings.HasSuffix(strings.TrimRight(d[i], " |>-"), ":") {
				margin = min(margin, indentOf(d[below])-1)
			}
		case isEmpty(d[i]):
		case dropping && indentOf(d[i]) > margin:
			mend[i] = ""
		default:
			margin, dropping = indentOf(d[i]), false
		}
	}
	return mend, lines
}

// every mends each line that has a fault, and lists them.
func (d draft) every(faulty func(string) bool, mended func(string) string) (mend edits, lines []int) {
	mend = edits{}
	for i, text := range d {
		if faulty(text) {
			mend[i], lines = mended(text), append(lines, i)
		}
	}
	return mend, lines
}

// alsoOn ends a message by naming the lines below its own that have the same fault.
func alsoOn(lines []int, own int) string {
	const mostNamed = 5
	lines = lines[slices.Index(lines, own)+1:]
	var numbers []string
	for _, i := range lines[:min(len(lines), mostNamed)] {
		numbers = append(numbers, strconv.Itoa(i+1))
	}
	switch {
	case len(lines) == 0:
		return ""
	case len(lines) == 1:
		return " (also on line " + numbers[0] + ")"
	case len(lines) > mostNamed:
		return fmt.Sprintf(" (also on lines %s and %d more)", strings.Join(numbers, ", "), len(lines)-mostNamed)
	}
	return " (also on lines " + strings.Join(numbers, ", ") + ")"
}

func isOddSpace(r rune) bool {
	return r > '~' && (unicode.Is(unicode.Zs, r) || r == '\u200b' || r == '\ufeff')
}

func startsWithOddSpace(key string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimPrefix(key, "-"))
	return isOddSpace(first)
}

// oddSpaceAt finds a space that YAML takes for a letter, where a line's layout needs a true one.
func oddSpaceAt(text string) int {
	if !strings.ContainsFunc(text, isOddSpace) {
		return -1
	}
	start := structure.FindString(text)
	if key, _, found := strings.Cut(start, ": "); found {
		start = key
	}
	return strings.IndexFunc(start, isOddSpace)
}

func plainSpaces(text string) string {
	start := structure.FindString(text)
	return strings.Map(func(r rune) rune {
		switch {
		case !isOddSpace(r):
			return r
		case unicode.Is(unicode.Zs, r):
			return ' '
		}
		return -1
	}, start) + text[len(start):]
}
