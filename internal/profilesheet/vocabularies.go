package profilesheet

import (
	"strings"

	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
	"mapdoc/internal/yamlfile"
)

var vocabularyFormat = profile.Format.Key("vocabularies").Type.Item

type vocabularyCells struct {
	byID      map[string]*profile.Vocabulary
	spellings map[string]int // how many vocabularies have each label or id
	described map[string]bool
}

func newVocabularyCells(p *profile.Profile) vocabularyCells {
	cells := vocabularyCells{p.VocabulariesByID(), map[string]int{}, map[string]bool{}}
	for _, v := range p.Vocabularies {
		if cells.spellings[profile.FoldID(v.ID)]++; profile.FoldID(v.Label) != profile.FoldID(v.ID) {
			cells.spellings[profile.FoldID(v.Label)]++
		}
	}
	return cells
}

// names returns the labels of an element's vocabularies, or the id where a label could mean another.
func (c vocabularyCells) names(e *profile.Element) []string {
	if len(e.Vocabularies) == 0 {
		return e.Vocabularies
	}
	names := make([]string, len(e.Vocabularies))
	for i, id := range e.Vocabularies {
		if names[i] = c.byID[id].Label; c.spellings[profile.FoldID(names[i])] > 1 {
			names[i] = id
		}
	}
	return names
}

// details describes, in YAML, those of an element's vocabularies that no row above has.
func (c vocabularyCells) details(e *profile.Element) string {
	var parts []string
	for _, id := range e.Vocabularies {
		if !c.described[id] {
			c.described[id] = true
			text, _ := yamlfile.Encode(VocabularyTree(c.byID[id])) // text alone can always be written
			parts = append(parts, strings.TrimSpace(string(text)))
		}
	}
	return strings.Join(parts, "\n\n")
}

// VocabularyTree returns a vocabulary as people write it, with a bare label for each term that has nothing more.
func VocabularyTree(v *profile.Vocabulary) *tree.Node {
	root := vocabularyFormat.Tree(v)
	for _, term := range root.Get("terms").Children() {
		label := term.Get("label").Value()
		if key, _, _ := strings.Cut(label, ":"); len(term.Items) == 1 && vocabularyFormat.Key("terms").Type.Item.Key(key) == nil {
			*term = tree.Node{Kind: tree.Text, Text: label}
		}
	}
	return root
}

// DetailsAsList turns a cell under DetailsHeading into the items of a profile's "vocabularies".
func DetailsAsList(cell string) string {
	var out strings.Builder
	for line := range strings.Lines(cell + "\n") {
		if strings.HasPrefix(line, "id:") || out.Len() == 0 {
			out.WriteString("- " + line)
		} else {
			out.WriteString("  " + line)
		}
	}
	return out.String()
}
