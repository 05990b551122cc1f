package pdf

import (
	"fmt"
	"html"
	"path"
	"slices"
	"strings"
	"unicode"

	"mapdoc/internal/keys"
	"mapdoc/internal/markdown"
	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/pdf/picture"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
)

// The ids of the warnings, which lint.off takes, and of the one error.
const (
	RuleMissingCharacter = "pdf-missing-character"
	RuleRightToLeft      = "pdf-right-to-left"
	RuleUnshapedScript   = "pdf-unshaped-script"
	RuleUnusableImage    = "pdf-unusable-image"

	RuleUnusableFont = "pdf-unusable-font"
)

const (
	mostWarnings = 100 // of one rule in one profile; a profile in Chinese would get one for each value
	mostNamed    = 3   // characters in one warning
)

var (
	rightToLeft = []*unicode.RangeTable{unicode.Arabic, unicode.Hebrew, unicode.Syriac, unicode.Thaana, unicode.Nko, unicode.Samaritan, unicode.Mandaic, unicode.Adlam}
	shaped      = []*unicode.RangeTable{
		unicode.Devanagari, unicode.Bengali, unicode.Gurmukhi, unicode.Gujarati, unicode.Oriya, unicode.Tamil, unicode.Telugu,
		unicode.Kannada, unicode.Malayalam, unicode.Sinhala, unicode.Tibetan, unicode.Myanmar, unicode.Khmer, unicode.Mongolian,
	}
)

// Check warns of the text and images in profiles, and in the settings, that a PDF cannot show. It draws nothing.
func (p *Printer) Check(profiles ...*profile.Profile) problem.List {
	c := checker{Printer: p, fonts: fonts.NewSet(p.fallbacks)}
	if logo := p.settings.LogoImage; logo.Data != nil {
		if err := p.verdicts.get(logo.Data, picture.Check); err != nil {
			c.problems.Warnf(p.settings.Source.At("logo"), RuleUnusableImage, "PDFs leave the logo out, because %v", err)
		}
	}
	c.walk(p.settings.Source.Get("wording"), profile.SettingsFormat.Key("wording").Type, p.settings.Images)
	for _, each := range profiles {
		c.walk(each.Source, profile.Format, each.Images)
	}
	return c.problems
}

type checker struct {
	*Printer
	fonts    *fonts.Set
	problems problem.List
	counts   map[string]int
}

func (c *checker) walk(root *tree.Node, format *keys.Type, images map[string]profile.Image) {
	c.counts = map[string]int{}
	for n, t := range format.Walk(root) {
		c.text(n.Key, n.KeyPlace)
		switch {
		case t.Is == keys.ID: // it is not printed
		case t.Is == keys.Markdown && strings.Contains(n.Text, "&"):
			c.text(html.UnescapeString(n.Text), n.Place)
		default:
			c.text(n.Text, n.Place)
		}
		if len(images) > 0 && t.Is == keys.Markdown && strings.Contains(n.Text, "![") {
			c.images(n, images)
		}
	}
}

func (c *checker) text(text string, at problem.Place) {
	if fonts.IsPlain(text) {
		return
	}
	var missing []rune
	var backwards, unshaped rune
	for _, r := range fonts.Clean(text) {
		if r == '\n' || ' ' <= r && r <= '~' {
			continue
		}
		switch covered := c.fonts.Covers(r); {
		case !covered && len(missing) <= mostNamed && !slices.Contains(missing, r):
			missing = append(missing, r)
		case covered && unshaped == 0 && r >= 0x900 && unicode.In(r, shaped...):
			unshaped = r
		}
		if backwards == 0 && r >= 0x590 && unicode.In(r, rightToLeft...) {
			backwards = r
		}
	}
	if missing != nil {
		c.warn(at, string(missing[0]), RuleMissingCharacter,
			"the PDF's fonts lack %s, so it shows a box there; name a font that has it under \"fonts\" in mapdoc.yaml", named(missing))
	}
	if backwards != 0 {
		c.warn(at, string(backwards), RuleRightToLeft,
			"the PDF sets this right-to-left text from left to right, with its letters unjoined; the site shows it properly, so add a transliteration for readers of the PDF")
	}
	if unshaped != 0 {
		c.warn(at, string(unshaped), RuleUnshapedScript,
			"the PDF sets this script letter by letter, without joining or reordering; the site shows it properly, so add a transliteration for readers of the PDF")
	}
}

func named(characters []rune) string {
	var names []string
	for _, r := range characters[:min(len(characters), mostNamed)] {
		if unicode.IsGraphic(r) && !unicode.In(r, rightToLeft...) {
			names = append(names, fmt.Sprintf("%c (%U)", r, r))
		} else {
			names = append(names, fmt.Sprintf("%U", r))
		}
	}
	if len(characters) > mostNamed {
		return strings.Join(names, ", ") + " and more"
	}
	return strings.Join(names, ", ")
}

func (c *checker) images(n *tree.Node, images map[string]profile.Image) {
	for span := range markdown.Parse(n.Text).Spans() {
		if image, found := images[span.Image]; found {
			if err := c.verdicts.get(image.Data, picture.Check); err != nil {
				c.warn(n.Place, path.Base(span.Image), RuleUnusableImage, "the PDF shows only the description of %q, because %v", problem.Short(span.Image), err)
			}
		}
	}
}

// warn points at the first needle in a value.
func (c *checker) warn(at problem.Place, needle, rule, format string, args ...any) {
	if c.counts[rule]++; c.counts[rule] == mostWarnings {
		format += " (any further warnings of this kind are left out)"
	}
	if c.counts[rule] <= mostWarnings {
		c.problems.Warnf(at.Find(needle), rule, format, args...)
	}
}
