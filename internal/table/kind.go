package table

import (
	"bytes"
	"io"
	"path"
	"regexp"
	"strings"

	"mapdoc/internal/problem"
	"mapdoc/internal/zipfile"
)

// Kind is a kind of file that mapdoc can read.
type Kind int

// The kinds.
const (
	Text     Kind = iota + 1 // delimited text, or any other
	Workbook                 // xlsx
	Word                     // docx
)

// signatureSize is how much of a file that is not an archive tells its kind.
const signatureSize = 1024

// format is what a file turned out to be. One that cannot be read has no kind, and has advice.
type format struct {
	kind     Kind
	what     string
	advice   string
	document bool // prose, which no saving would make into a table of records
}

const (
	saveAsWorkbook = "open it and save it as an Excel workbook (.xlsx) or as CSV"
	saveAsWord     = "open it and save it as a Word document (.docx)"
	unpackIt       = "unpack it, and name the file that is inside"
	useAnother     = "use a spreadsheet (.xlsx or CSV) or another file that holds the text itself"
)

var (
	pdf     = regexp.MustCompile(`^\W{0,8}%PDF-\d`)
	marc    = regexp.MustCompile(`^\d{5}[a-z]{2}.{3}22\d{5}.{3}4500`)
	markup  = regexp.MustCompile(`(?i)^\s*<(\?xml|!doctype|html|table|[a-z:_-]+ xmlns)`)
	jsonish = regexp.MustCompile(`^\s*(\[\s*)?\{\s*"`)

	signatures = []struct {
		start string
		is    format
	}{
		{`{\rtf`, format{what: "a Rich Text document (.rtf)", advice: saveAsWord, document: true}},
		{"\x89PNG", format{what: "a picture", advice: useAnother}},
		{"\xff\xd8\xff", format{what: "a picture", advice: useAnother}},
		{"GIF89a", format{what: "a picture", advice: useAnother}},
		{"II*\x00", format{what: "a picture", advice: useAnother}},
		{"MM\x00*", format{what: "a picture", advice: useAnother}},
		{"\x1f\x8b", format{what: "a compressed file (.gz)", advice: unpackIt}},
		{"7z\xbc\xaf", format{what: "a compressed file (.7z)", advice: unpackIt}},
		{"Rar!\x1a", format{what: "a compressed file (.rar)", advice: unpackIt}},
		{"\x00\x01\x00\x00Standard ", format{what: "an Access database", advice: "export the table as an Excel workbook (.xlsx) or as CSV"}},
	}
)

// Recognise tells a file's kind from its content. For one that cannot be read, its error says what to do instead.
func Recognise(name string, data []byte) (Kind, error) {
	found, _, err := identify(name, data)
	if err == nil && found.kind == 0 {
		err = found.refusal(name)
	}
	return found.kind, err
}

func (f format) refusal(name string) error {
	return problem.Errorf(problem.In(name), "unsupported-file", "this is %s, which mapdoc cannot read; %s", f.what, f.advice)
}

func notATable(name, what string) error {
	return problem.Errorf(problem.In(name), "unsupported-file",
		"this is %s, not a spreadsheet; export the rows as CSV, as tab-delimited text or as an Excel workbook (.xlsx)", what)
}

func identify(name string, data []byte) (format, *zipfile.Archive, error) {
	start := data[:min(len(data), signatureSize)]
	switch {
	case zipfile.Is(start):
		archive, err := zipfile.Open(name, data)
		if err != nil {
			return format{}, nil, err
		}
		found, err := identifyArchive(archive)
		return found, archive, err
	case isOldOffice(start):
		found, err := identifyOldOffice(name, data)
		return found, nil, err
	case pdf.Match(start):
		return format{what: "a PDF", document: true,
			advice: "use the Word or Excel file that it was made from, or open the PDF in Word and save it as a Word document (.docx)"}, nil, nil
	case marc.Match(start):
		return format{what: "a file of MARC records", advice: "export the records as tab-delimited text or as CSV"}, nil, nil
	}
	for _, signature := range signatures {
		if bytes.HasPrefix(start, []byte(signature.start)) {
			return signature.is, nil, nil
		}
	}
	return format{kind: Text}, nil, nil
}

func identifyArchive(archive *zipfile.Archive) (format, error) {
	main, err := mainPart(archive)
	if err != nil {
		return format{}, err
	}
	switch main = strings.ToLower(main); {
	case strings.HasSuffix(main, ".bin"):
		return format{what: "an Excel binary workbook (.xlsb)", advice: saveAsWorkbook}, nil
	case strings.HasPrefix(main, "xl/"), strings.HasPrefix(path.Base(main), "workbook"):
		return format{kind: Workbook}, nil
	case strings.HasPrefix(main, "word/"), archive.Has("word/document.xml"):
		return format{kind: Word, what: "a Word document", document: true}, nil
	case strings.HasPrefix(main, "ppt/"):
		return format{what: "a PowerPoint presentation", advice: "copy its table into Word or Excel, and save that", document: true}, nil
	case archive.Has("Index/Document.iwa"), archive.Has("Index.zip"):
		return format{what: "a Numbers or Pages file", advice: "open it and export it to Excel (.xlsx) or Word (.docx)"}, nil
	}
	switch mediaType := openDocumentType(archive); {
	case strings.Contains(mediaType, "opendocument.spreadsheet"):
		return format{what: "an OpenDocument spreadsheet (.ods)", advice: saveAsWorkbook}, nil
	case strings.Contains(mediaType, "opendocument.text"):
		return format{what: "an OpenDocument text (.odt)", advice: saveAsWord, document: true}, nil
	}
	return format{what: "a zip archive", advice: unpackIt}, nil
}

// mainPart returns the name of an Office file's document or workbook, or "".
func mainPart(archive *zipfile.Archive) (string, error) {
	links, err := archive.Relationships("")
	main := zipfile.PartOfType(links, "officeDocument")
	if main == "" && archive.Has("xl/workbook.xml") {
		main = "xl/workbook.xml"
	}
	return main, err
}

func openDocumentType(archive *zipfile.Archive) string {
	part, err := archive.Open("mimetype")
	if err != nil {
		return ""
	}
	defer func() { _ = part.Close() }()               // it was only read
	start, _ := io.ReadAll(io.LimitReader(part, 100)) // a damaged one names no type
	return string(start)
}

// isOldOffice recognises the container of .doc and .xls files, and of newer files that have a password.
func isOldOffice(start []byte) bool { return bytes.HasPrefix(start, []byte("\xd0\xcf\x11\xe0")) }

func identifyOldOffice(name string, data []byte) (format, error) {
	hasStream := func(stream string) bool { // their names are in UTF-16
		return bytes.Contains(data, []byte(strings.Join(strings.Split(stream, ""), "\x00")))
	}
	switch {
	case hasStream("EncryptedPackage"):
		return format{}, zipfile.Encrypted(name)
	case hasStream("WordDocument"):
		return format{what: "a Word 97-2003 document (.doc)", advice: saveAsWord, document: true}, nil
	case hasStream("Workbook"):
		return format{what: "an Excel 97-2003 workbook (.xls)", advice: saveAsWorkbook}, nil
	}
	return format{what: "an older Office file (.doc or .xls)",
		advice: "open it and save it as a Word document (.docx) or an Excel workbook (.xlsx)"}, nil
}

// describeStructured names text that has a structure other than rows, or returns "".
func describeStructured(text string) string {
	switch text = text[:min(len(text), signatureSize)]; {
	case markup.MatchString(text):
		return "an XML file or a web page"
	case jsonish.MatchString(text):
		return "a JSON file"
	}
	return ""
}
