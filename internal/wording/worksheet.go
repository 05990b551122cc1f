package wording

// worksheetPhrases are the cataloguing sheet's alone.
var worksheetPhrases = []phrase{}
