package zipfile

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"path"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// NewDecoder reads an XML part, which Office allows to be in UTF-8 or UTF-16.
func NewDecoder(part io.Reader) *xml.Decoder {
	decoder := xml.NewDecoder(&tokenGuard{source: transform.NewReader(part, unicode.BOMOverride(transform.Nop))})
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return decoder
}

// longestToken keeps one tag or text from filling the memory, since package xml reads each whole.
const longestToken = 8 << 20

type tokenGuard struct {
	source   io.Reader
	sinceTag int
}

func (g *tokenGuard) Read(buffer []byte) (int, error) {
	size, err := g.source.Read(buffer)
	if g.sinceTag += size; bytes.IndexByte(buffer[:size], '<') >= 0 {
		g.sinceTag = 0
	} else if g.sinceTag > longestToken {
		return 0, fmt.Errorf("one tag or text in it is longer than the limit of %d MB", longestToken>>20)
	}
	return size, err
}

// Decode reads a whole XML part into a struct. Its error is a problem.Problem.
func (a *Archive) Decode(part string, into any) error {
	reader, err := a.Open(part)
	if err != nil {
		return a.Damaged(err)
	}
	defer func() { _ = reader.Close() }() // it was only read
	if err := NewDecoder(reader).Decode(into); err != nil {
		return a.Damaged(err)
	}
	return nil
}

// Relationship is a part's link to another part, or to an address.
type Relationship struct {
	Type     string // the last word of its type, such as "hyperlink" or "styles"
	Target   string // a part's full name, or the address
	External bool
}

// Relationships returns a part's links by their ids. Those of the part "" lead to the main document.
func (a *Archive) Relationships(part string) (map[string]Relationship, error) {
	folder, file := path.Split(part)
	listPart := folder + "_rels/" + file + ".rels"
	links := map[string]Relationship{}
	if !a.Has(listPart) {
		return links, nil
	}
	var list struct {
		Links []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:"Type,attr"`
			Target string `xml:"Target,attr"`
			Mode   string `xml:"TargetMode,attr"`
		} `xml:"Relationship"`
	}
	if err := a.Decode(listPart, &list); err != nil {
		return nil, err
	}
	for _, link := range list.Links {
		target, external := link.Target, link.Mode == "External"
		if !external && !strings.HasPrefix(target, "/") {
			target = path.Join(folder, target)
		}
		if !external {
			target = strings.TrimPrefix(target, "/")
		}
		links[link.ID] = Relationship{Type: path.Base(link.Type), Target: target, External: external}
	}
	return links, nil
}

// PartOfType returns the part that links lead to for a type such as "officeDocument", or "".
// Of several, it returns the first by name.
func PartOfType(links map[string]Relationship, kind string) string {
	part := ""
	for _, link := range links {
		if link.Type == kind && !link.External && (part == "" || link.Target < part) {
			part = link.Target
		}
	}
	return part
}
