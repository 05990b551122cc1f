package elements

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/profile"
)

var freeText = regexp.MustCompile(`(?i)^(?:\W*(?:free[ -]?(?:text|form)|natural language|uncontrolled|not controlled|none))+\W*$`)

// register gives each vocabulary one id, which is the parent's where that has it too.
type register struct {
	byID    map[string]*profile.Vocabulary // by profile.FoldID
	byLabel map[string]*profile.Vocabulary // likewise
	byTerms map[string]*profile.Vocabulary
	taken   names
}

func newRegister(parent *profile.Profile) *register {
	r := &register{map[string]*profile.Vocabulary{}, map[string]*profile.Vocabulary{}, map[string]*profile.Vocabulary{}, names{}}
	if parent != nil {
		for _, v := range parent.Vocabularies {
			r.put(v)
		}
	}
	return r
}

func termsKey(terms []profile.Term) string {
	var key strings.Builder
	for _, term := range terms {
		key.WriteString(term.Label + "\n")
	}
	return key.String()
}

// put adds a vocabulary under its own id, in place of any that has it.
func (r *register) put(v profile.Vocabulary) *profile.Vocabulary {
	if earlier := r.byID[profile.FoldID(v.ID)]; earlier != nil {
		v.ID = earlier.ID
	}
	r.byID[profile.FoldID(v.ID)], r.byLabel[profile.FoldID(v.Label)] = &v, &v
	if r.taken.take(v.ID); v.Terms != nil {
		r.byTerms[termsKey(v.Terms)] = &v
	}
	return &v
}

func (r *register) add(v profile.Vocabulary) string {
	const longestID = 60
	slug := []rune(profile.Slug(v.Label))
	v.ID = r.taken.free(cmp.Or(strings.TrimRight(string(slug[:min(len(slug), longestID)]), "-"), "vocabulary"))
	return r.put(v).ID
}

// named returns the id of the vocabulary that a cell names.
func (r *register) named(name cells.Vocabulary) string {
	v := cmp.Or(r.byLabel[profile.FoldID(name.Label)], r.byID[profile.FoldID(name.Label)])
	if v == nil || (v.URL != "" && name.URL != "" && !sameAddress(v.URL, name.URL)) {
		return r.add(profile.Vocabulary{Label: name.Label, URL: name.URL})
	}
	v.URL = cmp.Or(v.URL, name.URL)
	return v.ID
}

func sameAddress(a, b string) bool {
	bare := func(address string) string {
		_, rest, _ := strings.Cut(address, "://")
		return strings.TrimSuffix(strings.TrimRight(rest, "/"), ".html")
	}
	return bare(a) == bare(b)
}

// listing returns the id of a closed list, which elements with the same terms share.
// Outside the main shape it is named after its shape too, so that a later version of the document gives it the same id.
func (r *register) listing(d *draft, mainShape string, labels []string) string {
	v, seen := profile.Vocabulary{Label: d.Label + " values"}, map[string]bool{}
	for _, term := range labels {
		if !seen[term] {
			seen[term], v.Terms = true, append(v.Terms, profile.Term{Label: term})
		}
	}
	if same := r.byTerms[termsKey(v.Terms)]; same != nil {
		return same.ID
	}
	if d.Shape != "" && d.Shape != mainShape {
		v.Label += " (" + d.Shape + ")"
	}
	return r.add(v)
}

// used returns the vocabularies that elements name, in the order that they first do.
func (r *register) used(drafts []*draft) []profile.Vocabulary {
	var found []profile.Vocabulary
	seen := map[string]bool{}
	for _, d := range drafts {
		for _, id := range d.Vocabularies {
			if !seen[id] {
				seen[id], found = true, append(found, *r.byID[profile.FoldID(id)])
			}
		}
	}
	return found
}

func (v value) readVocabularies() cells.Reading {
	if cells.IsNone(v.Line()) || freeText.MatchString(v.Line()) {
		return v.draft.extend("vocabularies", []string{})
	}
	if syntax := cells.Choices(field("syntax"), v.Text()); syntax != nil && strings.Contains(v.Line(), "YY") {
		return v.draft.extend("syntax", syntax)
	}
	if name, found := cells.TermsOf(v.Cell); found { // they may be all that is allowed, or only examples
		return min(v.addVocabularies([]cells.Vocabulary{{Label: name}}), cells.Partly)
	}
	named := cells.Vocabularies(v.Cell)
	if v.listsTerms(named) {
		return v.readTerms()
	}
	return v.addVocabularies(named)
}

// listsTerms tells a list of values from a list of vocabularies, under a heading such as "Controlled values" that can have either.
func (v value) listsTerms(named []cells.Vocabulary) bool {
	title := strings.ToLower(v.column.heading)
	return len(named) > 1 && (strings.Contains(title, "value") || strings.Contains(title, "term")) && !strings.Contains(title, "schem") &&
		!slices.ContainsFunc(named, func(name cells.Vocabulary) bool { return name.URL != "" || cells.IsVocabularyName(name.Label) })
}

func (v value) addVocabularies(named []cells.Vocabulary) cells.Reading {
	var ids []string
	for _, name := range named {
		ids = append(ids, v.vocabularies.named(name))
	}
	return v.draft.extend("vocabularies", ids)
}

func (v value) readTerms() cells.Reading {
	terms := cells.Terms(v.Cell)
	switch {
	case cells.IsNone(v.Line()) || freeText.MatchString(v.Line()):
		return v.draft.extend("vocabularies", []string{})
	case terms == nil && cells.IsVocabularyName(v.Line()), terms != nil && !slices.ContainsFunc(terms, isTerm):
		return v.addVocabularies(cells.Vocabularies(v.Cell))
	case terms == nil:
		return cells.Unread
	}
	return v.addTerms(terms)
}

func isTerm(text string) bool { return !cells.IsVocabularyName(text) }

func (v value) addTerms(terms []string) cells.Reading {
	return v.draft.extend("vocabularies", []string{v.vocabularies.listing(v.draft, v.drafts[0].Shape, terms)})
}

// names hands out ids that differ without regard to case. It holds the last number given to each.
type names map[string]int

func (n names) has(id string) bool { return n[profile.FoldID(id)] > 0 }

func (n names) take(id string) { n[profile.FoldID(id)] = max(n[profile.FoldID(id)], 1) }

// free takes an id, with a number after it if it is taken already.
func (n names) free(id string) string {
	numbered := id
	for n.has(numbered) {
		n[profile.FoldID(id)]++
		numbered = id + "-" + strconv.Itoa(n[profile.FoldID(id)])
	}
	n.take(numbered)
	return numbered
}
