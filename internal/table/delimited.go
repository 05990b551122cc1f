package table

import (
	"bytes"
	"errors"
	"io"
	"regexp"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/textfile"
)

const (
	// chunkSize is how much text is read at a time. The first chunk decides the dialect.
	chunkSize = 1 << 20
	// maxRowSize keeps a quote that is never closed from drawing the rest of a large file into memory.
	maxRowSize = 8 << 20
)

// separatorLine is how Excel is told a file's separator. It does not count the line as a row.
var separatorLine = regexp.MustCompile(`^(?i)"?sep=([\t -~])"?[\t,;|]*(\r\n|\r|\n)`)

// delimited reads rows from decoded text.
type delimited struct {
	name    string
	source  io.Reader // nil to read only what is in text
	dialect dialect
	text    string // read from the source, from the start of a row on
	ended   bool   // the source has no more
	row     int    // how many rows came before text
	line    int    // and how many lines
	buffer  bytes.Buffer
}

func openDelimited(name string, source io.Reader, isHeading func(string) bool) ([]Stream, error) {
	decoded, err := textfile.NewReader(name, source)
	if err != nil {
		return nil, err
	}
	file := &delimited{name: name, source: decoded}
	if err := file.readMore(); err != nil {
		return nil, err
	}
	if what := describeStructured(file.text); what != "" {
		return nil, notATable(name, what)
	}
	var separator byte
	if stated := separatorLine.FindStringSubmatch(file.text); stated != nil {
		separator, file.text, file.line = stated[1][0], file.text[len(stated[0]):], 1
	} else {
		separator = chooseSeparator(file.text, file.ended, isHeading)
	}
	file.dialect = dialect{separator, chooseQuoting(file.text, file.ended, separator)}
	start := *file
	start.source = nil
	return []Stream{{Top: top(start.rows), Rows: file.rows}}, nil
}

func (d *delimited) readMore() error {
	d.buffer.Reset()
	d.buffer.WriteString(d.text)
	_, err := io.CopyN(&d.buffer, d.source, chunkSize)
	if d.ended = errors.Is(err, io.EOF); err != nil && !d.ended {
		return problem.Unreadable(d.name, err)
	}
	d.text = d.buffer.String()
	if d.ended {
		d.text = strings.TrimRight(d.text, "\x1a\x00") // an end-of-file mark from DOS, or padding
	}
	return nil
}

func (d *delimited) rows(yield func(Row, error) bool) {
	for {
		s := scanner{dialect: d.dialect, text: d.text, ended: d.ended}
		row := d.row
		for s.scanRow() {
			row++
			if next := (Row{Number: row, Cells: s.cells}); !next.isBlank() && !yield(next, nil) {
				return
			}
		}
		overlong := len(s.text)-s.at > maxRowSize
		var err error
		switch {
		case s.unclosed || (overlong && s.inQuotes):
			err = problem.Errorf(d.place(s.cellStart), "unclosed-quote",
				"the quotation mark that opens cell %s%d is never closed, or one inside the cell is not doubled; "+
					"mend it there, or open the file in a spreadsheet program and save it again", ColumnName(len(s.cells)), row+1)
		case overlong:
			err = problem.Errorf(d.place(s.at), "too-large",
				"row %d is longer than the limit of %d MB; check that this is a file of rows, with a line for each", row+1, maxRowSize>>20)
		case d.ended || d.source == nil:
			return
		default:
			d.text, d.row, d.line = d.text[s.at:], row, d.line+countLines(d.text[:s.at])
			err = d.readMore()
		}
		if err != nil {
			yield(Row{}, err)
			return
		}
	}
}

// place returns the line of an offset in the text.
func (d *delimited) place(offset int) problem.Place {
	at := problem.In(d.name)
	at.Line = d.line + countLines(d.text[:offset]) + 1
	return at
}

func countLines(text string) int {
	lines := strings.Count(text, "\n")
	if returns := strings.Count(text, "\r"); returns > 0 {
		lines += returns - strings.Count(text, "\r\n")
	}
	return lines
}
