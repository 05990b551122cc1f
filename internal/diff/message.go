package diff

import (
	"cmp"
	"strings"

	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
	"mapdoc/internal/validate"
	"mapdoc/internal/wording"
)

// Message puts the change in one sentence, such as "Date: Optional → Required". The subject is bold, and is
// linked if it is an element or a vocabulary of the new profile; edits are Deleted and Inserted.
func (c Change) Message(words wording.Words) []rich.Span {
	t := teller{words, &c}
	var subject, what []rich.Span
	switch {
	case c.Rule == ProfileAdded:
		subject, what = plain(only(c.New)), plain(t.phrase("profile_added"))
	case c.Rule == ProfileRemoved:
		subject, what = plain(only(c.Old)), plain(t.phrase("profile_removed"))
	case c.Element != "":
		subject, what = []rich.Span{{Text: c.comparison.nameOf(c.element.latest())}}, t.ofElement()
		if c.element.new != nil {
			subject[0].Link = rich.Link{Kind: rich.ToElement, Target: c.Element}
		}
	case c.Vocabulary != "":
		name := rich.Span{Text: t.quote(c.vocabulary.latest().Label)}
		if c.vocabulary.new != nil {
			name.Link = rich.Link{Kind: rich.ToVocabulary, Target: c.Vocabulary}
		}
		subject, what = t.say("vocabulary", "name", name), t.ofVocabulary()
	default:
		subject, what = plain(t.phrase("profile")), t.about(plain(t.heading()), t.ofProfile())
	}
	for i := range subject {
		subject[i].Style = rich.Bold
	}
	if c.column.heading != "" {
		key := "column_taken"
		if c.column.is == nil {
			key = "column_lost"
		}
		what = t.Spans(wording.Changes, key, map[string][]rich.Span{
			"change": what, "heading": plain(t.quote(c.column.heading)), "element": plain(cmp.Or(c.column.is, c.column.was).Label),
		})
	}
	if c.Rule == TermSplit {
		what = t.say("term_split", "change", what...)
	}
	return t.about(subject, what)
}

// nameOf returns an element's label, with its id if another in its profile has the same label.
func (c *comparison) nameOf(e *profile.Element) string {
	if !c.sharedLabels()[e] {
		return e.Label
	}
	return validate.LabelAndID(e)
}

func (c *comparison) findSharedLabels() map[*profile.Element]bool {
	shared := map[*profile.Element]bool{}
	for _, p := range []*profile.Profile{c.old, c.new} {
		first := map[string]*profile.Element{}
		for i := range p.Elements {
			if e, label := &p.Elements[i], foldLabel(p.Elements[i].Label); first[label] == nil {
				first[label] = e
			} else {
				shared[e], shared[first[label]] = true, true
			}
		}
	}
	return shared
}

// teller puts one change in words.
type teller struct {
	wording.Words
	*Change
}

func plain(text string) []rich.Span { return []rich.Span{{Text: text}} }

func (t teller) phrase(key string, pairs ...string) string {
	return t.Get(wording.Changes, key, pairs...)
}

func (t teller) say(key, name string, value ...rich.Span) []rich.Span {
	return t.Spans(wording.Changes, key, map[string][]rich.Span{name: value})
}

func (t teller) about(subject, what []rich.Span) []rich.Span {
	return t.Spans(wording.Changes, "about", map[string][]rich.Span{"subject": subject, "change": what})
}

func (t teller) ofElement() []rich.Span {
	before, after := t.element.old, t.element.new
	switch {
	case t.kind == added && after.Obligation == "":
		return plain(t.phrase("element_added"))
	case t.kind == added:
		return plain(t.phrase("element_added_as", "obligation", t.obligation(after)))
	case t.kind == removed:
		return plain(t.phrase("element_removed"))
	case t.kind == moved && t.follows == nil:
		return plain(t.phrase("moved_first"))
	case t.kind == moved:
		return plain(t.phrase("moved_after", "element", t.follows.Label))
	case t.Key == "label" && t.Rule == LabelChanged:
		return plain(t.phrase("relabelled", "old", t.quote(before.Label)))
	case t.Key == "label":
		return plain(t.phrase("renamed", "old", t.quote(before.Label)))
	case t.Rule == NoLongerRepeatable && before.Repeatable == profile.Yes:
		return plain(t.phrase("no_longer_repeatable"))
	case t.Rule == NowRepeatable && after.Repeatable == profile.Yes:
		return plain(t.phrase("now_repeatable"))
	case t.Key == "vocabularies" && t.kind == edited:
		if told := t.ofVocabularies(); told != "" {
			return plain(told)
		}
	case t.Key == "obligation":
		what := plain(t.phrase("from_to", "old", t.obligation(before), "new", t.obligation(after)))
		if t.Own(wording.Obligations, string(before.Obligation))+t.Own(wording.Obligations, string(after.Obligation)) == "" {
			return what
		}
		return t.about(plain(t.Row(t.Key)), what) // the profile's own names may be a bare Yes and No
	}
	field, _ := profile.FieldByKey(t.Key)
	row := t.Row(t.Key)
	switch field.Parent() {
	case "contentdm":
		row = t.Row("contentdm") + ", " + row
	case "mappings":
		row = t.phrase("mapping", "scheme", row)
	}
	return t.about(plain(row), t.ofValues(func(value string) string { return t.Value(field, value) }))
}

