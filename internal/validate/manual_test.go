package validate

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"mapdoc/internal/golden"
	"mapdoc/internal/profiletest"
)

var manual = filepath.Join(profiletest.Repository(), "docs", "records.md")

func TestManualShowsTheExamplesRealReport(t *testing.T) {
	const id, name = "fhsu-core", "records/fhsu-core.csv"
	records, err := os.ReadFile(filepath.Join(profiletest.Repository(), name))
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	file := File{Name: name, Reader: strings.NewReader(string(records))}
	if _, err := Report(&out, "text", profiletest.Must(t, profiletest.Examples(), id), file); err != nil {
		t.Fatal(err)
	}
	golden.Section(t, manual, "example", fmt.Sprintf("```console\n$ mapdoc validate %s %s\n%s```", id, name, &out))
}

func TestManualListsTheRules(t *testing.T) {
	rows := []string{"| Rule | Level | Means |", "|---|---|---|"}
	for _, rule := range Rules {
		rows = append(rows, fmt.Sprintf("| `%s` | %s | %s |", rule.ID, rule.Level, rule.Summary))
	}
	golden.Section(t, manual, "rules", strings.Join(rows, "\n"))
}
