package document

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// Element is one element as a reader sees it.
type Element struct {
	ID         string
	Label      string
	Number     string // "3", if the profile numbers its elements
	Level      profile.Obligation
	Obligation string    // in full, as "Required (if known)"; "" if unstated
	Repeatable string    // "Yes", "No", or "" if unstated or hidden
	Summary    rich.Text // the first paragraph of its definition
	Rows       []Row     // those that have something to show
	Note       rich.Text // where it comes from, and when it last changed
	Source     *profile.Element

	sortKey []byte
}

// Heading returns the label behind its number.
func (e *Element) Heading() string {
	if e.Number == "" {
		return e.Label
	}
	return e.Number + ". " + e.Label
}

// Link returns the label as a link to the element.
func (e *Element) Link() rich.Span {
	return rich.Span{Text: e.Label, Link: rich.Link{Kind: rich.ToElement, Target: e.ID}}
}

func byLabel(a, b *Element) int { return bytes.Compare(a.sortKey, b.sortKey) }

func byObligation(a, b *Element) int {
	return cmp.Or(cmp.Compare(a.Level.Rank(), b.Level.Rank()), byLabel(a, b))
}

// arrangeElements orders, numbers and groups the elements.
func (d *Document) arrangeElements() {
	p := d.Profile
	collator, buffer := collate.New(language.Make(d.Language), collate.Numeric), &collate.Buffer{}
	d.elements = make(map[string]*Element, len(p.Elements))
	for i := range p.Elements {
		source := &p.Elements[i]
		element := &Element{ID: source.ID, Label: source.Label, Level: source.Obligation, Source: source, sortKey: collator.KeyFromString(buffer, source.Label)}
		d.Elements, d.elements[profile.FoldID(source.ID)] = append(d.Elements, element), element
	}
	summary := slices.SortedStableFunc(slices.Values(d.Elements), byObligation)
	headings := d.obligationHeadings()
	obligationHeading := func(e *Element) string { return headings[e.Level] }
	d.QuickLook = d.group(summary, "summary", obligationHeading)

	switch p.Display.Order {
	case "obligation":
		d.Elements = summary
		d.Groups = d.group(d.Elements, "group", obligationHeading)
	case "alphabetical":
		slices.SortStableFunc(d.Elements, byLabel)
		d.Groups = []Group{{Elements: d.Elements}}
	default:
		d.Groups = d.group(d.Elements, "group", func(e *Element) string { return e.Source.Group })
	}
	if p.Display.Numbered == profile.Yes {
		for i, element := range d.Elements {
			element.Number = strconv.Itoa(i + 1)
		}
	}
}

// group cuts elements into runs with the same heading.
func (d *Document) group(elements []*Element, kind string, headingOf func(*Element) string) []Group {
	var groups []Group
	for i, element := range elements {
		if heading := headingOf(element); i == 0 || heading != headingOf(elements[i-1]) {
			group := Group{Heading: heading, Obligation: element.Level}
			if heading == "" && i > 0 {
				group.Heading = d.Words.Say("ungrouped_elements")
			}
			if group.Heading != "" {
				group.Anchor = d.anchor(kind, group.Heading)
			}
			groups = append(groups, group)
		}
		last := &groups[len(groups)-1]
		last.Elements = append(last.Elements, element)
	}
	return groups
}

// obligationHeadings names the levels for use as headings, where a bare Yes or No would say nothing.
func (d *Document) obligationHeadings() map[profile.Obligation]string {
	headings := map[profile.Obligation]string{}
	for _, level := range profile.Obligations {
		for _, words := range []wording.Words{d.Words, wording.For(d.Settings, nil), {}} {
			if headings[level] = words.Obligation(level); !d.isYesOrNo(headings[level]) {
				break
			}
		}
	}
	return headings
}

func (d *Document) isYesOrNo(text string) bool {
	_, isFlag := profile.ParseFlag(text)
	return isFlag || text == d.Words.Flag(profile.Yes) || text == d.Words.Flag(profile.No)
}
