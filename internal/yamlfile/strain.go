package yamlfile

import (
	"slices"
	"strings"

	"mapdoc/internal/keys"
)

// misfit is the strain of a line that cannot be where it is. One that is only indented by an unusual step has a strain of 1.
const misfit = 10

// level is a key or an item that later lines may stand under.
type level struct {
	column      int
	child       int // the column of the lines under it, or -1 before the first
	childDash   bool
	isKey       bool
	hasValue    bool
	isBlock     bool       // its value is the lines under a "|" or ">"
	holds, home *keys.Type // nil where the format does not say
}

// near returns the lines around line at, after those that the first of them stands under.
func (d draft) near(at int) []int {
	const above, below = 30, 10
	first := max(at-above, 0)
	lines := d.ancestors(d.neighbour(first, -1))
	slices.Reverse(lines)
	for i := first; i < min(at+below, len(d)); i++ {
		if !isEmpty(d[i]) {
			lines = append(lines, i)
		}
	}
	return lines
}

// strainOf measures how badly some lines, once mended, fit each other and the format. It ranks guesses without parsing.
func strainOf(near []int, typed []line, mend edits, format *keys.Type) int {
	strain, open := 0, []level{{column: -1, holds: format}}
	for n, l := range typed {
		if text, edited := mend[near[n]]; edited {
			l = readLine(text)
		}
		for top := open[len(open)-1]; top.column > l.indent || top.column == l.indent && (!l.hasDash() || !top.isKey || top.hasValue); top = open[len(open)-1] {
			open = open[:len(open)-1]
		}
		top := &open[len(open)-1]
		strain += top.admit(l)
		if top.hasValue {
			continue
		}
		holds := top.holds
		if holds != nil && holds.Kind == keys.List {
			holds = holds.Item
		}
		if l.hasDash() {
			open = append(open, level{column: l.indent, child: l.keyAt, hasValue: l.key == "" && l.value != "", isBlock: l.opensBlock(), holds: holds, home: top.home})
		}
		if l.key != "" {
			inner, more := typeOfKey(holds, top.home, l.key)
			strain += more
			open = append(open, level{column: l.keyAt, child: -1, isKey: true, hasValue: l.value != "", isBlock: l.opensBlock(), holds: inner, home: holds})
		}
	}
	return strain
}

// admit returns the strain of putting a line under this level.
func (v *level) admit(l line) int {
	switch {
	case v.hasValue:
		if !v.isBlock && (l.key != "" || l.hasDash()) || v.home != nil && v.home.Key(l.key) != nil {
			return misfit
		}
	case l.key == "" && !l.hasDash(), l.hasDash() && v.holds != nil && v.holds.Kind != keys.List:
		return misfit
	case v.child < 0:
		v.child, v.childDash = l.indent, l.hasDash()
		if l.indent != v.column+2 {
			return 1
		}
	case v.child != l.indent || v.childDash != l.hasDash():
		return misfit
	}
	return 0
}

// typeOfKey returns what a key holds inside t, which is itself a value of the record home.
func typeOfKey(t, home *keys.Type, key string) (inner *keys.Type, strain int) {
	switch {
	case t == nil:
		return nil, 0
	case t.Kind == keys.Table && home != nil && home.Key(key) != nil:
		return t.Item, 2
	case t.Kind == keys.Table:
		return t.Item, 0
	}
	if known := t.Key(strings.Trim(key, `"'`)); known != nil {
		return known.Type, 0
	}
	return nil, misfit
}
