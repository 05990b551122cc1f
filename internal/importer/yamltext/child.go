package yamltext

import (
	"slices"
	"sort"
	"strings"

	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
)

// Family is a profile with the one that it is to extend. Their ids agree where they mean the same.
type Family struct {
	Child, Parent *profile.Profile
	// Stated holds the fields that the child's document has a column for, or is nil if it speaks of all.
	// Where such a cell is blank the parent's value is cleared. Other fields are inherited.
	Stated map[string]bool
}

// Tally counts what became of the elements.
type Tally struct{ Same, Changed, Added, Omitted int }

func text(key, value string) *tree.Node { return &tree.Node{Kind: tree.Text, Key: key, Text: value} }

// Differences writes only what the child does not inherit.
func (f Family) Differences() ([]byte, Tally, error) {
	own, inherited := treeOf(f.Child), treeOf(f.Parent)
	elements, omit, tally := f.elements(own.Get("elements"), inherited.Get("elements"))
	root := &tree.Node{Kind: tree.Map}
	for _, key := range profile.Format.Keys {
		value := own.Get(key.Name)
		switch {
		case key.Name == "extends":
			value = text("", f.Parent.Ref())
		case key.Name == "omit":
			value = omit
		case key.Name == "elements":
			value = elements
		case key.Name == "vocabularies":
			value = f.vocabularies(value, inherited.Get(key.Name))
		case key.Inherited:
			value = difference(value, inherited.Get(key.Name), "", func(string) bool { return false })
		}
		if value != nil && (value.Text != "" || value.Items != nil) {
			root.Set(key.Name, value)
		}
	}
	data, err := encode(root)
	return data, tally, err
}

// difference returns what overrides inherited to give own, or nil. Clears says which missing keys to write as null.
func difference(own, inherited *tree.Node, path string, clears func(path string) bool) *tree.Node {
	switch {
	case inherited == nil:
		return own
	case inherited.Kind != tree.Map && own == nil && clears(path):
		return &tree.Node{Kind: tree.Null}
	case inherited.Kind != tree.Map && (own == nil || tree.Equal(own, inherited)):
		return nil
	case inherited.Kind != tree.Map:
		return own
	}
	changes := &tree.Node{Kind: tree.Map}
	for _, entry := range slices.Concat(own.Children(), inherited.Items) {
		if change := difference(own.Get(entry.Key), inherited.Get(entry.Key), strings.TrimPrefix(path+"."+entry.Key, "."), clears); change != nil {
			changes.Set(entry.Key, change)
		}
	}
	if changes.Items == nil {
		return nil
	}
	return changes
}

// byID indexes a list's items.
func byID(list *tree.Node) map[string]int {
	index := map[string]int{}
	for i, item := range list.Children() {
		index[item.Get("id").Value()] = i
	}
	return index
}

func (f Family) vocabularies(own, inherited *tree.Node) *tree.Node {
	list, index := &tree.Node{Kind: tree.List}, byID(inherited)
	for _, vocabulary := range own.Children() {
		at, isInherited := index[vocabulary.Get("id").Value()]
		if !isInherited {
			list.Items = append(list.Items, vocabulary)
		} else if changes := difference(vocabulary, inherited.Items[at], "", func(string) bool { return true }); changes != nil {
			changes.Items = slices.Insert(changes.Items, 0, vocabulary.Get("id"))
			list.Items = append(list.Items, changes)
		}
	}
	return list
}

func (f Family) elements(own, inherited *tree.Node) (list, omit *tree.Node, tally Tally) {
	list, omit = &tree.Node{Kind: tree.List}, &tree.Node{Kind: tree.List}
	index, kept, places := byID(inherited), byID(own), make([]int, len(own.Items))
	for i, e := range f.Child.Elements {
		if at, isInherited := index[e.ID]; isInherited {
			places[i] = at
		} else {
			places[i] = len(index) + i // new elements go last, in the order of the file
		}
	}
	labels := map[string]bool{}
	for _, e := range f.Parent.Elements {
		labels[profile.Slug(e.Label)] = true
		if _, isKept := kept[e.ID]; !isKept {
			omit.Items = append(omit.Items, text("", e.ID))
		}
	}
	inPlace := longestRise(places)
	for i, element := range own.Items {
		entry := element.Clone()
		if places[i] >= len(index) {
			if tally.Added++; !labels[profile.Slug(f.Child.Elements[i].Label)] { // without its id, it would change the parent's of that label
				dropPlainID(entry)
			}
		} else if entry = f.override(element, inherited.Items[places[i]]); len(entry.Items) > 1 {
			tally.Changed++
		} else if tally.Same++; inPlace[i] {
			continue
		}
		if !inPlace[i] {
			entry.Items = slices.Insert(entry.Items, 1, f.placement(i, inPlace))
		}
		list.Items = append(list.Items, entry)
	}
	tally.Omitted = len(omit.Items)
	return list, omit, tally
}

// override returns an inherited element's id, and the keys that differ.
func (f Family) override(own, inherited *tree.Node) *tree.Node {
	if own.Get("obligation") != nil && !tree.Equal(own.Get("obligation"), inherited.Get("obligation")) {
		inherited = inherited.Clone()
		inherited.Delete("condition") // a new obligation drops it
	}
	if f.Stated != nil {
		own = own.Clone()
		for _, key := range []string{"definition", "guidelines"} {
			if own.Get(key) != nil && slices.Equal(strings.Fields(own.Get(key).Text), strings.Fields(inherited.Get(key).Value())) {
				own.Set(key, inherited.Get(key)) // its lines only break elsewhere
			}
		}
	}
	changes := difference(own, inherited, "", func(path string) bool { return f.Stated == nil || f.Stated[path] })
	entry := &tree.Node{Kind: tree.Map, Items: []*tree.Node{own.Get("id")}}
	entry.Items = append(entry.Items, changes.Children()...)
	if entry.Get("obligation") != nil && own.Get("condition") != nil { // or the cleared obligation would drop it
		entry.Set("condition", own.Get("condition"))
	}
	return entry
}

func (f Family) placement(i int, inPlace []bool) *tree.Node {
	if i == 0 {
		return text("before", f.Child.Elements[slices.Index(inPlace, true)].ID)
	}
	return text("after", f.Child.Elements[i-1].ID)
}

// longestRise marks the most numbers that are in rising order already, so that the fewest elements have to be moved.
func longestRise(numbers []int) []bool {
	var ends []int // for each length, the index of the lowest number that ends a run of it
	previous := make([]int, len(numbers))
	for i, number := range numbers {
		length := sort.Search(len(ends), func(j int) bool { return numbers[ends[j]] >= number })
		if previous[i] = -1; length > 0 {
			previous[i] = ends[length-1]
		}
		if length == len(ends) {
			ends = append(ends, i)
		}
		ends[length] = i
	}
	marked := make([]bool, len(numbers))
	for i := ends[len(ends)-1]; i >= 0; i = previous[i] {
		marked[i] = true
	}
	return marked
}
