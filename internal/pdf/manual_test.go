package pdf_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationserifregular"

	"mapdoc/internal/pdf"
	"mapdoc/internal/profile"
	"mapdoc/internal/profiletest"
)

func TestManual(t *testing.T) {
	manual, err := os.ReadFile(filepath.Join(profiletest.Repository(), "docs", "pdf.md"))
	must(t, err)

	var parts []string
	for _, row := range regexp.MustCompile("(?m)^\\| `(.+?)` \\|").FindAllSubmatch(manual, -1) {
		parts = append(parts, string(row[1]))
	}
	if want := profile.SettingsFormat.Key("pdf").Type.Key("parts").Type.Item.Choices; !slices.Equal(parts, want) {
		t.Errorf("the manual lists the parts %q, want %q", parts, want)
	}

	for _, block := range regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllSubmatch(manual, -1) {
		files := map[string]string{
			"mapdoc.yaml": string(block[1]), "profiles/test.yaml": tinyProfile,
			"assets/logo.png": pictures(t)["assets/clear.png"], "assets/DroidSansFallbackFull.ttf": string(liberationserifregular.TTF),
		}
		if strings.Contains(files["mapdoc.yaml"], "elements:") {
			files["profiles/test.yaml"], files["mapdoc.yaml"] = files["mapdoc.yaml"], "title: Test"
		}
		printed(t, documentOf(t, profiletest.Project(files), "test"), pdf.Options{})
	}
}
