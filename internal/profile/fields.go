package profile

import (
	"reflect"
	"slices"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
)

// Field is a flat view of one element key, such as "definition", "contentdm.type" or "mappings.dc".
// Renderers, the differ and the importer work through fields, so a new key reaches them all.
type Field struct {
	Key        string
	Is         keys.Syntax
	Choices    []string
	List       bool // it may hold several values
	StatesNone bool // an empty list says "None"

	path  []string
	index []int
	named bool // an entry of a keys.Map
}

var elementFormat = Format.Key("elements").Type.Item

// Fields lists, in the format's order, every fixed field and each mapping and extra row that the elements use.
func Fields(elements ...[]Element) []Field {
	var fields []Field
	for _, key := range elementFormat.Keys {
		switch {
		case key.Authoring:
		case key.Type.Kind == keys.Record:
			for _, inner := range key.Type.Keys {
				fields = append(fields, newField(key, inner.Name))
			}
		case key.Type.Kind == keys.Table:
			for _, name := range entryNames(key, elements) {
				fields = append(fields, newField(key, name))
			}
		default:
			fields = append(fields, newField(key, ""))
		}
	}
	return fields
}

func entryNames(key keys.Key, lists [][]Element) []string {
	var names []string
	seen := map[string]bool{}
	for _, elements := range lists {
		for i := range elements {
			entries := reflect.ValueOf(&elements[i]).Elem().Field(key.Index)
			for j := range entries.Len() {
				if name := entries.Index(j).Field(0).String(); !seen[name] {
					seen[name], names = true, append(names, name)
				}
			}
		}
	}
	return names
}

// FieldByKey returns the field that a key names. Any name may follow "mappings." and "extra.".
func FieldByKey(name string) (Field, bool) {
	outer, inner, nested := strings.Cut(name, ".")
	key := elementFormat.Key(outer)
	if key == nil || key.Authoring {
		return Field{}, false
	}
	known := !nested
	if key.Type.Kind == keys.Record || key.Type.Kind == keys.Table {
		known = key.Type.Key(inner) != nil || (key.Type.Kind == keys.Table && inner != "")
	}
	if !known {
		return Field{}, false
	}
	return newField(*key, inner), true
}

func newField(key keys.Key, inner string) Field {
	field := Field{Key: key.Name, StatesNone: key.StatesNone, path: []string{key.Name}, index: []int{key.Index}}
	value := key.Type
	if inner != "" {
		field.Key, field.path = key.Name+"."+inner, append(field.path, inner)
		if innerKey := value.Key(inner); innerKey != nil {
			field.index, value = append(field.index, innerKey.Index), innerKey.Type
		} else {
			field.named, value = true, value.Item
		}
	}
	if value.Kind == keys.List {
		field.List, value = true, value.Item
	}
	field.Is, field.Choices = value.Is, value.Choices
	return field
}

// Parent is the key's part before the dot: "mappings" for "mappings.dc", and "label" for "label".
func (f Field) Parent() string { return f.path[0] }

// Name is the key's part after the dot: "dc" for "mappings.dc", and "label" for "label".
func (f Field) Name() string { return f.path[len(f.path)-1] }

// Place returns where an element's value was typed, or where the element was.
func (f Field) Place(e *Element) problem.Place { return e.Source.At(f.path...) }

// Get returns an element's values: nil if unstated, and an empty list for "None".
func (f Field) Get(e *Element) []string {
	slot := reflect.ValueOf(e).Elem().FieldByIndex(f.index)
	if f.named {
		if slot = f.entry(slot); !slot.IsValid() {
			return nil
		}
	}
	if f.List {
		list, _ := reflect.TypeAssert[[]string](slot)
		return list
	}
	if slot.Len() == 0 {
		return nil
	}
	return []string{slot.String()}
}

// Set is the reverse of Get. The values must be canonical, and only a list takes more than one.
func (f Field) Set(e *Element, values []string) {
	slot := reflect.ValueOf(e).Elem().FieldByIndex(f.index)
	if f.named {
		slot = f.replaceEntry(slot, len(values) > 0)
	}
	switch {
	case !slot.IsValid():
	case f.List:
		slot.Set(reflect.ValueOf(slices.Clone(values)))
	default:
		slot.SetString(strings.Join(values, ""))
	}
}

// entry returns the value of the field's entry in a keys.Map, or the zero reflect.Value.
func (f Field) entry(entries reflect.Value) reflect.Value {
	for i := range entries.Len() {
		if entries.Index(i).Field(0).String() == f.Name() {
			return entries.Index(i).Field(1)
		}
	}
	return reflect.Value{}
}

// replaceEntry copies a keys.Map, which other elements may share, with or without the field's entry.
func (f Field) replaceEntry(entries reflect.Value, keep bool) reflect.Value {
	copied := reflect.Zero(entries.Type())
	for i := range entries.Len() {
		if keep || entries.Index(i).Field(0).String() != f.Name() {
			copied = reflect.Append(copied, entries.Index(i))
		}
	}
	if keep && !f.entry(copied).IsValid() {
		added := reflect.New(entries.Type().Elem()).Elem()
		added.Field(0).SetString(f.Name())
		copied = reflect.Append(copied, added)
	}
	entries.Set(copied)
	return f.entry(entries)
}

// Same reports whether two elements state the same for this field.
func (f Field) Same(a, b *Element) bool {
	x, y := f.Get(a), f.Get(b)
	return (x == nil) == (y == nil) && slices.Equal(x, y)
}
