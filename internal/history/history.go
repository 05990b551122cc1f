// Package history works out a profile's change log.
package history

import (
	"slices"

	"mapdoc/internal/document"
	"mapdoc/internal/markdown"
	"mapdoc/internal/profile"
	"mapdoc/internal/wording"
)

// Of returns the change log of p, which is a profile or one of its releases. Releases are all of them, oldest first.
func Of(p *profile.Profile, _ []*profile.Profile, settings *profile.Settings) document.History {
	words := wording.For(settings, p)
	var history document.History
	for _, change := range p.Changes {
		history.Entries = append(history.Entries, document.Entry{
			Version: change.Version, Heading: words.Say("version_number", "version", change.Version),
			Date: words.Date(change.Date), Text: markdown.Parse(change.Notes),
		})
	}
	slices.SortStableFunc(history.Entries, func(a, b document.Entry) int { return profile.CompareVersions(b.Version, a.Version) })
	return history
}
