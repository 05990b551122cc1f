// Package schema describes profiles and mapdoc.yaml as JSON Schema, for completion and hover help in editors.
//
// The schemas come from the same description as the loader, and accept whatever it accepts. They cannot see
// what depends on other values, such as an unknown vocabulary, so they are no substitute for "mapdoc check".
package schema

import (
	"bytes"
	"encoding/json"
	"path"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
)

// Folder is where a project keeps its schemas.
const Folder = "schemas"

// Schema is the schema of one kind of file.
type Schema struct {
	Name   string
	format *keys.Type
}

// The schemas.
var (
	Profile  = Schema{"profile", profile.Format}
	Settings = Schema{"settings", profile.SettingsFormat}
	All      = []Schema{Profile, Settings}
)

// File returns the schema's path in a project.
func (s Schema) File() string { return path.Join(Folder, s.Name+".schema.json") }

// JSON returns the schema in draft 7, which is the newest that all editors read.
func (s Schema) JSON() ([]byte, error) {
	b := builder{definitions: map[string]*node{}}
	root := b.record(s.format)
	root.Dialect, root.Definitions = "http://json-schema.org/draft-07/schema#", b.definitions
	root.Comment = `Made by "mapdoc schema --write". Run that again after you upgrade mapdoc.`

	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(root)
	return out.Bytes(), err
}

// node is a JSON Schema, with the extra keywords of the YAML language server.
type node struct {
	Dialect     string `json:"$schema,omitempty"`
	Comment     string `json:"$comment,omitempty"`
	Ref         string `json:"$ref,omitempty"`
	Description string `json:"description,omitempty"`

	Type    []string `json:"type,omitempty"`
	Pattern string   `json:"pattern,omitempty"`
	Minimum *int     `json:"minimum,omitempty"`
	Maximum *int     `json:"maximum,omitempty"`
	Enum    []string `json:"enum,omitempty"`

	Items      *node            `json:"items,omitempty"`
	Properties map[string]*node `json:"properties,omitempty"`
	Others     *others          `json:"additionalProperties,omitempty"`
	Required   []string         `json:"required,omitempty"`
	If         *node            `json:"if,omitempty"`
	Else       *node            `json:"else,omitempty"`
	AnyOf      []*node          `json:"anyOf,omitempty"`

	PatternMessage string `json:"patternErrorMessage,omitempty"`
	DoNotSuggest   bool   `json:"doNotSuggest,omitempty"`

	Definitions map[string]*node `json:"definitions,omitempty"`
}

// offering makes editors offer some values, and refuses no others.
func (n *node) offering(values []string) *node {
	n.AnyOf = []*node{{Enum: values}, {}}
	return n
}

// others is the schema of the keys that a map does not name. With none, they are refused.
type others struct{ *node }

func (o others) MarshalJSON() ([]byte, error) {
	if o.node == nil {
		return []byte("false"), nil
	}
	return json.Marshal(o.node)
}
