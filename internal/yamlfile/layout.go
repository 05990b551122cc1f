package yamlfile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
)

// mostGuesses bounds the mends of one fault that are tried, each by parsing again.
const mostGuesses = 6

const neitherAdvice = `this line is neither "key: value" nor an item that starts with "- "; indent it further if it continues the text above, or else add the missing colon or dash`

// layoutFaults lists the ways in which indentation, or a missing dash or colon, may have made line at fail. The likeliest is first.
func (d draft) layoutFaults(at int, format *keys.Type) []fault {
	near := d.near(at)
	typed := make([]line, len(near))
	var guesses []fault
	for n, i := range near {
		typed[n] = readLine(d[i])
	}
	for _, i := range slices.Backward(near) {
		if i <= at {
			guesses = slices.Concat(guesses, d.missingColon(i), d.missingDash(i, near, typed, true), d.moves(i), d.missingDash(i, near, typed, false))
		}
	}
	type ranked struct {
		fault
		strain int
	}
	var ranking []ranked
	stray := d.strayText(at)
	most := strainOf(near, typed, nil, format) - misfit/2
	if stray != nil { // that explanation is so often right that another must leave nothing to explain
		most = min(most, misfit-1)
	}
	for _, f := range guesses {
		if strain := strainOf(near, typed, f.mend, format); strain <= most {
			ranking = append(ranking, ranked{f, strain})
		}
	}
	slices.SortStableFunc(ranking, func(a, b ranked) int { return cmp.Compare(a.strain, b.strain) })
	var faults []fault
	for _, r := range ranking[:min(len(ranking), mostGuesses)] {
		faults = append(faults, r.fault)
	}
	return append(faults, stray...)
}

// moves guesses where line i belongs: under the line above, in line with one that is still open, or with the one below.
func (d draft) moves(i int) []fault {
	l := readLine(d[i])
	if l.key == "" && !l.hasDash() {
		return nil
	}
	var faults []fault
	tried := map[int]bool{l.indent: true}
	add := func(indent int, reason string, line int) {
		if tried[indent] {
			return
		}
		tried[indent] = true
		advice := fmt.Sprintf("this line's indentation does not fit the lines around it; it starts with %s, and probably needs %d", problem.Plural(l.indent, "space"), indent)
		if indent > 0 {
			advice += fmt.Sprintf(", %s line %d", reason, line+1)
		}
		// The lines under it, and the keys that follow it, may be out by as much.
		for _, end := range slices.Compact([]int{i + 1, d.end(i, l.indent), d.endOfRun(i)}) {
			faults = append(faults, fault{line: i, offset: l.indent, advice: advice, mend: d.shifted(i, end, indent-l.indent)})
		}
	}
	above, below := d.neighbour(i, -1), d.neighbour(i, 1)
	for _, j := range d.ancestors(above) {
		other := readLine(d[j])
		if j == above && other.key != "" && other.value == "" {
			add(other.keyAt+2, "to stand under", j)
		}
		if other.key != "" && !l.hasDash() {
			add(other.keyAt, "to line up with the key on", j)
		} else if other.hasDash() && l.hasDash() {
			add(other.indent, "to line up with the dash on", j)
		}
	}
	if below >= 0 && above >= 0 {
		add(indentOf(d[below]), "to line up with", below)
	}
	add(0, "", 0)
	return faults
}

// endOfRun returns the index after the keys, or the items, that follow line i at its indentation.
func (d draft) endOfRun(i int) int {
	first, last := readLine(d[i]), min(i+lookAround, len(d))
	for i = d.end(i, first.indent); first.indent > 0 && i < last; i = d.end(i, first.indent) {
		if l := readLine(d[i]); l.indent != first.indent || l.hasDash() != first.hasDash() {
			break
		}
	}
	return i
}

// missingDash guesses that line i starts an item, as another line does, which may have to have the same key.
func (d draft) missingDash(i int, near []int, typed []line, sameKey bool) []fault {
	l := readLine(d[i])
	if l.hasDash() || l.key == "" {
		return nil
	}
	for n, j := range near {
		if other := typed[n]; other.hasDash() && (other.key == l.key) == sameKey && (sameKey || j > i && readLine(d[max(d.neighbour(i, -1), 0)]).value == "") && (l.indent == other.indent || l.indent == other.keyAt) {
			advice := fmt.Sprintf(`this line starts an item of a list, so it needs a dash and a space ("- ") before it, like line %d`, j+1)
			return []fault{{line: i, offset: l.indent, advice: advice, mend: edits{i: d[j][:other.keyAt] + d[i][l.indent:]}}}
		}
	}
	return nil
}

// textAbove returns the line with the "|" or ">" whose text reaches down to line at, or -1.
func (d draft) textAbove(at int) int {
	for _, i := range d.ancestors(d.neighbour(at, -1)) {
		if readLine(d[i]).opensBlock() {
			return i
		}
	}
	return -1
}

// strayText explains a line of words that is no part of any value.
func (d draft) strayText(at int) []fault {
	l, above, header := readLine(d[at]), d.neighbour(at, -1), d.textAbove(at)
	isText := func(l line) bool { return l.isProse() || header >= 0 && l.hasDash() && !keyLike.MatchString(l.key) }
	if above < 0 || !isText(l) {
		return nil
	}
	end := at + 1
	for end < len(d) && (isEmpty(d[end]) || isText(readLine(d[end]))) {
		end++
	}
	f := fault{line: at, offset: l.indent, advice: neitherAdvice, mend: edits{}.blank(at, end)}
	switch previous := readLine(d[above]); {
	case l.key == "" && (strings.HasPrefix(l.value, "//") || strings.HasPrefix(l.value, "<!--") || strings.Trim(l.value, "-=_*") == ""):
		f.advice = `YAML cannot read this line; to keep it as a comment, start it with "#"`
	case header == above:
		f.advice = fmt.Sprintf("the text after the %q on line %d must be indented further than its key; start each of its lines with %d spaces",
			previous.value[:1], header+1, previous.margin()+2)
	case header >= 0 && d.neighbour(header, 1) == above && l.indent == readLine(d[header]).margin()+2:
		f.line, f.offset = above, previous.indent
		f.advice = fmt.Sprintf("the first line of a text may not be indented further than the others; start it with %d spaces, like line %d", l.indent, at+1)
	case header >= 0:
		first := d.neighbour(header, 1)
		f.advice = fmt.Sprintf("this line is indented less than the text that it belongs to; start it with %d spaces, like line %d", indentOf(d[first]), first+1)
	case l.key != "":
		return nil
	case previous.hasDash() && previous.key == "" && previous.indent == l.indent:
		f.advice = fmt.Sprintf(`this line needs a dash and a space ("- ") before it if it is an item of the list, or more indentation if it continues line %d`, above+1)
	}
	return []fault{f}
}

// lastResort is what is said of a failure that no mend gets past.
func (d draft) lastResort(at int) fault {
	if f, found := d.badValue(at); found {
		return f
	}
	l := readLine(d[at])
	if l.key == "" && !l.hasDash() {
		return fault{line: at, offset: l.indent, advice: neitherAdvice}
	}
	return fault{line: at, offset: l.indent,
		advice: "this line's indentation does not fit the lines above it; the keys of one item start in the same column, and so do the dashes of one list"}
}
