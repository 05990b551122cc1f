package cells

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"mapdoc/internal/dublincore"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/markdown"
	"mapdoc/internal/rich"
)

// longestName is how many words a vocabulary's name or an example among several may have.
const longestName = 12

var (
	bullet         = regexp.MustCompile(`^(?:[•·▪◦●]\s*|[-*–]\s+)`)
	markdownLink   = regexp.MustCompile(`^\[([^\[\]]+)\]\([^\s()]*\)$`)
	wrapped        = regexp.MustCompile("^(?:\\*\\*([^*]+)\\*\\*|`([^`]+)`)$")
	examplesStart  = regexp.MustCompile(`(?i)^examples?(?: values?| inputs?| entry| entries)?:`)
	yesFirst       = regexp.MustCompile(`(?i)^y(?:es)?\s*(?:[,;:.]|\s[-–—])\s+(.+)$|^y(?:es)? \((.+)\)$`)
	address        = regexp.MustCompile(`[\s:–-]*[(<\[]?(https?://[^\s<>\])]*[^\s<>\]).,;])[)>\]]?\.?`)
	termGap        = regexp.MustCompile(`\s*[,;|]\s*|\s+(?:or|OR|and)\s+`)
	orGap          = regexp.MustCompile(`\s+(?:or|OR|and|and/or)\s+`)
	acronym        = regexp.MustCompile(`\p{Lu}{2}|(?i:^local|names$)`)
	pathGap        = regexp.MustCompile(`\s+(?:\||OR)\s+|;\s+`)
	qualifierMarks = strings.NewReplacer("(", " ", ")", " ", ":", " ", "/", " ")
	commaInName    = regexp.MustCompile(`^\p{Lu}\p{Ll}+, \p{Lu}\p{Ll}+,? (?:and|&) [^,]*(?:Thesaurus|Vocabulary|Headings|Terms)[^,]*$`)
	openEnd        = regexp.MustCompile(`(?i)^(?:e\.g\.|for example|such as)|(?:\betc\.?|\.\.\.|…|\band (?:so on|others))$`)
	sentence       = regexp.MustCompile(`(?i)^(?:use|do not|don.t|never|see|leave|enter|select|choose|follow|must|should|if|prefer\w*|recommend\w*|yes|x|y|true|tbd)\b`)
)

// Name returns a label or a heading on one line, without the Markdown that a CSV file may have around it.
func Name(cell source.Cell) string {
	if link := markdownLink.FindStringSubmatch(cell.Line()); link != nil {
		return strings.TrimSpace(link[1])
	}
	return strings.TrimSpace(wrapped.ReplaceAllString(cell.Line(), "$1$2"))
}

// lines returns a text's lines without their bullets.
func lines(text string) []string {
	var found []string
	for line := range strings.Lines(text) {
		if line = bullet.ReplaceAllString(strings.TrimSpace(line), ""); line != "" {
			found = append(found, line)
		}
	}
	return found
}

// withAddresses is lines for values whose links matter.
func withAddresses(cell source.Cell) []string {
	var found []string
	var walk func(rich.Text)
	walk = func(text rich.Text) {
		for _, block := range text {
			if block.Kind == rich.Code { // such as a piece of XML, which is one example
				found = append(found, strings.TrimSpace(block.Spans[0].Text))
			} else if block.Items == nil {
				found = append(found, lines(markdown.Words(rich.Text{block}))...)
			}
			for _, item := range block.Items {
				walk(item)
			}
		}
	}
	walk(cell.Rich())
	return found
}

// splitOutsideBrackets cuts each text at any of some separators.
func splitOutsideBrackets(texts []string, separators string) []string {
	var parts []string
	for _, text := range texts {
		depth := 0
		for part := range strings.FieldsFuncSeq(text, func(r rune) bool {
			switch r {
			case '(', '[', '“':
				depth++
			case ')', ']', '”':
				depth = max(depth-1, 0)
			}
			return depth == 0 && strings.ContainsRune(separators, r)
		}) {
			if part = strings.TrimSpace(part); part != "" {
				parts = append(parts, part)
			}
		}
	}
	return parts
}

