package layout

import (
	"fmt"
	"net/url"
	"strings"

	"mapdoc/internal/document"
	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/page"
	"mapdoc/internal/rich"
)

// longestAddress is the longest string that PDF/A allows.
const longestAddress = 32767

// link returns the tag that a span's content goes in: a new link, or parent if the span leads nowhere in this PDF.
func (c *composer) link(parent *page.Tag, span rich.Span) (tag *page.Tag, linked bool) {
	detail := page.Detail{Label: described(span.Text, span.Link.Target)}
	switch target := span.Link.Target; span.Link.Kind {
	case rich.ToElement:
		detail.Anchor = c.anchorIn("elements", target)
	case rich.ToVocabulary:
		detail.Anchor = c.anchorIn("vocabularies", document.VocabularyAnchor(target))
	case rich.ToVersion:
		detail.Anchor = c.anchorIn("changes", document.VersionAnchor(target))
	case rich.ToWeb:
		detail.Address = ascii(target)
	case rich.ToSite:
		detail.Address = ascii(c.doc.PublicAddress(target))
	case rich.ToRelative:
		if base, err := url.Parse(c.doc.Address); err == nil && c.doc.Address != "" {
			if address, err := base.Parse(document.Relative(c.doc.Profile, target)); err == nil {
				detail.Address = ascii(address.String())
			}
		}
	case rich.NoLink:
	}
	if detail.Anchor == "" && detail.Address == "" || len(detail.Address) > longestAddress {
		return parent, false
	}
	return c.detailed(parent, "Link", detail), true
}

// described returns the description of a link or a picture, or its name if that would give a screen reader nothing to say.
func described(description, name string) string {
	if strings.TrimSpace(fonts.Clean(description)) == "" {
		return name
	}
	return description
}

func (c *composer) anchorIn(part, anchor string) string {
	if !c.shows(part) {
		return ""
	}
	return anchor
}

// ascii escapes what an address in a PDF cannot hold.
func ascii(address string) string {
	var out []byte
	for _, b := range []byte(address) {
		if b <= ' ' || b > '~' {
			out = fmt.Appendf(out, "%%%02X", b)
		} else {
			out = append(out, b)
		}
	}
	return string(out)
}
