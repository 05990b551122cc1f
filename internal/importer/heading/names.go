package heading

// The keys that are not an element's own.
const (
	Cardinality = "cardinality" // obligation and repeatable in one, such as 0..n
	ContentDM   = "contentdm"   // several of CONTENTdm's properties in one cell
	Mappings    = "mappings"    // to a scheme that the heading does not name
	Terms       = "terms"       // the values of a closed list
	Hidden      = "hidden"      // the opposite of public
	Single      = "single"      // the opposite of repeatable
	Most        = "most"        // how many values there may be
	Qualifier   = "qualifier"   // it tells apart the elements that have one name
	Extra       = "extra"       // a row of the institution's own, under the same heading
	Skip        = "skip"        // not to be imported

	Severity       = "severity"
	Datatype       = "datatype"
	Constraint     = "constraint"
	ConstraintType = "constraint-type"
	Kept           = "kept" // one of DCTAP's columns that become extra rows
)

// names lists the headings of each key, the likeliest first. Those that are "sure" say that a table describes
// elements. The "possible" ones could also be an element's name, or head some other table.
var names = []struct{ key, sure, possible string }{
	{"label", `display name, display label, public label, public name, front end name, preferred name, label, property label, element label, field label, local field name,
		local label, local name, local element, local field, field name, element name, name of element, name of field, name of term, metadata field,
		metadata element, data element, data field, element, field, field title, term name, attribute name, variable name, column name, column header, column heading, spreadsheet column,
		elemento, campo, élément, champ, libellé, etiqueta, feld, feldname`,
		`name, term, attribute, variable, column, metadata, nombre, nom`},
	{"id", `element id, field id, machine name, system name, internal name, field key, element identifier, field identifier`, `id, key, slug`},
	{"group", `shape label, field group, element group`, `group, category, section, grouping`},
	{"shape", `shape id, shape`, `class, entity, domain`},
	{"property", `property id, property, property name, predicate, rdf predicate, rdf property, property uri, term uri`, `uri, xpath`},
	{"previous_labels", `previous label, previous name, former label, former name, old label, old name, previous field name, old field name,
		legacy field name, legacy label, legacy name`, `formerly`},
	{"definition", `definition, field definition, element definition, field description, element description, description of field, description of element,
		dc definition, dublin core definition, source definition, what it means, definición, définition`,
		`description, explanation, meaning, purpose, scope, summary, descripción, beschreibung`},
	{"guidelines", `how to use, how we use it, input guideline, guideline, field instruction, instruction, best practice, guidance, usage guideline, usage note, input rule,
		data entry, entry rule, content rule, cataloging rule, cataloguing rule, help text, scope note, recommended practice, how to enter, input note,
		cataloging note, cataloguing note, application note`,
		`usage, use, application, rule, recommendation, note, comment, remark, help, nota, commentaire`},
	{"obligation", `obligation, obligation level, requirement, requirement designation, requirement level, requirement status, level of requirement,
		expectation, optionality, mandatory, required, required field, req, req'd, compulsory, is field required, min occur, min occurrence, minimum occurrence, min count, min cardinality, min, obligatorio, obligatoire, obligación, pflicht, pflichtfeld`,
		`status, necessity, priority, compliance, level, importance`},
	{"condition", `required when, required if`, `condition`},
	{"automated", `automated, system generated, auto generated, supplied by the system, system supplied`, `automatic`},
	{"repeatable", `repeatable, repeatable field, repeatability, repeat, repeating, repeated, multiple, multiple value, multi valued, multi value, allow multiple,
		allow multiple value, multiple allowed, multiple entries, multiple values allowed, is field repeatable, repetible, répétable, wiederholbar`, `rep, r/nr`},
	{Single, `non repeatable, not repeatable, single valued`, ``},
	{Cardinality, `cardinality, occurrence, multiplicity, min max, occur, cardinalité, kardinalität`, `card`},
	{Most, `max occur, max occurrence, maximum occurrence, max count, max cardinality`, `max, maximum, number of values`},
	{Qualifier, ``, `qualifier, refinement, sub element`},
	{"range", `range, data type, value type, field type, type of field, type of value, type of data, expected value, input type, has range`, `type, format`},
	{Datatype, `value data type`, ``},
	{"vocabularies", `controlled vocabulary, controlled vocab, vocabulary, vocab, cv, controlled value, controlled list,
		vocabulary encoding scheme, encoding scheme, authority file, value scheme, value schema, value syntax schema, controlled term, authority list, vocabulario, vocabulaire`,
		`authority, thesaurus, data value standard, data value, scheme, standard`},
	{Terms, `allowed value, permitted value, valid value, accepted value, acceptable value, allowable value, picklist, value list`, `option, choice, values`},
	{"syntax", `syntax, syntax scheme, syntax encoding scheme, syntax schema`, `encoding`},
	{"pattern", `regex, regular expression`, `pattern`},
	{"examples", `example, sample value, example value, sample entry, sample data, sample, ejemplo, exemple, beispiel, beispiele`, ``},
	{"mappings.dc", `dc map, contentdm mapping, contentdm map`, ``},
	{Mappings, `mapping, maps to, mapped to, map to, crosswalk, equivalent`, `map`},
	{"public", `public, public field, publicly visible, public display, visible to public, public view, publicly displayed`, `visible, displayed, display, visibility`},
	{Hidden, `hide, hidden`, `private`},
	{"searchable", `searchable, searchable field, indexed`, `search`},
	{ContentDM, `contentdm properties, contentdm field properties, contentdm setting, cdm properties`, `contentdm, field properties`},
	{"contentdm.nick", `nickname, nick, cdm nick, contentdm nickname`, ``},
	{"contentdm.large", `large, large field, show large field`, ``},
	{Constraint, `value constraint`, `constraint`},
	{ConstraintType, `value constraint type, constraint type`, ``},
	{Kept, `value node type, value shape`, ``},
	{Severity, ``, `severity`},
}

// schemes finds a scheme by a word of a heading.
var schemes = map[string]string{
	"dc": "dc", "dublin": "dc", "dublincore": "dc", "qdc": "dc", "dcterms": "dc", "dcmi": "dc", "dct": "dc",
	"mods": "mods", "marc": "marc", "marc21": "marc", "dpla": "dpla", "ead": "EAD", "pbcore": "PBCore", "vra": "VRA Core", "edm": "EDM",
	"europeana": "EDM", "bibframe": "BIBFRAME", "datacite": "DataCite", "schemaorg": "Schema.org", "premis": "PREMIS", "dacs": "DACS",
	"rda": "RDA", "iptc": "IPTC", "lido": "LIDO", "dcat": "DCAT", "fgdc": "FGDC", "darwin": "Darwin Core", "dwc": "Darwin Core",
}

// mappingWords are all that a heading may say besides its scheme, if it heads a mapping.
const mappingWords = `map maps mapping mappings mapped to crosswalk equivalent equivalents equivalence element elements field fields term terms property
	properties tag tags xpath path xml name core qualified simple unqualified in for of the 21 metadata refinement qualifier predicate value oai`

// leadingWords say what a heading means whatever follows them, as in "Required by the hub".
const leadingWords = `required mandatory obligation repeatable cardinality example examples definition description guidelines instructions`

// trailingWords are the "possible" headings that keep their meaning behind an institution's name.
const trailingWords = `status note notes comment comments`
