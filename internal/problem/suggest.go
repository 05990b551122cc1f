package problem

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

const (
	longestSuggestion = 200 // characters; edit distance is quadratic
	longestListing    = 12
)

// Nearest returns the candidate that word most likely misspells, or "" if none is close.
func Nearest(word string, candidates []string) string {
	length := utf8.RuneCountInString(word)
	if length > longestSuggestion {
		return ""
	}
	word = strings.ToLower(word)
	best, bestDistance := "", min(max(2, length/3), length-1)+1
	for _, candidate := range candidates {
		gap := utf8.RuneCountInString(candidate) - length
		if max(gap, -gap) >= bestDistance {
			continue
		}
		if distance := levenshtein.ComputeDistance(word, strings.ToLower(candidate)); distance < bestDistance {
			best, bestDistance = candidate, distance
		}
	}
	if best != "" || length < 3 {
		return best
	}
	for _, candidate := range candidates {
		if strings.HasPrefix(strings.ToLower(candidate), word) {
			return candidate
		}
	}
	return ""
}

// DidYouMean ends a message with the word that was probably meant.
func DidYouMean(meant string) string { return fmt.Sprintf("; did you mean %q?", meant) }

// Suggest ends a message about an unknown word: with the nearest spelling, or else with the choices.
func Suggest(word string, candidates []string) string {
	if nearest := Nearest(word, candidates); nearest != "" {
		return DidYouMean(nearest)
	}
	switch {
	case len(candidates) == 0:
		return ""
	case len(candidates) > longestListing:
		return fmt.Sprintf("; the choices are %s and %d more", strings.Join(candidates[:longestListing], ", "), len(candidates)-longestListing)
	}
	return "; the choices are " + strings.Join(candidates, ", ")
}

// Short cuts a user's value to a length that a message can quote.
func Short(text string) string {
	const longest = 60
	count := 0
	for i := range text {
		if count++; count > longest {
			return text[:i] + "..."
		}
	}
	return text
}

// Quote is Short in double quotes. Backslashes and quotes stay as they were typed, and what cannot be seen is named.
func Quote(text string) string {
	var out strings.Builder
	for _, r := range Short(text) {
		switch {
		case r == '\n':
			out.WriteByte(' ')
		case unicode.IsPrint(r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, "<%U>", r)
		}
	}
	return `"` + out.String() + `"`
}
