package wording

// exportPhrases are the exports' alone.
var exportPhrases = []phrase{}
