package diff_test

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mapdoc/internal/diff"
	"mapdoc/internal/export"
	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
	"mapdoc/internal/tree"
)

func clone(p *profile.Profile) *profile.Profile {
	copied := *p
	copied.Elements = slices.Clone(p.Elements)
	return &copied
}

func TestAProfileNeverDiffersFromItself(t *testing.T) {
	profiletest.Check(t, func(t *rapid.T) {
		p := profiletest.Profile().Draw(t, "profile")
		written, err := export.YAML(p)
		if err != nil {
			t.Fatal(err)
		}
		for _, same := range []*profile.Profile{clone(p), profiletest.Load(t, string(written))} {
			if changes := diff.Compare(p, same); len(changes) > 0 {
				t.Fatalf("%q", told(changes))
			}
		}
	})
}

func TestChangingOneKeyOfAnElementIsOneChange(t *testing.T) {
	profiletest.Check(t, func(t *rapid.T) {
		before := profiletest.Profile().Draw(t, "profile")
		i := rapid.IntRange(0, len(before.Elements)-1).Draw(t, "element")
		for _, field := range profiletest.Fields() {
			after := clone(before)
			values := profiletest.Values(before, field).Draw(t, field.Key)
			if field.Is == keys.Markdown { // other Markdown may read the same
				values = []string{strings.Join(field.Get(&before.Elements[i]), "") + " more"}
			}
			if field.Set(&after.Elements[i], values); field.Same(&before.Elements[i], &after.Elements[i]) {
				continue
			}
			for _, sides := range [][2]*profile.Profile{{before, after}, {after, before}} {
				// A new first shape is told as well, since it bears on the other elements.
				changes := slices.DeleteFunc(diff.Compare(sides[0], sides[1]), func(c diff.Change) bool { return c.Element == "" && c.Key == "shape" })
				e := &sides[1].Elements[i]
				if len(changes) != 1 || changes[0].Element != e.ID || changes[0].Key != field.Key || !slices.Equal(changes[0].New, field.Get(e)) {
					t.Fatalf("%s set to %q gives %q", field.Key, values, told(changes))
				}
				if sentence := told(changes)[0]; changes[0].Level() == 0 || strings.HasSuffix(sentence, ": ") {
					t.Fatalf("%q has no level, or says nothing", sentence)
				}
			}
		}
	})
}

func TestMovingOneElementIsOneChange(t *testing.T) {
	profiletest.Check(t, func(t *rapid.T) {
		before := large(rapid.IntRange(2, 40).Draw(t, "elements"))
		places := rapid.SliceOfNDistinct(rapid.IntRange(0, len(before.Elements)-1), 2, 2, rapid.ID).Draw(t, "from and to")
		after, e := clone(before), before.Elements[places[0]]
		after.Elements = slices.Insert(slices.Delete(after.Elements, places[0], places[0]+1), places[1], e)
		changes := diff.Compare(before, after)
		swapped := max(places[0], places[1])-min(places[0], places[1]) == 1 // then either may be said to have moved
		if len(changes) != 1 || changes[0].Rule != diff.ElementMoved || (changes[0].Element != e.ID && !swapped) {
			t.Fatalf("%q", told(changes))
		}
	})
}

// full returns a tree that states every key of a format, and lists its texts in leaves by their paths.
func full(t *keys.Type, path string, leaves map[string]*tree.Node) *tree.Node {
	n := &tree.Node{Kind: tree.Map}
	switch t.Kind {
	case keys.Text:
		n.Kind, n.Text, leaves[path] = tree.Text, "first", n
		if t.Is == keys.Flag {
			n.Text = string(profile.Yes)
		} else if t.Choices != nil {
			n.Text = t.Choices[0]
		}
	case keys.List, keys.Table:
		n.Items = []*tree.Node{full(t.Item, path, leaves)}
		n.Items[0].Key = "entry"
	case keys.Record:
		for _, key := range t.Keys {
			if !key.Authoring {
				item := full(key.Type, path+"/"+key.Name, leaves)
				item.Key, n.Items = key.Name, append(n.Items, item)
			}
		}
	}
	return n
}

func TestEveryKeyOfTheFormatIsReported(t *testing.T) {
	leaves := map[string]*tree.Node{}
	root := full(profile.Format, "", leaves)
	bind := func() *profile.Profile {
		p := &profile.Profile{}
		profile.Format.Bind(root, p)
		return p
	}
	before := bind()
	if len(leaves) < 70 {
		t.Fatalf("only %d keys were found", len(leaves))
	}
	for path, leaf := range leaves {
		was := leaf.Text
		if leaf.Text = "second"; was == string(profile.Yes) {
			leaf.Text = string(profile.No)
		}
		changes := diff.Compare(before, bind())
		outermost := strings.Split(path, "/")[1]
		if !slices.ContainsFunc(changes, func(c diff.Change) bool {
			isAbout := strings.HasPrefix(c.Key, outermost) || (outermost == "elements" && c.Element != "") || (outermost == "vocabularies" && c.Vocabulary != "")
			return isAbout && slices.Equal(c.New, []string{leaf.Text})
		}) {
			t.Errorf("%s: %q", path, told(changes))
		}
		for _, c := range changes {
			if sentence := told([]diff.Change{c})[0]; outermost != "display" && regexp.MustCompile(`[,:] `+filepath.Base(path)+": ").MatchString(sentence) {
				t.Errorf("%s is named by its key, which cannot be translated: %s", path, sentence)
			}
		}
		leaf.Text = was
	}
}
