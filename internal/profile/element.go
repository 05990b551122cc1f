package profile

import (
	"mapdoc/internal/keys"
	"mapdoc/internal/tree"
)

// Element is one field of a record, with the rules for filling it.
type Element struct {
	ID             string             `key:"id" is:"id" help:"The element's anchor, and its identity in overrides and diffs. The default is made from the label."`
	Label          string             `key:"label,needed,short" help:"The element's name, as cataloguers see it."`
	_              string             `key:"after" help:"The id of the element that this one follows."`
	_              string             `key:"before" help:"The id of the element that this one comes before."`
	Group          string             `key:"group" help:"A heading that the element stands under."`
	Shape          string             `key:"shape" help:"The DCTAP shape or class that it belongs to. Records are checked against the first shape only."`
	Property       string             `key:"property" help:"The element's own name in its schema: DCTAP's propertyID."`
	PreviousLabels []string           `key:"previous_labels,none" help:"Labels that the element had before. An empty list says None."`
	Definition     string             `key:"definition" is:"markdown" help:"What the element means."`
	Guidelines     string             `key:"guidelines" is:"markdown" help:"How to fill it in."`
	Obligation     Obligation         `key:"obligation" is:"obligation" of:"required|conditional|strongly-recommended|recommended|optional" help:"Whether a record must have it."`
	Condition      string             `key:"condition" help:"When a conditional element is required, such as: if known."`
	Automated      Flag               `key:"automated" is:"flag" help:"Whether the system supplies the value."`
	Repeatable     Flag               `key:"repeatable" is:"flag" help:"Whether a record may have several values."`
	Range          string             `key:"range" help:"The kind of value, in your own words."`
	Vocabularies   []string           `key:"vocabularies,none" help:"The ids of its controlled vocabularies. An empty list says None."`
	Syntax         []string           `key:"syntax" of:"iso8601|year|year-range|edtf|duration|integer|uri|media-type|iso639-2|iso639-3" help:"The forms that a value may take. It must fit one of them."`
	Pattern        string             `key:"pattern" is:"pattern" help:"A regular expression that the whole value must match."`
	Examples       []string           `key:"examples" help:"Sample values, in plain text."`
	Mappings       keys.Map[[]string] `key:"mappings" help:"The element's counterparts in other schemes, such as dc or mods."`
	Public         Flag               `key:"public" is:"flag" help:"Whether the public sees the value."`
	Searchable     Flag               `key:"searchable" is:"flag" help:"Whether searches look in it."`
	ContentDM      ContentDM          `key:"contentdm" help:"Its CONTENTdm properties. Those that other keys state are derived."`
	Extra          keys.Map[string]   `key:"extra" is:"markdown" help:"Your own rows, each a heading and its text."`

	Source *tree.Node
}

// ContentDM holds the CONTENTdm properties that cannot be derived from an element's other keys.
type ContentDM struct {
	Name     string `key:"name" help:"The field's name in CONTENTdm, where it differs from the label."`
	Nick     string `key:"nick" help:"The field's nickname in CONTENTdm."`
	Type     string `key:"type" of:"text|date|full-text" help:"The data type."`
	Large    Flag   `key:"large" is:"flag" help:"Whether the field has a large box to type in."`
	Required Flag   `key:"required" is:"flag" help:"Whether CONTENTdm requires it, where that differs from the obligation."`
	Vocab    string `key:"vocab" of:"none|local|shared" help:"Whether it has a controlled vocabulary, and whether collections share it."`
}

// Vocabulary is a source of values. One with terms is a closed list.
type Vocabulary struct {
	ID          string `key:"id" is:"id" help:"What elements name it by. The default is made from the label."`
	Label       string `key:"label,short" help:"The vocabulary's name. The default is its id."`
	URL         string `key:"url" help:"Where to find it."`
	Group       string `key:"group" help:"A heading that it stands under, such as its publisher."`
	Description string `key:"description" is:"markdown" help:"What it is, and how it is used here."`
	Terms       []Term `key:"terms" help:"All the values that it allows. Leave this out for an open vocabulary."`

	Source *tree.Node
}

// Term is one value of a closed list.
type Term struct {
	Label       string `key:"label,needed,short" help:"The term, as records spell it."`
	URI         string `key:"uri" help:"The term's identifier, which records may hold instead."`
	Description string `key:"description" is:"markdown" help:"When to use it."`
}
