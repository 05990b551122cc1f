package load_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"mapdoc/internal/load"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
)

var frozenFolder = filepath.Join("testdata", "format1")

func frozenFile(tb testing.TB, name string) string {
	tb.Helper()
	data, err := os.ReadFile(filepath.Join(frozenFolder, "project", name))
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

// The expected files are not rewritten by -update: a difference means that stored profiles would change their meaning.
func TestFormat1StillMeansTheSame(t *testing.T) {
	project := load.New(os.DirFS(filepath.Join(frozenFolder, "project")), "")
	resolved := map[string]*tree.Node{"mapdoc": profile.SettingsFormat.Tree(project.Settings)}
	var images []string
	for _, p := range project.Contents().All() {
		resolved[p.Ref()] = p.Tree()
		for name, image := range p.Images {
			if len(image.Data) > 0 {
				images = append(images, p.Ref()+" "+name)
			}
		}
	}
	if problems := project.Problems(); len(problems) > 0 {
		t.Fatal(problems.Text())
	}
	if want := []string{"core can.png", "core@1.0 old.png"}; !slices.Equal(images, want) {
		t.Errorf("the images are %q, want %q", images, want)
	}
	for _, name := range []string{"mapdoc", "core", "core@1.0", "maps", "photographs"} {
		stored, err := os.ReadFile(filepath.Join(frozenFolder, "resolved", name+".json"))
		if err != nil || resolved[name] == nil {
			t.Fatalf("%s is missing: %v", name, err)
		}
		var got, want any
		if json.Unmarshal(resolved[name].JSON(), &got) != nil || json.Unmarshal(stored, &want) != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s now resolves to\n%s\nand once resolved to\n%s", name, resolved[name].JSON(), stored)
		}
	}
}
