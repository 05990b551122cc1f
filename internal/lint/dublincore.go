package lint

import (
	"regexp"
	"slices"
	"strings"

	"mapdoc/internal/dublincore"
	"mapdoc/internal/problem"
	"mapdoc/internal/tree"
)

var (
	elementNames = dublincore.Names(dublincore.ElementsNamespace)
	termNames    = dublincore.Names(dublincore.TermsNamespace)

	// spellings are the properties' names, and then CONTENTdm's names for them.
	spellings = func() []string {
		names := slices.Clone(termNames)
		for _, name := range termNames {
			names = append(names, dublincore.ContentDMName(dublincore.TermsNamespace+name))
		}
		return names
	}()

	// otherTerms are the classes, datatypes and encoding schemes that share the properties' namespace.
	otherTerms = strings.Fields(`Agent AgentClass BibliographicResource FileFormat Frequency Jurisdiction LicenseDocument
		LinguisticSystem Location LocationPeriodOrJurisdiction MediaType MediaTypeOrExtent MethodOfAccrual MethodOfInstruction
		PeriodOfTime PhysicalMedium PhysicalResource Policy ProvenanceStatement RightsStatement SizeOrDuration Standard
		Box ISO3166 ISO639-2 ISO639-3 Period Point RFC1766 RFC3066 RFC4646 RFC5646 URI W3CDTF
		DCMIType DDC IMT LCC LCSH MESH NLM TGN UDC`)

	// prefixedTerm finds the terms in a value such as "dc:creator or dc:contributor". It stops at a qualifier's dot.
	prefixedTerm = regexp.MustCompile(`https?://[\w./-]*[\w-]|[A-Za-z][\w-]*:\pL[\pL\d_-]*`)

	// dottedTerm matches "dc.date" at the start of DSpace's "dc.date.accessioned", whose qualifiers are each site's own.
	dottedTerm = regexp.MustCompile(`^(?i)(?:dc|dct|dcterms)\.\pL+`)

	// anyWord is for a value in words, such as "Subject or Coverage".
	anyWord = regexp.MustCompile(`\pL+`)
)

func checkDublinCore(s *survey) {
	for i := range s.profile.Elements {
		source := s.profile.Elements[i].Source
		if property := source.Get("property"); property != nil {
			s.checkPrefixedTerms(property)
		}
		for _, scheme := range source.Get("mappings").Children() {
			for _, value := range scheme.Items {
				if scheme.Key == "dc" && !strings.Contains(value.Text, ":") {
					s.checkBareTerm(value)
				} else {
					s.checkPrefixedTerms(value)
				}
			}
		}
	}
}

func (s *survey) checkPrefixedTerms(value *tree.Node) {
	if name, found := strings.CutPrefix(s.profile.Expand(value.Text), dublincore.TermsNamespace); found && slices.Contains(termNames, name) {
		return // nearly every value, without the cost of a search
	}
	for _, term := range prefixedTerm.FindAllString(value.Text, mostSearches) {
		if advice := s.termAdvice(term); advice != "" {
			f := fault{at: value.Place, part: term, needle: term, causes: []problem.Place{s.profile.Source.At("namespaces")}}
			s.warn(f, "%q is not a Dublin Core term%s", problem.Short(term), advice)
		}
	}
}

// termAdvice returns "" for a term that exists, or that does not claim to be Dublin Core's.
func (s *survey) termAdvice(term string) string {
	address := s.profile.Expand(term)
	if name, found := strings.CutPrefix(address, dublincore.TermsNamespace); found {
		if slices.Contains(termNames, name) || slices.Contains(otherTerms, name) {
			return ""
		}
		return suggestTerm(strings.TrimSuffix(term, name), name)
	}
	if name, found := strings.CutPrefix(address, dublincore.ElementsNamespace); found {
		switch meant := nearestProperty(name); {
		case slices.Contains(elementNames, name):
			return ""
		case slices.Contains(elementNames, meant):
			return problem.DidYouMean(strings.TrimSuffix(term, name) + meant)
		case meant != "":
			return `, as "dc:" has only the original fifteen` + problem.DidYouMean("dcterms:"+meant)
		}
		return suggestTerm("dcterms:", name)
	}
	prefix, name, _ := strings.Cut(strings.ToLower(term), ":")
	if address == "" && (prefix == "dc" || prefix == "dct" || problem.Nearest(prefix, []string{"dcterms"}) != "") {
		return suggestTerm("dcterms:", name) // the prefix is misspelt
	}
	return ""
}

// checkBareTerm checks a value under "dc" that has no prefix. The loader has given one to each that it knew.
func (s *survey) checkBareTerm(value *tree.Node) {
	name := value.Text
	if dotted := dottedTerm.FindString(name); dotted != "" {
		if isProperty(dotted) {
			return
		}
		_, name, _ = strings.Cut(dotted, ".")
	} else if nearestProperty(name) == "" && isRemark(name) {
		return
	}
	s.warn(fault{at: value.Place}, "%q is not a Dublin Core term%s", problem.Short(value.Text), suggestTerm("dcterms:", name))
}

// isRemark recognises "n/a", "not mapped" and "Subject or Coverage", which are not meant as one term.
func isRemark(text string) bool {
	words := anyWord.FindAllString(strings.ToLower(text), mostSearches)
	return len(words) == 0 || strings.ContainsAny(text, ",;/(\n") ||
		slices.ContainsFunc(words, func(word string) bool {
			return slices.Contains([]string{"or", "and", "no", "not", "none", "unmapped"}, word)
		})
}

func isProperty(spelling string) bool { return dublincore.Canonical(spelling) != spelling }

// nearestProperty returns the name of the property that a name or a CONTENTdm spelling comes close to, or "".
func nearestProperty(name string) string {
	if !isProperty(name) {
		name = problem.Nearest(name, spellings)
	}
	_, property, _ := strings.Cut(dublincore.Canonical(name), ":")
	return property
}

func suggestTerm(prefix, name string) string {
	if meant := nearestProperty(name); meant != "" {
		return problem.DidYouMean(prefix + meant)
	}
	return "; choose one from https://www.dublincore.org/specifications/dublin-core/dcmi-terms/"
}
