package elements

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/importer/report"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/markdown"
	"mapdoc/internal/problem"
	"mapdoc/internal/rich"
)

var (
	sectionWords = regexp.MustCompile(`(?i)\b(?:fields|elements|properties|metadata|section)\b|:$|^(?:descriptive|administrative|technical|structural|preservation|required|mandatory|recommended|optional|core|general)\b(?: information| data)?$`)
	labelNumber  = regexp.MustCompile(`^(?:\d{1,2}(?:[.)]|(?:\.\d{1,2})+\.?)|[↳→•└─]+) (\S)`)
	remarkStart  = regexp.MustCompile(`(?i)^(?:[*†‡]|notes?:|key:|legend:|(?:last )?(?:updated|revised|modified)\b.*\d|\p{Lu}{1,3} ?= ?\pL)`)
	levelOfGroup = regexp.MustCompile(`(?i)^(.+?)(?: (?:metadata|core))?(?: (?:fields?|elements?|properties))?$`)
)

// readRows makes elements of a sheet's entries. A row may also continue the one above, head a group, or be a remark.
func (r *reader) readRows(s *sheet) {
	if s.dctap {
		r.readDCTAP(s)
		return
	}
	if len(s.columns) == 0 {
		r.report.Warnf("", "import-no-table", "headings or items with no table, such as %q, became elements; delete any that is not one", problem.Short(s.Entries[0].Title))
	}
	var current *draft
	var headings []string
	name, qualifiers := "", s.first(heading.Qualifier)
	r.readDetails(s)
	group, headsGroup, groups := "", s.groupRows(), s.first("group")
	fillsDown := groups != nil && !groups.exact && !s.Cards && len(slices.Compact(slices.Clone(groups.values))) == len(groups.values)
	for _, entry := range s.Entries {
		if len(r.drafts) > mostEntries {
			return
		}
		label, filled := s.label(entry), entry.Filled()
		if name = cmp.Or(label, name); !cells.IsNone(qualifiers.line(entry)) && !cells.IsBlank(qualifiers.line(entry)) && name != "" {
			label = name + " (" + qualifiers.line(entry) + ")"
		}
		if fillsDown && entry.Cell(groups.index).Text() != "" {
			group = cells.Name(entry.Cell(groups.index))
		}
		switch {
		case headsGroup[entry]:
			group, current = strings.TrimRight(cells.Name(entry.Cells[filled[0]]), ": "), nil
			headings = append(headings, group)
		case s.isRemark(entry):
			r.addRemark(entry.Cells[filled[0]].Rich())
		case label != "":
			current = r.newDraft(s, entry, label)
			r.fill(current, entry)
			if !s.exact {
				current.Group = cmp.Or(current.Group, group)
			}
			if len(filled) == 1 && !s.Cards && !s.exact && s.isMostlyFull() {
				r.report.Warnf(entry.Place, "import-name-only", "this row has a name and nothing else, and became an element; if it is a heading, delete that element")
			}
		case current != nil && !s.Cards:
			r.fill(current, entry)
		case len(filled) > 0:
			r.addRemark(s.asLines(entry))
			r.report.Warnf(entry.Place, "import-no-name", "this has no element's name, so its text is kept in the overview; if a column holds the names, add --map HEADING=label")
		}
	}
	if headings != nil {
		r.report.Notef("These rows became the headings of groups: %s.", report.List(headings))
	}
}

func (r *reader) newDraft(s *sheet, entry *layout.Entry, label string) *draft {
	d := &draft{sheet: s, entries: []*layout.Entry{entry}}
	if d.Label = label; !s.exact && !s.dctap {
		r.tidyLabel(d)
	}
	r.drafts = append(r.drafts, d)
	return d
}

// tidyLabel takes off a number, a footnote's mark, and an obligation in brackets, as in "2. Title (required)*".
func (r *reader) tidyLabel(d *draft) {
	bare, marks := cells.SplitFootnote(labelNumber.ReplaceAllString(d.Label, "$1"))
	if says, reading := r.obligation(marks); reading == cells.Whole && d.sheet.first("obligation") == nil {
		d.require(says, reading)
		r.report.Notef("The names marked %q are %s.", marks, says.Obligation)
	} else if marks != "" {
		d.addProse("extra.Footnote", rich.Plain(marks))
	}
	if remark := aside.FindString(bare); remark != bare && cells.NamesLevel(remark) {
		if says, reading := cells.Obligation(strings.Trim(remark, " ()[]")); reading == cells.Whole {
			bare = strings.TrimSuffix(bare, remark)
			d.require(says, reading)
		}
	}
	d.Label = bare
}

// label returns the name of an entry's element, or "" if it does not start one.
func (s *sheet) label(entry *layout.Entry) string {
	for i, c := range s.names {
		switch cell := entry.Cell(c.index); {
		case c.exact && cell.Typed != "":
			return s.exactText(c, entry)
		case cell.FromAbove && cell.Text() != "" && i == 0:
			return ""
		case entry.Title != "" && (c.Key != "label" || isPlaceholder(cell.Line())):
			return entry.Title
		case !cell.FromAbove && !cells.IsBlank(cell.Text()):
			return cmp.Or(strings.TrimRight(cells.Name(cell), ": "), cell.Line())
		}
	}
	return entry.Title
}

