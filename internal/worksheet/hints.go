package worksheet

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// Excel's limits, in UTF-16 units. It calls a workbook damaged that passes one.
const (
	longestTitle = 32
	longestHint  = 255
	longestAlert = 224
)

// hint is what Excel shows beside a column's cell: the rules, and then as much guidance as fits.
func (b *book) hint(c column) string {
	var rules, forms []string
	if c.Obligation != "" {
		// A profile may word its obligations as Yes and No, which mean nothing without their heading.
		if b.Words.Own(wording.Obligations, string(c.Level)) != "" {
			rules = append(rules, b.Words.Row("obligation")+":")
		}
		rules = append(rules, c.Obligation+".")
	}
	switch c.Source.Repeatable {
	case profile.Yes:
		rules = append(rules, b.Words.Say("sheet_several_values", "separator", b.separator()))
	case profile.No:
		rules = append(rules, b.Words.Say("sheet_single_value"))
	}
	for _, name := range c.Source.Syntax {
		forms = append(forms, b.Words.Get(wording.Values, name))
	}
	lines := []string{strings.Join(rules, " "), strings.Join(forms, "; "), cmp.Or(c.row("guidelines"), c.row("definition"))}
	lines = slices.DeleteFunc(lines, func(line string) bool { return line == "" })
	if c.terms == nil && c.row("examples") != "" && len(c.Source.Examples) > 0 {
		more := append(slices.Clone(lines), b.Words.Say("sheet_example", "example", c.Source.Examples[0]))
		if length(strings.Join(more, "\n")) <= longestHint {
			lines = more
		}
	}
	return cut(strings.Join(lines, "\n"), longestHint, cut(b.Words.Say("sheet_more", "sheet", b.guide), longestHint/2, ""))
}

func (b *book) separator() string { return strconv.Quote(b.Profile.ValueSeparator()) }

// row returns the text of one of the rows that the site shows for an element, or "".
func (c column) row(key string) string {
	for _, row := range c.Rows {
		if row.Key == key {
			return plain(row.Value)
		}
	}
	return ""
}

// plain writes formatted text for a cell, with its lists marked.
func plain(text rich.Text) string {
	var lines []string
	for _, block := range text {
		switch block.Kind {
		case rich.BulletList, rich.OrderedList:
			for i, item := range block.Items {
				mark := "• "
				if block.Kind == rich.OrderedList {
					mark = fmt.Sprintf("%d. ", block.Start+i)
				}
				lines = append(lines, mark+plain(item))
			}
		default:
			lines = append(lines, rich.Text{block}.String())
		}
	}
	return strings.Join(lines, "\n")
}

func length(text string) int {
	units := 0
	for _, r := range text {
		units += utf16.RuneLen(r)
	}
	return units
}

// cut shortens text, at a space if there is one near, so that with its ending it has at most limit UTF-16 units.
func cut(text string, limit int, ending string) string {
	if len(text) <= limit || length(text) <= limit {
		return text
	}
	room := limit - length(ending)
	for at, r := range text {
		if room -= utf16.RuneLen(r); room < 0 {
			if space := strings.LastIndexAny(text[:at], " \n"); space > at*9/10 {
				at = space
			}
			return text[:at] + ending
		}
	}
	return text
}
