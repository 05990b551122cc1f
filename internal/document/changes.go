package document

import (
	"mapdoc/internal/rich"
	"mapdoc/internal/wording"
)

// History is a profile's change log, as package history works it out from its notes and releases.
type History struct {
	Entries []Entry // newest first

	// LastChanged gives, by an element's id, the Version of the newest entry that changed it.
	LastChanged map[string]string
}

// Entry is one version in the change log.
type Entry struct {
	Version  string // unique in the log; "" for changes that have no version of their own yet
	Heading  string // "Version 2.1"
	Date     string // spelt out, or ""
	Released bool   // the version has a permanent address
	Text     rich.Text
}

// Anchor returns the entry's anchor.
func (e Entry) Anchor() string { return VersionAnchor(e.Version) }

func (d *Document) addChanges(history History) {
	d.Changes = history.Entries
	for _, entry := range d.Changes {
		d.dropDeadEnds(entry.Text)
	}
}

// lastChanged says in which version an element last changed, as far as the releases tell.
func (d *Document) lastChanged(history History, id string) []rich.Span {
	version, changed := history.LastChanged[id]
	phrase := "last_changed"
	if !changed {
		for _, entry := range d.Changes[min(1, len(d.Changes)):] {
			if entry.Released {
				version, phrase = entry.Version, "unchanged_since"
			}
		}
		if version == "" {
			return nil
		}
	}
	link := rich.Link{Kind: rich.ToVersion, Target: version}
	if version == "" {
		return []rich.Span{{Text: d.Words.Say("changed_unreleased"), Link: link}}
	}
	return d.Words.Spans(wording.Interface, phrase, map[string][]rich.Span{"version": {{Text: version, Link: link}}})
}
