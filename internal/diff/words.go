package diff

import (
	"strings"
	"unicode"

	"github.com/aymanbagabas/go-udiff/lcs"
	"golang.org/x/text/unicode/norm"

	"mapdoc/internal/markdown"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
)

const (
	contextWords = 6  // shown on either side of an edit
	longestRun   = 80 // of deleted or inserted words that is shown whole
	mostEdits    = 50 // shown in one text
	ellipsis     = " …"
)

// wordsOf splits a value into what a reader would call its words, each with the space before it.
// Closing punctuation is a word too, so that a sentence can grow without its last word changing.
func wordsOf(value string) []string {
	var words []string
	for word := range strings.FieldsSeq(norm.NFC.String(value)) {
		word = " " + word
		start, stop := 0, len(strings.TrimRight(word, ".,;:!?"))
		for i, r := range word {
			unspaced := r >= 0x2E80 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
			if i > 1 && (i == stop || unspaced) {
				words, start = append(words, word[start:i]), i
			}
		}
		words = append(words, word[start:])
	}
	return words
}

// visibleTexts drops the marks from two states of some Markdown. Since an edit may lie in where a link or an image
// leads, that is spelt out for each that only one of them has.
func visibleTexts(before, after string) (string, string) {
	type reference struct{ text, destination string }
	texts := [2]rich.Text{markdown.Parse(before), markdown.Parse(after)}
	var references [2]map[reference]bool
	for i, text := range texts {
		references[i] = map[reference]bool{}
		for span := range text.Spans() {
			if to := destination(span); to != "" {
				references[i][reference{plainForm(span.Text), to}] = true
			}
		}
	}
	for i, text := range texts {
		for span := range text.Spans() {
			if to := destination(span); to != "" && !references[1-i][reference{plainForm(span.Text), to}] {
				span.Text += " (" + to + ")"
			}
		}
	}
	return texts[0].String(), texts[1].String()
}

// destination returns where a link or an image leads, or "" if its text says so already.
func destination(span *rich.Span) string {
	target := span.Link.Target
	switch {
	case span.Link.Kind == rich.ToElement && target == profile.Slug(span.Text):
		target = ""
	case span.Link.Kind == rich.ToElement:
		target = "#" + target
	case span.Text != "" && strings.HasSuffix(target, span.Text):
		target = ""
	}
	return target + span.Image
}

// edits returns the replacements that turn one list of words into another, in time that grows with their length.
// Words that occur once on each side anchor the search, which is thorough only between them.
func edits(before, after []string) []lcs.Diff {
	type occurrences struct{ old, new, at int }
	seen := make(map[string]occurrences, len(before)/4)
	for i, word := range before {
		seen[word] = occurrences{old: seen[word].old + 1, at: i}
	}
	for _, word := range after {
		if o, known := seen[word]; known {
			o.new++
			seen[word] = o
		}
	}
	places := each(after, func(word string) int {
		if o := seen[word]; o.old == 1 && o.new == 1 {
			return o.at
		}
		return -1
	})
	var found []lcs.Diff
	i, j := 0, 0
	search := func(oldEnd, newEnd int) {
		if i < oldEnd || j < newEnd {
			for _, d := range lcs.DiffLines(before[i:oldEnd], after[j:newEnd]) {
				found = append(found, lcs.Diff{Start: i + d.Start, End: i + d.End, ReplStart: j + d.ReplStart, ReplEnd: j + d.ReplEnd})
			}
		}
		i, j = oldEnd+1, newEnd+1
	}
	for at, anchors := range inOrder(places) {
		if anchors {
			search(places[at], at)
		}
	}
	search(len(before), len(after))
	return joinClose(found)
}

// joinClose makes one edit of two replacements with a single word between them: a rewritten sentence shares "the" by chance.
func joinClose(found []lcs.Diff) []lcs.Diff {
	replaces := func(d lcs.Diff) bool { return d.End > d.Start && d.ReplEnd > d.ReplStart }
	var joined []lcs.Diff
	for _, d := range found {
		if n := len(joined) - 1; n >= 0 && (d.Start == joined[n].End || (d.Start == joined[n].End+1 && replaces(d) && replaces(joined[n]))) {
			joined[n].End, joined[n].ReplEnd = d.End, d.ReplEnd
		} else {
			joined = append(joined, d)
		}
	}
	return joined
}

// markEdits shows the words that were deleted and inserted, among a few that stayed. It also returns how many edits it left out.
func markEdits(before, after []string) (spans []rich.Span, more int) {
	found := edits(before, after)
	if found == nil {
		return nil, 0
	}
	add := func(style rich.Style, words []string, head, tail int) {
		text := strings.Join(words, "")
		if len(words) > head+tail+2 {
			text = strings.Join(words[:head], "") + ellipsis + strings.Join(words[len(words)-tail:], "")
		}
		bare, spaced := strings.CutPrefix(text, " ")
		if spaced && spans != nil {
			spans = append(spans, rich.Span{Text: " "})
		}
		if bare != "" {
			spans = append(spans, rich.Span{Text: bare, Style: style})
		}
	}
	shown := found[:min(len(found), mostEdits)]
	done, head := 0, 0
	for _, d := range shown {
		add(0, before[done:d.Start], head, contextWords)
		add(rich.Deleted, before[d.Start:d.End], longestRun-contextWords, contextWords)
		add(rich.Inserted, after[d.ReplStart:d.ReplEnd], longestRun-contextWords, contextWords)
		done, head = d.End, contextWords
	}
	end := len(before)
	if more = len(found) - len(shown); more > 0 {
		end = found[len(shown)].Start
	}
	add(0, before[done:end], contextWords, 0)
	return spans, more
}
