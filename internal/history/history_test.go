package history_test

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/document"
	"mapdoc/internal/history"
	"mapdoc/internal/keys"
	"mapdoc/internal/load"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/wording"
)

func of(t *testing.T, project *load.Project, ref string) document.History {
	t.Helper()
	p := profiletest.Must(t, project, ref)
	return history.Of(p, project.Releases(p.ID), project.Settings)
}

// lines gives each entry as "heading (date): text", with a star if it is released.
func lines(h document.History) []string {
	var all []string
	for _, e := range h.Entries {
		star := map[bool]string{true: "*"}[e.Released]
		all = append(all, fmt.Sprintf("%s%s (%s): %s", e.Heading, star, e.Date, strings.ReplaceAll(e.Text.String(), "\n", " / ")))
	}
	return all
}

const (
	terms = "title: T\nvocabularies: [{id: kinds, label: Kinds, terms: [Map%s]}]\n"
	first = "elements: [{label: Title}, {label: Date}, {label: Kind, vocabularies: [kinds]}]\n"
	later = "elements: [{label: Title}, {label: Date, obligation: required}, {label: Kind, vocabularies: [kinds]}]\n"
	edit  = "elements: [{label: Title, definition: A name.}, {label: Date, obligation: required}, {label: Kind, vocabularies: [kinds]}]\n"
)

func project(current string) *load.Project {
	return profiletest.Project(map[string]string{
		"profiles/releases/p/1.9.yaml":  fmt.Sprintf(terms, "") + first + "version: 1.9\ndate: 2025",
		"profiles/releases/p/1.10.yaml": fmt.Sprintf(terms, "") + later + "version: 1.10\nchanges: [{version: 1.10, notes: As released.}]",
		"profiles/releases/p/2.0.yaml":  fmt.Sprintf(terms, ", Slide") + later + "version: 2.0\ndate: 2026-03",
		"profiles/p.yaml":               fmt.Sprintf(terms, ", Slide") + current,
	})
}

func TestLogs(t *testing.T) {
	released := []string{
		"Version 2.0* (March 2026): Notable changes / Vocabulary “Kinds”: added the term “Slide”",
		"Version 1.10* (): As released. / Breaking changes / Date: not stated → Required",
		"Version 1.9* (2025): The earliest release.",
	}
	const edited = "Editorial changes / Title: Definition: A name."
	for name, test := range map[string]struct {
		ref, current string
		want         []string
		title        string // the version that last changed Title, or "-"
	}{
		"just released":           {"p", later + "version: 2.0\nstatus: published", released, "-"},
		"edited since":            {"p", edit + "version: 2.0", append([]string{"Unreleased changes (): " + edited}, released...), ""},
		"edited, with no version": {"p", edit, append([]string{"Unreleased changes (): " + edited}, released...), ""},
		"a new version": {
			"p", edit + "version: 2.1\ndate: 2027\nchanges: [Why.]", append([]string{"Version 2.1 (unreleased) (2027): Why. / " + edited}, released...), "2.1",
		},
		"a new version alone": {
			"p", later + "version: 2.1", append([]string{"Version 2.1 (unreleased) (): Nothing changed since version 2.0."}, released...), "-",
		},
		"a version that was never released": {
			"p", edit + "version: 2.2\nchanges: [{version: 2.1, notes: Lost.}]",
			append([]string{"Version 2.2 (unreleased) (): Compared with version 2.0: / " + edited, "Version 2.1 (): Lost."}, released...), "2.2",
		},
		"a corrected note": {
			"p", later + "version: 2.0\nchanges: [{version: 1.10, date: 2025-06, notes: Corrected.}]",
			[]string{released[0], "Version 1.10* (June 2025): Corrected. / Breaking changes / Date: not stated → Required", released[2]}, "-",
		},
		"a release stops at itself": {"p@1.10", edit + "version: 3.0\nchanges: [{version: 1.10, notes: Corrected.}]", released[1:], "-"},
	} {
		h := of(t, project(test.current), test.ref)
		if got := lines(h); !slices.Equal(got, test.want) {
			t.Errorf("%s:\ngot  %q\nwant %q", name, got, test.want)
		}
		want := map[string]string{"date": "1.10"}
		if test.ref == "p" {
			want["kind"] = "2.0" // through its vocabulary
		}
		if test.title != "-" {
			want["title"] = test.title
		}
		if !maps.Equal(h.LastChanged, want) {
			t.Errorf("%s: last changed %v, want %v", name, h.LastChanged, want)
		}
	}
}

