package cli_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"mapdoc/internal/cli"
	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/tree"
)

// elementFacts are the settings of an element in a published profile. A nil or empty value is unstated.
type elementFacts struct {
	Label          string
	PreviousLabels []string `json:"previous_labels"`
	Obligation     string
	Condition      string
	Range          string
	Automated      *bool
	Repeatable     *bool
	Public         *bool
	Searchable     *bool
	DC             string
	Vocabulary     string
	ContentDM      struct {
		Type, Vocab string
		Large       *bool
	}
}

// exportedFacts reads the same from an example's JSON export.
func exportedFacts(t *testing.T, id string) []elementFacts {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if status := cli.Run([]string{"-C", profiletest.Repository(), "export", id, "--to", "json"}, &stdout, &stderr); status != 0 {
		t.Fatalf("exit status %d: %s", status, &stderr)
	}
	var export struct {
		Vocabularies []struct{ ID, Label string }
		Elements     []struct {
			elementFacts
			Vocabularies []string
			Mappings     struct{ DC []string }
		}
	}
	if err := json.Unmarshal(stdout.Bytes(), &export); err != nil {
		t.Fatal(err)
	}
	labels := map[string]string{}
	for _, vocabulary := range export.Vocabularies {
		labels[vocabulary.ID] = vocabulary.Label
	}
	var facts []elementFacts
	for _, e := range export.Elements {
		for i, id := range e.Vocabularies {
			e.Vocabularies[i] = labels[id]
		}
		e.Vocabulary, e.DC = strings.Join(e.Vocabularies, ", "), strings.Join(e.Mappings.DC, ", ")
		facts = append(facts, e.elementFacts)
	}
	return facts
}

func TestExamplesMatchThePublishedFacts(t *testing.T) {
	file, err := os.Open(profiletest.Shared(t, "published", "facts.json"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	var published map[string][]elementFacts
	decoder := json.NewDecoder(file)
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&published); err != nil {
		t.Fatal(err)
	}
	for _, id := range profiletest.Examples().IDs() {
		got, want := exportedFacts(t, id), published[id]
		if len(got) != len(want) {
			t.Fatalf("%s has %d elements, want %d", id, len(got), len(want))
		}
		for i := range want {
			if !reflect.DeepEqual(got[i], want[i]) {
				t.Errorf("%s, element %d:\n got %+v\nwant %+v", id, i+1, got[i], want[i])
			}
		}
	}
}

func TestExamplesAreInOurOwnWords(t *testing.T) {
	const longestRun = 6
	word, markup := regexp.MustCompile(`[\pL\d]+`), regexp.MustCompile(`<[^>]*>|https?://\S+|\(#[^)]*\)`)
	runs := func(text string) (found []string) {
		words := word.FindAllString(strings.ToLower(markup.ReplaceAllString(text, " ")), -1)
		for i := range len(words) - longestRun {
			found = append(found, strings.Join(words[i:i+longestRun+1], " "))
		}
		return found
	}
	theirs := map[string]bool{}
	for _, id := range profiletest.Examples().IDs() {
		data, err := os.ReadFile(filepath.Join(profiletest.Shared(t, "published"), id+".txt"))
		if err != nil {
			t.Fatal(err)
		}
		for _, run := range runs(string(data)) {
			theirs[run] = true
		}
	}
	for _, p := range profiletest.Examples().Contents().All() {
		for n, format := range profile.Format.Walk(p.Source) {
			if format.Kind != keys.Text || n == p.Source.Get("title") {
				continue
			}
			for _, run := range runs(n.Text) {
				if theirs[run] {
					t.Errorf("%s: %q is in a published profile", n.Place, run)
				}
			}
		}
	}
}

func TestExamplesSayThatTheyAreUnofficial(t *testing.T) {
	profiles := profiletest.Examples().Profiles()
	if len(profiles) != 5 {
		t.Fatalf("%d examples load, want 5", len(profiles))
	}
	for _, p := range profiles {
		if !strings.Contains(p.Description, "unofficial example") {
			t.Errorf("the description of %s does not say so", p.ID)
		}
	}
}

func TestExamplesThatExtendHoldOnlyWhatDiffers(t *testing.T) {
	for _, id := range []string{"fhsu-rare-books", "fhsu-athletic-films"} {
		p := profiletest.Must(t, profiletest.Examples(), id)
		inherited := p.Parent.ElementsByID()
		for _, e := range p.Elements {
			for _, value := range e.Source.Items {
				if base := inherited[e.ID]; base != nil && p.Owner(value.Place) == p && tree.Equal(value, base.Source.Get(value.Key)) {
					t.Errorf("%s: %q repeats the parent", value.Place, value.Key)
				}
			}
		}
	}
}
