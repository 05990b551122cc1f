package keys

// Map keeps named values in the order typed.
type Map[V any] []Entry[V]

// Entry is one value of a Map.
type Entry[V any] struct {
	Name  string
	Value V
}

type entry interface{ isEntry() }

func (Entry[V]) isEntry() {}

// Get returns the value of that name, or the zero value.
func (m Map[V]) Get(name string) V {
	for _, e := range m {
		if e.Name == name {
			return e.Value
		}
	}
	var zero V
	return zero
}

// Set replaces the value of that name, or adds it last.
func (m *Map[V]) Set(name string, value V) {
	for i, e := range *m {
		if e.Name == name {
			(*m)[i].Value = value
			return
		}
	}
	*m = append(*m, Entry[V]{name, value})
}
