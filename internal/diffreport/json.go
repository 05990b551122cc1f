package diffreport

import (
	"bytes"
	"encoding/json"

	"mapdoc/internal/keys"
	"mapdoc/internal/review"
)

type jsonReport struct {
	Profiles    []jsonProfile `json:"profiles"`
	NotCompared []string      `json:"not_compared,omitempty"`
	Notes       []string      `json:"notes,omitempty"`
}

type jsonProfile struct {
	ID               string        `json:"id"`
	Status           review.Status `json:"status"`
	OldVersion       string        `json:"old_version"`
	NewVersion       string        `json:"new_version"`
	Advice           string        `json:"advice,omitempty"`
	SuggestedVersion string        `json:"suggested_version,omitempty"`
	Records          *jsonRecords  `json:"records,omitempty"`
	Changes          []jsonChange  `json:"changes"`
}

type jsonRecords struct {
	File         string `json:"file"`
	Total        int    `json:"total"`
	NewlyInvalid int    `json:"newly_invalid"`
}

type jsonChange struct {
	Rule                  string    `json:"rule"`
	Level                 string    `json:"level"`
	Element               string    `json:"element"`
	Vocabulary            string    `json:"vocabulary"`
	Key                   string    `json:"key"`
	Old                   jsonValue `json:"old"`
	New                   jsonValue `json:"new"`
	Message               string    `json:"message"`
	InheritedFrom         string    `json:"inherited_from"`
	RecordsAffected       *int      `json:"records_affected"`
	RecordsAlreadyInvalid *int      `json:"records_already_invalid,omitempty"`
	File                  string    `json:"file"`
	Line                  int       `json:"line"`
}

// jsonValue is a key's value as `export --to json` gives it, or null if it is not stated.
type jsonValue struct {
	values []string
	change *review.Change
}

func (v jsonValue) MarshalJSON() ([]byte, error) {
	switch {
	case v.values == nil || v.change.IsList:
		return encode(v.values)
	case v.change.Is == keys.Flag || v.change.Is == keys.Number:
		return []byte(v.values[0]), nil
	}
	return encode(v.values[0])
}

// JSON returns the report for other programs. An inherited change stands under every profile that it reaches.
func JSON(r *review.Review) ([]byte, error) {
	report := jsonReport{Profiles: []jsonProfile{}, NotCompared: r.NotCompared, Notes: notes(r)}
	for _, p := range r.Profiles {
		entry := jsonProfile{ID: p.ID, Status: p.Status(), Advice: p.Advice, SuggestedVersion: p.NextVersion, Records: (*jsonRecords)(p.Records)}
		entry.OldVersion, entry.NewVersion = p.Versions()
		for i := range p.Changes {
			entry.Changes = append(entry.Changes, newJSONChange(&p.Changes[i]))
		}
		report.Profiles = append(report.Profiles, entry)
	}
	return encode(report)
}

func newJSONChange(c *review.Change) jsonChange {
	change := jsonChange{
		Rule: string(c.Rule), Level: c.Level().String(), Element: c.Element, Vocabulary: c.Vocabulary, Key: c.Key,
		Old: jsonValue{c.Old, c}, New: jsonValue{c.New, c}, Message: sentence(&c.Change), InheritedFrom: c.InheritedFrom,
		File: c.Place.FileName(), Line: c.Place.Line,
	}
	if c.Affected != nil {
		change.RecordsAffected, change.RecordsAlreadyInvalid = &c.Affected.Fitted, &c.Affected.AlreadyInvalid
	}
	return change
}

func encode(value any) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(value)
	return out.Bytes(), err
}
