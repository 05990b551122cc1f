package diff

// Level says how much a change matters. The greater, the more.
type Level uint8

// The levels.
const (
	Editorial Level = iota + 1 // wording and order
	Notable                    // a change of meaning that breaks nothing
	Breaking                   // a record that fitted may not fit now, or a consumer of the records breaks
)

// Levels lists the levels from the highest.
var Levels = []Level{Breaking, Notable, Editorial}

func (l Level) String() string { return [...]string{"", "editorial", "notable", "breaking"}[l] }

// Rule is the stable id of one kind of change.
type Rule string

// The rules. Their ids are public, and never change.
const (
	ProfileRemoved       Rule = "profile-removed"
	RequiredElementAdded Rule = "required-element-added"
	ElementRemoved       Rule = "element-removed"
	LabelChanged         Rule = "label-changed"
	ColumnRematched      Rule = "column-rematched"
	ObligationTightened  Rule = "obligation-tightened"
	AutomationRemoved    Rule = "automation-removed"
	NoLongerRepeatable   Rule = "no-longer-repeatable"
	SyntaxNarrowed       Rule = "syntax-narrowed"
	PatternChanged       Rule = "pattern-changed"
	VocabularyNarrowed   Rule = "vocabulary-narrowed"
	ListClosed           Rule = "list-closed"
	TermRemoved          Rule = "term-removed"
	TermURIChanged       Rule = "term-uri-changed"
	TermSplit            Rule = "term-split"
	MappingChanged       Rule = "mapping-changed"
	NamespaceChanged     Rule = "namespace-changed"
	SeparatorChanged     Rule = "separator-changed"
	ShapeChanged         Rule = "shape-changed"
	SystemNameChanged    Rule = "system-name-changed"

	ProfileAdded       Rule = "profile-added"
	ElementAdded       Rule = "element-added"
	ElementRenamed     Rule = "element-renamed"
	ObligationRelaxed  Rule = "obligation-relaxed"
	NowRepeatable      Rule = "now-repeatable"
	SyntaxWidened      Rule = "syntax-widened"
	PatternRemoved     Rule = "pattern-removed"
	VocabularyChanged  Rule = "vocabulary-changed"
	VocabularyAdded    Rule = "vocabulary-added"
	VocabularyRemoved  Rule = "vocabulary-removed"
	ListOpened         Rule = "list-opened"
	TermAdded          Rule = "term-added"
	UnusedTermsChanged Rule = "unused-terms-changed"
	MappingAdded       Rule = "mapping-added"
	ValueChanged       Rule = "value-changed"

	TextEdited      Rule = "text-edited"
	ExamplesChanged Rule = "examples-changed"
	ElementMoved    Rule = "element-moved"
	ListReordered   Rule = "list-reordered"
	DisplayChanged  Rule = "display-changed"
	ImageChanged    Rule = "image-changed"
	VersionChanged  Rule = "version-changed"
	StatusChanged   Rule = "status-changed"
	DepositChanged  Rule = "deposit-changed"
	NotesChanged    Rule = "notes-changed"
)

// Description is one row of the table of rules.
type Description struct {
	Rule    Rule
	Level   Level
	Meaning string // Markdown
}

// Rules is the table of rules.
var Rules = []Description{
	{ProfileRemoved, Breaking, "A profile is gone from the project."},
	{RequiredElementAdded, Breaking, "A new element is required or conditional, and the system does not supply it."},
	{ElementRemoved, Breaking, "An element is gone."},
	{LabelChanged, Breaking, "An element has a new label, and the old one is not in `previous_labels`."},
	{ColumnRematched, Breaking, "A heading that records may have (a label, an id, a previous label or a CONTENTdm name) now finds another element, or no longer finds a required one."},
	{ObligationTightened, Breaking, "An obligation is stricter, or CONTENTdm now requires the field. An unstated obligation counts as optional."},
	{AutomationRemoved, Breaking, "The system no longer supplies a required element."},
	{NoLongerRepeatable, Breaking, "An element that could repeat, or did not say, now may not."},
	{SyntaxNarrowed, Breaking, "The `syntax` refuses a value that it took before."},
	{PatternChanged, Breaking, "A `pattern` is new or different."},
	{VocabularyNarrowed, Breaking, "An element's `vocabularies` now limit it to a list that lacks a value it could have before."},
	{ListClosed, Breaking, "An open vocabulary that elements use now has `terms`."},
	{TermRemoved, Breaking, "A vocabulary that elements use has lost terms."},
	{TermURIChanged, Breaking, "A term of a vocabulary that elements use has lost or changed its `uri`."},
	{TermSplit, Breaking, "A term that holds the separator is no longer in a closed list, so it reads as several values that its element refuses."},
	{MappingChanged, Breaking, "A mapping or a `property` is different, or gone."},
	{NamespaceChanged, Breaking, "A prefix that mappings or properties use stands for another address."},
	{SeparatorChanged, Breaking, "The `separator` divides values differently."},
	{ShapeChanged, Breaking, "An element belongs to another shape, or records are checked against another shape."},
	{SystemNameChanged, Breaking, "A field's name or nickname in CONTENTdm is different, or gone."},

	{ProfileAdded, Notable, "The project has a new profile."},
	{ElementAdded, Notable, "There is a new element that records may lack."},
	{ElementRenamed, Notable, "An element has a new label, with the old one in `previous_labels`, or a new id."},
	{ObligationRelaxed, Notable, "An obligation is less strict."},
	{NowRepeatable, Notable, "An element that could not repeat now may."},
	{SyntaxWidened, Notable, "The `syntax` is different, and takes every value that it took before."},
	{PatternRemoved, Notable, "A `pattern` is gone."},
	{VocabularyChanged, Notable, "An element's `vocabularies` are different, and refuse no value that they took before."},
	{VocabularyAdded, Notable, "The profile describes a new vocabulary."},
	{VocabularyRemoved, Notable, "The profile no longer describes a vocabulary."},
	{ListOpened, Notable, "A vocabulary no longer has `terms`, so it takes any value."},
	{TermAdded, Notable, "A vocabulary has new terms."},
	{UnusedTermsChanged, Notable, "A vocabulary that no element uses takes fewer values."},
	{MappingAdded, Notable, "An element has a further mapping, or its first `property`."},
	{ValueChanged, Notable, "Any other key that bears on meaning, such as `condition`, `public` or `license`, is different."},

	{TextEdited, Editorial, "Prose, a title or a credit is edited, or a value is spelt in another way that means the same."},
	{ExamplesChanged, Editorial, "An element's `examples` are different."},
	{ElementMoved, Editorial, "An element is in another place or `group`."},
	{ListReordered, Editorial, "A list holds the same items in another order."},
	{DisplayChanged, Editorial, "Something under `display` is different."},
	{ImageChanged, Editorial, "An image that the profile shows is another picture under the same name."},
	{VersionChanged, Editorial, "The `version` or its `date` is different."},
	{StatusChanged, Editorial, "The `status` is different."},
	{DepositChanged, Editorial, "The record of the deposit, under `repository`, is different."},
	{NotesChanged, Editorial, "The notes under `changes` are different."},
}

var levelOf = func() map[Rule]Level {
	levels := make(map[Rule]Level, len(Rules))
	for _, row := range Rules {
		levels[row.Rule] = row.Level
	}
	return levels
}()

// Level returns the rule's level.
func (r Rule) Level() Level { return levelOf[r] }
