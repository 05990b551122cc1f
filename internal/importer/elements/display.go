package elements

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/dctap"
	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/profile"
	"mapdoc/internal/wording"
)

// widestGrid is the most columns that stay readable side by side.
const widestGrid = 8

var (
	unheaded  = regexp.MustCompile(`^Column [A-Z]+$`)
	snakeCase = regexp.MustCompile(`^[a-z]+(?:_[a-z]+)*$`)

	dctapHeadings = map[string]string{
		dctap.NodeType: "Node type", dctap.ValueShape: "Value shape", dctap.Constraint: "Constraint", dctap.ConstraintType: "Type of constraint",
	}
)

// row returns the row that shows a column, and whether the column's heading suits it.
func (c *column) row() (key string, suits bool) {
	switch c.Key {
	case heading.ContentDM:
		return "contentdm", true
	case heading.Skip, heading.ConstraintType, heading.Qualifier, ownKey, "group":
		return "", false
	case markKey, severityKey, heading.Cardinality, heading.Most, heading.Hidden, heading.Single:
		return c.fields()[0], false
	}
	if strings.HasPrefix(c.Key, "contentdm.") {
		return "contentdm", false
	}
	return c.fields()[0], !requiredAndRepeats.MatchString(c.heading)
}

// display makes the site look like the document: its rows in its order, under its headings.
func (r *reader) display(set *Set) profile.Display {
	var display profile.Display
	if set.Stated == nil || len(r.drafts) == 0 {
		return display
	}
	used := map[string]bool{"label": true}
	for _, f := range profile.Fields(set.Elements) {
		used[f.Key] = slices.ContainsFunc(set.Elements, func(e profile.Element) bool { return f.Get(&e) != nil })
		used[f.Parent()] = used[f.Parent()] || used[f.Key]
	}
	sheets := slices.SortedStableFunc(slices.Values(r.sheets), func(a, b *sheet) int { return len(b.columns) - len(a.columns) })
	worded, inOneCell := map[string]bool{}, false
	for _, s := range sheets {
		for _, c := range s.columns {
			key, suits := c.row()
			inOneCell = inOneCell || (c.Key == heading.ContentDM && used["contentdm"])
			if used[key] && suits && !worded[key] && (!s.dctap || c.Key == heading.Extra) {
				worded[key] = true
				r.word(&display, set, key, c.heading)
			}
			for _, row := range r.rowsOf(c, key) {
				if used[row] && row != "label" && !slices.Contains(display.Rows, row) {
					display.Rows = append(display.Rows, row)
				}
			}
		}
	}
	for _, name := range r.asWritten {
		if !worded["extra."+name] {
			display.Wording.Rows.Set("extra."+name, name+" (as written)")
		}
	}
	for _, name := range []string{dctap.NodeType, dctap.Constraint, dctap.ConstraintType, dctap.ValueShape} {
		if used["extra."+name] {
			display.Wording.Rows.Set("extra."+name, dctapHeadings[name])
		}
	}
	for _, key := range []string{"mappings.dc", "public", "searchable"} {
		if inOneCell && used[key] && !slices.Contains(display.Rows, key) { // CONTENTdm's properties show them
			display.HideRows = append(display.HideRows, key)
		}
	}
	r.wordObligations(&display)
	r.arrange(&display, set, used)
	return display
}

func (r *reader) rowsOf(c *column, key string) []string {
	rows := []string{key}
	if c.Key == heading.Cardinality {
		rows = append(rows, "repeatable")
	}
	if slices.Contains(r.asWritten, c.heading) {
		rows = append(rows, c.extraKey())
	}
	return rows
}

// word gives a row the document's heading, and what its legend says of it.
func (r *reader) word(display *profile.Display, set *Set, key, text string) {
	if cell, explained := r.outline.Legend[heading.Fold(text)]; explained {
		if legend := set.Writer.Text(cells.Prose(source.WithoutOverallEmphasis(cell))); legend != "" {
			display.Legend = profile.Yes
			display.Wording.Legend.Set(key, legend)
		}
	}
	if snakeCase.MatchString(text) && strings.HasPrefix(key, "mappings.") {
		return // the scheme's own name is better than "Dc map"
	} else if snakeCase.MatchString(text) {
		text = strings.ToUpper(text[:1]) + strings.ReplaceAll(text[1:], "_", " ")
	}
	if text != (wording.Words{}).Row(key) && (key != "label" || !unheaded.MatchString(text)) {
		display.Wording.Rows.Set(key, text)
	}
}

// wordObligations keeps the document's words for the levels. Yes and No make sense only under its own heading.
func (r *reader) wordObligations(display *profile.Display) {
	for _, level := range profile.Obligations {
		text := r.words.usual(level)
		if text != "" && !strings.EqualFold(text, wording.Words{}.Obligation(level)) && (!isFlag(text) || cells.NamesLevel(display.Wording.Rows.Get("obligation"))) {
			display.Wording.Obligations.Set(string(level), text)
		}
	}
}

// arrange chooses the layout, and leaves out an order of rows that is the usual one.
func (r *reader) arrange(display *profile.Display, set *Set, used map[string]bool) {
	main := r.drafts[0].sheet
	if main.dctap {
		display.Rows = nil
		if used["group"] && used["shape"] && !slices.ContainsFunc(set.Elements, func(e profile.Element) bool { return e.Group != e.Shape }) {
			display.HideRows = []string{"shape"} // the headings show it
		}
		return
	}
	isGrid := !slices.ContainsFunc(r.sheets, func(s *sheet) bool { return s.Cards }) && len(display.Rows) < widestGrid && !used["contentdm"]
	for _, key := range []string{"definition", "guidelines"} {
		isGrid = isGrid && (!used[key] || slices.Contains(display.Rows, key))
	}
	if isGrid {
		display.Layout = profile.LayoutGrid
	}
	var usual []string
	for _, f := range profile.Fields(set.Elements) {
		if key := cmp.Or(map[string]string{"contentdm": "contentdm"}[f.Parent()], f.Key); key != "id" && slices.Contains(display.Rows, key) {
			usual = append(usual, key)
		}
	}
	if slices.Equal(slices.Compact(usual), display.Rows) {
		display.Rows = nil
	}
}