func TestNotesAloneAreNotCalledUnreleased(t *testing.T) {
	for text, want := range map[string][]string{
		"version: 1.0": nil,
		"version: 1.10\ndate: 2026\nchanges: [{version: 1.9, notes: A.}, {version: 1.10, notes: B.}]": {"Version 1.10 (2026): B.", "Version 1.9 (): A."},
		"changes: [{date: 2018-04, notes: A.}, B.]":                                                   {"Changes (): April 2018 / A. / B."},
	} {
		if got := lines(history.Of(profiletest.Load(t, "title: T\nelements: [Title]\n"+text), nil, nil)); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestALogHasNoWordsButThoseOfTheWording(t *testing.T) {
	var own profile.Wording
	placeholder := regexp.MustCompile(`\{\w+\}`)
	for kind, phrases := range map[wording.Kind]*keys.Map[string]{
		wording.Changes: &own.Changes, wording.Interface: &own.Interface, wording.Rows: &own.Rows, wording.Obligations: &own.Obligations, wording.Values: &own.Values,
	} {
		for _, key := range wording.Keys(kind) {
			phrases.Set(key, "é "+strings.Join(placeholder.FindAllString(wording.Default(kind, key), -1), " "))
		}
	}
	p := profiletest.Project(map[string]string{
		"profiles/releases/p/1.yaml": "title: A\nversion: 1\nvocabularies: [{label: V, terms: [A]}]\nelements: [{label: A, repeatable: yes}, {label: B}, {label: C, vocabularies: [V]}, {label: G}]",
		"profiles/p.yaml": "title: B\nversion: 2\nlicense: L\nauthors: [M]\nsections: [{title: S}]\nvocabularies: [{label: V, terms: [B]}, {label: W}]\n" +
			"elements: [{label: C, syntax: [year], contentdm: {type: date}}, {label: A, repeatable: no, obligation: optional, mappings: {X: Y}}, {label: D, previous_labels: [B]}, {label: E, obligation: required}]",
	})
	p.Settings.Wording = own
	log := strings.Join(lines(of(t, p, "p")), "\n")
	if english := regexp.MustCompile(`\w*[a-z]\w*`).FindAllString(log, -1); english != nil || strings.Count(log, " / ") < 15 {
		t.Errorf("%q in:\n%s", english, log)
	}
}

func TestTheExamplesSayWhatThePublishedLogsSay(t *testing.T) {
	for id, versions := range map[string][2]string{"fhsu-core": {"2.1", "2.0"}, "fhsu-rare-books": {"1.1", "1.0"}} {
		h := of(t, profiletest.Examples(), id)
		if len(h.Entries) != 2 || h.Entries[0].Version != versions[0] || h.Entries[1].Version != versions[1] || !h.Entries[0].Released || !h.Entries[1].Released {
			t.Fatalf("%s should be as it was released, with two versions: %q", id, lines(h))
		}
		// The first block is the author's note.
		if computed := h.Entries[0].Text[1:].String(); computed != "Notable changes\nPhysical Description: no longer uses the controlled vocabulary Medium" {
			t.Errorf("%s: %q", id, computed)
		}
		if earlier := h.Entries[1]; earlier.Date != "" || len(earlier.Text) != 1 || !strings.HasPrefix(earlier.Text.String(), "Reconstructed") {
			t.Errorf("%s: %q", id, lines(h)[1])
		}
		if !maps.Equal(h.LastChanged, map[string]string{"physical-description": versions[0]}) {
			t.Errorf("%s: last changed %v", id, h.LastChanged)
		}
	}
}

func TestChangesToTheDisplayAreOneLineWithoutTheirKeys(t *testing.T) {
	h := of(t, profiletest.Project(map[string]string{
		"profiles/releases/p/1.yaml": "title: T\nversion: 1\nelements: Title",
		"profiles/p.yaml":            "title: T\nversion: 2\nelements: Title\ndisplay: {layout: grid, numbered: true}",
	}), "p")
	if got, want := h.Entries[0].Text.String(), "Editorial changes\nThe layout or the headings changed."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
