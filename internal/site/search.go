package site

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"mapdoc/internal/document"
	"mapdoc/internal/profile"
)

// searchProfile and searchEntry are read by assets/search.js.
type searchProfile struct {
	ID      string        `json:"id"`
	Title   string        `json:"title"`
	Entries []searchEntry `json:"entries"`
}

type searchEntry struct {
	Address string `json:"address"` // from the profile's folder
	Label   string `json:"label"`
	Names   string `json:"names,omitempty"` // previous labels, mappings and the like
	Text    string `json:"text,omitempty"`  // as typed; the script drops Markdown's marks
}

// profilesPerPart keeps the index of a large site out of memory, and most of it unchanged after an edit.
const profilesPerPart = 25

// writeSearchIndex makes scripts, not JSON, because a page opened from a file may load the one and not the other.
// The first says how many there are.
func (s *Site) writeSearchIndex(put Put) error {
	profiles := s.contents.Profiles
	parts := max(1, (len(profiles)+profilesPerPart-1)/profilesPerPart)
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	for part := range parts {
		out.Reset()
		name := fmt.Sprintf("search-index-%d.js", part)
		if part == 0 {
			name = "search-index.js"
			fmt.Fprintf(&out, "window.mapdocIndex = Array(%d).fill([]);\n", parts)
		}
		fmt.Fprintf(&out, "window.mapdocIndex[%d] = [\n", part)
		for _, p := range profiles[part*profilesPerPart : min((part+1)*profilesPerPart, len(profiles))] {
			if err := encoder.Encode(searchProfile{p.ID, p.FullTitle(), searchEntries(p)}); err != nil {
				return err
			}
			out.WriteByte(',')
		}
		out.WriteString("];\n")
		if err := put(assetsAddress+name, out.Bytes()); err != nil {
			return err
		}
	}
	return nil
}

func searchEntries(p *profile.Profile) []searchEntry {
	overview := []string{p.Description}
	for _, section := range p.Sections {
		overview = append(overview, section.Title, section.Text)
	}
	entries := []searchEntry{{"index.html", p.FullTitle(), p.Organization, joinStated(" ", overview)}}
	var hidden []profile.Field
	if rows := p.Display.HideRows; len(rows) > 0 {
		hidden = slices.DeleteFunc(profile.Fields(p.Elements), func(field profile.Field) bool {
			return field.Key == "id" || field.Key == "label" || !slices.Contains(rows, field.Key) && !slices.Contains(rows, field.Parent())
		})
	}
	var names, text []string
	for i := range p.Elements {
		e := withoutRows(&p.Elements[i], hidden)
		names = append(append(names[:0], e.PreviousLabels...), e.Property, e.ContentDM.Name, e.ContentDM.Nick)
		for _, mapping := range e.Mappings {
			names = append(names, mapping.Value...)
		}
		text = append(append(text[:0], e.Definition, e.Guidelines, e.Condition, e.Range), e.Examples...)
		for _, extra := range e.Extra {
			text = append(text, extra.Value)
		}
		entries = append(entries, searchEntry{"elements.html" + fragment(e.ID), e.Label, joinStated(" · ", names), joinStated(" ", text)})
	}
	for _, v := range p.Vocabularies {
		text = append(text[:0], v.Description)
		for _, term := range v.Terms {
			text = append(text, term.Label)
		}
		entries = append(entries, searchEntry{Address: "vocabularies.html" + fragment(document.VocabularyAnchor(v.ID)), Label: v.Label, Text: joinStated(" · ", text)})
	}
	return entries
}

// withoutRows keeps search from showing what the element's table hides.
func withoutRows(e *profile.Element, hidden []profile.Field) *profile.Element {
	if len(hidden) == 0 {
		return e
	}
	shown := *e
	for _, field := range hidden {
		field.Set(&shown, nil)
	}
	return &shown
}

func joinStated(separator string, values []string) string {
	return strings.Join(slices.DeleteFunc(values, func(value string) bool { return value == "" }), separator)
}
