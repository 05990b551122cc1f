package table

import (
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/zipfile"
)

// workbook is what an xlsx file's sheets share. Sheets are read here, and not by excelize, which
// builds every row and cell that a sheet claims to have before it gives a link or a merged cell.
type workbook struct {
	name      string
	archive   *zipfile.Archive
	withSpans bool
	shared    sharedTexts
	numbers   *numberFormats
}

func openWorkbook(name string, archive *zipfile.Archive, withSpans bool) ([]Stream, error) {
	main, err := mainPart(archive)
	if err != nil {
		return nil, err
	}
	var contents struct {
		Properties struct {
			From1904 string `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			Link  string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	if err := archive.Decode(main, &contents); err != nil {
		return nil, err
	}
	links, err := archive.Relationships(main)
	if err != nil {
		return nil, err
	}
	book := &workbook{name: name, archive: archive, withSpans: withSpans}
	if book.numbers, err = readNumberFormats(archive, zipfile.PartOfType(links, "styles"), isOn(contents.Properties.From1904)); err != nil {
		return nil, err
	}
	if part := zipfile.PartOfType(links, "sharedStrings"); archive.Has(part) {
		if err := book.walk(part, book.readSharedText); err != nil {
			return nil, err
		}
	}
	var streams []Stream
	listed := map[string]bool{}
	for _, entry := range contents.Sheets {
		link := links[entry.Link]
		part := strings.ToLower(link.Target)
		if link.Type != "worksheet" || listed[part] { // a chart, or a sheet listed twice
			continue
		}
		listed[part] = true
		sheet := &worksheet{workbook: book, part: link.Target}
		streams = append(streams, Stream{
			Name: unescape(entry.Name), Hidden: strings.HasSuffix(strings.ToLower(entry.State), "hidden"),
			Top: top(sheet.rows), Rows: sheet.rows, finish: sheet.finish,
		})
	}
	if streams == nil {
		return nil, problem.Errorf(problem.In(name), "no-table", "this workbook has no sheet of cells; name the file that holds the table")
	}
	return streams, nil
}
