package importer_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"mapdoc/internal/cli"
	"mapdoc/internal/importer"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
)

func shared(t *testing.T, path ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(profiletest.Shared(t, path...))
	must(t, err)
	return data
}

func run(t *testing.T, dir string, args ...string) string {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if status := cli.Run(append([]string{"-C", dir}, args...), &stdout, &stderr); status != 0 {
		t.Fatalf("mapdoc %s: exit status %d\n%s", strings.Join(args, " "), status, &stderr)
	}
	return stdout.String()
}

func TestRealProfilesImportAndBuild(t *testing.T) {
	dir, ids := t.TempDir(), []string{}
	for _, line := range strings.Split(strings.TrimSpace(string(shared(t, "corpus", "MANIFEST.tsv"))), "\n")[1:] {
		file, rest, _ := strings.Cut(line, "\t")
		count, _, _ := strings.Cut(rest, "\t")
		if strings.HasPrefix(file, "records/") {
			if _, err := importer.Import(file, shared(t, "corpus", file), importer.Options{}); err == nil || !strings.Contains(err.Error(), "seems to hold records") {
				t.Errorf("%s gives %v", file, err)
			}
			continue
		}
		p, _ := imported(t, file, shared(t, "corpus", file))
		if strconv.Itoa(len(p.Elements)) != count {
			t.Errorf("%s has %d elements, want %s", file, len(p.Elements), count)
		}
		roundTrip(t, p, "csv")
		run(t, dir, "import", profiletest.Shared(t, "corpus", file))
		ids = append(ids, importer.ID(file))
	}
	run(t, dir, "check")
	run(t, dir, "build")
	for _, id := range ids {
		if _, err := os.Stat(filepath.Join(dir, "site", id, id+".pdf")); err != nil {
			t.Error(err)
		}
	}
}

// facts are an element's settings in a published profile.
type facts struct {
	Label, Obligation, Condition, Range, DC, Vocabulary string
	PreviousLabels                                      []string `json:"previous_labels"`
	Automated, Repeatable, Public, Searchable           *bool
	ContentDM                                           struct {
		Type, Vocab string
		Large       *bool
	}
}

func factsOf(p *profile.Profile, e profile.Element) facts {
	flag := func(f profile.Flag) *bool {
		if f == "" {
			return nil
		}
		return new(f == profile.Yes)
	}
	var vocabularies []string
	for _, id := range e.Vocabularies {
		vocabularies = append(vocabularies, p.VocabulariesByID()[id].Label)
	}
	f := facts{
		Label: e.Label, Obligation: string(e.Obligation), Condition: e.Condition, Range: e.Range, PreviousLabels: e.PreviousLabels,
		DC: strings.Join(e.Mappings.Get("dc"), ", "), Vocabulary: strings.Join(vocabularies, ", "),
		Automated: flag(e.Automated), Repeatable: flag(e.Repeatable), Public: flag(e.Public), Searchable: flag(e.Searchable),
	}
	f.ContentDM.Type, f.ContentDM.Vocab, f.ContentDM.Large = e.ContentDM.Type, e.ContentDM.Vocab, flag(e.ContentDM.Large)
	return f
}

func TestRealProfilesAgreeWithThePublishedFacts(t *testing.T) {
	var published map[string][]facts
	must(t, json.Unmarshal(shared(t, "published", "facts.json"), &published))
	for id, file := range map[string]string{
		"fhsu-core": "documents/fhsu-core.docx", "oregon-athletics": "sheets/oregon-athletics.xlsx", "carnegie-hall": "documents/carnegiehall-elements.md",
	} {
		p, _ := imported(t, file, shared(t, "corpus", file))
		if len(p.Elements) != len(published[id]) {
			t.Fatalf("%s has %d elements, want %d", file, len(p.Elements), len(published[id]))
		}
		for i, e := range p.Elements {
			found := factsOf(p, e)
			if listed := published[id][i].Vocabulary; id == "carnegie-hall" && strings.HasPrefix(found.Vocabulary, listed+", ") {
				found.Vocabulary = listed // the file is another revision, in which some elements have a further vocabulary
			}
			got, _ := json.Marshal(found)
			want, _ := json.Marshal(published[id][i])
			if !bytes.Equal(got, want) {
				t.Errorf("%s:\n got %s\nwant %s", file, got, want)
			}
		}
	}
}

func TestRealVersionsKeepTheirElementsApart(t *testing.T) {
	for _, pair := range []struct {
		old, new       string
		added, removed int
	}{
		{"history/srap-2024-09-10-c99da34.csv", "dctap/dcmi-srap.csv", 13, 3},
		{"history/pennstate-cho-2018-03-07-b73d196.csv", "sheets/pennstate-cho-data-dictionary.csv", 3, 0},
	} {
		dir := t.TempDir()
		run(t, dir, "import", profiletest.Shared(t, "corpus", pair.old), "-o", "old.yaml")
		run(t, dir, "import", profiletest.Shared(t, "corpus", pair.new), "-o", "new.yaml")
		changes := run(t, dir, "diff", "old.yaml", "new.yaml", "--format", "json")
		if added, removed := strings.Count(changes, `"element-added"`), strings.Count(changes, `"element-removed"`); added != pair.added || removed != pair.removed {
			t.Errorf("%s: %d elements added and %d removed, want %d and %d", pair.new, added, removed, pair.added, pair.removed)
		}
	}
}
