package elements

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/importer/cells"
	"mapdoc/internal/importer/heading"
	"mapdoc/internal/importer/layout"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

const (
	code  = `(\p{Lu}{1,3}\+?|\p{Lu}/\p{Lu})`
	level = `((?i:(?:(?:strongly|highly) )?recommended|required|mandatory|optional|suggested|conditional)(?i:,? \(?(?:if|when|where) \pL+\)?)?)`
)

var (
	codeThenLevel = regexp.MustCompile(`(?:^|[\s(;,])` + code + `\)?\s*(?:[=:–—-]|\()\s*` + level)
	levelThenCode = regexp.MustCompile(level + `\s*(?:\(` + code + `\)|= ` + code + `(?:$|[\n,;]| = ))`)

	starIsRequired = regexp.MustCompile(`(?im)(?:^|[^*])(?:\*|asterisk)\)? ?(?:[=:–-]|are|is|indicates|denotes|marks|means)? ?(?:an? )?(?:required|mandatory)(?: fields?| elements?)?(?:[.)]|$)|` +
		`\b(?:required|mandatory) (?:fields|elements) are \w+ (?:with|by) (?:an? )?(?:\*(?:[^*]|$)|asterisk)`)
	requiredAndRepeats = regexp.MustCompile(`(?i)/\s*repeat`)

	// severities are SHACL's, which some DCTAP files give in place of an obligation.
	severities = map[string]string{"violation": "required", "warning": "recommended", "info": "optional"}
)

// CodeKey is the form in which the codes for obligations are compared.
func CodeKey(text string) string { return strings.ToLower(strings.Join(strings.Fields(text), " ")) }

