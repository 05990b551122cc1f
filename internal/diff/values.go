package diff

import (
	"strconv"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

const (
	mostListed   = 40  // items of a list in one sentence
	longestShort = 60  // bytes of a value that is shown whole before and after, not word by word
	longestItem  = 200 // characters of one value in a sentence
)

// ofValues tells how a key's value changed. Name gives the words for one value.
func (t teller) ofValues(name func(string) string) []rich.Span {
	show := func(value string) string {
		switch named := name(value); {
		case t.Is == keys.Separator:
			return strconv.Quote(value) // it may be a tab
		case t.Is == keys.Pattern:
			return shorten(value)
		case t.Is == keys.Flag:
			return t.Flag(profile.Flag(value))
		case value == "" && t.Key == "changes":
			return t.phrase("note")
		case value == "":
			return t.phrase("not_stated")
		case t.IsList && named == value:
			return t.quote(value)
		default:
			return shorten(plainForm(named))
		}
	}
	whole := func(values []string) string {
		switch {
		case values == nil:
			return t.phrase("not_stated")
		case len(values) == 0:
			return t.Get(wording.Values, "none")
		}
		return t.list(each(values, show))
	}
	isLong := t.Is == keys.Plain && max(len(only(t.Old)), len(only(t.New))) > longestShort
	switch {
	case t.kind == reordered:
		return plain(t.phrase("reordered"))
	case t.IsList && len(t.Old)+len(t.New) > 0:
		gone, come := without(t.Old, t.New, plainForm), without(t.New, t.Old, plainForm)
		// A first syntax takes values away, so "added" would mislead.
		if (len(t.Old) == 1 && len(t.New) == 1) || (t.Key == "syntax" && (t.Old == nil || t.New == nil)) {
			break
		}
		var parts []string
		if gone != nil {
			parts = append(parts, t.phrase("items_removed", "items", whole(gone)))
		}
		if come != nil {
			parts = append(parts, t.phrase("items_added", "items", whole(come)))
		}
		return plain(t.both(parts))
	case t.Is == keys.Markdown || isLong:
		return t.ofProse()
	}
	return plain(t.phrase("from_to", "old", whole(t.Old), "new", whole(t.New)))
}

func (t teller) ofProse() []rich.Span {
	before, after := only(t.Old), only(t.New)
	if t.Is == keys.Markdown {
		before, after = visibleTexts(before, after)
	}
	spans, more := markEdits(wordsOf(before), wordsOf(after))
	switch {
	case spans == nil:
		return plain(t.phrase("reformatted"))
	case more > 0:
		spans = append(spans, rich.Span{Text: " " + t.Count(wording.Changes, "more_edits", more)})
	}
	return spans
}

func (t teller) quote(text string) string {
	return t.phrase("quoted", "text", shorten(strings.ReplaceAll(strings.TrimSpace(text), "\n", " ")))
}

func (t teller) list(items []string) string {
	if len(items) <= mostListed {
		return strings.Join(items, ", ")
	}
	return t.phrase("and_more", "items", strings.Join(items[:mostListed], ", "), "count", strconv.Itoa(len(items)-mostListed))
}

// both joins at most two parts of a sentence.
func (t teller) both(parts []string) string {
	if len(parts) == 2 {
		return t.phrase("both", "first", parts[0], "second", parts[1])
	}
	return only(parts)
}

func shorten(text string) string {
	count := 0
	for i := range text {
		if count++; count > longestItem {
			return text[:i] + "…"
		}
	}
	return text
}
