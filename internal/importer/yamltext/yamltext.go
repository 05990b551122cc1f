// Package yamltext writes an imported profile as a person would type it: whole, or as what differs from a parent.
package yamltext

import (
	"bytes"

	"mapdoc/internal/profile"
	"mapdoc/internal/profilesheet"
	"mapdoc/internal/tree"
	"mapdoc/internal/yamlfile"
)

// Whole writes a profile that stands alone.
func Whole(p *profile.Profile) ([]byte, error) {
	root := treeOf(p)
	for _, element := range root.Get("elements").Children() {
		dropPlainID(element)
	}
	return encode(root)
}

// treeOf is the resolved form, with the short spellings for terms and single mappings.
func treeOf(p *profile.Profile) *tree.Node {
	root := p.Tree()
	for i, vocabulary := range root.Get("vocabularies").Children() {
		*vocabulary = *profilesheet.VocabularyTree(&p.Vocabularies[i])
	}
	for _, element := range root.Get("elements").Children() {
		for _, scheme := range element.Get("mappings").Children() {
			if len(scheme.Items) == 1 {
				scheme.Kind, scheme.Text, scheme.Items = tree.Text, scheme.Items[0].Text, nil
			}
		}
	}
	return root
}

// dropPlainID leaves out an id that the label gives anyway. One that stays follows the label, which is what people look for.
func dropPlainID(element *tree.Node) {
	if element.Get("id").Value() == profile.Slug(element.Get("label").Value()) {
		element.Delete("id")
	} else {
		element.Items[0], element.Items[1] = element.Items[1], element.Items[0]
	}
}

// encode puts a blank line around each key that takes several lines.
func encode(root *tree.Node) ([]byte, error) {
	var out bytes.Buffer
	wasLong := false
	for _, entry := range root.Items {
		text, err := yamlfile.Encode(&tree.Node{Kind: tree.Map, Items: []*tree.Node{entry}})
		if err != nil {
			return nil, err
		}
		isLong := bytes.Count(text, []byte("\n")) > 1
		if out.Len() > 0 && (isLong || wasLong) {
			out.WriteByte('\n')
		}
		out.Write(text)
		wasLong = isLong
	}
	return out.Bytes(), nil
}
