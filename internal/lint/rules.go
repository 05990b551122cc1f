package lint

// Rule is one kind of warning.
type Rule struct {
	ID      string
	Summary string // in Markdown, for the manual and for editors

	check func(*survey) // nil for a warning that another package gives
}

// Rules lists every warning that a project can turn off.
var Rules = []Rule{
	{"invalid-example", "An example breaks its own element's `syntax`, `pattern` or list of terms. The message says so when a date is a spreadsheet's serial number.", checkExamples},
	{"duplicate-definition", "Two elements have the same definition of 60 characters or more, as when one was copied and never edited.", checkDefinitions},
	{"duplicate-label", "Two elements in one `group` and `shape` have the same label.", checkLabels},
	{"row-spelt-twice", "A mapping's scheme or an `extra` row is spelt in two ways, such as `mods` and `MODS`, and so makes two rows.", checkRowNames},
	{"renamed-in-parent", "A profile still names an inherited element by a label that its parent has moved to `previous_labels`.", checkRenamed},
	{"required-with-condition", "An element has a `condition` and is `required`, so every record must have it whatever the condition says.", checkConditions},
	{"unknown-dc-term", "A mapping or a `property` names a Dublin Core term that does not exist.", checkDublinCore},
	{"unused-vocabulary", "No element uses a vocabulary, in its own profile or in one that extends it.", checkVocabularies},
	{"broken-link", "A link such as `[Date](#date)` leads to an element that is not there.", checkLinks},
	{"contentdm-field-count", "A profile with `contentdm` properties has more than the 125 fields that CONTENTdm allows.", checkFieldCount},
	{"contentdm-name-length", "In such a profile, a field's name is longer than CONTENTdm's 60 characters.", checkFieldNames},
	{"contentdm-full-text", "More than one element has the CONTENTdm type `full-text`.", checkFullText},
	{"missing-change-note", "A profile has `changes`, but no entry for its current `version`.", checkChangeLog},
	{"differs-from-release", "A profile, or what it inherits, was edited after its `version` was released.", checkRelease},

	{"value-cut-short", "YAML dropped part of an unquoted value, such as the `#3` of `box #3`.", nil},
	{"value-misread", "YAML reads some lines otherwise than they were probably meant: several as one value, a key as part of what stands above it, or a backslash as a code.", nil},
	{"markdown-misread", "Markdown shows some text otherwise than it was probably meant: a network path, an address with a space, or a link that lacks `https://`.", nil},
	{"records-without-profile", "`records` in the settings names a profile that is not there.", nil},
	{"invalid-address", "A `url` is not a web address, so nothing links to it.", nil},
	{"file-not-read", "A file looks like a profile, a template or the settings, but its name or folder keeps it from being read.", nil},
	{"missing-image", "An image is not in `assets/`, or is not a picture.", nil},
	{"image-without-description", "An image has no description for people who cannot see it.", nil},

	{"pdf-missing-character", "No font has a character, so the PDF shows a box in its place.", nil},
	{"pdf-right-to-left", "Text is in a script such as Arabic or Hebrew, which the PDF sets from left to right.", nil},
	{"pdf-unshaped-script", "Text is in a script such as Devanagari or Khmer, which the PDF sets letter by letter.", nil},
	{"pdf-unusable-image", "An image or the logo is one that a PDF cannot hold.", nil},

	{"draft-released", "`mapdoc release` freezes a profile whose `status` is `draft`.", nil},
	{"release-out-of-order", "`mapdoc release` freezes a version that comes before one already released.", nil},
}

// IDs lists the ids of Rules.
func IDs() []string {
	ids := make([]string, len(Rules))
	for i, rule := range Rules {
		ids[i] = rule.ID
	}
	return ids
}
