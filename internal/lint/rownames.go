package lint

import (
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
	"mapdoc/internal/wording"
)

// checkRowNames compares the headings that the names give, so that "Dublin Core" is a spelling of "dc".
func checkRowNames(s *survey) {
	for _, table := range []string{"mappings", "extra"} {
		seen, byHeading := map[string]bool{}, map[string]*tree.Node{}
		for i := range s.profile.Elements {
			for _, entry := range s.profile.Elements[i].Source.Get(table).Children() {
				if seen[entry.Key] {
					continue
				}
				seen[entry.Key] = true
				heading := profile.FoldID(strings.Join(strings.Fields(wording.Words{}.Row(table+"."+entry.Key)), " "))
				first := byHeading[heading]
				if first == nil {
					byHeading[heading] = entry
					continue
				}
				if entry.Key == "dc" || (s.owns(first.KeyPlace) && !s.owns(entry.KeyPlace)) { // the spelling to keep
					first, entry = entry, first
				}
				s.warn(fault{at: entry.KeyPlace}, "%q makes a row of its own, apart from %q %s; if they are one row, write %[2]q here",
					problem.Short(entry.Key), problem.Short(first.Key), whereFrom(entry.KeyPlace, first.KeyPlace))
			}
		}
	}
}
