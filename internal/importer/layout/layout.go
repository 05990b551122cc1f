// Package layout finds the elements in a document, however its tables are drawn: a row for each element,
// a column for each, a table for each, a heading with lines such as "Obligation: Required", or only a name with prose.
package layout

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/rich"
)

// Outline is a document with its elements set apart from its prose.
type Outline struct {
	Evidence int // how surely its best table describes elements
	Listings []*Listing
	Legend   map[string]source.Cell // what the document says that each heading means, by heading.Fold
	Changes  []source.Block         // its change log, from the heading on
	Prose    []Block                // all the rest, in order
	Remarks  rich.Text              // from rows that turn out to be no element
}

// Block is a block of prose, or else the place where elements stood.
type Block struct {
	source.Block
	Elements bool
	Titles   *Entry // the entry that this heading names
}

// Listing is entries under the same headings.
type Listing struct {
	Name     string // for messages
	Headings []string
	Entries  []*Entry
	Cards    bool // each entry is a whole element, from a table of its own; otherwise it is a row, which may be less
}

// Entry is what may be an element. Its cells are in the order of its listing's headings.
type Entry struct {
	source.Row
	Place    string
	Position int    // in the document
	Title    string // the heading above a table that describes one element
	Group    string // the heading above that, or above a table of several
	AfterGap bool   // it is its table's first row, or follows a blank one
}

var (
	changeLog      = regexp.MustCompile(`(?i)^(?:appendix \w+\W+)?(?:change ?log|version ?log|(?:change|revision|version|document|update) (?:history|log|control|notes)|(?:summary|history|list|record) of (?:changes|revisions)|changes|revisions|release notes)$`)
	versionsHeader = regexp.MustCompile(`^(?:(?:version|revision)(?:no|number)?\|\w*date\w*|date\|(?:version|revision)(?:no|number)?)\|`)
	versionOrYear  = regexp.MustCompile(`(?i)\d\.\d|\d{4}|\bv(?:ersion)? ?\d`)
	contents       = regexp.MustCompile(`(?i)^(?:(?:table of )?contents|on this page)$`)
	// generalHeading stands over elements, and names none.
	generalHeading = regexp.MustCompile(`(?i)\b(?:elements|fields|properties|(?:element|field) (?:details|definitions|descriptions|tables))\b`)
	numbering      = regexp.MustCompile(`^(?:\d{1,3}(?:\.\d{1,3})*[.)]?|[A-Z][.)]|[IVX]+\.)\s+`)
)

// Words returns a heading's words, without its number or a colon at its end.
func Words(block source.Block) string {
	return strings.TrimRight(numbering.ReplaceAllString(source.CellOf(rich.Line(block.Spans...)).Line(), ""), ": ")
}

// IsChangeLog reports whether a heading is that of a change log.
func IsChangeLog(block source.Block) bool { return changeLog.MatchString(Words(block)) }

// IsContents reports whether a heading is that of a table of contents.
func IsContents(block source.Block) bool { return contents.MatchString(Words(block)) }

// SectionEnd returns the index after the blocks that stand under the heading at start.
func SectionEnd(count, start int, block func(int) source.Block) int {
	end := start + 1
	for end < count && (!block(end).IsHeading() || block(end).Level > block(start).Level) {
		end++
	}
	return end
}

type finder struct {
	Outline
	choices   heading.Choices
	meanings  map[string]heading.Meaning
	cards     *Listing
	named     *Listing
	columns   map[string]int // of cards, by heading.Fold
	firstRows map[string]int // how many tables start with each row
	above     []int          // the indexes in Prose of the headings that the current block stands under
	entries   int
	fromLines map[*source.Table]int // the evidence of each table that was made of lines
}

// Find outlines a document.
func Find(document *source.Document, choices heading.Choices) *Outline {
	f := &finder{choices: choices, meanings: map[string]heading.Meaning{}, columns: map[string]int{}, firstRows: map[string]int{}}
	f.fromLines = map[*source.Table]int{}
	f.Legend = map[string]source.Cell{}
	blocks := f.tablesFromLines(f.flattenSubheadings(f.withoutChanges(f.markHeadings(f.unboxLines(document.Blocks)))))
	shapes := make([]shape, len(blocks))
	for i, block := range blocks {
		if block.Table != nil && len(block.Table.Rows) > 0 {
			shapes[i] = f.shapeOf(block.Table)
			f.firstRows[signature(block.Table.Rows[0])]++
		}
	}
	f.setAsideStrays(blocks, shapes)
	f.Evidence = slices.MaxFunc(append(shapes, shape{}), func(a, b shape) int { return a.evidence - b.evidence }).evidence
	blocks, named := f.findNamed(blocks, shapes)
	if named != nil {
		f.Evidence, shapes = max(f.Evidence, some), append(shapes, make([]shape, max(len(blocks)-len(shapes), 0))...)
	}
	for i, block := range blocks {
		switch s := shapes[i]; {
		case block.IsHeading():
			f.above = append(slices.DeleteFunc(f.above, func(at int) bool { return f.Prose[at].Level >= block.Level }), len(f.Prose))
			if f.Prose = append(f.Prose, Block{Block: block}); named[i] {
				f.addNamed()
			}
		case s.evidence == none && f.continuesListing(block.Table):
		case s.evidence == none || (s.evidence == Slight && f.Evidence > Slight):
			f.Prose = append(f.Prose, Block{Block: block})
		case s.kind == rowEach:
			f.addRows(block.Table, s)
		default:
			f.addCards(block.Table, s, isAlone(blocks, shapes, i))
		}
	}
	return &f.Outline
}

