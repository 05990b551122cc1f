package load_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"mapdoc/internal/lint"
	"mapdoc/internal/profiletest"
)

const start = "title: T\nelements:\n"

// numbered repeats text, with the number of each turn for {n}, and that of the turn before for {n-1}.
func numbered(count int, text string) string {
	var out strings.Builder
	for n := 1; n <= count; n++ {
		out.WriteString(strings.ReplaceAll(strings.ReplaceAll(text, "{n}", fmt.Sprint(n)), "{n-1}", fmt.Sprint(n-1)))
	}
	return out.String()
}

func allocatedBy(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestLimitsAreNamed(t *testing.T) {
	const mostAllocated = 200 << 20
	times := strings.Repeat
	for name, c := range map[string]struct{ text, want string }{
		"size":               {start + "  - A\n#" + times("x", 10<<20), "a.yaml: error: this file is 10.1 MB, and the limit is 10 MB"},
		"elements":           {start + numbered(5001, "  - E{n}\n"), ":5003:5: error: this profile has 5,001 elements, and the limit is 5,000"},
		"inherited elements": {"title: T\nextends: core\nelements:\n" + numbered(5000, "  - E{n}\n"), ":5003:5: error: this profile has 5,001 elements"},
		"values":             {start + times("- a\n", 500_000), "more than 500,000 keys, list items"},
		"values in brackets": {"a: [" + times("a,", 500_000) + "]", "more than 500,000 keys, list items"},
		"keys":               {numbered(5001, "k{n}: v\n"), ":1:1: error: this part has more than 5,000 keys"},
		"aliases":            {"a0: &a0 [x, x]\n" + numbered(40, "a{n}: &a{n} [*a{n-1}, *a{n-1}]\n"), "expands past the limit for aliases"},
		"merged aliases":     {"a0: &a0 {x: 1}\n" + numbered(40, "a{n}: &a{n} {<<: [*a{n-1}, *a{n-1}]}\n"), "expands past the limit for aliases"},
		"an endless alias":   {"a: &a [*a]\n", ":1:8: error: the alias *a expands past the limit"},
		"aliased text":       {"a: &t " + times("x", 100_000) + "\nb:\n" + times("  - *t\n", 200), ":107:5: error: the alias *t expands past the limit"},
		"brackets":           {"a: " + times("[", 51) + times("]", 51), ":1:54: error: values are nested more than 50 deep"},
		"open brackets":      {"a: " + times("[", 100_000), "values are nested more than 50 deep"},
		"dashes":             {times("- ", 100_000) + "a", "values are nested more than 50 deep"},
		"Markdown":           {start + "  - label: A\n    definition: '" + times("> ", 100_000) + "![a](a.png)'\n", ":4:17: error: this text nests lists or quotes more than 20 deep"},
		"a pattern":          {start + "  - label: A\n    pattern: '" + times("a{1000}", 11) + "'\n", ":4:14: error: this pattern has more than 10,000 characters"},
		"problems":           {start + "  - label: A\n    syntax:\n" + times("      - x\n", 20_000), "a.yaml: error: this file has more than 10,000 problems"},
		"images":             {start + "  - label: A\n    definition: |\n" + numbered(1500, "      ![a]({n}.png)\n\n"), ":4:17: error: 1,000 images up to here have faults"},
	} {
		project := profiletest.Project(map[string]string{"profiles/a.yaml": c.text, "profiles/core.yaml": start + "  - Title\n"})
		if allocated := allocatedBy(func() { project.Profile("a") }); allocated > mostAllocated {
			t.Errorf("%s: refusing it took %d MB", name, allocated>>20)
		}
		if problems := project.Problems(); len(problems) == 0 || !strings.Contains(problems[0].Error(), c.want) {
			t.Errorf("%s: got %q, want %q", name, problems.Shortened(1).Text(), c.want)
		}
	}
}

func TestWhatIsAtALimitLoads(t *testing.T) {
	profiletest.Load(t, start+numbered(5000, "  - E{n}\n"))
	text := start + "  - label: A\n    vocabularies: []\n    definition: "
	profiletest.Load(t, text+strings.Repeat("words, and ", 1<<20)[:10<<20-len(text)])
}

func TestExtendsGoes32Deep(t *testing.T) {
	files := map[string]string{"profiles/p0.yaml": start + "  - Title\n"}
	for n := 1; n <= 40; n++ {
		files[fmt.Sprintf("profiles/p%d.yaml", n)] = fmt.Sprintf("title: T\nextends: p%d\n", n-1)
	}
	project := profiletest.Project(files)
	loaded, problems := project.Profiles(), project.Problems()
	want := `profiles/p33.yaml:2:10: error: "extends" goes 33 profiles deep here, and the limit is 32; extend a profile nearer the top`
	if len(loaded) != 33 || len(problems) != 1 || problems[0].Error() != want {
		t.Errorf("%d profiles loaded, with:\n%s", len(loaded), problems.Text())
	}
}

// family is a parent and a child that use each thing which could be compared with all the others.
func family(elements int) map[string]string {
	return map[string]string{
		"profiles/core.yaml": start + "  - E0\n" + numbered(elements/2, "  - label: E{n}\n    definition: Follows [it](#e{n-1}).\n    vocabularies: v{n}\n    extra:\n      Row {n}: x\n") +
			"vocabularies:\n" + numbered(elements/2, "  - id: v{n}\n") + "display:\n  rows:\n" + numbered(elements/2, "    - Row {n}\n"),
		"profiles/child.yaml": "title: T\nextends: core\nelements:\n" + numbered(elements/2-1, "  - id: e{n}\n    obligation: Mandatory\n  - label: N{n}\n    after: e0\n"),
	}
}

func check(tb testing.TB, files map[string]string) {
	tb.Helper()
	project := profiletest.Project(files)
	contents := project.Contents()
	if problems := append(project.Problems(), lint.Check(contents.Profiles, nil, project.Settings)...); len(problems) > 0 {
		tb.Fatal(problems.Shortened(3).Text())
	}
}

func TestTenTimesTheElementsTakeAboutTenTimesTheMemory(t *testing.T) {
	few, many := family(500), family(5000)
	check(t, few) // so that what is made once is not counted
	runtime.GC()  // twice empties the pools, which would serve the few and not the many
	runtime.GC()
	if small, large := allocatedBy(func() { check(t, few) }), allocatedBy(func() { check(t, many) }); large > 12*small {
		t.Errorf("500 elements took %d bytes, and 5,000 took %d", small, large)
	}
}

func BenchmarkCheck(b *testing.B) {
	for _, elements := range []int{500, 5000} {
		files := family(elements)
		b.Run(fmt.Sprint(elements), func(b *testing.B) {
			for b.Loop() {
				check(b, files)
			}
		})
	}
}
