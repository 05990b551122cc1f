package diff

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
)

func TestEditsTurnOneTextIntoTheOther(t *testing.T) {
	text := rapid.SliceOfN(rapid.SampledFrom(strings.Fields("a b c d e f g h i j k l the the the of of")), 0, 300)
	profiletest.Check(t, func(t *rapid.T) {
		before, after := text.Draw(t, "before"), text.Draw(t, "after")
		var rebuilt []string
		done := 0
		for _, edit := range edits(before, after) {
			rebuilt, done = slices.Concat(rebuilt, before[done:edit.Start], after[edit.ReplStart:edit.ReplEnd]), edit.End
		}
		if rebuilt = append(rebuilt, before[done:]...); !slices.Equal(rebuilt, after) {
			t.Fatalf("got %q", rebuilt)
		}
	})
}

func TestEditsAreShownAmongFewWords(t *testing.T) {
	filler := strings.Repeat("and so on ", 50)
	for _, test := range []struct{ before, after, want string }{
		{"one " + filler + "two", "1 " + filler + "2", "[-one-] {+1+} and so on and so on … and so on and so on [-two-] {+2+}"},
		{"Give the old name of it.", "Take the new title of it.", "[-Give the old name-] {+Take the new title+} of it."},
		{"资源的名称。", "资源的标题。", "资源的[-名称。-]{+标题。+}"},
		{"", "![](can.png)", "{+(can.png)+}"},
		{"See https://example.org/a", "See https://example.org/b", "See [-https://example.org/a-] {+https://example.org/b+}"},
		{"Use [AAT](https://example.org/a).", "Prefer [AAT](https://example.org/a).", "[-Use-] {+Prefer+} AAT."},
		{"Use [AAT](https://example.org/a).", "Use [AAT](https://example.org/b).", "Use AAT [-(https://example.org/a)-] {+(https://example.org/b)+}."},
		{"See", "See [Date Made](#date-made)", "See {+Date Made+}"},
	} {
		before, after := visibleTexts(test.before, test.after)
		spans, _ := markEdits(wordsOf(before), wordsOf(after))
		if got := Plain(spans); got != test.want {
			t.Errorf("got  %s\nwant %s", got, test.want)
		}
	}
}

func TestNextVersion(t *testing.T) {
	released := []*profile.Profile{{Version: "5.1"}}
	for version, want := range map[string][3]string{
		"1.9": {"2.0", "1.10", "1.10"}, "1.2.3": {"2.0.0", "1.3.0", "1.2.4"}, "v3": {"v4", "v4", "v4"}, "1.09": {"2.00", "1.10", "1.10"},
		"5.0": {"6.0", "5.2", "5.2"}, "2018-04": {}, "2026.1": {}, "2.1-draft": {}, "": {},
	} {
		for i, level := range Levels {
			if got := NextVersion(version, level, released); got != want[i] {
				t.Errorf("%s after %q: got %q, want %q", level, version, got, want[i])
			}
		}
	}
}
