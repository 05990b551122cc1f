package table

import (
	"slices"
	"strings"
)

const (
	// separators are those that are tried, the least likely in ordinary text first.
	separators = "\t|;,"
	// oneColumn stands for the separator of a file that has none.
	oneColumn = '\n'
	// sampleRows is how many rows are read to choose a separator.
	sampleRows = 200
)

// trial is the start of a file, as one dialect reads it.
type trial struct {
	widths   []int // of the rows that are not blank
	headings int   // the most expected headings in one row that the separator divides
	tabbed   int   // rows with a tab inside a cell
	signs    quoteSigns
	unclosed bool
}

func try(d dialect, text string, ended bool, rows int, isHeading func(string) bool) trial {
	var t trial
	s := scanner{dialect: d, text: text, ended: ended}
	for len(t.widths) < rows && s.scanRow() {
		if (Row{Cells: s.cells}).isBlank() {
			continue
		}
		t.widths = append(t.widths, len(s.cells))
		if slices.ContainsFunc(s.cells, func(cell string) bool { return strings.IndexByte(cell, '\t') >= 0 }) {
			t.tabbed++
		}
		if isHeading != nil && len(t.widths) <= headerDepth && (len(s.cells) > 1 || d.separator == oneColumn) {
			t.headings = max(t.headings, countFunc(s.cells, isHeading))
		}
	}
	t.signs, t.unclosed = s.signs, s.unclosed
	return t
}

func countFunc[T any](items []T, counts func(T) bool) int {
	count := 0
	for _, item := range items {
		if counts(item) {
			count++
		}
	}
	return count
}

// usualWidth returns the commonest width above one, and how many rows have it.
func (t trial) usualWidth() (width, rows int) {
	counts := map[int]int{}
	for _, w := range t.widths {
		if counts[w]++; w > 1 && (counts[w] > rows || (counts[w] == rows && w > width)) {
			width, rows = w, counts[w]
		}
	}
	return width, rows
}

// ragged counts the rows that are not of the usual width.
func (t trial) ragged() int {
	_, rows := t.usualWidth()
	return len(t.widths) - rows
}

// score says how much the rows look like a table: most are divided, and alike, from the first on.
// It is zero when none is divided.
func (t trial) score() float64 {
	width, alike := t.usualWidth()
	if alike == 0 {
		return 0
	}
	rows := float64(len(t.widths))
	divided := countFunc(t.widths, func(w int) bool { return w > 1 })
	score := float64(2*divided+alike-2*t.tabbed)/rows + float64(min(width, 10))/10 - min(float64(t.signs.stray)/rows, 0.5)
	if t.widths[0] >= width {
		score += 0.5
	}
	return max(score, 0.01)
}

// chooseSeparator prefers the separator that reveals the most expected headings, and then the most regular table.
func chooseSeparator(text string, ended bool, isHeading func(string) bool) byte {
	chosen, best, bestScore := byte(oneColumn), trial{}, 0.0
	anyHeading := false
	for _, separator := range []byte(separators) {
		t := try(dialect{separator, enclosing}, text, ended, sampleRows, isHeading)
		if t.unclosed { // let the rest of the file have its say
			t = try(dialect{separator, undecided}, text, ended, sampleRows, isHeading)
		}
		if anyHeading = anyHeading || t.headings > 0; t.headings < 2 { // one may be chance
			t.headings = 0
		}
		if score := t.score(); t.headings > best.headings || (t.headings == best.headings && score > bestScore) {
			chosen, best, bestScore = separator, t, score
		}
	}
	if !anyHeading && try(dialect{oneColumn, enclosing}, text, ended, headerDepth, isHeading).headings > 0 {
		return oneColumn // its values hold commas or semicolons
	}
	return chosen
}

// chooseQuoting tells a raw export, whose cells may start with a quotation mark, from one that encloses its cells.
// A file divided by commas or semicolons cannot do without enclosing.
func chooseQuoting(text string, ended bool, separator byte) quoting {
	if separator != '\t' && separator != '|' {
		return enclosing
	}
	if !strings.Contains(text, `"`) {
		return undecided
	}
	cautious := try(dialect{separator, undecided}, text, ended, len(text), nil)
	strict := try(dialect{separator, enclosing}, text, ended, len(text), nil)
	header := text[:strings.IndexAny(text+"\n", "\r\n")]
	switch signs := cautious.signs; {
	case signs.needed > signs.stray, !strict.unclosed && strict.ragged() < cautious.ragged():
		return enclosing
	case strings.HasPrefix(header, `"`) || signs.needed > 0:
		return undecided
	case strings.Contains(header, "CONTENTdm") && signs.stray+signs.needless > 0:
		return literal
	case signs.stray > signs.needless:
		return literal
	}
	return undecided
}
