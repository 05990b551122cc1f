package cli_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"mapdoc/internal/profiletest"
)

var (
	codeInManual  = regexp.MustCompile("(?s)```.*?```|`[^`\n]*\\]\\([^`\n]*`")
	linkInManual  = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]+))?\)`)
	manualHeading = regexp.MustCompile(`(?m)^#+ (.+)$`)
	notInAnchor   = regexp.MustCompile(`[^\pL\pN _-]`)
)

func manualPage(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return codeInManual.ReplaceAllString(string(data), "")
}

// anchors returns those that GitHub gives a page's headings.
func anchors(page string) (found []string) {
	for _, heading := range manualHeading.FindAllStringSubmatch(page, -1) {
		found = append(found, strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(heading[1]), ""), " ", "-"))
	}
	return found
}

func TestManualHasNoBrokenLinkAndNoOrphan(t *testing.T) {
	t.Chdir(profiletest.Repository())
	pages, _ := filepath.Glob("docs/*.md")
	readme := manualPage(t, "README.md")
	for _, name := range pages {
		if !strings.Contains(readme, "]("+filepath.ToSlash(name)+")") {
			t.Errorf("the README does not list %s", name)
		}
	}
	for _, name := range append(pages, "README.md") {
		for _, link := range linkInManual.FindAllStringSubmatch(manualPage(t, name), -1) {
			target, anchor := name, link[2]
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(name), link[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", name, err)
			} else if anchor != "" && !slices.Contains(anchors(manualPage(t, target)), anchor) {
				t.Errorf("%s: %s has no heading #%s", name, target, anchor)
			}
		}
	}
}
