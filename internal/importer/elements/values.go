package elements

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/dctap"
	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/keys"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
	"mapdoc/internal/rich"
)

// lateKeys are read after the others, and in this order, because they only fill in what those leave open.
var lateKeys = []string{"obligation", markKey, severityKey, heading.Cardinality, heading.ContentDM}

// value is one cell on its way into an element.
type value struct {
	*reader
	source.Cell
	draft  *draft
	column *column
	entry  *layout.Entry
}

// fill reads an entry's cells into an element, which an earlier row may have begun.
func (r *reader) fill(d *draft, entry *layout.Entry) {
	var late []value
	for i, cell := range entry.Cells {
		v := value{r, cell, d, d.sheet.columns[i], entry}
		switch {
		case cell.FromAbove && entry != d.entries[0]:
		case v.column.exact:
			v.readExported()
		case cells.IsBlank(cell.Text()):
		case slices.Contains(lateKeys, v.column.Key):
			late = append(late, v)
		default:
			v.settle(v.read())
		}
	}
	slices.SortStableFunc(late, func(a, b value) int {
		return cmp.Compare(slices.Index(lateKeys, a.column.Key), slices.Index(lateKeys, b.column.Key))
	})
	for _, v := range late {
		v.settle(v.read())
	}
}

// settle keeps a cell that was not read whole as an extra row, and says so.
func (v value) settle(reading cells.Reading) {
	if reading == cells.Whole {
		return
	}
	v.draft.addProse(v.column.extraKey(), cells.Prose(v.Cell))
	if !slices.Contains(v.asWritten, v.column.heading) {
		v.asWritten = append(v.asWritten, v.column.heading)
	}
	name, text := problem.Short(v.column.heading), problem.Short(v.Line())
	switch {
	case reading == cells.Disagrees:
		v.report.Warnf(v.entry.Place, "import-disagreement", `%q under %q disagrees with another cell of its element, so it is kept under "extra"`, text, name)
	case reading == cells.Partly:
		v.report.Warnf(v.entry.Place, "import-partly-read", `%q under %q says more than its key can, so it is also kept under "extra"`, text, name)
	case v.column.Key == "obligation" && shortCode.MatchString(text):
		v.report.Warnf(v.entry.Place, "import-unread", `%q under %q could mean more than one obligation, so it is kept under "extra"; say which with, for example, --obligation %s=recommended`, text, name, text)
	default:
		v.report.Warnf(v.entry.Place, "import-unread", `cannot read %q under %q as %s, so it is kept under "extra"`, text, name, v.column.expected())
	}
}

// expected says what a column's cells should hold.
func (c *column) expected() string {
	switch key := c.fields()[0]; {
	case c.Key == heading.Cardinality || c.Key == heading.Most:
		return "a cardinality such as 0..1"
	case c.Key == heading.ContentDM:
		return "CONTENTdm's properties"
	case c.Key == heading.Terms:
		return "a list of terms"
	case key == "obligation":
		return "an obligation"
	case key == "pattern" || c.Key == heading.Constraint:
		return "a regular expression"
	case key == "vocabularies":
		return "the name of a vocabulary"
	case field(key).Is == keys.Flag:
		return "yes or no"
	default:
		return "the key " + key
	}
}

func (d *draft) addProse(key string, text rich.Text) {
	if earlier := d.prose.Get(key); earlier != nil {
		text = cells.Continue(earlier, text)
	} else if len(text) > 0 { // merged cells share their text
		text = slices.Clone(text)
		text[len(text)-1].Spans = slices.Clip(text[len(text)-1].Spans)
	}
	d.prose.Set(key, text)
}

// set states a value. One that differs from an earlier row's is not read whole.
func (d *draft) set(key, text string, reading cells.Reading) cells.Reading {
	f := field(key)
	switch stated := f.Get(&d.Element); {
	case text == "":
	case stated == nil:
		f.Set(&d.Element, []string{text})
	case stated[0] != text:
		return cells.Disagrees
	}
	return reading
}

