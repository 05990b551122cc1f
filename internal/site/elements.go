package site

import (
	"cmp"
	"html/template"
	"slices"
	"strconv"

	"mapdoc/internal/document"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// ElementsPage is what elements.html and quick-look.html see.
type ElementsPage struct {
	*Page
	Counts        []Count  `help:"How many elements have each obligation."`
	Groups        []Group  `help:"The elements, in their groups."`
	NameHeading   string   `help:"The heading of the row or column of labels."`
	Columns       []Column `help:"The other columns of the grid or of the quick look."`
	ColumnCount   int      `help:"The number of the grid's columns, with that of labels."`
	Grid          bool     `help:"Whether the elements form one wide table."`
	LegendHeading string   `help:"The legend's heading."`
	Legend        []Row    `help:"What each row means, if the profile asks for a legend."`
}

// Column is a column of the grid or of the quick look.
type Column struct {
	Key     string `help:"The key of its row."`
	Heading string `help:"Its heading."`
	Width   string `help:"short, medium or long, by the length of its cells."`
}

// Group is elements under a heading.
type Group struct {
	Anchor   string    `help:"The heading's anchor."`
	Heading  string    `help:"The heading, if there is one."`
	Count    string    `help:"How many elements it has, in words."`
	Elements []Element `help:"The group's elements."`
}

// Element is what element.html sees.
type Element struct {
	ID         string        `help:"Its id, which is its anchor."`
	Label      string        `help:"Its label."`
	Heading    string        `help:"Its label, behind its number if it has one."`
	Address    string        `help:"The address of its table."`
	Level      int           `help:"The level of its heading: 2, or 3 in a group."`
	Obligation string        `help:"Its obligation as it is written in a profile, or unstated."`
	Badge      string        `help:"The name of that obligation, if it is stated."`
	Rows       []Row         `help:"Its rows. In the grid and the quick look there is one for each column, which may be empty."`
	Note       template.HTML `help:"Where it comes from, and when it last changed."`
}

func levelName(level profile.Obligation) string { return cmp.Or(string(level), "unstated") }

func newElementsPage(page *Page, d *document.Document, groups []document.Group, rows func(*document.Element, int) []Row) ElementsPage {
	data := ElementsPage{Page: page, Counts: counts(d), NameHeading: d.NameHeading}
	badges := map[profile.Obligation]string{}
	for _, group := range d.QuickLook {
		if group.Obligation != "" && !slices.Contains(d.Profile.Display.HideRows, "obligation") {
			badges[group.Obligation] = group.Heading
		}
	}
	for _, source := range groups {
		group := Group{Anchor: source.Anchor, Heading: source.Heading, Count: d.Words.Count(wording.Interface, "elements", len(source.Elements))}
		group.Elements = make([]Element, len(source.Elements))
		for i, e := range source.Elements {
			level := levelUnder(source.Heading)
			group.Elements[i] = Element{
				ID: e.ID, Label: e.Label, Heading: e.Heading(), Address: page.html.address(e.Link().Link), Level: level,
				Obligation: levelName(e.Level), Badge: badges[e.Level], Rows: rows(e, level), Note: page.html.cell(e.Note, level),
			}
		}
		data.Groups = append(data.Groups, group)
	}
	return data
}

func elements(page *Page, d *document.Document) ElementsPage {
	// The label is the table's heading already, so it is repeated only where the profile has its own name for that row.
	namesRow := (d.Profile.Display.Wording.Rows.Get("label") != "" || len(d.Legend) > 0) && !slices.Contains(d.Profile.Display.HideRows, "label")
	rows := func(e *document.Element, level int) []Row {
		if namesRow || len(e.Rows) == 0 {
			return page.rows(slices.Concat([]document.Row{{Key: "label", Heading: d.NameHeading, Value: rich.Plain(e.Label)}}, e.Rows), level)
		}
		return page.rows(e.Rows, level)
	}
	var columns []Column
	if d.IsGrid() {
		columns = gridColumns(d)
		rows = func(e *document.Element, _ int) []Row {
			cells := make([]document.Row, len(d.Columns))
			for _, row := range e.Rows {
				cells[row.Column] = row
			}
			row := page.rows(cells, 1)
			for i := range row {
				row[i].Short = columns[i].Width == "short"
			}
			return row
		}
	}
	data := newElementsPage(page, d, d.Groups, rows)
	data.Grid, page.Wide = d.IsGrid(), d.IsGrid()
	if data.Grid {
		data.Columns, data.ColumnCount = columns, len(d.Columns)+1
	}
	if data.LegendHeading, data.Legend = d.PageTitle("legend"), page.rows(d.Legend, 2); len(data.Legend) > 0 {
		page.addContents(data.LegendHeading, "_legend", nil)
	}
	for _, group := range data.Groups {
		entries := make([]Link, len(group.Elements))
		for i, e := range group.Elements {
			entries[i] = Link{Text: e.Heading, Address: e.Address}
		}
		page.addContents(group.Heading, group.Anchor, entries)
	}
	return data
}

func gridColumns(d *document.Document) []Column {
	const longestShort, longestMedium = 28, 200 // characters
	longest := make([]int, len(d.Columns))
	for _, e := range d.Elements {
		for _, row := range e.Rows {
			longest[row.Column] = max(longest[row.Column], len(row.Value.String()))
		}
	}
	columns := make([]Column, len(d.Columns))
	for i, column := range d.Columns {
		columns[i] = Column{column.Key, column.Heading, "medium"}
		if longest[i] <= longestShort {
			columns[i].Width = "short"
		} else if longest[i] > longestMedium && column.Prose {
			columns[i].Width = "long"
		}
	}
	return columns
}

func quickLook(page *Page, d *document.Document) ElementsPage {
	cells := map[string]func(*document.Element) rich.Text{
		"obligation": func(e *document.Element) rich.Text { return rich.Plain(e.Obligation) },
		"repeatable": func(e *document.Element) rich.Text { return rich.Plain(e.Repeatable) },
		"definition": func(e *document.Element) rich.Text { return e.Summary },
	}
	var columns []Column
	for _, key := range []string{"obligation", "repeatable", "definition"} {
		if slices.ContainsFunc(d.Elements, func(e *document.Element) bool { return cells[key](e) != nil }) {
			columns = append(columns, Column{key, d.Words.Row(key), "short"})
			if key == "definition" {
				columns[len(columns)-1].Width = "long"
			}
		}
	}
	data := newElementsPage(page, d, d.QuickLook, func(e *document.Element, level int) []Row {
		row := make([]Row, len(columns))
		for i, column := range columns {
			row[i] = Row{Key: column.Key, Heading: column.Heading, Value: page.html.cell(cells[column.Key](e), level)}
		}
		return row
	})
	data.Columns = columns
	for _, group := range data.Groups {
		page.Contents = append(page.Contents, Link{Text: group.Heading, Address: fragment(group.Anchor), Note: strconv.Itoa(len(group.Elements))})
	}
	return data
}
