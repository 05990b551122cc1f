package rich

import (
	"net/url"
	"strings"
)

// LinkKind says what a link leads to.
type LinkKind uint8

// The kinds, each with what its Target holds.
const (
	NoLink       LinkKind = iota
	ToWeb                 // an http, https or mailto address
	ToRelative            // an address relative to the profile's pages
	ToElement             // the id of an element of the same profile
	ToVocabulary          // the id of a vocabulary of the same profile
	ToVersion             // a version in the same profile's change log
	ToSite                // an address relative to the site's root
)

// Link is a destination that each medium turns into its own kind of link.
type Link struct {
	Kind   LinkKind
	Target string
}

// WebLink links to an http, https or mailto address. Anything else, such as javascript:, gives no link.
func WebLink(address string) Link {
	parsed, err := url.Parse(address)
	if err != nil {
		return Link{}
	}
	web := (parsed.Scheme == "http" || parsed.Scheme == "https") && parsed.Host != ""
	if web || (parsed.Scheme == "mailto" && parsed.Opaque != "") {
		return Link{Kind: ToWeb, Target: address}
	}
	return Link{}
}

// ParseLink reads a destination as authors write it: #date is an element, and others are web or relative addresses.
func ParseLink(destination string) Link {
	if id, found := strings.CutPrefix(destination, "#"); found {
		if unescaped, err := url.PathUnescape(id); err == nil {
			id = unescaped
		}
		return Link{Kind: ToElement, Target: id}
	}
	parsed, err := url.Parse(destination)
	switch {
	case err != nil || destination == "" || destination != strings.TrimSpace(destination):
		return Link{}
	case parsed.Scheme != "":
		return WebLink(destination)
	case strings.HasPrefix(destination, "//") || strings.Contains(destination, `\`): // browsers read both as another host
		return Link{}
	}
	return Link{Kind: ToRelative, Target: destination}
}
