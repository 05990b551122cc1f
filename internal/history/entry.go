package history

import (
	"slices"
	"strings"

	"mapdoc/internal/diff"
	"mapdoc/internal/document"
	"mapdoc/internal/markdown"
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// entry puts a version in words. If the log has versions between it and the release that it is compared with, it says so.
func (v *version) entry(words wording.Words, skipsVersions bool) document.Entry {
	say := func(key string) rich.Text { return rich.Plain(words.Get(wording.Changes, key, "version", v.since)) }
	var text rich.Text
	for _, note := range v.notes {
		if note.Date != "" {
			text = append(text, rich.Line(rich.Span{Text: words.Date(note.Date), Style: rich.Bold})...)
		}
		text = append(text, markdown.Parse(note.Notes)...)
	}
	switch {
	case len(v.changes) > 0 && skipsVersions:
		text = slices.Concat(text, say("compared_with"), byLevel(words, v.changes))
	case len(v.changes) > 0:
		text = append(text, byLevel(words, v.changes)...)
	case len(text) == 0 && v.since != "":
		text = say("no_changes")
	case len(text) == 0 && v.released:
		text = say("first_release")
	}
	return document.Entry{Version: v.number, Heading: v.heading(words), Date: words.Date(v.date), Released: v.released, Text: text}
}

func (v *version) heading(words wording.Words) string {
	switch {
	case v.unreleased && v.number == "":
		return words.Get(wording.Changes, "unreleased")
	case v.unreleased:
		return words.Get(wording.Changes, "unreleased_version", "version", v.number)
	case v.number == "":
		return words.Get(wording.Changes, "unnumbered")
	}
	return words.Say("version_number", "version", v.number)
}

func byLevel(words wording.Words, changes []diff.Change) rich.Text {
	var text rich.Text
	for _, level := range diff.Levels {
		list := rich.Block{Kind: rich.BulletList}
		toldOfDisplay := false
		for _, change := range changes {
			switch {
			case change.Level() != level:
			case !strings.HasPrefix(change.Key, "display."):
				list.Items = append(list.Items, rich.Line(change.Message(words)...))
			case !toldOfDisplay: // its keys are the author's affair, and mean nothing to a reader
				list.Items, toldOfDisplay = append(list.Items, rich.Plain(words.Get(wording.Changes, "display_changed"))), true
			}
		}
		if list.Items != nil {
			heading := rich.Block{Kind: rich.Heading, Level: 1, Spans: []rich.Span{{Text: words.Get(wording.Changes, level.String())}}}
			text = append(text, heading, list)
		}
	}
	return text
}
