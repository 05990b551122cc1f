package export

import (
	"bytes"
	"encoding/csv"

	"mapdoc/internal/document"
	"mapdoc/internal/profilesheet"
)

// byteOrderMark tells Excel that a file is in UTF-8.
const byteOrderMark = "\ufeff"

func writeCSV(d *document.Document) ([]byte, error) {
	return delimited(byteOrderMark, profilesheet.Rows(d.Profile), profilesheet.Guard)
}

func delimited(start string, rows [][]string, guard func(string) string) ([]byte, error) {
	for _, row := range rows {
		for i, cell := range row {
			row[i] = guard(cell)
		}
	}
	out := bytes.NewBufferString(start)
	err := csv.NewWriter(out).WriteAll(rows)
	return out.Bytes(), err
}
