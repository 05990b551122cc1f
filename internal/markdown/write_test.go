package markdown_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mapdoc/internal/markdown"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/rich"
)

func TestWritingEscapesOnlyWhatNeedsIt(t *testing.T) {
	link := rich.WebLink("https://example.org/a_(b)")
	for want, spans := range map[string][]rich.Span{
		"snake_case, [sic] and <title>":         {{Text: "snake_case, [sic] and <title>"}},
		`\*not emphasis\*`:                      {{Text: "*not emphasis*"}},
		`1\. not a list`:                        {{Text: "1. not a list"}},
		"**one run** after":                     {{Text: "one", Style: rich.Bold}, {Text: " run ", Style: rich.Bold}, {Text: "after"}},
		"`` a`b ``":                             {{Text: "a`b", Style: rich.Mono}},
		"[here](https://example.org/a_%28b%29)": {{Text: "here", Link: link}},
	} {
		if got := (markdown.Writer{}).Text(rich.Line(spans...)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestWrittenMarkdownReadsBackTheSame(t *testing.T) {
	kinds := func(text rich.Text) (found []rich.Kind) {
		for _, block := range text {
			if (rich.Text{block}).String() != "" {
				found = append(found, block.Kind)
			}
		}
		return found
	}
	profiletest.Check(t, func(t *rapid.T) {
		text := markdown.Parse(profiletest.Markdown().Draw(t, "text"))
		written := markdown.Writer{}.Text(text)
		if back := markdown.Parse(written); !slices.Equal(strings.Fields(back.String()), strings.Fields(text.String())) || !reflect.DeepEqual(kinds(back), kinds(text)) {
			t.Fatalf("%q reads back as %q, want %q", written, back.String(), text.String())
		}
	})
}

func FuzzWrittenWordsStayWords(f *testing.F) {
	f.Add("a *b* _c_ [d](e) <f> &amp; `g`", "\n- h\n# i\n1. j\n| k |\n|---|", uint8(rich.Bold))
	f.Add("https://example.org/a_b_", "*", uint8(rich.Italic|rich.Mono))
	f.Fuzz(func(t *testing.T, plain, styled string, style uint8) {
		if strings.ContainsAny(plain+styled, "\x00\r") || len(plain+styled) > 500 { // no reader passes these on
			t.Skip()
		}
		text := rich.Line(rich.Span{Text: strings.ToValidUTF8(plain, "")}, rich.Span{Text: strings.ToValidUTF8(styled, ""), Style: rich.Style(style)})
		written := markdown.Writer{}.Text(text)
		if back := markdown.Parse(written).String(); !slices.Equal(strings.Fields(back), strings.Fields(text.String())) {
			t.Errorf("%q reads back as %q, want %q", written, back, text.String())
		}
	})
}

func TestForeignMarkdownKeepsWhatIsTyped(t *testing.T) {
	for source, want := range map[string]string{
		"Use <title> and <mods:name>.":    "Use &lt;title> and &lt;",
		"<b>bold</b>":                     "<b>bold</b>",
		"One\nTwo":                        "One<br>",
		"| a |\n|---|\n| b | surplus |\n": "b | surplus",
	} {
		if got, err := markdown.ForeignHTML(source); err != nil || !strings.Contains(got, want) {
			t.Errorf("%q gives %q and %v, want %q", source, got, err, want)
		}
	}
}
