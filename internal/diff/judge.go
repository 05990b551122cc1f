package diff

import (
	"cmp"
	"slices"
	"strings"

	"mapdoc/internal/keys"
	"mapdoc/internal/profile"
	"mapdoc/internal/validate"
	"mapdoc/internal/values"
)

func (c *comparison) judge(d *Difference) Change {
	change := Change{Difference: *d, comparison: c}
	switch {
	case d.kind == reordered:
		change.Rule = ListReordered
	case d.Element != "":
		if change.Rule = c.judgeElement(d); change.Level() != Breaking {
			if change.column = c.rematchedBy(d); change.column.heading != "" {
				change.Rule = ColumnRematched
			}
		}
	case d.Vocabulary != "":
		change.Rule = c.judgeVocabulary(d)
	default:
		change.Rule = c.judgeProfile(d)
	}
	if c.splitsTerms(&change) {
		change.Rule = TermSplit
	}
	return change
}

// either returns the first rule if the condition holds, and else the second.
func either(condition bool, then, otherwise Rule) Rule {
	if condition {
		return then
	}
	return otherwise
}

// byDefault judges a key that has no rule of its own.
func byDefault(d *Difference) Rule { return either(d.Is == keys.Markdown, TextEdited, ValueChanged) }

func (c *comparison) judgeElement(d *Difference) Rule {
	before, after := d.element.old, d.element.new
	switch d.kind {
	case added:
		return either(after.Obligation.Rank() <= profile.Conditional.Rank() && after.Automated != profile.Yes, RequiredElementAdded, ElementAdded)
	case removed:
		return ElementRemoved
	case moved:
		return ElementMoved
	default:
	}
	if d.Key == "property" || strings.HasPrefix(d.Key, "mappings.") {
		return c.judgeMapping(d)
	}
	switch d.Key {
	case "id":
		return ElementRenamed
	case "label":
		return either(slices.Contains(each(after.PreviousLabels, foldLabel), foldLabel(before.Label)), ElementRenamed, LabelChanged)
	case "group":
		return ElementMoved
	case "shape":
		bothStated := d.Old != nil && d.New != nil
		return either(bothStated || validate.Checked(c.old, before) != validate.Checked(c.new, after), ShapeChanged, ValueChanged)
	case "obligation":
		return judgeObligation(before.Obligation, after.Obligation)
	case "automated":
		return either(before.Obligation == profile.Required && before.Automated == profile.Yes && validate.MustBeFilled(after), AutomationRemoved, ValueChanged)
	case "repeatable":
		return either(after.Repeatable == profile.No, NoLongerRepeatable, either(before.Repeatable == profile.No, NowRepeatable, ValueChanged))
	case "vocabularies":
		return either(c.narrowsVocabularies(d.element), VocabularyNarrowed, VocabularyChanged)
	case "syntax":
		return either(values.SyntaxCovers(d.New, d.Old), SyntaxWidened, SyntaxNarrowed)
	case "pattern":
		return either(d.New == nil, PatternRemoved, PatternChanged)
	case "examples":
		return ExamplesChanged
	case "contentdm.name":
		return either(cmp.Or(before.ContentDM.Name, before.Label) != cmp.Or(after.ContentDM.Name, after.Label), SystemNameChanged, ValueChanged)
	case "contentdm.nick":
		return either(d.Old != nil, SystemNameChanged, ValueChanged)
	case "contentdm.required":
		return either(contentDMRequires(after) && !contentDMRequires(before), ObligationTightened, ValueChanged)
	}
	return byDefault(d)
}

func judgeObligation(before, after profile.Obligation) Rule {
	switch was, is := cmp.Or(before, profile.Optional).Rank(), cmp.Or(after, profile.Optional).Rank(); {
	case is < was:
		return ObligationTightened
	case is > was:
		return ObligationRelaxed
	}
	return ValueChanged
}

func contentDMRequires(e *profile.Element) bool {
	return cmp.Or(e.ContentDM.Required, profile.FlagOf(e.Obligation == profile.Required)) == profile.Yes
}

// judgeMapping compares terms by their full addresses, so dct:title and dcterms:title are one.
func (c *comparison) judgeMapping(d *Difference) Rule {
	expanded := func(p *profile.Profile, terms []string) []string {
		return each(terms, func(term string) string { return cmp.Or(p.Expand(term), term) })
	}
	before, after := expanded(c.old, d.Old), expanded(c.new, d.New)
	switch {
	case without(before, after, plainForm) != nil:
		return MappingChanged
	case without(after, before, plainForm) != nil:
		return MappingAdded
	}
	return TextEdited
}

func (c *comparison) judgeProfile(d *Difference) Rule {
	switch d.path[0].name {
	case "version", "date":
		return VersionChanged
	case "status":
		return StatusChanged
	case "repository":
		return DepositChanged
	case "changes":
		return NotesChanged
	case "display":
		return DisplayChanged
	case "images":
		return ImageChanged
	case "shape":
		return ShapeChanged
	case "separator":
		return either(values.SameSeparator(c.old.ValueSeparator(), c.new.ValueSeparator()), TextEdited, SeparatorChanged)
	case "namespaces":
		prefix := d.path[1].name
		before, after := c.old.Expand(prefix+":x"), c.new.Expand(prefix+":x")
		return either(before != "" && before != after && c.prefixes()[prefix], NamespaceChanged, ValueChanged)
	case "title", "code", "based_on", "organization", "series", "authors", "sections":
		return TextEdited
	}
	return byDefault(d)
}

// findPrefixes returns those that the new elements' properties and mappings use.
func (c *comparison) findPrefixes() map[string]bool {
	used := map[string]bool{}
	use := func(terms ...string) {
		for _, term := range terms {
			prefix, _, _ := strings.Cut(term, ":")
			used[prefix] = true
		}
	}
	for i := range c.new.Elements {
		use(c.new.Elements[i].Property)
		for _, mapping := range c.new.Elements[i].Mappings {
			use(mapping.Value...)
		}
	}
	return used
}
