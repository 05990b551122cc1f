package load

import (
	"cmp"
	"slices"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
	"mapdoc/internal/wording"
)

// rowNamer checks the names of rows, and spells "dc" as "mappings.dc" and "Solr field" as "extra.Solr field".
type rowNamer struct {
	keys        []string          // the fixed rows, and then the mappings and extra rows that elements have
	spellings   map[string]string // each key by itself, and by its other spellings in lower case
	suggestions int
	problems    *problem.List
}

func newRowNamer(elements []*tree.Node, problems *problem.List) *rowNamer {
	r := &rowNamer{keys: wording.Keys(wording.Rows), spellings: map[string]string{}, problems: problems}
	fixed := len(r.keys)
	for _, key := range r.keys {
		r.spellings[key] = key
	}
	for _, element := range elements {
		for _, table := range []string{"extra", "mappings"} {
			for _, entry := range element.Get(table).Children() {
				if key := table + "." + entry.Key; r.spellings[key] == "" {
					r.spellings[key], r.keys = key, append(r.keys, key)
				}
			}
		}
	}
	for _, key := range slices.Concat(r.keys[fixed:], r.keys[:fixed]) {
		table, bare, _ := strings.Cut(key, ".")
		if table == "contentdm" {
			bare = ""
		}
		for _, spelling := range []string{key, bare} {
			// A space keeps a loose spelling apart from the exact ones, which are trimmed.
			if loose := " " + strings.ToLower(spelling); r.spellings[loose] == "" {
				r.spellings[loose] = key
			}
		}
	}
	return r
}

// checkDisplay checks the rows and wording that a file gives, against its own elements and those that it inherits.
func checkDisplay(own, parent *tree.Node, problems *problem.List) {
	display := own.Get("display")
	names := slices.Concat(display.Get("rows").Children(), display.Get("hide_rows").Children())
	if len(names) == 0 && display.Get("wording") == nil {
		return
	}
	rows := newRowNamer(slices.Concat(own.Get("elements").Children(), parent.Get("elements").Children()), problems)
	for _, name := range names {
		name.Text = rows.canonical(name.Text, name.Place)
	}
	checkWording(display.Get("wording"), rows)
}

func (r *rowNamer) canonical(name string, at problem.Place) string {
	if key := cmp.Or(r.spellings[name], r.spellings[" "+strings.ToLower(name)]); key != "" {
		return key
	}
	if _, isField := profile.FieldByKey(name); isField {
		return name
	}
	advice := `; name a row by its key, such as "guidelines", "mappings.dc" or "extra.Solr field"`
	if r.suggestions++; r.suggestions <= mostSuggestions {
		advice = cmp.Or(nearest(name, r.keys...), nearest("extra."+name, r.keys...), advice)
	}
	r.problems.Errorf(at, "unknown-row", "unknown row %s%s", problem.Quote(name), advice)
	return name
}

func checkWording(words *tree.Node, rows *rowNamer) {
	for _, table := range words.Children() {
		kind := wording.Kind(table.Key)
		known := wording.Keys(kind)
		for _, entry := range table.Items {
			switch {
			case kind == wording.Rows || kind == wording.Legend:
				entry.Key = rows.canonical(entry.Key, entry.KeyPlace)
			case !slices.Contains(known, entry.Key):
				rows.problems.Errorf(entry.KeyPlace, "unknown-key", "unknown key %s under %q%s", problem.Quote(entry.Key), kind, cmp.Or(nearest(entry.Key, known...), `; "mapdoc wording" lists them all`))
				continue
			}
			if unknown, allowed := wording.UnknownPlaceholder(kind, entry.Key, entry.Text); unknown != "" {
				rows.problems.Errorf(entry.Place.Find(unknown), "invalid-value", "mapdoc has nothing to put in place of %s in %q%s", unknown, entry.Key, problem.Suggest(unknown, allowed))
			}
		}
		checkNamesDiffer(table, rows.problems)
	}
}
