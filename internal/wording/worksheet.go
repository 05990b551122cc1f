package wording

// worksheetPhrases are the cataloguing sheet's alone.
var worksheetPhrases = []phrase{
	{"sheet_records", "Records"},
	{"sheet_guide", "Guide"},
	{"sheet_lists", "Lists"},
	{"sheet_intro", "Enter one record in each row of the sheet {sheet}. Columns marked * are required. Click a cell for a hint."},
	{"sheet_single_value", "One value only."},
	{"sheet_several_values", "Put {separator} between values."},
	{"sheet_example", "For example: {example}"},
	{"sheet_more", "… (more in {sheet})"},
	{"sheet_not_a_term", "Choose a term from the list."},
	{"sheet_not_one_term", "This is not a term from the list. Keep it only if it is several terms with {separator} between them."},
}