// isPlaceholder recognises "n/a" and "[hidden]" where a name should be.
func isPlaceholder(text string) bool {
	return cells.IsNone(text) || (text != "" && aside.FindString(text) == text)
}

// isMostlyFull reports whether a row with one cell stands out.
func (s *sheet) isMostlyFull() bool {
	values := 0
	for _, c := range s.columns {
		values += len(c.values)
	}
	return values*2 >= min(len(s.Entries), sampleSize)*5
}

// loneCell returns the only cell of a row, if it stands where a heading or a remark would.
func (s *sheet) loneCell(entry *layout.Entry) (source.Cell, bool) {
	filled := entry.Filled()
	if s.Cards || s.exact || len(filled) != 1 || len(s.names) == 0 || entry.Cell(s.names[0].index).FromAbove {
		return source.Cell{}, false
	}
	at := filled[0]
	isFirst := at == 0 && slices.Contains([]string{heading.Extra, "id", "group", "property", spareNameKey}, s.columns[at].Key) && s.columns[at].share(isShort) >= most
	return entry.Cells[at], at == s.names[0].index || isFirst || entry.Cell(at+1).FromLeft
}

func (s *sheet) isRemark(entry *layout.Entry) bool {
	cell, isLone := s.loneCell(entry)
	return isLone && (!isShort(cell.Line()) || remarkStart.MatchString(cell.Line()))
}

// groupRows finds the rows that head a group. Where one plainly does, so does every other row of one cell above a fuller one.
func (s *sheet) groupRows() map[*layout.Entry]bool {
	var lone []*layout.Entry
	var named, bold, capitals int
	for _, entry := range s.Entries {
		if _, isLone := s.loneCell(entry); isLone && !s.isRemark(entry) {
			lone = append(lone, entry)
		} else if len(s.names) > 0 && entry.Cell(s.names[0].index).Text() != "" {
			name := entry.Cell(s.names[0].index)
			named, bold, capitals = named+1, bold+count(source.IsBold(name.Formatted)), capitals+count(isCapitals(name.Typed))
		}
	}
	heads, possible, first := map[*layout.Entry]bool{}, map[*layout.Entry]bool{}, s.Entries[0].Position
	for i, entry := range lone {
		cell, _ := s.loneCell(entry)
		at, isLast := entry.Filled()[0], entry == s.Entries[len(s.Entries)-1]
		possible[entry] = !isLast && (i+1 == len(lone) || lone[i+1].Position != entry.Position+1)
		standsOut := (source.IsBold(cell.Formatted) && bold*2 < named) || (isCapitals(cell.Typed) && capitals*2 < named) || sectionWords.MatchString(cell.Line())
		startsBlock := entry.AfterGap && possible[entry] && s.isMostlyFull() && (entry.Position > first || len(lone) > 1)
		if at != s.names[0].index || entry.Cell(at+1).FromLeft || (named > 0 && !isLast && (standsOut || startsBlock)) {
			heads[entry] = true
		}
	}
	if len(heads) > 0 && s.isMostlyFull() {
		for _, entry := range lone {
			heads[entry] = heads[entry] || possible[entry]
		}
	}
	return heads
}

func count(yes bool) int {
	if yes {
		return 1
	}
	return 0
}

func isCapitals(text string) bool {
	return len(text) > len("ISBN") && text == strings.ToUpper(text) && text != strings.ToLower(text)
}

// asLines gives a row's cells with their headings.
func (s *sheet) asLines(entry *layout.Entry, without ...*column) rich.Text {
	var spans []rich.Span
	for _, i := range entry.Filled() {
		if !slices.Contains(without, s.columns[i]) {
			spans = append(spans, rich.Span{Text: s.Headings[i] + ": "})
			spans = append(append(spans, markdown.Flatten(entry.Cells[i].Rich())...), rich.Span{Text: "\n"})
		}
	}
	return source.Paragraphs(spans)
}

// addRemark keeps text that belongs to no element for the overview.
func (r *reader) addRemark(text rich.Text) { r.outline.Remarks = append(r.outline.Remarks, text...) }

// settleGroups uses the headings above the tables as groups, where they tell elements apart. One such as "Required fields" states an obligation.
func (r *reader) settleGroups() {
	above := map[string]bool{}
	for _, d := range r.drafts {
		above[d.entries[0].Group] = true
	}
	for _, d := range r.drafts {
		if d.sheet.exact || d.sheet.dctap {
			continue
		}
		group := cmp.Or(d.Group, d.entries[0].Group)
		if len(above) > 1 && len(above) < len(r.drafts) {
			d.Group = group
		}
		if words := levelOfGroup.FindStringSubmatch(group); words != nil && d.Obligation == "" && d.sheet.first("obligation") == nil {
			if says, isLevel := heading.Level(words[1]); isLevel {
				d.Obligation, d.Condition = says.Obligation, says.Condition
				r.report.Notef("The elements under %q are %s.", problem.Short(group), says.Obligation)
			}
		}
	}
}
