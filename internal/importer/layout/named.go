package layout

import (
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/rich"
)

const longestName = 6 // words

var (
	titleName = regexp.MustCompile(`(?i)^(?:\w+[ .:_])?title(?:info)?$`)
	afterName = regexp.MustCompile(`\s*(?::(?:\s|$)|\s[-–—]\s|—|\n)\s*`)
	remark    = regexp.MustCompile(`\s*(?:[(\[].*|\*+)$`)
)

// findNamed looks for elements that have no table, only a heading or an item of a list, with prose.
// It returns the indexes of their headings, among blocks in which such items have become headings.
func (f *finder) findNamed(blocks []source.Block, shapes []shape) ([]source.Block, map[int]bool) {
	tabled := map[string]int{} // the evidence for each name
	for i, s := range shapes {
		if s.evidence > none {
			for _, name := range f.namesIn(blocks, i, s) {
				tabled[name] = max(tabled[name], s.evidence)
			}
		}
	}
	named, untabled := namedHeadings(blocks), 0
	for i := range named {
		evidence := max(tabled[heading.Fold(Words(blocks[i]))], tabled[heading.Fold(bareName(blocks[i]))])
		if named[i] = evidence <= Slight; evidence == none {
			untabled++
		}
	}
	if untabled > len(tabled) {
		return blocks, named
	}
	if f.Evidence == none {
		split := itemsAsHeadings(blocks)
		if named := namedHeadings(split); len(named) > 0 {
			return split, named
		}
	}
	return blocks, nil
}

// addNamed makes an entry of the heading that was last added to the prose.
func (f *finder) addNamed() {
	title := &f.Prose[len(f.Prose)-1]
	title.Titles = &Entry{Place: `"` + f.headingAbove(0) + `"`, Title: f.headingAbove(0), Group: f.headingAbove(1)}
	if f.named == nil {
		f.named = &Listing{Cards: true}
	}
	f.add(f.named, title.Titles)
}

func bareName(block source.Block) string { return remark.ReplaceAllString(Words(block), "") }

func isTerm(block source.Block) bool {
	return block.IsHeading() && (titleName.MatchString(bareName(block)) || cells.IsDublinCore(bareName(block)))
}

// namedHeadings finds the level whose headings read as the names of fields. Every profile has a title, so that must be one.
// The rest are those beside a Dublin Core term, or under a heading such as "Local fields".
func namedHeadings(blocks []source.Block) map[int]bool {
	const enoughTerms = 3
	type siblings struct{ parent, level int }
	families := map[siblings][]int{}
	above := []int{-1}
	for i, block := range blocks {
		if !block.IsHeading() {
			continue
		}
		above = slices.DeleteFunc(above, func(at int) bool { return at >= 0 && blocks[at].Level >= block.Level })
		if name := bareName(block); name != "" && strings.Count(name, " ") < longestName && !generalHeading.MatchString(name) && !notAName.MatchString(name) {
			key := siblings{above[len(above)-1], block.Level}
			families[key] = append(families[key], i)
		}
		above = append(above, i)
	}
	var best map[int]bool
	for level := 1; level <= itemLevel; level++ {
		found, terms, hasTitle, announced := map[int]bool{}, 0, false, false
		for key, family := range families {
			isGeneral := key.parent >= 0 && generalHeading.MatchString(Words(blocks[key.parent]))
			if key.level != level || (!isGeneral && !slices.ContainsFunc(family, func(i int) bool { return isTerm(blocks[i]) })) {
				continue
			}
			announced = announced || (isGeneral && len(family) > 1)
			for _, i := range family {
				if hasTitle = hasTitle || titleName.MatchString(bareName(blocks[i])); isTerm(blocks[i]) {
					terms++
				}
				found[i] = true
			}
		}
		if hasTitle && (announced || terms >= enoughTerms) && len(found) > len(best) {
			best = found
		}
	}
	return best
}

