package problem_test

import (
	"strings"
	"testing"

	"mapdoc/internal/problem"
)

func TestTheCaretStandsUnderItsCharacter(t *testing.T) {
	for line, want := range map[string]string{
		"a:\tX":       "    1 | a:→X\n      |    ^\n",
		"日付: X":       "    1 | 日付: X\n      |       ^\n",
		"e\u0301: X":  "    1 | e\u0301: X\n      |    ^\n",
		"\x1b[31m: X": "    1 | \ufffd[31m: X\n      |        ^\n",
		strings.Repeat("é", 500) + "X" + strings.Repeat("b", 500): "    1 | ..." + strings.Repeat("é", 66) + "X" + strings.Repeat("b", 30) + "...\n      | " + strings.Repeat(" ", 69) + "^\n",
	} {
		at := problem.Place{File: &problem.File{Name: "a", Text: line + "\nnext"}, Line: 1, Column: 1}.Find("X")
		if _, got, _ := strings.Cut(problem.List{problem.Errorf(at, "rule", "message")}.Text(), "\n"); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestNearest(t *testing.T) {
	candidates := []string{"id", "label", "definition", "strongly-recommended"}
	for word, want := range map[string]string{
		"lable": "label", "LABEL": "label", "defn": "", "def": "definition", "strongly recomended": "strongly-recommended", "x": "", "to": "", "": "",
	} {
		if got := problem.Nearest(word, candidates); got != want {
			t.Errorf("%q: got %q, want %q", word, got, want)
		}
	}
}

func TestQuoteShowsWhatCannotBeSeen(t *testing.T) {
	if got, want := problem.Quote("\u200ba\\d \"é\"\u00a0\n"), `"<U+200B>a\d "é"<U+00A0> "`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestShortenedDropsWarningsBeforeErrors(t *testing.T) {
	var list problem.List
	list.Warnf(problem.Place{}, "rule", "one")
	list.Warnf(problem.Place{}, "rule", "two")
	list.Errorf(problem.Place{}, "rule", "three")
	if got, want := list.Shortened(2).Text(), "warning: one\nerror: three\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
