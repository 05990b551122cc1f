package yamlfile

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

const (
	lookAround  = 200      // how many lines from a failure its cause is looked for
	mostShifted = 64 << 10 // bytes copied for one guess
)

var (
	// lineStart matches a line's indentation and dashes, and then its key.
	lineStart   = regexp.MustCompile(`^( *(?:-(?: +|$)){0,9})(?:([\p{L}\p{N}_](?:[^:#"]|:[^\s:]){0,60}|"[^"]{1,60}"|'[^']{1,60}'|<<):(?: +|$))?`)
	blockHeader = regexp.MustCompile(`^[|>][-+\d]*\s*(?:#.*)?$`)
	// keyLike matches what mapdoc's own keys look like, and the start of a sentence does not.
	keyLike = regexp.MustCompile(`^[a-z][a-z_]*$`)
)

// line is what a line looks like on its own. Its columns count bytes from 0.
type line struct {
	text    string
	indent  int
	keyAt   int // after any dashes
	valueAt int
	key     string
	value   string
}

func readLine(text string) line {
	parts := lineStart.FindStringSubmatch(text[:min(len(text), 1000)])
	l := line{text: text, indent: min(indentOf(text), len(parts[1])), keyAt: len(parts[1]), valueAt: len(parts[0]), key: parts[2]}
	if rest := text[l.valueAt:]; !isEmpty(rest) {
		l.value = strings.TrimSpace(rest)
	}
	return l
}

func indentOf(text string) int { return len(text) - len(strings.TrimLeft(text, " ")) }

func (l line) hasDash() bool { return l.keyAt > l.indent }

func (l line) opensBlock() bool {
	return l.value != "" && (l.value[0] == '|' || l.value[0] == '>') && blockHeader.MatchString(l.value)
}

// isProse reports whether a line reads as part of a sentence.
func (l line) isProse() bool { return !l.hasDash() && !keyLike.MatchString(l.key) }

// margin is the column that further lines of this line's value must be indented past.
func (l line) margin() int {
	if l.key == "" {
		return l.indent
	}
	return l.keyAt
}

// draft is the lines of a file that is being mended. Mending never adds or removes one.
type draft []string

func isEmpty(text string) bool {
	text = strings.TrimSpace(text)
	return text == "" || text[0] == '#'
}

// neighbour returns the nearest line that is not empty, above line i for step -1 and below it for +1, or -1.
func (d draft) neighbour(i, step int) int {
	for i += step; 0 <= i && i < len(d); i += step {
		if !isEmpty(d[i]) {
			return i
		}
	}
	return -1
}

// ancestors returns line i and the lines that it stands under, from the inside out.
func (d draft) ancestors(i int) []int {
	var found []int
	for outermost := math.MaxInt; i >= 0 && outermost > 0 && len(found) < maxDepth; i = d.neighbour(i, -1) {
		if indent := indentOf(d[i]); indent < outermost {
			found, outermost = append(found, i), indent
		}
	}
	return found
}

// end returns the index after the lines below line i that are indented past margin.
func (d draft) end(i, margin int) int {
	for i++; i < len(d) && (isEmpty(d[i]) || indentOf(d[i]) > margin); {
		i++
	}
	return i
}

// edits holds new texts for lines, by their index.
type edits map[int]string

func (e edits) line(d draft, i int) string {
	if text, edited := e[i]; edited {
		return text
	}
	return d[i]
}

func (e edits) blank(from, to int) edits {
	for i := from; i < to; i++ {
		e[i] = ""
	}
	return e
}

// quoted puts the value of line i in quotes, and drops the lines that continue it.
func (d draft) quoted(i int) edits {
	l := readLine(d[i])
	return edits{i: strings.TrimRight(l.text[:l.valueAt], " ") + " " + strconv.Quote(l.value)}.blank(i+1, d.end(i, l.margin()))
}

// shifted moves the lines from one index up to another to the right, or to the left.
func (d draft) shifted(from, to, by int) edits {
	e := edits{}
	for i, room := from, mostShifted; i < min(to, from+lookAround) && len(d[i]) < room; i++ {
		room -= len(d[i])
		e[i] = strings.Repeat(" ", max(indentOf(d[i])+by, 0)) + strings.TrimLeft(d[i], " ")
	}
	return e
}
