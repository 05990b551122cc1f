package validate

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"mapdoc/internal/profile"
	"mapdoc/internal/table"
	"mapdoc/internal/values"
)

// digest groups findings by element and rule, for people to read. It keeps only the first
// few values of each group, and the first few rows of each value, so its size does not grow with the file.
type digest struct {
	mostValues, mostRows int

	notes  []Finding // about the file and its columns, each said once
	groups map[*profile.Element][]*group
}

// group is the findings of one rule for one element, or for none.
type group struct {
	RuleInfo
	rows     rowList
	column   int
	Examples []*example
	others   int // findings with values that are not among the examples
}

// example is one wrong value.
type example struct {
	value   string
	Message string
	rows    rowList
}

// rowList counts rows, and keeps the first.
type rowList struct {
	first       []int
	count, last int
}

func (l *rowList) add(row, most int) {
	if row == l.last {
		return
	}
	if l.count, l.last = l.count+1, row; len(l.first) < most {
		l.first = append(l.first, row)
	}
}

func newDigest(mostValues, mostRows int) digest {
	return digest{mostValues: mostValues, mostRows: mostRows, groups: map[*profile.Element][]*group{}}
}

func (d *digest) add(f *Finding) {
	switch f.Rule {
	case MissingColumn, UnknownColumn, AmbiguousColumn, DuplicateColumn, OtherSheet, NoRecords:
		d.notes = append(d.notes, *f)
		return
	}
	g := d.group(f)
	g.rows.add(f.Row, 0)
	at := slices.IndexFunc(g.Examples, func(e *example) bool { return e.value == f.Value })
	if at < 0 && len(g.Examples) == d.mostValues {
		g.others++
		return
	}
	if at < 0 {
		at, g.Examples = len(g.Examples), append(g.Examples, &example{value: strings.Clone(f.Value), Message: f.Message()})
	}
	g.Examples[at].rows.add(f.Row, d.mostRows)
}

func (d *digest) group(f *Finding) *group {
	groups := d.groups[f.Element]
	for _, g := range groups {
		if g.ID == f.Rule {
			return g
		}
	}
	g := &group{RuleInfo: Rules[ruleOrder[f.Rule]], column: f.Column}
	groups = append(groups, g)
	slices.SortFunc(groups, func(a, b *group) int { return cmp.Compare(ruleOrder[a.ID], ruleOrder[b.ID]) })
	d.groups[f.Element] = groups
	return g
}

// Count says how many rows break the group's rule.
func (g *group) Count() string { return counted(g.rows.count, "row") }

// Others says how much the examples leave out, or is "".
func (g *group) Others() string {
	if g.others == 0 {
		return ""
	}
	return "and " + grouped(g.others) + " more; --format csv lists them all"
}

// Rows reads "3, 9, 12 and 40 more".
func (e *example) Rows() string {
	numbers := make([]string, len(e.rows.first))
	for i, row := range e.rows.first {
		numbers[i] = strconv.Itoa(row)
	}
	if more := e.rows.count - len(numbers); more > 0 {
		return strings.Join(numbers, ", ") + " and " + grouped(more) + " more"
	}
	return strings.Join(numbers, ", ")
}

// outline is a digest in reading order, which the text and the HTML report both draw.
type outline struct {
	*Result
	Against  string
	Notes    []Finding
	Sections []section
	Bars     []bar
}

// section is the findings for one element.
type section struct {
	Anchor, Title string
	Groups        []*group
}

// bar is one element's completeness.
type bar struct {
	Label, Obligation, Count string
	Percent                  int
	Short                    bool   // some items lack a value that they must have
	Anchor                   string // of the element's findings, if it has any
}

func (d *digest) outline(result *Result) outline {
	o := outline{Result: result, Against: result.Profile.FullTitle(), Notes: d.notes}
	if result.Profile.Version != "" {
		o.Against += ", version " + result.Profile.Version
	}
	if groups := d.groups[nil]; groups != nil {
		o.Sections = append(o.Sections, section{"_rows", "Rows", groups})
	}
	labelled := map[string]int{}
	for _, c := range result.Elements {
		labelled[c.Element.Label]++
	}
	for _, c := range result.Elements {
		b := newBar(c, result.Items())
		if labelled[b.Label] > 1 {
			b.Label = LabelAndID(c.Element)
		}
		if groups := d.groups[c.Element]; groups != nil {
			title := c.Element.Label + " (column " + table.ColumnName(groups[0].column) + ")"
			o.Sections = append(o.Sections, section{c.Element.ID, title, groups})
			b.Anchor = c.Element.ID
		}
		o.Bars = append(o.Bars, b)
	}
	return o
}

func newBar(c Completeness, items int) bar {
	b := bar{
		Label: c.Element.Label, Obligation: strings.ReplaceAll(string(c.Element.Obligation), "-", " "),
		Count: grouped(c.Filled) + " of " + grouped(items), Short: MustBeFilled(c.Element) && c.Filled < items,
	}
	if c.Element.Automated == profile.Yes {
		b.Obligation = strings.TrimSpace(b.Obligation + " (automated)")
	}
	if !c.HasColumn {
		b.Count = "no column"
	}
	if c.Filled > 0 { // only all is 100%, and only none is 0%
		b.Percent = max(100*c.Filled/items, 1)
	}
	return b
}

// Source names the file, and the sheet in it.
func (o outline) Source() string {
	if o.Sheet == "" {
		return o.File
	}
	return o.File + ", sheet " + values.Quote(o.Sheet)
}

// PagesNote says how pages were treated, or is "".
func (o outline) PagesNote() string {
	switch o.Pages {
	case 0:
		return ""
	case 1:
		return "1 row is a page of a compound object. Its values are checked, but none is required of it."
	}
	return grouped(o.Pages) + " rows are pages of compound objects. Their values are checked, but none is required of them."
}