// extend adds to a list. An empty list that is not nil states "None".
func (d *draft) extend(key string, values []string) cells.Reading {
	if key == "examples" { // without a copy for each of many rows
		d.Examples = append(d.Examples, values...)
		return cells.Whole
	}
	const mostValues = 200
	f := field(key)
	all := append([]string{}, f.Get(&d.Element)...)
	if values == nil {
		return cells.Unread
	} else if len(all)+len(values) > mostValues && !d.sheet.exact {
		return cells.Unread
	}
	for _, text := range values {
		if d.sheet.exact || !slices.Contains(all, text) {
			all = append(all, text)
		}
	}
	if len(all) > 0 || f.StatesNone {
		f.Set(&d.Element, all)
	}
	return cells.Whole
}

func (v value) read() cells.Reading {
	d, key, line := v.draft, v.column.Key, v.Line()
	switch key {
	case "label", heading.Qualifier, heading.Skip, heading.ConstraintType:
		return cells.Whole
	case heading.Extra, spareNameKey:
		d.addProse(v.column.extraKey(), cells.Prose(v.Cell))
		return cells.Whole
	case "obligation":
		return v.readObligation()
	case severityKey:
		return v.readSeverity()
	case markKey:
		return v.readMark()
	case heading.Cardinality, heading.Most:
		return v.readCardinality()
	case heading.ContentDM:
		return v.readProperties()
	case heading.Constraint:
		return v.readConstraint()
	case heading.Datatype:
		return v.readDatatype()
	case "vocabularies":
		return v.readVocabularies()
	case heading.Terms:
		return v.readTerms()
	case "repeatable":
		flag, reading := cells.Repeatable(line)
		if v.column.counts && (line == "1" || strings.EqualFold(line, "n")) {
			flag = profile.FlagOf(line != "1")
		}
		return d.set(key, string(flag), reading)
	case heading.Hidden, heading.Single:
		flag, reading := cells.Flag(line)
		return d.set(v.column.fields()[0], string(flag.Not()), reading)
	case "examples":
		return d.extend(key, cells.Examples(v.Cell))
	case "pattern":
		return d.setPattern(dctap.Unslash(v.Text()))
	}
	return v.readField(field(key))
}

// readField reads a key by what the format says of it.
func (v value) readField(f profile.Field) cells.Reading {
	d, line := v.draft, v.Line()
	switch {
	case f.Is == keys.Markdown:
		d.addProse(f.Key, cells.Prose(v.Cell))
		return cells.Whole
	case f.Is == keys.Flag:
		flag, reading := cells.Flag(line)
		return d.set(f.Key, string(flag), reading)
	case f.Is == keys.ID && !profile.IsID(line):
		return cells.Unread
	case cells.IsNone(line) && f.List:
		return d.extend(f.Key, []string{})
	case cells.IsNone(line) && f.Key == "property":
		return cells.Whole
	case f.Parent() == "mappings":
		return v.readMappings(f)
	case f.Choices != nil:
		return d.setChoices(f, line, v.Text())
	case f.List:
		return d.extend(f.Key, cells.List(v.Cell))
	}
	return d.set(f.Key, cells.Name(v.Cell), cells.Whole)
}

// readMappings gives a line such as "MARC: 245" to the scheme that it names, under a heading that names none.
func (v value) readMappings(f profile.Field) cells.Reading {
	reading, isOpen := cells.Whole, v.Choices.Meaning(v.column.heading).Key == heading.Mappings
	for line := range strings.Lines(v.Text()) {
		scheme := f
		if name, terms, found := strings.Cut(line, ": "); found && isOpen {
			if key := v.Choices.Meaning(name).Key; strings.HasPrefix(key, "mappings.") {
				scheme, line = field(key), terms
			}
		}
		reading = min(reading, v.draft.extend(scheme.Key, append([]string{}, cells.Mappings(scheme.Name(), line)...)))
	}
	return reading
}

func (d *draft) setChoices(f profile.Field, line, text string) cells.Reading {
	if f.List {
		return d.extend(f.Key, cells.Choices(f, text))
	} else if chosen := cells.Choices(f, line); chosen != nil {
		return d.set(f.Key, chosen[0], cells.Whole)
	}
	return cells.Unread
}

func (d *draft) setPattern(pattern string) cells.Reading {
	pattern = strings.TrimSpace(pattern)
	isProse := strings.Contains(pattern, " ") && !strings.ContainsAny(pattern, `\[^$*+?|{`)
	if _, err := regexp.Compile(pattern); err != nil || (isProse && !d.sheet.exact) {
		return cells.Unread
	}
	return d.set("pattern", pattern, cells.Whole)
}
