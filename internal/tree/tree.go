// Package tree holds nested values together with the places where they were typed.
// It is what a profile looks like between a file and the model, in either direction.
package tree

import (
	"iter"
	"slices"

	"mapdoc/internal/problem"
)

// Kind is the shape of a node.
type Kind uint8

// The kinds.
const (
	Blank   Kind = iota // a key with nothing after it
	Null                // a written null, which clears an inherited value
	Text                // a scalar, as typed
	Literal             // true, false or a number, written without quotes
	List
	Map
)

// Node is one value. A map's entries are its Items, in order, each with a Key.
// The methods that only read accept a nil node, so lookups can be chained.
type Node struct {
	Kind     Kind
	Inline   bool // typed in [brackets] or {braces}
	Key      string
	Text     string
	Items    []*Node
	Place    problem.Place
	KeyPlace problem.Place
}

// Get follows a path of keys, and returns nil if it leads nowhere.
func (n *Node) Get(path ...string) *Node {
	for _, key := range path {
		n = n.Item(n.index(key))
	}
	return n
}

func (n *Node) index(key string) int {
	return slices.IndexFunc(n.Children(), func(item *Node) bool { return item.Key == key })
}

// Item returns the item at index i, or nil.
func (n *Node) Item(i int) *Node {
	if n == nil || i < 0 || i >= len(n.Items) {
		return nil
	}
	return n.Items[i]
}

// Children returns the items of a list or the entries of a map.
func (n *Node) Children() []*Node {
	if n == nil {
		return nil
	}
	return n.Items
}

// Value returns a scalar's text, and "" for anything else.
func (n *Node) Value() string {
	if n == nil {
		return ""
	}
	return n.Text
}

// At returns the place of the value at path, or of the nearest value around it that exists.
func (n *Node) At(path ...string) problem.Place {
	if n == nil {
		return problem.Place{}
	}
	if len(path) > 0 {
		if child := n.Get(path[0]); child != nil {
			return child.At(path[1:]...)
		}
	}
	return n.Place
}

// Set puts value under key, in place of any entry with that key.
func (n *Node) Set(key string, value *Node) {
	entry := *value
	entry.Key = key
	if i := n.index(key); i >= 0 {
		n.Items[i] = &entry
		return
	}
	n.Items = append(n.Items, &entry)
}

// Delete removes the entries with the given keys.
func (n *Node) Delete(keys ...string) {
	n.Items = slices.DeleteFunc(n.Items, func(item *Node) bool { return slices.Contains(keys, item.Key) })
}

// Clone returns a copy whose entries can be set and deleted. The entries themselves are shared.
func (n *Node) Clone() *Node {
	clone := *n
	clone.Items = slices.Clone(n.Items)
	return &clone
}

// Equal reports whether two nodes hold the same values in the same order, wherever they were typed.
func Equal(a, b *Node) bool {
	if a == nil || b == nil || a == b {
		return a == b
	}
	return a.Kind == b.Kind && a.Text == b.Text &&
		slices.EqualFunc(a.Items, b.Items, func(x, y *Node) bool { return x.Key == y.Key && Equal(x, y) })
}

// All yields the node and everything below it, in order.
func (n *Node) All() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.walk(yield) }
}

func (n *Node) walk(yield func(*Node) bool) bool {
	if n == nil {
		return true
	}
	if !yield(n) {
		return false
	}
	for _, item := range n.Items {
		if !item.walk(yield) {
			return false
		}
	}
	return true
}
