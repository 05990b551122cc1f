package load

import (
	"slices"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
	"mapdoc/internal/wording"
)

// rowNamer checks the names of rows, and spells "dc" as "mappings.dc" and "Solr field" as "extra.Solr field".
type rowNamer struct {
	used     []string // the keys of the mappings and extra rows that elements have
	problems *problem.List
}

// checkDisplay checks the rows and wording that a file gives, against its own elements and those that it inherits.
func checkDisplay(own, parent *tree.Node, problems *problem.List) {
	display := own.Get("display")
	if display == nil {
		return
	}
	rows, seen := rowNamer{problems: problems}, map[string]bool{}
	for _, element := range slices.Concat(own.Get("elements").Children(), parent.Get("elements").Children()) {
		for _, table := range []string{"extra", "mappings"} {
			for _, entry := range element.Get(table).Children() {
				if key := table + "." + entry.Key; !seen[key] {
					seen[key], rows.used = true, append(rows.used, key)
				}
			}
		}
	}
	for _, name := range slices.Concat(display.Get("rows").Children(), display.Get("hide_rows").Children()) {
		name.Text = rows.canonical(name.Text, name.Place)
	}
	checkWording(display.Get("wording"), rows)
}

func (r rowNamer) canonical(name string, at problem.Place) string {
	fixed := wording.Keys(wording.Rows)
	if slices.Contains(fixed, name) || slices.Contains(r.used, name) {
		return name
	}
	for _, key := range slices.Concat(r.used, fixed) {
		table, bare, _ := strings.Cut(key, ".")
		if strings.EqualFold(key, name) || (table != "contentdm" && strings.EqualFold(bare, name)) {
			return key
		}
	}
	if _, isField := profile.FieldByKey(name); !isField {
		r.problems.Errorf(at, "unknown-row", "unknown row %q%s", problem.Short(name), problem.Suggest(name, slices.Concat(fixed, r.used)))
	}
	return name
}

func checkWording(words *tree.Node, rows rowNamer) {
	for _, table := range words.Children() {
		kind := wording.Kind(table.Key)
		for _, entry := range table.Items {
			switch known := wording.Keys(kind); {
			case kind == wording.Rows || kind == wording.Legend:
				entry.Key = rows.canonical(entry.Key, entry.KeyPlace)
			case !slices.Contains(known, entry.Key):
				rows.problems.Errorf(entry.KeyPlace, "unknown-key", "unknown key %q under %q%s", problem.Short(entry.Key), kind, problem.Suggest(entry.Key, known))
				continue
			}
			if unknown, allowed := wording.UnknownPlaceholder(kind, entry.Key, entry.Text); unknown != "" {
				rows.problems.Errorf(entry.Place.Find(unknown), "invalid-value", "%s stands for nothing in %q%s", unknown, entry.Key, problem.Suggest(unknown, allowed))
			}
		}
	}
}