func isLong(text string) bool { return strings.Count(text, " ") >= longestName }

// List reads names that stand on lines of their own, or between semicolons.
func List(cell source.Cell) []string { return splitOutsideBrackets(lines(cell.Text()), ";|") }

// Terms reads the values of a closed list. Commas separate them only if nothing else does. It returns nil for prose,
// and for a list that says it is not complete.
func Terms(cell source.Cell) []string {
	terms := List(cell)
	if len(terms) == 1 {
		terms = splitOutsideBrackets(terms, ",")
	}
	if len(terms) < 2 || openEnd.MatchString(cell.Line()) || slices.ContainsFunc(terms, func(term string) bool { return isLong(term) || strings.HasSuffix(term, ":") }) {
		return nil
	}
	return terms
}

// IsExamples reports whether a line starts with words such as "Example values:".
func IsExamples(line string) bool { return examplesStart.MatchString(line) }

// codeSpans returns the pieces of a paragraph that are set as code, or nil if it has any other words.
func codeSpans(text rich.Text) []string {
	var found []string
	for span := range text.Spans() {
		if len(text) > 1 || text[0].Kind != rich.Paragraph || strings.Contains(span.Text, "\n") {
			return nil
		} else if span.Style&rich.Mono != 0 {
			found = append(found, span.Text)
		} else if gap := strings.Trim(span.Text, " ,;."); gap != "" && gap != "or" {
			return nil
		}
	}
	return found
}

// Examples reads an example from each line. A single line may have several: as code, or short and between semicolons.
func Examples(cell source.Cell) []string {
	if found := codeSpans(cell.Formatted); len(found) > 1 {
		return found
	}
	found := withAddresses(cell)
	if len(found) != 1 || strings.Contains(found[0], " ;") || strings.Count(found[0], ";") != strings.Count(found[0], "; ") ||
		strings.ContainsAny(found[0], "<\n&") || strings.HasSuffix(found[0], ".") {
		return found
	}
	parts := splitOutsideBrackets(found, ";")
	if len(parts) == 2 && unicode.IsUpper([]rune(parts[0])[0]) && unicode.IsLower([]rune(parts[1])[0]) && strings.Contains(parts[1], " ") {
		return found // as "Main Street; looking north"
	}
	if !slices.ContainsFunc(parts, func(part string) bool { return strings.Count(part, " ") >= 2*longestName }) {
		return parts
	}
	return found
}

// Vocabulary is a vocabulary as a cell names it.
type Vocabulary struct{ Label, URL string }

// Vocabularies reads the names of vocabularies, each with its address if it has one. It returns nil for prose.
func Vocabularies(cell source.Cell) []Vocabulary {
	var named []Vocabulary
	texts := withAddresses(cell)
	if len(texts) > 0 { // as in "Yes, LCSH"
		texts[0] = yesFirst.ReplaceAllString(texts[0], "$1$2")
	}
	for _, part := range splitAlternatives(splitNames(texts)) {
		part = strings.TrimPrefix(strings.TrimPrefix(part, "or "), "and ")
		v, addresses := Vocabulary{Label: part}, address.FindAllStringSubmatch(part, 2)
		if len(addresses) == 1 {
			v = Vocabulary{Label: strings.TrimSpace(strings.Replace(part, addresses[0][0], "", 1)), URL: addresses[0][1]}
		}
		switch last := len(named) - 1; {
		case len(addresses) > 1 || isLong(v.Label) || sentence.MatchString(v.Label) || strings.HasSuffix(v.Label, ":") ||
			(strings.HasSuffix(v.Label, ".") && strings.Contains(v.Label, " ")):
			return nil
		case v.Label != "":
			named = append(named, v)
		case last >= 0 && named[last].URL == "":
			named[last].URL = v.URL
		default:
			named = append(named, Vocabulary{Label: v.URL, URL: v.URL})
		}
	}
	return named
}