// notAName matches the headings of a document's own parts, which may stand beside those of its elements.
var notAName = regexp.MustCompile(`(?i)^(?:introduction|overview|about|background|purpose|(?:table of )?contents|appendix|acknowledge?ments|further reading|see also)\b|\bguidelines$|\?$`)

// itemLevel is that of a heading which was made of an item of a list.
const itemLevel = InformalLevel + 1

// itemsAsHeadings makes a heading of the name that starts each item of a list, or each of several paragraphs.
func itemsAsHeadings(blocks []source.Block) []source.Block {
	var done []source.Block
	for start := 0; start < len(blocks); {
		end := start + 1
		for end < len(blocks) && !blocks[end].IsHeading() {
			end++
		}
		section := blocks[start:end]
		for _, split := range [][]source.Block{splitParagraphs(section), splitLists(section)} {
			names := slices.DeleteFunc(slices.Clone(split), func(block source.Block) bool { return block.Level != itemLevel })
			if len(names) > 1 && (slices.ContainsFunc(names, isTerm) || (blocks[start].IsHeading() && generalHeading.MatchString(Words(blocks[start])))) {
				section = split
				break
			}
		}
		done, start = append(done, section...), end
	}
	return done
}

func splitParagraphs(section []source.Block) []source.Block {
	var split []source.Block
	for _, block := range section {
		if named := cutName(block.Block); named != nil && block.Spans[0].Style&(rich.Bold|rich.Mono) != 0 && !cells.IsExamples(Words(named[0])+":") {
			split = append(split, named...)
		} else {
			split = append(split, block)
		}
	}
	return split
}

// splitLists puts the items last, so that the prose after a list does not come to stand under its last name.
func splitLists(section []source.Block) []source.Block {
	var prose, items []source.Block
	for _, block := range section {
		if block.Table != nil && block.Table.Width() == 2 && !slices.ContainsFunc(block.Table.Rows, lacksName) { // as a list of definitions is read
			for _, row := range block.Table.Rows {
				items = append(append(items, cutName(rich.Plain(row.Cell(0).Line())[0])...), source.Blocks(row.Cell(1).Rich())...)
			}
			continue
		}
		if (block.Kind != rich.BulletList && block.Kind != rich.OrderedList) ||
			slices.ContainsFunc(block.Items, func(item rich.Text) bool { return len(item) == 0 || cutName(item[0]) == nil }) {
			prose = append(prose, block)
			continue
		}
		for _, item := range block.Items {
			items = append(append(items, cutName(item[0])...), source.Blocks(item[1:])...)
		}
	}
	return append(prose, items...)
}

// lacksName is also true of a sheet's plain cells, where such a table is the cover: its title, its date and its license.
func lacksName(row source.Row) bool {
	return row.Cell(0).Formatted == nil || cutName(rich.Block{Spans: []rich.Span{{Text: row.Cell(0).Line()}}}) == nil
}

// cutName returns a heading and the rest of a paragraph that starts with a name, or nil.
// The name is set in bold, as code or as a link, or else ends at a colon or a dash.
func cutName(block rich.Block) []source.Block {
	if block.Kind != rich.Paragraph || len(block.Spans) == 0 {
		return nil
	}
	first, text := block.Spans[0], rich.Text{block}.String()
	end, restStart := len(text), len(text)
	if gap := afterName.FindStringIndex(text); gap != nil {
		end, restStart = gap[0], gap[1]
	}
	isMarked := first.Style&(rich.Bold|rich.Mono) != 0 || first.Link.Target != ""
	if between := text[min(len(first.Text), end):end]; isMarked && between != "" && remark.FindString(between) != between {
		end, restStart = len(first.Text), len(first.Text)
	}
	name := strings.TrimSpace(text[:end])
	if bare := remark.ReplaceAllString(name, ""); bare == "" || strings.Count(bare, " ") >= longestName || strings.HasSuffix(bare, ".") {
		return nil
	}
	title := source.Block{Block: rich.Block{Kind: rich.Heading, Level: itemLevel, Spans: []rich.Span{{Text: name}}}}
	return append([]source.Block{title}, source.Blocks(source.After(block.Spans, restStart))...)
}
