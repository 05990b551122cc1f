package importer_test

import (
	"fmt"
	"testing"

	"mapdoc/internal/golden"
	"mapdoc/internal/importer"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

func TestManual(t *testing.T) {
	golden.Section(t, "../../docs/importing.md", "limits", fmt.Sprintf(`| What | At most |
|---|---|
| A Word or Excel file, unpacked | %d MB |
| Any other file, and the text in any file | %d MB |
| The text in one cell or paragraph | %d MB |
| Elements | %s |
| Columns in a table | %d |
| Cells | %s |
| Rows and paragraphs, or lines of Markdown | %s |
| Tags in a Word document; a web page may have half as many | %s |
| Tags inside each other | %d |`,
		importer.MaxFileBytes>>20, source.MaxTextBytes>>20, source.MaxCellBytes>>20, problem.Grouped(profile.MaxElements), source.MaxColumns,
		problem.Grouped(source.MaxCells), problem.Grouped(source.MaxRows), problem.Grouped(source.MaxTags), source.MaxNesting))
}
