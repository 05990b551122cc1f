// Package heading says which key a column's or a row's heading stands for.
package heading

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"

	"mapdoc/internal/profile"
)

const (
	longest     = 100 // bytes; more is a sentence
	mostWords   = 8
	longestName = 3 // words of an institution's name before a heading

	looseMatch  = 100 // added to the rank of a heading that is only partly known
	othersRules = 1000

	// Doubtful is added to the rank of a column whose values, and not its heading, gave it its key.
	Doubtful = 500
)

// Meaning is what a heading stands for. The zero value is an unknown heading.
type Meaning struct {
	Key    string // an element's key, or one of this package's
	Rank   int    // of several headings with one key, the lowest is likeliest to be it
	Sure   bool   // hardly anything but a table of elements has this heading
	Chosen bool   // by the user
}

// IsName reports whether the column could name an element.
func (m Meaning) IsName() bool {
	return m.Key == "label" || (m.Sure && (m.Key == "id" || m.Key == "property"))
}

// IsOthers reports whether the column gives an aggregator's rule, such as "Required by DPLA".
func (m Meaning) IsOthers() bool { return m.Rank >= othersRules }

var (
	known = func() map[string]Meaning {
		index := map[string]Meaning{}
		for _, n := range names {
			sure := strings.Split(n.sure, ",")
			for rank, phrase := range append(sure, strings.Split(n.possible, ",")...) {
				index[Fold(phrase)] = Meaning{Key: n.key, Rank: rank, Sure: rank < len(sure)}
			}
		}
		delete(index, "")
		return index
	}()

	// byStart lists the sure headings by their first three letters.
	byStart = func() map[string][]string {
		index := map[string][]string{}
		for _, name := range slices.Sorted(maps.Keys(known)) {
			if known[name].Sure && len(name) > 3 {
				index[name[:3]] = append(index[name[:3]], name)
			}
		}
		return index
	}()

	aside        = regexp.MustCompile(`\([^()]*\)|\[[^\[\]]*\]`)
	alternatives = regexp.MustCompile(`(?i)/|&|,|\s(?:and|or)\s`)
	hump         = regexp.MustCompile(`(\p{Ll})(\p{Lu}\p{Ll})`)
	recordColumn = regexp.MustCompile(`^(?i:dc|dcterms|dct|mods|local)[.:]\pL\S*$`)
	schemaOrg    = strings.NewReplacer("schema.org", "schemaorg", "schema_map", "schemaorg", "schema map", "schemaorg")
)

// Fold returns the form in which headings are compared: without case, spaces or punctuation.
func Fold(text string) string { return strings.Join(split(text), "") }

func split(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) && !unicode.IsDigit(r) })
}

// Choices holds the keys that the user gave to headings, by Fold.
type Choices map[string]string

// Meaning looks a heading up.
func (c Choices) Meaning(text string) Meaning {
	if len(text) > longest*10 {
		return Meaning{}
	}
	if key := c[Fold(text)]; key != "" {
		return Meaning{Key: key, Rank: -1, Sure: key != Extra && key != Skip, Chosen: true}
	}
	if recordColumn.MatchString(text) {
		return Meaning{}
	}
	if first, _, _ := strings.Cut(text, "\n"); len(text) > longest || len(split(text)) > mostWords {
		text = aside.ReplaceAllString(first, "") // a heading with its explanation
	}
	if len(text) > longest || len(split(text)) > mostWords {
		return Meaning{}
	}
	return builtIn(text)
}

func builtIn(text string) Meaning {
	if m := exactly(Fold(text)); m.Key != "" {
		return m
	}
	if _, isLevel := Level(text); isLevel {
		return Meaning{Key: "obligation", Rank: looseMatch, Sure: true}
	}
	words := split(hump.ReplaceAllString(schemaOrg.Replace(strings.ToLower(text)), "$1 $2"))
	m, namesScheme := mapping(words)
	if m.Key != "" {
		return m
	}
	if m = cmp.Or(loosely(text), misspelt(Fold(text))); m.Key != "" {
		m.Rank += looseMatch
		if namesScheme {
			m.Rank += othersRules
		}
	}
	return m
}

func exactly(folded string) Meaning {
	if m, found := known[folded]; found {
		return m
	}
	if stem, found := strings.CutSuffix(folded, "ies"); found {
		return known[stem+"y"]
	}
	return known[strings.TrimSuffix(folded, "s")]
}

// Level reads a heading that is itself an obligation, such as "Mandatory" or "Suggested", over a column of marks.
func Level(text string) (profile.Requirement, bool) {
	text = strings.Trim(text, "?:* ")
	says, ok := profile.ParseObligation(text)
	return says, ok && len(Fold(text)) > len("false")
}

// mapping recognises "MODS" and "Hub's Qualified DC Element", but not "DPLA Label" or "Required by DPLA".
func mapping(words []string) (m Meaning, namesScheme bool) {
	at := slices.IndexFunc(words, func(word string) bool { return schemes[word] != "" })
	if at < 0 {
		return Meaning{}, false
	}
	for i, word := range words {
		switch {
		case i == at || schemes[word] == schemes[words[at]] || hasWord(mappingWords, word):
		case i > at || exactly(word).Key != "":
			return Meaning{}, true
		}
	}
	m = Meaning{Key: "mappings." + schemes[words[at]], Rank: 2, Sure: true}
	if slices.Contains(words, "qualified") || slices.Contains(words, "qdc") {
		m.Rank--
	} else if slices.Contains(words, "simple") || slices.Contains(words, "unqualified") {
		m.Rank++
	}
	return m, true
}

func hasWord(list, word string) bool { return slices.Contains(strings.Fields(list), word) }

// loosely finds a known heading inside a longer one.
func loosely(text string) Meaning {
	text = aside.ReplaceAllString(text, "")
	var best Meaning
	for _, part := range alternatives.Split(text, -1) {
		if m := exactly(Fold(part)); m.Key != "" && (best.Key == "" || (m.Sure && !best.Sure)) {
			best = m
		}
	}
	words := split(hump.ReplaceAllString(text, "$1 $2"))
	if best.Key != "" || len(words) < 2 {
		return best
	}
	if hasWord(leadingWords, words[0]) && !hasWord("field fields element elements", words[1]) {
		return exactly(words[0])
	}
	for skipped := 1; skipped <= min(longestName, len(words)-1); skipped++ {
		rest := strings.Join(words[skipped:], "")
		if m := exactly(rest); (m.Sure && m.Key != "range") || hasWord(trailingWords, rest) {
			return m
		}
	}
	return Meaning{}
}

// misspelt finds a long heading that has one letter wrong, such as "Occurence".
func misspelt(folded string) Meaning {
	const shortest = 8
	if len(folded) >= shortest {
		for _, name := range byStart[folded[:3]] {
			if levenshtein.ComputeDistance(folded, name) == 1 {
				return known[name]
			}
		}
	}
	return Meaning{}
}
