package dublincore_test

import (
	"strings"
	"testing"

	"mapdoc/internal/dublincore"
)

func TestCanonical(t *testing.T) {
	for typed, want := range map[string]string{
		"Date-Created": "dcterms:created", "Date – Created": "dcterms:created", "created": "dcterms:created", "DCTERMS.created": "dcterms:created",
		"dc.date.created": "dcterms:created", "dc.title": "dc:title", "Contributors": "dcterms:contributor", "Relation-Has Format Of": "dcterms:hasFormat",
		"dc:titel": "dc:titel", "dc.date.accessioned": "dc.date.accessioned", "Local Note": "Local Note",
	} {
		if got := dublincore.Canonical(typed); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}

func TestEveryPropertyComesBackFromItsContentDMName(t *testing.T) {
	names := dublincore.Names(dublincore.TermsNamespace)
	if len(names) != 55 {
		t.Errorf("there are %d properties, want 55", len(names))
	}
	for _, name := range names {
		spelt := dublincore.ContentDMName(dublincore.TermsNamespace + name)
		if got := dublincore.Canonical(spelt); strings.TrimPrefix(got, "dcterms:") != name {
			t.Errorf("%s is spelt %q, which is read as %q", name, spelt, got)
		}
	}
}
