package wording

// sitePhrases are the site's alone.
var sitePhrases = []phrase{}
