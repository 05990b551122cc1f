// Package export writes a resolved profile in the forms that other programs read.
package export

import (
	"strconv"

	"mapdoc/internal/document"
	"mapdoc/internal/profile"
	"mapdoc/internal/tree"
	"mapdoc/internal/worksheet"
	"mapdoc/internal/yamlfile"
)

// Format is one form of export.
type Format struct {
	Name   string // as --to names it
	Suffix string // of its file, after the profile's id
	Binary bool   // it is never written to a terminal
	OnSite bool   // the site offers it for download
	Write  func(*document.Document) ([]byte, error)
}

// Formats lists the forms of export.
var Formats = []Format{
	{Name: "json", Suffix: ".json", OnSite: true, Write: func(d *document.Document) ([]byte, error) { return JSON(d.Profile), nil }},
	{Name: "yaml", Suffix: ".yaml", Write: func(d *document.Document) ([]byte, error) { return YAML(d.Profile) }},
	{Name: "markdown", Suffix: ".md", Write: writeMarkdown},
	{Name: "csv", Suffix: ".csv", OnSite: true, Write: writeCSV},
	{Name: "xlsx", Suffix: ".xlsx", Binary: true, Write: writeXLSX},
	{Name: "dctap", Suffix: "-dctap.csv", OnSite: true, Write: writeDCTAP},
	{Name: "template", Suffix: "-template.xlsx", Binary: true, OnSite: true, Write: worksheet.Template},
}

// JSON returns the resolved form as JSON.
func JSON(p *profile.Profile) []byte { return resolved(p).JSON() }

// YAML returns the resolved form as YAML: what a release holds, and a PDF has attached.
func YAML(p *profile.Profile) ([]byte, error) { return yamlfile.Encode(resolved(p)) }

func resolved(p *profile.Profile) *tree.Node {
	root := p.Tree()
	format := &tree.Node{Kind: tree.Literal, Key: "format", Text: strconv.Itoa(profile.FormatVersion)}
	root.Items = append([]*tree.Node{format}, root.Items...)
	return root
}
