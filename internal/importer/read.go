package importer

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/importer/contentdm"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/importer/webpage"
	"mapdoc/internal/importer/word"
	"mapdoc/internal/problem"
	"mapdoc/internal/table"
	"mapdoc/internal/textfile"
)

var (
	fenced        = regexp.MustCompile("(?s)^```\\w*\n(.*\n)```\\s*$")
	jsonStart     = regexp.MustCompile(`^\s*(?:\[\s*)?\{\s*"|^\s*\[\s*\]\s*$`)
	htmlStart     = regexp.MustCompile(`(?is)^\s*(?:<\?xml[^>]*>\s*|<!--.*?-->\s*)*<(?:!doctype html|html|head|body|meta)\b`)
	htmlPiece     = regexp.MustCompile(`(?i)^\s*<(?:table|div|h[1-6]|p|section|article|main|dl|style|title)[\s>]`)
	xmlStart      = regexp.MustCompile(`^\s*<(?:\?xml|[\w:-]+ xmlns)`)
	profileKeys   = regexp.MustCompile(`(?m)^(?:elements:\s*\n\s*(?:#.*\s*)*- |extends: )`)
	markdownTable = regexp.MustCompile(`(?m)^[ \t]*(?:\|[ \t]*)?:?-+:?[ \t]*\|[ \t:|-]*$|(?i:^[ \t]*<table[\s>])`)
	markdownTitle = regexp.MustCompile(`(?m)^#{1,6} +\S|^(?:={3,}|-{3,})[ \t]*$|^(?:[-*] )?(?:\*\*|__)\pL`)
	webArchive    = regexp.MustCompile(`(?im)\A(?:[\w-]+:.*\n){0,5}MIME-Version:`)
)

// part is a document, or one sheet of a workbook.
type part struct {
	*source.Document
	sheet    string
	hidden   bool
	outline  *layout.Outline
	tooLarge error // why a sheet was not read, which matters only if it is the one that is wanted
}

// read tells a file's kind by its content, and outlines each of its parts.
func read(name string, data []byte, choices heading.Choices) ([]*part, error) {
	kind, err := table.Recognise(name, data)
	switch {
	case err != nil:
		return nil, err
	case kind == table.Workbook:
		return readSheets(name, data, choices)
	case kind == table.Word:
		document, err := word.Read(name, data)
		return outlined(document, choices, err)
	case len(data) > source.MaxTextBytes:
		return nil, source.TooLarge(name, "this file is larger than the limit of %d MB", source.MaxTextBytes>>20)
	}
	text, err := textfile.Decode(name, webpage.InUTF8(data))
	if err != nil {
		return nil, err
	}
	text = strings.ReplaceAll(text, "\x00", "")
	if inner := fenced.FindStringSubmatch(text); inner != nil && !strings.Contains(inner[1], "```") {
		text, data = inner[1], []byte(inner[1])
	}
	if err := refuse(name, text); err != nil {
		return nil, err
	}
	var first []*part // what the likeliest reader made of it, for the message if none finds elements
	var firstErr error
	for i, reader := range textReaders(name, text) {
		var parts []*part
		if reader == nil {
			parts, err = readSheets(name, data, choices)
		} else {
			document, readErr := reader(name, text)
			parts, err = outlined(document, choices, readErr)
		}
		// Any lines of prose can be read as one column, so rows must be plain where they were not expected.
		if err == nil && parts[0].count() > 0 && (i == 0 || reader != nil || parts[0].outline.Evidence > layout.Slight) {
			return parts, nil
		} else if i == 0 {
			first, firstErr = parts, err
		}
		if firstErr != nil && problem.Of(firstErr).Rule == "too-large" {
			break
		}
	}
	return first, firstErr
}

type textReader func(name, text string) (*source.Document, error)

// textReaders lists the ways to read a text, the likeliest first. Nil stands for delimited rows.
func textReaders(name, text string) []textReader {
	start, extension := text[:min(len(text), 1<<16)], strings.ToLower(filepath.Ext(name))
	isMarkdown := markdownTable.MatchString(text) || (markdownTitle.MatchString(start) && !slices.Contains([]string{".csv", ".tsv", ".tab"}, extension))
	switch {
	case jsonStart.MatchString(start):
		return []textReader{contentdm.Read}
	case htmlStart.MatchString(start), htmlPiece.MatchString(start) && extension != ".md" && !strings.Contains(text, "\n#") && !strings.Contains(text, "\n|"):
		return []textReader{webpage.Read}
	case extension == ".json":
		return []textReader{contentdm.Read, nil}
	case extension == ".md" || extension == ".markdown" || (isMarkdown && !startsWithRows(start)):
		return []textReader{webpage.ReadMarkdown, nil}
	}
	return []textReader{nil, webpage.ReadMarkdown}
}

// startsWithRows recognises a header of known headings, above cells that may hold Markdown.
func startsWithRows(text string) bool {
	first, _, _ := strings.Cut(text, "\n")
	known := slices.DeleteFunc(strings.FieldsFunc(first, func(r rune) bool { return r == ',' || r == ';' || r == '\t' }), func(text string) bool {
		return !heading.Choices(nil).Meaning(strings.Trim(text, `"`)).Sure
	})
	return len(known) > 1
}

// refuse explains text that is of no kind that import reads.
func refuse(name, text string) error {
	var advice string
	switch start := text[:min(len(text), 1<<16)]; {
	case strings.TrimSpace(text) == "":
		return problem.Errorf(problem.In(name), "no-elements", "this file is empty; check that it was saved, or downloaded, in full")
	case xmlStart.MatchString(start) && !htmlStart.MatchString(start):
		advice = "this is XML, which mapdoc cannot read; if it came from Word or Excel, save it there as .docx or .xlsx; from CONTENTdm, ask for /json in place of /xml"
	case webArchive.MatchString(start):
		advice = "this is a web archive (.mht), which mapdoc cannot read; open it in Word and save it as a Word document (.docx)"
	case profileKeys.MatchString(start) && !startsWithRows(start) && !strings.Contains(start, "```") && !markdownTable.MatchString(start):
		advice = "this is a profile already; copy it into the profiles folder, with a name that ends in .yaml"
	case strings.HasPrefix(start, `{"`) && strings.Contains(start, `"doc_id"`):
		advice = "this is a shortcut to a file on Google Drive; open it there, and download it as .docx or .xlsx"
	default:
		return nil
	}
	return problem.Errorf(problem.In(name), "unsupported-file", "%s", advice)
}

func outlined(document *source.Document, choices heading.Choices, err error) ([]*part, error) {
	if err != nil {
		return nil, err
	}
	return []*part{{Document: document, outline: layout.Find(document, choices)}}, nil
}

func readSheets(name string, data []byte, choices heading.Choices) ([]*part, error) {
	sheets, err := table.Sheets(name, data, func(text string) bool { return choices.Meaning(text).Key != "" })
	if err != nil {
		return nil, err
	}
	var parts []*part
	for _, sheet := range sheets {
		document, err := source.FromSheet(name, sheet)
		if err != nil && len(sheets) == 1 {
			return nil, err
		} else if err != nil {
			document = &source.Document{}
		}
		parts = append(parts, &part{document, sheet.Name, sheet.Hidden, layout.Find(document, choices), err})
	}
	return parts, nil
}

// count returns the number of entries that may be elements.
func (p *part) count() int {
	count := 0
	for _, listing := range p.outline.Listings {
		count += len(listing.Entries)
	}
	return count
}
