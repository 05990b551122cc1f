package profile

import "strings"

// builtInNamespaces are the prefixes that need no declaring.
var builtInNamespaces = map[string]string{
	"bf":       "http://id.loc.gov/ontologies/bibframe/",
	"bibo":     "http://purl.org/ontology/bibo/",
	"dc":       "http://purl.org/dc/elements/1.1/",
	"dce":      "http://purl.org/dc/elements/1.1/",
	"dcat":     "http://www.w3.org/ns/dcat#",
	"dcmitype": "http://purl.org/dc/dcmitype/",
	"dct":      "http://purl.org/dc/terms/",
	"dcterms":  "http://purl.org/dc/terms/",
	"dpla":     "http://dp.la/about/map/",
	"edm":      "http://www.europeana.eu/schemas/edm/",
	"foaf":     "http://xmlns.com/foaf/0.1/",
	"ore":      "http://www.openarchives.org/ore/terms/",
	"owl":      "http://www.w3.org/2002/07/owl#",
	"prov":     "http://www.w3.org/ns/prov#",
	"rdf":      "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
	"rdfs":     "http://www.w3.org/2000/01/rdf-schema#",
	"relators": "http://id.loc.gov/vocabulary/relators/",
	"schema":   "https://schema.org/",
	"sdo":      "https://schema.org/",
	"skos":     "http://www.w3.org/2004/02/skos/core#",
	"xsd":      "http://www.w3.org/2001/XMLSchema#",
}

// Expand turns a term such as dcterms:title into its full address. It returns "" for an unknown prefix.
func (p *Profile) Expand(term string) string {
	prefix, name, found := strings.Cut(term, ":")
	if !found || name == "" || strings.ContainsAny(name, " \t\n<>\"") {
		return ""
	}
	if prefix == "http" || prefix == "https" {
		return term
	}
	namespace := p.Namespaces.Get(prefix)
	if namespace == "" {
		namespace = builtInNamespaces[prefix]
	}
	if namespace == "" {
		return ""
	}
	return namespace + name
}