// explainedCodes finds a document's own key to its codes, such as "R = Recommended". A code with two meanings has none.
func explainedCodes(outline *layout.Outline) map[string]string {
	codes := map[string]string{}
	scan := func(text string) {
		add := func(code, words string) {
			if earlier, seen := codes[CodeKey(code)]; seen && !strings.EqualFold(earlier, words) {
				words = ""
			}
			codes[CodeKey(code)] = words
		}
		if len(text) > source.MaxTextBytes/1000 || !cells.NamesLevel(text) {
			return
		}
		if starIsRequired.MatchString(text) {
			add("*", "Required")
		}
		found := codeThenLevel.FindAllStringSubmatch(text, -1)
		for _, match := range found {
			add(match[1], match[2])
		}
		if found == nil {
			for _, match := range levelThenCode.FindAllStringSubmatch(text, -1) {
				add(match[2]+match[3], match[1])
			}
		}
	}
	scanRow := func(row source.Row) {
		var texts []string
		for _, i := range row.Filled() {
			texts = append(texts, row.Cells[i].Text())
		}
		scan(strings.Join(texts, " = "))
	}
	for _, block := range outline.Prose {
		if block.Table == nil {
			scan(source.Prose([]source.Block{block.Block}).String())
			continue
		}
		for _, row := range block.Table.Rows {
			scanRow(row)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(outline.Legend)) {
		scan(outline.Legend[name].Text())
	}
	for _, listing := range outline.Listings {
		scan(strings.Join(listing.Headings, "\n"))
		for _, entry := range listing.Entries {
			if len(entry.Filled()) == 1 {
				scanRow(entry.Row)
			}
		}
	}
	return codes
}

// obligation reads a cell in the light of the codes that the user or the document explains.
func (r *reader) obligation(text string) (profile.Requirement, cells.Reading) {
	key := CodeKey(text)
	return cells.Obligation(cmp.Or(r.Codes[key], r.explained[key], severities[key], strings.Join(strings.Fields(text), " ")))
}

func (v value) readObligation() cells.Reading {
	line := v.Line()
	if required, repeats, both := strings.Cut(line, "/"); both && requiredAndRepeats.MatchString(v.column.heading) {
		if flag, reading := cells.Repeatable(strings.TrimSpace(repeats)); reading == cells.Whole {
			line = strings.TrimSpace(required)
			v.draft.set("repeatable", string(flag), reading)
		}
	}
	says, reading := v.obligation(line)
	if words := v.explained[CodeKey(line)]; words != "" && v.Codes[CodeKey(line)] == "" {
		v.report.Notef("%q is read as %q, as the document's own key says.", problem.Short(line), words)
	}
	if reading == cells.Whole && !v.column.exact {
		v.words.add(says, line)
	}
	return v.draft.require(says, reading)
}

func (d *draft) require(says profile.Requirement, reading cells.Reading) cells.Reading {
	if d.implied && says.Obligation != "" {
		d.Obligation, d.implied = "", false
	}
	if d.Obligation != "" && says.Obligation != "" && d.Obligation != says.Obligation {
		return cells.Disagrees
	}
	reading = d.set("obligation", string(says.Obligation), reading)
	reading = d.set("condition", says.Condition, reading)
	reading = d.set("automated", string(says.Automated), reading)
	return d.set("repeatable", string(says.Repeatable), reading)
}

// imply takes a bare yes or no to "is it required?", which agrees with more than one level.
func (d *draft) imply(required bool) cells.Reading {
	switch {
	case d.Obligation == "" && required, d.implied && required:
		d.Obligation, d.implied = profile.Required, false
	case d.Obligation == "":
		d.Obligation, d.implied = profile.Optional, true
	case d.Obligation != profile.Conditional && required != (d.Obligation == profile.Required):
		return cells.Disagrees
	}
	return cells.Whole
}

func (v value) readMark() cells.Reading {
	says, _ := heading.Level(v.column.heading)
	flag, reading := cells.Flag(v.Line())
	switch {
	case reading != cells.Whole && says.Obligation == profile.Required:
		return v.readObligation()
	case reading == cells.Unread:
		return reading
	case says.Obligation == profile.Required:
		return v.draft.imply(flag == profile.Yes)
	case flag == profile.Yes:
		return v.draft.require(says, reading)
	case says.Obligation == profile.Optional && len(v.draft.sheet.withKey(markKey)) == 1:
		return min(reading, v.draft.imply(true))
	}
	return reading
}

func isSeverity(text string) bool { return severities[CodeKey(text)] != "" }

// readSeverity lessens the obligation of a mandatory element. An optional one's severity is about its other constraints.
func (v value) readSeverity() cells.Reading {
	if level := severities[CodeKey(v.Line())]; v.draft.Obligation == profile.Required && level != "" {
		v.draft.Obligation = profile.Obligation(level)
	}
	v.draft.addProse(v.column.extraKey(), cells.Prose(v.Cell))
	return cells.Whole
}

func (v value) readCardinality() cells.Reading {
	line := v.Line()
	says, reading := cells.Cardinality(line)
	switch {
	case reading == cells.Unread || (line == "N" && slices.Contains(v.column.values, "Y")):
		if flag, reading := cells.Repeatable(line); reading != cells.Unread && !isNumber(line) {
			return v.draft.set("repeatable", string(flag), reading)
		} else if isWorded(line) {
			return v.readObligation()
		}
		return cells.Unread
	case v.draft.Obligation == "" && v.draft.sheet.first("obligation").line(v.entry) != "": // a code such as R may say more than "not required"
		return v.draft.set("repeatable", string(says.Repeatable), reading)
	case says.Obligation == "" || (line == "1" && (v.column.Key == heading.Most || v.draft.sheet.first("obligation") != nil)): // 1 is then only the most
		return v.draft.set("repeatable", string(says.Repeatable), reading)
	}
	return min(v.draft.imply(says.Obligation == profile.Required), v.draft.set("repeatable", string(says.Repeatable), reading))
}

// spellings counts how a document words each obligation.
type spellings map[profile.Obligation]map[string]int

func (s spellings) add(says profile.Requirement, text string) {
	if says.Condition != "" || says.Automated != "" || says.Repeatable != "" {
		text, _, _ = strings.Cut(text, " (")
		if !isFlag(text) {
			return
		}
	}
	if flag, reading := cells.Flag(text); reading == cells.Whole {
		text = map[profile.Flag]string{profile.Yes: "Yes", profile.No: "No"}[flag]
	} else if !cells.NamesLevel(text) || strings.Contains(text, "_") || text == strings.ToLower(text) || (says.Obligation == profile.Conditional && !strings.Contains(text, " ")) {
		return
	}
	if s[says.Obligation] == nil {
		s[says.Obligation] = map[string]int{}
	}
	s[says.Obligation][text]++
}

// usual returns the commonest wording of a level, or "".
func (s spellings) usual(level profile.Obligation) string {
	best := ""
	for _, text := range slices.Sorted(maps.Keys(s[level])) {
		if s[level][text] > s[level][best] {
			best = text
		}
	}
	return best
}
