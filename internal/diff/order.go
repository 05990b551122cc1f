package diff

import "sort"

// inOrder marks the longest run of places that rise, skipping the negative ones. What is left has moved.
func inOrder(places []int) []bool {
	var ends []int // ends[n] is the index of the lowest place that ends a run of length n+1
	previous := make([]int, len(places))
	for i, place := range places {
		if place < 0 {
			continue
		}
		n := sort.Search(len(ends), func(n int) bool { return places[ends[n]] >= place })
		if previous[i] = -1; n > 0 {
			previous[i] = ends[n-1]
		}
		if n == len(ends) {
			ends = append(ends, i)
		}
		ends[n] = i
	}
	kept := make([]bool, len(places))
	if len(ends) > 0 {
		for i := ends[len(ends)-1]; i >= 0; i = previous[i] {
			kept[i] = true
		}
	}
	return kept
}

// isReordered reports whether the members that both lists hold are in another order.
func (p *pairing[T]) isReordered() bool {
	last := -1
	for _, i := range p.from {
		if i >= 0 && i < last {
			return true
		}
		last = max(last, i)
	}
	return false
}
