// Package keys reads the description of a file format from the tags of the structs that hold it.
// The loader, the exports, the JSON Schema and the reference docs all work from that one description.
//
//	key:"name,option,..."  the key, and any of: needed, short, inherited, none
//	is:"markdown"          the Syntax of its text
//	of:"a|b"               its choices
//	help:"..."             what it means, for editors and docs
//
// A blank field (_) is a key that authors write and resolving removes, such as extends.
package keys

import (
	"iter"
	"reflect"
	"slices"
	"strings"

	"mapdoc/internal/tree"
)

// Kind is the shape that a value must have.
type Kind int

// The kinds.
const (
	Text   Kind = iota
	List        // of Item
	Record      // a map with fixed Keys
	Table       // a map from names that the user chooses to Item
)

// Syntax says how a text is read.
type Syntax string

// The syntaxes.
const (
	Plain      Syntax = ""
	Markdown   Syntax = "markdown"
	Flag       Syntax = "flag"
	Number     Syntax = "number"
	Date       Syntax = "date"
	Version    Syntax = "version"
	ID         Syntax = "id"
	Obligation Syntax = "obligation"
	Pattern    Syntax = "pattern"
	Language   Syntax = "language"
	Address    Syntax = "address"
	Colour     Syntax = "colour"
	Separator  Syntax = "separator"
)

// Type describes a value.
type Type struct {
	Kind    Kind
	Name    string // of a record, such as "element"
	Is      Syntax
	Choices []string
	Item    *Type
	Keys    []Key

	source []int // the record's *tree.Node field, if it has one
}

// Key describes one key of a record.
type Key struct {
	Name       string
	Help       string
	Type       *Type
	Needed     bool
	Short      bool // a bare text in place of the record is this key's value
	Inherited  bool // a profile takes it from the one that it extends
	StatesNone bool // an empty list says "None"
	Authoring  bool // not part of the resolved form
	Index      int  // of the struct field
}

// Of describes the struct T.
func Of[T any]() *Type { return describe(reflect.TypeFor[T](), "") }

func describe(t reflect.Type, tag reflect.StructTag) *Type {
	switch {
	case t.Kind() == reflect.String:
		text := &Type{Kind: Text, Is: Syntax(tag.Get("is"))}
		if choices := tag.Get("of"); choices != "" {
			text.Choices = strings.Split(choices, "|")
		}
		return text
	case t.Kind() == reflect.Struct:
		return describeRecord(t)
	case t.Elem().Implements(reflect.TypeFor[entry]()):
		return &Type{Kind: Table, Item: describe(t.Elem().Field(1).Type, tag)}
	}
	return &Type{Kind: List, Item: describe(t.Elem(), tag)}
}

func describeRecord(t reflect.Type) *Type {
	record := &Type{Kind: Record, Name: strings.ToLower(t.Name())}
	for field := range t.Fields() {
		if field.Type == reflect.TypeFor[*tree.Node]() {
			record.source = field.Index
		}
		words := strings.Split(field.Tag.Get("key"), ",")
		if words[0] == "" {
			continue
		}
		has := func(option string) bool { return slices.Contains(words[1:], option) }
		record.Keys = append(record.Keys, Key{
			Name: words[0], Help: field.Tag.Get("help"), Type: describe(field.Type, field.Tag),
			Needed: has("needed"), Short: has("short"), Inherited: has("inherited"), StatesNone: has("none"),
			Authoring: field.Name == "_", Index: field.Index[0],
		})
	}
	return record
}

// Key returns a record's key of that name, or nil.
func (t *Type) Key(name string) *Key {
	for i := range t.Keys {
		if t.Keys[i].Name == name {
			return &t.Keys[i]
		}
	}
	return nil
}

// Names lists a record's keys.
func (t *Type) Names() []string {
	names := make([]string, len(t.Keys))
	for i, key := range t.Keys {
		names[i] = key.Name
	}
	return names
}

// Walk yields every node of a tree that has this type, with the node's own type.
func (t *Type) Walk(root *tree.Node) iter.Seq2[*tree.Node, *Type] {
	return func(yield func(*tree.Node, *Type) bool) { t.walk(root, yield) }
}

func (t *Type) walk(n *tree.Node, yield func(*tree.Node, *Type) bool) bool {
	if n == nil {
		return true
	}
	if !yield(n, t) {
		return false
	}
	for _, item := range n.Items {
		itemType := t.Item
		if key := t.Key(item.Key); key != nil {
			itemType = key.Type
		}
		if itemType != nil && !itemType.walk(item, yield) {
			return false
		}
	}
	return true
}
