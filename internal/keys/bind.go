package keys

import (
	"reflect"

	"mapdoc/internal/tree"
)

// Bind fills the struct that target points to from a tree that conforms to this type.
func (t *Type) Bind(n *tree.Node, target any) { t.bind(n, reflect.ValueOf(target).Elem()) }

func (t *Type) bind(n *tree.Node, v reflect.Value) {
	switch t.Kind {
	case Text:
		v.SetString(n.Text)
	case Record:
		if t.source != nil {
			v.FieldByIndex(t.source).Set(reflect.ValueOf(n))
		}
		for _, item := range n.Items {
			key := t.Key(item.Key)
			if key == nil || key.Authoring {
				continue
			}
			if key.Type.Kind != List || len(item.Items) > 0 || key.StatesNone {
				key.Type.bind(item, v.Field(key.Index))
			}
		}
	case List, Table:
		v.Set(reflect.MakeSlice(v.Type(), len(n.Items), len(n.Items)))
		for i, item := range n.Items {
			slot := v.Index(i)
			if t.Kind == Table {
				slot.Field(0).SetString(item.Key)
				slot = slot.Field(1)
			}
			t.Item.bind(item, slot)
		}
	}
}

// Tree is the reverse of Bind: the stated values of the struct that source points to, in the keys' order.
func (t *Type) Tree(source any) *tree.Node {
	if n := t.tree(reflect.ValueOf(source).Elem()); n != nil {
		return n
	}
	return &tree.Node{Kind: tree.Map}
}

// tree returns nil for a value that states nothing.
func (t *Type) tree(v reflect.Value) *tree.Node {
	if t.Kind == Text {
		return t.scalar(v.String())
	}
	kind := tree.Map
	var items []*tree.Node
	add := func(key string, item *tree.Node) {
		if item != nil {
			item.Key = key
			items = append(items, item)
		}
	}
	switch t.Kind {
	case Record:
		for i := range t.Keys {
			add(t.Keys[i].Name, t.Keys[i].tree(v.Field(t.Keys[i].Index)))
		}
	case Table:
		for i := range v.Len() {
			add(v.Index(i).Field(0).String(), t.Item.tree(v.Index(i).Field(1)))
		}
	default:
		kind = tree.List
		for i := range v.Len() {
			add("", t.Item.tree(v.Index(i)))
		}
	}
	if items == nil {
		return nil
	}
	return &tree.Node{Kind: kind, Items: items}
}

func (k *Key) tree(v reflect.Value) *tree.Node {
	switch {
	case k.Authoring:
		return nil
	case k.StatesNone && !v.IsNil() && v.Len() == 0:
		return &tree.Node{Kind: tree.List}
	}
	return k.Type.tree(v)
}

func (t *Type) scalar(text string) *tree.Node {
	switch {
	case text == "":
		return nil
	case t.Is == Flag || t.Is == Number:
		return &tree.Node{Kind: tree.Literal, Text: text}
	}
	return &tree.Node{Kind: tree.Text, Text: text}
}
