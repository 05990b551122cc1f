package wording

// changePhrases are the sentences of computed change logs.
var changePhrases = []phrase{}
