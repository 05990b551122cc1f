package layout

import (
	"strings"
	"unicode"

	"mapdoc/internal/pdf/fonts"
)

// letter is a character of a paragraph, measured.
type letter struct {
	span       int32
	start, end int32 // in the span's text
	r          rune
	width      float64
}

func (l letter) isSpace() bool { return l.r == ' ' || l.r == '\n' }

// opening says how good a place between two letters is for a line to end.
type opening uint8

const (
	never opening = iota
	lastResort
	insideWord // as after a slash; used only in a word that is longer than a line
	betweenWords
)

func between(before, after rune) opening {
	switch {
	case after == ' ' || after == '\n' || fonts.IsMark(after):
		return never
	case before == ' ':
		return betweenWords
	case before >= 0x2E80 || after >= 0x2E80:
		if (isUnspaced(before) || isUnspaced(after)) && !strings.ContainsRune(closers, after) && !strings.ContainsRune(openers, before) {
			return betweenWords
		}
	case before == '/' || before == '-' || before == ':' || before == '_' || before == '&' || before == ',' || before == ';' || before == '—':
		if after != '/' {
			return insideWord
		}
	case after == '.' || after == '?' || after == '#' || after == '=':
		return insideWord
	}
	return lastResort
}

// No line of Chinese or Japanese starts with a closer, or ends with an opener.
const (
	closers = "、。，．：；！？）］｝〉》」』】〕ー々・,.:;!?)]}”’"
	openers = "（［｛〈《「『【〔([{“‘"
)

// isUnspaced reports whether a character belongs to writing that has no spaces between its words.
func isUnspaced(r rune) bool {
	return r >= 0x2E80 && (unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana) || 0x3000 <= r && r <= 0x303F || 0xFF01 <= r && r <= 0xFF60)
}

// mostLetters ends a line of marks, which have no width, before it is longer than a string of PDF/A may be.
const mostLetters = 2000

// lineLength returns how many letters make the next line. The spaces that end it may stand outside its width.
func lineLength(letters []letter, width float64) int {
	over := 0
	for room := width + slack; over < len(letters); over++ {
		if letters[over].r == '\n' {
			return over + 1
		}
		if room -= letters[over].width; (room < 0 || over >= mostLetters) && !letters[over].isSpace() {
			break
		}
	}
	if over == len(letters) {
		return over
	}
	var latest [betweenWords + 1]int
	for i := over; i > 0 && latest[betweenWords] == 0; i-- {
		if kind := between(letters[i-1].r, letters[i].r); latest[kind] == 0 {
			latest[kind] = i
		}
	}
	if word := latest[betweenWords]; word > 0 && (latest[insideWord] == 0 || wordFits(letters[word:], width)) {
		return word
	}
	for _, length := range []int{latest[insideWord], latest[lastResort], over} {
		if length > 0 {
			return length
		}
	}
	return 1
}

func wordFits(letters []letter, width float64) bool {
	for i, l := range letters {
		if l.isSpace() || i > 0 && between(letters[i-1].r, l.r) == betweenWords {
			break
		}
		if width -= l.width; width < -slack {
			return false
		}
	}
	return true
}
