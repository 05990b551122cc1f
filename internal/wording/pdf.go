package wording

// pdfPhrases are the PDF's alone.
var pdfPhrases = []phrase{
	{"pdf_page", "Page"},
	{"pdf_continued", "{label} (continued)"},
	{"pdf_counted_group", "{group} · {elements}"},
	{"pdf_picture_missing", "[Picture: {description}]"},
	{"pdf_logo", "Logo of {name}"},
	{"pdf_inserted", "added: {text}"},
	{"pdf_deleted", "removed: {text}"},
	{"pdf_attachment", "This profile as YAML, with its inheritance resolved"},
}
