// Package contentdm reads the answer of CONTENTdm's dmGetCollectionFieldInfo as the table that its administration pages show.
package contentdm

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"mapdoc/internal/dublincore"
	"mapdoc/internal/importer/source"
	"mapdoc/internal/problem"
	"mapdoc/internal/profile"
)

const howToSave = "save the answer of dmGetCollectionFieldInfo, whose address ends in /dmwebservices/index.php?q=dmGetCollectionFieldInfo/ALIAS/json"

type field struct {
	Name, Nick, Type, Size, Req, Search, Hide, Vocab, VocDB, DC, Admin, ReadOnly scalar
}

// scalar is a value that servers give as text, as a number, as a boolean, or when it is empty as null or {}.
type scalar string

func (s *scalar) UnmarshalJSON(data []byte) error {
	if data[0] == '"' {
		return json.Unmarshal(data, (*string)(s))
	}
	if !bytes.ContainsAny(data[:1], "{[n") {
		*s = scalar(data)
	}
	return nil
}

// flag returns Yes or No, and anything else as it is.
func (s scalar) flag() string {
	return cmp.Or(map[scalar]string{"1": "Yes", "true": "Yes", "0": "No", "false": "No"}[s], string(s))
}

// Read returns a collection's fields, without the system's own. Its error is a problem.Problem.
func Read(name, text string) (*source.Document, error) {
	if strings.Count(text, ",") > source.MaxCells {
		return nil, source.TooMany(name, source.MaxCells, "values")
	}
	var fields []field
	err := json.Unmarshal([]byte(text), &fields)
	if broken, ok := errors.AsType[*json.SyntaxError](err); ok {
		at := problem.In(name)
		at.Line = 1 + strings.Count(text[:broken.Offset], "\n")
		return nil, problem.Errorf(at, "damaged-file", "this JSON is cut short or damaged (%v); %s", err, howToSave)
	}
	if err != nil || !slices.ContainsFunc(fields, func(f field) bool { return f.Name != "" && f.Nick != "" }) {
		advice := howToSave
		if strings.Contains(text, `"elements"`) {
			advice = "if mapdoc exported it, it is a profile already: copy it into the profiles folder, with a name that ends in .yaml"
		}
		return nil, problem.Errorf(problem.In(name), "no-elements", "this JSON is not a list of CONTENTdm fields; %s", advice)
	}
	if len(fields) > profile.MaxElements {
		return nil, source.TooMany(name, profile.MaxElements, "fields")
	}
	table := &source.Table{}
	add := func(number int, texts ...string) {
		row := source.Row{Number: number}
		for _, text := range texts {
			row.Cells = append(row.Cells, source.Cell{Typed: text})
		}
		table.Rows = append(table.Rows, row)
	}
	add(0, "Field name", "Nickname", "DC map", "Data type", "Large", "Search", "Hide", "Required", "Vocab", "Controlled vocabulary", "Read only")
	document := &source.Document{Blocks: []source.Block{{Table: table}}}
	for i, f := range fields {
		if f.Admin.flag() == "Yes" {
			document.SystemFields = append(document.SystemFields, string(f.Name))
			continue
		}
		vocab, shared := f.vocabulary()
		add(i+1, string(cmp.Or(f.Name, f.Nick)), string(f.Nick), f.dublinCore(), string(f.Type), f.Size.flag(), f.Search.flag(), f.Hide.flag(), f.Req.flag(),
			vocab, shared, strings.TrimPrefix(f.ReadOnly.flag(), "No"))
	}
	return document, nil
}

func (f field) dublinCore() string {
	if f.DC == "BLANK" || f.DC.flag() == "No" {
		return ""
	}
	return cmp.Or(dublincore.FromNick(string(f.DC)), string(f.DC))
}

// vocabulary returns the Vocab property, and the name of the list if collections share it.
func (f field) vocabulary() (vocab, shared string) {
	if f.Vocab.flag() == "Yes" && f.VocDB != "" && f.VocDB.flag() != "No" {
		return "Yes-shared", string(f.VocDB)
	}
	return f.Vocab.flag(), ""
}