// splitNames cuts a list of names, but not at the comma of one such as "Art, Architecture and Design Thesaurus".
func splitNames(texts []string) []string {
	var names []string
	for _, text := range splitOutsideBrackets(texts, ";|") {
		if first, _, _ := strings.Cut(text, ","); commaInName.MatchString(text) && !IsVocabularyName(first) {
			names = append(names, text)
		} else {
			names = append(names, splitOutsideBrackets([]string{text}, ",")...)
		}
	}
	return names
}

// TermsOf reads a cell such as "DCMI Type: Sound, Text", and returns the name of the vocabulary that the terms are from.
func TermsOf(cell source.Cell) (name string, found bool) {
	name, rest, _ := strings.Cut(cell.Line(), ": ")
	terms := Terms(source.Cell{Typed: rest})
	return name, terms != nil && IsVocabularyName(name) && !strings.ContainsAny(name, ",;") && !isLong(name) && !sentence.MatchString(name) &&
		!strings.Contains(rest, "://") && !slices.ContainsFunc(terms, IsVocabularyName)
}

// splitAlternatives cuts "LCSH or FAST" in two, but not a name that has "or" or "and" in it.
func splitAlternatives(texts []string) []string {
	var parts []string
	for _, text := range texts {
		names := orGap.Split(text, -1)
		if slices.ContainsFunc(names, func(name string) bool { return !acronym.MatchString(name) && !address.MatchString(name) }) {
			names = []string{text}
		}
		parts = append(parts, names...)
	}
	return parts
}

// dublinCore is dublincore.Canonical for further spellings: "dc:Title", "<dc:title>" and "Coverage (Spatial)".
func dublinCore(text string) string {
	bare := strings.Trim(text, "<>")
	prefix, name, _ := strings.Cut(bare, ":")
	if prefix = strings.ToLower(prefix); slices.Contains([]string{"dc", "dct", "dcterms"}, prefix) {
		if _, proper, _ := strings.Cut(dublincore.Canonical(strings.TrimSpace(name)), ":"); strings.EqualFold(proper, strings.TrimSpace(name)) {
			return prefix + ":" + proper
		}
		return text
	}
	if spaced := qualifierMarks.Replace(bare); dublincore.Canonical(spaced) != spaced {
		return dublincore.Canonical(spaced)
	}
	return text
}

// IsDublinCore reports whether text is a Dublin Core term, however it is spelt.
func IsDublinCore(text string) bool {
	prefix, _, found := strings.Cut(strings.ToLower(dublinCore(text)), ":")
	return found && (prefix == "dc" || prefix == "dcterms" || prefix == "dct" || prefix == "dce")
}

// Mappings reads the terms of a scheme, with those of Dublin Core in their canonical spelling.
func Mappings(scheme, text string) []string {
	var terms []string
	for _, line := range lines(text) {
		parts := pathGap.Split(line, -1)
		if scheme == "dc" {
			if several := termGap.Split(line, -1); !slices.ContainsFunc(several, func(term string) bool { return term != "" && !IsDublinCore(term) }) {
				parts = several
			}
		}
		for _, term := range parts {
			if term = strings.TrimSpace(term); scheme == "dc" {
				term = dublinCore(term)
			}
			if term != "" && !IsNone(term) {
				terms = append(terms, term)
			}
		}
	}
	return terms
}

var vocabularyName = regexp.MustCompile(`(?i:\b(?:vocabular(?:y|ies)|thesaurus|subject headings|authorit(?:y|ies)|geonames|wikidata|rightsstatements)\b)|` +
	`\b(?:LC[A-Z]{1,4}|AAT|TGN|TGM|ULAN|VIAF|FAST|MeSH|NAF|DCMI\w*|IANA|IETF|EDTF|W3CDTF|ORCID|COAR|(?:ISO|RFC|BCP)[ -]?\d+)\b`)

// IsVocabularyName reports whether a text plainly names a vocabulary, and so is not one of its terms.
func IsVocabularyName(text string) bool { return vocabularyName.MatchString(text) }