// obligation returns an element's level with its qualifiers.
func (t teller) obligation(e *profile.Element) string {
	name := t.Obligation(e.Obligation)
	if e.Obligation == "" {
		name = t.phrase("not_stated")
	}
	if e.Condition != "" && e.Obligation != "" {
		name = t.BeforeCondition(e.Obligation)
	}
	qualifiers := stated(plainForm(e.Condition))
	if e.Automated == profile.Yes {
		qualifiers = append(qualifiers, t.Get(wording.Values, "automated"))
	}
	if qualifiers == nil {
		return name
	}
	return name + " (" + strings.Join(qualifiers, "; ") + ")"
}

// ofVocabularies tells of those that an element took up and gave up, or returns "" if there are none.
func (t teller) ofVocabularies() string {
	labels := func(ids, others []string, known map[string]*profile.Vocabulary) []string {
		return each(without(ids, others, profile.FoldID), func(id string) string {
			if known[id] == nil {
				return id
			}
			return known[id].Label
		})
	}
	gone, come := labels(t.Old, t.New, t.comparison.oldVocabularies), labels(t.New, t.Old, t.comparison.newVocabularies)
	var parts []string
	if gone != nil {
		parts = append(parts, t.phrase(wording.Counted("vocabulary_dropped", len(gone)), "names", t.list(gone)))
	}
	if come != nil {
		parts = append(parts, t.phrase(wording.Counted("vocabulary_adopted", len(come)), "names", t.list(come)))
	}
	return t.both(parts)
}

func (t teller) ofVocabulary() []rich.Span {
	switch {
	case t.vocabulary.old == nil:
		return plain(t.phrase("vocabulary_added"))
	case t.vocabulary.new == nil:
		return plain(t.phrase("vocabulary_removed"))
	case t.Key != "terms" || t.kind == reordered:
		return t.about(plain(t.heading()), t.ofValues(asTyped))
	case len(t.vocabulary.new.Terms) == 0:
		return plain(t.phrase("list_opened"))
	}
	key, terms := "terms_removed", t.Old
	if t.kind == added {
		if key, terms = "terms_added", t.New; len(t.vocabulary.old.Terms) == 0 {
			key = "list_closed"
		}
	}
	return plain(t.Count(wording.Changes, key, len(terms), "terms", t.list(each(terms, t.quote))))
}

func (t teller) ofProfile() []rich.Span {
	switch t.Key {
	case "images":
		return plain(t.phrase("image_replaced", "name", only(t.New)))
	case "status":
		return t.ofValues(func(status string) string { return t.Get(wording.Values, status) })
	case "changes":
		return t.ofValues(func(version string) string { return t.phrase("note_on", "version", version) })
	}
	return t.ofValues(asTyped)
}

func asTyped(value string) string { return value }

// heading names a key other than an element's. The keys under "display" are named as the author typed them.
func (t teller) heading() string {
	var parts []string
	for i, s := range t.path {
		switch {
		case i > 0 && t.path[0].name == "display":
			return parts[0] + ", " + strings.TrimPrefix(t.Key, "display.")
		case s.chosen && s.name != "":
			parts = append(parts, t.quote(s.name))
		case !s.chosen:
			parts = append(parts, cmp.Or(t.phrase("key_"+s.name), t.Say(s.name), s.name))
		}
	}
	return strings.Join(parts, ", ")
}

// Plain returns a message without its formatting. Edits are marked as git marks them: [-old-] {+new+}.
func Plain(message []rich.Span) string {
	var out strings.Builder
	for _, span := range message {
		switch {
		case span.Style&rich.Deleted != 0:
			out.WriteString("[-" + span.Text + "-]")
		case span.Style&rich.Inserted != 0:
			out.WriteString("{+" + span.Text + "+}")
		default:
			out.WriteString(span.Text)
		}
	}
	return out.String()
}
