package pdf_test

import (
	"bytes"
	"fmt"
	"strings"
	"sync"
	"testing"

	"mapdoc/internal/pdf"
	"mapdoc/internal/pdf/fonts"
	"mapdoc/internal/profiletest"
)

func TestSameInputGivesSameBytes(t *testing.T) {
	for _, layout := range layouts {
		first := printed(t, hardDocument(t, ""), pdf.Options{Layout: layout})

		// A build shares one printer among its workers.
		d := hardDocument(t, "")
		printer, _ := pdf.NewPrinter(d.Settings)
		var workers sync.WaitGroup
		for range 4 {
			workers.Go(func() {
				if again, err := printer.Print(d, pdf.Options{Layout: layout}); err != nil || !bytes.Equal(again, first) {
					t.Errorf("%s: another run gives other bytes (%v)", layout, err)
				}
			})
		}
		workers.Wait()
	}
}

func TestProfileOverridesTheProjectsAttachment(t *testing.T) {
	const off, on = "pdf:\n  attach_source: no\n", "display:\n  pdf:\n    attach_source: yes\n"
	for _, c := range []struct{ settings, display, part string }{{"", "", "3"}, {off, "", "2"}, {off, on, "3"}} {
		data := printed(t, typed(t, c.settings, tinyProfile+c.display), pdf.Options{})
		if !bytes.Contains(data, []byte("<pdfaid:part>"+c.part+"<")) || bytes.Contains(data, []byte("/EmbeddedFile")) != (c.part == "3") {
			t.Errorf("%q and %q do not give PDF/A-%s", c.settings, c.display, c.part)
		}
	}
}

func TestOversizedFontIsRefused(t *testing.T) {
	project := profiletest.Project(map[string]string{
		"mapdoc.yaml": "fonts:\n  - huge.ttf\n", "assets/huge.ttf": strings.Repeat("\x00", 51<<20), "profiles/test.yaml": tinyProfile,
	})
	_, more := pdf.NewPrinter(project.Settings)
	if problems := append(project.Problems(), more...); len(problems) != 1 || !strings.Contains(problems.Text(), "mapdoc.yaml:2:5: error") ||
		!strings.Contains(problems.Text(), "the limit is 50 MB") {
		t.Errorf("got:\n%s", problems.Text())
	}
}

func TestScriptThatNeedsShapingIsWarnedOfOnceAFontHasIt(t *testing.T) {
	// A font with one Devanagari letter: a subset whose codes are moved from U+F000 to U+0900.
	set := fonts.NewSet(nil)
	set.Use(fonts.Regular, "5")
	font, _ := set.TrueType(set.Subsets()[0])
	font = bytes.Replace(font, []byte("\xF0\xFF\xFF\xFF\x00\x00\xF0\x00"), []byte("\x09\xFF\xFF\xFF\x00\x00\x09\x00"), 1)

	for settings, want := range map[string]string{"title: Test": pdf.RuleMissingCharacter, "fonts: one.ttf": pdf.RuleUnshapedScript} {
		project := profiletest.Project(map[string]string{"mapdoc.yaml": settings, "assets/one.ttf": string(font), "profiles/test.yaml": tinyProfile + "series: व"})
		printer, problems := pdf.NewPrinter(project.Settings)
		if problems = append(problems, printer.Check(profiletest.Must(t, project, "test"))...); len(problems) != 1 || problems[0].Rule != want {
			t.Errorf("want %s alone, got:\n%s", want, problems.Text())
		}
	}
}

func TestWarningsOfOneKindAreCapped(t *testing.T) {
	text := "title: Many\nelements:\n"
	for i := range 150 {
		text += fmt.Sprintf("  - label: 題名 %d\n", i)
	}
	d := typed(t, "", text)
	printer, _ := pdf.NewPrinter(d.Settings)
	if problems := printer.Check(d.Profile); len(problems) != 100 || !strings.Contains(problems[99].Message, "further warnings") {
		t.Errorf("got %d warnings", len(problems))
	}
}

func BenchmarkPrint(b *testing.B) {
	for id, d := range examples(b) {
		printer, _ := pdf.NewPrinter(d.Settings)
		b.Run(id, func(b *testing.B) {
			for b.Loop() {
				_, err := printer.Print(d, pdf.Options{})
				must(b, err)
			}
		})
	}
}

func BenchmarkCheck(b *testing.B) {
	d := examples(b)["fhsu-core"]
	printer, _ := pdf.NewPrinter(d.Settings)
	for b.Loop() {
		printer.Check(d.Profile)
	}
}
