package profilesheet

import (
	"cmp"
	"slices"
	"strings"

	"mapdoc/internal/problem"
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

// Details reads a cell under DetailsHeading. It is not ok if the cell was edited into something else.
func Details(cell string) (vocabularies []profile.Vocabulary, ok bool) {
	var list strings.Builder
	list.WriteString("vocabularies:\n")
	for line := range strings.Lines(cell + "\n") {
		if strings.HasPrefix(line, "id:") {
			list.WriteString("- " + line)
		} else {
			list.WriteString("  " + line)
		}
	}
	root, problems := yamlfile.Parse(&problem.File{Text: list.String()})
	if problems.HasErrors() || root.Get("vocabularies") == nil || root.Get("vocabularies").Kind != tree.List {
		return nil, false
	}
	for _, item := range root.Get("vocabularies").Items {
		for _, term := range item.Get("terms").Children() {
			if term.Kind == tree.Text {
				*term = tree.Node{Kind: tree.Map, Items: []*tree.Node{{Kind: tree.Text, Key: "label", Text: term.Text}}}
			}
		}
		var v profile.Vocabulary
		vocabularyFormat.Bind(item, &v)
		unnamed := func(term profile.Term) bool { return strings.TrimSpace(term.Label) == "" }
		if !profile.IsID(v.ID) || slices.ContainsFunc(v.Terms, unnamed) || size(vocabularyFormat.Tree(&v)) != size(item) {
			return nil, false
		}
		v.Label, v.Source = cmp.Or(v.Label, v.ID), nil
		vocabularies = append(vocabularies, v)
	}
	return vocabularies, true
}

// size counts a tree's values, to show whether binding passed over any.
func size(root *tree.Node) int { return len(slices.Collect(root.All())) }
