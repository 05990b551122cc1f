// Package dublincore knows the Dublin Core properties, and how CONTENTdm and people spell them.
package dublincore

import (
	"slices"
	"strings"
	"unicode"
)

// The two namespaces of Dublin Core properties.
const (
	TermsNamespace    = "http://purl.org/dc/terms/"
	ElementsNamespace = "http://purl.org/dc/elements/1.1/"
)

// bySpelling finds a property by the letters of its name or of CONTENTdm's name.
var bySpelling = func() map[string]property {
	index := map[string]property{}
	for _, p := range properties {
		base, _, _ := strings.Cut(p.contentDM, "-")
		for _, spelling := range []string{p.name, p.contentDM, base + p.name} {
			index[letters(spelling)] = p
		}
	}
	return index
}()

func letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Pd, r) || r == '.' || r == '_' {
			return -1
		}
		return unicode.ToLower(r)
	}, text)
}

// Canonical returns dcterms:created for "Date-Created", "created" or "DCTERMS.created", and dc:title for "dc.title".
// Anything else, a term with a prefix included, is returned as it is.
func Canonical(text string) string {
	if strings.Contains(text, ":") {
		return text
	}
	prefix, name, _ := strings.Cut(strings.ToLower(text), ".")
	if prefix != "dc" && prefix != "dcterms" && prefix != "dct" {
		prefix, name = "", text
	}
	p, known := bySpelling[letters(name)]
	switch {
	case !known:
		return text
	case prefix == "dc" && slices.Contains(elements, p.name):
		return "dc:" + p.name
	}
	return "dcterms:" + p.name
}

// FromNick returns the term for one of CONTENTdm's nicknames, such as "datea", or "".
func FromNick(nick string) string {
	for _, p := range properties {
		if p.nick == nick {
			return "dcterms:" + p.name
		}
	}
	return ""
}

// Names lists the properties of a namespace. It returns nil for one that is not Dublin Core's.
func Names(namespace string) []string {
	switch namespace {
	case ElementsNamespace:
		return slices.Clone(elements)
	case TermsNamespace:
		names := make([]string, len(properties))
		for i, p := range properties {
			names[i] = p.name
		}
		return names
	}
	return nil
}

// ContentDMName spells the property at a full address as CONTENTdm's "DC map" does, or returns "".
func ContentDMName(address string) string {
	for _, namespace := range []string{TermsNamespace, ElementsNamespace} {
		if name, found := strings.CutPrefix(address, namespace); found {
			return bySpelling[letters(name)].contentDM
		}
	}
	return ""
}
