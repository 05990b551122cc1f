package wording

// pdfPhrases are the PDF's alone.
var pdfPhrases = []phrase{}
