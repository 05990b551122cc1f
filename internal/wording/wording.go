// Package wording holds every fixed word of the site, the PDFs and the other documents, and lays
// a project's and a profile's own words over them.
//
// A phrase may hold placeholders such as {version}. One that depends on a number has two keys, which end in _one and _other.
package wording

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
)

// Kind is a key under "wording".
type Kind string

// The kinds.
const (
	Rows        Kind = "rows"
	Obligations Kind = "obligations"
	Values      Kind = "values"
	Legend      Kind = "legend"
	Pages       Kind = "pages"
	Intros      Kind = "intros"
	Interface   Kind = "interface"
	Changes     Kind = "changes"
)

// Kinds lists the kinds in the order of the format.
var Kinds = []Kind{Rows, Obligations, Values, Legend, Pages, Intros, Interface, Changes}

type phrase struct{ key, text string }

var builtIn = map[Kind][]phrase{
	Rows: rowHeadings, Obligations: obligationNames, Values: valueWords, Legend: legendTexts, Pages: pageTitles, Intros: pageIntros,
	Interface: slices.Concat(documentPhrases, sitePhrases, pdfPhrases, exportPhrases, worksheetPhrases),
	Changes:   changePhrases,
}

type address struct {
	kind Kind
	key  string
}

var defaults = func() map[address]string {
	index := map[address]string{}
	for kind, phrases := range builtIn {
		for _, p := range phrases {
			index[address{kind, p.key}] = p.text
		}
	}
	return index
}()

var placeholder = regexp.MustCompile(`\{[a-z_]+\}`)

// Keys lists the built-in keys of a kind. Rows and Legend also take any "mappings.<scheme>" and "extra.<name>".
func Keys(kind Kind) []string {
	names := make([]string, len(builtIn[kind]))
	for i, p := range builtIn[kind] {
		names[i] = p.key
	}
	return names
}

// Default returns the built-in phrase, or "".
func Default(kind Kind, key string) string { return defaults[address{kind, key}] }

// UnknownPlaceholder returns the first placeholder in a user's phrase that would not be filled, and those that would.
// In a phrase that takes none, braces are text.
func UnknownPlaceholder(kind Kind, key, text string) (unknown string, allowed []string) {
	if counted, found := strings.CutSuffix(key, "_one"); found && Default(kind, counted+"_other") != "" {
		key = counted + "_other"
	}
	allowed = placeholder.FindAllString(Default(kind, key), -1)
	for _, name := range placeholder.FindAllString(text, -1) {
		if allowed != nil && !slices.Contains(allowed, name) {
			return name, allowed
		}
	}
	return "", allowed
}

// Words is the wording in force for one profile. The zero value has the built-in words.
type Words struct{ own map[address]string }

// For lays the settings' words, and then the profile's, over the built-in ones. Either may be nil.
func For(settings *profile.Settings, p *profile.Profile) Words {
	w := Words{own: map[address]string{}}
	if settings != nil {
		w.add(&settings.Wording)
		// Settings often hold the whole list that "mapdoc wording" prints, with a few phrases changed.
		maps.DeleteFunc(w.own, func(at address, text string) bool { return text == defaults[at] })
	}
	if p != nil {
		w.add(&p.Display.Wording)
	}
	return w
}

func (w Words) add(layer *profile.Wording) {
	for i, entries := range []keys.Map[string]{
		layer.Rows, layer.Obligations, layer.Values, layer.Legend, layer.Pages, layer.Intros, layer.Interface, layer.Changes,
	} {
		for _, entry := range entries {
			w.own[address{Kinds[i], entry.Name}] = entry.Value
		}
	}
}

// Own returns the user's phrase, or "" if the built-in one stands.
func (w Words) Own(kind Kind, key string) string { return w.own[address{kind, key}] }

// Get returns a phrase. Pairs are the names and values of its placeholders: "version", "2.1".
func (w Words) Get(kind Kind, key string, pairs ...string) string {
	text := cmp.Or(w.Own(kind, key), Default(kind, key))
	if len(pairs) == 0 {
		return text
	}
	var out strings.Builder
	fill(text, func(fixed string) { out.WriteString(fixed) }, func(name string) bool {
		for pair := range slices.Chunk(pairs, 2) {
			if pair[0] == name {
				out.WriteString(pair[1])
				return true
			}
		}
		return false
	})
	return out.String()
}

// Say returns a phrase of the kind Interface.
func (w Words) Say(key string, pairs ...string) string { return w.Get(Interface, key, pairs...) }

// Count returns the phrase key_one or key_other, with {count} filled in.
func (w Words) Count(kind Kind, key string, count int, pairs ...string) string {
	return w.Get(kind, Counted(key, count), append([]string{"count", strconv.Itoa(count)}, pairs...)...)
}

// Counted returns the form of a key that suits a number.
func Counted(key string, count int) string {
	if count == 1 {
		return key + "_one"
	}
	return key + "_other"
}

// Spans returns a phrase whose placeholders are filled with formatted text, such as links.
func (w Words) Spans(kind Kind, key string, values map[string][]rich.Span) []rich.Span {
	var spans []rich.Span
	fill(w.Get(kind, key), func(fixed string) { spans = append(spans, rich.Span{Text: fixed}) }, func(name string) bool {
		value, known := values[name]
		spans = append(spans, value...)
		return known
	})
	return spans
}

// fill passes a phrase's parts on in order. Values are never scanned for placeholders themselves.
func fill(text string, fixed func(string), value func(name string) bool) {
	for text != "" {
		end := strings.IndexByte(text, '}') + 1
		if end == 0 {
			end = len(text)
		}
		start := strings.LastIndexByte(text[:end], '{')
		if start < 0 || text[end-1] != '}' {
			start = end
		}
		if start > 0 {
			fixed(text[:start])
		}
		if start < end && !value(text[start+1:end-1]) {
			fixed(text[start:end])
		}
		text = text[end:]
	}
}
