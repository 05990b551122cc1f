package site

import (
	"testing"

	"mapdoc/internal/profiletest"
)

func TestBuiltInTemplatesRunWithoutTheLibrary(t *testing.T) {
	project := profiletest.Examples()
	theme, problems := ReadTheme(project)
	theme.own[layout] = true // or there would be nothing to rehearse
	if problems = append(problems, theme.Rehearse(project.Settings, project.Contents())...); len(problems) > 0 {
		t.Fatal(problems.Text())
	}
	for _, kind := range pageKinds {
		if page, _ := theme.pages[kind](); !page.Replays() {
			t.Errorf("the %s page uses something that package replay cannot run, which makes builds several times as slow", kind)
		}
	}
}
