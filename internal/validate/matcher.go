package validate

import "mapdoc/internal/profile"

// Matcher returns a function that gives the element that a column's heading stands for: nil if it fits none, or several.
func Matcher(p *profile.Profile) func(heading string) *profile.Element {
	index := newHeadings(p)
	return func(heading string) *profile.Element {
		if elements, _ := index.find(heading); len(elements) == 1 {
			return &p.Elements[elements[0]]
		}
		return nil
	}
}