// Join adds the outline of one of several sheets, whose name is then a group. It may be the outline itself.
func (o *Outline) Join(other *Outline, sheet string) {
	offset := 0
	if other != o {
		last := o.Listings[len(o.Listings)-1]
		offset = last.Entries[len(last.Entries)-1].Position
		o.Listings, o.Prose = append(o.Listings, other.Listings...), append(o.Prose, other.Prose...)
		maps.Copy(o.Legend, other.Legend)
	}
	for _, listing := range other.Listings {
		for _, entry := range listing.Entries {
			entry.Position, entry.Group = entry.Position+offset, sheet
		}
	}
}

// isAlone reports whether a table is the only one of elements under its heading.
func isAlone(blocks []source.Block, shapes []shape, at int) bool {
	for _, step := range []int{-1, 1} {
		for i := at + step; i >= 0 && i < len(blocks) && !blocks[i].IsHeading(); i += step {
			if shapes[i].evidence > Slight {
				return false
			}
		}
	}
	return true
}

// withoutChanges sets the change log aside first, since its table may have a column of fields too.
func (f *finder) withoutChanges(blocks []source.Block) []source.Block {
	start := -1
	for i, block := range blocks[:max(len(blocks)-1, 0)] { // the same words may be a line of the contents, or an element's name
		if next := blocks[i+1]; start < 0 && block.IsHeading() && IsChangeLog(block) && f.mayOpenChanges(next, i+2 == len(blocks) || block.Level < InformalLevel) {
			start = i
		}
	}
	if start < 0 {
		return f.withoutVersions(blocks)
	}
	end := SectionEnd(len(blocks), start, func(i int) source.Block { return blocks[i] })
	for i, hadTable := start+1, false; i < end; i++ { // without real headings, nothing else ends it
		if table := blocks[i].Table; table != nil && len(table.Rows) > 0 && (hadTable || f.shapeOf(table).evidence == plenty) {
			end = i
		}
		hadTable = hadTable || blocks[i].Table != nil
	}
	f.Changes = blocks[start:end]
	return slices.Concat(blocks[:start], blocks[end:])
}

func (f *finder) mayOpenChanges(block source.Block, anyProse bool) bool {
	if block.Table != nil {
		return len(block.Table.Rows) > 0 && (f.shapeOf(block.Table).kind == rowEach || f.shapeOf(block.Table).evidence <= Slight)
	}
	text, _ := f.cutHeading(block.Spans)
	return !f.startsElement(text) && (anyProse || versionOrYear.MatchString(rich.Text{block.Block}.String()))
}

// withoutVersions sets aside a table such as "Version | Date | Changes", whatever its heading.
func (f *finder) withoutVersions(blocks []source.Block) []source.Block {
	at := slices.IndexFunc(blocks, func(b source.Block) bool {
		return b.Table != nil && len(b.Table.Rows) > 1 && versionsHeader.MatchString(signature(b.Table.Rows[0]))
	})
	if at < 0 {
		return blocks
	}
	f.Changes = []source.Block{{}, blocks[at]}
	return slices.Concat(blocks[:at], blocks[at+1:])
}

func (f *finder) meaning(cell source.Cell) heading.Meaning {
	if cell.Typed == "" {
		return heading.Meaning{}
	}
	m, known := f.meanings[cell.Typed]
	if !known {
		m = f.choices.Meaning(cell.Text())
		f.meanings[cell.Typed] = m
	}
	return m
}

// headingAbove returns the words of the nearest heading, or with skip 1 of the one above that.
func (f *finder) headingAbove(skip int) string {
	if skip >= len(f.above) {
		return ""
	}
	return Words(f.Prose[f.above[len(f.above)-1-skip]].Block)
}

func (f *finder) add(listing *Listing, entry *Entry) {
	f.entries++
	if entry.Position = f.entries; listing.Entries == nil {
		f.Listings = append(f.Listings, listing)
	}
	listing.Entries = append(listing.Entries, entry)
}

// headingText tidies a heading for use as the name of a row.
func headingText(cell source.Cell) string { return strings.TrimRight(cells.Name(cell), ": ") }

func signature(row source.Row) string {
	var folded []string
	for _, cell := range row.Cells {
		folded = append(folded, heading.Fold(cell.Typed))
	}
	return strings.TrimRight(strings.Join(folded, "|"), "|")
}
