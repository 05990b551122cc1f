package site

import (
	"reflect"
	"slices"
)

// pageKinds are the kinds of page. Each has a template of its name.
var pageKinds = []string{"index", "overview", "quick-look", "elements", "vocabularies", "crosswalk", "matrix", "changes", "not-found"}

// DataTypes lists every type that templates see, each before those that it holds.
func DataTypes() []reflect.Type {
	var types []reflect.Type
	var add func(reflect.Type)
	add = func(t reflect.Type) {
		if t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
			t = t.Elem()
		}
		if t.Kind() != reflect.Struct || slices.Contains(types, t) {
			return
		}
		types = append(types, t)
		for field := range t.Fields() {
			if field.IsExported() {
				add(field.Type)
			}
		}
	}
	for _, page := range []any{Page{}, IndexPage{}, OverviewPage{}, ElementsPage{}, VocabulariesPage{}, CrosswalkPage{}, MatrixPage{}, ChangesPage{}} {
		add(reflect.TypeOf(page))
	}
	return types
}
