package profile_test

import (
	"cmp"
	"testing"

	"pgregory.net/rapid"

	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
)

func TestASlugIsAnIDThatIsItsOwnSlug(t *testing.T) {
	profiletest.Check(t, func(t *rapid.T) {
		slug := profile.Slug(rapid.String().Draw(t, "label"))
		if slug != "" && (!profile.IsID(slug) || profile.Slug(slug) != slug || profile.FoldID(slug) != slug) {
			t.Fatalf("got %q", slug)
		}
	})
}

func TestVersionsSortAsPeopleExpect(t *testing.T) {
	ordered := []string{"0.9", "1", "1.0.1", "1.2", "1.9", "1.10", "2.0-alpha", "2.0-beta", "2.0-beta2", "2.0-rc1", "2.0", "2.0a", "2.0.1", "v3", "10", "2026-03"}
	for i, a := range ordered {
		for j, b := range ordered {
			if got := profile.CompareVersions(a, b); got != cmp.Compare(i, j) {
				t.Errorf("%s against %s gives %d", a, b, got)
			}
		}
	}
}

func TestParseObligation(t *testing.T) {
	type says = profile.Requirement
	for text, want := range map[string]says{
		"Mandatory":                  {Obligation: profile.Required},
		"Not required":               {Obligation: profile.Optional},
		"highly_recommended":         {Obligation: profile.StronglyRecommended},
		"M/A":                        {Obligation: profile.Conditional},
		"Mandatory (if applicable)":  {Obligation: profile.Conditional},
		"requiredWhenAvailable":      {Obligation: profile.Conditional, Condition: "when available"},
		"required-if-known":          {Obligation: profile.Conditional, Condition: "if known"},
		"Required,  unless in-house": {Obligation: profile.Conditional, Condition: "unless in-house"},
		"Required [automated]":       {Obligation: profile.Required, Automated: profile.Yes},
		"1..n":                       {Obligation: profile.Required, Repeatable: profile.Yes},
		"{0,1}":                      {Obligation: profile.Optional, Repeatable: profile.No},
		"R":                          {},
		"":                           {},
		"-":                          {},
		"-1":                         {},
		"sometimes (if known)":       {},
	} {
		if got, known := profile.ParseObligation(text); known != (want != says{}) || known && got != want {
			t.Errorf("%q: got %+v, %v; want %+v", text, got, known, want)
		}
	}
}
